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
  /** Its `data` is 1 with a like portal on the right of one who enters, plus 2 with one on the left. */
  portal: 10,
  tunnelFloor: 11,
  /** Catenary or a fence. Its `data` is 1 on a diagonal run. */
  wayObject: 12,
  /** Its `directions` are its way's. Its `data` holds the directions that it governs, and SIGN_LOOK bits. */
  sign: 13,
  /** What the sign of its `type` and place shows at present: `data` is an ASPECT, and `directions` whom it is for. */
  aspect: 14,
  /** Track that the convoy in `data` holds. Its `type` is 1 where the train stands. */
  reservation: 15,
  /** A signal, at the sides in `directions`. */
  blockEnd: 16,
  /** Only as a ghost. Its `data` is 1 for water. */
  land: 17,
  /** Its `data` holds SUBSTATION_LOOK bits. */
  substation: 20,
} as const;

export const THING_FLAG = {
  inPortal: 1,
  /** A way that the picture of its portal includes. */
  underPortal: 2,
  /** It changes while its chunk does not. */
  switches: 4,
} as const;

export const SIGN_LOOK = { electrified: 16, openToPlayer: 32 } as const;
export const ASPECT = { danger: 0, clear: 1, caution: 2 } as const;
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
  /** 0 on the surface, 1 on the lowest deck above it, and so on; -1 in the lowest tunnel, -2 in the next. */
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
  /** THING_FLAG bits. */
  flags: number;
}

/** A bend is drawn as a diagonal where the ways that it joins bend back, branch, or on one side run straight. */
export function isDiagonalRun(directions: DirectionBits, joined: DirectionBits[]): boolean {
  if (!isBend(directions)) return false;
  const bendsBack = (bits: DirectionBits): boolean => bits === turnBits(directions, 2);
  if (joined.every((bits) => bendsBack(bits) || countBits(bits) >= 3)) return true;
  return joined.some(bendsBack) && joined.some(isStraight);
}

const FIELDS_PER_THING = 13;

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
    flags: 0,
  };
}

export function packThings(things: Thing[]): Int32Array<ArrayBuffer> {
  const records = new Int32Array(things.length * FIELDS_PER_THING);
  things.forEach((thing, index) => {
    const { kind, type, x, y, z, tier, owner, slope, directions, offsetX, offsetY, data, flags } = thing;
    const fields = [kind, type, x, y, z, tier, owner, slope, directions, offsetX, offsetY, data, flags];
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
      flags: records[at++],
    });
  }
  return things;
}
