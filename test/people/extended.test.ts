// Extended's passengers: where they go, how they choose to get there, and what keeps them at home.

import { describe, expect, it } from 'vitest';
import { hashWorld } from '../../src/save/hash.ts';
import { readSave, writeSave } from '../../src/save/save.ts';
import { advance } from '../../src/sim/step.ts';
import { congestionOf } from '../../src/sim/towns/cars.ts';
import { occupantsOf } from '../../src/sim/towns/occupants.ts';
import { MONTH } from '../support/sandbox.ts';
import { ask } from '../views/support.ts';
import { highStreet, seats, send, settlement, sum, toyGame } from './support.ts';

const COMMUTERS = {
  commuting_trip_chance_percent: 100,
  jobs_per_level: 10,
  passenger_trips_per_month_hundredths: 200,
};
const EVERYONE_DRIVES = { tables: { privatecar: { 'car_ownership[0]': '1900,100' } } };

/** Homes at x = 5 and offices at `far`, with a stop each. A tile is three minutes on foot. */
function commute({ far = 43, settings = {}, ...options } = {}) {
  const game = toyGame({ settings: { ...COMMUTERS, ...settings }, ...options });
  const street = highStreet(game, 5, far);
  const [homes, offices] = [settlement(game, 5), settlement(game, far, 'office')];
  const share = (figure: string) => sum(homes.months, figure) / sum(homes.months, 'passengers');
  return { game, homes, offices, share, ...street };
}

describe('Extended passengers', () => {
  it('leave home as often as the settings say, scaled by the length of a tile', () => {
    const { game, homes } = commute({ settings: { jobs_per_level: 100 } });
    game.run(8 * MONTH);
    // Eight houses of level 10 have 240 residents; 250 m is a quarter of the base.
    expect(Math.abs(sum(homes.months, 'passengers') / (8 * 240 * 0.5) - 1)).toBeLessThan(0.12);
  });

  it('number what the building says, or else what its level does', () => {
    const { game, homes, offices } = commute({
      changes: {
        house: { extended: { people: 7, jobs: 1, mail: 2 } },
        office: { like: 'hall', role: 'shop', level: 4 },
      },
    });
    const of = (town) => occupantsOf(game.world, game.world.buildings.get(town.buildings[0]));
    expect(of(homes)).toMatchObject({ residents: 7, jobs: 1, mail: 2 });
    expect(of(offices)).toEqual({ residents: 0, jobs: 40, visitors: 12, mail: 4 });
  });

  it('take a new line at once, and come home by it', () => {
    const { game, serve, homes, offices } = commute();
    serve([5, 43], 'bus', 2);
    game.run(MONTH / 4);
    expect(homes.months[0].passengersCarried).toBeGreaterThan(10);
    expect(offices.months[0].passengersCarried).toBe(homes.months[0].passengersCarried);
  });

  it('commute only while there are vacancies', () => {
    const { game, serve, offices } = commute({ settings: { population_per_level: 30, jobs_per_level: 1 } });
    serve([5, 43], 'bus', 4);
    game.run(MONTH);
    // Eighty jobs, each drawing one commuter a month; the last party may be of three.
    expect(offices.months[1].workers).toBeGreaterThanOrEqual(80);
    expect(offices.months[1].workers).toBeLessThan(83);
  });

  it('stay at home when the journey takes longer than they will bear', () => {
    const { game, serve, share } = commute({
      settings: { min_commuting_tolerance: 5, range_commuting_tolerance: 10 },
    });
    serve([5, 43], 'bus', 2);
    game.run(MONTH);
    expect(share('tooSlow')).toBe(1);
  });

  it('walk a short way, unless a frequent bus saves enough of it', () => {
    const walked = (buses: number) => {
      const { game, serve, share } = commute({ far: 12, settings: { min_commuting_tolerance: 120 } });
      if (buses > 0) serve([5, 12], 'bus', buses);
      game.run(MONTH);
      return share('passengersWalked');
    };
    expect(walked(0)).toBe(1);
    expect(walked(2)).toBeLessThan(0.3);
  });

  it('drive if they own a car and it is quicker, and jam the streets', () => {
    const { game, serve, share, homes } = commute({ catalog: EVERYONE_DRIVES });
    serve([5, 43], 'slow bus');
    game.run(MONTH);
    expect(share('drove')).toBeGreaterThan(0.9);
    expect(congestionOf(game.world, homes)).toBe(100);
  });

  it('cannot drive where no road leads', () => {
    const { game, share } = commute({ catalog: EVERYONE_DRIVES });
    game.do({ kind: 'remove', at: { x: 24, y: 15 } });
    game.run(MONTH);
    expect(share('noRoute')).toBe(1);
  });

  it('need seats of their class or below', () => {
    const carried = (classProportions: number[]) => {
      const { game, serve, share, stops } = commute({
        changes: {
          Passagiere: { classRevenuePercent: [100, 200] },
          house: { extended: { classProportions } },
          office: { like: 'hall', role: 'shop', level: 10 },
          bus: seats([0, 40]),
        },
      });
      serve([5, 43], 'bus', 3);
      game.run(MONTH / 2);
      return [
        share('passengersCarried') > 0.5,
        ask(game, { kind: 'stop', id: stops[0].id }).wishes[0]?.obstacle,
      ];
    };
    expect(carried([1, 0])).toEqual([false, 'tooDear']);
    expect(carried([0, 1])[0]).toBe(true);
  });

  it('go on after saving and loading as if they had never stopped', () => {
    const { game, serve } = commute({ year: 1970, changes: { bus: seats([20], { standingCapacity: 5 }) } });
    serve([5, 43], 'bus', 2);
    game.run(1.5 * MONTH);
    const loaded = readSave('test', writeSave(game.world), game.world.content.catalog);
    game.run(MONTH);
    advance(loaded, MONTH);
    expect(game.total('passengerFares')).toBeGreaterThan(0);
    expect(hashWorld(loaded)).toBe(hashWorld(game.world));
  });
});

describe('routes', () => {
  function rivals(rules: string) {
    const game = toyGame({ rules });
    const street = highStreet(game, 5, 25, 43);
    street.serve([5, 43], 'slow bus');
    street.serve([5, 25], 'bus', 2);
    street.serve([25, 43], 'bus', 2);
    const [a, , c] = street.stops;
    return game.world.caches.networks.hop(-1, a.id, c.id).rides;
  }

  it('go by least time under Extended rules, and by fewest changes under Standard’s', () => {
    expect([rivals('extended'), rivals('standard')]).toEqual([2, 1]);
  });

  it('learn from one month to the next how long rides and waits really take', () => {
    const game = toyGame({ changes: { road: { speedKmh: 10 }, bus: { capacity: 5 } } });
    const { stops, serve } = highStreet(game, 5, 25);
    serve([5, 25]);
    const link = () => game.world.caches.networks.linksOf(-1, stops[0].id, stops[1].id)[0];
    const estimate = link();
    send(game, stops[0], stops[1], 100);
    game.run(MONTH);
    // Five kilometres at 10 km/h take half an hour.
    expect((link().cost - link().wait) / 1800).toBeCloseTo(1.05, 1);
    expect(link().wait).toBeGreaterThan(2 * estimate.wait);
  });

  it('change on foot between neighbouring stops', () => {
    const game = toyGame();
    const { stops, serve } = highStreet(game, 5, 20, 22, 43);
    serve([5, 20]);
    serve([22, 43]);
    send(game, stops[0], stops[3], 3);
    game.runUntil(() => sum(stops[3].months, 'arrived') === 3);
    expect(sum(stops[2].months, 'departed')).toBe(3);
  });
});
