// Facts of the object format that compiled paks and sources share: codes, defaults and the lengths of picture lists.

import {
  NO_IMAGE,
  type BuildingRole,
  type Engine,
  type FactoryType,
  type ImageId,
  type Layers,
  type Mode,
  type SignType,
  type WayImages,
  type WayType,
} from './types/index.ts';

export const DEFAULT_INTRODUCED = 1900 * 12;
export const DEFAULT_RETIRED = 2999 * 12;
export const ALL_CLIMATES = 0xff;
export const LAND_CLIMATES = 0xfe;
export const NO_AXLE_LIMIT = 9999;
export const TREE_AGES = 5;
/** Stands for "not given" in 16-bit fields. */
export const UNSET = 0xffff;
export const DEFAULT_SMOKE = { uplift: 16, lifetimeMs: 2499 };
/** Smoke that is placed once for all layouts starts this much higher than its offset says. */
export const SINGLE_SMOKE_RISE = 8;

/** A mode's number in compiled paks and its `waytype` in dats. */
export const WAYTYPES: readonly { mode: Mode; code: number; word: string }[] = [
  { mode: 'none', code: 0, word: 'none' },
  { mode: 'road', code: 1, word: 'road' },
  { mode: 'rail', code: 2, word: 'track' },
  { mode: 'water', code: 3, word: 'water' },
  { mode: 'overhead', code: 4, word: 'electrified_track' },
  { mode: 'monorail', code: 5, word: 'monorail_track' },
  { mode: 'maglev', code: 6, word: 'maglev_track' },
  { mode: 'tram', code: 7, word: 'tram_track' },
  { mode: 'tram', code: 7, word: 'schiene_tram' },
  { mode: 'narrowgauge', code: 8, word: 'narrowgauge_track' },
  { mode: 'air', code: 16, word: 'air' },
  { mode: 'power', code: 128, word: 'power' },
  { mode: 'decoration', code: 255, word: 'decoration' },
  { mode: 'decoration', code: 17, word: 'noise_barrier' },
];

/** In the order of their numbers in compiled paks. */
export const ENGINES: readonly { engine: Engine; word: string }[] = [
  { engine: 'steam', word: 'steam' },
  { engine: 'diesel', word: 'diesel' },
  { engine: 'electric', word: 'electric' },
  { engine: 'bio', word: 'bio' },
  { engine: 'sail', word: 'sail' },
  { engine: 'fuelCell', word: 'fuel_cell' },
  { engine: 'hydrogen', word: 'hydrogene' },
  { engine: 'battery', word: 'battery' },
  { engine: 'petrol', word: 'petrol' },
  { engine: 'turbine', word: 'turbine' },
];

/** In the order of their numbers in compiled paks. */
export const LOCATIONS: readonly FactoryType['location'][] = [
  'land',
  'water',
  'city',
  'river',
  'shore',
  'forest',
  'riverCity',
  'shoreCity',
];

export const UNDERGROUND = ['never', 'only', 'allowed'] as const;

export const SIGN_FLAGS = {
  oneWay: 1,
  choose: 2,
  private: 4,
  signal: 8,
  preSignal: 16,
  backImageOnly: 32,
  longBlockSignal: 64,
  endOfChoose: 128,
  prioritySignal: 256,
} as const;

/** Where a sign has several flags, the first of these names it. */
const SIGN_ROLES = [
  'choose',
  'preSignal',
  'prioritySignal',
  'longBlockSignal',
  'signal',
  'private',
  'endOfChoose',
  'oneWay',
] as const;

export function signRole(flags: number): SignType['role'] {
  return SIGN_ROLES.find((role) => flags & SIGN_FLAGS[role]) ?? 'sign';
}

/** Trams and monorails have each been spelled in two ways; tram track reads as rail of the system 'tram'. */
export function waySystem(mode: Mode, systemType: number): Pick<WayType, 'mode' | 'system'> {
  if (mode === 'tram' || (mode === 'rail' && systemType === 7)) return { mode: 'rail', system: 'tram' };
  if (mode === 'rail' && systemType === 5) return { mode: 'monorail', system: 'flat' };
  if (systemType === 1) return { mode, system: mode === 'air' ? 'runway' : 'elevated' };
  return { mode, system: systemType === 255 ? 'river' : 'flat' };
}

/** Pillars that are any higher are not drawn properly. */
export function bridgeHeightLimit(maxHeight: number, pillarEvery: number): number {
  return pillarEvery > 0 && maxHeight === 0 ? 7 : maxHeight;
}

export function isPowerStationName(name: string): boolean {
  return /.(kraftwerk|Power Plant)$/.test(name);
}

/** Layouts come in powers of two, and more than four only for stops. */
export function usableLayouts(role: BuildingRole, layouts: number): number {
  const allowed = role === 'stop' ? [16, 8, 4, 2, 1] : [4, 2, 1];
  return allowed.find((count) => layouts & count) ?? layouts;
}

export function unlessUnset(value: number): number | null {
  return value === UNSET ? null : value;
}

/** Cuts or pads a list to the shortest of `lengths` that holds all its pictures. */
export function fitImages(images: ImageId[], lengths: number[]): ImageId[] {
  const used = images.findLastIndex((image) => image !== NO_IMAGE) + 1;
  const length = [0, ...lengths].find((candidate) => candidate >= used) ?? used;
  return Array.from({ length }, (_, index) => images[index] ?? NO_IMAGE);
}

export function wayImages(flat: ImageId[], slope: ImageId[], diagonal: ImageId[]): WayImages {
  return {
    flat: fitImages(flat, [16, 26]),
    slope: fitImages(slope, [4, 8]),
    diagonal: fitImages(diagonal, [4, 6]),
  };
}

export function bridgeImages(back: ImageId[], front: ImageId[]): Layers<ImageId[]> {
  return { back: fitImages(back, [12, 24]), front: fitImages(front, [12, 24]) };
}

export function tunnelImages(back: ImageId[], front: ImageId[]): Layers<ImageId[]> {
  return { back: fitImages(back, [4, 16]), front: fitImages(front, [4, 16]) };
}

/** Turns [a][b] into [b][a]. */
export function transposeImages(lists: ImageId[][]): ImageId[][] {
  const length = lists[0]?.length ?? 0;
  if (lists.some((list) => list.length !== length)) throw new Error('its picture lists differ in length');
  return Array.from({ length }, (_, index) => lists.map((list) => list[index]));
}
