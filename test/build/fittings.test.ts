import { describe, expect, it } from 'vitest';
import { EAST, NORTH } from '../../src/base/direction.ts';
import { lightTimings } from '../../src/sim/world/signs.ts';
import { ELECTRIFIED } from '../../src/sim/world/ways.ts';
import { at } from '../support/sandbox.ts';
import { depot, remove, removeWay, RIVAL, signAt, Site, way, wire } from './support.ts';

function railway() {
  const game = new Site();
  game.way('track', [0, 0], [12, 0]);
  return game;
}

describe('signs', () => {
  it('turn for nothing when built again: a signal through both ways and each, a one-way sign through each', () => {
    const game = railway();
    game.way('road', [0, 2], [0, 4]);
    const turns = (name, point, mode) =>
      [1, 2, 3, 4].map(() => [game.do(signAt(name, point)).cost, game.wayAt(point, mode).barred].join());
    expect(turns('signal', [2, 0], 'rail')).toEqual(['500,0', '0,2', '0,8', '0,0']);
    expect(turns('no entry', [0, 3], 'road')).toEqual(['500,1', '0,4', '0,1', '0,4']);
  });

  it('face as they are told, and keep facing so when replaced', () => {
    const game = railway();
    expect(game.refusalOf(signAt('signal', [2, 0], NORTH))).toBe('badValue');
    game.do(signAt('signal', [2, 0], EAST));
    expect(game.do(signAt('pre-signal', [2, 0]))).toMatchObject({ cost: 1000, upkeep: 0 });
    expect(game.signAt([2, 0], 'rail')).toMatchObject({ governs: 2, type: { name: 'pre-signal' } });
  });

  it('need a plain piece of their own way, and lights a junction', () => {
    const game = railway();
    game.way('road', [0, 2], [4, 2]);
    game.way('road', [2, 2], [2, 3]);
    expect(game.refusalOf(signAt('signal', [0, 0]))).toBe('needsPlainWay');
    expect(game.refusalOf(signAt('signal', [1, 2]))).toBe('needsTrack');
    expect(game.refusalOf(signAt('signal', [1, 0]), RIVAL)).toBe('notYours');
    expect(game.refusalOf(signAt('no entry', [2, 2]))).toBe('needsPlainWay');
    expect(game.refusalOf(signAt('lights', [1, 2]))).toBe('needsJunction');
    game.do(signAt('lights', [2, 2]));
    game.do(remove([2, 3]));
    expect(game.signAt([2, 2], 'road')).toBeUndefined();
  });

  it('take their settings', () => {
    const game = new Site();
    game.way('road', [0, 2], [4, 2]);
    game.way('road', [2, 2], [2, 3]);
    game.do(signAt('lights', [2, 2]));
    game.do(signAt('gate', [1, 2]));
    expect(game.signAt([1, 2], 'road').setting).toBe(1);
    game.do({ kind: 'setSign', at: at([1, 2]), companies: [0, 3] });
    expect(game.signAt([1, 2], 'road').setting).toBe(9);
    const green = { northSouth: 4, eastWest: 200 };
    game.do({ kind: 'setSign', at: at([2, 2]), green });
    expect(lightTimings(game.signAt([2, 2], 'road').setting)).toEqual(green);
    expect(game.refusalOf({ kind: 'setSign', at: at([1, 2]), green })).toBe('nothingToSet');
    expect(game.refusalOf({ kind: 'setSign', at: at([1, 2]), companies: [16] })).toBe('badValue');
  });

  it('stand in a row that skips junctions and platforms', () => {
    const game = railway();
    game.stop('platform', [7, 0]);
    game.do({ kind: 'buildSigns', sign: 'signal', from: at([0, 0]), to: at([12, 0]), spacing: 4 });
    expect(game.signalled(13, 1)).toEqual(['╺━━━━━>S━━━>╸']);
  });
});

describe('catenary', () => {
  const wired = (game: Site) =>
    [0, 1, 2, 3, 4].map((x) => Number(game.wayAt([x, 0], 'rail').flags === ELECTRIFIED)).join('');

  it('is hung and taken down along connected track', () => {
    const game = railway();
    game.way('track', [0, 2], [2, 2]);
    expect(game.refusalOf(wire('wire', [0, 0], [0, 2]))).toBe('notConnected');
    expect(game.do(wire('wire', [0, 0], [3, 0]))).toMatchObject({ cost: 2000, upkeep: 40 });
    game.do(wire('fence', [3, 0], [4, 0]));
    expect(wired(game)).toBe('11110');
    game.do({ kind: 'removeWayObject', mode: 'rail', from: at([1, 0]), to: at([2, 0]) });
    expect(wired(game)).toBe('10010');
  });

  it('is upgraded freely, and downgraded only on purpose', () => {
    const game = railway();
    game.do(wire('wire', [0, 0]));
    expect(game.do(wire('fast wire', [0, 0]))).toMatchObject({ cost: 900, upkeep: 20 });
    expect(game.refusalOf(wire('wire', [0, 0]))).toBe('alreadyBuilt');
    expect(game.do(wire('wire', [0, 0], [0, 0], { replace: true })).upkeep).toBe(-20);
  });

  it("reaches into a depot's spur", () => {
    const game = railway();
    game.do(wire('wire', [0, 0], [4, 0]));
    game.do(depot('shed', [2, 1]));
    expect(game.wayAt([2, 1], 'rail').flags).toBe(ELECTRIFIED);
  });
});

it('removes the topmost thing first, or what it is told', () => {
  const game = railway();
  for (const x of [2, 5, 8]) {
    game.stop('platform', [x, 0]);
    game.do(wire('wire', [x, 0]));
    game.do(signAt('signal', [x, 0]));
  }
  expect([1, 2, 3, 4].map(() => game.do(remove([2, 0])).upkeep)).toEqual([-10, -10, -1000, -100]);
  expect(game.do(remove([5, 0], { what: 'building' })).upkeep).toBe(-1000);
  expect(game.refusalOf(remove([5, 0], { what: 'vegetation' }))).toBe('nothingToRemove');
  game.do(removeWay('rail', [3, 0], [12, 0]));
  expect(game.upkeep).toBe(200);
});

describe('double track', () => {
  const double = (from, to, more = {}) =>
    way('track', from, to, { doubleTrack: true, signals: { type: 'signal', spacing: 4 }, ...more });

  it.each([
    [0, ['┏<━━━<━━━━━┓', '┗━━━━━>━━━>┛']],
    [1, ['┏━━━━━>━━━>┓', '┗<━━━<━━━━━┛']],
  ])('keeps to the driving side (left: %d), with a signal before each crossover', (left, picture) => {
    const game = new Site({ settings: { drive_left: left } });
    game.do(double([0, 0], [11, 0]));
    expect(game.signalled(12, 2)).toEqual(picture);
  });

  it('branches from a single-track station, and carries on from a double track', () => {
    const game = new Site();
    game.way('track', [0, 1], [2, 1]);
    game.stop('platform', [1, 1], [2, 1]);
    game.do(double([2, 1], [7, 1]));
    game.do(double([7, 2], [11, 2]));
    expect(game.signalled(12, 3).slice(1)).toEqual(['╺SS┳<━━┳<━━┓', '...┗━━>┻━━>┛']);
  });

  it('crosses hills and rivers side by side', () => {
    const game = new Site();
    game.ridge(2, 4);
    game.river(8);
    game.do(double([0, 0], [11, 0]));
    expect(game.picture(12, 2)).toEqual(['┏━━━━━━===━┓', '┗━━━━━━===━┛']);
  });

  it('says when there is no room', () => {
    const game = new Site();
    game.town([3, 1]);
    expect(game.refusalOf(double([0, 0], [6, 0], { straight: true }))).toBe('noRoomForTwo');
    expect(game.refusalOf(double([0, 5], [1, 5], { straight: true }))).toBe('noRoomForTwo');
  });

  it.each([
    ['a bend', {}],
    ['a diagonal', { diagonal: true }],
    ['the direct line', { straight: true }],
  ])('keeps four trains moving through %s between two single platforms', (_, options) => {
    const game = new Site();
    game.way('track', [0, 2], [4, 2]);
    game.way('track', [35, 18], [40, 18]);
    const ends = [game.stop('platform', [2, 2], [4, 2]), game.stop('platform', [36, 18], [38, 18])];
    game.do(double([4, 2], [35, 18], options));
    game.buy(game.depot('shed', [0, 2]), game.line('rail', [3, 2], [37, 18]), ['engine', 'coach'], 4);
    const calls = (stop) => stop.months.reduce((sum, month) => sum + month.convoys, 0);
    game.runUntil(() => ends.every((end) => calls(end) >= 16), 1 << 21);
    expect([...game.world.convoys].map(({ months }) => months.some(({ tiles }) => tiles > 50))).not.toContain(
      false,
    );
  });
});
