import { describe, expect, it } from 'vitest';
import { EAST, NORTH, SOUTH, WEST } from '../../src/base/direction.ts';
import { FLAT, rampTowards, slopeOf } from '../../src/base/slope.ts';
import { NO_IMAGE } from '../../src/pak/types/index.ts';
import { buildingTile, layoutInView } from '../../src/render/pictures/building-pictures.ts';
import { GroundPictures } from '../../src/render/pictures/ground-pictures.ts';
import { pictureOfYear, seasonalSet, treeAge } from '../../src/render/pictures/seasons.ts';
import { Slots } from '../../src/render/pictures/slots.ts';
import { bearingInView, frontLeads, vehiclePicture } from '../../src/render/pictures/vehicle-pictures.ts';
import {
  bridgeDeckPictures,
  bridgeHeadPictures,
  wayPictures,
} from '../../src/render/pictures/way-pictures.ts';
import { wallPieces } from '../../src/render/sprites/wall-sprites.ts';
import { THING, thingAt } from '../../src/worker/protocol.ts';
import { bundled } from '../support/paksets.ts';
import { projection, ROTATIONS } from './support.ts';

const numbered = (first: number, length: number) => Array.from({ length }, (_, index) => first + index);

describe('ways', () => {
  const none = { flat: [], slope: [], diagonal: [] };
  const back = { flat: numbered(0, 16), slope: numbered(100, 4), diagonal: numbered(200, 4) };
  const snow = { back: { ...none, flat: numbered(300, 16) }, front: none };
  const way = { images: { plain: { back, front: none }, snow } };

  it('climb as imageup 3, 6, 9 and 12 do, with the gentle picture where no steep one is drawn', () => {
    for (const rise of [1, 2]) {
      const slopes = ([SOUTH, EAST, WEST, NORTH] as const).map((direction) => rampTowards(direction, rise));
      expect(slopes.map((slope) => wayPictures(way, 5, slope, false, false).back)).toEqual([
        100, 101, 102, 103,
      ]);
    }
  });

  it('show a diagonal only in a diagonal run', () => {
    expect([3, 6, 9, 12].map((bend) => wayPictures(way, bend, FLAT, true, false).back)).toEqual(
      numbered(200, 4),
    );
    expect(wayPictures(way, 6, FLAT, false, false)).toEqual({ back: 6, front: NO_IMAGE });
  });

  it('lie under snow where it is drawn', () => {
    expect(wayPictures(way, 5, FLAT, false, true).back).toBe(305);
    expect(wayPictures(way, 5, rampTowards(SOUTH, 1), false, true).back).toBe(100);
  });
});

describe('bridges', () => {
  const bridge = (count: number) => ({
    images: { plain: { back: numbered(0, count), front: [] }, snow: null },
  });

  it('start northwards from land that falls to the north, or by a ramp that climbs north', () => {
    expect(bridgeHeadPictures(bridge(24), rampTowards(SOUTH, 1), FLAT, false).back).toBe(2);
    expect(bridgeHeadPictures(bridge(24), FLAT, rampTowards(NORTH, 1), false).back).toBe(6);
    expect(bridgeHeadPictures(bridge(24), FLAT, rampTowards(WEST, 2), false).back).toBe(21);
  });

  it('use the tall span over two levels if there is one', () => {
    expect(bridgeDeckPictures(bridge(24), 10, 2, false).back).toBe(13);
    expect(bridgeDeckPictures(bridge(12), 10, 2, false).back).toBe(1);
  });
});

describe('buildings', () => {
  const type = (layouts: number, width = 1, height = 1, role = 'home') => {
    const tiles = numbered(0, layouts * width * height).map((index) => [index]);
    return { role, layouts, width, height, tiles };
  };
  const thing = (more = {}) => ({ ...thingAt(THING.building, 0, 0, 0, 0), ...more });

  it('that face south face west, north and east as the view turns', () => {
    expect(ROTATIONS.map((rotation) => layoutInView(type(4), thing(), rotation))).toEqual([0, 3, 2, 1]);
    expect(ROTATIONS.map((rotation) => layoutInView(type(2), thing(), rotation))).toEqual([0, 1, 0, 1]);
  });

  it('take their north-west tile round the corners of a footprint of 3 by 2', () => {
    // Layout 3 begins at 18 and is 2 wide, layout 2 at 12 and 3 wide, layout 1 at 6.
    const tiles = ROTATIONS.map((rotation) => buildingTile(type(4, 3, 2), thing(), rotation).seasons[0]);
    expect(tiles).toEqual([0, 18 + 1, 12 + 5, 6 + 4]);
  });

  it('are mirrored if they are oblong and drawn from one side only', () => {
    expect(buildingTile(type(1, 3, 2), thing(), 1)).toEqual({ seasons: [3], isMirrored: true });
    expect(buildingTile(type(1, 2, 2), thing(), 1)).toEqual({ seasons: [1], isMirrored: false });
  });

  it('end a platform where it has no neighbour, and turn it as Simutrans does', () => {
    const platform = type(16, 1, 1, 'stop');
    const layouts = (directions: number) =>
      ROTATIONS.map((turns) => layoutInView(platform, thing({ directions }), turns));
    expect(layouts(5)).toEqual([0, 1, 8, 9]);
    expect(layouts(1)).toEqual([2, 5, 12, 11]);
    expect(layouts(0)).toEqual([6, 7, 14, 15]);
  });
});

describe('seasons', () => {
  const five = ['summer', 'autumn', 'winter', 'spring', 'snow'];

  it('follow the months, and snow overrides them', () => {
    expect([0, 3, 6, 9].map((month) => seasonalSet(five, month, false))).toEqual([
      'winter',
      'spring',
      'summer',
      'autumn',
    ]);
    expect(seasonalSet(five, 6, true)).toBe('snow');
    expect(seasonalSet(five.slice(0, 4), 6, true)).toBe('winter');
    expect(seasonalSet(['bare', 'snow'], 0, false)).toBe('bare');
  });

  it('spread a field’s pictures over the year', () => {
    expect([0, 3, 6, 11].map((month) => pictureOfYear(5, true, month, false))).toEqual([0, 1, 2, 3]);
    expect(pictureOfYear(5, true, 6, true)).toBe(4);
  });

  it('let trees grow every 64 months and age after 48 years', () => {
    expect([63, 64, 192, 575, 576].map((month) => treeAge(0, month))).toEqual([0, 1, 3, 3, 4]);
  });
});

describe('vehicles', () => {
  const wagon = { images: ['s', 'w', 'sw', 'se'], loadedImages: [{ images: numbered(0, 8) }] };

  it('share a picture between opposite directions, and show their load', () => {
    expect(vehiclePicture(wagon, -1, bearingInView(0, 3))).toBe('s');
    expect(vehiclePicture(wagon, -1, bearingInView(-Math.PI / 4, 0))).toBe('sw');
    expect(vehiclePicture(wagon, 0, bearingInView(0, 0))).toBe(5);
  });

  it('have their fronts where the bundled pakset draws them, 4 ahead and 1.6 towards the far corner', async () => {
    const leads = frontLeads(await bundled());
    expect(leads[bearingInView(0, 0)]).toBeCloseTo(2.4, 0);
    expect(leads[bearingInView(0, 3)]).toBeCloseTo(5.6, 0);
  });
});

describe('ground', () => {
  it('stacks a high wall in courses under a top that fits both ends', () => {
    const shapes = (left: number, right: number) =>
      wallPieces(left, right).map(({ shape, rise }) => [shape, rise]);
    expect(shapes(1, 0)).toEqual([[1, 0]]);
    expect(shapes(5, 5)).toEqual([
      [8, 0],
      [8, 2],
      [4, 4],
    ]);
    expect(shapes(1, 2)).toEqual([
      [4, 0],
      [3, 1],
    ]);
    expect(shapes(-1, 1)).toEqual([[9, 0]]);
  });

  it('has a transition for every set of corners, and turns it into place', async () => {
    const { catalog, images } = await bundled();
    const slots = new Slots(images.count);
    const ground = new GroundPictures(catalog, projection(), slots);
    for (const corners of numbered(1, 15)) {
      expect(ground.climateMask(corners)).not.toBeNull();
      expect(ground.shoreMask(corners)).not.toBeNull();
    }
    // The third picture shows the north-east corner, which is one turn on from the north-west one.
    const northWest = ground.climateMask(1)!;
    expect(slots.recipeOf(northWest.slot).images).toEqual([ground.image('SlopeTrans', 2)]);
    expect(northWest).toMatchObject({ turn: 1, flipped: false });
    expect(ground.snowMask(slopeOf(1, 2, 0, 0), 2)).toMatchObject({ flipped: true });
  });
});
