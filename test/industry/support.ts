// Small worlds whose factories are written as dats, so that each test starts from the keys that an author types.

import { readSave, writeSave } from '../../src/save/save.ts';
import { hashWorld } from '../../src/save/hash.ts';
import { ChainBuilder } from '../../src/sim/industry/chains.ts';
import { areaOfFactory, sowFields } from '../../src/sim/industry/fields.ts';
import { runFactories } from '../../src/sim/industry/production.ts';
import { turnIndustryMonth } from '../../src/sim/industry/life.ts';
import { STOCK_SCALE } from '../../src/sim/world/entities.ts';
import { blankFactoryMonth, startMonth } from '../../src/sim/world/history.ts';
import { expect } from 'vitest';
import { dottedSheet, load } from '../pak/build.ts';
import { at, Sandbox } from '../support/sandbox.ts';
import { toyCatalog, toyObjects } from '../support/toy-catalog.ts';

/** By name, each factory's keys with spaces between them. */
export type Dats = Record<string, string>;

export const ROUNDS_PER_MONTH = 256;
export const TEMPERATE = 4;
const DEFAULTS =
  'intro_year=1800 productivity=256 range=0 dims=2,2 mapcolor=1 backimage[0][0][0][0][0]=sheet.0.0';
const GOODS = ['Passagiere', 'Post', 'None', 'coal', 'steel', 'ore'];

export const makes = (good: string, capacity = 1000) => `outputgood[0]=${good} outputcapacity[0]=${capacity}`;
export const needs = (good: string, capacity = 1000) => `inputgood[0]=${good} inputcapacity[0]=${capacity}`;

async function readFactories(dats: Dats, rules: string) {
  const factories = Object.entries(dats).map(([name, keys]) => {
    const pairs = `${DEFAULTS} ${keys}`.split(/\s+/).map((pair) => pair.split('='));
    const lines = [...new Map(pairs.filter(([key]) => key) as [string, string][])].map((pair) =>
      pair.join('='),
    );
    return ['obj=factory', `name=${name}`, ...lines].join('\n');
  });
  const fields = ['wheat', 'barn'].map((name) => `obj=field\nname=${name}\nimage[0]=sheet.0.0`);
  const goods = GOODS.map(
    (name) => `obj=good\nname=${name}\n${rules === 'extended' ? 'value[0]=1\nto_distance[0]=0' : ''}`,
  );
  const { catalog } = await load({
    'all.dat': [...goods, ...fields, ...factories].join('\n---\n'),
    'sheet.png': dottedSheet(64, 1, 1),
    'config/simuconf.tab': rules === 'extended' ? 'meters_per_tile = 1000' : '',
  });
  expect([catalog.rules, catalog.objects.factory.length]).toEqual([rules, factories.length]);
  return [...catalog.objects.factory, ...catalog.objects.field];
}

/** The toy pakset with these factories in place of its own, and with power lines and all that towns need to grow. */
export async function industrialCatalog(dats: Dats, rules = 'standard', simuconf = {}) {
  const toys = toyObjects().filter(({ type }) => type !== 'factory');
  const like = (model: string, changes: object) => ({
    ...toys.find(({ name }) => name === model),
    ...changes,
  });
  const added = [
    like('road', { name: 'Powerline', mode: 'power', price: 800, upkeep: 10 }),
    like('road bridge', { name: 'power bridge', mode: 'power' }),
    like('road bridge', { type: 'tunnel', name: 'power tunnel', mode: 'power', way: null }),
    like('house', { name: 'store', role: 'shop', level: 2 }),
    like('house', { name: 'workshop', role: 'works', level: 2 }),
    like('coal', { name: 'ore', category: 2 }),
    like('lorry', { name: 'steel lorry', good: 'steel', capacity: 40 }),
    like('lorry', { name: 'tipper', capacity: 40 }),
  ];
  const anywhere = { chance: 100, climates: 0xfe, regions: 0, minPopulation: 0, clusters: 0 };
  const objects = [...toys, ...added].map((each) =>
    each.type === 'building' ? { ...anywhere, ...each } : each,
  );
  const base = toyCatalog({}, [...objects, ...(await readFactories(dats, rules))] as typeof toys);
  return {
    ...base,
    rules,
    objects: { citycar: [], pedestrian: [], ...base.objects },
    settings: { ...base.settings, meters_per_tile: '1000', ...simuconf },
    cityRules: { houses: [], roads: [], settings: {} },
    townNames: {},
    streetNames: {},
    tables: {},
  };
}

export class Works extends Sandbox {
  constructor(options) {
    super(options);
    this.world.map.climate.fill(TEMPERATE);
  }

  static async with(dats: Dats, { rules = 'standard', simuconf = {}, ...options } = {}) {
    return new Works({ catalog: await industrialCatalog(dats, rules, simuconf), ...options });
  }

  /** With its first fields. */
  farm(type: string, point: number[]) {
    const { world } = this;
    const factory = this.factory(type, point);
    sowFields(world, factory, world.content.get('factory', type), {
      ...areaOfFactory(world, factory),
      yard: null,
    });
    return factory;
  }

  /** Runs the factories alone, with their inputs topped up and their outputs taken away. Returns the units of work. */
  flatOut(factory, rounds = ROUNDS_PER_MONTH, eachRound = () => {}) {
    const before = factory.months[0].produced;
    for (let round = 0; round < rounds; round++) {
      for (const input of factory.inputs) input.stock = 100 * STOCK_SCALE;
      for (const output of factory.outputs) output.stock = 0;
      eachRound();
      this.rounds(1);
    }
    return (factory.months[0].produced - before) / STOCK_SCALE;
  }

  /** Nothing but factories and power: no traffic, no towns, and no turn of the month. */
  rounds(count: number) {
    const { world } = this;
    for (let round = 0; round < count; round++) {
      world.tick += 1024;
      for (const town of world.towns) town.nextTripTick = world.tick + 1;
      runFactories(world);
    }
  }

  /** Nothing but industry's turn of the month. */
  months(count: number) {
    const { world } = this;
    for (let month = 0; month < count; month++) {
      world.month++;
      for (const factory of world.factories) startMonth(factory.months, blankFactoryMonth());
      turnIndustryMonth(world);
    }
  }

  chain(consumer: string, near?: number[]) {
    const { world } = this;
    return new ChainBuilder(world).buildChain(world.content.get('factory', consumer), near && at(near));
  }

  all(type: string) {
    return [...this.world.factories].filter((factory) => factory.type === type);
  }

  substation(point: number[], client?) {
    return this.do({ kind: 'buildSubstation', at: at(point), client });
  }

  wire(...points: number[][]) {
    for (let index = 1; index < points.length; index++) {
      this.do({ kind: 'buildWay', way: 'Powerline', from: at(points[index - 1]), to: at(points[index]) });
    }
  }

  /** The same game after saving and loading. */
  reloaded() {
    const { catalog } = this.world.content;
    const copy = new Works({ catalog });
    copy.world = readSave('test.waybill', writeSave(this.world), catalog);
    expect(hashWorld(copy.world)).toBe(hashWorld(this.world));
    return copy;
  }
}
