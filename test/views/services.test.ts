import { describe, expect, it } from 'vitest';
import { at, busCountry, coalRailway, MONTH, Sandbox } from '../support/sandbox.ts';
import { ask, TRAIN } from './support.ts';

describe('a schedule', () => {
  const stops = [at([34, 5]), at([4, 5])];

  it('has a route for each leg, and knows where the freight starts', () => {
    const { entries, goods, shortestPlatform } = ask(coalRailway().game, {
      kind: 'schedule',
      mode: 'rail',
      stops,
    });
    expect(entries.map(({ route }) => route?.length)).toEqual([31, 31]);
    expect(entries.map(({ supplies }) => supplies)).toEqual([[], ['coal']]);
    expect(goods).toEqual(['coal', 'Passagiere', 'Post']);
    expect(shortestPlatform).toBe(3);
  });

  it('flags a gap', () => {
    const { game } = coalRailway();
    game.do({ kind: 'remove', at: at([20, 5]) });
    const { entries } = ask(game, { kind: 'schedule', mode: 'rail', stops });
    expect(entries.map(({ route }) => route)).toEqual([null, null]);
  });

  it('offers no freight between factories that do not trade', () => {
    const { game } = coalRailway();
    game.factory('power station', [20, 3]);
    game.stop('platform', [20, 5]);
    const schedule = ask(game, { kind: 'schedule', mode: 'rail', stops: [at([4, 5]), at([20, 5])] });
    expect(schedule).toMatchObject({ goods: ['Passagiere', 'Post'], shortestPlatform: 1 });
  });

  it('puts no limit on the length of road vehicles', () => {
    const schedule = ask(busCountry().game, {
      kind: 'schedule',
      mode: 'road',
      stops: [at([5, 15]), at([25, 15])],
    });
    expect(schedule.shortestPlatform).toBeNull();
  });
});

describe('the depot for a line', () => {
  it('is the nearest along the ways, however near one that is not joined may be', () => {
    const { game, depot } = busCountry();
    const line = game.line('road', [43, 15], [25, 15]);
    game.way('road', [41, 18], [45, 18]);
    game.depot('garage', [45, 18]);
    expect(ask(game, { kind: 'depotForLine', line: line.id })?.id).toBe(depot);
    const nearer = game.depot('garage', [30, 16]);
    expect(ask(game, { kind: 'depotForLine', line: line.id })?.id).toBe(nearer);
  });

  it('fits beside the road and on its dead end', () => {
    const game = new Sandbox();
    game.way('road', [5, 5], [6, 5]);
    const sites = ask(game, { kind: 'buildingSites', building: 'garage', near: at([5, 5]) });
    expect(sites).toEqual(
      [
        [5, 4],
        [6, 4],
        [4, 5],
        [5, 5],
        [6, 5],
        [7, 5],
        [5, 6],
        [6, 6],
      ].map(at),
    );
  });

  it('is null without one', () => {
    const { game, line } = coalRailway();
    game.do({ kind: 'remove', at: at([1, 5]) });
    expect(ask(game, { kind: 'depotForLine', line: line.id })).toBeNull();
  });
});

describe('a convoy', () => {
  it('says what it waits for at a stop, and then what it carries and where to', () => {
    const { game, depot, line, pit, yard } = coalRailway();
    const [train] = game.buy(depot, line, TRAIN);
    const view = () => ask(game, { kind: 'convoy', id: train.id });
    game.runUntil(() => train.state === 'loading');
    expect(view()).toMatchObject({
      target: { id: pit.id },
      hindrance: { kind: 'awaitingLoad', percent: 100 },
      speedKmh: 0,
    });
    game.runUntil(() => game.positionOf(train)[0] === 20);
    expect(view()).toMatchObject({
      target: { id: yard.id },
      at: at([20, 5, 0]),
      hindrance: null,
      loadPercent: 100,
      loads: [{ good: 'coal', amount: 60, capacity: 60 }],
      bound: [{ good: 'coal', amount: 60, to: { id: yard.id } }],
    });
    expect(view()?.speedKmh).toBeGreaterThan(40);
  });

  it('names the one that blocks it', () => {
    const { game, depot, line } = coalRailway();
    const [first, second] = game.buy(depot, line, TRAIN, 2);
    game.runUntil(() => first.state === 'loading');
    expect(ask(game, { kind: 'convoy', id: second.id })).toMatchObject({
      state: 'leaving',
      depot: { id: depot },
      blockedBy: { id: first.id },
    });
  });

  it('names the stop that it cannot reach, and is listed as stuck', () => {
    const { game, depot, line, yard } = coalRailway();
    const [train] = game.buy(depot, line, TRAIN);
    expect(ask(game, { kind: 'stuckConvoys' })).toEqual([]);
    game.do({ kind: 'remove', at: at([20, 5]) });
    game.runUntil(() => train.state === 'noRoute');
    expect(ask(game, { kind: 'convoy', id: train.id })).toMatchObject({
      target: { id: yard.id },
      hindrance: { kind: 'gap', at: at([19, 5]) },
    });
    expect(ask(game, { kind: 'stuckConvoys' })).toMatchObject([{ id: train.id }]);
  });
});

describe('two trains on one track', () => {
  it('are listed as stuck once they wait for each other', () => {
    const { game, depot, line } = coalRailway();
    const trains = game.buy(depot, line, TRAIN, 2);
    game.runUntil(() => trains.every(({ state }) => state === 'blocked'));
    expect(ask(game, { kind: 'stuckConvoys' })).toHaveLength(2);
  });

  it('include one that has waited a month to leave its depot', () => {
    const { game, depot, line, mine } = coalRailway();
    mine.productivity = 0;
    const [, second] = game.buy(depot, line, TRAIN, 2);
    game.run(MONTH / 2);
    expect(ask(game, { kind: 'stuckConvoys' })).toEqual([]);
    game.run(MONTH);
    expect(ask(game, { kind: 'stuckConvoys' })).toMatchObject([{ id: second.id }]);
  });
});

describe('a convoy in the shop', () => {
  const shop = (mode: 'road' | 'rail', ...vehicles: string[]) =>
    ask(new Sandbox(), { kind: 'consist', mode, vehicles });
  const fitting = ({ choices }) => choices.filter(({ fits }) => fits).map(({ name }) => name);

  it('starts with an engine, and not an electric one', () => {
    expect(fitting(shop('rail'))).toEqual(['engine', 'steamer']);
    expect(shop('rail').choices.map(({ name }) => name)).not.toContain('electric');
    expect(shop('rail').fault?.code).toBe('noVehicles');
  });

  it('gets its tender by itself', () => {
    const consist = shop('rail', 'steamer');
    expect(consist).toMatchObject({ vehicles: ['steamer', 'tender'], fault: null });
    expect(fitting(consist)).toEqual(['coach', 'engine', 'steamer', 'wagon']);
  });

  it('earns a third of its load’s value for each tile', () => {
    expect(shop('rail', 'engine', 'wagon', 'wagon').fullFare).toBe((40 * 60) / 3);
  });

  it('takes nothing more at its greatest length', () => {
    expect(fitting(shop('road', 'lorry', 'trailer', 'trailer'))).toContain('trailer');
    expect(fitting(shop('road', 'lorry', 'trailer', 'trailer', 'trailer'))).toEqual([]);
  });

  it('adds up its vehicles', () => {
    expect(shop('rail', 'engine', 'wagon', 'coach', 'wagon')).toMatchObject({
      capacity: [
        { good: 'coal', capacity: 40 },
        { good: 'Passagiere', capacity: 60 },
      ],
      length: 32,
      price: 400_000,
      runningCost: 40,
      upkeep: 500,
    });
  });
});
