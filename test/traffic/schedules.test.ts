import { describe, expect, it } from 'vitest';
import { readSave, writeSave } from '../../src/save/save.ts';
import { advance } from '../../src/sim/step.ts';
import { hindranceOf } from '../../src/sim/traffic/hindrance.ts';
import { at, busCountry, coalRailway, MONTH } from '../support/sandbox.ts';
import { Railway } from './support.ts';

function withBypass() {
  const { game, depot } = busCountry(new Railway());
  game.way('road', [10, 15], [10, 20], [20, 20], [20, 15]);
  return { game, depot, line: game.line('road', [5, 15], [15, 20], [25, 15], [43, 15]) };
}

describe('waypoints', () => {
  it('are driven through without stopping', () => {
    const { game, depot, line } = withBypass();
    const [bus] = game.buy(depot, line, ['bus']);
    game.runUntil(() => bus.entry === 2);
    expect([game.positionOf(bus), bus.state, bus.speed]).toEqual([[15, 20], 'driving', 640]);
    expect(game.callsOf(bus, 3)).toEqual([
      [25, 15],
      [43, 15],
      [5, 15],
    ]);
  });

  it('skip no stop, whenever the game is saved and loaded', () => {
    const { game, depot, line } = withBypass();
    const [{ id }] = game.buy(depot, line, ['bus']);
    let { world } = game;
    const calls = [];
    while (calls.length < 4) {
      world = readSave('save', writeSave(world), world.content.catalog);
      advance(world, 600);
      const { state, entry } = world.convoys.get(id);
      if (state === 'loading' && calls.at(-1) !== entry) calls.push(entry);
    }
    expect(calls).toEqual([0, 2, 3, 0]);
  });

  it('may get a depot after them while a convoy is on its way', () => {
    const { game, depot, line } = withBypass();
    const [bus] = game.buy(depot, line, ['bus']);
    game.runUntil(() => bus.entry === 1 && game.positionOf(bus)[0] === 12);
    game.do({
      kind: 'editLine',
      line: line.id,
      stops: [
        [5, 15],
        [15, 20],
        [1, 15],
        [43, 15],
      ].map(at),
    });
    game.runUntil(() => bus.depot === depot);
    expect(game.callsOf(bus, 2)).toEqual([
      [43, 15],
      [5, 15],
    ]);
  });

  it('are dropped with their way', () => {
    const { game, depot, line } = withBypass();
    const [bus] = game.buy(depot, line, ['bus']);
    game.runUntil(() => bus.entry === 1);
    game.do({ kind: 'remove', at: at([15, 20]) });
    expect([line.entries.length, game.callsOf(bus, 1)]).toEqual([3, [[25, 15]]]);
  });
});

it('a schedule of 300 entries is served to its end and back', () => {
  const game = new Railway({ width: 620 });
  game.do({ kind: 'buildWay', way: 'road', from: at([0, 0]), to: at([610, 0]), straight: true });
  const xs = Array.from({ length: 300 }, (_, index) => 2 + 2 * index);
  for (const x of xs) game.stop('bus stop', [x, 0]);
  const [id] = game.do({
    kind: 'createLine',
    mode: 'road',
    stops: xs.map((x) => at([x, 0])),
    returnTrip: true,
  }).created;
  const [bus] = game.buy(game.depot('garage', [0, 0]), { id }, ['bus']);
  const calls = [];
  game.runUntil(() => {
    if (bus.state === 'loading' && calls.at(-1) !== game.positionOf(bus)[0])
      calls.push(game.positionOf(bus)[0]);
    return calls.length === 599;
  }, 30 * MONTH);
  expect(calls).toEqual([...xs, ...xs.toReversed().slice(1)]);
});

describe('timetables', () => {
  function departures(game, buses, count: number) {
    const ticks = [];
    const isThere = (bus) => bus.state === 'loading' && bus.entry === 0;
    let there = [];
    game.runUntil(() => {
      if (there.some((bus) => !isThere(bus))) ticks.push(game.world.tick);
      there = buses.filter(isThere);
      return ticks.length === count;
    }, 20 * MONTH);
    return ticks;
  }

  it('send convoys off at fixed times, one for each', () => {
    const { game, depot } = busCountry();
    const stops = [{ ...at([5, 15]), departuresPerMonth: 2, offsetTicks: 32_000 }, at([25, 15])];
    const [id] = game.do({ kind: 'createLine', mode: 'road', stops }).created;
    const buses = [...game.buy(depot, { id }, ['bus']), ...game.buy(depot, { id }, ['bus'])];
    game.run(20_000);
    expect(hindranceOf(game.world, buses[0])).toEqual({ kind: 'awaitingDeparture', tick: 32_000 });
    expect(departures(game, buses, 4)).toEqual([0, 1, 2, 3].map((slot) => 32_000 + (slot * MONTH) / 2));
  });

  it('spread a bunch evenly with one switch', () => {
    const gaps = (on: boolean) => {
      const { game, depot } = busCountry();
      const line = game.line('road', [5, 15], [43, 15]);
      game.do({ kind: 'spaceEvenly', line: line.id, on });
      const buses = [1, 2, 3].flatMap(() => game.buy(depot, line, ['bus']));
      const ticks = departures(game, buses, 16).slice(-4);
      const between = ticks.slice(1).map((tick, index) => tick - ticks[index]);
      return Math.max(...between) / Math.min(...between);
    };
    expect(gaps(false)).toBeGreaterThan(5);
    expect(gaps(true)).toBeLessThan(1.15);
  });
});

describe('a fleet', () => {
  const TRAIN = ['engine', 'wagon', 'wagon'];

  it('grows by cloning', () => {
    const { game, depot } = busCountry();
    const line = game.line('road', [5, 15], [25, 15]);
    const [bus] = game.buy(depot, line, ['bus']);
    expect(game.do({ kind: 'cloneConvoy', convoy: bus.id, count: 2 }).cost).toBe(200_000);
    expect([...game.world.convoys].map((each) => [each.line, each.vehicles[0].type])).toEqual(
      Array(3).fill([line.id, 'bus']),
    );
  });

  it('is replaced, each convoy delivering first', () => {
    const { game, depot, line, plant } = coalRailway();
    const [train] = game.buy(depot, line, TRAIN);
    game.runUntil(() => train.entry === 1);
    expect(
      game.do({ kind: 'replaceFleet', line: line.id, vehicles: ['steamer', 'tender', 'wagon'] }).cost,
    ).toBe(300_000);
    const spent = game.total('vehicles');
    game.runUntil(() => train.vehicles[0].type === 'steamer');
    expect([plant.months[0].received, game.total('vehicles') - spent]).toEqual([40, 300_000]);
    game.runUntil(() => game.total('freight') === 60);
  });

  it('loses a withdrawn convoy once that has delivered, at a value that falls by 0.3% a month', () => {
    const { game, depot, line } = coalRailway();
    const [train] = game.buy(depot, line, TRAIN);
    game.run(2 * MONTH);
    game.runUntil(() => train.entry === 1 && train.state === 'driving');
    const [delivered, spent] = [game.total('freight'), game.total('vehicles')];
    game.do({ kind: 'withdrawConvoy', convoy: train.id, on: true });
    game.runUntil(() => game.world.convoys.size === 0);
    expect([game.total('freight') - delivered, game.total('vehicles') - spent]).toEqual([40, 3 * 99_400]);
  });

  it('may number 70,000, and a sold convoy’s ID is never given out again', () => {
    const { game, depot } = busCountry(new Railway({ settings: { starting_money: 1e11 } }));
    const ids = Array.from(
      { length: 70 },
      () => game.do({ kind: 'buyConvoy', depot, vehicles: ['bus'], count: 1000 }).created,
    ).flat();
    game.do({ kind: 'sellConvoy', convoy: 70_000 });
    const [bus] = game.buy(depot, game.line('road', [5, 15], [25, 15]), ['bus']);
    expect([new Set(ids).size, bus.id, game.world.convoys.find(70_000)]).toEqual([70_000, 70_001, undefined]);
    game.runUntil(() => bus.state === 'loading');
  });
});
