// Joins a test world to the view's scene, as the worker and the page do.

import { Projection } from '../../src/render/projection.ts';
import { Scene } from '../../src/render/scene/scene.ts';
import type { World } from '../../src/sim/world/world.ts';
import { SceneWriter } from '../../src/worker/scene/scene-writer.ts';

export const ROTATIONS = [0, 1, 2, 3];

/** As pak64's: tiles of 64 pixels and levels of 16. */
export const projection = (rotation = 0) => new Projection(64, 16, rotation);

/** Each `update` passes one delta to the scene and returns it. */
export function connect(world: World, watched?: number[]) {
  const { width, height } = world.map;
  const scene = new Scene(width, height);
  const writer = new SceneWriter(world);
  const chunks =
    watched ??
    Array.from({ length: scene.terrain.chunksWide * scene.terrain.chunksHigh }, (_, chunk) => chunk);
  const update = (changes = {}) => {
    const delta = writer.write({
      fresh: scene.isFresh,
      area: { left: 0, top: 0, right: width - 1, bottom: height - 1 },
      detailed: true,
      watched: chunks,
      missing: chunks.filter((chunk) => !scene.things.has(chunk)),
      follow: null,
      ...changes,
    });
    scene.apply(delta);
    return delta;
  };
  return { scene, update };
}

export function sceneOf(world: World) {
  const { scene, update } = connect(world);
  update();
  return scene;
}
