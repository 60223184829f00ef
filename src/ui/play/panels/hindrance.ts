// Says in a player's words what a convoy is doing or what holds it up, and points at the place.

import { html, nothing, type TemplateResult } from 'lit-html';
import { LocateFixed, Warehouse } from 'lucide';
import type { Mode } from '../../../pak/types/index.ts';
import type { ConvoyView, Hindrance, Link, Place, RouteFault } from '../../../worker/protocol.ts';
import { formatCount } from '../../kit/format.ts';
import type { Play } from '../context.ts';
import type { Marker } from '../markers.ts';
import { wayWord } from '../words.ts';
import { button, link, note } from './parts.ts';
import { formatSpan } from './schedule-orders.ts';
import { isTrain } from './shop-shelves.ts';

/** A marker's text, and the sentence's ending. */
const FAULTS: Record<RouteFault['kind'], [string, (way: string) => string]> = {
  gap: ['No way on', (way) => `the ${way} does not lead there`],
  oneWay: ['One way', () => 'a one-way sign or signal faces the other way'],
  privateWay: ['Private', () => 'another company’s gate is closed'],
  minSpeed: ['Too slow', () => 'a sign demands a higher speed'],
  noCatenary: ['No wires', (way) => `part of the ${way} has no overhead wires`],
  tooShallow: ['Too shallow', () => 'the river is too shallow'],
  tooHeavy: ['Too heavy', (way) => `it is too heavy for part of the ${way}`],
  wayConstraint: ['Not allowed', (way) => `part of the ${way} does not take this kind of vehicle`],
  noRunway: ['No runway', () => 'no runway of three tiles or more is joined to the gate'],
};

function isFault(hindrance: Hindrance): hindrance is RouteFault {
  return hindrance.kind in FAULTS;
}

export function faultMarker({ kind, at }: RouteFault): Marker {
  return { at, text: FAULTS[kind][0], tone: 'bad' };
}

export function hindranceMarkers(hindrance: Hindrance | null): Marker[] {
  if (!hindrance || !('at' in hindrance)) return [];
  if (isFault(hindrance)) return [faultMarker(hindrance)];
  return [{ at: hindrance.at, text: 'Held', tone: hindrance.kind === 'circle' ? 'bad' : 'plain' }];
}

export function showWhere({ session }: Play, at: Place): TemplateResult {
  return button('Show where', () => session.view.lookAt(at), { icon: LocateFixed, look: 'small' });
}

function cannotReach(fault: RouteFault, mode: Mode, target: unknown): TemplateResult {
  return note('danger', html`Cannot reach ${target}: ${FAULTS[fault.kind][1](wayWord(mode))}.`);
}

export function faultNote(play: Play, fault: RouteFault, mode: Mode, target: string): TemplateResult {
  return html`${cannotReach(fault, mode, target)} ${showWhere(play, fault.at)}`;
}

export function doing(play: Play, convoy: ConvoyView): TemplateResult {
  const { hindrance, state } = convoy;
  const named = (to: Link | null, otherwise: string): unknown => (to ? link(play, to) : otherwise);
  const target = named(convoy.target, 'a waypoint');
  const depot = named(convoy.depot, 'its depot');
  const blocker = named(convoy.blockedBy, 'other traffic');
  if (state === 'depot') return note('info', html`Parked in ${depot}. Give it a line to start it.`);
  if (!hindrance)
    return note('info', state === 'loading' ? html`Loading at ${target}.` : html`On its way to ${target}.`);
  if (isFault(hindrance)) return cannotReach(hindrance, convoy.mode, target);

  switch (hindrance.kind) {
    case 'nowhereToGo':
      return note(
        'danger',
        convoy.line ? 'Its line has too few stops left.' : 'It has no line, and cannot reach a depot.',
      );
    case 'circle': {
      const who = formatCount(hindrance.convoys.length, 'convoy');
      const cure = 'Give them a passing loop or double track, with signals';
      return note('danger', html`${who} are waiting for each other; this one for ${blocker}. ${cure}.`);
    }
    case 'held':
      if (convoy.depot) {
        const cure = isTrain(convoy.mode) ? ' Signals and a second track let trains share a line.' : '';
        return note('info', html`Waiting in ${depot} until ${blocker} clears the way out.${cure}`);
      }
      return note('warning', html`Waiting for ${blocker} to clear the way to ${target}.`);
    case 'redLight':
      return note('info', 'Waiting at a red light.');
    case 'reversing':
      return note('info', html`Reversing, to go to ${target}.`);
    case 'awaitingLoad':
      return note(
        'info',
        html`Loading at ${target} until it is ${hindrance.percent < 100 ? `${hindrance.percent}% ` : ''}full.`,
      );
    case 'awaitingDeparture': {
      const { status, info } = play.session;
      const wait = formatSpan(hindrance.tick - status.getState().tick, info.ticksPerMonth);
      return note('info', html`At ${target}, due to leave in ${wait}.`);
    }
  }
}

export function remedies(play: Play, { hindrance, state, mine, depot, link: self }: ConvoyView): unknown {
  if (!hindrance) return nothing;
  const isStuck = hindrance.kind === 'circle' || (state === 'noRoute' && !depot);
  const tow = (): unknown => play.perform({ kind: 'towConvoy', convoy: self.id });
  const buttons = [
    ...('at' in hindrance ? [showWhere(play, hindrance.at)] : []),
    ...(isStuck && mine ? [button('Tow it to a depot', tow, { icon: Warehouse, look: 'small' })] : []),
  ];
  return buttons.length > 0 ? html`<div class="row">${buttons}</div>` : nothing;
}
