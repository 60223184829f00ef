// Where on its path a convoy comes to rest: right inside a depot, in the middle of a platform, or on a waypoint.

import type { Direction } from '../../base/direction.ts';
import type { Mode } from '../../pak/types/index.ts';
import { buildingOn } from '../world/buildings.ts';
import type { Convoy } from '../world/entities.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import { followWay } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { depotOn } from './navigation.ts';
import { groundOf, headingOut, passage, STEPS_PER_TILE, stepsAcross, type Passage } from './path.ts';

export const DEPOT_DOOR_STEP = STEPS_PER_TILE / 2;

/** A path, and where on it the convoy's front is. */
export type Course = Pick<Convoy, 'path' | 'head' | 'toStep'>;

/** A stop's tile and those of the same stop that follow it in a direction. */
export function platformFrom(world: World, first: GroundId, mode: Mode, heading: Direction): GroundId[] {
  const stop = buildingOn(world, first)?.stop;
  const grounds: GroundId[] = [];
  for (let at = first; at !== NO_GROUND && buildingOn(world, at)?.stop === stop;) {
    grounds.push(at);
    at = followWay(world.map, at, mode, heading);
  }
  return grounds;
}

export function haltingPlace(world: World, convoy: Convoy, course: Course): Pick<Convoy, 'path' | 'endStep'> {
  const { lengthSteps } = world.caches.consists.of(convoy);
  const target = course.path[course.path.length - 1];
  if (depotOn(world, groundOf(target))) {
    return { path: course.path, endStep: Math.max(course.toStep, DEPOT_DOOR_STEP + lengthSteps) };
  }
  const stop = buildingOn(world, groundOf(target))?.stop ?? null;
  if (stop === null) return { path: course.path, endStep: stepsAcross(target) };

  const heading = headingOut(target);
  const isPlatform = (step: Passage): boolean =>
    headingOut(step) === heading && buildingOn(world, groundOf(step))?.stop === stop;
  let first = course.path.length - 1;
  while (first > 0 && isPlatform(course.path[first - 1])) first--;
  const onwards = platformFrom(world, groundOf(target), convoy.mode, heading).slice(1);
  const path = [...course.path, ...onwards.map((ground) => passage(ground, heading, heading))];

  const platformSteps = (path.length - first) * STEPS_PER_TILE;
  const centred =
    first * STEPS_PER_TILE + Math.min(platformSteps, Math.ceil((platformSteps + lengthSteps) / 2));
  const halting = Math.max(centred, course.head * STEPS_PER_TILE + course.toStep);
  const last = Math.max(course.head, Math.ceil(halting / STEPS_PER_TILE) - 1);
  return { path: path.slice(0, last + 1), endStep: halting - last * STEPS_PER_TILE };
}
