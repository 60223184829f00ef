// The picture encoding of compiled paks: each row is runs of 16-bit colours with gaps between them.

import { viewOf } from '../../base/bytes.ts';
import { SPECIAL_COLOURS } from '../special-colours.ts';
import type { DecodedImage, ImageBox } from '../types/index.ts';

/** The top bit of a length only says that the run is translucent. */
const LENGTH_MASK = 0x7fff;
const FIRST_SPECIAL = 0x8000;
const FIRST_TRANSLUCENT = 0x8020;
const ALPHA_LEVELS = 31;

/** Where each row starts, in bytes. Throws if the rows run past the data. */
export function rowStarts(data: Uint8Array, height: number): number[] {
  const view = viewOf(data);
  const starts: number[] = [];
  let position = 0;
  const word = (): number => {
    if (position + 2 > data.length) throw new Error('a picture is cut short');
    position += 2;
    return view.getUint16(position - 2, true);
  };
  for (let row = 0; row < height; row++) {
    starts.push(position);
    word();
    do {
      const length = word() & LENGTH_MASK;
      position += 2 * length;
    } while (word() !== 0);
  }
  return starts;
}

function widen(value: number, bits: number): number {
  return Math.round((value * 255) / ((1 << bits) - 1));
}

function rgbOf(value: number, redBits: number, greenBits: number, blueBits: number): number {
  const red = widen((value >> (greenBits + blueBits)) & ((1 << redBits) - 1), redBits);
  const green = widen((value >> blueBits) & ((1 << greenBits) - 1), greenBits);
  return (red << 16) | (green << 8) | widen(value & ((1 << blueBits) - 1), blueBits);
}

interface Palette {
  /** Four bytes per 16-bit colour, in the order of `rgba`. */
  pixels: Uint32Array;
  special: Uint8Array;
}

function buildPalette(): Palette {
  const bytes = new Uint8Array(0x10000 * 4);
  const view = viewOf(bytes);
  const special = new Uint8Array(0x10000);
  const set = (code: number, rgb: number, alpha: number): void => view.setUint32(code * 4, rgb * 256 + alpha);
  for (let code = 0; code < FIRST_SPECIAL; code++) set(code, rgbOf(code, 5, 5, 5), 255);
  SPECIAL_COLOURS.forEach(({ day }, index) => {
    set(FIRST_SPECIAL + index, day, 255);
    special[FIRST_SPECIAL + index] = index + 1;
  });
  for (let code = FIRST_TRANSLUCENT; code < 0x10000; code++) {
    const colour = Math.floor((code - FIRST_TRANSLUCENT) / ALPHA_LEVELS);
    const alpha = 8 * (((code - FIRST_TRANSLUCENT) % ALPHA_LEVELS) + 1);
    const isSpecial = colour < SPECIAL_COLOURS.length;
    set(
      code,
      isSpecial ? SPECIAL_COLOURS[colour].day : rgbOf(colour - SPECIAL_COLOURS.length, 3, 4, 3),
      alpha,
    );
    special[code] = isSpecial ? colour + 1 : 0;
  }
  return { pixels: new Uint32Array(bytes.buffer), special };
}

let palette: Palette | undefined;

/** `data` must have passed `rowStarts`. Pixels beyond the stated width are dropped. */
export function decodeRuns(box: ImageBox, data: Uint8Array): DecodedImage {
  const { pixels: colours, special: specials } = (palette ??= buildPalette());
  const { width, height } = box;
  const view = viewOf(data);
  const pixels = new Uint32Array(width * height);
  let special: Uint8Array | null = null;
  let position = 0;
  for (let row = 0; row < height; row++) {
    const rowEnd = (row + 1) * width;
    let pixel = row * width;
    let gap = view.getUint16(position, true);
    do {
      pixel += gap & LENGTH_MASK;
      const runEnd = pixel + (view.getUint16(position + 2, true) & LENGTH_MASK);
      for (position += 4; pixel < runEnd; pixel++, position += 2) {
        if (pixel >= rowEnd) continue;
        const code = view.getUint16(position, true);
        pixels[pixel] = colours[code];
        if (specials[code] !== 0) (special ??= new Uint8Array(pixels.length))[pixel] = specials[code];
      }
      gap = view.getUint16(position, true);
    } while (gap !== 0);
    position += 2;
  }
  return { ...box, rgba: new Uint8Array(pixels.buffer), special };
}
