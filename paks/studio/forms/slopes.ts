/** Simutrans's 81 slopes, and the exact pixels that a tile of each covers. */
import { CELL_PX, HALF_TILE, LEVEL, project, TILE } from '../render/camera.ts';
import { channels, ordinary } from '../render/colours.ts';

import type { Model } from '../render/model.ts';
import { ease, mix } from '../render/noise.ts';
import { Picture } from '../render/picture.ts';

/** How much red, green and blue change between sunny and shady slopes. */
const RELIEF = [0.32, 0.26, 0.18];

export interface Corners {
  sw: number;
  se: number;
  ne: number;
  nw: number;
}

export function cornersOf(slope: number): Corners {
  const digit = (place: number): number => Math.floor(slope / place) % 3;
  return { sw: digit(1), se: digit(3), ne: digit(9), nw: digit(27) };
}

/** The one-level slopes that carry ways, named for the side that is low. Doubling one gives the steep slope. */
export const WAY_SLOPES = { n: 4, w: 12, e: 28, s: 36 };

/** Height in levels at a position on the tile. */
export function levelAt({ sw, se, ne, nw }: Corners, x: number, y: number): number {
  const east = x / TILE + 0.5;
  return mix(mix(nw, ne, east), mix(sw, se, east), y / TILE + 0.5);
}

function gradient(corners: Corners, x: number, y: number): [number, number] {
  const here = levelAt(corners, x, y);
  return [(levelAt(corners, x + 1, y) - here) * LEVEL, (levelAt(corners, x, y + 1) - here) * LEVEL];
}

export function onSlope(model: Model, slope: number): Model {
  const corners = cornersOf(slope);
  return model.sloped(...gradient(corners, 0, 0)).moved(0, 0, levelAt(corners, 0, 0) * LEVEL);
}

/** Shading folds a tile along its more level diagonal, so that a slanting hillside shows as unbroken bands. */
function facetGradient({ sw, se, ne, nw }: Corners, x: number, y: number): [number, number] {
  const foldsNorthWest = Math.abs(nw - se) < Math.abs(sw - ne);
  const southern = ease(-6, 6, foldsNorthWest ? y - x : y + x);
  const eastern = foldsNorthWest ? 1 - southern : southern;
  return [(mix(ne - nw, se - sw, southern) * LEVEL) / TILE, (mix(sw - nw, se - ne, eastern) * LEVEL) / TILE];
}

/** Lights a colour as ground that faces this way; level ground keeps it. Relief is overdrawn so that hills read. */
function lit(colour: number, [east, south]: [number, number]): number {
  const towardsSun = Math.tanh(0.9 * east - 1.8 * south);
  const [red, green, blue] = channels(colour).map((value, i) => value * (1 + RELIEF[i] * towardsSun));
  return ordinary(red, green, blue);
}

/** Paints a tile with hard edges that meet its neighbours' exactly. */
export function groundTile(slope: number, colourAt: (x: number, y: number) => number): Picture {
  const corners = cornersOf(slope);
  const picture = new Picture();
  for (let column = 0; column < CELL_PX; column++) {
    const offset = (column + 0.5 - CELL_PX / 2) / 8;
    const reach = HALF_TILE - Math.abs(offset);
    const rowAt = (along: number): number =>
      project(along + offset, along - offset, levelAt(corners, along + offset, along - offset) * LEVEL)[1];
    const first = Math.ceil(rowAt(-reach));
    // Simutrans expects every tile to span its cell, so no column is left empty.
    const end = Math.max(first + 1, Math.ceil(rowAt(reach)));
    for (let row = first; row < end; row++) {
      let [low, high] = [-reach, reach];
      while (high - low > 0.01) {
        if (rowAt((low + high) / 2) < row) low = (low + high) / 2;
        else high = (low + high) / 2;
      }
      const [x, y] = [low + offset, low - offset];
      picture.set(column, row, lit(colourAt(x, y), facetGradient(corners, x, y)));
    }
  }
  return picture;
}
