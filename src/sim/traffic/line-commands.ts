// The commands that create, change and delete lines.

import { manhattan } from '../../base/direction.ts';
import { stopOn } from '../cargo/stops.ts';
import type { Command, ScheduleStop } from '../command-types.ts';
import { requireGround, requireInteger, requireName, requireOwn, type Prepared } from '../preparation.ts';
import { Refused } from '../refusals.ts';
import { typeOfBuilding } from '../world/buildings.ts';
import { ticksPerMonth } from '../world/calendar.ts';
import type { ScheduleEntry } from '../world/entities.ts';
import { blankServiceMonth } from '../world/history.ts';
import type { CompanyId, GroundId } from '../world/ids.ts';
import type { Place } from '../world/map.ts';
import type { World } from '../world/world.ts';
import { berthsOf, mayCallAt, stopOfCall, type Caller } from './calls.ts';
import { sendHome } from './dispatch.ts';
import { depotOn, isNavigable } from './navigation.ts';
import { convoysOfLine, setEntries, withReturnTrip } from './schedules.ts';

const MAX_DEPARTURES_PER_MONTH = 1440;
const MAX_WAIT_TICKS = 2 ** 40;

/** Where a line's convoys go for a place that the player picked. */
export function requireCallGround(world: World, { mode, owner }: Caller, place: Place): GroundId {
  const ground = requireGround(world, place);
  const depot = depotOn(world, ground);
  if (depot && depot.owner !== owner) throw new Refused('notYours', place);
  if (depot && typeOfBuilding(world, depot).mode !== mode) throw new Refused('wrongMode', place);
  const stop = stopOn(world, ground);
  if (stop && !mayCallAt(stop, owner)) throw new Refused('notYours', place);
  if (isNavigable(world, ground, mode)) return ground;
  if (!stop) throw new Refused('notAStop', place);

  const distance = (berth: GroundId): number => manhattan(world.map.placeOf(berth), place);
  const [berth] = berthsOf(world, stop, mode, owner).sort((a, b) => distance(a) - distance(b));
  if (berth === undefined) throw new Refused('wrongMode', place);
  return berth;
}

function requireEntries(
  world: World,
  line: Caller,
  stops: ScheduleStop[],
  returnTrip: boolean,
): ScheduleEntry[] {
  const entries = stops.map(({ x, y, z, ...orders }) => ({
    ground: requireCallGround(world, line, { x, y, z }),
    minLoadPercent: requireInteger(orders.minLoadPercent ?? 0, 0, 100),
    maxWaitTicks: requireInteger(orders.maxWaitTicks ?? 0, 0, MAX_WAIT_TICKS),
    departuresPerMonth: requireInteger(orders.departuresPerMonth ?? 0, 0, MAX_DEPARTURES_PER_MONTH),
    offsetTicks: requireInteger(orders.offsetTicks ?? 0, 0, ticksPerMonth(world) - 1),
    lastDeparture: -1,
  }));
  const called = new Set(entries.flatMap((entry) => stopOfCall(world, line, entry) ?? []));
  if (called.size < 2) throw new Refused('tooFewStops');
  return returnTrip ? withReturnTrip(world, line, entries) : entries;
}

/** Its first stop and the one farthest from that. */
function nameForLine(world: World, line: Caller, entries: ScheduleEntry[]): string {
  const { map } = world;
  const [first, ...others] = entries.filter((entry) => stopOfCall(world, line, entry));
  const distance = ({ ground }: ScheduleEntry): number =>
    manhattan(map.placeOf(ground), map.placeOf(first.ground));
  const farthest = others.reduce((best, entry) => (distance(entry) > distance(best) ? entry : best));
  return [first, farthest].map((entry) => stopOfCall(world, line, entry)?.name).join(' – ');
}

export function prepareCreateLine(world: World, owner: CompanyId, command: Command<'createLine'>): Prepared {
  const { mode, returnTrip = false } = command;
  const entries = requireEntries(world, { mode, owner }, command.stops, returnTrip);
  const name =
    command.name === undefined ? nameForLine(world, { mode, owner }, entries) : requireName(command.name);
  const service = { evenSpacing: false, roundTripTicks: 0, months: [blankServiceMonth()] };
  return { perform: () => [world.lines.add({ name, owner, mode, entries, returnTrip, ...service }).id] };
}

export function prepareEditLine(world: World, company: CompanyId, command: Command<'editLine'>): Prepared {
  const line = requireOwn(world.lines, command.line, company);
  const { returnTrip = line.returnTrip } = command;
  const entries = requireEntries(world, line, command.stops, returnTrip);
  return {
    perform: () => {
      line.returnTrip = returnTrip;
      setEntries(world, line, entries);
    },
  };
}

export function prepareSpaceEvenly(
  world: World,
  company: CompanyId,
  command: Command<'spaceEvenly'>,
): Prepared {
  const line = requireOwn(world.lines, command.line, company);
  return {
    perform: () => {
      line.evenSpacing = command.on;
    },
  };
}

export function prepareDeleteLine(
  world: World,
  company: CompanyId,
  command: Command<'deleteLine'>,
): Prepared {
  const line = requireOwn(world.lines, command.line, company);
  return {
    perform: () => {
      for (const convoy of convoysOfLine(world, line)) sendHome(world, convoy);
      world.lines.delete(line.id);
    },
  };
}
