// Puts back the calls that lines lost when their stops were removed.

import { setEntries } from '../traffic/schedules.ts';
import type { Line, ScheduleEntry } from '../world/entities.ts';
import { NO_GROUND } from '../world/ids.ts';
import type { WorldMap } from '../world/map.ts';
import { copyOf } from '../world/pool.ts';
import type { World } from '../world/world.ts';
import { isSame } from './squares.ts';
import type { Call, LineChange } from './steps.ts';

export function callsOf(map: WorldMap, line: Line): Call[] {
  return line.entries.map(({ ground, ...orders }) => {
    const { x, y, z } = map.placeOf(ground);
    return { at: map.isSurface(ground) ? { x, y } : { x, y, z }, orders: { ...orders, lastDeparture: -1 } };
  });
}

/** A line that has been edited since keeps its schedule. */
export function isUnedited({ map, lines }: World, { id, before }: LineChange): boolean {
  const line = lines.find(id);
  return line !== undefined && isSame(callsOf(map, line), before);
}

export function setCalls(world: World, { id, after }: LineChange): void {
  const entries = after.map(({ at, orders }) => ({ ground: world.map.groundAt(at), ...copyOf(orders) }));
  setEntries(
    world,
    world.lines.get(id),
    entries.filter(({ ground }) => ground !== NO_GROUND) as ScheduleEntry[],
  );
}
