import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { GroundPictures } from '../../src/render/pictures/ground-pictures.ts';
import { GLOWS, paint } from '../../src/render/pictures/painter.ts';
import { Shelves } from '../../src/render/pictures/shelves.ts';
import { Slots } from '../../src/render/pictures/slots.ts';
import { overlaps, Projection } from '../../src/render/projection.ts';
import { chunkSprites } from '../../src/render/sprites/chunk-sprites.ts';
import { DrawOrder } from '../../src/render/sprites/draw-order.ts';
import { ThingPicker } from '../../src/render/sprites/pick-thing.ts';
import { Relief } from '../../src/render/sprites/relief.ts';
import { SpriteList, STAGE, STYLE } from '../../src/render/sprites/sprite-list.ts';
import { opacityAt, stripsOf } from '../../src/render/sprites/vehicle-sprites.ts';
import { generateWorld } from '../../src/sim/generate/generate.ts';
import { placeBuilding } from '../../src/sim/world/buildings.ts';
import { defaultWorldOptions, unpackThings } from '../../src/worker/protocol.ts';
import { hasPak64 } from '../support/outside.ts';
import { bundled, pak64 } from '../support/paksets.ts';
import { Sandbox } from '../support/sandbox.ts';
import { projection, ROTATIONS, sceneOf } from './support.ts';

function spritesOf({ catalog, images }, world, rotation: number, month = 3, snowline = 127) {
  const scene = sceneOf(world);
  const slots = new Slots(images.count);
  const turned = Projection.of(catalog, rotation);
  const ground = new GroundPictures(catalog, turned, slots);
  const look = {
    catalog,
    slots,
    ground,
    terrain: scene.terrain,
    projection: turned,
    month,
    snowline,
    grid: false,
    driveLeft: false,
  };
  const lists = [...scene.things].map(([chunk, { records }]) =>
    chunkSprites(look, chunk, unpackThings(records)),
  );
  return { scene, slots, lists, turned };
}

for (const [name, load, isThere] of [
  ['the bundled pakset', bundled, true],
  ['pak64', pak64, hasPak64()],
] as const) {
  describe.skipIf(!isThere)(`sprites on ${name}`, () => {
    // Compiling the bundled pakset is slow when it is not cached.
    beforeAll(async () => void (await load()), 300_000);

    it('cover each square with land exactly once, in any rotation and season', async () => {
      const pakset = await load();
      const world = generateWorld(pakset.catalog, defaultWorldOptions(72, 64, 3));
      for (const rotation of ROTATIONS) {
        const { lists } = spritesOf(pakset, world, rotation, 3 * rotation, 2 * rotation);
        const styles = lists.flatMap(({ records, count }) =>
          Array.from({ length: count }, (_, sprite) => records[4 * sprite + 2]),
        );
        expect(styles.filter((style) => (style & (STYLE.land | STYLE.masked)) === STYLE.land)).toHaveLength(
          72 * 64,
        );
      }
    });

    it('let a house be picked by its walls but not by the air beside it', async () => {
      const pakset = await load();
      const { world } = new Sandbox({ catalog: pakset.catalog });
      const homes = pakset.catalog.objects.building.filter(
        ({ role, width, height }) => role === 'home' && width * height === 1,
      );
      placeBuilding(world, {
        type: homes.toSorted((a, b) => b.level - a.level)[0].name,
        x: 5,
        y: 6,
        layout: 0,
      });
      for (const rotation of ROTATIONS) {
        const { scene, slots, lists, turned } = spritesOf(pakset, world, rotation);
        const { x, y } = turned.fromWorld(5.5, 6.5, 0);
        const pick = (right: number, up: number) =>
          new ThingPicker(pakset, slots, scene).pick(
            lists,
            { x: x + right * turned.tileSize, y: y - up * turned.tileSize },
            false,
          );
        expect(pick(0, 0.28)).toEqual({ kind: 'building', at: { x: 5, y: 6, z: 0 } });
        expect(pick(-0.47, -0.22)).toBeNull();
      }
    });
  });
}

describe('the drawing order', () => {
  it('is land, flat ways, and then row by row with vehicles between backs and fronts', () => {
    const [standing, moving] = [new SpriteList(), new SpriteList()];
    const cell = { x: 0, y: 0 };
    const names = ['front -1', 'back 0', 'land 0', 'back -1', 'flat -1', 'front 0'];
    for (const [stage, row] of names.map((name) => name.split(' ')))
      standing.add(1, cell, Number(row), STAGE[stage], 0);
    standing.add(1, { x: 999, y: 0 }, 0, STAGE.back, 0);
    moving.add(1, cell, -1, STAGE.ghost, 0);
    moving.add(1, cell, 0, STAGE.vehicles, 0);
    moving.add(1, cell, -1, STAGE.vehicles, 0);
    const order = new DrawOrder(64);
    order.arrange([{ list: standing, blocks: [1] }], { left: -9, top: -9, right: 9, bottom: 9 }, -2, 2);
    const drawn = [...order.order.subarray(0, order.merge(moving, 64))];
    expect(
      drawn.map((sprite) => names[sprite - 256] ?? ['ghost', 'bus 0', 'bus -1'][sprite]).join(', '),
    ).toBe('land 0, flat -1, back -1, bus -1, front -1, back 0, bus 0, front 0, ghost');
  });

  it('draws only land that can hide something in turn with the things', () => {
    const game = new Sandbox();
    game.shape([5, 5], 1);
    const relief = new Relief(sceneOf(game.world).terrain, projection(), 0);
    expect(
      [
        [5, 5],
        [4, 5],
        [9, 9],
      ].map(([u, v]) => relief.isLate(relief.indexOf(u, v))),
    ).toEqual([true, false, false]);
  });

  const eastwards = [0, 1, 2].map((x) => ({
    x,
    y: 0,
    zIn: 0,
    zOut: 0,
    headingIn: 1,
    headingOut: 1,
    tier: 0,
    start: 256 * x,
    steps: 256,
  }));

  it('cuts a vehicle where it passes into the next tile', () => {
    // The edge between tiles 1 and 2 has its middle at x = 48; the nearer tile takes a tenth of a tile more.
    const strips = stripsOf(eastwards, 1, 420, 548, projection()).map(({ tile, from, to }) => [
      tile.x,
      from,
      to,
    ]);
    expect(strips).toEqual([
      [1, -Infinity, 41.6],
      [2, 41.6, Infinity],
    ]);
  });

  it('hides a vehicle that is still inside its depot', () => {
    const tiles = [{ ...eastwards[0], inDepot: true }, eastwards[1]];
    expect([-20, 100, 200].map((middle) => opacityAt(tiles, 0, middle))).toEqual([0, 0, 1]);
  });
});

describe('the atlas', () => {
  const pixel = (rgba: number[], special = 0) => ({
    x: 4,
    y: 4,
    width: 1,
    height: 1,
    rgba: Uint8Array.from(rgba),
    special: Uint8Array.of(special),
  });
  const texelOf = ({ levels, x, y, width, hasSpecial }, half = 0) => {
    const at = 4 * ((4 - y) * width * (hasSpecial ? 2 : 1) + half * width + 4 - x);
    return [...levels[0].subarray(at, at + 4)];
  };

  it('leaves company colours and lights to the palette', () => {
    const brightest = paint({ kind: 'sprite', images: [pixel([0xb0, 0xd2, 0xff, 255], 8)] }, 64);
    expect([texelOf(brightest), texelOf(brightest, 1)]).toEqual([
      [0, 0, 0, 255],
      [255, 0, 0, 255],
    ]);
    const window = paint({ kind: 'sprite', images: [pixel([0x57, 0x65, 0x6f, 255], 17)] }, 64);
    expect(texelOf(window)).toEqual([0x57, 0x65, 0x6f, 255]);
    expect(GLOWS[Math.round((texelOf(window, 1)[3] * 7) / 255)]).toBe(0xd3c380);
  });

  it('lights land by sixteenths of the light map', () => {
    const images = [pixel([64, 128, 192, 255]), pixel([100, 100, 200, 255])];
    expect(texelOf(paint({ kind: 'lit', images, top: 0 }, 64))).toEqual([50, 100, 255, 255]);
  });

  it('never gives out a place twice, and has all its room again once they are returned', () => {
    const size = fc.integer({ min: 1, max: 120 });
    const holds = fc.property(fc.array(fc.tuple(size, size, fc.boolean()), { size: 'medium' }), (steps) => {
      const shelves = new Shelves(256, 256);
      const taken = [];
      const release = ({ left, top, right }) => shelves.release({ x: left, y: top }, right - left);
      for (const [width, height, releases] of steps) {
        if (releases && taken.length > 0) release(taken.splice(width % taken.length, 1)[0]);
        const place = shelves.take(width, height);
        if (!place) continue;
        const box = { left: place.x, top: place.y, right: place.x + width, bottom: place.y + height };
        expect(Math.max(box.right, box.bottom)).toBeLessThanOrEqual(256);
        expect(taken.filter((other) => overlaps(other, box))).toEqual([]);
        taken.push(box);
      }
      taken.forEach(release);
      expect(shelves.take(256, 256)).toEqual({ x: 0, y: 0 });
    });
    fc.assert(holds, { seed: 1 });
  });
});
