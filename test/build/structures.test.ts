import { describe, expect, it } from 'vitest';
import { NORTH } from '../../src/base/direction.ts';
import { rampTowards, slopeOf } from '../../src/base/slope.ts';
import { IN_TUNNEL } from '../../src/sim/world/ways.ts';
import { bridge, depot, remove, removeWay, signAt, Site, stop, tunnel, way } from './support.ts';

describe('bridges', () => {
  it('stand on ramps on flat land, with a first tile of way at each', () => {
    const game = new Site();
    expect(game.do(bridge('road bridge', [1, 0], [4, 0])).cost).toBe(4 * 50_000 + 2 * 3000);
    expect([game.bits('road', 0, 7), game.bits('road', 0, 7, 1)]).toEqual(['2a..a8.', '..aa...']);
  });

  it('find the far slope with one click, and carry stops and depots on their level heads', () => {
    const game = new Site();
    game.strait(1, 5);
    expect(game.do(bridge('rail bridge', [1, 0])).cost).toBe(5 * 50_000);
    game.do(stop('platform', [3, 0, 0]));
    game.do(depot('shed', [1, 0]));
    game.do(remove([5, 0]));
    expect([game.upkeep, game.world.buildings.size]).toEqual([0, 0]);
    game.expectSound();
  });

  it('go from the end of a way to behind the first obstacle', () => {
    const game = new Site();
    game.river(4);
    game.way('road', [0, 0], [2, 0]);
    game.do(bridge('road bridge', [2, 0]));
    expect([game.picture(7, 1), game.upkeep]).toEqual([['╶─====╴'], 200 + 4 * 700 + 300]);
  });

  it('abut on cliffs', () => {
    const game = new Site();
    game.shape([1, 0], 2);
    game.shape([4, 0], 2);
    game.do(bridge('viaduct', [1, 0], [4, 0]));
    expect(game.bits('road', 0, 6, 2)).toBe('.2aa8.');
  });

  it('keep to their length, their pillars and the room that is left', () => {
    const game = new Site();
    game.shape([1, 5], 3);
    game.shape([4, 5], 3);
    game.shape([3, 7], 2);
    expect(game.refusalOf(bridge('road bridge', [1, 0], [9, 0]))).toBe('bridgeTooLong');
    expect(game.refusalOf(bridge('viaduct', [1, 5], [4, 5]))).toBe('bridgeTooHigh');
    expect(game.refusalOf(bridge('viaduct', [1, 7], [5, 7]))).toBe('landInTheWay');
    expect(game.refusalOf(bridge('viaduct', [1, 0], [4, 1]))).toBe('needsRow');
    expect(game.refusalOf(bridge('viaduct', [1, 0]))).toBe('needsBridgeStart');
    game.do(bridge('viaduct', [1, 2], [9, 2]));
    expect(game.refusalOf(bridge('viaduct', [5, 1], [5, 3]))).toBe('noHeadroom');
  });

  it('change their type in place', () => {
    const game = new Site();
    game.do(bridge('road bridge', [1, 0], [3, 0]));
    expect(game.do(bridge('viaduct', [2, 0, 1]))).toMatchObject({ cost: 3 * 70_000, upkeep: 3 * 200 });
    expect(game.wayAt([2, 0, 1], 'road').speedKmh).toBe(100);
    expect(game.refusalOf(bridge('viaduct', [1, 0]))).toBe('alreadyBuilt');
  });

  it('are removed one at a time where their heads touch', () => {
    const game = new Site();
    game.ridge(1, 2, -1);
    game.ridge(3, 4, -1);
    game.do(bridge('road bridge', [1, 0]));
    game.do(bridge('road bridge', [3, 0]));
    game.do(remove([2, 0]));
    expect(game.bits('road', 0, 6, -1)).toBe('...28.');
  });
});

describe('tunnels', () => {
  const hill = () => {
    const game = new Site();
    game.ridge(2, 8);
    return game;
  };

  it('find their other portal, and join the way in front', () => {
    const game = hill();
    game.way('track', [0, 1], [1, 1]);
    expect(game.do(tunnel('rail tunnel', [2, 1]))).toMatchObject({ cost: 7 * 20_000, upkeep: 7 * 600 });
    expect(game.bits('rail', 1, 10)).toBe('2aaaaaaa8.');
    expect(game.wayAt([5, 1, 0], 'rail')).toMatchObject({ flags: IN_TUNNEL, speedKmh: 70 });
    game.do(remove([8, 1]));
    expect([game.bits('rail', 1, 10), game.upkeep]).toEqual(['28........', 200]);
    game.expectSound();
  });

  it('need a straight slope at both ends, and cover in between', () => {
    const game = hill();
    game.shape([8, 1], -1, rampTowards(NORTH, 1));
    expect(game.refusalOf(tunnel('rail tunnel', [0, 1]))).toBe('needsHillside');
    expect(game.refusalOf(tunnel('rail tunnel', [2, 1]))).toBe('noTunnelExit');
    expect(game.refusalOf(tunnel('rail tunnel', [2, 3], [10, 3]))).toBe('tooShallow');
    game.do(tunnel('road tunnel', [2, 5], [4, 5]));
    expect(game.refusalOf(tunnel('rail tunnel', [8, 5]))).toBe('wayInTheWay');
    expect(game.refusalOf(way('road', [4, 5, 0], [4, 9], { straight: true }))).toBe('noStraightRoute');
  });

  it('cut a crooked exit straight, for the price of a slope', () => {
    const game = hill();
    game.shape([8, 1], 0, slopeOf(1, 1, 0, 1));
    expect(game.do(tunnel('rail tunnel', [2, 1])).cost).toBe(7 * 20_000 + 250_000);
    game.way('track', [8, 1], [10, 1]);
    expect(game.bits('rail', 1, 11)).toBe('..2aaaaaaa8');
  });

  it('may be begun as two lone portals', () => {
    const game = hill();
    for (const x of [2, 8]) game.do({ ...tunnel('rail tunnel', [x, 1]), portalOnly: true });
    expect(game.bits('rail', 1, 9)).toBe('..2.....8');
    expect(game.do(tunnel('rail tunnel', [2, 1])).cost).toBe(5 * 20_000);
  });

  it('branch underground, and then go whole only on request', () => {
    const game = hill();
    game.do(tunnel('rail tunnel', [2, 1]));
    game.do(tunnel('rail tunnel', [5, 1, 0], [5, 3]));
    game.do(tunnel('rail tunnel', [8, 3]));
    expect([1, 2, 3].map((y) => game.bits('rail', y, 9))).toEqual(['..2aaeaa8', '.....5...', '.....3aa8']);
    expect(game.refusalOf(remove([2, 1]))).toBe('tunnelBranches');
    game.do(removeWay('rail', [2, 1], [4, 1, 0]));
    expect(game.bits('rail', 1, 9)).toBe('....2eaa8');
    game.do(remove([8, 1], { wholeTunnel: true }));
    expect(game.upkeep).toBe(0);
  });

  it('ramp down under the plain and up again', () => {
    const game = hill();
    game.ridge(14, 18);
    game.do(tunnel('rail tunnel', [2, 1], [11, 1, -1]));
    game.do(tunnel('rail tunnel', [11, 1, -1], [18, 1, 0]));
    expect(game.bits('rail', 1, 19, -1)).toBe('...aaaaaaaaaaaaaaa.');
    game.do(removeWay('rail', [2, 1], [18, 1]));
    expect(game.upkeep).toBe(0);
  });

  it('hold signals, and the stops and depots drawn for it', () => {
    const game = hill();
    game.do(tunnel('rail tunnel', [2, 1], [6, 1]));
    game.way('track', [10, 1], [12, 1]);
    game.do(signAt('signal', [3, 1, 0]));
    expect(game.refusalOf(stop('platform', [4, 1, 0]))).toBe('notUnderground');
    expect(game.refusalOf(stop('metro platform', [11, 1]))).toBe('onlyUnderground');
    expect(game.refusalOf(stop('platform', [2, 1]))).toBe('needsFlat');
    game.stop('metro platform', [4, 1, 0], [5, 1, 0]);
    game.do(depot('metro shed', [6, 1, 0]));
    game.do(remove([2, 1]));
    expect([game.upkeep, game.world.buildings.size]).toEqual([300, 0]);
    game.expectSound();
  });

  it('change their type in place, and carry trams in a road', () => {
    const game = hill();
    game.do(tunnel('rail tunnel', [2, 1]));
    expect(game.do(tunnel('wide tunnel', [2, 1]))).toMatchObject({ cost: 7 * 30_000, upkeep: 7 * 200 });
    expect(game.wayAt([5, 1, 0], 'rail')).toMatchObject({ type: 'fast track', speedKmh: 160 });
    game.do(tunnel('road tunnel', [2, 9]));
    game.do(way('tramway', [2, 9], [8, 9], { straight: true }));
    expect(game.bits('rail', 9, 9)).toBe('..2aaaaa8');
  });
});
