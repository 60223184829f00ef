// When a convoy that is ready may leave: at a fixed departure, or evenly spaced behind the one before.

import { ticksPerMonth } from '../world/calendar.ts';
import type { Convoy, Line, ScheduleEntry } from '../world/entities.ts';
import type { World } from '../world/world.ts';
import { stopOfCall } from './calls.ts';

/** Takes the departure for the convoy, so that the next one in the queue gets the one after. */
export function takeDeparture(world: World, convoy: Convoy, line: Line): number {
  const entry = line.entries[convoy.entry];
  const isTimingPoint = entry === line.entries.find((each) => stopOfCall(world, line, each));
  if (isTimingPoint) measureLap(convoy, line);

  if (entry.departuresPerMonth > 0) entry.lastDeparture = nextFixedDeparture(world, entry);
  else if (line.evenSpacing && isTimingPoint) entry.lastDeparture = nextSpacedDeparture(world, line, entry);
  else return world.tick;
  return entry.lastDeparture;
}

function measureLap(convoy: Convoy, line: Line): void {
  const lap = convoy.lapTicks;
  if (lap > 0)
    line.roundTripTicks = line.roundTripTicks === 0 ? lap : Math.round((3 * line.roundTripTicks + lap) / 4);
  convoy.lapTicks = 0;
}

function nextFixedDeparture(
  world: World,
  { departuresPerMonth, offsetTicks, lastDeparture }: ScheduleEntry,
): number {
  const earliest = Math.max(world.tick, lastDeparture + 1);
  const month = ticksPerMonth(world);
  const slot = Math.ceil(((earliest - offsetTicks) * departuresPerMonth) / month);
  return Math.max(earliest, Math.floor((slot * month) / departuresPerMonth) + offsetTicks);
}

function nextSpacedDeparture(world: World, line: Line, { lastDeparture }: ScheduleEntry): number {
  let convoys = 0;
  for (const convoy of world.convoys) if (convoy.line === line.id) convoys++;
  const headway = Math.floor(line.roundTripTicks / convoys);
  return lastDeparture < 0 ? world.tick : Math.max(world.tick, lastDeparture + headway);
}
