// What the panels are told about factories and networks.

import { expect, it } from 'vitest';
import { STOCK_SCALE } from '../../src/sim/world/entities.ts';
import { PLAYER } from '../../src/sim/world/ids.ts';
import { answer } from '../../src/worker/views/answer.ts';
import { MONTH } from '../support/sandbox.ts';
import { makes, needs, Works } from './support.ts';

const DATS = {
  mine: `${makes('coal', 100)} mapcolor=77 electricity_amount=40 passenger_boost=500 passenger_demand=20`,
  works: `${needs('coal', 50)} ${makes('steel', 20)}`,
  shop: needs('steel'),
  Windkraftwerk: 'electricity_amount=30',
};
const outlookOf = (game, { id }) => answer(game.world, PLAYER, { kind: 'factory', id }).outlook;

it('names each obstacle in turn as a player removes the one before', async () => {
  const game = await Works.with(DATS);
  const mine = game.factory('mine', [3, 3]);
  const lonely = game.factory('works', [20, 15]);
  const causes = (...factories) =>
    factories.map((each) =>
      outlookOf(game, each)
        .hindrances.map(({ cause }) => cause)
        .join(),
    );
  game.run(MONTH / 4);
  expect(causes(mine, lonely)).toEqual(['noConsumer', 'noSupplier']);
  const works = game.factory('works', [33, 3], mine);
  expect(causes(mine, works)).toEqual(['noStop', 'noStop']);
  game.way('track', [1, 5], [35, 5]);
  game.stop('platform', [3, 5], [5, 5]);
  expect(causes(mine, works)).toEqual(['consumerHasNoStop', 'noStop']);
  game.stop('platform', [33, 5], [35, 5]);
  expect(causes(mine, works)).toEqual(['noRoute', 'noRoute']);
  game.buy(game.depot('shed', [1, 5]), game.line('rail', [4, 5], [34, 5]), ['engine', 'wagon']);
  game.run(2048);
  expect(causes(mine, works)).toEqual(['', 'onItsWay']);
  game.run(3 * MONTH);
  expect(causes(mine, works)).toEqual(['consumersFull', 'noConsumer']);
});

it('lays a chain out by stages, with each `mapcolor`, and leaves out the side branches', async () => {
  const game = await Works.with(DATS);
  const mine = game.factory('mine', [3, 3]);
  const works = game.factory('works', [13, 3], mine);
  game.factory('works', [13, 13], mine);
  const shop = game.factory('shop', [17, 3], works);
  game.way('track', [13, 5], [18, 5]);
  game.stop('platform', [15, 5], [16, 5]);
  const { nodes, edges } = outlookOf(game, shop).chain;
  expect(nodes.map(({ link, stage, mapColour }) => [link.id, stage, mapColour])).toEqual([
    [mine.id, 0, 77],
    [works.id, 1, 1],
    [shop.id, 2, 1],
  ]);
  expect(edges.map(({ goods, isServed }) => [goods, isServed])).toEqual([
    [['coal'], false],
    [['steel'], true],
  ]);
});

it('says what would raise the output, and what a network earns', async () => {
  const game = await Works.with(DATS);
  const mine = game.factory('mine', [3, 3]);
  game.factory('Windkraftwerk', [13, 3]);
  game.substation([5, 3]);
  game.substation([12, 3]);
  game.wire([5, 3], [12, 3]);
  game.rounds(1);
  expect(outlookOf(game, mine).boosts).toEqual([
    { kind: 'electricity', percent: 75, mostPercent: 100, got: 30_000, wanted: 40_000 },
    { kind: 'passengers', percent: 0, mostPercent: 50, got: 0, wanted: 20 },
  ]);
  const [network] = answer(game.world, PLAYER, { kind: 'powerNetworks' });
  expect(network).toMatchObject({ supplyKw: 30_000, demandKw: 40_000, revenue: 256 * 30 * 2, upkeep: 4080 });
});

it('counts a shop’s stock towards the goods of its town', async () => {
  const game = await Works.with(DATS);
  const town = game.town([20, 10]);
  game.factory('shop', [3, 3]).inputs[0].stock = 10 * STOCK_SCALE;
  game.rounds(40);
  expect(town.months[0]).toMatchObject({ goods: 10, goodsWanted: 40 });
});
