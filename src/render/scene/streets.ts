// The town streets of a chunk, on which private cars may drive.

import { countBits } from '../../base/direction.ts';
import type { Catalog } from '../../pak/types/index.ts';
import { COVER, coverOf, SURFACE, surfaceOf, THING, THING_FLAG, type Thing } from '../../worker/protocol.ts';
import type { Terrain } from './terrain.ts';

/** By `squareKey`. */
export type Streets = Map<number, Thing>;

export function squareKey(x: number, y: number): number {
  return y * 8192 + x;
}

/** Roads with sidewalks. Cars keep out of depots and bays, and away from any sign that might forbid them. */
export function streetsAmong({ objects }: Catalog, terrain: Terrain, things: Thing[]): Streets {
  const streets: Streets = new Map();
  for (const thing of things) {
    const { kind, type, x, y, tier, directions, flags } = thing;
    if (tier !== 0) continue;
    if (kind === THING.sign && !(flags & THING_FLAG.switches)) streets.delete(squareKey(x, y));
    if ((kind !== THING.way && kind !== THING.diagonal) || objects.way[type].mode !== 'road') continue;
    const square = terrain.at(x, y);
    const isBay = coverOf(square) === COVER.stop && countBits(directions) < 2;
    if (surfaceOf(square) === SURFACE.paved && directions !== 0 && !isBay)
      streets.set(squareKey(x, y), thing);
  }
  return streets;
}
