// Units and fields that many kinds of pakset object share.

/** Money in hundredths of a credit. */
export type Cents = number;

/** year × 12 + month, with January as 0. */
export type MonthIndex = number;

/** An index into the pakset's images, or NO_IMAGE. */
export type ImageId = number;
export const NO_IMAGE = -1;

/** In Simutrans's order: a climate's number is its index here. */
export const CLIMATES = [
  'water',
  'desert',
  'tropic',
  'mediterran',
  'temperate',
  'tundra',
  'rocky',
  'arctic',
] as const;

/** Bit n stands for CLIMATES[n]. */
export type ClimateBits = number;

/** What a way carries and a vehicle runs on; Simutrans's waytype. */
export const MODES = [
  'none',
  'road',
  'rail',
  'water',
  'overhead',
  'monorail',
  'maglev',
  'tram',
  'narrowgauge',
  'air',
  'power',
  'decoration',
] as const;
export type Mode = (typeof MODES)[number];

/** The goods that the format requires of every pakset. */
export const PASSENGERS = 'Passagiere';
export const MAIL = 'Post';
export const NO_GOOD = 'None';

export interface Named {
  /** Unique among the objects of its type. Other objects, commands and saves refer to it by this. */
  name: string;
  copyright: string;
}

export interface Dated {
  introduced: MonthIndex;
  /** The first month in which it can no longer be had. */
  retired: MonthIndex;
}

export interface Buildable extends Named, Dated {
  mode: Mode;
  price: Cents;
  /** Per nominal month of 2¹⁸ ticks. */
  upkeep: Cents;
  icon: ImageId;
  cursor: ImageId;
}

/** Pictures drawn behind and in front of vehicles. */
export interface Layers<T> {
  back: T;
  front: T;
}

/** `snow` is null where the object has no winter pictures. */
export interface Seasonal<T> {
  plain: T;
  snow: T | null;
}

/** Bits 0 to 7 of Extended's way constraints; both 0 in Standard paksets. */
export interface WayConstraints {
  permissive: number;
  prohibitive: number;
}
