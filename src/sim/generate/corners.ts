// Rounds the planned heights to corners that obey the world's rules: slopes within limits, rivers that fall.

import { DX, DY, opposite, type Direction, type Point } from '../../base/direction.ts';
import { HIGHEST_LAKE } from './lakes.ts';
import type { Raster } from './raster.ts';
import { SHORE } from './relief.ts';
import type { Rivers, RiverTile } from './river-courses.ts';

/** Whole heights, one more each way than the map has squares. */
export interface Corners {
  columns: number;
  rows: number;
  heights: Int8Array;
}

const HIGHEST = 100;
/** The corners around a town's main crossing. */
const CENTRE_OFFSETS = [-3, -2, -1, 0, 1, 2, 3, 4];
/** Half-height paksets may climb two steps a tile from here up, which is above every lake's rim. */
const STEEP_FROM = HIGHEST_LAKE + 3;

/** Every rule is met by lowering corners, so each repair leaves less to do and the work must end. */
export function settleCorners(
  raster: Raster,
  rivers: Rivers,
  towns: readonly Point[],
  steps: number,
): Corners {
  const heights = new Int8Array(raster.values.length);
  for (let index = 0; index < heights.length; index++) {
    heights[index] = Math.min(HIGHEST, Math.floor(raster.values[index]));
  }
  const corners = { columns: raster.columns, rows: raster.rows, heights };
  const highestBeside = (height: number): number => height + (height >= STEEP_FROM ? steps : 1);
  removeSpecks(corners);
  limitSlopes(corners, highestBeside);
  fitRiversAndTowns(corners, rivers, towns, highestBeside);
  return corners;
}

/** Lone pimples and pits, and ridges one corner wide, only get in a builder's way. */
function removeSpecks({ columns, rows, heights }: Corners): void {
  for (let row = 1; row < rows - 1; row++) {
    for (let index = row * columns + 1; index < (row + 1) * columns - 1; index++) {
      if (heights[index] >= STEEP_FROM) continue;
      if (heights[index - 1] === heights[index + 1]) heights[index] = heights[index - 1];
      else if (heights[index - columns] === heights[index + columns])
        heights[index] = heights[index - columns];
    }
  }
}

/** One sweep down the map and one back up carry every limit as far as it reaches. */
function limitSlopes({ columns, rows, heights }: Corners, highestBeside: (height: number) => number): void {
  for (const step of [1, -1]) {
    for (let row = step > 0 ? 0 : rows - 1; row >= 0 && row < rows; row += step) {
      const hasRowBefore = row - step >= 0 && row - step < rows;
      for (let column = step > 0 ? 0 : columns - 1; column >= 0 && column < columns; column += step) {
        const index = row * columns + column;
        let lowest = column - step >= 0 && column - step < columns ? heights[index - step] : HIGHEST;
        if (hasRowBefore) {
          const before = index - step * columns;
          const west = column > 0 ? before - 1 : before;
          const east = column < columns - 1 ? before + 1 : before;
          lowest = Math.min(lowest, heights[west], heights[before], heights[east]);
        }
        heights[index] = Math.min(heights[index], highestBeside(lowest));
      }
    }
  }
}

/** Makes town centres and river bends level, and straight reaches level or one step downhill. */
function fitRiversAndTowns(
  corners: Corners,
  rivers: Rivers,
  towns: readonly Point[],
  highestBeside: (height: number) => number,
): void {
  const { columns, rows, heights } = corners;
  const width = columns - 1;
  const lowered: number[] = [];
  const lower = (corner: number, limit: number): void => {
    if (heights[corner] <= limit) return;
    heights[corner] = limit;
    lowered.push(corner);
  };
  const fit = (tile: RiverTile): void => {
    const northWest = tile.y * columns + tile.x;
    const clockwise = [northWest, northWest + 1, northWest + columns + 1, northWest + columns];
    const [outLeft, outRight, inRight, inLeft] = [0, 1, 2, 3].map(
      (turn) => clockwise[(tile.heading + turn) & 3],
    );
    const inflow = Math.min(heights[inLeft], heights[inRight]);
    const outflow = Math.min(inflow, heights[outLeft], heights[outRight]);
    const top = isFedFromTheSide(rivers, width, tile) ? outflow : Math.min(inflow, outflow + 1);
    lower(outLeft, outflow);
    lower(outRight, outflow);
    lower(inLeft, top);
    lower(inRight, top);
  };

  const levelCentre = ({ x, y }: Point): void => {
    const centre = CENTRE_OFFSETS.flatMap((dy) => CENTRE_OFFSETS.map((dx) => (y + dy) * columns + x + dx));
    const level = Math.max(SHORE, Math.min(...centre.map((corner) => heights[corner])));
    for (const corner of centre) lower(corner, level);
  };
  const passOn = (corner: number): void => {
    const column = corner % columns;
    const row = Math.floor(corner / columns);
    const limit = highestBeside(heights[corner]);
    for (let y = Math.max(0, row - 1); y <= Math.min(rows - 1, row + 1); y++) {
      for (let x = Math.max(0, column - 1); x <= Math.min(columns - 1, column + 1); x++) {
        lower(y * columns + x, limit);
        const tile = x <= column && y <= row && x < width ? rivers.get(y * width + x) : undefined;
        if (tile) fit(tile);
      }
    }
  };

  for (const tile of rivers.values()) fit(tile);
  towns.forEach(levelCentre);
  while (lowered.length > 0) {
    for (const corner of lowered.splice(0)) passOn(corner);
    if (lowered.length === 0) towns.forEach(levelCentre);
  }
}

function isFedFromTheSide(rivers: Rivers, width: number, tile: RiverTile): boolean {
  return [1, 3].some((turn) => {
    const side = ((tile.heading + turn) & 3) as Direction;
    const other = rivers.get((tile.y + DY[side]) * width + tile.x + DX[side]);
    return other?.x === tile.x + DX[side] && other.heading === opposite(side);
  });
}
