// Where chains are built, and when new ones come.

import { describe, expect, it } from 'vitest';
import { manhattan } from '../../src/base/direction.ts';
import { ChainBuilder } from '../../src/sim/industry/chains.ts';
import { isWithinLimits } from '../../src/sim/towns/limits.ts';
import { blankTownMonth, startMonth } from '../../src/sim/world/history.ts';
import { WATER } from '../../src/sim/world/map.ts';
import { addObject, TREE } from '../../src/sim/world/tile-objects.ts';
import { makes, needs, Works } from './support.ts';

const WIDE = { width: 128, height: 96 };
const EXTENDED = { ...WIDE, rules: 'extended' };
const shop = `${needs('coal')} inputsupplier[0]=1`;
const mine = makes('coal');
/** The eastern quarter is region 1. */
const REGIONS = {
  'region_name[0]': 'West',
  'region_name[1]': 'East',
  'region_upper_left[1]': '96,0',
  'region_lower_right[1]': '128,96',
};

function paintWest(game, column: Uint8Array, value: number, width = 30) {
  for (let y = 0; y < game.world.map.height; y++) column.fill(value, y * 128, y * 128 + width);
}

function chains(game, count: number, consumer = 'shop') {
  for (let built = 0; built < count; built++) expect(game.chain(consumer)).toBe(true);
}

describe('a factory is placed', () => {
  it('in its `climates`, or not at all', async () => {
    const game = await Works.with({ shop: `${shop} climates=desert`, mine }, WIDE);
    expect(game.chain('shop')).toBe(false);
    paintWest(game, game.world.map.climate, 1);
    chains(game, 3);
    expect(game.all('shop').map(({ x }) => x < 30)).toEqual([true, true, true]);
  });

  it.each([
    ['location=water', 0, 28],
    ['location=shore', 30, 31],
    ['location=land climates=water', 30, 31],
  ])('by the sea as `%s` says', async (keys, west, east) => {
    const game = await Works.with({ shop, mine: `${mine} ${keys}` }, WIDE);
    paintWest(game, game.world.map.grounds.kind, WATER);
    expect(game.chain('shop', [50, 48])).toBe(true);
    expect(game.all('mine')[0].x).toBeGreaterThanOrEqual(west);
    expect(game.all('mine')[0].x).toBeLessThanOrEqual(east);
  });

  it('by a river or in a wood by `location=river` and `location=forest`', async () => {
    const game = await Works.with({ shop: `${shop} location=river`, mine: `${mine} location=forest` }, WIDE);
    const { map } = game.world;
    game.river(70);
    for (let square = 0; square < map.squares; square++) {
      if (map.xOf(square) < 30) addObject(map, square, { kind: TREE, type: 0 });
    }
    expect(game.chain('shop', [50, 48])).toBe(true);
    expect([67, 68, 71, 72]).toContain(game.all('shop')[0].x);
    expect(game.all('mine')[0].x).toBeLessThan(30);
  });

  it('in a town by `location=city`', async () => {
    const game = await Works.with({ shop: `${shop} location=city`, mine }, WIDE);
    game.way('road', [40, 41], [50, 41]);
    const town = game.town([44, 40], [41, 40], [49, 42]);
    chains(game, 1);
    const [{ x, y, town: home }] = game.all('shop');
    expect([isWithinLimits(town, x, y), home]).toEqual([true, town.id]);
  });

  it.each([
    ['river_city', 'river', [67, 68, 71, 72]],
    ['shore_city', 'sea', [30, 31]],
  ])('by `location=%s` in the town that has a %s', async (location, _, columns) => {
    const game = await Works.with({ shop: `${shop} location=${location}`, mine }, EXTENDED);
    paintWest(game, game.world.map.grounds.kind, WATER);
    game.river(70);
    for (const x of [30, 46, 71]) {
      game.way('road', [x, 41], [x + 8, 41]);
      game.town([x + 4, 40], [x, 42], [x + 8, 42]);
    }
    chains(game, 1);
    const [{ x, town }] = game.all('shop');
    expect(columns).toContain(x);
    expect(town).not.toBeNull();
  });

  it('in its `regions`, however far from its consumer', async () => {
    const game = await Works.with(
      { shop: `${shop} regions=0`, mine: `${mine} regions=1` },
      { ...EXTENDED, simuconf: REGIONS },
    );
    for (const y of [20, 45, 70]) expect(game.chain('shop', [5, y])).toBe(true);
    expect(game.all('shop').every(({ x }) => x < 96)).toBe(true);
    expect(game.all('mine').map(({ x }) => x >= 96)).toEqual([true, true, true]);
  });

  it('between its dates, and never with a `distributionweight` of 0', async () => {
    const dats = {
      shop,
      early: `${mine} retire_year=1950 retire_month=4`,
      late: `${mine} intro_year=1950 intro_month=5`,
      unweighted: `${mine} distributionweight=0`,
    };
    const game = await Works.with(dats, WIDE);
    expect([game.chain('shop'), game.world.factories.size]).toEqual([false, 0]);
    game.world.month++;
    chains(game, 3);
    expect(game.all('late')).toHaveLength(3);
  });

  it('more often the greater its `distributionweight`', async () => {
    const dats = { shop, common: `${mine} distributionweight=90`, rare: `${mine} distributionweight=10` };
    const game = await Works.with(dats, { width: 256, height: 256 });
    chains(game, 30);
    expect(game.all('common').length).toBeGreaterThan(21);
    expect(game.all('rare').length).toBeGreaterThan(0);
  });

  it.each([
    ['max_distance_to_supplier=6', ''],
    ['max_distance_to_suppplier=6', ''],
    ['', 'max_distance_to_consumer=6'],
  ])('within `%s%s` kilometres', async (shopKeys, mineKeys) => {
    const options = { ...EXTENDED, simuconf: { meters_per_tile: '500' } };
    const game = await Works.with({ shop: `${shop} ${shopKeys}`, mine: `${mine} ${mineKeys}` }, options);
    chains(game, 4);
    const distances = game
      .all('shop')
      .map((each) => manhattan(each, game.world.factories.get(each.suppliers[0])));
    expect(Math.max(...distances)).toBeLessThanOrEqual(12);
  });

  it('beyond `max_distance_to_supplier` if no supplier may stand in its region', async () => {
    const dats = { shop: `${shop} regions=0 max_distance_to_supplier=6`, mine: `${mine} regions=1` };
    const game = await Works.with(dats, { ...EXTENDED, simuconf: REGIONS });
    expect(game.chain('shop', [5, 48])).toBe(true);
    expect(manhattan(game.all('shop')[0], game.all('mine')[0])).toBeGreaterThan(6);
  });

  it.each([
    [1, 1],
    [3, 3],
    [0, 4],
  ])('with `inputsupplier` %i, and a demand that takes four mines, with %i', async (stated, built) => {
    const game = await Works.with(
      { shop: `${shop} inputsupplier[0]=${stated}`, mine: `${mine} productivity=64` },
      WIDE,
    );
    chains(game, 1);
    expect(game.all('shop')[0].suppliers).toHaveLength(built);
  });

  it('without a trace, its stop at sea included, if its chain cannot be completed', async () => {
    const dats = {
      shop: `${shop} inputgood[1]=ore inputcapacity[1]=9`,
      rig: `${mine} location=water`,
      pit: `${makes('ore')} location=city`,
    };
    const game = await Works.with(dats, WIDE);
    paintWest(game, game.world.map.grounds.kind, WATER);
    expect(game.chain('shop', [50, 48])).toBe(false);
    const { factories, stops, buildings } = game.world;
    expect([stops.nextId > 1, factories.size, stops.size, buildings.size]).toEqual([true, 0, 0, 0]);
  });
});

describe('new industry', () => {
  function grow(game, town, population: number) {
    startMonth(town.months, blankTownMonth(population));
    game.months(1);
    return game.all('shop').length;
  }

  it('comes under Standard rules when a town first reaches 2,000, 4,000, 8,000… people', async () => {
    const game = await Works.with({ shop, mine }, WIDE);
    const town = game.town([60, 40]);
    const shops = [1999, 2000, 1900, 2100, 4000, 6000, 8001].map((people) => grow(game, town, people));
    expect(shops).toEqual([0, 1, 1, 1, 2, 2, 3]);
    expect(game.world.industry.news.map(({ event }) => event)).toEqual(Array(6).fill('opened'));
  });

  it('keeps step with the population under Extended rules', async () => {
    const game = await Works.with({ shop, mine }, EXTENDED);
    const town = game.town([60, 40]);
    chains(game, 1);
    const afterYears = (people: number) => Array.from({ length: 60 }, () => grow(game, town, people)).at(-1);
    expect([afterYears(1000), afterYears(3000)]).toEqual([1, 3]);
  });

  it('is a power station while less than `electric_promille` of the demand could be met', async () => {
    const game = await Works.with({ shop, mine, Windkraftwerk: 'electricity_amount=20' }, WIDE);
    chains(game, 1);
    // Two factories of 64 MW each; a third of that takes three stations.
    const builder = new ChainBuilder(game.world);
    expect([1, 2, 3, 4].map(() => builder.buildPowerStationIfScarce())).toEqual([true, true, true, false]);
  });
});

describe('`level`, under Extended rules alone', () => {
  const bridge = { kind: 'buildBridge', bridge: 'road bridge', from: { x: 2, y: 3 }, to: { x: 7, y: 3 } };
  /** Extended counts a level one higher than its dat. */
  async function planOver(level: number, rules: string) {
    const game = await Works.with({ works: `level=${level - 1}` }, { rules });
    const bare = game.plan(bridge).cost;
    game.factory('works', [4, 3]);
    const { cost, refusal } = game.plan(bridge);
    return refusal?.code ?? cost - bare;
  }

  it('costs a fifth of the price of land for each level and tile that a way passes over', async () => {
    expect([await planOver(2, 'extended'), await planOver(2, 'standard')]).toEqual([2 * 2 * 2000, 0]);
  });

  it('bars bridges above `max_elevated_way_building_level`', async () => {
    expect([await planOver(3, 'extended'), await planOver(3, 'standard')]).toEqual(['buildingInTheWay', 0]);
  });
});
