// Infers the size of cells, which dats leave to the compiler's command line, from the sheets and the cells in use.

import type { ImageStore } from '../types/index.ts';
import { locateCell, type Cell } from './cell.ts';
import type { SheetSize } from './png.ts';

const DEFAULT_TILE_SIZE = 64;
const SMALLEST = 8;
export const LARGEST_CELL = 1024;
/** The sizes that paksets have, largest first. */
export const USUAL_TILE_SIZES = [256, 192, 160, 128, 96, 64, 48, 32];

export interface CellUse {
  cell: Cell;
  sheet: SheetSize;
}

/** Largest first: the sizes that divide every sheet and leave every cell inside it. Null without any cell. */
export type Fits = number[] | null;

export function fittingSizes(uses: CellUse[], extended: boolean): Fits {
  if (uses.length === 0) return null;
  const sizes: number[] = [];
  for (let size = LARGEST_CELL; size >= SMALLEST; size--) {
    const fits = ({ cell, sheet }: CellUse): boolean =>
      sheet.width % size === 0 &&
      sheet.height % size === 0 &&
      locateCell(cell, sheet, size, extended) !== null;
    if (uses.every(fits)) sizes.push(size);
  }
  return sizes;
}

function commonSizes(all: Fits[]): Fits {
  const known = all.filter((fits) => fits !== null);
  return known[0]?.filter((size) => known.every((fits) => fits.includes(size))) ?? null;
}

/** The size that is most often the largest to fit; 0 if nothing tells. */
export function likeliestSize(all: Fits[]): number {
  const votes = new Map<number, number>();
  for (const fits of all) {
    const size = fits?.find((candidate) => candidate <= USUAL_TILE_SIZES[0]);
    if (size) votes.set(size, (votes.get(size) ?? 0) + 1);
  }
  return [...votes].sort(([a, forA], [b, forB]) => forB - forA || a - b)[0]?.[0] ?? 0;
}

/** A folder is usually compiled at one size: the tile size, unless most of its objects cannot have that. */
export function folderSize(objects: Fits[], tileSize: number): number {
  const known = objects.filter((fits) => fits !== null);
  const misfits = known.filter((fits) => !fits.includes(tileSize));
  return misfits.length * 2 > known.length ? (commonSizes(known)?.[0] ?? tileSize) : tileSize;
}

/** For compiled objects without grounds: the smallest usual size that holds nine pictures in ten. */
export function guessTileSize(images: ImageStore): number {
  const reaches = Array.from({ length: images.count }, (_, image) => images.box(image))
    .map(({ x, y, width, height }) => Math.max(x + width, y + height))
    .sort((a, b) => a - b);
  const reach = reaches[Math.floor(reaches.length * 0.9)] ?? DEFAULT_TILE_SIZE;
  // Offsets push pictures a little beyond their cells.
  return USUAL_TILE_SIZES.findLast((size) => size * 1.1 >= reach) ?? USUAL_TILE_SIZES[0];
}
