// The commands that raise, lower and level land by its corners.

import type { Command } from '../command-types.ts';
import { requireInteger, type Prepared } from '../preparation.ts';
import { refusal, Refused } from '../refusals.ts';
import { squaresOf } from '../towns/plots.ts';
import type { CompanyId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import type { GridPoint } from './command-fields.ts';
import {
  cornerHeights,
  CORNERS,
  cornersAt,
  cornersBeside,
  Earthworks,
  MAX_HEIGHT,
  type Corner,
} from './earthworks.ts';
import { priceOf, requireArea, requireSquare } from './obstacles.ts';

type Target = Corner & { height: number };

/** The corner that is meant comes first. */
function requirePoint(world: World, at: GridPoint): Corner[] {
  const { map } = world;
  if (at.corner !== undefined) {
    const own = { square: requireSquare(world, at), corner: requireInteger(at.corner, 0, 3) };
    return [own, ...cornersBeside(map, own)];
  }
  const corners = Number.isInteger(at.x) && Number.isInteger(at.y) ? cornersAt(map, at.x, at.y) : [];
  if (corners.length === 0) throw new Refused('offMap');
  return corners;
}

/** Under water that is the water's surface. */
function visibleHeight({ map }: World, { square, corner }: Corner): number {
  return Math.max(cornerHeights(map, square)[corner], map.waterLevel[square]);
}

function prepareMoves(world: World, raised: Target[], lowered: Target[]): Prepared {
  const { map } = world;
  for (const { square, height } of [...raised, ...lowered]) {
    if (height > MAX_HEIGHT) throw new Refused('landTooHigh', map.placeOf(square));
    requireInteger(height, -MAX_HEIGHT, MAX_HEIGHT);
  }
  for (const target of lowered) {
    const levels = [target, ...cornersBeside(map, target)].map(({ square }) => map.waterLevel[square]);
    if (target.height < Math.min(...levels)) throw new Refused('landUnderWater', map.placeOf(target.square));
  }
  const works = new Earthworks(world);
  works.push(raised, 1);
  works.push(lowered, -1);
  const spill = works.admitWater();
  // One point of the grid is four corners.
  const cost = Math.ceil(works.volume / CORNERS.length) * priceOf(world, 'cost_alter_land');
  return works.prepare(cost, spill === undefined ? null : refusal('waterWouldSpill', map.placeOf(spill)));
}

export function prepareRaiseLand(world: World, _: CompanyId, command: Command<'raiseLand'>): Prepared {
  const corners = requirePoint(world, command.at);
  const height = command.height ?? visibleHeight(world, corners[0]) + 1;
  return prepareMoves(
    world,
    corners.map((corner) => ({ ...corner, height })),
    [],
  );
}

export function prepareLowerLand(world: World, _: CompanyId, command: Command<'lowerLand'>): Prepared {
  const corners = requirePoint(world, command.at);
  const height = command.height ?? visibleHeight(world, corners[0]) - 1;
  return prepareMoves(
    world,
    [],
    corners.map((corner) => ({ ...corner, height })),
  );
}

export function prepareLevelLand(world: World, _: CompanyId, command: Command<'levelLand'>): Prepared {
  const { map } = world;
  const squares = squaresOf(map, requireArea(world, command.from, command.to));
  const first = requireSquare(world, command.from);
  const height = command.height ?? Math.max(map.grounds.height[first], map.waterLevel[first]);
  const targets = squares.flatMap((square) => CORNERS.map((corner) => ({ square, corner, height })));
  const isAbove = ({ square, corner }: Target): boolean => cornerHeights(map, square)[corner] > height;
  return prepareMoves(world, targets, targets.filter(isAbove));
}
