// Whether a deck or a tunnel fits between the other things on its square.

import { highestCorner } from '../../../base/slope.ts';
import type { BuildingType } from '../../../pak/types/index.ts';
import { isTooGrandToSpan } from '../../industry/wayleaves.ts';
import type { RefusalCode } from '../../refusals.ts';
import { buildingOn, typeOfBuilding } from '../../world/buildings.ts';
import type { GroundId } from '../../world/ids.ts';
import { WATER } from '../../world/map.ts';
import { findWay, wayHeight, waySlope } from '../../world/ways.ts';
import type { World } from '../../world/world.ts';
import { clearance } from '../sites.ts';
import { typeOfWay } from '../way-types.ts';

/** A storey's picture is a tile high, which is four times what a way needs. */
const CLEARANCES_PER_STOREY = 4;

function storeysOf({ tiles }: BuildingType): number {
  return Math.max(1, ...tiles.map(([plain]) => plain?.back.length ?? 0));
}

/** The lowest height at which something may pass above a ground's way or building. */
function ceilingOf(world: World, ground: GroundId): number {
  const building = buildingOn(world, ground);
  const upperStoreys = building ? storeysOf(typeOfBuilding(world, building)) - 1 : 0;
  const top = wayHeight(world.map, ground) + highestCorner(waySlope(world.map, ground));
  return top + clearance(world) * (1 + upperStoreys * CLEARANCES_PER_STOREY);
}

/** Whether a way between two heights keeps clear of the square's decks and tunnels, other than `own`. */
export function clearsStack(
  world: World,
  square: GroundId,
  low: number,
  high: number,
  own = square,
): boolean {
  const { map } = world;
  return map
    .stackedOn(square)
    .every(
      (other) =>
        other === own ||
        low >= ceilingOf(world, other) ||
        high + clearance(world) <= map.grounds.height[other],
    );
}

export function isRunway(world: World, ground: GroundId): boolean {
  const way = findWay(world.map, ground, 'air');
  return way !== 0 && typeOfWay(world, way).system === 'runway';
}

/** Why no deck can pass over a square at a height. A deck that follows the land rises with it by `rise`. */
export function obstacleToDeck(world: World, square: GroundId, z: number, rise = 0): RefusalCode | null {
  const { map } = world;
  const { kind, height, slope, firstWay, building } = map.grounds;
  if (isRunway(world, square)) return 'overRunway';
  if (!clearsStack(world, square, z, z + rise)) return 'noHeadroom';
  if (isTooGrandToSpan(world, square)) return 'buildingInTheWay';
  if (building[square] !== 0 && z + rise < ceilingOf(world, square)) return 'buildingInTheWay';
  if (kind[square] === WATER) return z > map.waterLevel[square] ? null : 'landInTheWay';
  if (z <= height[square] || z + rise < height[square] + highestCorner(slope[square])) return 'landInTheWay';
  return firstWay[square] !== 0 && z + rise < ceilingOf(world, square) ? 'noHeadroom' : null;
}
