/** What is drawn along a tile's edges: cliffs, retaining walls, fences, the grid and the marker. */
import { cornersOf } from '../forms/slopes.ts';
import { DARK_TIMBER, GREY_STONE, IRON } from '../kit/materials.ts';
import type { Entry } from '../output/entry.ts';
import { CELL_PX, LEVEL, project, type Point } from '../render/camera.ts';
import { blend, shaded } from '../render/colours.ts';
import { modelOf, spread, type Material } from '../render/model.ts';
import { ease, mix, tileNoise } from '../render/noise.ts';
import { Picture } from '../render/picture.ts';
import { render } from '../render/render.ts';
import { groundEntry } from './ground.ts';

const ROCK: Material = {
  paint({ u, v }): number {
    const strata = tileNoise(u * 0.5, v * 5 + tileNoise(u, 0, 4), 4, 8);
    return shaded(blend(0x8f7659, 0xb5a284, ease(-0.6, 0.6, strata)), 1 + 0.1 * tileNoise(u, v * 5, 14));
  },
};

/** Images 0 to 10 are the west wall and 11 to 21 the north wall, by the heights of their two ends. */
function wall(material: Material, index: number): Picture {
  const picture = new Picture();
  const north = index >= 11;
  const shape = index % 11;
  const [left, right] = shape < 9 ? [shape % 3, Math.floor(shape / 3)] : shape === 9 ? [-1, 1] : [1, -1];
  for (let column = 0; column < CELL_PX / 2 && shape > 0; column++) {
    const share = (column + 0.5) / (CELL_PX / 2);
    const foot = north ? mix(64, 96, share) : mix(96, 64, share);
    const top = foot - 16 * mix(left, right, share);
    for (let row = Math.ceil(top); row < Math.ceil(foot); row++) {
      const [u, v] = [share * 16, ((foot - row) / 16) * LEVEL];
      const colour = material.paint({ x: u, y: 0, z: v, u, v, winter: false, alpha: 1 });
      picture.set(column + (north ? CELL_PX / 2 : 0), row, shaded(colour, north ? 0.98 : 0.72));
    }
  }
  return picture;
}

/** West, north and both sides; of timber, then of iron. */
function fence(index: number): Picture {
  const material = index < 3 ? DARK_TIMBER : IRON;
  const model = modelOf((m) => {
    for (const degrees of [[90], [0], [0, 90]][index % 3]) {
      m.at(0, 0, 0, degrees, (side) => {
        for (const x of spread(8, 16)) side.box(material, x, -7.8, 0, 0.2, 0.2, 1);
        for (const z of [0.45, 0.9]) side.box(material, 0, -7.8, z, 16, 0.1, 0.1);
      });
    }
  });
  return render(model)[0].cell();
}

/** A line from the west corner of the cell, through the near or the far corner, to the east corner. */
function outline(index: number, near: boolean, colour: number, alpha: number, thickness: number): Picture {
  const { sw: first, se: second, ne: third } = cornersOf(index);
  const middle: Point = near ? [8, 8, second * LEVEL] : [-8, -8, third * LEVEL];
  const rows = [
    project(-8, 8, first * LEVEL),
    project(...middle),
    project(8, -8, (near ? third : second) * LEVEL),
  ];
  const picture = new Picture();
  for (let column = 0; column < CELL_PX; column++) {
    const half = column < CELL_PX / 2 ? 0 : 1;
    const row = Math.ceil(mix(rows[half][1], rows[half + 1][1], (column + 0.5) / (CELL_PX / 2) - half));
    for (let i = 0; i < thickness; i++) picture.set(column, near ? row - 1 - i : row + i, colour, alpha);
  }
  return picture;
}

export const EDGES: Entry[] = [
  groundEntry('Slopes', 22, (index) => wall(ROCK, index)),
  groundEntry('Basement', 22, (index) => wall(GREY_STONE, index)),
  groundEntry('Fence', 6, fence),
  groundEntry('Borders', 27, (index) => outline(index, false, 0x1e2a1a, 90, 1)),
  groundEntry('Marker', 54, (index) => outline(index % 27, index < 27, 0xffd54a, 255, 2)),
];
