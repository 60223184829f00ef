import { describe, expect, it } from 'vitest';
import { ambientLight, Clock, darknessAt } from '../../src/render/clock.ts';
import { FramePacer } from '../../src/render/frame-pacer.ts';
import { frontAt, spotAt } from '../../src/render/scene/motion.ts';
import { apply } from '../../src/sim/commands.ts';
import { step } from '../../src/sim/step.ts';
import { transferablesOf } from '../../src/worker/scene/scene-writer.ts';
import { COVER, coverOf, THING, unpackThings } from '../../src/worker/protocol.ts';
import { busCountry, coalRailway, Sandbox } from '../support/sandbox.ts';
import { connect, sceneOf } from './support.ts';

const thingsIn = (scene, chunk = 0) => unpackThings(scene.things.get(chunk).records);

describe('the scene', () => {
  it('is sent once, and then only where it changes', () => {
    const game = new Sandbox();
    const { scene, update } = connect(game.world);
    expect(update().terrainChunks).toHaveLength(6);
    expect(transferablesOf(update()).map(({ byteLength }) => byteLength)).toEqual([0, 0, 0, 0, 0]);
    game.way('road', [20, 4], [22, 4]);
    expect(update().things.map(({ chunk }) => chunk)).toEqual([1]);
    expect(thingsIn(scene, 1).map(({ x, directions }) => [x, directions])).toEqual([
      [20, 2],
      [21, 10],
      [22, 8],
    ]);
    expect(coverOf(scene.terrain.at(21, 4))).toBe(COVER.road);
  });

  it('forgets the things of a chunk that changes out of view', () => {
    const game = new Sandbox();
    const { scene, update } = connect(game.world);
    update();
    game.way('road', [20, 4], [22, 4]);
    update({ watched: [0], missing: [] });
    expect([scene.things.has(0), scene.things.has(1)]).toEqual([true, false]);
  });

  it('comes in parts for a large map, beginning around the camera', () => {
    const { scene, update } = connect(new Sandbox({ width: 1024, height: 1024 }).world, [3000]);
    const first = update();
    expect(first.isPartial).toBe(true);
    expect([2935, 3000, 3065, 4095].map((chunk) => scene.terrain.has(chunk))).toEqual([
      true,
      true,
      true,
      false,
    ]);
    let sent = first.terrainChunks.length;
    for (let delta = first; delta.isPartial;) sent += (delta = update()).terrainChunks.length;
    expect(sent).toBe(4096);
  });

  it('tells diagonal runs from corners', () => {
    const game = new Sandbox();
    game.way('track', [1, 1], [3, 1], [3, 3], [4, 3], [4, 4], [5, 4], [5, 6]);
    const diagonals = thingsIn(sceneOf(game.world)).filter(({ kind }) => kind === THING.diagonal);
    expect(diagonals.map(({ x, y }) => [x, y])).toEqual([
      [3, 3],
      [4, 3],
      [4, 4],
      [5, 4],
    ]);
  });

  it('tells where a platform goes on', () => {
    const things = thingsIn(sceneOf(coalRailway().game.world));
    const platform = things.filter(({ kind, x }) => kind === THING.building && x >= 3);
    expect(platform.map(({ directions }) => directions)).toEqual([2, 10, 8]);
  });

  it('names a stop anew in a paused game, and otherwise repeats no names', () => {
    const { game, stops } = busCountry();
    const { scene, update } = connect(game.world);
    update();
    expect(update().labels).toBeNull();
    apply(game.world, 0, { kind: 'rename', what: 'stop', id: stops[0].id, name: 'Market' });
    update();
    expect(scene.labels).toContainEqual(
      expect.objectContaining({ kind: 'stop', text: 'Market', x: 5, y: 15 }),
    );
  });
});

describe('motion', () => {
  const motion = { from: 0, to: 200, limit: 300, startTick: 1000, endTick: 1200, startSpeed: 0, endSpeed: 2 };

  it('speeds up evenly, and runs on no further than the way is clear', () => {
    expect([1000, 1100, 1200, 1225, 2000].map((tick) => frontAt(motion, tick))).toEqual([
      0, 50, 200, 250, 300,
    ]);
  });

  it('cuts across a bend from edge to edge', () => {
    const bend = { x: 3, y: 5, zIn: 2, zOut: 2, headingIn: 1, headingOut: 2, start: 0, steps: 181 };
    expect([0, 181].map((at) => spotAt([bend], at))).toEqual([
      { x: 3, y: 5.5, z: 2 },
      { x: 3.5, y: 6, z: 2 },
    ]);
  });

  it('foresees a bus from one snapshot to the next within a sixteenth of a tile', () => {
    const { game, depot } = busCountry();
    const [bus] = game.buy(depot, game.line('road', [25, 15], [43, 15]), ['bus']);
    const { scene, update } = connect(game.world);
    const xAt = ([convoy], tick: number) => spotAt(convoy.tiles, frontAt(convoy, tick)).x;
    game.runUntil(() => bus.state === 'driving');
    update();
    while (bus.state !== 'loading') {
      const before = scene.convoys;
      step(game.world);
      update();
      expect(Math.abs(xAt(before, game.world.tick) - xAt(scene.convoys, game.world.tick))).toBeLessThan(
        1 / 16,
      );
    }
    expect(Math.ceil(xAt(scene.convoys, game.world.tick)) - 1).toBe(25);
  });

  it('sends dots when far out', () => {
    const { game, depot } = busCountry();
    const [bus] = game.buy(depot, game.line('road', [25, 15], [43, 15]), ['bus']);
    game.runUntil(() => bus.state === 'loading');
    const { convoys, dots } = connect(game.world).update({ detailed: false });
    expect([convoys.length, ...dots]).toEqual([0, 25, 15, 0, 0]);
  });
});

describe('time', () => {
  const MIDNIGHT = 0.7 * 2 ** 18;

  it('opens by day, and has short nights that stay readable', () => {
    const hours = Array.from({ length: 24 }, (_, hour) => darknessAt((hour * 2 ** 18) / 24));
    expect(hours[0]).toBe(0);
    expect(darknessAt(MIDNIGHT)).toBe(1);
    expect(hours.filter((darkness) => darkness > 0.5).length).toBeLessThanOrEqual(5);
    expect(ambientLight(0)).toEqual([1, 1, 1]);
    expect(Math.min(...ambientLight(1))).toBeGreaterThan(0.4);
  });

  it('holds daylight in fast-forward', () => {
    const darknessAtSpeed = (speed: number) => {
      const clock = new Clock();
      clock.receive({ tick: MIDNIGHT, speed, ticksPerMs: 1 }, 0);
      for (let ms = 0; ms < 2000; ms += 20) clock.advance(ms, 20, true);
      return clock.darkness;
    };
    expect([1, Infinity].map(darknessAtSpeed)).toEqual([1, 0]);
  });

  it('rests between frames only on a machine that draws slowly', () => {
    const pacerAfter = (...costs: number[]) => {
      const pacer = new FramePacer();
      for (const cost of costs) {
        pacer.drew(-cost);
        pacer.caughtUp(0);
      }
      return pacer;
    };
    expect(pacerAfter(17, 17, 400).allows(0, false)).toBe(true);
    const slow = pacerAfter(200, 200, 200);
    expect([slow.allows(100, true), slow.allows(100, false), slow.allows(400, false)]).toEqual([
      true,
      false,
      true,
    ]);
  });
});
