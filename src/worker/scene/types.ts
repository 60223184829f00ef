// What the map view asks of the worker, and what it gets back. Nothing here knows the simulation.

import type { StopId, TownId } from '../../sim/world/ids.ts';

export * from './convoy-records.ts';
export * from './square-records.ts';
export * from './thing-records.ts';

/** In squares, inclusive on all sides. */
export interface SceneArea {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface SceneRequest {
  /** The view holds nothing yet. */
  fresh: boolean;
  /** Where convoys, smoke and names are wanted. */
  area: SceneArea;
  /** False when far out: convoys then come as dots. */
  detailed: boolean;
  /** The chunks whose things the view wants to be kept up to date. */
  watched: number[];
  /** Those of them that it lacks, most urgent first. */
  missing: number[];
  /** A convoy to send wherever it is. */
  follow: number | null;
  /** Asks for reservations and the ends of blocks. */
  blocks?: boolean;
}

/** A name on the map, above the middle of a square. */
export type SceneLabel = { x: number; y: number; z: number; text: string } &
  /** `traffic` is how many private cars to show on each tile of street. */
  (
    | { kind: 'town'; id: TownId; population: number; traffic: number }
    | { kind: 'stop'; id: StopId; owner: number; waiting: { good: string; amount: number }[] }
    | { kind: 'label'; id: number; owner: number }
    /** Its text is untranslated. */
    | { kind: 'factory'; id: number }
  );

export interface SceneDelta {
  /** More was wanted than one delta may hold. */
  isPartial: boolean;
  /** Chunks that are new or have changed. Things that the view holds for them are out of date. */
  terrainChunks: Int32Array<ArrayBuffer>;
  /** For each of those, its squares row by row. */
  terrain: Int32Array<ArrayBuffer>;
  /** Packed things, by chunk. */
  things: { chunk: number; records: Int32Array<ArrayBuffer> }[];
  /**
   * Packed things: closed level crossings, aspects other than danger, live substations, the first tile of each
   * factory that smokes and, if asked for, reservations and the ends of blocks.
   */
  active: Int32Array<ArrayBuffer>;
  /** Packed convoys. */
  convoys: Float64Array<ArrayBuffer>;
  /** The x, y, z and owner of each convoy when far out. */
  dots: Int16Array<ArrayBuffer>;
  /** Null if they are as before. */
  labels: SceneLabel[] | null;
}
