// Factories from dats, with their goods, fields and smoke.

import { DEFAULT_SMOKE, LOCATIONS, SINGLE_SMOKE_RISE, isPowerStationName } from '../format.ts';
import type { ExtendedFactory, FactoryFields, FactorySmoke, FactoryType } from '../types/index.ts';
import { readBuilding } from './buildings.ts';
import type { DatObject } from './dat-object.ts';

const CERTAIN = 10_000;
const MAX_SMOKE_PLACES = 4;

export function readFactory(dat: DatObject): FactoryType {
  const building = readBuilding(dat, 'factory');
  const location = dat.word('location').replace('_', '');
  const factor = (key: string): number => Math.trunc((dat.integer(key, 100) * 256) / 100) & 0xffff;
  const boost = (key: string, perMille = 0): number =>
    Math.trunc((dat.integer(key, perMille) * 256 + 500) / 1000) & 0xffff;
  const saysElectricity = dat.mentions('electricity_producer');
  return {
    type: 'factory',
    ...dat.names(),
    building,
    location: LOCATIONS.find((candidate) => candidate.toLowerCase() === location) ?? 'land',
    productivity: dat.u16('productivity', 10),
    range: dat.u16('range', 10),
    chance: dat.u16('distributionweight', 1),
    mapColour: dat.u8('mapcolor', 255),
    passengerLevel: dat.extended ? building.level : dat.u16('pax_level', 12),
    makesElectricity: saysElectricity ? dat.flag('electricity_producer') : isPowerStationName(building.name),
    demand: {
      electricity: dat.optional('electricity_demand', dat.optional('electricity_amount')),
      passengers: building.extended ? building.extended.jobs : dat.optional('passenger_demand'),
      mail: building.extended ? building.extended.mail : dat.optional('mail_demand'),
    },
    boost: {
      electricity: boost('electricity_boost', 1000),
      passengers: boost('passenger_boost'),
      mail: boost('mail_boost'),
    },
    expansion: {
      probability: Math.min(CERTAIN, dat.u16('expand_probability')),
      minimum: dat.u16('expand_minimum'),
      range: dat.u16('expand_range'),
      times: dat.u16('expand_times'),
    },
    inputs: dat.texts('inputgood').map((good, index) => ({
      good,
      capacity: dat.u16(`inputcapacity[${index}]`),
      suppliers: dat.u16(`inputsupplier[${index}]`),
      factor: factor(`inputfactor[${index}]`),
    })),
    outputs: dat.texts('outputgood').map((good, index) => ({
      good,
      capacity: dat.u16(`outputcapacity[${index}]`),
      factor: factor(`outputfactor[${index}]`),
    })),
    fields: readFields(dat),
    smoke: readSmoke(dat),
    sound: dat.sound(),
    ...(dat.extended && { extended: extendedFactory(dat) }),
  };
}

/** Two keys are also accepted as Extended's documentation spells them. */
function extendedFactory(dat: DatObject): ExtendedFactory {
  return {
    electricityPercent: dat.u16('electricity_percent', dat.u16('electricity_proportion', 17)),
    maxConsumerDistanceKm: dat.optional('max_distance_to_consumer'),
    maxSupplierDistanceKm: dat.optional(
      'max_distance_to_supplier',
      dat.optional('max_distance_to_suppplier'),
    ),
    upgrades: dat.texts('upgrade').filter((name) => name.toLowerCase() !== 'none'),
    fieldOutputDivider: Math.max(1, dat.u8('field_output_divider', 1)),
  };
}

function readFields(dat: DatObject): FactoryFields | null {
  const suffixes = dat.has('fields') ? [''] : dat.texts('fields').map((_, index) => `[${index}]`);
  if (suffixes.length === 0) return null;
  return {
    probability: Math.min(CERTAIN, dat.u16('probability_to_spawn', 10)),
    min: dat.u16('min_fields', 5),
    max: dat.u16('max_fields', 25),
    start: dat.u16('start_fields', 5),
    classes: suffixes.map((suffix) => ({
      field: dat.text(`fields${suffix}`),
      production: dat.u16(`production_per_field${suffix}`, 16),
      storage: dat.u16(`storage_capacity${suffix}`),
      weight: dat.u16(`spawn_weight${suffix}`, 1000),
      hasSnow: dat.u8(`has_snow${suffix}`, 1) !== 0,
    })),
  };
}

function readSmoke(dat: DatObject): FactorySmoke | null {
  const smoke = dat.text('smoke');
  if (smoke === '') return null;
  const place = (suffix: string, rise: number): FactorySmoke['places'][number] => {
    const [tileX, tileY] = dat.point(`smoketile${suffix}`);
    const [offsetX, offsetY] = dat.point(`smokeoffset${suffix}`);
    return { tileX, tileY, offsetX, offsetY: offsetY - rise };
  };
  const places = dat
    .texts('smoketile')
    .slice(0, MAX_SMOKE_PLACES)
    .map((_, layout) => place(`[${layout}]`, 0));
  if (places.length === 0) return { smoke, places: [place('', SINGLE_SMOKE_RISE)], ...DEFAULT_SMOKE };
  return {
    smoke,
    places,
    uplift: dat.u16('smokeuplift', DEFAULT_SMOKE.uplift),
    lifetimeMs: dat.u16('smokelifetime', DEFAULT_SMOKE.lifetimeMs),
  };
}
