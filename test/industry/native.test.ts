// Monthly figures of pak64's factories, as native Simutrans reported them through its script API on a running
// 512 × 512 game with months of 2²⁰ ticks. A factory's productivity is its reported base production over four.

import { describe, expect, it } from 'vitest';
import { capacityOf, typeOfFactory } from '../../src/sim/industry/output.ts';
import { STOCK_SCALE } from '../../src/sim/world/entities.ts';
import { hasPak64 } from '../support/outside.ts';
import { pak64 } from '../support/paksets.ts';
import { Works } from './support.ts';

const ROUNDS = 1024;

describe.skipIf(!hasPak64())('as in native Simutrans', { timeout: 60_000 }, () => {
  async function withFactory(type: string, productivity: number, game?: Works) {
    game ??= new Works({ catalog: (await pak64()).catalog, settings: { bits_per_month: 20 } });
    const factory = Object.assign(game.factory(type, [3 + 10 * game.world.factories.size, 3]), {
      productivity,
    });
    return { game, factory };
  }

  it.each([
    ['Oelpumpe', 97, 388],
    ['Oelpumpe', 101, 404],
    ['Incinerator', 143, 572],
  ])('a well served %s of %i gets through %i a month', async (type, productivity, monthly) => {
    const { game, factory } = await withFactory(type, productivity);
    expect(game.flatOut(factory, ROUNDS)).toBe(monthly);
  });

  it.each([
    ['Oelpumpe', 97, [119]],
    ['Kohlegrube', 868, [412]],
    ['Kohlekraftwerk', 310, [1396]],
    ['SaegewerkMHz', 233, [507, 253]],
    ['3Raffinerie', 517, [2020, 436, 420]],
  ])('a %s of %i has stores of %j', async (name, productivity, stores) => {
    const { game, factory } = await withFactory(name, productivity);
    const type = typeOfFactory(game.world, factory);
    const ours = [...type.inputs, ...type.outputs].map((store) => capacityOf(factory, type, store));
    expect(ours).toEqual(stores);
  });

  // It reports a month's mean stock in whole units, so the last digit of these is uncertain.
  it.each([
    ['Kohlegrube', 868, 317, 801],
    ['Kohlegrube', 868, 347, 542],
    ['Nutzwald', 282, 69, 473],
    ['SaegewerkMHz', 233, 126, 462],
  ])('a %s of %i that holds %i on average makes about %i', async (type, productivity, stock, monthly) => {
    const { game, factory } = await withFactory(type, productivity);
    const made = game.flatOut(factory, ROUNDS, () => (factory.outputs[0].stock = stock * STOCK_SCALE));
    expect(Math.abs(made / monthly - 1)).toBeLessThan(0.02);
  });

  it('an oil pump can make 605 for its 428 while its power station has 514 t of the 1,240 that it could burn', async () => {
    const { game, factory: pump } = await withFactory('Oelpumpe', 107);
    const { factory: station } = await withFactory('Kohlekraftwerk', 310, game);
    game.substation([3, 2]);
    game.substation([13, 2]);
    game.wire([3, 2], [13, 2]);
    station.inputs[0].stock = 514 * STOCK_SCALE;
    expect(Math.abs(game.flatOut(pump, ROUNDS) - 605)).toBeLessThan(1);
  });
});
