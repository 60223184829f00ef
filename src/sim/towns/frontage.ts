// Fits a building onto a plot so that it faces its street.

import { EAST, NORTH, SOUTH, WEST, type Direction, type Point } from '../../base/direction.ts';
import type { BuildingType } from '../../pak/types/index.ts';
import { footprint, layoutFacing } from '../world/buildings.ts';
import type { WorldMap } from '../world/map.ts';
import { canBuildOn, roadLiesTowards, sidesWithRoad, type Area } from './plots.ts';

export interface Frontage extends Area {
  layout: number;
}

/** The sides that the first view shows come first. */
const PREFERRED_SIDES: readonly Direction[] = [SOUTH, EAST, NORTH, WEST];
/** Layouts 4 to 7 stand on corners: south-east, north-east, north-west, south-west. */
const FIRST_CORNER_LAYOUT = 4;

/** A free site that covers a square and has a road in front. `isAllowed` may rule out more. */
export function findFrontage(
  map: WorldMap,
  type: BuildingType,
  { x, y }: Point,
  isAllowed: (area: Area) => boolean,
): Frontage | undefined {
  for (const side of PREFERRED_SIDES) {
    const layout = layoutFacing(side) % type.layouts;
    const { width, height } = footprint(type, layout);
    for (let shift = 0; shift < width * height; shift++) {
      const area = { x: x - (shift % width), y: y - Math.floor(shift / width), width, height };
      if (!roadLiesTowards(map, area, side) || !canBuildOn(map, area) || !isAllowed(area)) continue;
      return { ...area, layout: cornerLayout(map, type, area) ?? layout };
    }
  }
  return undefined;
}

function cornerLayout(map: WorldMap, type: BuildingType, area: Area): number | undefined {
  if (type.layouts < 8 || area.width !== area.height) return undefined;
  const sides = sidesWithRoad(map, area);
  if (sides.length !== 2) return undefined;
  const corner = PREFERRED_SIDES.findIndex(
    (side, index) => sides.includes(side) && sides.includes(PREFERRED_SIDES[(index + 1) & 3]),
  );
  return corner < 0 ? undefined : FIRST_CORNER_LAYOUT + corner;
}
