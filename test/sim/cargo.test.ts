import { describe, expect, it } from 'vitest';
import { waitingAmount } from '../../src/sim/cargo/stops.ts';
import { STOCK_SCALE } from '../../src/sim/world/entities.ts';
import { PLAYER } from '../../src/sim/world/ids.ts';
import { at, busCountry, coalRailway, MONTH, Sandbox } from '../support/sandbox.ts';
import { toyCatalog } from '../support/toy-catalog.ts';

const TRAIN = ['engine', 'wagon', 'wagon', 'wagon'];
const sum = (months, figure: string) => months.reduce((total, month) => total + month[figure], 0);

describe('fares', () => {
  const leg = (good, tiles, amount = 1) => ({
    mode: 'rail',
    from: at([0, 0]),
    to: at([tiles, 0]),
    speedKmh: 100,
    cargo: [{ good, amount }],
  });

  it('under Standard rules pay a bonus for speed, and never less than the base factor', () => {
    const { world } = new Sandbox();
    const good = { value: 30, speedBonus: 15 };
    // 100 km/h against 80 gives the factor 1000 + 25 × 15; 10 km/h gives the floor of 125.
    expect(world.rules.fare(world, leg(good, 50, 40))).toBe(27_500);
    expect(world.rules.fare(world, { ...leg(good, 50, 40), speedKmh: 10 })).toBe(2500);
  });

  it('under Extended rules price each band of the distance', () => {
    const settings = { meters_per_tile: 1000, fare_divisor: 1 };
    const { world } = new Sandbox({ catalog: toyCatalog({ rules: 'extended' }), settings });
    const stages = [
      [60, 16],
      [50, 32],
      [47, 0],
    ].map(([value, lengthKm]) => ({ value, lengthKm }));
    expect([10, 40, 100].map((km) => world.rules.fare(world, leg({ stages }, km)))).toEqual([
      600, 2160, 5004,
    ]);
  });
});

describe('freight', () => {
  it('goes from a mine to its consumer in full loads, and is paid by the tile', () => {
    const { game, depot, line, plant } = coalRailway();
    game.buy(depot, line, TRAIN);
    game.runUntil(() => plant.months[0].received > 0);
    expect(plant.months[0].received).toBe(60);
    // 60 t × 30 tiles × 60 cents ÷ 3; the train has covered 34 tiles with four vehicles at 10 cents.
    expect(game.ledger).toMatchObject({ freight: 60, freightFares: 36_000, running: -1360 });
    expect(line.months[0]).toEqual({ income: 36_000, costs: -1360, carried: 60, tiles: 34 });
  });

  it('stays at the mine until a line can carry it to a consumer', () => {
    const { game, depot, mine, pit, line } = coalRailway();
    game.buy(depot, line, ['engine', 'coach']);
    game.run(3 * MONTH);
    expect(pit.waiting).toEqual([]);
    expect(mine).toMatchObject({ activity: 'storeFull', outputs: [{ stock: 200 * STOCK_SCALE }] });
  });

  it('is loaded only into wagons that stand at the platform', () => {
    const { game, depot, line, plant } = coalRailway();
    game.buy(depot, line, ['engine', ...Array(8).fill('wagon')]);
    game.runUntil(() => plant.months[0].received > 0);
    expect(plant.months[0].received).toBe(5 * 20);
  });

  it('leaves part full when the longest wait is up', () => {
    const { game, depot, line, mine } = coalRailway();
    mine.productivity = 0;
    const stops = [{ ...at([4, 5]), minLoadPercent: 100, maxWaitTicks: 20_000 }, at([34, 5])];
    game.do({ kind: 'editLine', line: line.id, stops });
    const [train] = game.buy(depot, line, TRAIN);
    game.runUntil(() => train.state === 'loading');
    expect(game.runUntil(() => train.entry === 1)).toBe(20_000);
  });

  it('is no longer ordered once the consumer’s store is full', () => {
    const { game, depot, line, plant, mine } = coalRailway();
    plant.productivity = 0;
    game.buy(depot, line, TRAIN);
    game.run(8 * MONTH);
    expect(plant.inputs[0].stock / STOCK_SCALE).toBeGreaterThanOrEqual(300);
    expect(mine.months[1].shipped).toBe(0);
  });
});

describe('factories', () => {
  it('make their productivity each nominal month, from inputs in proportion', () => {
    const game = new Sandbox();
    const works = game.factory('steelworks', [3, 3]);
    game.run(1024);
    expect(works.activity).toBe('noInput');
    works.inputs[0].stock = 300 * STOCK_SCALE;
    game.run(MONTH / 16);
    expect([works.inputs[0].stock / STOCK_SCALE, works.outputs[0].stock / STOCK_SCALE]).toEqual([
      300 - 32,
      16,
    ]);
  });
});

describe('passengers and mail', () => {
  it('change between two lines to reach a town that neither serves alone', () => {
    const { game, depot, stops } = busCountry();
    const [west] = game.buy(depot, game.line('road', [5, 15], [25, 15]), ['bus']);
    const [east] = game.buy(depot, game.line('road', [25, 15], [43, 15]), ['bus']);
    const carries = (bus, via) =>
      bus.vehicles[0].loads.some((load) => load.destination === stops[2].id && load.via === via.id);
    game.runUntil(() => carries(west, stops[1]));
    game.runUntil(() => stops[1].waiting.some((packet) => packet.destination === stops[2].id));
    game.runUntil(() => carries(east, stops[2]));
    game.run(MONTH);
    expect(sum(stops[1].months, 'transferred')).toBeGreaterThan(0);
    expect(sum(stops[0].months, 'transferred') + sum(stops[2].months, 'transferred')).toBe(0);
    expect(game.total('passengerFares')).toBeGreaterThan(0);
  });

  it('prefer one ride with more stops to a change', () => {
    const { game, depot, stops } = busCountry();
    game.buy(depot, game.line('road', [5, 15], [25, 15]), ['bus']);
    game.buy(depot, game.line('road', [5, 15], [25, 15], [43, 15]), ['bus']);
    game.run(3 * MONTH);
    expect(sum(stops[2].months, 'arrived')).toBeGreaterThan(0);
    expect(sum(stops[1].months, 'transferred')).toBe(0);
  });

  it('set out only where a route exists for their kind', () => {
    const { game, depot, stops } = busCountry();
    game.buy(depot, game.line('road', [5, 15], [25, 15]), ['van']);
    game.run(6 * MONTH);
    expect(game.total('mailFares')).toBeGreaterThan(0);
    expect(waitingAmount(stops[0], 'Passagiere') + sum(stops[0].months, 'happy')).toBe(0);
    expect(sum(stops[0].months, 'noRoute')).toBeGreaterThan(0);
  });

  it('stay away from a crowded stop', () => {
    const { game, depot, stops } = busCountry();
    game.buy(depot, game.line('road', [5, 15], [25, 15]), ['bus']);
    game.do({ kind: 'remove', at: at([3, 15]) });
    game.run(24 * MONTH);
    expect(waitingAmount(stops[0], 'Passagiere')).toBeLessThan(100 + 7);
    expect(sum(stops[0].months, 'crowded')).toBeGreaterThan(0);
  });

  it('come from each building twice a nominal month, three times in four as passengers', () => {
    const game = new Sandbox();
    const town = game.town(...Array.from({ length: 40 }, (_, x) => [x, 0]));
    game.run(20 * MONTH);
    // A house of level 10 sends four passengers or two bags.
    expect(sum(town.months, 'passengers') / (20 * 40 * 2 * 0.75 * 4)).toBeCloseTo(1, 1);
    expect(sum(town.months, 'passengers') / 4 + sum(town.months, 'mail') / 2).toBeCloseTo(20 * 40 * 2, -1);
  });
});

describe('upkeep', () => {
  it('is charged at the month’s end, scaled to its length', () => {
    const { game, depot } = coalRailway(new Sandbox({ settings: { bits_per_month: 19 } }));
    game.buy(depot, null, TRAIN);
    const cash = game.cash;
    game.run(2 * MONTH);
    // 35 tiles of track, 6 platforms and a level 1 depot at the default 50 credits; the engine.
    const upkeep = 2 * (35 * 100 + 6 * 1000 + 5000);
    expect(game.world.company(PLAYER).months[1]).toMatchObject({ upkeep: -upkeep, vehicleUpkeep: -1000 });
    expect(cash - game.cash).toBe(upkeep + 1000);
  });
});
