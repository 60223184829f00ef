/** Turns a way's cross-section into every junction, slope and diagonal that Simutrans asks for. */
import type { Entry, Named } from '../output/entry.ts';
import type { Sheet } from '../output/sheet.ts';
import { CELL_PX, HALF_TILE } from '../render/camera.ts';
import { modelOf, type Material, type Model, type Spot } from '../render/model.ts';
import type { Picture } from '../render/picture.ts';
import { render } from '../render/render.ts';
import { onSlope, WAY_SLOPES } from './slopes.ts';

export type Path = [x: number, y: number][];

/** One tile of way: the sides that it leaves by, and its centre lines. */
export interface Layout {
  sides: string;
  paths: Path[];
  diagonal: boolean;
}

/** Where a spot lies relative to the nearest centre line; `along` goes from 0 to 1. */
export interface Nearest {
  distance: number;
  along: number;
}

export interface WayStyle {
  /** How far a bend follows the tile's axes before it turns; vehicles cut straight across. */
  bend: number;
  paint(layout: Layout, spot: Spot): number;
  /** What stands on the painted surface. */
  fittings?(m: Model, layout: Layout): void;
  /** Kept clear of snow, so that it needs no winter pictures. */
  swept?: boolean;
  /** Has no surface, and its fittings reach down to the ground. */
  elevated?: boolean;
  levelOnly?: boolean;
}

/** The `system_type` of ways that only nature builds. */
export const RIVER = 255;

const STEPS: Record<string, [number, number]> = { n: [0, -1], e: [1, 0], s: [0, 1], w: [-1, 0] };
const JUNCTIONS = [
  '-',
  'n',
  'e',
  'ne',
  's',
  'ns',
  'se',
  'nse',
  'w',
  'nw',
  'ew',
  'new',
  'sw',
  'nsw',
  'sew',
  'nsew',
];
/** Ways overlap their neighbours a little, or the softened edges would let the ground show through. */
const REACH = HALF_TILE + 0.3;

export function withinTile(x: number, y: number): boolean {
  return Math.abs(x) <= REACH && Math.abs(y) <= REACH;
}

function link(from: string, to: string, bend: number): Path {
  const [a, b] = [STEPS[from], STEPS[to]];
  const at = (first: number, second: number): [number, number] => [
    a[0] * first + b[0] * second,
    a[1] * first + b[1] * second,
  ];
  if (a[0] === -b[0] && a[1] === -b[1]) return [at(8, 0), at(0, 8)];
  if (bend === 0) return [at(8, 0), at(0, 8)];
  const pull = (t: number): number => 8 * (1 - t) ** 3 + 3 * (8 - bend) * (1 - t) ** 2 * t;
  return Array.from({ length: 11 }, (_, i) => at(pull(i / 10), pull(1 - i / 10)));
}

export function layoutOf(sides: string, bend: number): Layout {
  const paths: Path[] = [...sides].flatMap((from, i) =>
    Array.from(sides.slice(i + 1), (to) => link(from, to, bend)),
  );
  if (sides.length === 1) {
    const [x, y] = STEPS[sides] ?? [0, 0.3];
    paths.push([
      [x * 8, y * 8],
      [x * -2, y * -2],
    ]);
  }
  return { sides: sides.replace('-', ''), paths, diagonal: bend === 0 };
}

/** Paths are taken to run on beyond the edge of the tile. */
export function nearest({ paths, sides }: Layout, x: number, y: number): Nearest {
  let best = Infinity;
  let along = 0;
  for (const path of paths) {
    const last = path.length - 2;
    for (let i = 0; i <= last; i++) {
      const [dx, dy] = [path[i + 1][0] - path[i][0], path[i + 1][1] - path[i][1]];
      const [px, py] = [x - path[i][0], y - path[i][1]];
      let t = (px * dx + py * dy) / (dx * dx + dy * dy);
      if (t < 0 && (i > 0 || sides === '')) t = 0;
      if (t > 1 && (i < last || sides.length < 2)) t = 1;
      const square = (px - t * dx) ** 2 + (py - t * dy) ** 2;
      if (square < best) [best, along] = [square, (i + t) / (last + 1)];
    }
  }
  return { distance: Math.sqrt(best), along };
}

function wayModel(style: WayStyle, layout: Layout): Model {
  return modelOf((m) => {
    const surface: Material = { bare: true, paint: (spot) => style.paint(layout, spot) };
    if (!style.elevated) m.floor(surface, 0, 0, 2 * REACH, 2 * REACH, 0);
    style.fittings?.(m, layout);
  });
}

/** A straight piece from north to south. */
export function wayPicture(style: WayStyle): Picture {
  return render(wayModel(style, layoutOf('ns', style.bend)), { keep: withinTile })[0].cell();
}

export interface Piece {
  key: string;
  layout: Layout;
  slope: number;
}

/** The junctions, slopes and diagonals that a way, or anything that follows one, needs a picture for. */
export function piecesOf(bend: number): Piece[] {
  const slopes = Object.entries(WAY_SLOPES).flatMap(([side, slope], i) => {
    const layout = layoutOf('ns'.includes(side) ? 'ns' : 'ew', bend);
    return [
      { key: `imageup[${3 * (i + 1)}]`, layout, slope },
      { key: `imageup2[${3 * (i + 1)}]`, layout, slope: 2 * slope },
    ];
  });
  return [
    ...JUNCTIONS.map((sides) => ({ key: `image[${sides}]`, layout: layoutOf(sides, bend), slope: 0 })),
    ...slopes,
    ...['ne', 'se', 'nw', 'sw'].map((sides) => ({
      key: `diagonal[${sides}]`,
      layout: layoutOf(sides, 0),
      slope: 0,
    })),
  ];
}

/** Parts that reach below their tile are drawn this many pixels high, and the dat moves them down. */
export const DROP = 24;
export const DROPPED_AREA = { left: 0, right: CELL_PX, top: 0, bottom: CELL_PX + DROP };

function drawWay(sheet: Sheet, style: WayStyle, buildable: boolean): void {
  const drop = style.elevated ? DROP : 0;
  const options = { snow: !style.swept, keep: withinTile, area: style.elevated ? DROPPED_AREA : undefined };
  for (const { key, layout, slope } of piecesOf(style.bend)) {
    if (style.levelOnly && slope) continue;
    render(onSlope(wayModel(style, layout), slope), options).forEach((frame, season) =>
      sheet.add(style.swept ? key : `${key}[${season}]`, frame.cell(undefined, 0, drop), drop),
    );
  }
  if (buildable) sheet.addTool(wayPicture(style));
}

/** Builds along each straight part of a path, in a frame whose y runs from 0 to the part's length. */
export function alongPath(
  m: Model,
  path: Path,
  overrun: number,
  build: (part: Model, length: number) => void,
): void {
  for (let i = 1; i < path.length; i++) {
    const [[x0, y0], [x1, y1]] = [path[i - 1], path[i]];
    const before = i === 1 ? overrun : 0.1;
    const after = i === path.length - 1 ? overrun : 0.1;
    const length = Math.hypot(x1 - x0, y1 - y0) + before + after;
    m.at(x0, y0, 0, (Math.atan2(x1 - x0, y1 - y0) * 180) / Math.PI, (turned) =>
      turned.at(0, -before, 0, 0, (part) => build(part, length)),
    );
  }
}

/** The middle of a tile's first path, and the level unit vector across it that points away from the viewer. */
export function middleOf({ paths: [path] }: Layout): { x: number; y: number; across: [number, number] } {
  const [[x0, y0], [x1, y1]] = [path[0], path[path.length - 1]];
  const [x, y] = path.length > 2 ? path[(path.length - 1) / 2] : [(x0 + x1) / 2, (y0 + y1) / 2];
  const scale = (y1 - y0 + x0 - x1 > 0 ? -1 : 1) / Math.hypot(x1 - x0, y1 - y0);
  return { x, y, across: [(y1 - y0) * scale, (x0 - x1) * scale] };
}

export function way({ style, ...named }: Named & { style: WayStyle }): Entry {
  const buildable = named.stats.system_type !== RIVER;
  return { ...named, obj: 'way', folder: 'ways', draw: (sheet) => drawWay(sheet, style, buildable) };
}
