/** Turns a model into a building's four layouts, cut into one column of cells for each tile. */
import type { Entry, Named, Stats } from '../output/entry.ts';
import type { Sheet } from '../output/sheet.ts';
import { CELL_PX, CENTRE_X, CENTRE_Y, project, PX_UP, TILE, turned, type Point } from '../render/camera.ts';
import type { Frame } from '../render/frame.ts';
import { modelOf, type Model } from '../render/model.ts';
import { ease } from '../render/noise.ts';
import { render } from '../render/render.ts';

/** Tiles from west to east and from north to south. */
export type Plot = [columns: number, rows: number];

export interface Building extends Named {
  plot?: Plot;
  /** Fewer than four for something that looks the same from several sides. */
  layouts?: number;
  /** Centred on the middle of its plot, with its front to the south. */
  model(m: Model): void;
}

/** Where smoke sprites have their middle, in their cell. */
export const SMOKE_ROW = 88;

/** Shadows fade out at the edge of the plot, since cells cannot reach beyond it. */
export function shadowWithin([columns, rows]: Plot): (x: number, y: number) => number {
  return (x, y) =>
    ease(-0.4, 1, Math.min((columns * TILE) / 2 - Math.abs(x), (rows * TILE) / 2 - Math.abs(y)));
}

const plotIn = ([columns, rows]: Plot, layout: number): Plot =>
  layout % 2 ? [rows, columns] : [columns, rows];
const tileAt = (position: number, count: number): number =>
  Math.max(0, Math.min(count - 1, Math.floor(position / TILE + count / 2)));
const centreOf = (tile: number, count: number): number => (tile + 0.5 - count / 2) * TILE;

function addTile(
  sheet: Sheet,
  frame: Frame,
  plot: Plot,
  [column, row]: Plot,
  key: (level: number) => string,
): void {
  const [px, py] = project(centreOf(column, plot[0]), centreOf(row, plot[1]), 0);
  const own = ([x, y]: Point): boolean => tileAt(x, plot[0]) === column && tileAt(y, plot[1]) === row;
  const cells = [0, 1, 2].map((level) => frame.cell(own, px - CENTRE_X, py - CENTRE_Y - level * CELL_PX));
  const top = cells.findLastIndex((cell) => !cell.isEmpty());
  cells.slice(0, Math.max(0, top) + 1).forEach((cell, level) => {
    // Simutrans stops drawing a column at its first empty cell.
    if (cell.isEmpty()) cell.set(CENTRE_X, CENTRE_Y, 0, 17);
    sheet.add(key(level), cell);
  });
}

function drawBuilding(sheet: Sheet, { plot = [1, 1], layouts = 4, model }: Building): void {
  const upright = modelOf(model);
  const height = upright.triangles.reduce(
    (top, { corners }) => Math.max(top, ...corners.map(([, , z]) => z)),
    0,
  );
  const reach = ((plot[0] + plot[1]) * CELL_PX) / 4;
  const top = Math.floor(CENTRE_Y - reach / 2 - height * PX_UP);
  const area = { left: CENTRE_X - reach, right: CENTRE_X + reach, top, bottom: CENTRE_Y + reach / 2 };
  for (let layout = 0; layout < layouts; layout++) {
    const size = plotIn(plot, layout);
    render(upright.turned(layout * 90), { area, snow: true, shadow: shadowWithin(size) }).forEach(
      (frame, season) => {
        for (let row = 0; row < size[1]; row++) {
          for (let column = 0; column < size[0]; column++) {
            addTile(
              sheet,
              frame,
              size,
              [column, row],
              (level) => `backimage[${layout}][${row}][${column}][${level}][0][${season}]`,
            );
          }
        }
      },
    );
  }
}

export function building(folder: string, spec: Building): Entry {
  const { name, title, plot = [1, 1], layouts = 4 } = spec;
  const stats = { ...spec.stats, dims: `${plot.join(',')},${layouts}`, needs_ground: 1 };
  return { obj: 'building', folder, name, title, stats, draw: (sheet) => drawBuilding(sheet, spec) };
}

/** Where a chimney's mouth is in each layout, in the 64-pixel units that the dat uses. */
function smokeStats(mouth: Point, plot: Plot): Stats {
  const stats: Stats = { smoke: 'chimney_smoke' };
  for (const layout of [0, 1, 2, 3]) {
    const [columns, rows] = plotIn(plot, layout);
    const [x, y, z] = turned(mouth, layout * 90);
    const [column, row] = [tileAt(x, columns), tileAt(y, rows)];
    const [px, py] = project(x - centreOf(column, columns), y - centreOf(row, rows), z);
    stats[`smoketile[${layout}]`] = `${column},${row}`;
    stats[`smokeoffset[${layout}]`] =
      `${Math.round((px - CENTRE_X) / 2)},${Math.round((py - SMOKE_ROW) / 2)}`;
  }
  return stats;
}

export function factory(spec: Building & { plot: Plot; smokeFrom?: Point }): Entry {
  const smoke = spec.smokeFrom ? smokeStats(spec.smokeFrom, spec.plot) : {};
  return { ...building('industry', { ...spec, stats: { ...spec.stats, ...smoke } }), obj: 'factory' };
}

/** Makes town buildings of one type: res, com or ind. */
export function townBuildings(
  type: string,
  shared: Stats = {},
): (title: string, stats: Stats, model: (m: Model) => void) => Entry {
  return (title, stats, model) => {
    const name = `${type}_${title.toLowerCase().replace(/\W+/g, '_')}`;
    const classes = type === 'res' && { 'class_proportion[0]': 65, 'class_proportion[1]': 35 };
    return building('town', {
      name,
      title,
      stats: { type, intro_year: 1800, chance: 60, ...classes, ...shared, ...stats },
      model,
    });
  };
}
