// Turns a picture into a compiled pak's runs of 16-bit colours.

import { viewOf } from '../../base/bytes.ts';
import type { PakNode } from '../compiled/nodes.ts';
import { SPECIAL_COLOURS } from '../special-colours.ts';
import type { DecodedImage } from '../types/index.ts';
import { node, words } from './nodes.ts';

const IMAGE_VERSION = 3;
const FIRST_SPECIAL = 0x8000;
const FIRST_TRANSLUCENT = 0x8020;
const ALPHA_LEVELS = 31;
/** On a run's length it marks translucent pixels; as a gap it stands for none, since 0 ends the row. */
const FLAG = 0x8000;

function colourCode({ rgba, special }: DecodedImage, pixel: number): number {
  const at = pixel * 4;
  const mark = special ? special[pixel] : 0;
  if (rgba[at + 3] === 255) {
    if (mark > 0) return FIRST_SPECIAL + mark - 1;
    return ((rgba[at] >> 3) << 10) | ((rgba[at + 1] >> 3) << 5) | (rgba[at + 2] >> 3);
  }
  const coarse = ((rgba[at] >> 5) << 7) | ((rgba[at + 1] >> 4) << 3) | (rgba[at + 2] >> 5);
  const colour = mark > 0 ? mark - 1 : SPECIAL_COLOURS.length + coarse;
  return FIRST_TRANSLUCENT + colour * ALPHA_LEVELS + Math.max(0, (rgba[at + 3] >> 3) - 1);
}

function runsOf(image: DecodedImage): number[] {
  const { width, height, rgba } = image;
  const runs: number[] = [];
  for (let row = 0; row < height; row++) {
    const [rowStart, rowEnd] = [row * width, (row + 1) * width];
    for (let pixel = rowStart; pixel < rowEnd;) {
      const gapStart = pixel;
      while (pixel < rowEnd && rgba[pixel * 4 + 3] === 0) pixel++;
      if (pixel === rowEnd && gapStart > rowStart) break;
      const lengthAt = runs.push(pixel - gapStart || (gapStart > rowStart ? FLAG : 0), 0) - 1;
      const isTranslucent = pixel < rowEnd && rgba[pixel * 4 + 3] < 255;
      for (; pixel < rowEnd; pixel++) {
        const alpha = rgba[pixel * 4 + 3];
        if (alpha === 0 || alpha < 255 !== isTranslucent) break;
        runs.push(colourCode(image, pixel));
      }
      runs[lengthAt] = (runs.length - lengthAt - 1) | (isTranslucent ? FLAG : 0);
    }
    runs.push(0);
  }
  return runs;
}

/** Null makes an empty picture. */
export function pictureNode(image: DecodedImage | null): PakNode {
  const { x = 0, y = 0, width = 0, height = 0, zoomable = true } = image ?? {};
  const header = [...words(x, y, width), IMAGE_VERSION, ...words(height), Number(zoomable)];
  const runs = image ? runsOf(image) : [];
  const body = new Uint8Array(header.length + 2 * runs.length);
  body.set(header);
  const view = viewOf(body);
  runs.forEach((word, index) => view.setUint16(header.length + 2 * index, word, true));
  return node('IMG', body);
}
