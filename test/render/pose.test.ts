import { describe, expect, it } from 'vitest';
import { EAST, WEST } from '../../src/base/direction.ts';
import { flyingHeight, offsideAt, poseAt } from '../../src/render/scene/pose.ts';
import { PrivateCars } from '../../src/render/scene/private-cars.ts';
import { squareKey } from '../../src/render/scene/streets.ts';
import { THING, thingAt } from '../../src/worker/protocol.ts';
import { Sandbox } from '../support/sandbox.ts';
import { projection, sceneOf } from './support.ts';

const along = (...passages: number[][]) =>
  passages.map(([x, heading], index) => {
    return {
      x,
      y: 0,
      zIn: 0,
      zOut: 0,
      headingIn: heading,
      headingOut: heading,
      start: 256 * index,
      steps: 256,
    };
  });

describe('a vehicle', () => {
  it.each([false, true])('swings round away from the kerb without a jump (keeping left: %s)', (keepsLeft) => {
    const tiles = along([0, EAST], [1, EAST], [1, WEST], [0, WEST]);
    const poses = Array.from({ length: 1024 }, (_, step) => poseAt(tiles, step, 128, keepsLeft));
    poses.slice(1).forEach((pose, index) => {
      expect(Math.abs(pose.x - poses[index].x)).toBeLessThan(1.01 / 256);
      expect(Math.cos(pose.angle - poses[index].angle)).toBeGreaterThan(0.999);
      expect(pose.x).toBeLessThan(2);
    });
    expect(Math.sin(poses[512].angle)).toBeCloseTo(keepsLeft ? 1 : -1);
  });

  it('eases into the oncoming lane and back', () => {
    const tiles = along([0, EAST], [1, EAST], [2, EAST]).map((tile) => ({
      ...tile,
      isOffside: tile.x === 1,
    }));
    expect([128, 256, 384, 512, 640].map((step) => offsideAt(tiles, step))).toEqual([0, 0.5, 1, 0.5, 0]);
  });

  it('flies smoothly over a cliff', () => {
    const game = new Sandbox();
    for (let y = 0; y < 24; y++) for (let x = 20; x < 48; x++) game.shape([x, y], 4);
    const { terrain } = sceneOf(game.world);
    const heights = Array.from({ length: 200 }, (_, at) =>
      flyingHeight(terrain, projection(), { x: 10 + at / 10, y: 12, z: 0 }, 1),
    );
    // 1.25 tiles of 64 pixels are 5 levels of 16.
    expect(heights[0]).toBeCloseTo(5);
    expect(heights[199]).toBeCloseTo(9);
    expect(Math.max(...heights.slice(1).map((height, at) => Math.abs(height - heights[at])))).toBeLessThan(
      0.1,
    );
  });
});

describe('private cars', () => {
  const car = { introduced: 0, retired: 100, chance: 1, speedKmh: 50 };

  function street(month: number) {
    const scene = sceneOf(new Sandbox().world);
    scene.labels = [{ kind: 'town', x: 0, y: 0, traffic: 0.5 }];
    const tiles = Array.from({ length: 10 }, (_, x) => ({
      ...thingAt(THING.way, 0, x, 3, 0),
      directions: 10,
    }));
    const streets = new Map([[0, new Map(tiles.map((tile) => [squareKey(tile.x, tile.y), tile]))]]);
    const cars = new PrivateCars([car], scene);
    return { cars, advance: (tick: number) => cars.advance(streets, tick, month) };
  }

  it('drive up and down their street, one to a lane', () => {
    const { cars, advance } = street(50);
    advance(0);
    const visited = new Set();
    const [first] = cars.cars;
    for (let tick = 50; tick < 44_000; tick += 50) {
      advance(tick);
      const lanes = cars.cars.map(({ tiles: [{ x, y, headingIn }] }) => `${x} ${y} ${headingIn}`);
      expect(new Set(lanes).size).toBe(lanes.length);
      visited.add(first.tiles[0].x);
    }
    expect([...visited].sort((a, b) => a - b)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
    expect(cars.cars).toHaveLength(5);
  });

  it('stand still in a paused game', () => {
    const { cars, advance } = street(50);
    advance(7);
    const before = structuredClone(cars.cars);
    advance(7);
    expect(before.length).toBeGreaterThan(0);
    expect(cars.cars).toEqual(before);
  });

  it('are not seen outside their years', () => {
    const { cars, advance } = street(100);
    advance(0);
    expect(cars.cars).toEqual([]);
  });
});
