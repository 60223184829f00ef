import { describe, expect, it } from 'vitest';
import { EAST } from '../../src/base/direction.ts';
import { rampTowards } from '../../src/base/slope.ts';
import { placeBuilding } from '../../src/sim/world/buildings.ts';
import { NOBODY, PLAYER } from '../../src/sim/world/ids.ts';
import { CROSSING, findObject } from '../../src/sim/world/tile-objects.ts';
import { SIDEWALK } from '../../src/sim/world/ways.ts';
import { bridge, buildersCatalog, depot, remove, removeWay, Site, stop, way } from './support.ts';

const isCrossing = ({ world: { map } }: Site, x, y) => findObject(map, map.surfaceAt(x, y), CROSSING) !== 0;

it.each(['narrowgauge', 'monorail', 'maglev'])('%s has its own track, platforms and depots', (mode) => {
  const game = new Site();
  game.way(mode, [0, 0], [4, 0]);
  expect(game.refusalOf(stop('platform', [2, 0]))).toBe('needsTrack');
  game.do(stop(`${mode} platform`, [2, 0]));
  game.do(depot(`${mode} shed`, [0, 0]));
  expect(game.bits(mode, 0, 6)).toBe('2aaa8.');
  game.do(removeWay(mode, [0, 0], [4, 0]));
  expect([game.upkeep, game.world.buildings.size]).toEqual([0, 0]);
});

describe('level crossings', () => {
  it('limit both ways while they stand, and exist only where the pakset has one', () => {
    const game = new Site();
    game.way('track', [0, 1], [6, 1]);
    game.way('narrowgauge', [2, 0], [2, 2]);
    expect(['rail', 'narrowgauge'].map((mode) => game.wayAt([2, 1], mode).speedKmh)).toEqual([40, 20]);
    expect(game.refusalOf(way('maglev', [4, 0], [4, 2], { straight: true }))).toBe('noStraightRoute');
    game.do(removeWay('narrowgauge', [2, 0], [2, 2]));
    expect([game.wayAt([2, 1], 'rail').speedKmh, isCrossing(game, 2, 1)]).toEqual([80, false]);
  });
});

describe('tram track', () => {
  it('follows a street round its corner, through a stop and without a crossing', () => {
    const game = new Site();
    game.way('road', [0, 0], [4, 0], [4, 4]);
    game.stop('bus stop', [2, 0]);
    game.way('tramway', [0, 0], [4, 4]);
    expect([game.bits('rail', 0, 5), isCrossing(game, 4, 0)]).toEqual(['2aaac', false]);
    game.do(stop('tram stop', [4, 2]));
    game.do(removeWay('rail', [0, 0], [4, 4]));
    expect(game.picture(5, 3)).toEqual(['╶─S─┐', '....│', '....│']);
  });

  it('is not replaced by railway track in a street', () => {
    const game = new Site();
    game.way('road', [0, 0], [2, 0]);
    game.way('tramway', [0, 0], [4, 0]);
    game.do(way('track', [0, 0], [4, 0], { replace: true }));
    expect([2, 3].map((x) => game.wayAt([x, 0], 'rail').type)).toEqual(['tramway', 'track']);
  });

  it('takes over a level crossing along whose road it runs', () => {
    const game = new Site();
    game.way('track', [1, 0], [1, 2]);
    game.way('road', [0, 1], [2, 1]);
    game.way('tramway', [0, 1], [2, 1]);
    expect(game.wayAt([1, 1], 'rail')).toMatchObject({ type: 'tramway', directions: 15 });
    expect(isCrossing(game, 1, 1)).toBe(false);
  });

  it('crosses a road bridge, and goes with it', () => {
    const game = new Site();
    game.river(3);
    game.way('road', [0, 0], [6, 0]);
    game.way('tramway', [0, 0], [6, 0]);
    expect(game.wayAt([3, 0, 1], 'rail').type).toBe('tramway');
    game.do(remove([2, 0]));
    expect([game.bits('rail', 0, 7), game.upkeep]).toEqual(['28...28', 8 * 100]);
    game.expectSound();
  });
});

describe('canals', () => {
  it('join a river, and open water by pointing at it', () => {
    const game = new Site();
    game.river(0);
    game.strait(4, 9);
    expect(game.do(way('canal', [0, 1], [6, 1])).cost).toBe(5 * 10_000);
    expect([0, 4, 5].map((x) => game.wayAt([x, 1], 'water')?.directions)).toEqual([7, 10, undefined]);
    game.do(removeWay('water', [0, 1], [4, 1]));
    expect(game.bits('water', 1, 3)).toBe('5..');
  });
});

describe('airfields', () => {
  it('have straight, level runways away from the edge and from other ways', () => {
    const game = new Site();
    game.way('road', [12, 5], [12, 9]);
    game.shape([6, 12], 0, rampTowards(EAST, 1));
    expect(game.refusalOf(way('runway', [4, 6], [9, 6]))).toBe('runwayAtEdge');
    expect(game.refusalOf(way('runway', [5, 6], [9, 7]))).toBe('needsRow');
    expect(game.refusalOf(way('runway', [5, 6], [14, 6]))).toBe('noStraightRoute');
    expect(game.refusalOf(way('runway', [5, 12], [6, 12]))).toBe('needsFlat');
  });

  it('have gates and hangars on the ends of taxiways, which leave the runway as it is', () => {
    const game = new Site();
    game.way('runway', [5, 6], [10, 6]);
    game.way('taxiway', [7, 4], [7, 8]);
    expect(game.wayAt([7, 6], 'air')).toMatchObject({ type: 'runway', directions: 15 });
    expect(game.refusalOf(stop('air gate', [5, 6]))).toBe('needsTaxiway');
    expect(game.refusalOf(depot('hangar', [5, 6]))).toBe('needsTaxiway');
    expect(game.refusalOf(stop('air gate', [7, 5]))).toBe('needsDeadEnd');
    expect(game.do(stop('air gate', [7, 4])).cost).toBe(300_000);
    expect(game.do(depot('hangar', [7, 8])).cost).toBe(500_000);
    expect(game.refusalOf(bridge('road bridge', [9, 5], [9, 7]))).toBe('overRunway');
  });

  it('join a hangar that stands beside both to the taxiway, not to the runway', () => {
    const game = new Site();
    game.way('runway', [5, 6], [10, 6]);
    game.way('taxiway', [7, 6], [7, 8]);
    game.do(depot('hangar', [8, 7]));
    expect(game.wayAt([8, 7], 'air')).toMatchObject({ directions: 8 });
    expect(game.wayAt([8, 6], 'air')).toMatchObject({ directions: 10 });
  });
});

describe('elevated ways', () => {
  it('pass over roads, water and low houses, but not over towers', () => {
    const game = new Site();
    game.way('road', [1, 0], [1, 2]);
    game.town([2, 1]);
    game.flood([3, 1]);
    placeBuilding(game.world, { type: 'tower', x: 6, y: 1, layout: 0 });
    expect(game.do(way('skyway', [0, 1], [4, 1])).cost).toBe(5 * 8000);
    expect(game.bits('monorail', 1, 6, 1)).toBe('2aaa8.');
    expect(game.refusalOf(way('skyway', [4, 1], [6, 1]))).toBe('buildingInTheWay');
    game.do(stop('monorail platform', [1, 1, 1]));
    game.do(depot('monorail shed', [4, 2]));
    expect(game.wayAt([4, 2, 1], 'monorail').directions).toBe(1);
    game.do(removeWay('monorail', [0, 1, 1], [4, 2, 1]));
    expect(game.world.map.stackedGroundSquares.filter((square) => square >= 0)).toEqual([]);
    game.expectSound();
  });

  it('follow the land over a hill', () => {
    const game = new Site();
    game.ridge(2, 4);
    game.way('skyway', [0, 0], [6, 0]);
    expect([game.bits('monorail', 0, 7, 1), game.bits('monorail', 0, 7, 2)]).toEqual(['2aa.aa8', '...a...']);
  });

  it('come down by a ramp', () => {
    const game = new Site();
    game.way('skyway', [0, 0], [3, 0]);
    game.do(bridge('monorail ramp', [3, 0, 1]));
    expect([game.bits('monorail', 0, 7, 1), game.bits('monorail', 0, 7)]).toEqual(['2aaa...', '....a8.']);
  });
});

describe('diagonals', () => {
  it('are chosen when asked for', () => {
    const game = new Site();
    game.do(way('track', [0, 0], [3, 3], { diagonal: true }));
    expect(
      game
        .picture(4, 4)
        .join('')
        .match(/[┏┓┗┛]/g),
    ).toHaveLength(5);
  });

  it.each([
    ['standard', 300],
    ['extended', 271],
  ])('under %s rules cost %d a month for two ends and a bend', (rules, upkeep) => {
    const game = new Site({ catalog: buildersCatalog({ rules }) });
    expect(game.do(way('track', [0, 0], [1, 1])).upkeep).toBe(upkeep);
    expect(game.upkeep).toBe(upkeep);
  });
});

describe('replacing a way', () => {
  it('follows it round a detour, and may slow it', () => {
    const game = new Site();
    game.way('highway', [0, 0], [0, 3], [2, 3], [2, 0]);
    expect(game.do(way('road', [0, 0], [2, 0], { replace: true }))).toMatchObject({
      cost: 9000,
      upkeep: -1800,
    });
  });

  it("takes over a town's street only on purpose, and keeps the limit of its pavements", () => {
    const game = new Site();
    game.way('road', [0, 0], [1, 0]);
    const { owner, flags } = game.world.map.ways.columns;
    for (const { row } of [game.wayAt([0, 0], 'road'), game.wayAt([1, 0], 'road')]) {
      [owner[row], flags[row]] = [NOBODY, SIDEWALK];
    }
    expect(game.refusalOf(way('highway', [0, 0], [1, 0]))).toBe('alreadyBuilt');
    game.do(way('highway', [0, 0], [1, 0], { replace: true }));
    expect(game.wayAt([0, 0], 'road')).toMatchObject({ type: 'highway', speedKmh: 50, owner: PLAYER });
  });

  it('goes on under stops and over bridges, up to what the bridge allows', () => {
    const game = new Site();
    game.river(3);
    game.way('road', [0, 0], [6, 0]);
    game.stop('bus stop', [1, 0]);
    game.way('highway', [0, 0], [6, 0]);
    expect([game.wayAt([1, 0], 'road').speedKmh, game.wayAt([3, 0, 1], 'road').speedKmh]).toEqual([100, 80]);
  });
});
