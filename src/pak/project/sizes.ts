// Chooses cell sizes for an author. Unlike a player, an author wants a stray cell reported, not fitted in.

import { USUAL_TILE_SIZES, fittingSizes, type CellUse, type Fits } from '../source/cell-size.ts';
import { locateCell } from '../source/cell.ts';

const SMALLEST_USUAL = Math.min(...USUAL_TILE_SIZES);

/** The share of the cells that lie inside their sheets; -1 if the size does not divide them all. */
export function shareInside(uses: CellUse[], size: number, extended: boolean): number {
  if (uses.some(({ sheet }) => sheet.width % size !== 0 || sheet.height % size !== 0)) return -1;
  return uses.filter(({ cell, sheet }) => locateCell(cell, sheet, size, extended)).length / uses.length;
}

/** Where only tiny cells would fit, a cell is more likely wrong: then it is the usual sizes that hold the most. */
export function plausibleSizes(uses: CellUse[], extended: boolean): Fits {
  const fits = fittingSizes(uses, extended);
  if (!fits || fits[0] >= SMALLEST_USUAL) return fits;
  const shares = USUAL_TILE_SIZES.map((size) => shareInside(uses, size, extended));
  const best = Math.max(...shares);
  return best < 0 ? fits : USUAL_TILE_SIZES.filter((_, index) => shares[index] === best);
}

/** An object keeps to its folder's size while at least half of its cells do. */
export function cellSizeOf(uses: CellUse[], fits: Fits, usual: number, extended: boolean): number {
  if (!fits || fits.includes(usual) || shareInside(uses, usual, extended) >= 0.5) return usual;
  return fits[0] ?? usual;
}

/** A larger size that holds all but a few cells, which would then be slips of the pen. */
export function nearlyFittingSize(uses: CellUse[], size: number, extended: boolean): number | undefined {
  return USUAL_TILE_SIZES.find((larger) => {
    const share = larger > size ? shareInside(uses, larger, extended) : 0;
    return share >= 0.75 && share < 1;
  });
}
