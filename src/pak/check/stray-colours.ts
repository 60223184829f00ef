// Finds special colours that a paint program hit by chance while shading.

import { viewOf } from '../../base/bytes.ts';
import { SPECIAL_COLOURS } from '../special-colours.ts';
import type { Sheet } from '../source/png.ts';

export interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface StrayColour {
  x: number;
  y: number;
  colour: number;
}

const SPECIAL = new Set(SPECIAL_COLOURS.map(({ source }) => source));
/** A quick first test, by red and green. */
const MAY_BE_SPECIAL = new Uint8Array(0x10000);
for (const colour of SPECIAL) MAY_BE_SPECIAL[colour >> 8] = 1;

const AROUND = [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => [dx, dy])).filter(([dx, dy]) => dx || dy);
/** Per channel; the eye takes colours this close for the same surface. */
const ALIKE = 12;
const LEAST_ALIKE_NEIGHBOURS = 4;

function isAlike(a: number, b: number): boolean {
  return [0, 8, 16].every((shift) => Math.abs(((a >> shift) & 255) - ((b >> shift) & 255)) <= ALIKE);
}

/** The first special pixel that stands alone in a surface of nearly its colour. A lamp stands out instead. */
export function findStrayColour(sheet: Sheet, area: Area): StrayColour | undefined {
  const view = viewOf(sheet.rgba);
  const pixelAt = (x: number, y: number): number => view.getInt32((y * sheet.width + x) * 4);
  for (let y = area.y + 1; y < area.y + area.height - 1; y++) {
    for (let x = area.x + 1; x < area.x + area.width - 1; x++) {
      const pixel = pixelAt(x, y);
      const colour = pixel >>> 8;
      if (!MAY_BE_SPECIAL[colour >> 8] || !SPECIAL.has(colour) || (pixel & 255) === 0) continue;
      const neighbours = AROUND.map(([dx, dy]) => pixelAt(x + dx, y + dy) >>> 8);
      if (neighbours.some((neighbour) => SPECIAL.has(neighbour))) continue;
      const alike = neighbours.filter((neighbour) => isAlike(neighbour, colour));
      if (alike.length >= LEAST_ALIKE_NEIGHBOURS) return { x, y, colour };
    }
  }
  return undefined;
}
