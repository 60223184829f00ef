// Goods and what carries them.

import type { Cents, Dated, ImageId, Mode, Named, WayConstraints } from './common.ts';
import type { ExtendedVehicle } from './extended.ts';

export interface FareStage {
  value: number;
  /** The last stage is unlimited, whatever it says. */
  lengthKm: number;
}

export interface GoodType extends Named {
  type: 'good';
  /** The unit's untranslated name. */
  unit: string;
  value: number;
  /** Extended's fare bands; empty where plain `value` applies. */
  stages: FareStage[];
  /** Goods that share a category above 0 share vehicles; one of category 0 needs its own. */
  category: number;
  speedBonus: number;
  weightKg: number;
  mapColour: number;
  /** One per class; [100] in Standard paksets. */
  classRevenuePercent: number[];
}

export type Engine =
  | 'unknown'
  | 'steam'
  | 'diesel'
  | 'electric'
  | 'bio'
  | 'sail'
  | 'fuelCell'
  | 'hydrogen'
  | 'battery'
  | 'petrol'
  | 'turbine';

/** South, west, south-west, south-east, north, east, north-east, north-west. With four, opposites share one. */
export type DirectionImages = ImageId[];

/** In a coupling list: any vehicle at all, but not the convoy's end. */
export const ANY_VEHICLE = 'any';

export interface VehicleType extends Named, Dated {
  type: 'vehicle';
  /** Electrified track reads as 'rail' with an electric engine. */
  mode: Mode;
  engine: Engine;
  price: Cents;
  /** Per tile. */
  runningCost: Cents;
  /** Per nominal month. */
  upkeep: Cents;
  speedKmh: number;
  powerKw: number;
  /** 64 is 1:1. */
  gear: number;
  weightKg: number;
  axleLoadTonnes: number;
  constraints: WayConstraints;
  /** In sixteenths of a tile. */
  length: number;
  good: string;
  capacity: number;
  loadingTicks: number;
  /** What may be coupled ahead and behind. Null is the convoy's end; an empty list allows everything. */
  leaders: (string | null)[];
  trailers: (string | null)[];
  smoke: string | null;
  sound: string | null;
  images: DirectionImages;
  /** The first entry serves any good that has none of its own. */
  loadedImages: { good: string | null; images: DirectionImages }[];
  extended?: ExtendedVehicle;
}

export interface CityCarType extends Named, Dated {
  type: 'citycar';
  chance: number;
  speedKmh: number;
  images: DirectionImages;
}

export interface PedestrianType extends Named, Dated {
  type: 'pedestrian';
  chance: number;
  stepsPerFrame: number;
  offset: number;
  /** [direction][animation frame] */
  images: ImageId[][];
}
