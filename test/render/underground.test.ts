import { describe, expect, it } from 'vitest';
import { EAST, WEST } from '../../src/base/direction.ts';
import { rampTowards } from '../../src/base/slope.ts';
import { showsThing } from '../../src/render/scene/depth.ts';
import { nearestCorner, pickGround } from '../../src/render/scene/pick-ground.ts';
import { ghostThings } from '../../src/render/sprites/ghost-things.ts';
import { opacityAt } from '../../src/render/sprites/vehicle-sprites.ts';
import { ASPECT, THING, unpackThings } from '../../src/worker/protocol.ts';
import { buildersCatalog } from '../build/support.ts';
import { at, coalRailway, Sandbox } from '../support/sandbox.ts';
import { connect, projection, ROTATIONS, sceneOf } from './support.ts';

const named = (game, kind: string, fits) => game.world.content.all(kind).find(fits).name;

/** A ridge one level high from x = 4 to x = 9, with the command that tunnels through it at y = 5. */
function ridge() {
  const game = new Sandbox({ catalog: buildersCatalog() });
  for (let y = 0; y < 12; y++) {
    game.shape([4, y], 0, rampTowards(EAST, 1));
    for (let x = 5; x < 9; x++) game.shape([x, y], 1);
    game.shape([9, y], 0, rampTowards(WEST, 1));
  }
  const tunnel = named(game, 'tunnel', ({ mode }) => mode === 'rail');
  return { game, dig: { kind: 'buildTunnel', tunnel, from: at([4, 5]) } };
}

function tunnelled(depth) {
  const { game, dig } = ridge();
  game.do(dig);
  game.way('road', [6, 2], [6, 8]);
  game.way('track', [1, 5], [3, 5]);
  const scene = sceneOf(game.world);
  scene.terrain.depth = depth;
  return scene;
}

describe('a tunnel', () => {
  const seen = (depth, kind: number) => {
    const scene = tunnelled(depth);
    return unpackThings(scene.things.get(0).records)
      .filter(
        (thing) => thing.kind === kind && thing.y === 5 && thing.x < 8 && showsThing(scene.terrain, thing),
      )
      .map(({ x, z }) => `${x}@${z}`)
      .join(' ');
  };

  it.each([
    ['off', '1@0 2@0 3@0 6@1', '4@0'],
    ['all', '4@0 5@0 6@0 7@0', ''],
    [1, '1@0 2@0 3@0 6@1', '4@0'],
    [0, '1@0 2@0 3@0 4@0 5@0 6@0 7@0', ''],
    [-1, '', ''],
  ])('at depth %s shows the right ways and portals', (depth, ways, portals) => {
    expect([seen(depth, THING.way), seen(depth, THING.portal)]).toEqual([ways, portals]);
  });

  it.each(ROTATIONS)('is picked only where it is shown, in rotation %i', (rotation) => {
    const view = projection(rotation);
    const pick = (depth, x: number, y: number) =>
      pickGround(tunnelled(depth), view, view.fromWorld(x + 0.4, y + 0.4, 0));
    for (const depth of ['all', 0])
      for (const x of [4, 7, 9]) expect(pick(depth, x, 5)).toEqual({ x, y: 5, z: 0 });
    expect(pick('off', 7, 5).z).toBe(1);
    expect(pick(0, 7, 8)).toEqual({ x: 7, y: 8, z: 1 });
  });

  it('has portals and its way as ghosts', () => {
    const { game, dig } = ridge();
    const kinds = ghostThings(game.world.content.catalog, game.plan(dig).ghosts).map(({ kind }) => kind);
    expect(kinds).toEqual([THING.way, THING.way, THING.way, THING.way, THING.portal, THING.portal]);
  });

  it('swallows a vehicle in the middle of a closed portal', () => {
    const tile = { zIn: 0, zOut: 0, tier: 0, start: 0, steps: 256 };
    const along = (portal: number, depth) =>
      [60, 200].map((step) => opacityAt([{ ...tile, portal }], 0, step, depth));
    expect([along(1, 'off'), along(-1, 'off'), along(1, 0)].flat()).toEqual([1, 0, 0, 1, 1, 1]);
  });
});

it.each(ROTATIONS)('the nearest corner is the map’s in rotation %i', (rotation) => {
  const [scene, view] = [sceneOf(new Sandbox().world), projection(rotation)];
  const points = [
    view.fromWorld(3.3, 3.3, 0),
    view.fromWorld(3.7, 3.3, 0),
    view.fromWorld(3.7, 3.7, 0),
    view.fromWorld(3.3, 3.7, 0),
  ];
  expect(points.map((point) => nearestCorner(scene, view, { x: 3, y: 3 }, point))).toEqual([0, 1, 2, 3]);
});

it('a signal clears for a train, and shows its block, without its chunk being sent again', () => {
  const { game, depot } = coalRailway(new Sandbox({ catalog: buildersCatalog() }));
  const sign = named(game, 'roadsign', ({ role, mode }) => role === 'signal' && mode === 'rail');
  game.do({ kind: 'buildSign', sign, at: at([20, 5]), heading: 'both' });
  const [train] = game.buy(depot, game.line('rail', [4, 5], [34, 5]), ['engine']);
  const { scene, update } = connect(game.world);
  const active = (kind: number) => scene.active.filter((thing) => thing.kind === kind);
  update();
  expect(active(THING.aspect)).toEqual([]);

  game.runUntil(
    () => train.path.length > 0 && game.positionOf(train)[0] === 20 && train.reservedTo > train.head,
  );
  expect(update({ blocks: true }).things).toEqual([]);
  expect(active(THING.aspect)).toMatchObject([{ x: 20, directions: 2, data: ASPECT.clear }]);
  expect(active(THING.blockEnd)).toMatchObject([{ x: 20, directions: 10 }]);
  expect(active(THING.reservation).map(({ x }) => x)).toEqual(expect.arrayContaining([20, 27, 33]));
  update();
  expect(active(THING.reservation)).toEqual([]);
});
