// The one-tile way that joins a depot or stop on bare land to the way next to it.

import { bitOf, DIRECTIONS, opposite, type Direction } from '../../base/direction.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import { directionsOf, groundBeside } from '../world/ways.ts';
import { obstacleTo, type WayJob } from './way-rules.ts';
import { addPiece, type WayWorks } from './way-works.ts';

/** The neighbour's directions if its way can be joined from this ground, otherwise 0. */
function joinable(job: WayJob, ground: GroundId, direction: Direction): number {
  const { map } = job.world;
  const next = groundBeside(map, ground, direction);
  if (next === NO_GROUND || obstacleTo(job, next, bitOf(opposite(direction)))) return 0;
  return directionsOf(map, next, job.type.mode);
}

/** True if the next ground holds a dead end that points at this one. */
export function continuesDeadEnd(job: WayJob, ground: GroundId, direction: Direction): boolean {
  return (joinable(job, ground, direction) & ~bitOf(opposite(direction))) === bitOf(direction);
}

/** Prefers continuing a dead end to making a junction. */
export function spurDirection(job: WayJob, ground: GroundId): Direction | undefined {
  return (
    DIRECTIONS.find((direction) => continuesDeadEnd(job, ground, direction)) ??
    DIRECTIONS.find((direction) => joinable(job, ground, direction) !== 0)
  );
}

export function addLink(job: WayJob, works: WayWorks, ground: GroundId, direction: Direction): void {
  addPiece(works, ground, bitOf(direction));
  addPiece(works, groundBeside(job.world.map, ground, direction), bitOf(opposite(direction)));
}
