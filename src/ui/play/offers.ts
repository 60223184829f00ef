// Orders what can be built into a mode's palette, and picks what a newcomer would want first.

import { ACCEPTS_PASSENGERS, type Mode } from '../../pak/types/index.ts';
import type { Offer } from '../../worker/protocol.ts';
import type { Session } from '../session-types.ts';
import type { Play } from './context.ts';
import { typeNamed } from './words.ts';

const KIND_ORDER = ['way', 'substation', 'stop', 'depot'];
/** The default way is the cheapest that does not hold ordinary vehicles back. */
const USEFUL_SPEED_KMH: Partial<Record<Mode, number>> = { road: 50, rail: 80 };
const DIGITS = '1234567890';

export function paletteOf(session: Session, offers: Offer[], mode: Mode): Offer[] {
  const rank = (offer: Offer): number => {
    if (offer.kind === 'substation') return 0;
    if (offer.kind === 'way') return typeNamed(session, 'way', offer.name).speedKmh;
    return typeNamed(session, 'building', offer.name).accepts & ACCEPTS_PASSENGERS ? 0 : 1;
  };
  return offers
    .filter((offer) => offer.mode === mode)
    .sort(
      (a, b) =>
        KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind) || rank(a) - rank(b) || a.price - b.price,
    );
}

/** The key for a place in the palette; null past the twentieth. */
export function keyOfOffer(index: number): string | null {
  if (index >= 2 * DIGITS.length) return null;
  return index < DIGITS.length ? DIGITS[index] : `Shift+${DIGITS[index - DIGITS.length]}`;
}

/** The way that the player last chose for a mode, or else a sensible one. */
export function currentWay({ session, state }: Play, mode: Mode): Offer | undefined {
  const { offers, ways } = state.getState();
  const candidates = paletteOf(session, offers, mode).filter((offer) => offer.kind === 'way');
  const useful = candidates
    .filter((offer) => typeNamed(session, 'way', offer.name).speedKmh >= (USEFUL_SPEED_KMH[mode] ?? 0))
    .sort((a, b) => a.price - b.price);
  return candidates.find((offer) => offer.name === ways[mode]) ?? useful[0] ?? candidates.at(-1);
}

export function chooseOffer({ state }: Play, offer: Offer): void {
  const { ways } = state.getState();
  state.setState({
    activity: { kind: 'build', mode: offer.mode, offer },
    ways: offer.kind === 'way' ? { ...ways, [offer.mode]: offer.name } : ways,
  });
}

/** Opens a mode's palette with its usual way, or with its first stop or depot, in hand. */
export function startBuilding(play: Play, mode: Mode, kind: Offer['kind'] = 'way'): void {
  const palette = paletteOf(play.session, play.state.getState().offers, mode);
  const offer = kind === 'way' ? currentWay(play, mode) : palette.find((each) => each.kind === kind);
  play.state.setState({ activity: { kind: 'build', mode, offer: offer ?? palette[0] ?? null } });
}

export function stopBuilding({ state }: Play): void {
  if (state.getState().activity.kind !== 'inspect') state.setState({ activity: { kind: 'inspect' } });
}
