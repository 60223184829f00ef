// The places that a way is planned on: grounds that exist, and the decks that an elevated way has yet to get.

import { opposite, type Direction } from '../../base/direction.ts';
import { edgeHeight, type Slope } from '../../base/slope.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import { BRIDGE, ELEVATED, type Place } from '../world/map.ts';
import { findWay, groundBeside, NO_EDGE, wayEdgeHeight, wayHeight, waySlope } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import type { WayJob } from './way-rules.ts';

/** A GroundId, or a number below NO_GROUND for the deck planned above a square. */
export type Site = number;

export function isPlanned(site: Site): boolean {
  return site < NO_GROUND;
}

export function squareOfSite({ map }: World, site: Site): GroundId {
  return isPlanned(site) ? -2 - site : map.squareOf(site);
}

/** The heights that a way needs free above it. */
export function clearance({ settings }: World): number {
  return settings.way_height_clearance || settings.height_conversion_factor;
}

/** Where vehicles drive on a site. A deck follows the land or water below it. */
export function profileOf(world: World, site: Site): Required<Place> & { slope: Slope } {
  const { map } = world;
  const ground = isPlanned(site) ? squareOfSite(world, site) : site;
  const z = wayHeight(map, ground) + (isPlanned(site) ? clearance(world) : 0);
  return { x: map.xOf(ground), y: map.yOf(ground), z, slope: waySlope(map, ground) };
}

export function placeOfSite(world: World, site: Site): Required<Place> {
  const { x, y, z } = isPlanned(site) ? profileOf(world, site) : world.map.placeOf(site);
  return { x, y, z };
}

/** NO_GROUND for a deck that has not been built. */
export function groundOfSite(world: World, site: Site): GroundId {
  return isPlanned(site) ? world.map.groundAt(placeOfSite(world, site)) : site;
}

/** The row of the job's way on a site, or 0. */
export function wayOnSite({ world, type }: WayJob, site: Site): number {
  return isPlanned(site) ? 0 : findWay(world.map, site, type.mode);
}

function deckAbove(world: World, square: GroundId): Site {
  const planned = -2 - square;
  const built = groundOfSite(world, planned);
  return built === NO_GROUND ? planned : built;
}

/** Where a job builds when the player points at a ground. */
export function siteAt(job: WayJob, ground: GroundId): Site {
  const { map } = job.world;
  const isRamp = map.grounds.kind[ground] === BRIDGE && wayOnSite(job, ground) !== 0;
  return job.type.system === 'elevated' && map.isSurface(ground) && !isRamp
    ? deckAbove(job.world, ground)
    : ground;
}

function edgeOfSite(world: World, site: Site, side: Direction): number {
  if (!isPlanned(site)) return wayEdgeHeight(world.map, site, side);
  const { z, slope } = profileOf(world, site);
  return edgeHeight(slope, side) < 0 ? NO_EDGE : z + edgeHeight(slope, side);
}

/** The site that meets this one edge to edge, or NO_GROUND. An elevated way leaves its decks only for other ways. */
export function siteBeside(job: WayJob, site: Site, heading: Direction): Site {
  const { world } = job;
  const { map } = world;
  if (job.type.system !== 'elevated') return groundBeside(map, site, heading);
  const square = map.surfaceBeside(squareOfSite(world, site), heading);
  const edge = edgeOfSite(world, site, heading);
  if (square === NO_GROUND || edge === NO_EDGE) return NO_GROUND;
  const fits = (next: Site): boolean =>
    edgeOfSite(world, next, opposite(heading)) === edge &&
    (isPlanned(next) || wayOnSite(job, next) !== 0 || map.grounds.kind[next] === ELEVATED);
  return [square, ...map.stackedOn(square), deckAbove(world, square)].find(fits) ?? NO_GROUND;
}
