import { describe, expect, it } from 'vitest';
import { at, Sandbox } from '../support/sandbox.ts';

const stop = (building, from, to = from, way?) => ({
  kind: 'buildStop',
  building,
  from: at(from),
  to: at(to),
  way,
});

describe('stops', () => {
  it('need a straight way of their own mode', () => {
    const game = new Sandbox();
    game.way('road', [0, 0], [3, 0], [3, 2]);
    expect(game.refusalOf(stop('bus stop', [3, 0]))).toBe('needsStraight');
    expect(game.refusalOf(stop('bus stop', [9, 9]))).toBe('needsRoad');
    expect(game.refusalOf(stop('platform', [1, 0]))).toBe('needsTrack');
    expect(game.refusalOf(stop('lorry bay', [1, 0]))).toBe('needsDeadEnd');
    expect(game.refusalOf(stop('bus stop', [0, 0], [3, 2]))).toBe('needsRow');
    expect(game.do(stop('bus stop', [1, 0]))).toMatchObject({ cost: 30_000, upkeep: 1000 });
    expect(game.refusalOf(stop('bus stop', [1, 0]))).toBe('alreadyBuilt');
  });

  it('lay their own track, joined to a dead end that points at them', () => {
    const game = new Sandbox();
    game.way('track', [0, 0], [2, 0]);
    expect(game.do(stop('platform', [3, 0], [5, 0], 'track')).cost).toBe(3 * (30_000 + 2000));
    expect(game.picture(7, 1)).toEqual(['╺━━SSS.']);
  });

  it('join when they touch, and add up their capacity and catchment', () => {
    const game = new Sandbox();
    game.way('road', [0, 5], [12, 5]);
    game.way('track', [5, 6], [9, 6]);
    const busStop = game.stop('bus stop', [4, 5]);
    expect(game.stop('platform', [5, 6], [6, 6])).toBe(busStop);
    expect(game.stop('bus stop', [10, 5])).not.toBe(busStop);

    const { stops } = game.world.caches;
    const covers = (x, y) => stops.covering(game.world.map.surfaceAt(x, y)).includes(busStop);
    expect(stops.factsOf(busStop)).toMatchObject({ capacity: 300, accepts: 7 });
    expect([covers(2, 3), covers(8, 8), covers(1, 5), covers(8, 3)]).toEqual([true, true, false, false]);
  });

  it('get names of their own', () => {
    const game = new Sandbox();
    game.town([0, 1]);
    game.way('road', [0, 0], [46, 0]);
    const names = Array.from({ length: 23 }, (_, index) => game.stop('bus stop', [2 * index, 0]).name);
    expect(names[0]).toBe('Town 1 Town Hall');
    expect(new Set(names).size).toBe(23);
  });

  it('let a way through, but not branch off', () => {
    const game = new Sandbox();
    game.way('road', [0, 0], [1, 0]);
    game.stop('bus stop', [1, 0]);
    game.way('road', [1, 0], [3, 0]);
    const branch = { kind: 'buildWay', way: 'road', from: at([1, 0]), to: at([1, 2]), straight: true };
    expect(game.refusalOf(branch)).toBe('noStraightRoute');
  });
});

describe('depots', () => {
  it('stand on a dead end, or beside a way with a spur of the cheapest kind', () => {
    const game = new Sandbox();
    game.way('highway', [0, 0], [4, 0]);
    const depot = (point) => ({ kind: 'buildDepot', building: 'garage', at: at(point) });
    expect(game.refusalOf(depot([2, 0]))).toBe('needsDepotSite');
    expect(game.refusalOf(depot([2, 5]))).toBe('needsDepotSite');
    expect(game.do(depot([0, 0])).cost).toBe(80_000);
    expect(game.do(depot([2, 1])).cost).toBe(81_000);
    expect(game.picture(5, 2)).toEqual(['D─┬─╴', '..D..']);
  });

  it("take their price from the pakset's settings when they have none", () => {
    const game = new Sandbox({ settings: { cost_depot_rail: 1234 } });
    game.way('track', [0, 0], [2, 0]);
    expect(game.do({ kind: 'buildDepot', building: 'shed', at: at([0, 0]) }).cost).toBe(123_400);
  });
});
