// All that passes between the page and the worker. The page imports nothing else of the simulation.

import type { Point } from '../base/direction.ts';
import type { Catalog, Cents, MonthIndex } from '../pak/types/index.ts';
import type { Blueprint } from '../sim/blueprints/blueprint.ts';
import type { Command, HistorySummary, Outcome, Plan } from '../sim/command-types.ts';
import type { WorldOptions } from '../sim/generate/options.ts';
import type { WorldPreview } from '../sim/generate/preview.ts';
import type { CompanyId } from '../sim/world/ids.ts';
import type { SceneDelta, SceneRequest } from './scene/types.ts';
import type { Answer, Query } from './views/types.ts';

export { isBlank, isBlueprint, turnBlueprint, type Blueprint } from '../sim/blueprints/blueprint.ts';
export type * from '../sim/command-types.ts';
export type * from '../sim/refusals.ts';
export type * from '../sim/world/entities.ts';
export * from '../sim/world/ids.ts';
export type { Place } from '../sim/world/map.ts';
export { isTrafficLight } from '../sim/world/signs.ts';
export * from '../sim/generate/options.ts';
export type { WorldPreview };
export * from './scene/types.ts';
export * from './views/types.ts';

/** Game time per real time. 0 is paused; Infinity is as fast as the machine can go. */
export type Speed = number;

/** What stays the same throughout a game. */
export interface GameInfo {
  width: number;
  height: number;
  seed: number;
  ticksPerMonth: number;
  /** How many tiles a stop's catchment reaches in each direction. */
  coverage: number;
  driveLeft: boolean;
  /** A good place to look at first: the largest town. */
  home: { x: number; y: number };
  /** Only for a game that has just come from Simutrans. The remarks say what was replaced or left out. */
  imported?: { version: string; camera: Camera; remarks: string[] };
}

export interface Status {
  tick: number;
  month: MonthIndex;
  /** From 0 up to 1. */
  monthProgress: number;
  speed: Speed;
  /** The speed really reached, for moving vehicles between snapshots. */
  ticksPerMs: number;
  snowline: number;
  /** The company that the player acts for. Cash, profit, history and payments are its own. */
  company: CompanyId;
  cash: Cents;
  /** Its fares less running costs and upkeep: so far this month, and last month. */
  profit: { thisMonth: Cents; lastMonth: Cents };
  /** Each company's two colour families, by slot. */
  colours: ([number, number] | null)[];
  /** Each company's name, by slot. */
  companies: (string | null)[];
  history: HistorySummary;
}

/** A fare paid to the player since the last snapshot. */
export interface Payment {
  x: number;
  y: number;
  z: number;
  amount: Cents;
}

export interface SnapshotRequest {
  scene: SceneRequest;
  /** What the open panels show. */
  queries: Query[];
}

export interface Snapshot {
  status: Status;
  scene: SceneDelta;
  payments: Payment[];
  /** In the order of the request's queries. */
  answers: Answer[];
}

export interface Camera {
  /** The tile at the centre of the window. */
  x: number;
  y: number;
  zoom: number;
  /** Quarter turns, 0 to 3. */
  rotation: number;
}

/** Readable without the pakset, for lists of saves. */
export interface SaveSummary {
  pakset: string;
  fingerprint: string;
  company: string;
  width: number;
  height: number;
  month: MonthIndex;
  cash: Cents;
  camera: Camera | null;
}

/** What must be known before a save can be opened. Those of Simutrans have no fingerprint. */
export type SaveNeeds = Pick<SaveSummary, 'pakset' | 'camera'> & { fingerprint: string | null };

export interface SavedGame {
  bytes: Uint8Array;
  summary: SaveSummary;
}

export type ProgressListener = (fraction: number, stage: string) => void;

/** One worker runs one game, so a game that fails to load cannot harm the one that is running. */
export interface GameApi {
  /** Needed before `preview`, `create` and `load`. */
  useCatalog(catalog: Catalog): void;
  /** A picture of the world that `create` would make, at most `maxPixels` wide and high. */
  preview(options: WorldOptions, maxPixels: number): WorldPreview;
  /** Throws an InputError for what is a save neither of ours nor of Simutrans. */
  summarise(fileName: string, bytes: Uint8Array): Promise<SaveNeeds>;
  /** Games start paused. */
  create(options: WorldOptions, onProgress: ProgressListener): GameInfo;
  load(fileName: string, bytes: Uint8Array): Promise<GameInfo>;

  save(camera: Camera | null): SavedGame;
  setSpeed(speed: Speed): void;
  /** Commands, queries and snapshots are for this company from now on. A game starts with the player's own. */
  actAs(company: CompanyId): void;
  plan(command: Command): Plan;
  apply(command: Command): Outcome;
  /** The company's works on the rectangle between two squares, for the `paste` command. */
  copyArea(corner: Point, opposite: Point): Blueprint;
  query(query: Query): Answer;
  /** Throws if the simulation has failed since the last one. */
  snapshot(request: SnapshotRequest): Snapshot;
  /** Runs that many ticks at once, whatever the speed. */
  advance(ticks: number): void;
  hash(): string;
}
