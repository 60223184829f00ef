/** Turns a way's cross-section into every junction, slope and diagonal that Simutrans asks for. */
import type { Entry, Named } from '../output/entry.ts';
import type { Sheet } from '../output/sheet.ts';
import { HALF_TILE } from '../render/camera.ts';
import { modelOf, type Model, type Spot } from '../render/model.ts';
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
    m.floor({ bare: true, paint: (spot) => style.paint(layout, spot) }, 0, 0, 2 * REACH, 2 * REACH, 0);
    style.fittings?.(m, layout);
  });
}

/** A straight piece from north to south. */
export function wayPicture(style: WayStyle): Picture {
  return render(wayModel(style, layoutOf('ns', style.bend)), { keep: withinTile })[0].cell();
}

function drawWay(sheet: Sheet, style: WayStyle, buildable: boolean): void {
  const shoot = (key: string, layout: Layout, slope = 0): void => {
    const frames = render(onSlope(wayModel(style, layout), slope), { snow: true, keep: withinTile });
    frames.forEach((frame, season) => sheet.add(`${key}[${season}]`, frame.cell()));
  };
  for (const sides of JUNCTIONS) shoot(`image[${sides}]`, layoutOf(sides, style.bend));
  Object.entries(WAY_SLOPES).forEach(([side, slope], i) => {
    const layout = layoutOf('ns'.includes(side) ? 'ns' : 'ew', style.bend);
    shoot(`imageup[${3 * (i + 1)}]`, layout, slope);
    shoot(`imageup2[${3 * (i + 1)}]`, layout, 2 * slope);
  });
  for (const sides of ['ne', 'se', 'nw', 'sw']) shoot(`diagonal[${sides}]`, layoutOf(sides, 0));
  if (buildable) sheet.addTool(wayPicture(style));
}

export function way({ style, ...named }: Named & { style: WayStyle }): Entry {
  const buildable = named.stats.system_type !== RIVER;
  return { ...named, obj: 'way', folder: 'ways', draw: (sheet) => drawWay(sheet, style, buildable) };
}
