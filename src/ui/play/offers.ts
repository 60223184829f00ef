// Orders what can be built for a mode, and picks what a newcomer would want first.

import { ACCEPTS_PASSENGERS, type Mode, type SignType } from '../../pak/types/index.ts';
import type { Offer } from '../../worker/protocol.ts';
import type { Session } from '../session-types.ts';
import type { PaletteName, Play } from './context.ts';
import { typeNamed } from './words.ts';

/** The default way is the cheapest that does not hold ordinary vehicles back. */
const USEFUL_SPEED_KMH: Partial<Record<Mode, number>> = { road: 50, rail: 80, tram: 50 };

/** Whose things trams use where the pakset has none made for them. */
const LENT_TO_TRAMS: Partial<Record<Offer['kind'], Mode>> = {
  stop: 'road',
  bridge: 'rail',
  tunnel: 'rail',
  wayObject: 'rail',
  sign: 'rail',
};

/** The everyday ones first. */
const SIGN_ORDER: SignType['role'][] = [
  'signal',
  'preSignal',
  'prioritySignal',
  'longBlockSignal',
  'oneWay',
  'sign',
  'choose',
  'endOfChoose',
  'private',
];

export function idOfOffer({ kind, name }: Offer): string {
  return `${kind} ${name}`;
}

function rankOf(session: Session, { kind, name }: Offer): number {
  switch (kind) {
    case 'way':
    case 'elevated':
    case 'runway':
      return typeNamed(session, 'way', name).speedKmh;
    case 'bridge':
    case 'tunnel':
      return typeNamed(session, kind, name).speedKmh;
    case 'sign':
      return SIGN_ORDER.indexOf(typeNamed(session, 'roadsign', name).role);
    case 'stop':
    case 'dock':
    case 'extension': {
      // Few places suit these two.
      const { accepts, underground, role } = typeNamed(session, 'building', name);
      return underground === 'only' || role === 'flatDock' ? 2 : Number((accepts & ACCEPTS_PASSENGERS) === 0);
    }
    default:
      return 0;
  }
}

/** In the order of the palette. */
export function offersOf({ session, state }: Play, mode: Mode, kind: Offer['kind']): Offer[] {
  const all = state.getState().offers.filter((offer) => offer.kind === kind);
  const fitsAny = (offer: Offer): boolean => offer.mode === 'none' && mode !== 'power';
  const own = all.filter((offer) => offer.mode === mode || fitsAny(offer));
  const isLent = (offer: Offer): boolean =>
    offer.mode === LENT_TO_TRAMS[kind] && (kind !== 'stop' || rankOf(session, offer) === 0);
  return (own.length === 0 && mode === 'tram' ? all.filter(isLent) : own).sort(
    (a, b) => rankOf(session, a) - rankOf(session, b) || a.price - b.price,
  );
}

export function isModeOffered({ state }: Play, mode: Mode): boolean {
  return state
    .getState()
    .offers.some((offer) => offer.mode === mode && ['way', 'elevated', 'dock'].includes(offer.kind));
}

/** The way that the player last chose for a mode, or else a sensible one. */
export function currentWay(play: Play, mode: Mode): Offer | undefined {
  const candidates = offersOf(play, mode, 'way');
  const useful = candidates
    .filter((offer) => rankOf(play.session, offer) >= (USEFUL_SPEED_KMH[mode] ?? 0))
    .sort((a, b) => a.price - b.price);
  const chosen = play.state.getState().ways[mode];
  return candidates.find((offer) => offer.name === chosen) ?? useful[0] ?? candidates.at(-1);
}

/** What is put up along new track: the block signal last chosen or the cheapest; on roads, one-way signs. */
export function currentSignal(play: Play, mode: Mode): Offer | undefined {
  const role = mode === 'road' ? 'oneWay' : 'signal';
  const candidates = offersOf(play, mode, 'sign').filter(
    ({ name }) => typeNamed(play.session, 'roadsign', name).role === role,
  );
  return candidates.find(({ name }) => name === play.state.getState().signs[mode]) ?? candidates[0];
}

export function chooseOffer({ state }: Play, offer: Offer, palette: PaletteName = offer.mode): void {
  const { ways, signs } = state.getState();
  state.setState({
    activity: { kind: 'build', palette, item: idOfOffer(offer) },
    ways: offer.kind === 'way' ? { ...ways, [palette]: offer.name } : ways,
    signs: offer.kind === 'sign' ? { ...signs, [palette]: offer.name } : signs,
  });
}

/** Opens a mode's palette with its first thing of a kind in hand: by default its usual way, for ships a dock. */
export function startBuilding(play: Play, mode: Mode, kind?: Offer['kind']): void {
  const first = (of: Offer['kind']): Offer | undefined =>
    of === 'way' ? currentWay(play, mode) : offersOf(play, mode, of)[0];
  const offer = first(kind ?? (mode === 'water' ? 'dock' : 'way')) ?? first('way') ?? first('elevated');
  play.state.setState({ activity: { kind: 'build', palette: mode, item: offer ? idOfOffer(offer) : null } });
}

export function stopBuilding({ state }: Play): void {
  if (state.getState().activity.kind !== 'inspect') state.setState({ activity: { kind: 'inspect' } });
}
