// Tells whether two places can be joined over land.

import { DIRECTIONS, type Point } from '../../base/direction.ts';
import { riseAlong } from '../../base/slope.ts';
import { isVacant, squaresOf, type Area } from '../towns/plots.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import { WATER, type WorldMap } from '../world/map.ts';
import { groundBeside } from '../world/ways.ts';

/** Numbers the islands. A river parts nothing, since it can be bridged. */
export class Landmasses {
  private readonly map: WorldMap;
  /** Per square, from 1; 0 for water. */
  private readonly numbers: Uint16Array;

  constructor(map: WorldMap) {
    this.map = map;
    this.numbers = new Uint16Array(map.squares);
    let count = 0;
    for (let square = 0; square < map.squares; square++) {
      if (this.isUnnumbered(square)) this.fill(square, (count++ % 0xffff) + 1);
    }
  }

  areJoined(a: Point, b: Point): boolean {
    const number = this.numbers[this.map.surfaceAt(a.x, a.y)];
    return number !== 0 && number === this.numbers[this.map.surfaceAt(b.x, b.y)];
  }

  private isUnnumbered(square: GroundId): boolean {
    return this.numbers[square] === 0 && this.map.grounds.kind[square] !== WATER;
  }

  /** Fills a row at a time, and notes where each run above and below it begins. */
  private fill(start: GroundId, number: number): void {
    const { width, squares } = this.map;
    const open = [start];
    for (let square = open.pop(); square !== undefined; square = open.pop()) {
      if (!this.isUnnumbered(square)) continue;
      let first = square;
      let end = square + 1;
      while (first % width > 0 && this.isUnnumbered(first - 1)) first--;
      while (end % width > 0 && this.isUnnumbered(end)) end++;
      this.numbers.fill(number, first, end);
      for (const shift of [-width, width]) {
        if (first + shift < 0 || first + shift >= squares) continue;
        for (let other = first + shift; other < end + shift; other++) {
          if (this.isUnnumbered(other) && (other === first + shift || !this.isUnnumbered(other - 1)))
            open.push(other);
        }
      }
    }
  }
}

export interface EasyRoute {
  longest: number;
  /** How many steps up or down it may take. */
  mostClimbs: number;
}

/** Whether track could run from one area to another over vacant land alone: no bridge, crossing or demolition. */
export function hasEasyRoute(
  map: WorldMap,
  from: Area,
  to: Area,
  { longest, mostClimbs }: EasyRoute,
): boolean {
  const goals = new Set(squaresOf(map, to));
  let front = squaresOf(map, from);
  const climbs = new Map(front.map((square) => [square, 0]));
  for (let length = 0; length < longest && front.length > 0; length++) {
    const reached = new Set<GroundId>();
    for (const square of front) {
      if (goals.has(square)) return true;
      for (const side of DIRECTIONS) {
        const next = groundBeside(map, square, side);
        if (next === NO_GROUND || !isVacant(map, next)) continue;
        const rise = Math.abs(riseAlong(map.grounds.slope[next], side));
        const total = (climbs.get(square) ?? 0) + rise;
        if (rise > 1 || total > mostClimbs || total >= (climbs.get(next) ?? Infinity)) continue;
        climbs.set(next, total);
        reached.add(next);
      }
    }
    front = [...reached];
  }
  return false;
}
