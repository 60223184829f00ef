// Power lines, substations, shortages, revenue and towns.

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { rampTowards } from '../../src/base/slope.ts';
import { monthlyUpkeep } from '../../src/sim/build/upkeep.ts';
import { balancePower } from '../../src/sim/power/balance.ts';
import { ratingKw } from '../../src/sim/power/demand.ts';
import { typeOfFactory } from '../../src/sim/industry/output.ts';
import { isWithinLimits, townAt } from '../../src/sim/towns/limits.ts';
import { addTown, addTownBuilding } from '../../src/sim/towns/town.ts';
import { STOCK_SCALE } from '../../src/sim/world/entities.ts';
import { PLAYER } from '../../src/sim/world/ids.ts';
import { WATER } from '../../src/sim/world/map.ts';
import { hashWorld } from '../../src/save/hash.ts';
import { at, MONTH } from '../support/sandbox.ts';
import { industrialCatalog, makes, needs, Works } from './support.ts';

const DATS = {
  Windkraftwerk: 'electricity_amount=60',
  Kohlekraftwerk: `${needs('coal')} electricity_amount=60`,
  mine: `${makes('coal')} electricity_amount=40`,
  mill: 'electricity_amount=80 electricity_boost=500 employment_capacity=0 population_and_visitor_demand_capacity=0',
};
const { mill: MILL, ...STANDARD_DATS } = DATS;
const standard = () => Works.with({ ...STANDARD_DATS, mill: MILL.split(' ').slice(0, 2).join(' ') });
const extended = () => Works.with(DATS, { rules: 'extended' });

/** Factories in a row, each with a substation to its north, and one line through them all. */
function row(game, y: number, ...types: string[]) {
  const factories = types.map((type, index) => game.factory(type, [3 + 10 * index, y]));
  for (const { x } of factories) game.substation([x, y - 1]);
  game.wire(...factories.map(({ x }) => [x, y - 1]));
  game.rounds(1);
  return factories;
}

const received = (game, { id }) => balancePower(game.world).factories.get(id)?.kw;

describe('electricity', () => {
  it('raises output by `electricity_boost`, and pays two cents a megawatt each round', async () => {
    const game = await standard();
    const [, mine] = row(game, 3, 'Windkraftwerk', 'mine');
    expect(game.flatOut(mine)).toBe(512);
    expect(game.ledger.power).toBe(256 * 40 * 2);
  });

  it('is shared in proportion when it is short', async () => {
    const game = await standard();
    const [, mine, mill] = row(game, 3, 'Windkraftwerk', 'mine', 'mill');
    expect([received(game, mine), received(game, mill)]).toEqual([20_000, 40_000]);
    expect([game.flatOut(mine, 16), game.flatOut(mill, 16)]).toEqual([16 * 1.5, 16 * 1.25]);
  });

  it('stays within its network until a line joins two, and parts again when that is undone', async () => {
    const game = await standard();
    const [, mill] = row(game, 3, 'Windkraftwerk', 'mill');
    row(game, 19, 'Windkraftwerk', 'Windkraftwerk');
    expect(received(game, mill)).toBe(60_000);
    game.wire([8, 2], [8, 18]);
    expect(received(game, mill)).toBe(80_000);
    game.do({ kind: 'undo' });
    expect(received(game, mill)).toBe(60_000);
    game.expectSound();
  });

  it('needs fuel at the power station, and work at the factory', async () => {
    const game = await standard();
    const [station, mine] = row(game, 3, 'Kohlekraftwerk', 'mine');
    expect(received(game, mine)).toBe(0);
    station.inputs[0].stock = 9 * STOCK_SCALE;
    game.rounds(1);
    expect(received(game, mine)).toBe(40_000);
    mine.outputs[0].stock = 750 * STOCK_SCALE;
    expect(received(game, mine)).toBe(0);
  });

  it.each([
    ['standard', '', 64_000],
    ['standard', 'electricity_amount=9', 9000],
    ['standard', 'electricity_producer=1', 256_000],
    ['extended', '', 10_880],
    ['extended', 'electricity_percent=50', 32_000],
    ['extended', 'electricity_proportion=50', 32_000],
    ['extended', 'electricity_proportion=0', 0],
    ['extended', 'electricity_proportion=50 electricity_amount=9', 9000],
  ])('under %s rules and `%s` is %i kW for a productivity of 256', async (rules, keys, kw) => {
    const game = await Works.with({ works: keys }, { rules });
    const works = game.factory('works', [3, 3]);
    expect(ratingKw(game.world, works, typeOfFactory(game.world, works))).toBe(kw);
  });

  it('runs on after saving and loading as if it had never stopped', async () => {
    const game = await standard();
    row(game, 3, 'Windkraftwerk', 'mine', 'mill');
    game.run(MONTH / 3);
    const copy = game.reloaded();
    for (const each of [game, copy]) each.run(MONTH);
    expect(hashWorld(copy.world)).toBe(hashWorld(game.world));
  });
});

describe('a power line', () => {
  async function farApart() {
    const game = await standard();
    game.factory('Windkraftwerk', [3, 3]);
    const mill = game.factory('mill', [23, 3]);
    game.substation([5, 3]);
    game.substation([22, 3]);
    return { game, isLive: () => (game.rounds(1), game.expectSound(), received(game, mill) > 0) };
  }

  it('crosses roads, track and rivers, whichever came first, and leaves them when it goes', async () => {
    const { game, isLive } = await farApart();
    game.way('road', [9, 0], [9, 9]);
    game.river(12);
    game.do({ kind: 'buildWay', way: 'Powerline', from: at([5, 3]), to: at([22, 3]), straight: true });
    game.way('track', [15, 0], [15, 9]);
    expect([isLive(), game.picture(17, 4)[3].slice(8)]).toEqual([true, '.#..#..#.']);
    game.do({ kind: 'removeWay', mode: 'power', from: at([7, 3]), to: at([18, 3]) });
    expect([isLive(), game.picture(17, 4)[3].slice(8)]).toEqual([false, '.│..~..┃.']);
  });

  it('bridges water', async () => {
    const { game, isLive } = await farApart();
    const { map } = game.world;
    for (let y = 0; y < map.height; y++)
      map.grounds.kind.fill(WATER, map.surfaceAt(12, y), map.surfaceAt(15, y));
    game.wire([5, 3], [22, 3]);
    expect([isLive(), game.picture(17, 4)[3].slice(10)]).toEqual([true, '.=====.']);
  });

  it('tunnels, and may have a substation under a factory', async () => {
    const { game, isLive } = await farApart();
    game.shape([10, 3], 0, rampTowards(1, 1));
    for (const y of [3, 4]) for (const x of [11, 12, 13]) game.shape([x, y], 1);
    game.shape([14, 3], 0, rampTowards(3, 1));
    const mine = game.factory('mine', [11, 3]);
    game.do({ kind: 'buildTunnel', tunnel: 'power tunnel', from: at([10, 3]) });
    game.wire([5, 3], [10, 3]);
    game.wire([14, 3], [22, 3]);
    game.substation([12, 3, 0]);
    expect([isLive(), received(game, mine)]).toEqual([true, 20_000]);
  });
});

describe('a substation', () => {
  it('costs its price and upkeep with the line under it, joins a loose end, and goes with that line', async () => {
    const game = await standard();
    game.factory('mine', [3, 3]);
    game.wire([6, 3], [9, 3]);
    expect(game.substation([5, 3])).toMatchObject({ cost: 250_800, upkeep: 2010 });
    expect([game.world.caches.power.networks.length, monthlyUpkeep(game.world, PLAYER)]).toEqual([1, 2050]);
    expect(game.do({ kind: 'remove', at: at([5, 3]) }).upkeep).toBe(-2010);
    expect(game.world.caches.power.networks[0].substations).toEqual([]);
  });

  it('is refused away from factories, twice for one, on a way, and for a town under Standard rules', async () => {
    const game = await standard();
    game.factory('mine', [3, 3]);
    game.town([20, 10]);
    game.way('road', [0, 2], [9, 2]);
    game.substation([5, 3]);
    const refusals = [
      [9, 9],
      [21, 10],
      [3, 5],
      [3, 2],
      [3, 3],
      [5, 3],
    ].map((point) => game.refusalOf({ kind: 'buildSubstation', at: at(point) }));
    expect(refusals).toEqual([
      'needsFactory',
      'needsFactory',
      'hasSubstation',
      'wayInTheWay',
      'buildingInTheWay',
      'alreadyBuilt',
    ]);
    expect(game.refusalOf({ kind: 'buildWay', way: 'road', from: at([5, 3]), to: at([9, 3]) })).toBe(
      'substationInTheWay',
    );
  });
});

describe('under Extended rules', () => {
  async function poweredTown() {
    const game = await extended();
    const town = game.town([20, 8], [30, 16]);
    town.months[0].population = 9948;
    const mill = game.factory('mill', [24, 10]);
    game.factory('Windkraftwerk', [3, 3]);
    game.substation([5, 3]);
    game.substation([19, 7]);
    game.wire([5, 3], [19, 7]);
    game.rounds(1);
    return { game, town, mill, supply: () => balancePower(game.world).towns.get(town.id) };
  }

  it('a substation feeds a whole town and the factories in it, which share a shortage', async () => {
    const { game, town, mill, supply } = await poweredTown();
    const { wantedKw, kw } = supply();
    expect(wantedKw).toBeGreaterThanOrEqual(9948);
    expect(kw / wantedKw).toBeCloseTo(60_000 / (80_000 + wantedKw), 3);
    expect(received(game, mill) / 80_000).toBeCloseTo(kw / wantedKw, 3);
    game.rounds(1);
    expect(town.months[0]).toMatchObject({ power: kw, powerWanted: 2 * wantedKw });
  });

  it('a town takes what electricity.tab says for the year', async () => {
    const { game, supply } = await poweredTown();
    const full = supply().wantedKw;
    game.world.content.catalog.tables.electricity = { electricity_consumption: '1900,0,2000,100' };
    expect(supply().wantedKw).toBe(Math.floor(full / 2));
  });

  it('a town takes a kilowatt for each of `employment_capacity`, and a quarter for each visitor', async () => {
    const demands = [];
    for (const keys of ['', 'employment_capacity=100', 'population_and_visitor_demand_capacity=100']) {
      const game = await Works.with({ mill: `${MILL} ${keys}` }, { rules: 'extended' });
      const town = game.town([20, 8]);
      game.factory('mill', [21, 9]);
      game.rounds(1);
      demands.push(town.months[0].powerWanted);
    }
    expect(demands.map((kw) => kw - demands[0])).toEqual([0, 100, 25]);
  });

  it('substations split a town’s load by the strength of their networks', async () => {
    const { game, mill, supply } = await poweredTown();
    game.substation([31, 17]);
    expect(supply().through.map(({ wantedKw }) => wantedKw > 0)).toEqual([true, false]);
    game.factory('Windkraftwerk', [40, 17]);
    game.substation([39, 17]);
    game.wire([31, 17], [39, 17]);
    game.rounds(1);
    expect([supply().share, received(game, mill)]).toEqual([1024, 80_000]);
  });

  it('a factory in a town can be fed alone', async () => {
    const { game, town, mill, supply } = await poweredTown();
    game.do({ kind: 'removeWay', mode: 'power', from: at([19, 7]), to: at([19, 7]) });
    game.substation([23, 10]);
    game.wire([5, 3], [23, 10]);
    expect([supply(), received(game, mill)]).toEqual([undefined, 60_000]);
    game.do({ kind: 'setSubstation', at: at([23, 10]), client: { kind: 'town', id: town.id } });
    expect(supply().kw).toBeGreaterThan(0);
    const far = { kind: 'town', id: game.town([44, 20]).id };
    expect(game.refusalOf({ kind: 'setSubstation', at: at([23, 10]), client: far })).toBe('outOfReach');
  });
});

describe('where towns overlap', async () => {
  const catalog = await industrialCatalog({ ...DATS, Windkraftwerk: 'electricity_amount=9000' }, 'extended');
  // Towns and factories keep to a lattice of three tiles, so that lines can always pass between them.
  const spot = fc.tuple(fc.integer({ min: 2, max: 12 }), fc.integer({ min: 2, max: 12 }));
  const tile = ([column, line]: number[]) => [3 * column, 3 * line];
  /** Each town is its hall and two more buildings, which span its limits. */
  const layouts = fc
    .tuple(
      fc.integer({ min: 1, max: 5 }),
      fc.uniqueArray(spot, { minLength: 18, maxLength: 18, selector: String }),
    )
    .map(([count, spots]) => ({
      towns: Array.from({ length: count }, (_, index) => spots.slice(3 * index, 3 * index + 3)),
      mills: spots.slice(15),
    }));
  /** The first two hold each other's hall, and the third rings both. */
  const ringed = {
    towns: [
      [
        [6, 7],
        [4, 4],
        [9, 9],
      ],
      [
        [8, 7],
        [5, 5],
        [10, 10],
      ],
      [
        [2, 7],
        [2, 2],
        [12, 12],
      ],
    ],
    mills: [
      [7, 6],
      [4, 8],
      [11, 3],
    ],
  };

  function build(towns: number[][][]) {
    const game = new Works({ catalog, width: 44, height: 44 });
    for (const spots of towns) {
      const town = addTown(game.world, String(spots[0]), at(tile(spots[0])));
      for (const each of spots)
        addTownBuilding(game.world, town, { type: 'house', layout: 0, ...at(tile(each)) });
      town.months[0].population = 1000;
    }
    return game;
  }

  it(
    'every town and every factory can be supplied, and still is after saving and loading',
    { timeout: 60_000 },
    () => {
      const check = ({ towns, mills }) => {
        const game = build(towns);
        const { world } = game;
        game.factory('Windkraftwerk', [0, 0]);
        game.substation([2, 1]);
        const factories = mills.map((each) => game.factory('mill', tile(each)));
        const feed = ({ x, y }, client) => {
          game.substation([x - 1, y], client);
          const line = { kind: 'buildWay', way: 'Powerline', from: at([2, 1]), to: at([x - 1, y]) };
          expect([undefined, 'alreadyBuilt']).toContain(game.refusalOf(line));
        };
        for (const town of world.towns) feed(town, { kind: 'town', id: town.id });
        // The first has its own substation wherever it stands; the others only if no town holds them.
        for (const mill of factories) {
          if (mill === factories[0] || mill.town === null) feed(mill, { kind: 'factory', id: mill.id });
        }
        game.rounds(2);
        for (const each of [game, game.reloaded()]) {
          const balance = balancePower(each.world);
          for (const { id } of world.towns) expect(balance.towns.get(id)?.kw).toBeGreaterThanOrEqual(1000);
          expect(factories.map((mill) => received(each, mill))).toEqual([80_000, 80_000, 80_000]);
          expect(balance.factories.get(factories[0].id)?.through[0].substation.client.kind).toBe('factory');
          each.expectSound();
        }
      };
      fc.assert(fc.property(layouts, check), { seed: 4, numRuns: 25, examples: [[ringed]] });
    },
  );

  it('a tile’s town does not depend on the order of the list', () => {
    const owners = ({ world }) =>
      Array.from(
        { length: 44 * 44 },
        (_, square) => townAt(world, square % 44, Math.floor(square / 44))?.name,
      );
    const check = ({ towns }) => void expect(owners(build(towns.toReversed()))).toEqual(owners(build(towns)));
    fc.assert(fc.property(layouts, check), { seed: 4, numRuns: 15, examples: [[ringed]] });
    const [first, second] = build(ringed.towns).world.towns;
    expect([isWithinLimits(first, second.x, second.y), isWithinLimits(second, first.x, first.y)]).toEqual([
      true,
      true,
    ]);
  });
});
