// Compiled goods, vehicles, private cars and pedestrians.

import { DEFAULT_INTRODUCED, DEFAULT_RETIRED, ENGINES, transposeImages } from '../format.ts';
import {
  NO_GOOD,
  type CityCarType,
  type Engine,
  type GoodType,
  type Mode,
  type PedestrianType,
  type VehicleType,
} from '../types/index.ts';
import { fromBase16, layout, readFields } from './layout.ts';
import { childOf, textOf, type PakNode } from './nodes.ts';
import { imageList, imageTable, modeOf, namesOf, soundOf, type PakContext } from './parts.ts';

const GOOD = layout({
  versions: [0, 4],
  fields: [
    ['value', { 0: 'u16', 4: 'i64' }],
    ['category', { 0: 'u16', 3: 'u8' }],
    ['speedBonus', { 1: 'u16' }],
    ['weightKg', { 2: 'u16' }],
    ['mapColour', { 3: 'u8' }],
  ],
  defaults: { weightKg: 100, mapColour: 255 },
});

export function readGood(node: PakNode): GoodType {
  const { value, category, speedBonus, weightKg, mapColour } = readFields(node, GOOD);
  return {
    type: 'good',
    ...namesOf(node),
    unit: textOf(node.children[2]),
    value,
    stages: [],
    category,
    speedBonus,
    weightKg,
    mapColour,
    classRevenuePercent: [100],
  };
}

const VEHICLE = layout({
  versions: [0, 13],
  fields: [
    ['waytype', { 0: 'u16', 1: null }],
    ['capacity', { 0: 'u16', 1: null }],
    ['price', { 0: 'u32', 12: 'i64' }],
    ['capacity', { 1: 'u16' }],
    ['loadingTicks', { 9: 'u16', 13: 'u32' }],
    ['speedKmh', { 0: 'u16' }],
    ['weight', { 0: 'u16', 10: 'u32' }],
    ['axleLoad', { 9: 'u16' }],
    ['powerKw', { 0: 'u16', 6: 'u32' }],
    ['runningCost', { 0: 'u16', 12: 'i64' }],
    ['upkeep', { 9: 'u16', 11: 'u32', 12: 'i64' }],
    ['introduced', { 1: 'u16' }],
    ['retired', { 3: 'u16' }],
    ['gear', { 1: 'u8', 6: 'u16' }],
    ['waytype', { 1: 'u8' }],
    ['sound', { 0: 'i16', 1: 'i8' }],
    ['engine', { 6: 'u8' }],
    ['length', { 7: 'u8' }],
    ['leaders', { 0: 'u16', 1: 'u8' }],
    ['trailers', { 0: 'u16', 1: 'u8' }],
    ['engine', { 2: 'u8', 6: null }],
    ['loads', { 8: 'u8' }],
    ['_', { 0: 'soundName' }],
  ],
  defaults: { loadingTicks: 1000, introduced: 1900 * 16, retired: 2999 * 16, gear: 64, length: 8 },
});

/** The waytype numbers of vehicles before version 4. */
const EARLY_MODES: Record<number, Mode> = {
  0: 'road',
  1: 'rail',
  2: 'water',
  3: 'air',
  4: 'overhead',
  5: 'monorail',
  7: 'tram',
};
const STEAM_WHISTLE = 3;
const FIRST_COUPLING = 6;

export function readVehicle(node: PakNode, context: PakContext): VehicleType {
  const fields = readFields(node, VEHICLE);
  const { version } = fields;
  const mode = version < 4 ? EARLY_MODES[fields.waytype] : modeOf(fields.waytype);
  if (!mode) throw new Error(`its waytype ${fields.waytype} is unknown`);
  const engineBySound: Engine = fields.sound === STEAM_WHISTLE ? 'steam' : 'diesel';
  const engine = version < 2 ? engineBySound : (ENGINES[fields.engine]?.engine ?? 'unknown');
  const references = (start: number, count: number): (string | null)[] =>
    Array.from({ length: count }, (_, index) => textOf(childOf(node, start + index, 'XREF')) || null);
  const firstTrailer = FIRST_COUPLING + fields.leaders;
  const loads = references(firstTrailer + fields.trailers, fields.loads);
  return {
    type: 'vehicle',
    ...namesOf(node),
    introduced: version < 5 ? fromBase16(fields.introduced) : fields.introduced,
    retired: version < 5 ? fromBase16(fields.retired) : fields.retired,
    mode: mode === 'overhead' ? 'rail' : mode,
    engine: mode === 'overhead' ? 'electric' : engine,
    price: fields.price,
    runningCost: fields.runningCost,
    upkeep: fields.upkeep,
    speedKmh: fields.speedKmh,
    powerKw: fields.powerKw,
    gear: fields.gear,
    weightKg: version < 10 ? fields.weight * 1000 : fields.weight,
    axleLoadTonnes: fields.axleLoad,
    constraints: { permissive: 0, prohibitive: 0 },
    length: fields.length,
    good: textOf(node.children[2]) || NO_GOOD,
    capacity: fields.capacity,
    loadingTicks: fields.loadingTicks,
    leaders: references(FIRST_COUPLING, fields.leaders),
    trailers: references(firstTrailer, fields.trailers),
    smoke: textOf(node.children[3]) || null,
    sound: soundOf(fields, context),
    images: imageList(childOf(node, 4), context),
    loadedImages: loadedImages(node.children[5], loads, context),
  };
}

function loadedImages(
  node: PakNode | undefined,
  goods: (string | null)[],
  context: PakContext,
): VehicleType['loadedImages'] {
  const lists = goods.length > 0 ? transposeImages(imageTable(node, context)) : [imageList(node, context)];
  return lists
    .map((images, index) => ({ good: goods[index] ?? null, images }))
    .filter(({ images }) => images.length > 0);
}

const CITY_CAR = layout({
  versions: [0, 2],
  fields: [
    ['chance', { 0: 'u16' }],
    ['speedSixteenths', { 1: 'u16' }],
    ['introduced', { 1: 'u16' }],
    ['retired', { 1: 'u16' }],
  ],
  defaults: { speedSixteenths: 80 * 16, introduced: DEFAULT_INTRODUCED, retired: DEFAULT_RETIRED },
});

export function readCityCar(node: PakNode, context: PakContext): CityCarType {
  const { version, chance, speedSixteenths, introduced, retired } = readFields(node, CITY_CAR);
  return {
    type: 'citycar',
    ...namesOf(node),
    introduced: version === 1 ? fromBase16(introduced) : introduced,
    retired: version === 1 ? fromBase16(retired) : retired,
    chance,
    speedKmh: Math.max(1, speedSixteenths >> 4),
    images: imageList(childOf(node, 2), context),
  };
}

const PEDESTRIAN = layout({
  versions: [0, 2],
  fields: [
    ['chance', { 0: 'u16' }],
    ['stepsPerFrame', { 1: 'u16' }],
    ['offset', { 1: 'u16' }],
    ['introduced', { 2: 'u16' }],
    ['retired', { 2: 'u16' }],
  ],
  defaults: { offset: 20, introduced: 12, retired: DEFAULT_RETIRED },
});

export function readPedestrian(node: PakNode, context: PakContext): PedestrianType {
  const { chance, stepsPerFrame, offset, introduced, retired } = readFields(node, PEDESTRIAN);
  const pictures = childOf(node, 2);
  const images =
    pictures.tag === 'IMG2'
      ? imageTable(pictures, context)
      : imageList(pictures, context).map((image) => [image]);
  return { type: 'pedestrian', ...namesOf(node), introduced, retired, chance, stepsPerFrame, offset, images };
}
