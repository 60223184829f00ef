// The commands that create, change and delete lines.

import type { Mode } from '../../pak/types/index.ts';
import { stopOn } from '../cargo/stops.ts';
import type { Command, ScheduleStop } from '../command-types.ts';
import { requireGround, requireInteger, requireName, requireOwn, type Prepared } from '../preparation.ts';
import { Refused } from '../refusals.ts';
import type { ScheduleEntry } from '../world/entities.ts';
import { blankServiceMonth } from '../world/history.ts';
import { PUBLIC_SERVICE, type CompanyId } from '../world/ids.ts';
import { findWay } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { sendHome } from './dispatch.ts';
import { convoysOfLine, setEntries } from './schedules.ts';

function requireEntries(
  world: World,
  company: CompanyId,
  mode: Mode,
  stops: ScheduleStop[],
): ScheduleEntry[] {
  const entries = stops.map(({ minLoadPercent = 0, maxWaitTicks = 0, ...place }) => {
    const ground = requireGround(world, place);
    const stop = stopOn(world, ground);
    if (!stop) throw new Refused('notAStop', place);
    if (stop.owner !== company && stop.owner !== PUBLIC_SERVICE) throw new Refused('notYours', place);
    if (findWay(world.map, ground, mode) === 0) throw new Refused('wrongMode', place);
    return {
      ground,
      minLoadPercent: requireInteger(minLoadPercent, 0, 100),
      maxWaitTicks: requireInteger(maxWaitTicks, 0, Number.MAX_SAFE_INTEGER / 2),
    };
  });
  if (new Set(entries.map((entry) => stopOn(world, entry.ground))).size < 2) throw new Refused('tooFewStops');
  return entries;
}

/** Its first stop and the one farthest from that. */
function nameForLine(world: World, entries: ScheduleEntry[]): string {
  const { map } = world;
  const [first, ...others] = entries.map((entry) => entry.ground);
  const distance = (ground: number): number =>
    Math.abs(map.xOf(ground) - map.xOf(first)) + Math.abs(map.yOf(ground) - map.yOf(first));
  const farthest = others.reduce((best, ground) => (distance(ground) > distance(best) ? ground : best));
  return [first, farthest].map((ground) => stopOn(world, ground)?.name).join(' – ');
}

export function prepareCreateLine(world: World, owner: CompanyId, command: Command<'createLine'>): Prepared {
  const { mode } = command;
  const entries = requireEntries(world, owner, mode, command.stops);
  const name = command.name === undefined ? nameForLine(world, entries) : requireName(command.name);
  return {
    perform: () => [world.lines.add({ name, owner, mode, entries, months: [blankServiceMonth()] }).id],
  };
}

export function prepareEditLine(world: World, company: CompanyId, command: Command<'editLine'>): Prepared {
  const line = requireOwn(world.lines, command.line, company);
  const entries = requireEntries(world, company, line.mode, command.stops);
  return { perform: () => setEntries(world, line, entries) };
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
