import { describe, expect, it } from 'vitest';
import { EAST } from '../../src/base/direction.ts';
import { rampTowards } from '../../src/base/slope.ts';
import { groundOf, headingOut } from '../../src/sim/traffic/path.ts';
import { at, busCountry, coalRailway, MONTH, Sandbox } from '../support/sandbox.ts';

const TRAIN = ['engine', 'wagon', 'wagon', 'wagon'];
const groundsUnder = (convoy) => convoy.path.slice(convoy.tail, convoy.head + 1).map(groundOf);

function ticksToReach(vehicles: string[], x: number, shape = (_game: Sandbox) => {}) {
  const game = new Sandbox();
  shape(game);
  game.way('track', [0, 0], [47, 0]);
  game.stop('platform', [47, 0]);
  game.stop('platform', [2, 0]);
  const [train] = game.buy(game.depot('shed', [0, 0]), game.line('rail', [47, 0], [2, 0]), vehicles);
  return game.runUntil(() => train.path.length > 0 && game.positionOf(train)[0] >= x);
}

describe('coupling', () => {
  const game = new Sandbox();
  const { depot } = coalRailway(game);
  const refusal = (...vehicles: string[]) => game.plan({ kind: 'buyConvoy', depot, vehicles }).refusal?.code;

  it('follows each vehicle’s rules', () => {
    expect(refusal('steamer', 'tender', 'wagon')).toBeUndefined();
    expect(refusal('steamer', 'wagon')).toBe('badCoupling');
    expect(refusal('steamer')).toBe('incompleteConvoy');
    expect(refusal('engine', 'tender')).toBe('badCoupling');
    expect(refusal('wagon', 'engine')).toBe('badCoupling');
  });

  it('needs an engine that can run here, and has a limit', () => {
    expect(refusal()).toBe('noVehicles');
    expect(refusal('coach')).toBe('noEngine');
    expect(refusal('bus')).toBe('wrongMode');
    expect(refusal('engine', ...Array(24).fill('coach'))).toBe('tooLong');
  });

  it('charges only the difference for a refit', () => {
    const [train] = game.buy(depot, null, TRAIN);
    const refit = { kind: 'refitConvoy', convoy: train.id, vehicles: ['engine', 'wagon', 'coach'] };
    expect(game.do(refit).cost).toBe(100_000 - 2 * 100_000);
  });
});

describe('speed', () => {
  it('at 80 km/h is 1,024 ticks a tile', () => {
    expect(ticksToReach(['engine'], 40) - ticksToReach(['engine'], 30)).toBe(10 * 1024);
  });

  it('builds up more slowly with more weight or less power', () => {
    const light = ticksToReach(['engine'], 5);
    const heavy = ticksToReach(['engine', ...Array(12).fill('coach')], 5);
    const weak = ticksToReach(['steamer', 'tender', ...Array(16).fill('coach')], 5);
    expect(heavy).toBeGreaterThan(1.3 * light);
    expect(weak).toBeGreaterThan(1.3 * heavy);
  });

  it('falls on a climb', () => {
    const hill = (game: Sandbox) => {
      for (let x = 20; x < 48; x++)
        game.shape([x, 0], Math.min(x, 28) - 20, x < 28 ? rampTowards(EAST, 1) : 0);
    };
    const train = ['engine', ...Array(12).fill('coach')];
    expect(ticksToReach(train, 30, hill)).toBeGreaterThan(ticksToReach(train, 30) + 1000);
  });
});

describe('road vehicles', () => {
  it('queue behind one that is hardly slower, and pass those coming the other way', () => {
    const { game, depot } = busCountry();
    const line = game.line('road', [43, 15], [5, 15]);
    const [slow] = game.buy(depot, line, ['old bus']);
    game.run(1000);
    const [fast] = game.buy(depot, line, ['bus']);
    game.runUntil(() => fast.path.length > 0);
    game.runUntil(() => {
      expect(game.positionOf(fast)[0]).toBeLessThan(game.positionOf(slow)[0]);
      return slow.state === 'loading';
    });
    expect(game.positionOf(fast)[0]).toBeGreaterThanOrEqual(40);
    game.runUntil(() => game.positionOf(slow)[0] < 35);
  });

  it('never share a lane, and keep going round a crowded grid', () => {
    const game = new Sandbox();
    for (const line of [2, 6, 10]) {
      game.way('road', [2, line], [10, line]);
      game.way('road', [line, 2], [line, 10]);
    }
    const stops = [
      [4, 2],
      [10, 4],
      [8, 10],
      [2, 8],
      [4, 6],
      [6, 8],
    ];
    for (const stop of stops) game.stop('bus stop', stop);
    const depot = game.depot('garage', [11, 6]);
    const buses = [
      ...game.buy(depot, game.line('road', ...stops), ['bus'], 6),
      ...game.buy(depot, game.line('road', ...stops.toReversed()), ['bus'], 6),
    ];
    let shared = 0;
    let samples = 0;
    game.runUntil(() => {
      const lanes = buses.filter((bus) => bus.path.length > 0).map((bus) => bus.path[bus.head]);
      shared += lanes.length - new Set(lanes).size;
      samples += lanes.length;
      return game.world.tick >= 3 * MONTH - 32;
    }, 3 * MONTH);
    // Only to break a circle may one squeeze past another.
    expect(shared / samples).toBeLessThan(0.01);
    for (const bus of buses) expect(bus.months[0].tiles).toBeGreaterThan(30);
  });

  it('get out of a circle in which each wants the other’s lane', () => {
    const { game, depot } = busCountry();
    const buses = [
      ...game.buy(depot, game.line('road', [5, 15], [25, 15]), ['bus'], 8),
      ...game.buy(depot, game.line('road', [43, 15], [25, 15]), ['bus'], 8),
    ];
    game.run(6 * MONTH);
    for (const bus of buses) expect(bus.months[1].tiles).toBeGreaterThan(40);
  });

  it('wait at a level crossing for a train', () => {
    const { game, depot, line } = coalRailway();
    game.do({ kind: 'editLine', line: line.id, stops: [at([4, 5]), at([34, 5])] });
    game.way('road', [20, 1], [20, 9]);
    game.stop('bus stop', [20, 3]);
    game.stop('bus stop', [20, 7]);
    const buses = game.buy(game.depot('garage', [20, 1]), game.line('road', [20, 3], [20, 7]), ['bus'], 2);
    const [train] = game.buy(depot, line, TRAIN);
    const crossing = game.world.map.surfaceAt(20, 5);
    let waits = 0;
    game.runUntil(() => {
      if (groundsUnder(train).includes(crossing)) expect(buses.flatMap(groundsUnder)).not.toContain(crossing);
      waits += buses.filter((bus) => bus.blockedAt === crossing).length;
      return game.world.tick >= MONTH;
    });
    expect(waits).toBeGreaterThan(0);
    expect(train.months[1].tiles).toBeGreaterThan(120);
  });
});

describe('trains', () => {
  it('halt in the middle of the platform and change ends there', () => {
    const { game, depot, line } = coalRailway();
    const [train] = game.buy(depot, line, TRAIN);
    game.runUntil(() => train.state === 'loading');
    expect([game.positionOf(train), train.toStep]).toEqual([[5, 5], 128]);
    game.runUntil(() => train.entry === 1);
    game.runUntil(() => train.entry === 0);
    expect([game.positionOf(train), train.fromStep, headingOut(train.path[train.head])]).toEqual([
      [33, 5],
      128,
      3,
    ]);
  });

  it('take turns where their lines cross', () => {
    const { game, depot } = coalRailway();
    game.way('track', [20, 0], [20, 20]);
    game.stop('platform', [20, 1], [20, 2]);
    game.stop('platform', [20, 19], [20, 20]);
    const [first] = game.buy(depot, game.line('rail', [4, 5], [34, 5]), TRAIN);
    const [second] = game.buy(game.depot('shed', [20, 0]), game.line('rail', [20, 2], [20, 20]), TRAIN);
    game.runUntil(() => {
      expect(groundsUnder(first).filter((ground) => groundsUnder(second).includes(ground))).toEqual([]);
      return game.world.tick >= 2 * MONTH;
    });
    expect(Math.min(first.months[1].tiles, second.months[1].tiles)).toBeGreaterThan(50);
  });

  it('stop before a gap in the track and go on once it is mended', () => {
    const { game, depot, line, plant } = coalRailway();
    const [train] = game.buy(depot, line, TRAIN);
    game.runUntil(() => train.path.length > 0 && game.positionOf(train)[0] === 10);
    expect(game.refusalOf({ kind: 'remove', at: at([10, 5]) })).toBe('vehicleInTheWay');
    game.do({ kind: 'remove', at: at([20, 5]) });
    game.runUntil(() => train.state === 'noRoute');
    game.way('track', [19, 5], [21, 5]);
    game.runUntil(() => plant.inputs[0].stock > 0);
  });

  it('free the track when they are sold', () => {
    const { game, depot, line } = coalRailway();
    const [first, second] = game.buy(depot, line, TRAIN, 2);
    game.run(5000);
    expect(second.state).toBe('leaving');
    game.do({ kind: 'sellConvoy', convoy: first.id });
    game.runUntil(() => second.state === 'loading');
    expect(game.refusalOf({ kind: 'sellConvoy', convoy: first.id })).toBe('gone');
  });
});

describe('orders', () => {
  it('send a convoy home and out again', () => {
    const { game, depot } = busCountry();
    const line = game.line('road', [5, 15], [43, 15]);
    const [bus] = game.buy(depot, line, ['bus']);
    game.run(30_000);
    game.do({ kind: 'sendToDepot', convoy: bus.id });
    game.runUntil(() => bus.state === 'depot');
    expect(game.refusalOf({ kind: 'remove', at: at([1, 15]) })).toBe('depotInUse');
    game.do({ kind: 'assignLine', convoy: bus.id, line: line.id });
    game.runUntil(() => bus.state === 'loading');
  });

  it('keep a convoy heading for the same stop when its line is edited', () => {
    const { game, depot } = busCountry();
    const line = game.line('road', [5, 15], [43, 15]);
    const [bus] = game.buy(depot, line, ['bus']);
    game.runUntil(() => bus.entry === 1);
    game.do({
      kind: 'editLine',
      line: line.id,
      stops: [
        [25, 15],
        [5, 15],
        [43, 15],
      ].map(at),
    });
    game.runUntil(() => bus.state === 'loading');
    expect(game.positionOf(bus)).toEqual([43, 15]);
  });

  it('drop the calls at a stop that is removed', () => {
    const { game, depot } = busCountry();
    const line = game.line('road', [5, 15], [25, 15], [43, 15]);
    const [bus] = game.buy(depot, line, ['bus']);
    game.runUntil(() => bus.entry === 1);
    game.do({ kind: 'remove', at: at([25, 15]) });
    game.runUntil(() => bus.state === 'loading');
    expect([line.entries.length, game.positionOf(bus)]).toEqual([2, [43, 15]]);
  });

  it('are refused for a line that cannot be run', () => {
    const { game, depot } = busCountry();
    const line = (mode, ...stops) => ({ kind: 'createLine', mode, stops: stops.map(at) });
    expect(game.refusalOf(line('road', [5, 15], [5, 15]))).toBe('tooFewStops');
    expect(game.refusalOf(line('road', [5, 15], [9, 19]))).toBe('notAStop');
    expect(game.refusalOf(line('rail', [5, 15], [25, 15]))).toBe('wrongMode');
    game.do({ kind: 'remove', at: at([3, 15]) });
    const purchase = {
      kind: 'buyConvoy',
      depot,
      vehicles: ['bus'],
      line: game.line('road', [5, 15], [25, 15]).id,
    };
    expect(game.refusalOf(purchase)).toBe('lineUnreachable');
  });
});
