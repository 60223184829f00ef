import { describe, expect, it } from 'vitest';
import { apply } from '../../src/sim/commands.ts';
import { hindranceOf } from '../../src/sim/traffic/hindrance.ts';
import { PLAYER, PUBLIC_SERVICE } from '../../src/sim/world/ids.ts';
import { ticksUntilGreen } from '../../src/sim/world/signs.ts';
import { at, busCountry, MONTH } from '../support/sandbox.ts';
import { EAST, operatingObjects, Railway, TRAIN, WEST } from './support.ts';

function road(options = {}) {
  const { game, depot } = busCountry(new Railway(options));
  return { game, depot, line: game.line('road', [43, 15], [5, 15]) };
}

describe('overtaking', () => {
  it('passes a much slower vehicle in the oncoming lane', () => {
    const { game, depot, line } = road();
    const [slow] = game.buy(depot, line, ['slow bus']);
    game.run(15_000);
    const [fast] = game.buy(depot, line, ['bus']);
    game.runUntil(() => fast.overtaking);
    game.runUntil(() => fast.state === 'loading');
    expect(game.positionOf(slow)[0]).toBeLessThan(30);
  });

  it('passes one that waits for a load', () => {
    const { game, depot, line } = road();
    const [waiting] = game.buy(depot, game.line('road', [25, 15, 100], [5, 15]), ['van']);
    game.runUntil(() => waiting.state === 'loading');
    const [bus] = game.buy(depot, line, ['bus']);
    expect(game.callsOf(bus, 1)).toEqual([[43, 15]]);
    expect(hindranceOf(game.world, waiting)).toEqual({ kind: 'awaitingLoad', percent: 100 });
  });
});

it('a vehicle does not enter a junction that it cannot leave', () => {
  const { game, depot } = road();
  game.way('road', [24, 12], [24, 18]);
  const buses = game.buy(depot, game.line('road', [25, 15, 100], [5, 15]), ['van'], 2);
  game.run(60_000);
  expect(buses.map((bus) => game.positionOf(bus)[0])).toEqual([25, 23]);
});

it('a queue that backs up leaves a crossroads free', () => {
  const { game, depot } = road();
  game.way('road', [22, 12], [22, 18]);
  const vans = game.buy(depot, game.line('road', [25, 15, 100], [5, 15]), ['van'], 6);
  game.run(80_000);
  expect(vans.map((van) => game.positionOf(van)[0])).toEqual([25, 24, 23, 21, 20, 19]);
});

it('traffic lights let each road go in its turn', () => {
  const { game, depot, line } = road();
  game.way('road', [20, 12], [20, 18]);
  game.sign('lights', [20, 15]);
  const [bus] = game.buy(depot, line, ['bus']);
  const reasons = new Set();
  for (let pass = 0; pass < 6; pass++) {
    game.runUntil(() => reasons.add(bus.delay) && bus.path.length > 0 && game.positionOf(bus)[0] === 20);
    expect(ticksUntilGreen(0, EAST, bus.startTick)).toBe(0);
    game.runUntil(() => game.positionOf(bus)[0] !== 20);
  }
  expect(reasons).toContain('redLight');
});

it('a choose sign spreads lorries over the bays of a stop', () => {
  const { game, depot } = road();
  game.way('road', [30, 15], [30, 19]);
  game.way('road', [30, 17], [31, 17], [31, 19]);
  game.stop('lorry bay', [30, 19]);
  game.stop('lorry bay', [31, 19]);
  game.sign('bay sign', [28, 15], EAST);
  const lorries = game.buy(depot, game.line('road', [30, 19, 100], [5, 15]), ['lorry'], 2);
  game.runUntil(() => lorries.every((lorry) => lorry.state === 'loading'));
  expect(lorries.map((lorry) => game.positionOf(lorry)[0]).toSorted()).toEqual([30, 31]);
});

describe('a convoy without a route says what is in the way, and where', () => {
  function stranded(obstruct: (game: Railway) => void, vehicle = 'bus') {
    const { game, depot, line } = road();
    const [bus] = game.buy(depot, line, [vehicle]);
    game.run(5000);
    obstruct(game);
    game.runUntil(() => bus.state === 'noRoute');
    const { kind, at: place } = hindranceOf(game.world, bus);
    return [kind, place.x];
  }

  it('a gap', () => {
    expect(stranded((game) => game.do({ kind: 'remove', at: at([30, 15]) }))).toEqual(['gap', 29]);
  });

  it('a one-way sign', () => {
    expect(stranded((game) => game.sign('one way', [30, 15], WEST))).toEqual(['oneWay', 30]);
  });

  it('a minimum speed', () => {
    expect(stranded((game) => game.sign('at least 40', [30, 15], EAST), 'slow bus')).toEqual([
      'minSpeed',
      30,
    ]);
  });

  it('another company’s gate', () => {
    const gate = (game: Railway) => {
      game.world.company(PUBLIC_SERVICE).cash = 1e9;
      game.do({ kind: 'makePublic', at: at([30, 15]) });
      expect(
        apply(game.world, PUBLIC_SERVICE, { kind: 'buildSign', sign: 'gate', at: at([30, 15]) }).refusal,
      ).toBeNull();
    };
    expect(stranded(gate)).toEqual(['privateWay', 30]);
  });
});

function railway(options = {}) {
  const game = new Railway(options);
  game.track([0, 5], [30, 5]);
  game.stop('platform', [2, 5], [3, 5]);
  game.stop('platform', [29, 5], [30, 5]);
  const purchase = {
    kind: 'buyConvoy',
    depot: game.depot('shed', [0, 5]),
    line: game.line('rail', [30, 5], [2, 5]).id,
  };
  const topSpeed = (vehicles: string[]) => {
    const train = game.world.convoys.get(game.do({ ...purchase, vehicles }).created[0]);
    game.runUntil(() => train.path.length > 0 && game.positionOf(train)[0] === 20);
    return (train.speed * 5) / 64;
  };
  return { game, purchase, topSpeed };
}

it('an electric train needs wires all the way, and keeps to their speed', () => {
  const { game, purchase, topSpeed } = railway();
  const wire = (from: number, to: number) =>
    game.do({ kind: 'buildWayObject', wayObject: 'wires', from: at([from, 5]), to: at([to, 5]) });
  wire(0, 12);
  expect(game.plan({ ...purchase, vehicles: ['electric'] }).refusal).toMatchObject({
    code: 'needsCatenary',
    at: { x: 13 },
  });
  wire(12, 30);
  expect(topSpeed(['electric'])).toBe(40);
});

it('another company’s way costs a toll, which that company gets', () => {
  const { game, depot, line } = road({
    settings: { toll_runningcost_percentage: 50, toll_waycost_percentage: 10 },
  });
  game.do({ kind: 'makePublic', at: at([30, 15]) });
  const [bus] = game.buy(depot, line, ['bus']);
  game.callsOf(bus, 2);
  // Twice over one tile: half of 10 cents' running cost and a tenth of 100 cents' upkeep.
  expect([PLAYER, PUBLIC_SERVICE].map((id) => game.world.company(id).months[0].tolls)).toEqual([-30, 30]);
});

describe('under Extended rules', () => {
  function extended(track: object, engine: object, settings = {}) {
    const changes = { track, engine };
    const objects = operatingObjects().map((object) => ({ ...object, ...changes[object.name] }));
    return railway({ objects, rules: 'extended', settings });
  }

  it('a train that is too heavy crawls, or is kept off', () => {
    expect(extended({ axleLoadTonnes: 20 }, { axleLoadTonnes: 20 }).topSpeed(['engine'])).toBe(80);
    expect(extended({ axleLoadTonnes: 20, speedKmh: 75 }, { axleLoadTonnes: 22 }).topSpeed(['engine'])).toBe(
      25,
    );
    expect(extended({ axleLoadTonnes: 20, speedKmh: 100 }, { axleLoadTonnes: 23 }).topSpeed(['engine'])).toBe(
      10,
    );
    const { game, purchase } = extended(
      { axleLoadTonnes: 20 },
      { axleLoadTonnes: 21 },
      { enforce_weight_limits: 2 },
    );
    expect(game.refusalOf({ ...purchase, vehicles: ['engine'] })).toBe('wayForbidden');
  });

  it('a way must offer what a vehicle needs, and a vehicle have what the way demands', () => {
    const refusal = (way: number[], vehicle: number[]) => {
      const [track, engine] = [way, vehicle].map(([permissive, prohibitive]) => ({
        constraints: { permissive, prohibitive },
      }));
      const { game, purchase } = extended(track, engine);
      return game.refusalOf({ ...purchase, vehicles: ['engine'] });
    };
    expect([refusal([3, 4], [1, 6]), refusal([1, 0], [2, 0]), refusal([0, 4], [0, 2])]).toEqual([
      undefined,
      'wayForbidden',
      'wayForbidden',
    ]);
  });

  it('reversing takes time', () => {
    const { game, purchase } = extended(
      {},
      {},
      { turntable_reverse_time_seconds: 100, meters_per_tile: 250 },
    );
    const train = game.world.convoys.get(game.do({ ...purchase, vehicles: TRAIN }).created[0]);
    game.runUntil(() => train.delay === 'reversing', MONTH);
    // 100 s × 22,764 ÷ 250 m.
    expect(Math.abs(game.runUntil(() => train.state === 'driving') - 9105)).toBeLessThan(32);
  });
});
