// At a choose signal or sign, a convoy whose platform is taken looks for a free one of the same stop.

import { opposite, type Direction } from '../../base/direction.ts';
import { stopOn } from '../cargo/stops.ts';
import type { Convoy } from '../world/entities.ts';
import type { GroundId } from '../world/ids.ts';
import { signOn } from '../world/signs.ts';
import type { World } from '../world/world.ts';
import { travellerOf } from './access.ts';
import { haltingPlace, platformFrom } from './halting.ts';
import { groundOf, headingOut, joined, STEPS_PER_TILE } from './path.ts';
import { survey } from './survey.ts';

const BUDGET = 3000;

function endsChoice(world: World, convoy: Convoy, ground: GroundId): boolean {
  return signOn(world, ground, convoy.mode)?.type.role === 'endOfChoose';
}

/** True if its path leads from the end of its reservation to a stop, past no waypoint or other place of choice. */
export function hasChoice(world: World, convoy: Convoy): boolean {
  const ahead = convoy.path.slice(convoy.reservedTo + 1);
  const interrupts = (step: number): boolean => {
    const sign = signOn(world, groundOf(step), convoy.mode);
    return (
      sign?.type.role === 'endOfChoose' ||
      (sign?.type.role === 'choose' && (sign.governs & (1 << headingOut(step))) !== 0)
    );
  };
  return (
    ahead.length > 0 &&
    stopOn(world, groundOf(ahead[ahead.length - 1])) !== undefined &&
    convoy.waypoints.every((index) => index <= convoy.reservedTo) &&
    !ahead.some(interrupts)
  );
}

/**
 * Redirects the path beyond its reservation to a platform with no tile taken, and no shorter than the convoy or
 * than the one in its schedule. False if there is none.
 */
export function chooseFreePlatform(
  world: World,
  convoy: Convoy,
  isTaken: (ground: GroundId) => boolean,
  avoids?: (ground: GroundId) => boolean,
): boolean {
  const { path, mode, reservedTo } = convoy;
  const target = path[path.length - 1];
  const stop = stopOn(world, groundOf(target));
  const farEnd = platformFrom(world, groundOf(target), mode, headingOut(target)).at(-1) ?? groundOf(target);
  const scheduledTiles = platformFrom(world, farEnd, mode, opposite(headingOut(target))).length;
  const neededTiles = Math.min(
    scheduledTiles,
    Math.ceil(world.caches.consists.of(convoy).lengthSteps / STEPS_PER_TILE),
  );

  const includes = (ground: GroundId, heading: Direction): boolean => {
    if (stopOn(world, ground) !== stop || ground === groundOf(path[reservedTo])) return false;
    const platform = platformFrom(world, ground, mode, heading);
    return platform.length >= neededTiles && !platform.some(isTaken);
  };
  const { route } = survey(
    world,
    { ...travellerOf(world, convoy), from: path[reservedTo], exit: 'ahead' },
    { includes, avoids: (ground) => avoids?.(ground) || endsChoice(world, convoy, ground), budget: BUDGET },
  );
  if (!route) return false;
  const course = { ...convoy, path: joined(path.slice(0, reservedTo + 1), route) };
  Object.assign(convoy, haltingPlace(world, convoy, course));
  return true;
}
