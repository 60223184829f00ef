// The sample sources: a dat with every kind of object, and a sheet with every kind of pixel.

import { readFileSync } from 'node:fs';
import { SPECIAL_COLOURS } from '../../src/pak/special-colours.ts';
import { png } from './build.ts';

const SIZE = 32;

/** Every cell has a box and colours of its own, with gaps, special colours and all levels of alpha. */
function paint(x: number, y: number) {
  const [column, row] = [Math.floor(x / SIZE), Math.floor(y / SIZE)];
  const isLast = column === 7 && row === 7;
  if (!isLast && (x % SIZE <= column || y % SIZE <= row)) return 0xe7ffffff;
  const noise = Math.imul(x * 257 + y, 0x9e3779b1) >>> 0;
  const colour = noise % 5 === 0 ? SPECIAL_COLOURS[(noise >>> 8) % 31].source : noise >>> 8;
  return colour * 256 + (x % 16 >= 10 ? (noise >>> 16) & 255 : 255);
}

export const EVERY_KIND = {
  'every-kind.dat': readFileSync(new URL('every-kind.dat', import.meta.url), 'utf8'),
  'sheet.png': png(8 * SIZE, 8 * SIZE, paint),
  'sound/sound.tab': 'sound[3]=Steam.wav',
};
