import { describe, expect, it } from 'vitest';
import { EAST, WEST } from '../../src/base/direction.ts';
import { rampTowards, slopeOf } from '../../src/base/slope.ts';
import { monthlyUpkeep } from '../../src/sim/build/upkeep.ts';
import { PLAYER } from '../../src/sim/world/ids.ts';
import { WATER } from '../../src/sim/world/map.ts';
import { addObject, TREE } from '../../src/sim/world/tile-objects.ts';
import { at, Sandbox } from '../support/sandbox.ts';

const RIVAL = 2;

const build = (way, from, to, straight = false) => ({
  kind: 'buildWay',
  way,
  from: at(from),
  to: at(to),
  straight,
});

describe('building ways', () => {
  it('charges each new tile, and for felling trees', () => {
    const game = new Sandbox();
    addObject(game.world.map, game.world.map.surfaceAt(2, 0), { kind: TREE, type: 0 });
    const cash = game.cash;
    expect(game.do(build('road', [0, 0], [4, 0], true))).toMatchObject({
      cost: 5 * 1000 + 10_000,
      upkeep: 500,
    });
    expect(cash - game.cash).toBe(15_000);
    expect(game.do(build('road', [3, 0], [3, 2])).cost).toBe(2 * 1000);
    expect(game.picture(5, 3)).toEqual(['╶──┬╴', '...│.', '...╵.']);
  });

  it('goes round a house, unless it must go straight', () => {
    const game = new Sandbox();
    game.town([2, 0]);
    expect(game.refusalOf(build('road', [0, 0], [4, 0], true))).toBe('noStraightRoute');
    game.way('road', [0, 0], [4, 0]);
    expect(game.picture(5, 2)).toEqual(['╷.H.╷', '└───┘']);
  });

  it('climbs a straight slope only along its fall', () => {
    const game = new Sandbox();
    game.shape([2, 1], 0, rampTowards(EAST, 1));
    game.shape([3, 1], 1);
    game.shape([6, 1], 0, slopeOf(1, 0, 0, 0));
    game.way('road', [1, 1], [3, 1]);
    expect(game.refusalOf(build('road', [2, 0], [2, 2], true))).toBe('noStraightRoute');
    expect(game.refusalOf(build('road', [6, 1], [8, 1]))).toBe('badSlope');
  });

  it('crosses another mode at right angles on the level', () => {
    const game = new Sandbox();
    game.way('road', [0, 1], [4, 1]);
    game.way('track', [2, 0], [2, 2]);
    expect(game.picture(5, 3)).toEqual(['..╻..', '╶─#─╴', '..╹..']);
    expect(game.refusalOf(build('track', [1, 0], [1, 1]))).toBe('wayInTheWay');
  });

  it('bridges a river with two ramps, and pays for the bridge alone', () => {
    const game = new Sandbox();
    game.river(3);
    expect(game.do(build('track', [0, 0], [6, 0])).cost).toBe(4 * 2000 + 3 * 50_000);
    expect(game.picture(7, 2)).toEqual(['╺━===━╸', '...~...']);
    expect(game.world.map.groundAt({ x: 3, y: 0, z: 1 })).toBeGreaterThanOrEqual(game.world.map.squares);
    expect(monthlyUpkeep(game.world, PLAYER)).toBe(4 * 100 + 3 * 700);
  });

  it('bridges water from shore to shore, up to the length that the bridge allows', () => {
    const strait = (width: number) => {
      const game = new Sandbox();
      const { map } = game.world;
      map.waterLevel.fill(-1);
      for (let y = 0; y < map.height; y++) {
        game.shape([2, y], -1, rampTowards(WEST, 1));
        game.shape([3 + width, y], -1, rampTowards(EAST, 1));
        for (let x = 3; x < 3 + width; x++) {
          game.shape([x, y], -1);
          map.grounds.kind[map.surfaceAt(x, y)] = WATER;
        }
      }
      return game;
    };
    const narrow = strait(6);
    narrow.way('road', [0, 0], [11, 0]);
    expect(narrow.picture(12, 1)).toEqual(['╶─========─╴']);
    expect(strait(7).refusalOf(build('road', [0, 0], [12, 0]))).toBe('noWayRoute');
    expect(narrow.refusalOf(build('road', [0, 5], [4, 5]))).toBe('onWater');
  });

  it('upgrades its own slower way and leaves a faster one', () => {
    const game = new Sandbox();
    game.way('road', [0, 0], [3, 0]);
    expect(game.do(build('highway', [0, 0], [3, 0]))).toMatchObject({ cost: 4 * 3000, upkeep: 4 * 200 });
    expect(game.refusalOf(build('road', [0, 0], [3, 0]))).toBe('alreadyBuilt');
  });

  it('says why it refuses', () => {
    const game = new Sandbox({ settings: { starting_money: 2500 } });
    expect(game.refusalOf(build('road', [0, 0], [-1, 0]))).toBe('offMap');
    expect(game.refusalOf(build('road', [0, 0], [0.5, 0]))).toBe('offMap');
    expect(game.refusalOf(build('road', [0, 0], [0, 0]))).toBe('tooShort');
    expect(game.refusalOf(build('future road', [0, 0], [1, 0]))).toBe('notAvailable');
    expect(game.refusalOf(build('river', [0, 0], [1, 0]))).toBe('unknownType');
    expect(game.plan(build('road', [0, 0], [2, 0]))).toMatchObject({
      cost: 3000,
      refusal: { code: 'notEnoughMoney' },
    });
    expect(game.picture(3, 1)).toEqual(['...']);
  });
});

describe('removing', () => {
  it('takes one tile out and ends the way on both sides', () => {
    const game = new Sandbox();
    game.way('road', [0, 0], [4, 0]);
    game.do({ kind: 'remove', at: at([2, 0]) });
    expect(game.picture(5, 1)).toEqual(['╶╴.╶╴']);
  });

  it('lifts a stretch with its stop, and keeps a junction that leads on', () => {
    const game = new Sandbox();
    game.way('road', [0, 0], [5, 0]);
    game.way('road', [3, 0], [3, 1]);
    game.stop('bus stop', [1, 0]);
    game.do({ kind: 'removeWay', mode: 'road', from: at([0, 0]), to: at([3, 0]) });
    expect(game.picture(6, 2)).toEqual(['...┌─╴', '...╵..']);
    expect(game.world.stops.size).toBe(0);
  });

  it('takes a bridge away whole', () => {
    const game = new Sandbox();
    game.river(3);
    game.way('road', [0, 0], [6, 0]);
    game.do({ kind: 'remove', at: at([3, 0, 1]) });
    expect(game.picture(7, 1)).toEqual(['╶╴.~.╶╴']);
    game.expectSound();
  });

  it("leaves rivers and other companies' ways alone", () => {
    const game = new Sandbox();
    game.river(3);
    game.way('road', [0, 0], [1, 0]);
    expect(game.refusalOf({ kind: 'remove', at: at([3, 0]) })).toBe('cannotRemove');
    expect(game.refusalOf({ kind: 'remove', at: at([0, 0]) }, RIVAL)).toBe('notYours');
    expect(game.refusalOf({ kind: 'remove', at: at([9, 9]) })).toBe('nothingToRemove');
  });

  it('gives the land under a house its slope back', () => {
    const game = new Sandbox();
    game.shape([1, 1], 0, rampTowards(EAST, 1));
    const town = game.town([1, 1]);
    const { height, slope } = game.world.map.grounds;
    const ground = game.world.map.surfaceAt(1, 1);
    expect([height[ground], slope[ground]]).toEqual([1, 0]);
    expect(game.do({ kind: 'remove', at: at([1, 1]) }).cost).toBe(11 * 100_000);
    expect([height[ground], slope[ground]]).toEqual([0, rampTowards(EAST, 1)]);
    expect(town).toMatchObject({ buildings: [], homes: 0 });
  });
});
