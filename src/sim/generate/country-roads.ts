// Joins neighbouring towns by road.

import { manhattan, type Point } from '../../base/direction.ts';
import { buildPublicWay } from '../build/public-way.ts';
import type { Landmasses } from '../industry/overland.ts';
import { centreOf } from '../towns/growth.ts';
import { publicRoadType } from '../towns/pak-settings.ts';
import type { World } from '../world/world.ts';

const LONGEST_ROAD = 150;

/** Two towns get a road unless a third lies nearer to each of them than they do to one another. */
export function buildCountryRoads(
  world: World,
  landmasses: Landmasses,
  onProgress: (fraction: number) => void,
): void {
  const road = publicRoadType(world, 'intercity_road');
  if (!road) return;
  const centres = [...world.towns].map((town) => centreOf(world, town));
  const pairs: [Point, Point][] = [];
  centres.forEach((from, index) => {
    const near = centres.filter(
      (other) => manhattan(from, other) <= LONGEST_ROAD && landmasses.areJoined(from, other),
    );
    for (const to of near) {
      const length = squaredDistance(from, to);
      const isBetween = (other: Point): boolean =>
        Math.max(squaredDistance(from, other), squaredDistance(other, to)) < length;
      if (centres.indexOf(to) > index && !near.some(isBetween)) pairs.push([from, to]);
    }
  });
  pairs.sort((a, b) => squaredDistance(...a) - squaredDistance(...b));
  pairs.forEach(([from, to], index) => {
    buildPublicWay(world, road, from, to);
    onProgress(index / pairs.length);
  });
}

function squaredDistance(a: Point, b: Point): number {
  return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}
