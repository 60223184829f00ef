// Standard's passengers and mail where they go beyond a plain trip from house to house.

import { describe, expect, it } from 'vitest';
import { addTownBuilding } from '../../src/sim/towns/town.ts';
import { MONTH } from '../support/sandbox.ts';
import { highStreet, settlement, sum, toyGame } from './support.ts';

const standard = (options = {}) => toyGame({ rules: 'standard', ...options });
const needing = (passengers: number, mail = 0) => ({
  mine: { demand: { electricity: null, passengers, mail } },
});

describe('Standard towns', () => {
  it('send a factory an eighth more workers than it wants, who count when they arrive', () => {
    const game = standard({ changes: needing(16), settings: { passenger_factor: 160 } });
    const town = settlement(game, 5);
    const mine = game.factory('mine', [20, 16]);
    highStreet(game, 5, 20).serve([5, 20], 'bus', 2);
    game.run(2 * MONTH);
    // They travel in fours.
    expect(town.months[1].workers).toBe(20);
    expect(sum(mine.months, 'passengers')).toBeGreaterThanOrEqual(32);
  });

  it('send factories no more than a third of their trips', () => {
    const game = standard({ changes: needing(60_000), settings: { passenger_factor: 160 } });
    const town = settlement(game, 5);
    game.factory('mine', [20, 16]);
    game.run(MONTH);
    expect(town.months[1].workers / town.months[1].passengers).toBeCloseTo(0.33, 1);
  });

  it('get three bags back from a factory for each that they send', () => {
    const game = standard({ changes: needing(0, 8), settings: { passenger_factor: 160 } });
    const town = settlement(game, 5);
    game.factory('mine', [20, 16]);
    const { stops, serve } = highStreet(game, 5, 20);
    serve([5, 20], 'van');
    game.run(MONTH);
    expect(town.months[1].factoryMail).toBe(10);
    expect(town.months[1].mailCarried).toBe(40);
    expect(sum(stops[0].months, 'arrived')).toBeGreaterThan(sum(stops[1].months, 'arrived'));
  });

  it('serve only those tiles of a large building that a stop reaches', () => {
    const game = standard({
      changes: { block: { like: 'house', width: 4, height: 1 } },
      settings: { passenger_factor: 400 },
    });
    const town = game.town([40, 2]);
    addTownBuilding(game.world, town, { type: 'block', x: 7, y: 14, layout: 0 });
    highStreet(game, 5);
    game.run(2 * MONTH);
    expect(sum(town.months, 'noStop') / sum(town.months, 'passengers')).toBeCloseTo(4 / 5, 1);
  });

  it.each([
    [0, 200],
    [1, 100],
  ])('with separate_halt_capacities=%i give passengers room for %i', (separate, room) => {
    const game = standard({
      settings: { separate_halt_capacities: separate },
      changes: { kerb: { like: 'bus stop', accepts: 4 } },
    });
    const [stop] = highStreet(game, 5).stops;
    game.stop('kerb', [6, 15]);
    expect(game.world.caches.stops.roomFor(stop, 'Passagiere')).toBe(room);
  });
});
