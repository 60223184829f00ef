// Every section of a save, in the order in which they are read.

import * as v from 'valibot';
import type { RandomState } from '../base/random.ts';
import type { Company, Industry, Packet } from '../sim/world/entities.ts';
import { COMPANY_SLOTS } from '../sim/world/ids.ts';
import type { Pool } from '../sim/world/pool.ts';
import { readSettings } from '../sim/world/settings.ts';
import type { World } from '../sim/world/world.ts';
import { histories } from './history-section.ts';
import { grounds, objects, squares, ways } from './map-sections.ts';
import { people } from './people-section.ts';
import * as schemas from './schemas.ts';
import type { NameResolver, Section } from './section.ts';

const { between, count, integer } = schemas;

const clock: Section<{ tick: number; month: number; random: RandomState }> = {
  name: 'clock',
  migrations: [],
  schema: v.object({
    tick: count,
    month: between(0, 12 * 1_000_000),
    random: v.strictTuple([integer, integer, integer, integer]),
  }),
  write: ({ tick, month, random }) => ({ data: { tick, month, random: random.state }, columns: {} }),
  read(world, { data }) {
    world.tick = data.tick;
    world.month = data.month;
    world.random.state = data.random;
  },
};

/** A setting that the save lacks comes from the pakset, or else has its default. */
const settings: Section<Record<string, number>> = {
  name: 'settings',
  migrations: [],
  schema: v.record(v.string(), integer),
  write: (world) => ({ data: world.settings, columns: {} }),
  read(world, { data }) {
    Object.assign(world.settings, readSettings(data, world.content.catalog.settings));
  },
};

const companies: Section<(Company | null)[]> = {
  name: 'companies',
  migrations: [],
  schema: v.pipe(v.array(v.nullable(schemas.company)), v.maxLength(COMPANY_SLOTS)),
  write: (world) => ({ data: world.companies, columns: {} }),
  read(world, { data }) {
    world.companies = data;
  },
};

const industry: Section<Industry> = {
  name: 'industry',
  migrations: [],
  schema: schemas.industry,
  write: (world) => ({ data: world.industry, columns: {} }),
  read(world, { data }) {
    world.industry = data;
  },
};

function poolSection<Entity extends { id: number }>(
  name: string,
  poolOf: (world: World) => Pool<Entity>,
  schema: v.GenericSchema<Entity>,
  resolveNames?: (entity: Entity, resolve: NameResolver) => void,
): Section<{ nextId: number; entities: Entity[] }> {
  return {
    name,
    migrations: [],
    schema: v.object({ nextId: count, entities: v.array(schema) }),
    write: (world) => ({ data: { nextId: poolOf(world).nextId, entities: [...poolOf(world)] }, columns: {} }),
    read(world, { data }, resolve) {
      for (const entity of data.entities) resolveNames?.(entity, resolve);
      poolOf(world).restore(data.entities, data.nextId);
    },
  };
}

function resolveGoods(packets: Packet[], resolve: NameResolver): void {
  for (const packet of packets) packet.good = resolve('good', packet.good);
}

export const SECTIONS: readonly Section[] = [
  clock,
  settings,
  companies,
  squares,
  grounds,
  ways,
  objects,
  poolSection('towns', (world) => world.towns, schemas.town),
  poolSection(
    'buildings',
    (world) => world.buildings,
    schemas.building,
    (building, resolve) => {
      building.type = resolve(building.factory === null ? 'building' : 'factory', building.type);
    },
  ),
  poolSection(
    'factories',
    (world) => world.factories,
    schemas.factory,
    (factory, resolve) => {
      factory.type = resolve('factory', factory.type);
    },
  ),
  industry,
  poolSection(
    'stops',
    (world) => world.stops,
    schemas.stop,
    (stop, resolve) => resolveGoods(stop.waiting, resolve),
  ),
  poolSection('lines', (world) => world.lines, schemas.line),
  poolSection(
    'convoys',
    (world) => world.convoys,
    schemas.convoy,
    (convoy, resolve) => {
      for (const vehicle of [...convoy.vehicles, ...(convoy.replacement ?? [])]) {
        vehicle.type = resolve('vehicle', vehicle.type);
        resolveGoods(vehicle.loads, resolve);
      }
    },
  ),
  poolSection('labels', (world) => world.labels, schemas.label),
  people,
  histories,
];
