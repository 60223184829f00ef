// The studio's camera, colours and tile shapes.

import { decode } from 'fast-png';
import { describe, expect, it } from 'vitest';
import { groundTile } from '../../paks/studio/forms/slopes.ts';
import { HEADINGS, placed } from '../../paks/studio/forms/vehicle.ts';
import { COMPANY, LIT_GLASS, paint, RED_BRICK } from '../../paks/studio/kit/materials.ts';
import { Sheet } from '../../paks/studio/output/sheet.ts';
import { LEVEL, project, unproject } from '../../paks/studio/render/camera.ts';
import { modelOf, type Material } from '../../paks/studio/render/model.ts';
import { painted } from '../../paks/studio/render/picture.ts';
import { render } from '../../paks/studio/render/render.ts';

const COMPANY_SHADES = [0x244b67, 0x395e7c, 0x4c7191, 0x6084a7, 0x7497bd, 0x88abd3, 0x9cbee9, 0xb0d2ff];

const cube = (material: Material) => modelOf((m) => m.box(material, 0, 0, 0, 8, 8, 8));
const colourAt = (material: Material, x: number, y: number, z: number) => {
  const [px, py] = project(x, y, z);
  return render(cube(material))[0].cell().colours[Math.floor(py) * 128 + Math.floor(px)];
};

describe('the camera', () => {
  it('puts a tile in the lower half of its cell, with north to the upper right', () => {
    expect(project(-8, -8, 0)).toEqual([64, 64]);
    expect(project(8, -8, 0)).toEqual([128, 96]);
    expect(project(8, 8, 0)).toEqual([64, 128]);
    expect(project(-8, 8, 0)).toEqual([0, 96]);
  });

  it('raises a level by 16 pixels, and can be inverted', () => {
    expect(project(0, 0, LEVEL)).toEqual([64, 80]);
    expect(unproject(...project(3, -5, 7), 7)).toEqual([3, -5]);
  });
});

describe('rendering', () => {
  it('uses exact company shades, lighter on the south wall than on the east', () => {
    const south = COMPANY_SHADES.indexOf(colourAt(COMPANY, 0, 4, 4));
    const east = COMPANY_SHADES.indexOf(colourAt(COMPANY, 4, 0, 4));
    expect(east).toBeGreaterThanOrEqual(0);
    expect(south).toBeGreaterThan(east);
  });

  it('leaves lit windows in their exact colour, in sun and shade', () => {
    expect([colourAt(LIT_GLASS, 0, 4, 4), colourAt(LIT_GLASS, 4, 0, 4)]).toEqual([0x57656f, 0x57656f]);
  });

  it('casts a translucent shadow to the north', () => {
    const { alphas } = render(cube(RED_BRICK), { shadow: () => 1 })[0].cell();
    const alphaAt = (x: number, y: number) => alphas[project(x, y, 0)[1] * 128 + project(x, y, 0)[0]];
    expect(alphaAt(5.5, -6)).toBeGreaterThan(60);
    expect(alphaAt(5.5, -6)).toBeLessThan(160);
    expect(alphaAt(-7, 7.5)).toBeLessThan(30);
  });

  it('never lets an ordinary grey become one that shines at night', () => {
    const greys = [0x4d4d4d, 0x6b6b6b, 0x9b9b9b, 0xb3b3b3];
    const sheet = new Sheet('greys');
    // Pairs of colours either side of a special one, among enough others that the palette must merge them.
    const nearGrey = (x: number, y: number) => greys[y % 4] + (x % 2 ? 0x010101 : -0x010101);
    sheet.add(
      'image',
      painted((x, y) => (y < 4 ? nearGrey(x, y) : (x << 17) | (y << 9))),
    );
    const { palette = [] } = decode(sheet.toPng());
    const colours = palette.map(([red, green, blue]) => (red << 16) | (green << 8) | blue);
    expect(colours.filter((colour) => greys.includes(colour))).toEqual([]);
    expect(colours).toContain(0x9b9b9a);
  });

  it('keeps special colours and alpha through the PNG', () => {
    const picture = painted((x, y) => (y === 0 ? COMPANY_SHADES[x % 8] : (x << 17) | (y << 9)));
    picture.set(8, 0, 0x102030, 85);
    const sheet = new Sheet('shades');
    sheet.add('image', picture);
    const { palette = [], data } = decode(sheet.toPng());
    expect(palette[data[0]]).toEqual([0x24, 0x4b, 0x67, 255]);
    expect(palette[data[7]]).toEqual([0xb0, 0xd2, 0xff, 255]);
    expect(palette[data[8]]).toEqual([0x10, 0x20, 0x30, 85]);
  });
});

describe('ground tiles', () => {
  it('meet their eastern neighbour without a gap, on every slope', () => {
    for (let slope = 0; slope < 81; slope++) {
      const [se, ne] = [Math.floor(slope / 3) % 3, Math.floor(slope / 9) % 3];
      const here = groundTile(slope, () => 0x808080);
      const east = groundTile(se + 27 * ne, () => 0x808080);
      const rows = (alphas: Uint8Array, x: number) =>
        Array.from({ length: 128 }, (_, y) => alphas[y * 128 + x]);
      for (const x of [64, 80, 101, 127]) {
        const lastRow = rows(here.alphas, x).lastIndexOf(255);
        expect(rows(east.alphas, x - 64).indexOf(255) + 32).toBeLessThanOrEqual(lastRow + 1);
      }
    }
  }, 30_000);
});

describe('vehicles', () => {
  const body = (length: number) => modelOf((m) => m.box(paint(0), 0, 0, 0, 2, length, 2));
  const extent = (length: number, heading: number, axis: number, onRoad: boolean) =>
    placed(body(length), heading, length, onRoad).triangles.flatMap(({ corners }) =>
      corners.map((corner) => corner[axis]),
    );

  it('keep to the right on roads', () => {
    expect(Math.max(...extent(8, HEADINGS.s, 0, true))).toBeLessThan(0);
    expect(Math.min(...extent(8, HEADINGS.e, 1, true))).toBeGreaterThan(0);
  });

  it('have their nose in one place whatever their length', () => {
    const nose = (length: number) => Math.max(...extent(length, HEADINGS.s, 1, false));
    expect(nose(5)).toBeCloseTo(nose(9));
  });
});
