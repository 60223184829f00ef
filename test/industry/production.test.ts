// Stores, factors, ordering, boosts, expansion and fields. A month is 256 rounds.

import { describe, expect, it } from 'vitest';
import { deliver } from '../../src/sim/cargo/packets.ts';
import { capacityOf, typeOfFactory, visitorsWanted } from '../../src/sim/industry/output.ts';
import { amountOrdered } from '../../src/sim/industry/shipping.ts';
import { STOCK_SCALE } from '../../src/sim/world/entities.ts';
import { FIELD, findObject } from '../../src/sim/world/tile-objects.ts';
import { SceneWriter } from '../../src/worker/scene/scene-writer.ts';
import { THING, unpackThings } from '../../src/worker/scene/types.ts';
import { MONTH } from '../support/sandbox.ts';
import { makes, needs, Works } from './support.ts';

const units = (store) => store.stock / STOCK_SCALE;
const storeOf = (game, factory) => {
  const type = typeOfFactory(game.world, factory);
  return capacityOf(factory, type, type.outputs[0]);
};

describe('production', () => {
  it('is `productivity` plus less than `range`', async () => {
    const game = await Works.with({ mine: `${makes('coal')} productivity=50 range=4` }, { width: 128 });
    const mines = Array.from({ length: 40 }, (_, index) => game.factory('mine', [3 * index, 3]));
    expect(new Set(mines.map(({ productivity }) => productivity))).toEqual(new Set([50, 51, 52, 53]));
    expect(game.flatOut(mines[0])).toBe(mines[0].productivity);
  });

  it('uses `inputfactor` and yields `outputfactor` percent of it', async () => {
    const game = await Works.with({
      works: `${needs('coal')} inputfactor[0]=150 ${makes('steel')} outputfactor[0]=25`,
    });
    const works = game.factory('works', [3, 3]);
    works.inputs[0].stock = 100 * STOCK_SCALE;
    game.rounds(40);
    expect([units(works.inputs[0]), units(works.outputs[0])]).toEqual([40, 10]);
  });

  it('needs every input in a maker, but only one in a shop', async () => {
    const two = `${needs('coal')} inputgood[1]=ore inputcapacity[1]=10`;
    const game = await Works.with({ works: `${two} ${makes('steel')}`, shop: two });
    const both = [game.factory('works', [3, 3]), game.factory('shop', [9, 3])];
    for (const each of both) each.inputs[0].stock = 10 * STOCK_SCALE;
    game.rounds(4);
    expect(both.map(({ activity, inputs }) => [activity, units(inputs[0])])).toEqual([
      ['noInput', 10],
      ['working', 6],
    ]);
  });

  it('slows as the store fills, and stops at `outputcapacity`', async () => {
    const game = await Works.with({ mine: makes('coal', 100) });
    const mine = game.factory('mine', [3, 3]);
    mine.outputs[0].stock = 75 * STOCK_SCALE;
    game.rounds(1);
    expect(units(mine.outputs[0])).toBe(75.25);
    game.rounds(300);
    expect([mine.activity, units(mine.outputs[0])]).toEqual(['storeFull', 100]);
  });

  it('follows the size of a tile under Extended rules, even above the base size', async () => {
    for (const [metres, made] of [
      [125, 1.25],
      [2000, 20],
    ]) {
      const simuconf = { meters_per_tile: String(metres) };
      const game = await Works.with(
        { mine: `${makes('coal')} productivity=10` },
        { rules: 'extended', simuconf },
      );
      expect(game.flatOut(game.factory('mine', [3, 3]))).toBe(made);
    }
  });

  it('shows `smoke` only while it goes on', async () => {
    const game = await Works.with({ works: `${needs('coal')} ${makes('steel')}` });
    const works = game.factory('works', [3, 3]);
    typeOfFactory(game.world, works).smoke = { smoke: 'soot', places: [], uplift: 16, lifetimeMs: 2500 };
    const area = { left: 0, top: 0, right: 20, bottom: 20 };
    const request = { fresh: true, area, detailed: true, watched: [], missing: [], follow: null };
    const smoking = () =>
      unpackThings(new SceneWriter(game.world).write(request).active).map(({ kind }) => kind);
    game.rounds(1);
    expect(smoking()).toEqual([]);
    game.flatOut(works, 1);
    expect(smoking()).toEqual([THING.factory]);
  });
});

describe('orders against an `inputcapacity` of 100', () => {
  it.each([
    { justInTime: 0, percent: 0, stock: 150, inTransit: 900, ordered: Infinity },
    { justInTime: 1, percent: 0, stock: 99, inTransit: 900, ordered: Infinity },
    { justInTime: 1, percent: 0, stock: 100, inTransit: 0, ordered: 0 },
    { justInTime: 1, percent: 200, stock: 0, inTransit: 200, ordered: 0 },
    { justInTime: 2, percent: 0, stock: 30, inTransit: 50, ordered: 20 },
    { justInTime: 2, percent: 300, stock: 30, inTransit: 50, ordered: 220 },
  ])('%j', async ({ justInTime, percent, stock, inTransit, ordered }) => {
    const settings = { just_in_time: justInTime, maximum_intransit_percentage: percent };
    const game = await Works.with({ shop: needs('coal', 100) }, { settings });
    const shop = game.factory('shop', [3, 3]);
    shop.inputs[0] = { stock: stock * STOCK_SCALE, inTransit };
    expect(amountOrdered(game.world, shop, 'coal')).toBe(ordered);
  });
});

describe('boosts', () => {
  const bring = (game, factory, good: string, amount: number) =>
    deliver(game.world, { good, amount, factory: factory.id });

  it('add up, each in proportion to the demand that is met', async () => {
    const keys = 'passenger_demand=40 passenger_boost=500 mail_demand=10 mail_boost=250';
    const game = await Works.with({ mine: `${makes('coal')} ${keys}` });
    const mine = game.factory('mine', [3, 3]);
    bring(game, mine, 'Passagiere', 20);
    expect(game.flatOut(mine, 16)).toBe(16 * 1.25);
    bring(game, mine, 'Post', 99);
    expect(game.flatOut(mine, 16)).toBe(16 * 1.5);
  });

  it('fade over the month after the last arrival', async () => {
    const game = await Works.with({ shop: `${needs('coal')} passenger_demand=40 passenger_boost=1000` });
    const shop = game.factory('shop', [3, 3]);
    bring(game, shop, 'Passagiere', 40);
    game.run(MONTH * 1.5);
    expect(game.flatOut(shop, 1)).toBeCloseTo(1.5, 1);
    game.run(MONTH);
    expect(game.flatOut(shop, 1)).toBe(1);
  });

  it('want workers and mail by `level`, unless `employment_capacity` or `mail_demand` says otherwise', async () => {
    const dats = { plain: 'level=5', stated: 'level=5 employment_capacity=7 mail_demand=3' };
    const game = await Works.with(dats, { rules: 'extended' });
    const wants = (factory) =>
      (['passengers', 'mail'] as const).map((kind) =>
        visitorsWanted(game.world, factory, typeOfFactory(game.world, factory), kind),
      );
    // Extended counts a level one higher than its dat. Four tiles of level 6, at two jobs and one letter a level.
    expect(wants(game.factory('plain', [3, 3]))).toEqual([48, 24]);
    expect(wants(game.factory('stated', [9, 3]))).toEqual([7, 3]);
  });
});

describe('expansion', () => {
  const keys = `${makes('coal', 100)} productivity=100 expand_minimum=50 expand_times=2`;

  it('adds `expand_minimum` up to `expand_times`, and the stores grow with it', async () => {
    const game = await Works.with({ mine: `${keys} expand_probability=10000` });
    const mine = game.factory('mine', [3, 3]);
    expect([1, 2, 3, 4].map(() => game.flatOut(mine))).toEqual([100, 150, 200, 200]);
    expect(storeOf(game, mine)).toBe(200);
  });

  it('adds less than `expand_range` on top', async () => {
    const game = await Works.with(
      { mine: `${keys} expand_probability=20000 expand_range=3` },
      { width: 128 },
    );
    const mines = Array.from({ length: 30 }, (_, index) => game.factory('mine', [3 * index, 3]));
    game.rounds(256);
    expect(new Set(mines.map(({ productivity }) => productivity))).toEqual(new Set([150, 151, 152]));
  });

  it('needs both work and an `expand_probability`', async () => {
    const game = await Works.with({ never: keys, idle: `${keys} ${needs('ore')} expand_probability=10000` });
    const both = [game.factory('never', [3, 3]), game.factory('idle', [9, 3])];
    game.flatOut(both[0], 1024);
    expect(both.map(({ productivity }) => productivity)).toEqual([100, 100]);
  });
});

describe('fields', () => {
  const wheat = 'fields[0]=wheat production_per_field[0]=10 storage_capacity[0]=5';
  const keys = `${makes('coal', 100)} productivity=100 min_fields=4 max_fields=6 ${wheat}`;

  it('start at `min_fields` and spawn up to `max_fields`, each adding production and storage', async () => {
    const game = await Works.with({
      farm: `${keys} start_fields=4 probability_to_spawn=10000 expand_probability=10000 expand_minimum=99 expand_times=9`,
    });
    const farm = game.farm('farm', [9, 9]);
    expect(storeOf(game, farm)).toBe(120);
    expect([1, 2, 3, 4].map(() => game.flatOut(farm))).toEqual([140, 150, 160, 160]);
    expect(storeOf(game, farm)).toBe(130);
    game.reloaded().expectSound();
  });

  it('do not spawn at a `probability_to_spawn` of 0', async () => {
    const game = await Works.with({ farm: `${keys} start_fields=4 probability_to_spawn=0` });
    const farm = game.farm('farm', [9, 9]);
    game.flatOut(farm, 1024);
    expect(farm.fields).toHaveLength(4);
  });

  it('start at fewer than `start_fields`', async () => {
    const game = await Works.with({ farm: `${keys} start_fields=6` }, { width: 160 });
    const counts = Array.from(
      { length: 20 },
      (_, index) => game.farm('farm', [3 + 7 * index, 9]).fields.length,
    );
    expect(new Set(counts)).toEqual(new Set([4, 5]));
  });

  it('are chosen by `spawn_weight`', async () => {
    const weights = 'spawn_weight[0]=900 fields[1]=barn spawn_weight[1]=100 min_fields=200 max_fields=200';
    const game = await Works.with({ farm: `${keys} ${weights}` });
    const { map, content } = game.world;
    const types = game
      .farm('farm', [20, 11])
      .fields.map((square) => map.objects.columns.type[findObject(map, square, FIELD)]);
    const barns = types.filter((type) => type === content.indexOf('field', 'barn')).length;
    // 20 are expected, give or take 4.2.
    expect(Math.abs(barns - 20)).toBeLessThan(13);
  });

  it('yield less by `field_output_divider`', async () => {
    const game = await Works.with(
      { farm: `${keys} start_fields=4 field_output_divider=4` },
      { rules: 'extended' },
    );
    expect(game.farm('farm', [9, 9]).productivity).toBe(110);
  });

  it('can be cleared down to `min_fields`, which costs their production until it is undone', async () => {
    const game = await Works.with({ farm: `${keys} start_fields=4 probability_to_spawn=10000` });
    const farm = game.farm('farm', [9, 9]);
    game.flatOut(farm);
    const clear = () => ({ kind: 'remove', at: game.world.map.placeOf(farm.fields[0]) });
    game.do(clear());
    expect([farm.productivity, storeOf(game, farm)]).toEqual([140, 120]);
    expect(game.refusalOf(clear())).toBe('lastFields');
    game.do({ kind: 'undo' });
    expect([farm.productivity, farm.fields.length]).toEqual([150, 5]);
    game.expectSound();
  });
});
