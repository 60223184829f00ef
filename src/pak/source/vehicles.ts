// Goods, vehicles, private cars and pedestrians from dats.

import { ENGINES } from '../format.ts';
import {
  ANY_VEHICLE,
  NO_GOOD,
  type CityCarType,
  type ExtendedVehicle,
  type FareStage,
  type GoodType,
  type Mode,
  type PedestrianType,
  type VehicleType,
} from '../types/index.ts';
import { DIRECTION_KEYS, range, type DatObject } from './dat-object.ts';

const MAX_FARE_STAGES = 32;

export function readGood(dat: DatObject): GoodType {
  const stages = dat.extended ? fareStages(dat) : [];
  const classes = dat.extended ? Math.max(1, dat.u8('number_of_classes', 1)) : 1;
  return {
    type: 'good',
    ...dat.names(),
    unit: dat.text('metric'),
    value: dat.decimal('value') || (stages[0]?.value ?? 0),
    stages,
    category: dat.u8('catg'),
    speedBonus: dat.u16('speed_bonus'),
    weightKg: dat.u16('weight_per_unit', 100),
    mapColour: dat.u8('mapcolor', 255),
    classRevenuePercent: range(classes).map((index) =>
      dat.extended ? dat.u16(`class_revenue_percent[${index}]`, 100) : 100,
    ),
  };
}

/** A stage without a length is as long as the one before. */
function fareStages(dat: DatObject): FareStage[] {
  let lengthKm = 0;
  return dat
    .numbers('value')
    .slice(0, MAX_FARE_STAGES)
    .map((value, stage) => ({ value, lengthKm: (lengthKm = dat.u16(`to_distance[${stage}]`, lengthKm)) }));
}

const EXTENDED_LOADING_TICKS: Partial<Record<Mode, number>> = {
  road: 2000,
  tram: 2000,
  water: 20000,
  air: 30000,
};

export function readVehicle(dat: DatObject): VehicleType {
  const waytype = dat.mode();
  const mode = waytype === 'overhead' ? 'rail' : waytype;
  const weightKg = dat.decimal('weight', 0, 1000);
  const axles = Math.max(1, dat.u8('axles', mode === 'water' || mode === 'maglev' ? 1 : 2));
  const extended = dat.extended ? extendedVehicle(dat) : undefined;
  const engineWord = waytype === 'overhead' ? 'electric' : dat.word('engine_type');
  return {
    type: 'vehicle',
    ...dat.names(),
    ...dat.dates(),
    mode,
    engine:
      ENGINES.find(({ word }) => word === engineWord)?.engine ??
      (engineWord === 'unknown' ? 'unknown' : 'diesel'),
    price: dat.decimal('cost'),
    runningCost: dat.decimal('runningcost'),
    upkeep: dat.decimal('fixed_cost', dat.decimal(dat.extended ? 'fixed_maintenance' : 'maintenance')),
    speedKmh: dat.u16('speed'),
    powerKw: dat.u32('power'),
    gear: Math.floor((dat.u16('gear', 100) * 64) / 100),
    weightKg,
    axleLoadTonnes: dat.u16('axle_load', dat.extended ? weightKg / axles / 1000 : 0),
    constraints: dat.constraints(),
    length: dat.u8('length', 8),
    good: dat.text('freight') || NO_GOOD,
    capacity: extended?.classCapacities.reduce((sum, seats) => sum + seats) ?? dat.u16('payload'),
    loadingTicks: dat.u32('loading_time', dat.extended ? (EXTENDED_LOADING_TICKS[mode] ?? 4000) : 1000),
    leaders: couplings(dat, 'prev'),
    trailers: couplings(dat, 'next'),
    smoke: dat.text('smoke') || null,
    sound: dat.sound(),
    ...vehicleImages(dat),
    ...(extended && { extended }),
  };
}

function couplings(dat: DatObject, side: string): (string | null)[] {
  return dat.texts(`constraint[${side}]`).map((name) => {
    if (name.toLowerCase() === ANY_VEHICLE) return ANY_VEHICLE;
    return name.toLowerCase() === 'none' ? null : name;
  });
}

/** Of Extended's liveries, the first is read. */
function vehicleImages(dat: DatObject): Pick<VehicleType, 'images' | 'loadedImages'> {
  const livery = dat.has('emptyimage[s][0]') && (dat.extended || !dat.has('emptyimage[s]')) ? '[0]' : '';
  const drawn = dat.listKeys((index) => `emptyimage[${DIRECTION_KEYS[index]}]${livery}`).length;
  const directions = DIRECTION_KEYS.slice(0, drawn > 4 ? 8 : 4);
  const imagesOf = (stem: string): number[] =>
    directions.map((direction) => dat.requiredImage(`${stem}[${direction}]${livery}`));
  const loads = dat
    .listKeys((load) => `freightimage[${load}][s]${livery}`)
    .map((_, load) => ({
      good: dat.text(`freightimagetype[${load}]`) || null,
      images: imagesOf(`freightimage[${load}]`),
    }));
  const hasOneLoad = loads.length === 0 && dat.has(`freightimage[s]${livery}`);
  return {
    images: imagesOf('emptyimage'),
    loadedImages: hasOneLoad ? [{ good: null, images: imagesOf('freightimage') }] : loads,
  };
}

function extendedVehicle(dat: DatObject): ExtendedVehicle {
  const classCapacities = dat.has('payload[0]') ? dat.numbers('payload') : [dat.u16('payload')];
  let comfort = dat.u8('comfort', 100);
  return {
    classCapacities,
    comfort: classCapacities.map((_, index) => (comfort = dat.u8(`comfort[${index}]`, comfort))),
    standingCapacity: dat.u16('overcrowded_capacity'),
    cateringLevel: dat.u8('catering_level'),
    tractiveEffortKn: dat.u16('tractive_effort'),
    brakeForceKn: dat.optional('brake_force'),
    minLoadingSeconds: dat.optional('min_loading_time'),
    maxLoadingSeconds: dat.optional('max_loading_time'),
    bidirectional: dat.flag('bidirectional') || dat.flag('can_lead_from_rear'),
    canLeadFromRear: dat.flag('can_lead_from_rear') || dat.flag('has_rear_cab'),
    tilting: dat.flag('is_tilting'),
    upgrades: dat.texts('upgrade').filter((name) => name.toLowerCase() !== 'none'),
    upgradePrice: dat.decimal('upgrade_cost', dat.decimal('upgrade_price', dat.decimal('cost'))),
    onlyAsUpgrade: dat.flag('available_only_as_upgrade'),
    rangeKm: dat.u16('range'),
    minRunwayMetres: dat.u16('minimum_runway_length'),
  };
}

export function readCityCar(dat: DatObject): CityCarType {
  return {
    type: 'citycar',
    ...dat.names(),
    ...dat.dates(),
    chance: dat.u16('distributionweight', 1),
    speedKmh: Math.max(1, dat.u16('speed', 80)),
    images: DIRECTION_KEYS.map((direction) => dat.image(`image[${direction}]`)),
  };
}

export function readPedestrian(dat: DatObject): PedestrianType {
  const isAnimated = DIRECTION_KEYS.some((direction) => dat.has(`image[${direction}][0]`));
  return {
    type: 'pedestrian',
    ...dat.names(),
    ...dat.dates(1),
    chance: dat.u16('distributionweight', 1),
    stepsPerFrame: isAnimated ? Math.max(1, dat.u16('steps_per_frame', 1)) : 0,
    offset: dat.u16('offset', 20),
    images: DIRECTION_KEYS.map((direction) =>
      isAnimated
        ? dat.imageList((frame) => `image[${direction}][${frame}]`)
        : [dat.image(`image[${direction}]`)],
    ),
  };
}
