// Compiles buildings and factories.

import { BUILDING, DERIVED, NEEDS_GROUND } from '../compiled/buildings.ts';
import { FACTORY, FIELD_CLASS, FIELD_GROUP, OUTPUT } from '../compiled/factories.ts';
import { VERSIONED } from '../compiled/layout.ts';
import type { PakNode } from '../compiled/nodes.ts';
import { LOCATIONS, UNDERGROUND, UNSET, isPowerStationName } from '../format.ts';
import {
  type BuildingRole,
  type BuildingTileImages,
  type BuildingType,
  type FactoryFields,
  type FactoryType,
} from '../types/index.ts';
import { node, referenceNode, words, writeFields } from './nodes.ts';
import { isWide, nameNodes, waytypeOf, type Parts } from './parts.ts';

const KINDS: Record<BuildingRole, number> = {
  townAttraction: 1,
  countryAttraction: 2,
  monument: 3,
  factory: 4,
  townHall: 5,
  other: 6,
  headquarters: 7,
  dock: 11,
  depot: 33,
  stop: 34,
  extension: 35,
  flatDock: 36,
  home: 37,
  shop: 38,
  works: 39,
};
const NO_INFO = 1;
const NO_CONSTRUCTION = 2;
const TILE_VERSION = 2;
const SOUND_INTERVAL_MS = 10_000;

export function writeBuilding(building: BuildingType, parts: Parts): PakNode {
  const { role, mode, price, upkeep } = building;
  const flag = (key: string, bit: number): number => (parts.stated(key) > 0 ? bit : 0);
  const body = writeFields(BUILDING, isWide(price, upkeep) ? 11 : 10, {
    ...building,
    kind: KINDS[role],
    level: building.extended ? Math.max(0, building.level - 1) : building.level,
    extra: building.minPopulation || building.headquartersLevel || building.clusters || waytypeOf(mode),
    flags:
      flag('noinfo', NO_INFO) |
      flag('noconstruction', NO_CONSTRUCTION) |
      (building.needsGround ? NEEDS_GROUND : 0),
    price: price ?? DERIVED,
    upkeep: upkeep ?? DERIVED,
    underground: UNDERGROUND.indexOf(building.underground),
  });
  const preserved = parts.stated('preservation_year', 2999) * 12 + parts.stated('preservation_month', 1) - 1;
  return node(
    'BUIL',
    [...body, ...words(preserved)],
    [
      ...nameNodes(building),
      ...building.tiles.map((seasons, index) => writeTile(seasons, index, parts)),
      ...parts.toolIfAny(building),
    ],
  );
}

function writeTile(seasons: BuildingTileImages[], index: number, parts: Parts): PakNode {
  const tables = seasons.flatMap(({ back, front }) => [back, front.length > 0 ? [front] : []]);
  const frames = Math.max(0, ...tables.flat().map((images) => images.length));
  const body = [...words(VERSIONED | TILE_VERSION, frames, index), seasons.length];
  return node(
    'TILE',
    body,
    tables.map((table) => parts.table(table)),
  );
}

export function writeFactory(factory: FactoryType, parts: Parts): PakNode {
  const { inputs, outputs, fields, smoke, demand, boost, expansion } = factory;
  if (factory.makesElectricity !== isPowerStationName(factory.name)) {
    parts.lose(
      'electricity_producer (a power station is known by a name that ends in "kraftwerk" or "Power Plant")',
    );
  }
  const places = (smoke?.places ?? []).flatMap((place, layout) =>
    Object.entries(place).map(([part, value]): [string, number] => [`${part}${layout}`, value]),
  );
  const body = writeFields(FACTORY, 5, {
    ...factory,
    ...parts.sound(factory.sound),
    ...Object.fromEntries(places),
    location: Math.max(
      0,
      LOCATIONS.indexOf(factory.location.replace(/City$/, '') as FactoryType['location']),
    ),
    expandProbability: expansion.probability,
    expandMinimum: expansion.minimum,
    expandRange: expansion.range,
    expandTimes: expansion.times,
    electricityBoost: boost.electricity,
    passengerBoost: boost.passengers,
    mailBoost: boost.mail,
    electricityDemand: demand.electricity ?? UNSET,
    passengerDemand: demand.passengers ?? UNSET,
    mailDemand: demand.mail ?? UNSET,
    smokePlaces: smoke?.places.length,
    smokeUplift: smoke?.uplift,
    smokeLifetime: smoke?.lifetimeMs,
    skipped: [
      fields ? 1 : 0,
      inputs.length,
      outputs.length,
      parts.stated('sound_interval', SOUND_INTERVAL_MS),
    ],
  });
  const goodNode = (name: string): PakNode[] => [referenceNode('GOOD', name, true)];
  return node('FACT', body, [
    writeBuilding(factory.building, parts),
    smoke
      ? node('FSMO', words(0, 0, 0, 0, 0), [referenceNode('SMOK', smoke.smoke, true)])
      : referenceNode('SMOK', null),
    ...inputs.map((input) =>
      node('FSUP', words(input.capacity, input.suppliers, input.factor, 0), goodNode(input.good)),
    ),
    ...outputs.map((output) => node('FPRO', writeFields(OUTPUT, 1, output), goodNode(output.good))),
    ...(fields ? [writeFieldGroup(fields)] : []),
  ]);
}

function writeFieldGroup(fields: FactoryFields): PakNode {
  const classes = fields.classes.map((own) =>
    node('FFCL', writeFields(FIELD_CLASS, 1, own), [referenceNode('FIEL', own.field, true)]),
  );
  return node('FFIE', [...writeFields(FIELD_GROUP, 3, fields), ...words(classes.length)], classes);
}
