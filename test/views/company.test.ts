import { describe, expect, it } from 'vitest';
import { hashWorld } from '../../src/save/hash.ts';
import type { Query } from '../../src/worker/views/types.ts';
import { at, busCountry, coalRailway, MONTH, Sandbox } from '../support/sandbox.ts';
import { ask, TRAIN } from './support.ts';

describe('offers', () => {
  it('hold what can be built this year, at the price and upkeep that building it has', () => {
    const game = new Sandbox({ settings: { bits_per_month: 20 } });
    const offers = ask(game, { kind: 'offers' });
    expect(offers.filter(({ kind }) => kind === 'way').map(({ name }) => name)).toEqual([
      'highway',
      'road',
      'track',
    ]);
    game.way('road', [1, 1], [5, 1]);
    const { cost, upkeep } = game.plan({ kind: 'buildStop', building: 'bus stop', from: at([3, 1]) });
    expect([cost, upkeep]).toEqual([30_000, 4000]);
    expect(offers).toContainEqual({
      kind: 'stop',
      name: 'bus stop',
      mode: 'road',
      price: cost,
      upkeep,
      capacity: 100,
    });
  });
});

describe('finances', () => {
  it('foretell the upkeep that the end of the month then charges', () => {
    const { game, depot } = coalRailway();
    game.buy(depot, null, TRAIN);
    // 35 tiles of track, six platforms, a depot at the default rate, and the engine.
    const due = 35 * 100 + 6 * 1000 + 5000 + 500;
    const { upkeepDue, fleetValue, cash } = ask(game, { kind: 'finances' });
    expect([upkeepDue, fleetValue]).toEqual([due, 400_000]);
    game.run(MONTH);
    expect(game.cash).toBe(cash - due);
  });

  it('start the year’s column afresh in January', () => {
    const game = new Sandbox();
    game.way('road', [1, 1], [10, 1]);
    // Games begin in April.
    game.run(8 * MONTH);
    expect(ask(game, { kind: 'finances' }).thisYear).toMatchObject({ construction: -10_000, upkeep: -8000 });
    game.run(2 * MONTH);
    expect(ask(game, { kind: 'finances' }).thisYear).toMatchObject({ construction: 0, upkeep: -1000 });
  });
});

describe('milestones', () => {
  it('follow a company from nothing to its first freight', () => {
    const game = new Sandbox();
    const reached = () =>
      Object.entries(ask(game, { kind: 'milestones' })).flatMap(([name, is]) => (is ? name : []));
    expect(reached()).toEqual([]);
    const { depot, line, plant } = coalRailway(game);
    expect(reached()).toEqual(['stops', 'line']);
    game.buy(depot, line, TRAIN);
    expect(reached()).toEqual(['stops', 'line', 'convoy']);
    game.runUntil(() => plant.months[0].received > 0);
    expect(reached()).toEqual(['stops', 'line', 'convoy', 'fare', 'freight']);
  });
});

describe('every answer', () => {
  function busyGame() {
    const { game, depot, line } = coalRailway();
    game.buy(depot, line, TRAIN);
    const garage = busCountry(game).depot;
    game.buy(garage, game.line('road', [5, 15], [25, 15], [43, 15]), ['bus'], 2);
    return { game, depot };
  }

  const about = (id) =>
    [
      ...['stop', 'line', 'convoy', 'town', 'factory', 'depot'].map((kind) => ({ kind, id })),
      { kind: 'depotForLine', line: id },
    ] as Query[];

  const all = (depot) =>
    [
      ...[1, 2, 3, depot].flatMap(about),
      ...[
        'offers',
        'finances',
        'lines',
        'convoys',
        'stops',
        'towns',
        'factories',
        'milestones',
        'stuckConvoys',
      ].map((kind) => ({ kind })),
      { kind: 'tile', at: at([5, 14]) },
      { kind: 'buildingSites', building: 'garage', near: at([2, 14]) },
      { kind: 'covered', near: at([5, 14]) },
      { kind: 'catchment', tiles: [at([5, 14])] },
      { kind: 'schedule', mode: 'road', stops: [at([5, 15]), at([43, 15]), at([9, 9]), at([-1, 0])] },
      { kind: 'consist', mode: 'rail', vehicles: ['steamer', 'no such thing'] },
    ] as Query[];

  it('leaves the game to run as if nothing had been asked', () => {
    const [asked, alone] = [busyGame(), busyGame()];
    for (let round = 0; round < 20; round++) {
      for (const query of all(asked.depot)) ask(asked.game, query);
      for (const { game } of [asked, alone]) game.run(MONTH / 16);
    }
    expect(hashWorld(asked.game.world)).toBe(hashWorld(alone.game.world));
  });

  it('is plain data that does not change with the world', () => {
    const { game, depot } = busyGame();
    game.run(MONTH / 2);
    const answers = all(depot).map((query) => ask(game, query));
    const copies = JSON.parse(JSON.stringify(answers));
    game.run(MONTH);
    expect(answers).toEqual(copies);
  });

  it('is null for what does not exist', () => {
    const { game } = busyGame();
    expect(about(999).map((query) => ask(game, query))).toEqual(Array(7).fill(null));
  });
});
