// Compiled factories with their goods, fields and smoke.

import { ByteReader } from '../../base/bytes.ts';
import {
  DEFAULT_SMOKE,
  LOCATIONS,
  SINGLE_SMOKE_RISE,
  UNSET,
  isPowerStationName,
  unlessUnset,
} from '../format.ts';
import type {
  FactoryFields,
  FactoryInput,
  FactoryOutput,
  FactorySmoke,
  FactoryType,
  FieldClass,
} from '../types/index.ts';
import { readBuilding } from './buildings.ts';
import { layout, readFields, type History } from './layout.ts';
import { childOf, isReferenceTo, textOf, type PakNode } from './nodes.ts';
import { soundOf, type PakContext } from './parts.ts';

const SMOKE_PLACES = [0, 1, 2, 3] as const;
const PLACE_PARTS = ['tileX', 'tileY', 'offsetX', 'offsetY'] as const;
type PlaceField = `${(typeof PLACE_PARTS)[number]}${(typeof SMOKE_PLACES)[number]}`;
const PLACE_FIELDS = SMOKE_PLACES.flatMap((place) =>
  PLACE_PARTS.map((part): [PlaceField, History] => [`${part}${place}`, { 5: 'i16' }]),
);
const BY_NAME = 0xff;

export const FACTORY = layout({
  versions: [0, 6],
  fields: [
    ['location', { 0: 'u32', 1: 'u16' }],
    ['productivity', { 0: 'u16' }],
    ['range', { 0: 'u16' }],
    ['chance', { 0: 'u16' }],
    ['mapColour', { 0: 'u16', 2: 'u8' }],
    ['_', { 2: 'u8' }],
    ['_', { 0: 'u16' }],
    ['_', { 0: 'u16' }],
    ['passengerLevel', { 1: 'u16' }],
    ['expandProbability', { 3: 'u16' }],
    ['expandMinimum', { 3: 'u16' }],
    ['expandRange', { 3: 'u16' }],
    ['expandTimes', { 3: 'u16' }],
    ['electricityBoost', { 3: 'u16' }],
    ['passengerBoost', { 3: 'u16' }],
    ['mailBoost', { 3: 'u16' }],
    ['electricityDemand', { 3: 'u16' }],
    ['passengerDemand', { 3: 'u16' }],
    ['mailDemand', { 3: 'u16' }],
    ['makesElectricity', { 6: 'u8' }],
    ['_', { 4: 'u32' }],
    ['sound', { 4: 'i8' }],
    ['smokePlaces', { 5: 'u8' }],
    ...PLACE_FIELDS,
    ['smokeUplift', { 5: 'u16' }],
    ['smokeLifetime', { 5: 'u16' }],
    ['_', { 4: 'soundName' }],
  ],
  defaults: {
    passengerLevel: 12,
    electricityBoost: 256,
    electricityDemand: UNSET,
    passengerDemand: UNSET,
    mailDemand: UNSET,
    makesElectricity: BY_NAME,
    sound: -1,
    supplierDistance: UNSET,
  },
  extended: {
    bases: [4],
    versions: [2, 4],
    fields: [
      ['location', { 0: 'u16' }],
      ['productivity', { 0: 'u16' }],
      ['range', { 0: 'u16' }],
      ['chance', { 0: 'u16' }],
      ['mapColour', { 0: 'u8' }],
      ['_', { 0: 'u8' }],
      ['_', { 0: 'u16' }],
      ['_', { 0: 'u16' }],
      ['electricityPercent', { 0: 'u16' }],
      ['_', { 0: 'u8' }],
      ['expandProbability', { 0: 'u16' }],
      ['expandMinimum', { 0: 'u16' }],
      ['expandRange', { 0: 'u16' }],
      ['expandTimes', { 0: 'u16' }],
      ['electricityBoost', { 0: 'u16' }],
      ['passengerBoost', { 0: 'u16' }],
      ['mailBoost', { 0: 'u16' }],
      ['electricityDemand', { 0: 'u16' }],
      ['consumerDistance', { 0: 'u16' }],
      ['_', { 0: 'u32' }],
      ['sound', { 0: 'i8', 3: 'i16' }],
      ['fieldOutputDivider', { 0: 'u8' }],
      ['supplierDistance', { 4: 'u16' }],
      ['_', { 0: 'soundName' }],
    ],
  },
});

export function readFactory(node: PakNode, context: PakContext): FactoryType {
  const fields = readFields(node, FACTORY);
  const building = readBuilding(childOf(node, 0, 'BUIL'), context);
  const parts = (tag: string): PakNode[] => node.children.filter((child) => child.tag === tag);
  const smoke: Omit<FactorySmoke, 'smoke'> = {
    places: SMOKE_PLACES.slice(0, fields.smokePlaces).map((place) => ({
      tileX: fields[`tileX${place}`],
      tileY: fields[`tileY${place}`],
      offsetX: fields[`offsetX${place}`],
      offsetY: fields[`offsetY${place}`],
    })),
    uplift: fields.smokeUplift,
    lifetimeMs: fields.smokeLifetime,
  };
  return {
    type: 'factory',
    name: building.name,
    copyright: building.copyright,
    building,
    location: LOCATIONS[fields.location] ?? 'land',
    productivity: fields.productivity,
    range: fields.range,
    chance: fields.chance,
    mapColour: fields.mapColour & 0xff,
    passengerLevel: building.extended ? building.level : fields.passengerLevel,
    makesElectricity:
      fields.makesElectricity === BY_NAME ? isPowerStationName(building.name) : fields.makesElectricity !== 0,
    demand: {
      electricity: unlessUnset(fields.electricityDemand),
      passengers: building.extended ? building.extended.jobs : unlessUnset(fields.passengerDemand),
      mail: building.extended ? building.extended.mail : unlessUnset(fields.mailDemand),
    },
    boost: {
      electricity: fields.electricityBoost,
      passengers: fields.passengerBoost,
      mail: fields.mailBoost,
    },
    expansion: {
      probability: fields.expandProbability,
      minimum: fields.expandMinimum,
      range: fields.expandRange,
      times: fields.expandTimes,
    },
    inputs: parts('FSUP').map(readInput),
    outputs: parts('FPRO').map(readOutput),
    fields: parts('FFIE').map(readFieldGroup)[0] ?? null,
    smoke: parts('FSMO').map((part) => readSmoke(part, smoke))[0] ?? null,
    sound: soundOf(fields, context),
    ...(fields.extendedVersion !== null && {
      extended: {
        electricityPercent: fields.electricityPercent,
        maxConsumerDistanceKm: unlessUnset(fields.consumerDistance),
        maxSupplierDistanceKm: unlessUnset(fields.supplierDistance),
        upgrades: node.children
          .filter((child) => isReferenceTo(child, 'FACT'))
          .map(textOf)
          .filter(Boolean),
        fieldOutputDivider: Math.max(1, fields.fieldOutputDivider),
      },
    }),
  };
}

function targetOf(node: PakNode): string {
  return textOf(childOf(node, 0, 'XREF'));
}

/** Inputs never got a version word. */
function readInput(node: PakNode): FactoryInput {
  const reader = new ByteReader(node.body);
  return { good: targetOf(node), capacity: reader.u16(), suppliers: reader.u16(), factor: reader.u16() };
}

export const OUTPUT = layout({
  versions: [0, 1],
  fields: [
    ['capacity', { 0: 'u16' }],
    ['factor', { 1: 'u16' }],
  ],
  defaults: { factor: 256 },
});

function readOutput(node: PakNode): FactoryOutput {
  const { capacity, factor } = readFields(node, OUTPUT);
  return { good: targetOf(node), capacity, factor };
}

export const FIELD_GROUP = layout({
  versions: [1, 3],
  fields: [
    ['hasSnow', { 1: 'u8', 2: null }],
    ['probability', { 1: 'u16' }],
    ['production', { 1: 'u16', 2: null }],
    ['max', { 1: 'u16' }],
    ['min', { 1: 'u16' }],
    ['start', { 3: 'u16' }],
  ],
});

function readFieldGroup(node: PakNode): FactoryFields {
  const { version, hasSnow, probability, production, max, min, start } = readFields(node, FIELD_GROUP);
  const classes =
    version === 1
      ? [{ field: targetOf(node), production, storage: 0, weight: 1000, hasSnow: hasSnow !== 0 }]
      : node.children.map(readFieldClass);
  return { probability, min, max, start, classes };
}

export const FIELD_CLASS = layout({
  versions: [1, 1],
  fields: [
    ['hasSnow', { 1: 'u8' }],
    ['production', { 1: 'u16' }],
    ['storage', { 1: 'u16' }],
    ['weight', { 1: 'u16' }],
  ],
});

function readFieldClass(node: PakNode): FieldClass {
  const { hasSnow, production, storage, weight } = readFields(node, FIELD_CLASS);
  return { field: targetOf(node), production, storage, weight, hasSnow: hasSnow !== 0 };
}

/** The smoke node's own place counts only where the factory gives none per layout. */
function readSmoke(node: PakNode, perLayout: Omit<FactorySmoke, 'smoke'>): FactorySmoke {
  if (perLayout.places.length > 0) return { smoke: targetOf(node), ...perLayout };
  const reader = new ByteReader(node.body);
  const [tileX, tileY, offsetX, offsetY] = PLACE_PARTS.map(() => reader.i16());
  const places = [{ tileX, tileY, offsetX, offsetY: offsetY - SINGLE_SMOKE_RISE }];
  return { smoke: targetOf(node), places, ...DEFAULT_SMOKE };
}
