// The buildings of a stop that stand on no way: docks and extensions.

import { DIRECTIONS, NORTH, WEST, type Direction } from '../../../base/direction.ts';
import { edgeHeight, FLAT, riseAlong } from '../../../base/slope.ts';
import type { BuildingType } from '../../../pak/types/index.ts';
import type { Command } from '../../command-types.ts';
import { requireGround, requireInteger, type Prepared } from '../../preparation.ts';
import { refusal, Refused, type Refusal, type RefusalCode } from '../../refusals.ts';
import { reconsiderPathsOver } from '../../traffic/dispatch.ts';
import { buildingOn, layoutFacing, squaresUnder } from '../../world/buildings.ts';
import { NO_GROUND, type CompanyId, type GroundId } from '../../world/ids.ts';
import { LAND, WATER, type Place } from '../../world/map.ts';
import { FIELD, findObject } from '../../world/tile-objects.ts';
import { findWay, wayHeight } from '../../world/ways.ts';
import type { World } from '../../world/world.ts';
import { buildingPrice, buildingUpkeep, clearingPrice } from '../prices.ts';
import { addToStop, stopFor, touchingStops } from './membership.ts';

/** A quay drawn with 16 layouts, closed at both ends, by the direction of its water. */
const QUAY_LAYOUTS = [7, 14, 15, 6];

interface Annex {
  squares: GroundId[];
  place: Required<Place>;
  layout: number;
  refusal: Refusal | null;
}

function facingsOf({ facing }: Command<'buildStop'>): readonly Direction[] {
  return facing === undefined ? DIRECTIONS : [requireInteger(facing, 0, 3) as Direction];
}

function obstacleOnLand({ map }: World, square: GroundId): RefusalCode | null {
  const { kind, height, building, firstWay } = map.grounds;
  if (building[square] !== 0) return 'buildingInTheWay';
  if (kind[square] === WATER) return 'onWater';
  if (firstWay[square] !== 0 || kind[square] !== LAND) return 'wayInTheWay';
  if (map.stackedOn(square).some((other) => height[other] > height[square])) return 'noHeadroom';
  return findObject(map, square, FIELD) === 0 ? null : 'fieldInTheWay';
}

function prepareAnnex(world: World, company: CompanyId, type: BuildingType, annex: Annex): Prepared {
  const { squares, place, layout } = annex;
  const clearing = squares.reduce((sum, square) => sum + clearingPrice(world, square), 0);
  return {
    cost: buildingPrice(world, type) + clearing,
    upkeep: buildingUpkeep(world, type),
    ghosts: [{ ...place, kind: 'building', building: type.name, layout }],
    refusal: annex.refusal,
    perform: () => {
      reconsiderPathsOver(world, new Set(squares));
      const stop = stopFor(world, company, type, squares);
      addToStop(world, stop, { ...place, layout, type: type.name });
      return [stop.id];
    },
  };
}

export function prepareDock(
  world: World,
  company: CompanyId,
  type: BuildingType,
  command: Command<'buildStop'>,
): Prepared {
  const { map } = world;
  const shore = requireGround(world, command.from);
  const slope = map.grounds.slope[shore];
  const isFlatDock = type.role === 'flatDock';
  const misfit = isFlatDock ? 'needsFlatShore' : 'needsShore';
  if (!map.isSurface(shore) || map.grounds.kind[shore] === WATER) throw new Refused(misfit, command.from);
  const falls = (side: Direction): boolean => edgeHeight(slope, side) === 0 && riseAlong(slope, side) < 0;
  const sides = isFlatDock ? facingsOf(command).filter(() => slope === FLAT) : DIRECTIONS.filter(falls);
  const docks = sides
    .filter((side) => isWaterfront(world, type, shore, side))
    .map((side) => dockTowards(world, type, shore, side));
  if (docks.length === 0) throw new Refused(misfit, command.from);
  return prepareAnnex(world, company, type, docks.find((dock) => !dock.refusal) ?? docks[0]);
}

/** A dock of one tile may also stand at a canal. */
function isWaterfront({ map }: World, type: BuildingType, shore: GroundId, side: Direction): boolean {
  const next = map.surfaceBeside(shore, side);
  if (next === NO_GROUND) return false;
  const { kind, height } = map.grounds;
  if (kind[next] === WATER && type.role === 'dock') return height[shore] <= map.waterLevel[next];
  const floats = kind[next] === WATER || (type.height === 1 && findWay(map, next, 'water') !== 0);
  return floats && wayHeight(map, next) === height[shore];
}

function dockTowards(world: World, type: BuildingType, shore: GroundId, side: Direction): Annex {
  const { map } = world;
  const layout = type.layouts === 16 && type.height === 1 ? QUAY_LAYOUTS[side] : layoutFacing(side);
  const { x, y, z } = map.placeOf(shore);
  // Facing north or west, its far end is its north-west tile.
  const reach = type.height - 1;
  const corner = { x: side === WEST ? x - reach : x, y: side === NORTH ? y - reach : y, layout };
  const squares = squaresUnder(world, type, corner);
  if (squares.includes(NO_GROUND)) throw new Refused('offMap');

  const isAshore = (square: GroundId): boolean => (side & 1 ? map.xOf(square) === x : map.yOf(square) === y);
  const obstacleOn = (square: GroundId): RefusalCode | null => {
    const { kind, building, slope, height } = map.grounds;
    if (!isAshore(square)) {
      if (kind[square] !== WATER) return 'needsMoreWater';
      if (building[square] !== 0) return 'buildingInTheWay';
      return world.caches.occupancy.isStoodOn(square) ? 'vehicleInTheWay' : null;
    }
    const isAlike = slope[square] === slope[shore] && height[square] === z;
    return obstacleOnLand(world, square) ?? (isAlike ? null : 'needsShore');
  };
  const place = { x: corner.x, y: corner.y, z: wayHeight(map, squares[0]) };
  return { squares, place, layout, refusal: firstRefusal(world, squares, obstacleOn) };
}

function firstRefusal(
  { map }: World,
  squares: GroundId[],
  obstacleOn: (square: GroundId) => RefusalCode | null,
): Refusal | null {
  for (const square of squares) {
    const obstacle = obstacleOn(square);
    if (obstacle) return refusal(obstacle, map.placeOf(square));
  }
  return null;
}

export function prepareExtension(
  world: World,
  company: CompanyId,
  type: BuildingType,
  command: Command<'buildStop'>,
): Prepared {
  const { map } = world;
  const corner = requireGround(world, command.from);
  if (!map.isSurface(corner)) throw new Refused('needsFlat', command.from);
  const place = map.placeOf(corner);
  const { height, slope } = map.grounds;
  const obstacleOn = (square: GroundId): RefusalCode | null =>
    obstacleOnLand(world, square) ??
    (slope[square] === FLAT && height[square] === place.z ? null : 'needsFlat');

  const choices = facingsOf(command).flatMap((side) => {
    const layout =
      layoutFacing(side) % (type.width === type.height ? type.layouts : Math.max(2, type.layouts));
    const squares = squaresUnder(world, type, { ...place, layout });
    if (squares.includes(NO_GROUND)) return [];
    const isAlone = touchingStops(world, company, squares).length === 0;
    const refused =
      firstRefusal(world, squares, obstacleOn) ?? (isAlone ? refusal('needsStopBeside', place) : null);
    const frontage = squares
      .map((square) => map.surfaceBeside(square, side))
      .filter((next) => next !== NO_GROUND && buildingOn(world, next)?.stop).length;
    return { squares, place, layout, refusal: refused, frontage };
  });
  choices.sort((a, b) => Number(Boolean(a.refusal)) - Number(Boolean(b.refusal)) || b.frontage - a.frontage);
  if (choices.length === 0) throw new Refused('offMap');
  return prepareAnnex(world, company, type, choices[0]);
}
