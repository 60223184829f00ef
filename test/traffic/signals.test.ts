import { describe, expect, it } from 'vitest';
import { step } from '../../src/sim/step.ts';
import { hindranceOf } from '../../src/sim/traffic/hindrance.ts';
import { groundOf } from '../../src/sim/traffic/path.ts';
import { at, MONTH } from '../support/sandbox.ts';
import { EAST, NORTH, Railway, SOUTH, TRAIN, WEST } from './support.ts';

/** One line east with signals at 10, 20 and 30, and a train that waits for ever on the platform at 35. */
function blockedLine(first: string, second = 'signal') {
  const game = new Railway();
  game.track([0, 5], [40, 5]);
  game.stop('platform', [2, 5], [3, 5]);
  game.stop('platform', [34, 5], [35, 5]);
  [first, second, 'signal'].forEach((name, index) => game.sign(name, [10 + 10 * index, 5], EAST));
  const depot = game.depot('shed', [0, 5]);
  const line = game.line('rail', [35, 5, 100], [3, 5]);
  const next = () => {
    const [train] = game.buy(depot, line, TRAIN);
    game.run(60_000);
    return train;
  };
  next();
  return { game, next };
}

describe('signals', () => {
  it('let one train into each block, and say who holds the next', () => {
    const { game, next } = blockedLine('signal');
    const trains = [next(), next(), next()];
    expect(trains.map((train) => game.positionOf(train)[0])).toEqual([30, 20, 10]);
    expect(hindranceOf(game.world, trains[2])).toMatchObject({
      kind: 'held',
      by: trains[1].id,
      at: { x: 19 },
    });
  });

  it('of the pre kind need two blocks clear', () => {
    const { game, next } = blockedLine('signal', 'preSignal');
    expect(game.positionOf(next())).toEqual([20, 5]);
  });

  it('of the priority kind take the second block if they can, but do not wait for it', () => {
    const { game, next } = blockedLine('prioritySignal');
    const [first] = game.buy([...game.world.buildings].at(-1).id, [...game.world.lines][0], TRAIN);
    game.runUntil(() => first.path.length > 0 && game.positionOf(first)[0] === 10);
    expect(game.reservedUpTo(first)).toEqual([30, 5]);
    expect(game.positionOf(next())).toEqual([20, 5]);
  });

  it('do not slow a train while they are clear', () => {
    const journey = (signals: number[]) => {
      const game = new Railway();
      game.track([0, 5], [40, 5]);
      game.stop('platform', [2, 5]);
      game.stop('platform', [40, 5]);
      for (const x of signals) game.sign('signal', [x, 5], EAST);
      const [train] = game.buy(game.depot('shed', [0, 5]), game.line('rail', [40, 5], [2, 5]), TRAIN);
      return game.runUntil(() => train.state === 'loading');
    };
    expect(journey([8, 14, 20, 26])).toBe(journey([]));
  });

  it('of the long-block kind hold the track through a stop, up to the next signal', () => {
    const game = new Railway();
    game.track([0, 5], [40, 5]);
    for (const x of [2, 20, 39]) game.stop('platform', [x, 5], [x + 1, 5]);
    game.sign('longBlockSignal', [10, 5], EAST);
    game.sign('signal', [30, 5], EAST);
    const [train] = game.buy(game.depot('shed', [0, 5]), game.line('rail', [20, 5], [40, 5]), TRAIN);
    const isHeld = (x: number) => game.world.caches.occupancy.isHeld(game.world.map.surfaceAt(x, 5));
    game.runUntil(() => train.state === 'loading');
    expect([isHeld(30), isHeld(31)]).toEqual([true, false]);
    game.do({ kind: 'sellConvoy', convoy: train.id });
    expect(isHeld(30)).toBe(false);
  });

  it('of the choose kind lead to a free platform that is long enough, but not past an end-of-choose sign', () => {
    const platformsTaken = (prepare = (_game: Railway) => {}) => {
      const game = new Railway();
      game.track([0, 5], [25, 5]);
      game.track([20, 5], [20, 7], [25, 7]);
      game.track([20, 6], [25, 6]);
      game.stop('platform', [2, 5]);
      game.stop('platform', [24, 5], [25, 5]);
      game.stop('platform', [25, 6]);
      game.stop('platform', [24, 7], [25, 7]);
      game.sign('choose', [15, 5], EAST);
      prepare(game);
      const trains = game.buy(game.depot('shed', [0, 5]), game.line('rail', [25, 5, 100], [2, 5]), TRAIN, 3);
      game.run(MONTH / 2);
      return trains.map((train) => game.positionOf(train));
    };
    expect(platformsTaken()).toEqual([
      [25, 5],
      [25, 7],
      [15, 5],
    ]);
    expect(platformsTaken((game) => game.sign('endOfChoose', [22, 7]))[1]).toEqual([15, 5]);
  });
});

describe('a circle of waiting trains', () => {
  it('is reported, and towing one clears it with its cargo on board', () => {
    const game = new Railway();
    game.track([0, 5], [30, 5]);
    game.town([3, 4], [4, 4], [3, 6], [4, 6]);
    game.town([29, 4], [30, 4], [29, 6], [30, 6]);
    game.stop('platform', [3, 5], [4, 5]);
    game.stop('platform', [29, 5], [30, 5]);
    const depot = game.depot('shed', [0, 5]);
    const line = game.line('rail', [3, 5], [30, 5]);
    const [first] = game.buy(depot, line, TRAIN);
    game.runUntil(
      () => first.vehicles[1].loads.length > 0 && first.state === 'driving' && first.entry === 0,
      20 * MONTH,
    );
    expect(game.refusalOf({ kind: 'towConvoy', convoy: first.id })).toBe('notStuck');

    const [second] = game.buy(depot, line, TRAIN);
    game.runUntil(() => hindranceOf(game.world, second)?.kind === 'circle');
    expect(hindranceOf(game.world, first).convoys.toSorted()).toEqual([first.id, second.id]);
    const cargo = structuredClone(first.vehicles);
    game.do({ kind: 'towConvoy', convoy: first.id });
    expect(first.vehicles).toEqual(cargo);
    game.runUntil(() => second.state === 'driving');
  });
});

it('thirty trains share two rings, their junctions and stations for five years without a stall', () => {
  const game = new Railway({ width: 128, height: 64 });
  // Two one-way rings that share the middle leg, which runs south.
  game.track([64, 4], [124, 4], [124, 60], [4, 60], [4, 4], [64, 4], [64, 60]);
  const signal = (point: number[], heading: number) => game.sign('signal', point, heading);
  for (let offset = 2; offset < 58; offset += 5) {
    signal([4 + offset, 4], EAST);
    signal([124 - offset, 4], WEST);
    signal([64 - offset, 60], WEST);
    signal([64 + offset, 60], EAST);
  }
  // Each north-south leg has a station of two platforms behind a choose signal.
  for (const [x, heading] of [
    [4, NORTH],
    [64, SOUTH],
    [124, NORTH],
  ]) {
    const y = (tiles: number) => (heading === SOUTH ? 4 + tiles : 60 - tiles);
    game.track([x, y(24)], [x + 1, y(24)], [x + 1, y(31)], [x, y(31)]);
    for (const tiles of [3, 8, 13, 18, 35, 40, 45, 50, 54]) signal([x, y(tiles)], heading);
    game.sign('choose', [x, y(23)], heading);
    for (const platform of [x, x + 1]) {
      game.stop('platform', [platform, y(26)], [platform, y(28)]);
      signal([platform, y(29)], heading);
    }
  }
  const [west, middle, east] = [
    [4, 33],
    [64, 31],
    [124, 33],
  ];
  const trains = [
    ...game.buy(game.depot('shed', [8, 3]), game.line('rail', middle, west), TRAIN, 10),
    ...game.buy(game.depot('shed', [120, 3]), game.line('rail', middle, east), TRAIN, 10),
    ...game.buy(game.depot('shed', [30, 61]), game.line('rail', west, middle, east, middle), TRAIN, 10),
  ];

  let longestWait = 0;
  while (game.world.tick < 60 * MONTH) {
    for (let steps = 0; steps < 64; steps++) step(game.world);
    const tiles = trains.flatMap((train) => train.path.slice(train.tail, train.head + 1).map(groundOf));
    if (new Set(tiles).size < tiles.length)
      throw new Error(`Two trains share a tile at tick ${game.world.tick}.`);
    for (const { state, waitingSince } of trains) {
      if (state !== 'driving' && game.world.tick > 2 * MONTH)
        longestWait = Math.max(longestWait, game.world.tick - waitingSince);
    }
  }
  game.expectSound();
  expect(longestWait).toBeLessThan(MONTH / 4);
  for (const train of trains)
    expect(Math.min(...train.months.slice(1).map(({ tiles }) => tiles))).toBeGreaterThan(30);
});

it('a train that is sold or sent home on a level crossing lets the road go', () => {
  for (const kind of ['sellConvoy', 'sendToDepot']) {
    const game = new Railway();
    game.track([0, 5], [30, 5]);
    game.way('road', [15, 3], [15, 7]);
    game.stop('platform', [3, 5]);
    game.stop('platform', [30, 5]);
    const [train] = game.buy(game.depot('shed', [0, 5]), game.line('rail', [30, 5], [3, 5]), TRAIN);
    const { occupancy } = game.world.caches;
    const crossing = game.world.map.groundAt(at([15, 5]));
    game.runUntil(() => occupancy.isStoodOn(crossing));
    expect(occupancy.isCrossingClosed(crossing)).toBe(true);
    game.do({ kind, convoy: train.id });
    game.run(60_000);
    expect(
      Array.from({ length: 31 }, (_, x) => occupancy.isHeld(game.world.map.surfaceAt(x, 5))),
    ).not.toContain(true);
  }
});
