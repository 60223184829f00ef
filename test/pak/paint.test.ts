// The image tools, on rows of pixels whose results are worked out by hand.

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { COLOUR_SETS, hsvOf, isReserved, plainColour } from '../../src/pak/paint/colours.ts';
import { SETTINGS, SET_NAMES, TOOLS, encodePng, type Setting } from '../../src/pak/paint/tools.ts';
import { decodePng } from '../../src/pak/source/png.ts';
import { png } from './build.ts';

const FALLBACKS = Object.fromEntries(
  Object.entries<Setting>(SETTINGS).map(([name, { fallback }]) => [name, fallback]),
);

/** Pixels are 0xRRGGBBAA, and pass through a PNG file on the way in and out. */
function paint(tool: string, values: object, pixels: number[], width = pixels.length) {
  const sheet = decodePng(png(width, pixels.length / width, (x, y) => pixels[y * width + x]));
  const { rgba } = decodePng(encodePng(TOOLS[tool].apply(sheet, { ...FALLBACKS, ...values } as never)));
  return Array.from({ length: rgba.length / 4 }, (_, pixel) =>
    new DataView(rgba.buffer).getUint32(4 * pixel),
  );
}

describe('the image tools', () => {
  it('clear the transparent colour and nothing else', () => {
    expect(paint('transparent', {}, [0xe7ffffff, 0xe7fffeff, 0x01020304])).toEqual([
      0, 0xe7fffeff, 0x01020304,
    ]);
  });

  it('cut out a cell by row and column', () => {
    expect(paint('cell', { row: 1, column: 0, size: 1 }, [1, 2, 3, 4], 2)).toEqual([3]);
    expect(() => paint('cell', { row: 2, column: 0, size: 1 }, [1, 2, 3, 4], 2)).toThrow('outside');
  });

  it('replace an exact colour and keep its alpha', () => {
    expect(paint('replace-colour', { from: 0x102030, to: 0xaabbcc }, [0x10203080, 0x102031ff])).toEqual([
      0xaabbcc80, 0x102031ff,
    ]);
  });

  it('replace a hue across 0°, sparing greys and the red lamp', () => {
    const pixels = [0x800000ff, 0x808080ff, 0xff211dff, 0x0000ffff];
    expect(paint('replace-hue', { hue: 355, 'to-hue': 120 }, pixels)).toEqual([
      0x008000ff,
      ...pixels.slice(1),
    ]);
    expect(
      paint('replace-hue-saturation', { hue: 0, 'to-hue': 240, 'to-saturation': 50 }, [0x800000ff]),
    ).toEqual([0x404080ff]);
  });

  it('replace a range of hue and value', () => {
    expect(paint('replace-range', { hue: 0, value: 50, to: 0x123456 }, [0x800000ff, 0xff0000ff])).toEqual([
      0x123456ff, 0xff0000ff,
    ]);
  });

  it('turn a hue into special colours by its value, with levels and offsets', () => {
    const reds = [0x100000ff, 0x900000ff, 0xff0000ff];
    expect(paint('to-special', { hue: 0 }, reds)).toEqual([0x244b67ff, 0x7497bdff, 0xb0d2ffff]);
    const two = { hue: 0, set: SET_NAMES.indexOf('secondary'), levels: 2, first: 3, offset: -20 };
    expect(paint('to-special', two, reds)).toEqual([0xb49d07ff, 0xb49d07ff, 0xc6b408ff]);
  });

  it('turn special colours into a map colour’s hue, and back again', () => {
    // Map colour 132 is pure red, and level 3 of 8 has the value 3.5 / 8.
    expect(paint('from-special', { 'map-colour': 132 }, [0x6084a7ff])).toEqual([0x700000ff]);
    for (const name of ['primary', 'secondary', 'greys', 'lights']) {
      const pixels = COLOUR_SETS[name].map((colour) => colour * 256 + 255);
      const values = { set: SET_NAMES.indexOf(name), hue: 120, 'to-hue': 120 };
      expect(paint('to-special', values, paint('from-special', values, pixels))).toEqual(pixels);
    }
  });

  it('highlight special colours on grey', () => {
    expect(paint('highlight', {}, [0x244b67ff, 0xff211dff, 0x000000ff])).toEqual([
      0x0050ffff, 0xff00c8ff, 0x8c8c8cff,
    ]);
  });

  it('convert any colour to hue, saturation and value without loss, but never to a special one', () => {
    const colours = fc.oneof(fc.nat(0xffffff), fc.constantFrom(...COLOUR_SETS.primary));
    const property = fc.property(
      colours,
      (colour) => plainColour(hsvOf(colour)) === (isReserved(colour) ? colour ^ 1 : colour),
    );
    fc.assert(property, { seed: 1 });
  });
});
