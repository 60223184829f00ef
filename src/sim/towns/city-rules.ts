// Matches the patterns of cityrules.tab, which say where a town may add a house or a piece of street.

import { EAST, NORTH } from '../../base/direction.ts';
import { edgeHeight, type Slope } from '../../base/slope.ts';
import type { CityRule } from '../../pak/types/index.ts';
import { buildingOn } from '../world/buildings.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import { FOUNDATION } from '../world/map.ts';
import { findWay } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { isVacant } from './plots.ts';

/** A rule is tried once in this many times, plus its own `chance`. */
const BASE_ODDS = 8;

const BESIDE_A_STREET = [{ dx: 0, dy: 1, letter: 's' }];

/** The street plan keeps a town in order, so our own rules need ask no more than a street next door. */
export const DEFAULT_HOUSE_RULES: CityRule[] = [{ chance: -6, cells: BESIDE_A_STREET }];
export const DEFAULT_ROAD_RULES: CityRule[] = [{ chance: -4, cells: BESIDE_A_STREET }];

/** Rolls for each rule, and tries those that come up. */
export function anyRuleFires(world: World, rules: readonly CityRule[], x: number, y: number): boolean {
  return rules.some(
    (rule) =>
      world.random.below(Math.max(1, BASE_ODDS + rule.chance)) === 0 && ruleMatches(world, rule, x, y),
  );
}

/** True if the pattern fits around a square in any of its four rotations. */
export function ruleMatches(world: World, rule: CityRule, x: number, y: number): boolean {
  for (let quarters = 0; quarters < 4; quarters++) {
    if (matchesTurned(world, rule, x, y, quarters)) return true;
  }
  return false;
}

function matchesTurned(world: World, { cells }: CityRule, x: number, y: number, quarters: number): boolean {
  const sign = quarters & 2 ? -1 : 1;
  for (const { dx, dy, letter } of cells) {
    const square = world.map.surfaceAt(
      x + sign * (quarters & 1 ? -dy : dx),
      y + sign * (quarters & 1 ? dx : dy),
    );
    if (square === NO_GROUND || !holds(world, letter, square)) return false;
  }
  return true;
}

function carriesWays(slope: Slope): boolean {
  return edgeHeight(slope, NORTH) >= 0 || edgeHeight(slope, EAST) >= 0;
}

function holds(world: World, letter: string, square: GroundId): boolean {
  const { map } = world;
  switch (letter) {
    case 's':
    case 'S':
      return (findWay(map, square, 'road') !== 0) === (letter === 's');
    case 'h':
    case 'H':
      return (map.grounds.kind[square] === FOUNDATION) === (letter === 'h');
    case 'n':
      return isVacant(map, square);
    case 'u':
    case 'U':
      return carriesWays(map.grounds.slope[square]) === (letter === 'U');
    case 't':
    case 'T':
      return ((buildingOn(world, square)?.stop ?? null) !== null) === (letter === 't');
    default:
      return true;
  }
}
