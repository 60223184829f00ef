import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NORTH, SOUTH } from '../../src/base/direction.ts';
import { rampTowards } from '../../src/base/slope.ts';
import { cornerHeights, cornersAt } from '../../src/sim/land/earthworks.ts';
import { TUNNEL, WATER } from '../../src/sim/world/map.ts';
import { objectsOn } from '../../src/sim/world/tile-objects.ts';
import { at } from '../support/sandbox.ts';
import { cornersOf, edit, isWater, landGame } from './support.ts';

const ALTER = 100_000;
const raise = (point, height?) => ({ kind: 'raiseLand', at: at(point), height });
const lower = (point, height?) => ({ kind: 'lowerLand', at: at(point), height });
const setSlope = (point, slope) => ({ kind: 'setSlope', at: at(point), slope });
const water = (point, by, sparing?) => ({ kind: 'changeWater', at: at(point), by, sparing });
const doubleGame = () => landGame({ settings: { height_conversion_factor: 2 } });

describe('a corner', () => {
  it('takes its four tiles along, and then the ring around them', () => {
    const game = landGame();
    expect(game.do(raise([5, 5])).cost).toBe(ALTER);
    expect([cornersOf(game, [4, 4]), cornersOf(game, [5, 5])]).toEqual([
      [0, 0, 1, 0],
      [1, 0, 0, 0],
    ]);
    expect(game.do(raise([5, 5])).cost).toBe(9 * ALTER);
    expect([cornersOf(game, [5, 5]), cornersOf(game, [6, 6])]).toEqual([
      [2, 1, 1, 1],
      [1, 0, 0, 0],
    ]);
  });

  it('rises twice before its neighbours follow, where slopes may be double', () => {
    const game = doubleGame();
    expect([1, 2, 3].map(() => game.do(raise([5, 5])).cost)).toEqual([ALTER, ALTER, 9 * ALTER]);
    expect(cornersOf(game, [5, 5])).toEqual([3, 1, 1, 1]);
  });

  it('moves at the far edge of the map, but not beyond', () => {
    const game = landGame();
    game.do(raise([48, 24]));
    expect(cornersOf(game, [47, 23])).toEqual([0, 0, 1, 0]);
    expect(game.refusalOf(raise([49, 24]))).toBe('offMap');
    expect(game.refusalOf(raise([5, 5], 1e9))).toBe('landTooHigh');
  });

  it('stays where a way lies on one of the tiles that would move, and names that tile', () => {
    const game = landGame();
    game.way('road', [4, 2], [4, 4]);
    for (const point of [
      [4, 2],
      [5, 2],
      [4, 5],
      [5, 5],
    ]) {
      expect([game.refusalOf(raise(point)), game.refusalOf(lower(point))]).toEqual([
        'wayInTheWay',
        'wayInTheWay',
      ]);
    }
    game.do(raise([6, 6]));
    expect(game.plan(raise([6, 6])).refusal).toMatchObject({ code: 'wayInTheWay', at: { x: 4, y: 4 } });
  });

  it('keeps clear of bridges above and tunnels below', () => {
    const game = landGame();
    game.river(10);
    game.do({ kind: 'buildBridge', bridge: 'rail bridge', from: at([8, 5]), to: at([13, 5]) });
    game.world.map.addGround(game.world.map.surfaceAt(20, 5), TUNNEL, -1);
    expect(game.refusalOf(setSlope([12, 5], 'up'))).toBe('structureInTheWay');
    expect(game.refusalOf(lower([20, 5]))).toBe('structureInTheWay');
    game.do(raise([20, 5]));
  });

  it('makes water at the water level, goes no deeper, and makes land again', () => {
    const game = landGame();
    game.do({ kind: 'plantTrees', from: at([10, 10]) });
    game.do({ kind: 'levelLand', from: at([10, 10]), to: at([11, 10]), height: -2 });
    const { map } = game.world;
    const square = map.surfaceAt(10, 10);
    expect([9, 10, 11, 12].map((x) => isWater(game, [x, 10]))).toEqual([false, true, true, false]);
    expect([map.climate[square], objectsOn(map, square)]).toEqual([0, []]);
    expect(game.refusalOf(lower([10, 10]))).toBe('landUnderWater');
    game.do(raise([10, 10]));
    expect([isWater(game, [10, 10]), isWater(game, [11, 10]), map.climate[square]]).toEqual([false, true, 4]);
  });
});

it('levelling cuts and fills an area to the height of its first tile', () => {
  const game = landGame();
  game.do(raise([6, 6], 2));
  game.do(lower([10, 6]));
  // The hill has one point at 2 and eight at 1; the pit has one.
  expect(game.do({ kind: 'levelLand', from: at([2, 2]), to: at([12, 9]) }).cost).toBe(11 * ALTER);
  expect(game.world.map.grounds.slope.some(Boolean)).toBe(false);
  expect(game.refusalOf({ kind: 'levelLand', from: at([2, 2]), to: at([12, 9]) })).toBe('landUnchanged');
});

describe('an artificial slope', () => {
  it('leaves its neighbours alone, and can be restored', () => {
    const game = landGame();
    expect(game.do(setSlope([5, 5], rampTowards(NORTH, 1))).cost).toBe(250_000);
    expect([cornersOf(game, [5, 5]), cornersOf(game, [5, 4])]).toEqual([
      [1, 1, 0, 0],
      [0, 0, 0, 0],
    ]);
    expect(game.refusalOf(setSlope([5, 5], rampTowards(NORTH, 1)))).toBe('landUnchanged');
    expect(game.refusalOf(setSlope([5, 5], rampTowards(NORTH, 2)))).toBe('slopeTooSteep');
    expect(game.do(setSlope([5, 5], 'restore')).cost).toBe(ALTER);
    expect(cornersOf(game, [5, 5])).toEqual([0, 0, 0, 0]);
  });

  it('has walls no more than four steps high, and keeps off the edge of the map', () => {
    const game = doubleGame();
    const refusals = [1, 2, 3, 4, 5].map(() => game.refusalOf(setSlope([3, 2], 'up')));
    expect(refusals).toEqual([undefined, undefined, undefined, undefined, 'wallTooHigh']);
    expect(game.refusalOf(setSlope([0, 3], 'up'))).toBe('nearMapEdge');
  });

  it('tilts the dead end of a way about its open side, and nothing else of it', () => {
    const game = landGame();
    game.way('road', [4, 2], [4, 4]);
    const shapes = ['up', 'down', 'down', 'up', rampTowards(NORTH, 1)].map((slope) => {
      game.do(setSlope([4, 2], slope));
      return cornersOf(game, [4, 2]).join();
    });
    expect(shapes).toEqual(['1,1,0,0', '0,0,0,0', '-1,-1,0,0', '0,0,0,0', '1,1,0,0']);
    expect(game.refusalOf(setSlope([4, 2], 'up'))).toBe('slopeTooSteep');
    expect(game.refusalOf(setSlope([4, 2], rampTowards(SOUTH, 1)))).toBe('needsWayEnd');
    expect(game.refusalOf(setSlope([4, 3], 'up'))).toBe('needsWayEnd');
  });

  it('lets a pond in, unless it would run out again', () => {
    const game = landGame();
    game.do({ kind: 'makeLake', from: at([5, 5]) });
    game.do(setSlope([6, 5], 'up'));
    game.do(setSlope([6, 5], 'down'));
    expect(isWater(game, [6, 5])).toBe(true);
    expect(game.refusalOf(setSlope([7, 5], 'down'))).toBe('landUnderWater');
  });
});

describe('water', () => {
  /** A square rim of grid points from 5 to 8 around tile 6, 6. */
  function crater(height) {
    const game = doubleGame();
    for (let step = 0; step < 3; step++) {
      for (const point of [
        [5 + step, 5],
        [8, 5 + step],
        [8 - step, 8],
        [5, 8 - step],
      ])
        game.do(raise(point, height));
    }
    return game;
  }

  it('cannot be poured on an open plain', () => {
    expect(landGame().refusalOf(water([5, 5], 1))).toBe('waterWouldSpill');
    expect(landGame().refusalOf(water([5, 5], -1))).toBe('needsWater');
  });

  it('fills a hollow to just below its rim, for nothing, and drains again', () => {
    const game = crater(2);
    expect([game.do(water([6, 6], 1)).cost, game.do(water([6, 6], 1)).cost]).toEqual([0, 0]);
    expect(game.world.map.waterLevel[game.world.map.surfaceAt(6, 6)]).toBe(1);
    expect(game.refusalOf(water([6, 6], 1))).toBe('waterWouldSpill');
    expect(game.refusalOf(water([6, 6], -1, true))).toBe('needsWater');
    game.do(water([6, 6], -1));
    expect(isWater(game, [6, 6])).toBe(true);
    game.do(water([6, 6], -1));
    expect([isWater(game, [6, 6]), cornersOf(game, [5, 6])]).toEqual([false, [2, 0, 0, 2]]);
  });

  it('keeps a dam from being breached', () => {
    const game = crater(2);
    game.do(water([6, 6], 1));
    game.do(water([6, 6], 1));
    expect(game.refusalOf(lower([5, 6], 0))).toBe('waterWouldSpill');
  });

  it('is painted on level land, but not at the edge of a cliff, and painted away again', () => {
    const game = landGame();
    for (let tile = 0; tile < 9; tile++) game.do(setSlope([3 + (tile % 3), 2 + Math.floor(tile / 3)], 'up'));
    const area = { kind: 'paintClimate', from: at([3, 2]), to: at([5, 4]) };
    expect(edit(game, { ...area, climate: 'water' }).ghosts).toMatchObject([
      { x: 4, y: 3, z: 1, water: true },
    ]);
    edit(game, { ...area, climate: 'desert' });
    expect(isWater(game, [4, 3])).toBe(false);
    expect(game.world.map.climate.filter((climate) => climate === 1)).toHaveLength(9);
  });
});

describe('planting', () => {
  const tree = (point, more = {}) => ({ kind: 'plantTrees', from: at(point), tree: 'oak', ...more });

  it('puts up to three trees on a tile, and none on a way', () => {
    const game = landGame();
    game.way('road', [4, 2], [4, 4]);
    expect([1, 2, 3, 4].map(() => game.refusalOf(tree([2, 2])))).toEqual([
      undefined,
      undefined,
      undefined,
      'noRoomToPlant',
    ]);
    // Nine tiles, less the full one and three of road.
    expect(game.do(tree([2, 2], { to: at([4, 4]) })).cost).toBe(5 * 10_000);
  });

  it('minds the climate unless told not to', () => {
    const game = landGame();
    edit(game, { kind: 'paintClimate', from: at([2, 2]), climate: 'arctic' });
    expect(game.refusalOf(tree([2, 2]))).toBe('wrongClimate');
    game.do(tree([2, 2], { anyClimate: true }));
  });

  it('keeps rocks and trees apart', () => {
    const game = landGame();
    game.do(tree([2, 2]));
    expect(game.refusalOf({ kind: 'placeGroundObject', at: at([2, 2]) })).toBe('noRoomToPlant');
    expect(game.do({ kind: 'placeGroundObject', at: at([3, 2]), object: 'rock' }).cost).toBe(700);
    expect(game.refusalOf(tree([3, 2]))).toBe('noRoomToPlant');
  });
});

it('any work on corners and lakes leaves the land whole, within its steepness, and wet just where it is under water', () => {
  const point = fc.tuple(fc.integer({ min: 3, max: 12 }), fc.integer({ min: 3, max: 12 }));
  const height = fc.option(fc.integer({ min: -2, max: 4 }), { nil: undefined });
  const command = fc.oneof(
    fc.tuple(point, height).map(([where, to]) => raise(where, to)),
    fc.tuple(point, height).map(([where, to]) => lower(where, to)),
    fc
      .tuple(point, point, height)
      .map(([from, to, z]) => ({ kind: 'levelLand', from: at(from), to: at(to), height: z })),
    fc.tuple(point, fc.constantFrom(1, -1)).map(([where, by]) => water(where, by)),
  );
  const check = (factor, commands) => {
    const game = landGame({ width: 16, height: 16, settings: { height_conversion_factor: factor } });
    const { map } = game.world;
    for (const each of commands) game.refusalOf(each);
    const isSound = (square) => {
      const heights = cornerHeights(map, square);
      const meeting = cornersAt(map, map.xOf(square), map.yOf(square));
      const isWet = Math.max(...heights) <= map.waterLevel[square];
      const holdsWater = ({ square: other }) =>
        heights[0] >= map.waterLevel[square] || map.waterLevel[other] === map.waterLevel[square];
      return (
        Math.max(...heights) - Math.min(...heights) <= factor &&
        meeting.every(
          (other) => cornerHeights(map, other.square)[other.corner] === heights[0] && holdsWater(other),
        ) &&
        isWet === (map.grounds.kind[square] === WATER) &&
        isWet === (map.climate[square] === 0)
      );
    };
    expect(
      Array.from({ length: map.squares }, (_, square) => square).filter((square) => !isSound(square)),
    ).toEqual([]);
  };
  fc.assert(
    fc.property(
      fc.constantFrom(1, 2),
      fc.array(command, { minLength: 5, maxLength: 30, size: 'max' }),
      check,
    ),
    { seed: 1, numRuns: 50 },
  );
});
