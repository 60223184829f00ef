// What stands on the map's grounds, as rows of integers. Directions and slopes are the world's, never the view's.

import { countBits, isBend, isStraight, turnBits, type DirectionBits } from '../../base/direction.ts';
import type { Slope } from '../../base/slope.ts';

export const THING = {
  way: 0,
  /** A way whose bend is part of a diagonal run. */
  diagonal: 1,
  bridgeHead: 2,
  bridgeDeck: 3,
  crossing: 4,
  building: 5,
  factory: 6,
  tree: 7,
  groundObject: 8,
  field: 9,
  /** Its `data` holds SUBSTATION_LOOK bits. */
  substation: 20,
} as const;

export const SUBSTATION_LOOK = { source: 1, live: 2 } as const;
/** The `data` of a power line that hangs above another way. */
export const LINE_CROSSES = 1;

export interface Thing {
  kind: number;
  /** An index into the catalog's list for the kind. */
  type: number;
  x: number;
  y: number;
  /** The height at which its picture stands. */
  z: number;
  /** 0 on the surface, 1 on the lowest deck above it, and so on. */
  tier: number;
  owner: number;
  /** What vehicles drive on. */
  slope: Slope;
  /** A way's or bridge's; of a crossing, its second way's; of a stop, the sides where its platform goes on. */
  directions: DirectionBits;
  /** A building's tile within its footprint; otherwise from the square's centre, in 256ths of a tile. */
  offsetX: number;
  offsetY: number;
  /** A building's layout, or the month in which a tree was planted. */
  data: number;
}

/** A bend is drawn as a diagonal where the ways that it joins bend back, branch, or on one side run straight. */
export function isDiagonalRun(directions: DirectionBits, joined: DirectionBits[]): boolean {
  if (!isBend(directions)) return false;
  const bendsBack = (bits: DirectionBits): boolean => bits === turnBits(directions, 2);
  if (joined.every((bits) => bendsBack(bits) || countBits(bits) >= 3)) return true;
  return joined.some(bendsBack) && joined.some(isStraight);
}

const FIELDS_PER_THING = 12;

export function thingAt(kind: number, type: number, x: number, y: number, z: number): Thing {
  return {
    kind,
    type,
    x,
    y,
    z,
    tier: 0,
    owner: 255,
    slope: 0,
    directions: 0,
    offsetX: 0,
    offsetY: 0,
    data: 0,
  };
}

export function packThings(things: Thing[]): Int32Array<ArrayBuffer> {
  const records = new Int32Array(things.length * FIELDS_PER_THING);
  things.forEach(({ kind, type, x, y, z, tier, owner, slope, directions, offsetX, offsetY, data }, index) => {
    const fields = [kind, type, x, y, z, tier, owner, slope, directions, offsetX, offsetY, data];
    records.set(fields, index * FIELDS_PER_THING);
  });
  return records;
}

export function unpackThings(records: Int32Array): Thing[] {
  const things: Thing[] = [];
  for (let at = 0; at < records.length;) {
    things.push({
      kind: records[at++],
      type: records[at++],
      x: records[at++],
      y: records[at++],
      z: records[at++],
      tier: records[at++],
      owner: records[at++],
      slope: records[at++],
      directions: records[at++],
      offsetX: records[at++],
      offsetY: records[at++],
      data: records[at++],
    });
  }
  return things;
}
