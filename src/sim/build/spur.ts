// The one-tile way that joins a depot or stop on bare land to the way next to it.

import { bitOf, DIRECTIONS, opposite, type Direction } from '../../base/direction.ts';
import { NO_GROUND } from '../world/ids.ts';
import { SIGNED } from '../world/ways.ts';
import { isPlanned, siteBeside, wayOnSite, type Site } from './sites.ts';
import { isRunway } from './structures/headroom.ts';
import { obstacleTo, type WayJob } from './way-rules.ts';
import { addPiece, type WayWorks } from './way-works.ts';

/** The neighbour's directions if its way can be joined from this site, otherwise 0. */
export function joinable(job: WayJob, site: Site, direction: Direction): number {
  const next = siteBeside(job, site, direction);
  if (next === NO_GROUND || obstacleTo(job, next, bitOf(opposite(direction)))) return 0;
  const { directions, flags } = job.world.map.ways.columns;
  const way = wayOnSite(job, next);
  // A signal must not end up on a junction.
  return flags[way] & SIGNED && job.type.mode !== 'road' ? 0 : directions[way];
}

/** True if the next site holds a dead end that points at this one. */
export function continuesDeadEnd(job: WayJob, site: Site, direction: Direction): boolean {
  return (joinable(job, site, direction) & ~bitOf(opposite(direction))) === bitOf(direction);
}

/** Prefers continuing a dead end to making a junction, and either on a taxiway to opening onto a runway. */
export function spurDirection(job: WayJob, site: Site): Direction | undefined {
  const sides = DIRECTIONS.filter((direction) => joinable(job, site, direction) !== 0);
  const offRunway = sides.filter((direction) => {
    const next = siteBeside(job, site, direction);
    return isPlanned(next) || !isRunway(job.world, next);
  });
  const choices = offRunway.length > 0 ? offRunway : sides;
  return choices.find((direction) => continuesDeadEnd(job, site, direction)) ?? choices.at(0);
}

export function addLink(job: WayJob, works: WayWorks, site: Site, direction: Direction): void {
  addPiece(works, site, bitOf(direction));
  addPiece(works, siteBeside(job, site, direction), bitOf(opposite(direction)));
}
