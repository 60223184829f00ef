// Imports lines and their schedules.

import { manhattan } from '../../../base/direction.ts';
import type { Mode } from '../../../pak/types/index.ts';
import { stopOn } from '../../../sim/cargo/stops.ts';
import { berthsOf, entryAt } from '../../../sim/traffic/calls.ts';
import { isNavigable } from '../../../sim/traffic/navigation.ts';
import { ticksPerMonth } from '../../../sim/world/calendar.ts';
import type { Line, ScheduleEntry, ServiceMonth } from '../../../sim/world/entities.ts';
import { NO_GROUND, type GroundId } from '../../../sim/world/ids.ts';
import type { SavedEntry, ServiceHistory } from '../layouts/traffic.ts';
import { closest, groundAt, withoutBlankPast, type Job } from './job.ts';

const WAIT_UNITS_PER_MONTH = 65_536;

/** By their numbers in the save. */
export function importLines(job: Job): Map<number, Line> {
  const lines = new Map<number, Line>();
  job.game.companies.forEach((company, owner) => {
    for (const { id, name, mode, schedule, history } of company?.lines ?? [])
      lines.set(id, addLine(job, { name, owner, mode }, schedule.entries, history));
  });
  return lines;
}

export function addLine(
  job: Job,
  { name, owner, mode }: Pick<Line, 'name' | 'owner' | 'mode'>,
  saved: SavedEntry[],
  history: ServiceHistory,
): Line {
  const entries = saved.flatMap((entry) => {
    const ground = groundOfCall(job, entry, mode, owner);
    if (ground !== NO_GROUND) return [entryFrom(job, entry, ground)];
    job.report.note(`"${name}" lost a call at a place where it cannot go`);
    return [];
  });
  const service = {
    returnTrip: false,
    evenSpacing: false,
    roundTripTicks: 0,
    months: serviceMonthsOf(history),
  };
  return job.world.lines.add({ name, owner, mode, entries, ...service });
}

export function serviceMonthsOf({ income, costs, carried, tiles }: ServiceHistory): ServiceMonth[] {
  return withoutBlankPast(
    income.map((_, age) => ({
      income: income[age],
      costs: costs[age],
      carried: carried[age],
      tiles: tiles?.[age] ?? 0,
    })),
  );
}

/** Simutrans lets ships call on a dock's or rig's own tiles; here they lie alongside. */
export function groundOfCall(job: Job, { at }: SavedEntry, mode: Mode, owner: number): GroundId {
  const { world } = job;
  const ground = groundAt(job, at);
  if (ground === NO_GROUND || isNavigable(world, ground, mode)) return ground;
  const stop = stopOn(world, ground);
  const distance = (berth: GroundId): number =>
    manhattan(world.map.placeOf(berth), world.map.placeOf(ground));
  return (stop && closest(berthsOf(world, stop, mode, owner), distance)) ?? NO_GROUND;
}

function entryFrom({ world }: Job, saved: SavedEntry, ground: GroundId): ScheduleEntry {
  const { minLoadPercent, wait, waitShift = 0 } = saved;
  const isTimetabled = minLoadPercent > 100;
  const oldWait = isTimetabled ? waitShift << 8 : waitShift && 2 ** Math.min(16, waitShift);
  const ticks = Math.floor(((wait ?? oldWait) * ticksPerMonth(world)) / WAIT_UNITS_PER_MONTH);
  return isTimetabled
    ? { ...entryAt(ground), departuresPerMonth: minLoadPercent - 100, offsetTicks: ticks }
    : { ...entryAt(ground), minLoadPercent, maxWaitTicks: ticks };
}
