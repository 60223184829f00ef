// Towns, stops, journeys and fares explain themselves.

import { describe, expect, it } from 'vitest';
import { hashWorld } from '../../src/save/hash.ts';
import { at, MONTH } from '../support/sandbox.ts';
import { ask } from '../views/support.ts';
import { highStreet, settlement, STAGES, sum, toyGame } from './support.ts';

describe.each(['standard', 'extended'])('under %s rules', (rules) => {
  function country() {
    const game = toyGame({
      rules,
      settings: { range_visiting_tolerance: 60, range_commuting_tolerance: 60, mail_per_level: 4 },
    });
    const street = highStreet(game, 5, 25, 43);
    const towns = [settlement(game, 5), settlement(game, 25, 'office'), settlement(game, 43, 'office')];
    const journey = (from, to) => ask(game, { kind: 'journey', from: at(from), to: at(to), travelClass: 0 });
    return { game, towns, journey, ...street };
  }

  it('a stop says who found no route and where they wanted to go, and forgets it once a line goes there', () => {
    const { game, stops, towns, serve } = country();
    serve([5, 25], 'bus', 2);
    game.run(1.5 * MONTH);
    const stranded = () =>
      ask(game, { kind: 'stop', id: stops[0].id }).wishes.filter(({ obstacle }) => obstacle === 'noRoute');
    expect(new Set(stranded().map(({ to }) => to.name))).toEqual(new Set([towns[2].name]));
    expect(sum(stranded(), 'amount')).toBe(sum(stops[0].months, 'noRoute'));
    serve([25, 43], 'bus', 2);
    game.run(2 * MONTH);
    expect(stranded()).toEqual([]);
  });

  it('a town says what it lacks', () => {
    const { game, towns, serve } = country();
    serve([5, 25, 43, 25], 'bus', 3);
    game.run(1.5 * MONTH);
    const { needs, rate, trips } = ask(game, { kind: 'town', id: towns[0].id }).growth;
    const unmet = needs.filter(({ got, wanted }) => got < wanted / 2).map(({ kind }) => kind);
    expect(unmet).toEqual(rules === 'standard' ? ['mail'] : ['mail', 'power']);
    expect(rate).toBeGreaterThan(0);
    expect(trips).toMatchObject({
      carried: sum(towns[0].months, 'passengersCarried'),
      noStop: 0,
      noRoute: 0,
    });
  });

  it('a journey is shown leg by leg along its roads, and asking changes nothing', () => {
    const { game, serve, journey, stops } = country();
    const lines = [serve([5, 25]).line, serve([25, 43]).line];
    const before = hashWorld(game.world);
    const { legs, times, obstacle } = journey([4, 14], [44, 16]);
    expect(obstacle).toBeNull();
    expect(legs.map(({ line, to }) => [line?.id, to?.id])).toEqual([
      [undefined, stops[0].id],
      [lines[0].id, stops[1].id],
      [lines[1].id, stops[2].id],
      [undefined, undefined],
    ]);
    expect(legs[1].path.map(({ x }) => x)).toEqual(Array.from({ length: 21 }, (_, index) => 5 + index));
    expect(times?.transit ?? 0).toBe(sum(legs, 'seconds') + sum(legs, 'waitSeconds'));
    expect(hashWorld(game.world)).toBe(before);
  });

  it('a journey that cannot be made says why', () => {
    const { journey } = country();
    const tried = [journey([15, 2], [4, 14]), journey([4, 14], [15, 2]), journey([4, 14], [44, 16])];
    expect(tried.map(({ obstacle }) => obstacle)).toEqual(['noStop', 'noStopThere', 'noRoute']);
    expect(journey([4, 14], [6, 16])).toMatchObject({ obstacle: null, walks: true });
    expect(journey([4, 14], [999, 16])).toBeNull();
  });
});

it('the table of fares answers for any distance, speed and class', () => {
  const changes = { Passagiere: { stages: STAGES, classRevenuePercent: [100, 150] } };
  const fare = (rules: string, question) => {
    const game = toyGame({ rules, changes, settings: { fare_divisor: 1 } });
    const asked = {
      kind: 'fares',
      km: 40,
      speedKmh: 50,
      mode: 'road',
      travelClass: 0,
      comfort: null,
      ...question,
    };
    return ask(game, asked).fares.find(({ good }) => good === 'Passagiere').fare;
  };
  expect([{}, { km: 100 }, { travelClass: 1 }].map((question) => fare('extended', question))).toEqual([
    2160, 5004, 3240,
  ]);
  // Twice the speed of the times adds 100 × 15 to the factor of 1000.
  expect([{}, { speedKmh: 100 }].map((question) => fare('standard', question))).toEqual([400, 1000]);
});
