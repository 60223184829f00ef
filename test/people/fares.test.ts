// What cargo pays under each rule set, and what the keys of a good's dat change.

import { describe, expect, it } from 'vitest';
import { priceOf } from '../../src/sim/rules/extended-fares.ts';
import { standardRate } from '../../src/sim/rules/standard-fares.ts';
import { createEmptyWorld } from '../../src/sim/world/world.ts';
import { hasPak64 } from '../support/outside.ts';
import { pak64 } from '../support/paksets.ts';
import { MONTH } from '../support/sandbox.ts';
import { highStreet, seats, send, STAGES, sum, toyGame } from './support.ts';

const KM_TILES = { meters_per_tile: 1000, fare_divisor: 1 };
const PASSENGERS = { stages: STAGES, classRevenuePercent: [60, 100, 200] };

describe('Standard fares', () => {
  /** From `good_desc_x.calc_revenue` in Simutrans 123.0.1 with pak64 in January 1980, at 15, 80, 200 and 900 km/h. */
  const NATIVE = [
    ['Passagiere', 'road', 5625, 52_425, 164_475, 821_250],
    ['Passagiere', 'rail', 5625, 26_100, 99_675, 529_650],
    ['Passagiere', 'water', 5625, 112_500, 315_000, 1_496_250],
    ['Passagiere', 'air', 5625, 5625, 5625, 42_300],
    ['Passagiere', 'tram', 5625, 45_000, 146_250, 736_875],
    ['Post', 'road', 6875, 64_075, 201_025, 1_003_750],
    ['Post', 'air', 6875, 6875, 6875, 51_700],
    ['Kohle', 'road', 176_400, 214_620, 284_340, 693_000],
    ['Kohle', 'rail', 173_460, 198_240, 244_020, 511_560],
    ['Kohle', 'water', 183_540, 252_000, 378_000, 1_113_000],
    ['Stahl', 'rail', 132_160, 151_040, 185_920, 389_760],
    ['Stahl', 'air', 128_320, 130_560, 134_720, 158_720],
  ] as const;

  it.runIf(hasPak64()).each(NATIVE)(
    'agree with native Simutrans for %s by %s',
    async (name, mode, ...rates) => {
      const world = createEmptyWorld((await pak64()).catalog, { width: 8, height: 8, seed: 1 });
      world.month = 1980 * 12;
      const good = world.content.get('good', name);
      expect([15, 80, 200, 900].map((speed) => standardRate(world, good, mode, speed))).toEqual(rates);
    },
    60_000,
  );

  // Ten passengers at 10 cents a tile go from x = 15 to 20, by way of 5 and a change at 35.
  // As in Simutrans, half a cent is added and the rest cut off, so a loss of 1000 comes to 999.
  it.each([
    [0, 'every tile of every leg', [1000, 3000, 1500]],
    [1, 'progress towards the change', [-999, 3000, 1500]],
    [2, 'progress towards the destination', [-999, 0, 1500]],
  ])('with pay_for_total_distance=%i pay for %s', (mode, _, legs) => {
    const game = toyGame({ rules: 'standard', settings: { pay_for_total_distance: mode } });
    const { stops, serve } = highStreet(game, 5, 15, 20, 35);
    serve([15, 5, 35]);
    serve([35, 20]);
    send(game, stops[1], stops[2], 10);
    const paid = [stops[0], stops[3], stops[2]].map((stop) => {
      const [before, calls] = [game.total('passengerFares'), stop.months[0].convoys];
      game.runUntil(() =>
        stop === stops[0] ? stop.months[0].convoys > calls : sum(stop.months, 'arrived') > 0,
      );
      return game.total('passengerFares') - before;
    });
    expect(paid).toEqual(legs);
  });
});

describe('Extended fares', () => {
  function street(changes = {}, settings = {}) {
    const game = toyGame({
      settings: { ...KM_TILES, ...settings },
      changes: { Passagiere: { stages: STAGES }, ...changes },
    });
    const arrive = (stop, amount = 1) => {
      game.runUntil(() => sum(stop.months, 'arrived') >= amount);
      return game.total('passengerFares');
    };
    return { game, arrive, ...highStreet(game, 5, 15, 45) };
  }

  it('go on through their bands across a change of lines', () => {
    const { game, stops, serve, arrive } = street();
    serve([5, 15]);
    serve([15, 45]);
    send(game, stops[0], stops[2], 1);
    expect([arrive(stops[1]), arrive(stops[2])]).toEqual([600, 2160]);
  });

  it('are paid on getting off, not at the stops between, and divided by fare_divisor', () => {
    const { game, stops, serve, arrive } = street({}, { fare_divisor: 3 });
    serve([5, 15, 45]);
    send(game, stops[0], stops[2], 1);
    game.runUntil(() => stops[1].months[0].convoys > 0);
    expect([game.total('passengerFares'), arrive(stops[2])]).toEqual([0, 720]);
  });

  it('cover no more than twice the direct distance', () => {
    const { game, stops, serve, arrive } = street();
    serve([5, 45, 15]);
    send(game, stops[0], stops[1], 1);
    expect(arrive(stops[1])).toBe(16 * 60 + 4 * 50);
  });

  it('go by the class of the seat, each taking the best that they can afford', () => {
    const { game, stops, serve, arrive } = street({ Passagiere: PASSENGERS, bus: seats([10, 0, 2]) });
    serve([5, 15]);
    send(game, stops[0], stops[1], 4, { travelClass: 1 });
    send(game, stops[0], stops[1], 3, { travelClass: 2 });
    expect(arrive(stops[1], 7)).toBe(2 * 1200 + 5 * 360);
  });

  it('are lower for those who stand', () => {
    const { game, stops, serve, arrive } = street({ bus: seats([1], { standingCapacity: 1 }) });
    const [bus] = serve([5, 15]).convoys;
    send(game, stops[0], stops[1], 3);
    game.runUntil(() => bus.vehicles[0].loads.length > 0);
    expect(bus.vehicles[0].loads.map(({ amount, ride }) => [amount, ride.standing])).toEqual([
      [1, false],
      [1, true],
    ]);
    // A comfort of 10 is about 25 short for a quarter of an hour: 12%, at a weight of 23%.
    expect(arrive(stops[1], 2)).toBeCloseTo(600 + 583, -1);
  });

  describe('for one ride of 10 km', () => {
    const { world } = toyGame({ settings: KM_TILES });
    const price = (name: string, minutes: number, more) =>
      priceOf(world, {
        good: { name, ...PASSENGERS },
        metres: 10_000,
        seatClass: 1,
        seconds: 60 * minutes,
        ...more,
      });

    it('rise and fall with comfort, the more the longer it lasts', () => {
      // Five hours call for 160 and count in full; two minutes call for 15 and count a fifth.
      // Being 100 short costs half of 95%, in whole percent 48.
      expect([160, 235, 255, 60].map((comfort) => price('Passagiere', 300, { comfort }))).toEqual([
        600, 900, 900, 312,
      ]);
      expect(price('Passagiere', 2, { comfort: 90 })).toBe(660);
    });

    it('include meals on long rides, as far as the class can afford them', () => {
      const meal = (minutes, more) => price('Passagiere', minutes, more) - price('Passagiere', 0, more);
      expect([60, 75, 90, 500].map((minutes) => meal(minutes, { cateringLevel: 1 }))).toEqual([
        0, 75, 150, 150,
      ]);
      expect([1, 2].map((seatClass) => meal(500, { cateringLevel: 5, seatClass }))).toEqual([250, 350]);
    });

    it('include sorting mail on the way from two hours on', () => {
      expect([119, 120].map((minutes) => price('Post', minutes, { cateringLevel: 1 }))).toEqual([600, 900]);
    });

    it('ignore classes for freight', () => {
      expect(price('coal', 10, { seatClass: 2 })).toBe(600);
    });
  });

  it('are refunded twice over to those who give up at a change', () => {
    // With a speed bonus of 15 they wait an hour.
    const { game, stops, serve, arrive } = street({}, { passenger_max_wait: 900 });
    serve([5, 15]);
    serve([45, 15]);
    game.do({ kind: 'remove', at: { x: 30, y: 15 } });
    send(game, stops[0], stops[2], 2);
    expect(arrive(stops[1])).toBe(1200);
    const waited = game.runUntil(() => sum(stops[1].months, 'gaveUp') === 2);
    // An hour is 81,920 ticks, and stops are looked at eight times a month.
    expect(waited).toBeGreaterThan(81_920);
    expect(waited).toBeLessThan(81_920 + MONTH / 8 + 64);
    expect([stops[1].waiting, game.total('passengerFares')]).toEqual([[], 1200 - 2400]);
  });

  it('wait for ever with a speed bonus of 0', () => {
    const { game, stops, serve } = street({}, { passenger_max_wait: 1 });
    serve([45, 15], 'van');
    game.do({ kind: 'remove', at: { x: 30, y: 15 } });
    send(game, stops[1], stops[2], 2, { good: 'Post' });
    game.run(MONTH);
    expect(stops[1].waiting).toMatchObject([{ amount: 2 }]);
  });
});

describe('a good', () => {
  function haul(steel) {
    const game = toyGame({ rules: 'standard', changes: { steel, 'bus stop': { accepts: 7 } } });
    const { stops, serve } = highStreet(game, 5, 15);
    const [lorry] = serve([5, 15], 'lorry').convoys;
    send(game, stops[0], stops[1], 10, { good: 'steel' });
    game.runUntil(() => lorry.entry === 1);
    return game.world.caches.consists.of(lorry).weightKg - 10_000;
  }

  it('shares vehicles with the others of its category, unless that is 0', () => {
    expect([2, 3, 0].map((category) => haul({ category }))).toEqual([10_000, 0, 0]);
  });

  it('weighs its vehicle down', () => {
    expect(haul({ category: 2, weightKg: 250 })).toBe(2500);
  });
});
