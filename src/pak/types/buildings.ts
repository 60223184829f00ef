// Buildings and factories.

import type { Cents, ClimateBits, Dated, ImageId, Mode, Named } from './common.ts';
import type { ExtendedBuilding, ExtendedFactory } from './extended.ts';

export type BuildingRole =
  | 'home'
  | 'shop'
  | 'works'
  | 'townHall'
  | 'monument'
  | 'townAttraction'
  | 'countryAttraction'
  | 'factory'
  | 'headquarters'
  | 'stop'
  | 'extension'
  | 'depot'
  | 'dock'
  | 'flatDock'
  | 'other';

export interface BuildingTileImages {
  /** [storey][animation frame]; each storey is drawn one tile size above the last. */
  back: ImageId[][];
  /** [animation frame] */
  front: ImageId[];
}

export const ACCEPTS_PASSENGERS = 1;
export const ACCEPTS_MAIL = 2;
export const ACCEPTS_FREIGHT = 4;

export interface BuildingType extends Named, Dated {
  type: 'building';
  role: BuildingRole;
  /** Of layout 0; odd layouts swap the two. */
  width: number;
  height: number;
  layouts: number;
  /**
   * As compiled: one less than the dat says, but for stops, extensions, docks, depots, factories and `passengers=`.
   * Extended's levels are one higher throughout, again but for `passengers=`.
   */
  level: number;
  chance: number;
  climates: ClimateBits;
  /** Bit n: may stand in region n. 0: anywhere. */
  regions: number;
  /** For stops, extensions, docks and depots; otherwise 'none'. */
  mode: Mode;
  /** ACCEPTS_… bits. */
  accepts: number;
  capacity: number;
  /** Null: derived from the level and the pakset's settings. */
  price: Cents | null;
  upkeep: Cents | null;
  /** The population from which a town builds this town hall or attraction. */
  minPopulation: number;
  headquartersLevel: number;
  clusters: number;
  underground: 'never' | 'only' | 'allowed';
  needsGround: boolean;
  frameMs: number;
  icon: ImageId;
  cursor: ImageId;
  /** [layout × area + y × the layout's width + x][season] */
  tiles: BuildingTileImages[][];
  extended?: ExtendedBuilding;
}

export interface FactoryInput {
  good: string;
  capacity: number;
  /** 0: as many as it takes. */
  suppliers: number;
  /** Units used per 256 units of production. */
  factor: number;
}

export interface FactoryOutput {
  good: string;
  capacity: number;
  /** Units made per 256 units of production. */
  factor: number;
}

export interface FieldClass {
  field: string;
  production: number;
  storage: number;
  weight: number;
  hasSnow: boolean;
}

export interface FactoryFields {
  /** Per 10,000, as the dat gives it; the original rolls 256 times for each try. */
  probability: number;
  min: number;
  max: number;
  start: number;
  classes: FieldClass[];
}

export interface FactorySmoke {
  smoke: string;
  /** One per layout, or a single one for layout 0. Offsets are in pixels of a 64-pixel tile. */
  places: { tileX: number; tileY: number; offsetX: number; offsetY: number }[];
  uplift: number;
  lifetimeMs: number;
}

export interface FactoryType extends Named {
  type: 'factory';
  /** Holds the dates, climates and pictures. It is not listed among the catalog's buildings. */
  building: BuildingType;
  location: 'land' | 'water' | 'city' | 'river' | 'shore' | 'forest' | 'riverCity' | 'shoreCity';
  /** Units per nominal month; each factory adds 0 to range - 1. */
  productivity: number;
  range: number;
  chance: number;
  mapColour: number;
  passengerLevel: number;
  makesElectricity: boolean;
  /** Null where unset. */
  demand: { electricity: number | null; passengers: number | null; mail: number | null };
  /** In 256ths of the base production. */
  boost: { electricity: number; passengers: number; mail: number };
  expansion: { probability: number; minimum: number; range: number; times: number };
  inputs: FactoryInput[];
  outputs: FactoryOutput[];
  fields: FactoryFields | null;
  smoke: FactorySmoke | null;
  sound: string | null;
  extended?: ExtendedFactory;
}
