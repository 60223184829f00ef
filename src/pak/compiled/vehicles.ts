// Compiled goods, vehicles, private cars and pedestrians.

import { ENGINES, unlessUnset } from '../format.ts';
import {
  ANY_VEHICLE,
  NO_GOOD,
  type CityCarType,
  type Engine,
  type ExtendedVehicle,
  type GoodType,
  type ImageId,
  type Mode,
  type PedestrianType,
  type VehicleType,
} from '../types/index.ts';
import { fromBase16, readFields, type FieldsOf } from './layout.ts';
import { childOf, isReferenceTo, textOf, type PakNode } from './nodes.ts';
import { imageList, imageOf, imageTable, modeOf, namesOf, soundOf, type PakContext } from './parts.ts';
import { CAN_END_CONVOY, CITY_CAR, GOOD, HAS_CAB, PEDESTRIAN, VEHICLE } from './vehicle-layouts.ts';

export function readGood(node: PakNode): GoodType {
  const { value, category, speedBonus, weightKg, mapColour, lists } = readFields(node, GOOD);
  // Each stage is a pair of 16-bit numbers, read as one.
  const stages = (lists.stages ?? []).map((pair) => ({ value: pair >>> 16, lengthKm: pair & 0xffff }));
  return {
    type: 'good',
    ...namesOf(node),
    unit: textOf(node.children[2]),
    value: value || (stages[0]?.value ?? 0),
    stages,
    category,
    speedBonus,
    weightKg,
    mapColour,
    classRevenuePercent: lists.classRevenue?.length ? lists.classRevenue : [100],
  };
}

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

export function readVehicle(node: PakNode, context: PakContext): VehicleType {
  const fields = readFields(node, VEHICLE);
  const { version } = fields;
  const mode = version < 4 ? EARLY_MODES[fields.waytype] : modeOf(fields.waytype);
  if (!mode) throw new Error(`its waytype ${fields.waytype} is unknown`);
  const engineBySound: Engine = fields.sound === STEAM_WHISTLE ? 'steam' : 'diesel';
  const engine = version < 2 ? engineBySound : (ENGINES[fields.engine]?.engine ?? 'unknown');
  // Leaders, trailers and upgrades follow each other; so do the vehicle's own good and those of its loads.
  const references = (tag: string): (string | null)[] =>
    node.children.filter((child) => isReferenceTo(child, tag)).map((child) => textOf(child) || null);
  const vehicles = references('VHCL');
  const leaders = vehicles.splice(0, fields.leaders);
  const trailers = vehicles.splice(0, fields.trailers);
  const [good, ...loads] = references('GOOD');
  const extended = fields.extendedVersion === null ? undefined : extendedVehicle(fields, vehicles);
  const canBeLast = fields.canBeLast !== 0 && (fields.rearEnd & CAN_END_CONVOY) !== 0;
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
    constraints: { permissive: fields.permissive, prohibitive: fields.prohibitive },
    length: fields.length,
    good: good ?? NO_GOOD,
    capacity: extended?.classCapacities.reduce((sum, seats) => sum + seats, 0) ?? fields.capacity,
    loadingTicks: fields.loadingTicks,
    leaders: leaders.length > 0 || fields.frontEnd & CAN_END_CONVOY ? leaders : [ANY_VEHICLE],
    trailers: trailers.length > 0 || canBeLast ? trailers : [ANY_VEHICLE],
    smoke: textOf(node.children[3]) || null,
    sound: soundOf(fields, context),
    images: directionImages(childOf(node, 4), 0, context),
    loadedImages: loadedImages(node, loads, context),
    ...(extended && { extended }),
  };
}

function extendedVehicle(fields: FieldsOf<typeof VEHICLE>, upgrades: (string | null)[]): ExtendedVehicle {
  return {
    classCapacities: fields.lists.capacity ?? [],
    comfort: fields.lists.comfort ?? [],
    standingCapacity: fields.standing,
    cateringLevel: fields.catering,
    tractiveEffortKn: fields.tractiveEffort,
    brakeForceKn: unlessUnset(fields.brakeForce),
    minLoadingSeconds: unlessUnset(fields.minLoading),
    maxLoadingSeconds: unlessUnset(fields.maxLoading),
    bidirectional: fields.bidirectional !== 0 || fields.leadsFromRear !== 0,
    canLeadFromRear: fields.leadsFromRear !== 0 || (fields.rearEnd & HAS_CAB) !== 0,
    tilting: fields.tilting !== 0,
    upgrades: upgrades.filter((name) => name !== null),
    upgradePrice: fields.upgradePrice,
    onlyAsUpgrade: fields.onlyAsUpgrade !== 0,
    rangeKm: fields.rangeKm,
    minRunwayMetres: fields.minRunway,
  };
}

/** Pictures are listed by direction, then by Extended's livery (the first is read), then by load. */
function directionImages(node: PakNode | undefined, load: number, context: PakContext): ImageId[] {
  const pick = (part: PakNode | undefined): PakNode | undefined =>
    part?.tag === 'IMG2' ? pick(part.children[0]) : part?.tag === 'IMG1' ? part.children[load] : part;
  const pictures = (node?.children ?? []).map(pick).filter((picture) => picture !== undefined);
  return pictures.map((picture) => imageOf(picture, context));
}

function loadedImages(
  node: PakNode,
  loads: (string | null)[],
  context: PakContext,
): VehicleType['loadedImages'] {
  // The list of loads ends with the vehicle's own good once more.
  const goods = loads.length > 1 ? loads.slice(0, -1) : [null];
  return goods
    .map((good, load) => ({ good, images: directionImages(node.children[5], load, context) }))
    .filter(({ images }) => images.length > 0);
}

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

export function readPedestrian(node: PakNode, context: PakContext): PedestrianType {
  const { chance, stepsPerFrame, offset, introduced, retired } = readFields(node, PEDESTRIAN);
  const pictures = childOf(node, 2);
  const images =
    pictures.tag === 'IMG2'
      ? imageTable(pictures, context)
      : imageList(pictures, context).map((image) => [image]);
  return { type: 'pedestrian', ...namesOf(node), introduced, retired, chance, stepsPerFrame, offset, images };
}
