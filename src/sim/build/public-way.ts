// Ways that the world builds for itself, free of charge.

import type { Point } from '../../base/direction.ts';
import type { WayType } from '../../pak/types/index.ts';
import { NOBODY } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { routeWay } from './way-router.ts';
import { layWorks } from './way-works.ts';

/** False, with nothing built, if there is no route. */
export function buildPublicWay(world: World, type: WayType, from: Point, to: Point): boolean {
  const { map } = world;
  const job = { world, company: NOBODY, type };
  const works = routeWay(job, map.surfaceAt(from.x, from.y), map.surfaceAt(to.x, to.y), false);
  if (works) layWorks(job, { ...works, upgrades: false });
  return works !== null;
}
