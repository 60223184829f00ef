import { describe, expect, it } from 'vitest';
import { STOCK_SCALE } from '../../src/sim/world/entities.ts';
import { at, busCountry, coalRailway, Sandbox } from '../support/sandbox.ts';
import { ask, TRAIN } from './support.ts';

/** A toy house has level 10, and a town counts six people for each level and one more. */
const PEOPLE_PER_HOUSE = 66;

describe('a catchment', () => {
  it('counts the people within two tiles', () => {
    const { game } = busCountry();
    const around = (x: number) => ask(game, { kind: 'catchment', tiles: [at([x, 15])] });
    expect(around(7).tiles).toHaveLength(25);
    expect([7, 8, 9].map((x) => around(x).people)).toEqual(
      [4, 2, 0].map((houses) => houses * PEOPLE_PER_HOUSE),
    );
  });

  it('names a factory of several tiles once, with its goods', () => {
    const { game, mine } = coalRailway();
    expect(ask(game, { kind: 'catchment', tiles: [at([3, 5]), at([4, 5])] }).factories).toEqual([
      { factory: { kind: 'factory', id: mine.id, name: 'mine' }, makes: ['coal'], needs: [] },
    ]);
  });

  it('ends at the edge of the map', () => {
    expect(ask(new Sandbox(), { kind: 'catchment', tiles: [at([0, 0])] }).tiles).toHaveLength(9);
  });

  it('is shown for the stops near the pointer only', () => {
    const { game } = busCountry(new Sandbox({ width: 128 }));
    expect(ask(game, { kind: 'covered', near: at([25, 15]) })).toHaveLength(3 * 25);
    expect(ask(game, { kind: 'covered', near: at([85, 15]) })).toHaveLength(25);
  });
});

describe('a stop', () => {
  it('lists what waits by destination, largest first, and says where it changes', () => {
    const { game, stops, depot } = busCountry();
    const [west, middle, east] = stops;
    const first = game.line('road', [5, 15], [25, 15]);
    for (const line of [first, game.line('road', [25, 15], [43, 15])]) game.buy(depot, line, ['bus']);
    const party = (amount: number, { id }) => ({
      good: 'Passagiere',
      amount,
      destination: id,
      factory: null,
    });
    west.waiting = [party(30, middle), party(70, east)];

    expect(ask(game, { kind: 'stop', id: west.id })).toMatchObject({
      lines: [{ id: first.id }],
      stores: [
        { cargo: 'passengers', waiting: 100, capacity: 100 },
        { cargo: 'mail', waiting: 0, capacity: 100 },
      ],
      waiting: [
        {
          good: 'Passagiere',
          amount: 100,
          groups: [
            { amount: 70, destination: { id: east.id }, via: { id: middle.id } },
            { amount: 30, destination: { id: middle.id }, via: null },
          ],
        },
      ],
    });
    expect(ask(game, { kind: 'stops' })).toMatchObject([
      { waiting: 100, crowded: true, lines: 1 },
      { waiting: 0, crowded: false, lines: 2 },
      { waiting: 0, crowded: false, lines: 1 },
    ]);
  });

  it('tells its platforms apart, longest first', () => {
    const { game, pit } = coalRailway();
    game.do({ kind: 'buildStop', building: 'platform', way: 'track', from: at([3, 6]), to: at([7, 6]) });
    expect(ask(game, { kind: 'stop', id: pit.id })?.platforms).toEqual([
      { at: at([3, 6, 0]), mode: 'rail', tiles: 5 },
      { at: at([3, 5, 0]), mode: 'rail', tiles: 3 },
    ]);
  });
});

describe('a factory', () => {
  it('gives its rates for a game month, and its partners with their distance', () => {
    const game = new Sandbox({ settings: { bits_per_month: 19 } });
    const mine = game.factory('mine', [3, 3]);
    const works = game.factory('steelworks', [13, 8], mine);
    // 256 units in a nominal month, which is half of this game's; each takes two of coal.
    expect(ask(game, { kind: 'factory', id: works.id })).toMatchObject({
      activity: 'noInput',
      inputs: [{ good: 'coal', amount: 0, capacity: 300, perMonth: 1024 }],
      outputs: [{ good: 'steel', capacity: 200, perMonth: 512 }],
      suppliers: [{ factory: { id: mine.id }, goods: ['coal'], distance: 15 }],
      consumers: [],
    });
    expect(ask(game, { kind: 'factories' }).map((row) => row.nearestConsumer)).toEqual([15, null]);
  });

  it('counts its stock in whole units, and only freight stops as serving it', () => {
    const { game, mine, pit } = coalRailway();
    game.way('road', [1, 1], [6, 1]);
    game.stop('bus stop', [3, 1]);
    mine.outputs[0].stock = 64.75 * STOCK_SCALE;
    expect(ask(game, { kind: 'factory', id: mine.id })).toMatchObject({
      outputs: [{ amount: 64 }],
      stops: [{ id: pit.id }],
    });
  });
});

describe('a town', () => {
  it('says what share of its people live near a stop', () => {
    const game = new Sandbox();
    const town = game.town([5, 14], [20, 14], [21, 14], [22, 14]);
    game.way('road', [1, 15], [30, 15]);
    const stop = game.stop('bus stop', [5, 15]);
    expect(ask(game, { kind: 'town', id: town.id })).toMatchObject({
      buildings: 4,
      coveredPercent: 25,
      stops: [{ id: stop.id }],
    });
  });
});

describe('a tile', () => {
  it('leads to the stop, depot or factory on it', () => {
    const { game, depot, pit, mine, line } = coalRailway();
    game.buy(depot, line, TRAIN);
    const partOf = (point: number[]) => ask(game, { kind: 'tile', at: at(point) })?.partOf;
    expect(
      [
        [4, 5],
        [1, 5],
        [4, 4],
        [10, 5],
      ].map(partOf),
    ).toMatchObject([
      { kind: 'stop', id: pit.id },
      { kind: 'depot', id: depot },
      { kind: 'factory', id: mine.id },
      null,
    ]);
  });

  it('describes its way and its owner, and is null off the map', () => {
    const { game } = coalRailway();
    expect(ask(game, { kind: 'tile', at: at([10, 5]) })?.ways).toEqual([
      { type: 'track', mode: 'rail', speedKmh: 80, owner: 'Waybill & Co.', mine: true },
    ]);
    expect(ask(game, { kind: 'tile', at: at([-1, 5]) })).toBeNull();
  });
});
