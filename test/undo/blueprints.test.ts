import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EAST, SOUTH } from '../../src/base/direction.ts';
import { hashWorld } from '../../src/save/hash.ts';
import { isBlueprint, turnBlueprint } from '../../src/sim/blueprints/blueprint.ts';
import { copyArea } from '../../src/sim/blueprints/copy.ts';
import { PLAYER } from '../../src/sim/world/ids.ts';
import { signOn } from '../../src/sim/world/signs.ts';
import { directionsOf, ELECTRIFIED, findWay } from '../../src/sim/world/ways.ts';
import { cornersOf, landGame, worksOf } from '../land/support.ts';
import { at } from '../support/sandbox.ts';
import { busyWorld, everyModeCatalog } from './every-mode.ts';

const catalog = everyModeCatalog();
const emptyGame = (more = {}) => landGame({ catalog, ...more });
const copy = (game, from, to) => copyArea(game.world, PLAYER, at(from), at(to));
const paste = (blueprint, point, level?) => ({ kind: 'paste', blueprint, at: at(point), level });

/** Ten tiles by four: a wired platform with a depot and a signal, and a road that crosses its track. */
function station() {
  const game = emptyGame();
  game.way('track', [0, 1], [14, 1]);
  game.way('road', [7, 0], [7, 3]);
  game.stop('platform', [2, 1], [4, 1]);
  game.depot('shed', [0, 1]);
  game.stop('store', [3, 2]);
  game.do({ kind: 'buildWayObject', wayObject: 'wires', from: at([0, 1]), to: at([5, 1]) });
  game.do({ kind: 'buildSign', sign: 'signal', at: at([5, 1]), heading: EAST });
  return { game, blueprint: copy(game, [9, 3], [0, 0]) };
}

describe('a blueprint', () => {
  it('is pasted at the price of its parts, as one step', () => {
    const { blueprint } = station();
    const game = emptyGame();
    const empty = worksOf(game.world);
    // Track, road, three platforms and a store, the depot, wires and the signal.
    const price = 10 * 2000 + 4 * 1000 + 4 * 30_000 + 100_000 + 6 * 2000 + 2000;
    expect(game.do(paste(JSON.parse(JSON.stringify(blueprint)), [1, 0])).cost).toBe(price);
    expect(game.picture(12, 4)).toEqual(['........╷...', '.D━SSS━━#━╸.', '....H...│...', '........╵...']);
    expect(game.world.stops.size).toBe(1);
    expect(game.refusalOf(paste(blueprint, [1, 0]))).toBe('alreadyBuilt');
    game.do({ kind: 'undo' });
    expect(worksOf(game.world)).toEqual(empty);
  });

  it('turns with its signals and wires, and comes round in four quarters', () => {
    const { blueprint } = station();
    const game = emptyGame();
    game.do(paste(turnBlueprint(blueprint, 1), [0, 0]));
    expect(game.picture(4, 10)).toEqual([
      '..D.',
      '..┃.',
      '..S.',
      '.HS.',
      '..S.',
      '..┃.',
      '..┃.',
      '╶─#╴',
      '..┃.',
      '..╹.',
    ]);
    const { map } = game.world;
    expect(signOn(game.world, map.surfaceAt(2, 5), 'rail').governs).toBe(1 << SOUTH);
    const isWired = (y) =>
      (map.ways.columns.flags[findWay(map, map.surfaceAt(2, y), 'rail')] & ELECTRIFIED) !== 0;
    expect([5, 6].map(isWired)).toEqual([true, false]);
    expect(turnBlueprint(turnBlueprint(blueprint, 1), -1)).toEqual(blueprint);
  });

  it('joins the track that it meets where the original led on', () => {
    const { game, blueprint } = station();
    game.way('track', [10, 11], [14, 11]);
    game.do(paste(blueprint, [0, 10]));
    expect(game.picture(15, 12)[11]).toBe('D━SSS━━#━━━━━━╸');
  });

  it('says which tile refuses, and builds nothing', () => {
    const { game, blueprint } = station();
    game.town([3, 12], [6, 21]);
    const hash = hashWorld(game.world);
    const { refusal, ghosts } = game.plan(paste(blueprint, [0, 10]));
    expect(refusal).toMatchObject({ code: 'buildingInTheWay', at: { x: 3, y: 12 } });
    expect(ghosts.filter(({ kind }) => kind === 'way')).toHaveLength(14);
    expect(game.plan(paste(blueprint, [0, 20])).refusal).toMatchObject({
      code: 'buildingInTheWay',
      at: { x: 6, y: 21 },
    });
    expect(game.refusalOf(paste(blueprint, [44, 10]))).toBe('offMap');
    expect(game.refusalOf(paste(blueprint, [0, 10]))).toBe('buildingInTheWay');
    expect(hashWorld(game.world)).toBe(hash);
  });

  it('levels the land if asked to', () => {
    const { game, blueprint } = station();
    game.do({ kind: 'raiseLand', at: at([4, 11]) });
    expect(game.refusalOf(paste(blueprint, [0, 10]))).toBe('badSlope');
    game.do(paste(blueprint, [0, 10], true));
    expect(cornersOf(game, [3, 11])).toEqual([0, 0, 0, 0]);
  });

  it('carries a bridge with what is on its deck to another height', () => {
    const game = emptyGame();
    game.way('road', [5, 0], [5, 2]);
    game.do({ kind: 'buildBridge', bridge: 'rail bridge', from: at([3, 1]), to: at([7, 1]) });
    game.do({ kind: 'buildSign', sign: 'signal', at: at([4, 1, 1]), heading: EAST });
    game.do({ kind: 'levelLand', from: at([18, 8]), to: at([32, 16]), height: 2 });
    game.do(paste(copy(game, [2, 0], [8, 2]), [20, 10]));
    const { map } = game.world;
    expect(signOn(game.world, map.groundAt(at([22, 11, 3])), 'rail').governs).toBe(1 << EAST);
    expect(directionsOf(map, map.surfaceAt(23, 11), 'road')).toBe(5);
  });

  it('rebuilds a network of every mode tile for tile', () => {
    const original = busyWorld(catalog);
    original.do({ kind: 'removeWay', mode: 'power', from: at([35, 3]), to: at([35, 3]) });
    const game = emptyGame({ width: 56, height: 48 });
    game.river(15);
    game.do({ kind: 'makeLake', from: at([2, 30]), to: at([12, 44]) });
    game.do(paste(copy(original, [0, 0], [55, 47]), [0, 0]));
    expect(copy(game, [0, 0], [55, 47])).toEqual(copy(original, [0, 0], [55, 47]));
    const countsOf = ({ world }) => [world.map.ways.end - world.map.ways.freeRows.length, world.stops.size];
    expect(countsOf(game)).toEqual(countsOf(original));
  });

  it('is refused cleanly however it has been damaged', () => {
    const { game, blueprint } = station();
    const paths = (value) =>
      typeof value === 'object'
        ? Object.keys(value).flatMap((key) => [[key], ...paths(value[key]).map((rest) => [key, ...rest])])
        : [];
    const check = (path, value) => {
      const damaged = structuredClone(blueprint);
      path.slice(0, -1).reduce((part, key) => part[key], damaged)[path.at(-1)] = value;
      const { refusal } = game.plan(paste(damaged, [0, 10], true));
      expect(refusal?.code === 'badBlueprint').toBe(!isBlueprint(damaged));
    };
    const values = fc.oneof(fc.integer({ min: -300, max: 300 }), fc.jsonValue({ maxDepth: 1 }));
    fc.assert(fc.property(fc.constantFrom(...paths(blueprint)), values, check), { seed: 1 });
    expect(game.refusalOf(paste({ ...blueprint, version: 2 }, [0, 10]))).toBe('badBlueprint');
    expect(game.refusalOf(paste(copy(game, [30, 10], [40, 20]), [0, 10]))).toBe('blankBlueprint');
  });
});
