import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EAST } from '../../src/base/direction.ts';
import { rampTowards } from '../../src/base/slope.ts';
import { Projection, turnSquare } from '../../src/render/projection.ts';
import { pickGround } from '../../src/render/scene/pick-ground.ts';
import { middleHeight } from '../../src/render/scene/terrain.ts';
import { visibleChunks } from '../../src/render/scene/visible-chunks.ts';
import { Viewport } from '../../src/render/viewport.ts';
import { WATER } from '../../src/sim/world/map.ts';
import { Sandbox } from '../support/sandbox.ts';
import { toyCatalog } from '../support/toy-catalog.ts';
import { projection, ROTATIONS, sceneOf } from './support.ts';

describe('the projection', () => {
  it('lays east down to the right, south down to the left, and height upwards', () => {
    expect(projection().fromWorld(1, 0, 0)).toEqual({ x: 32, y: 16 });
    expect(projection().fromWorld(0, 1, 0)).toEqual({ x: -32, y: 16 });
    expect(projection().fromWorld(1, 1, 3)).toEqual({ x: 0, y: -16 });
  });

  it("scales a pakset's tile height to its tile size", () => {
    expect(Projection.of(toyCatalog({ tileSize: 128, settings: { tile_height: '8' } })).levelPx).toBe(16);
    expect(Projection.of(toyCatalog({ tileSize: 128, settings: {} })).levelPx).toBe(32);
  });

  it('turns clockwise, so that a northern neighbour becomes an eastern one', () => {
    const [square, north] = [turnSquare(5, 5, 1), turnSquare(5, 4, 1)];
    expect(north).toEqual({ x: square.x + 1, y: square.y });
  });

  it('finds a point again from its position and height', () => {
    const coordinate = fc.integer({ min: 1, max: 4096 });
    const returns = fc.property(coordinate, coordinate, fc.nat(60), fc.nat(3), (x, y, z, rotation) => {
      expect(projection(rotation).toWorld(projection(rotation).fromWorld(x, y, z), z)).toEqual({ x, y });
    });
    fc.assert(returns, { seed: 1 });
  });
});

describe.each(ROTATIONS)('picking the ground in rotation %i', (rotation) => {
  const pickAt = (game: Sandbox, x: number, y: number, z: number) =>
    pickGround(sceneOf(game.world), projection(rotation), projection(rotation).fromWorld(x, y, z));

  it('tells the squares on both sides of an edge apart', () => {
    const game = new Sandbox();
    expect(pickAt(game, 7.99, 5.5, 0)).toEqual({ x: 7, y: 5, z: 0 });
    expect(pickAt(game, 8.01, 5.5, 0)).toEqual({ x: 8, y: 5, z: 0 });
  });

  it('follows a slope up to its top', () => {
    const game = new Sandbox();
    game.shape([7, 5], 0, rampTowards(EAST, 1));
    expect(pickAt(game, 7.95, 5.5, 0.95)).toEqual({ x: 7, y: 5, z: 0 });
  });

  it('takes a high square for what it hides, by its top and by its wall', () => {
    const game = new Sandbox();
    game.shape([7, 5], 4);
    expect(pickAt(game, 7.5, 5.5, 4)).toEqual({ x: 7, y: 5, z: 4 });
    expect(pickAt(game, 7.6, 5.5, 1)).toEqual({ x: 7, y: 5, z: 4 });
  });

  it('hits water at its surface and names it by its bed', () => {
    const game = new Sandbox();
    const { map } = game.world;
    map.grounds.kind.fill(WATER, 0, map.squares);
    map.grounds.height.fill(-6);
    expect(pickAt(game, 7.5, 5.5, -2)).toEqual({ x: 7, y: 5, z: -6 });
  });

  it("hits a bridge's deck", () => {
    const game = new Sandbox();
    game.river(8);
    game.way('track', [4, 5], [12, 5]);
    expect(pickAt(game, 8.5, 5.5, 1)).toEqual({ x: 8, y: 5, z: 1 });
  });

  it('finds nothing beyond any edge of the map', () => {
    const game = new Sandbox();
    for (const [x, y] of [
      [-0.1, 5],
      [48.1, 5],
      [5, -0.1],
      [5, 24.1],
    ])
      expect(pickAt(game, x, y, 0)).toBeNull();
  });
});

describe('the viewport', () => {
  function viewOfHill() {
    const game = new Sandbox({ width: 96, height: 96 });
    game.shape([40, 30], 6);
    const scene = sceneOf(game.world);
    const viewport = new Viewport(scene, projection());
    viewport.resize(800, 600, 1);
    viewport.setCamera({ x: 40, y: 30 });
    return { scene, viewport };
  }

  it('keeps a high square in the centre while it turns', () => {
    const { scene, viewport } = viewOfHill();
    for (const rotation of ROTATIONS) {
      viewport.panBy(0, 0);
      viewport.setCamera({ rotation });
      const position = viewport.positionOf({ x: 40, y: 30, z: middleHeight(scene.terrain.at(40, 30)) });
      expect(viewport.toScreen(position)).toEqual({ x: 400, y: 300 });
    }
  });

  it('zooms about the pointer', () => {
    const { viewport } = viewOfHill();
    const pointer = { x: 100, y: 500 };
    const under = viewport.toPlane(pointer);
    viewport.zoomBy(1.5, pointer);
    while (viewport.isGliding) viewport.advance(16);
    expect(viewport.zoom).toBe(1.5);
    expect(viewport.toScreen(under).x).toBeCloseTo(100, -0.1);
    expect(viewport.toScreen(under).y).toBeCloseTo(500, -0.1);
  });

  it('cannot be dragged off the map, and ignores a camera that is not a number', () => {
    const { viewport } = viewOfHill();
    viewport.panBy(1e6, 0);
    viewport.setCamera({ zoom: Number.NaN });
    expect(viewport.camera).toEqual({ x: 0, y: 95, zoom: 1, rotation: 0 });
  });

  it.each(ROTATIONS)('wants the chunk of every square in the window in rotation %i', (rotation) => {
    const { scene, viewport } = viewOfHill();
    viewport.setCamera({ rotation });
    const chunks = visibleChunks(scene.terrain, viewport.projection, viewport.window);
    expect(chunks.length).toBeLessThan(18);
    for (let point = 0; point < 17 * 13; point++) {
      const position = viewport.toPlane({ x: (point % 17) * 50, y: Math.floor(point / 17) * 50 });
      const { x, y } = pickGround(scene, viewport.projection, position)!;
      expect(chunks).toContain(scene.terrain.chunkAt(x, y));
    }
  });
});
