// The image tools, with the settings that each takes. The command line and the workshop both offer this table.

import { encode } from 'fast-png';
import { viewOf } from '../../base/bytes.ts';
import { mapColour } from '../company-colours.ts';
import { LARGEST_CELL } from '../source/cell-size.ts';
import type { Sheet } from '../source/png.ts';
import { TRANSPARENT_COLOUR } from '../special-colours.ts';
import { COLOUR_SETS, hsvOf, isReserved, plainColour } from './colours.ts';

export const SET_NAMES = Object.keys(COLOUR_SETS);

export interface Setting {
  label: string;
  /** A `set` is an index into SET_NAMES. */
  kind: 'number' | 'colour' | 'set' | 'mapColour';
  min: number;
  max: number;
  /** Without one, it must be given. */
  fallback?: number;
}

function number(label: string, min: number, max: number, fallback?: number): Setting {
  return { label, kind: 'number', min, max, fallback };
}

export const SETTINGS = {
  from: { label: 'Colour', kind: 'colour', min: 0, max: 0xffffff },
  to: { label: 'New colour', kind: 'colour', min: 0, max: 0xffffff },
  hue: number('Hue (°)', 0, 360),
  'hue-within': number('Hue range (± °)', 0, 180, 15),
  value: number('Value (%)', 0, 100),
  'value-within': number('Value range (± %)', 0, 100, 15),
  'to-hue': number('New hue (°)', 0, 360, 0),
  'to-saturation': number('New saturation (%)', 0, 100, 70),
  set: { label: 'Special colours', kind: 'set', min: 0, max: SET_NAMES.length - 1, fallback: 0 },
  levels: number('Levels (at most)', 1, 10, 10),
  first: number('First level', 0, 9, 0),
  offset: number('Value offset (%)', -100, 100, 0),
  'map-colour': { label: 'Or a map colour', kind: 'mapColour', min: -1, max: 223, fallback: -1 },
  row: number('Row', 0, 8191),
  column: number('Column', 0, 8191),
  size: number('Cell size', 1, LARGEST_CELL),
} satisfies Record<string, Setting>;

export type SettingName = keyof typeof SETTINGS;
export type SettingValues = Record<SettingName, number>;

export interface Tool {
  label: string;
  settings: SettingName[];
  /** Leaves the sheet as it is. Throws if the settings do not suit it. */
  apply(sheet: Sheet, values: SettingValues): Sheet;
}

const CLEAR = -1;
const HIGHLIGHTS = { primary: 0x0050ff, secondary: 0xffb000, greys: 0x00c853, lights: 0xff00c8 };

/** `change` gets each visible colour once. Alpha stays, unless it answers CLEAR. */
function recolour({ width, height, rgba }: Sheet, change: (colour: number) => number): Sheet {
  const result = { width, height, rgba: new Uint8Array(rgba) };
  const view = viewOf(result.rgba);
  const changes = new Map<number, number>();
  for (let at = 0; at < rgba.length; at += 4) {
    if (rgba[at + 3] === 0) continue;
    const colour = view.getUint32(at) >>> 8;
    let changed = changes.get(colour);
    if (changed === undefined) changes.set(colour, (changed = change(colour)));
    view.setUint32(at, changed === CLEAR ? 0 : changed * 256 + rgba[at + 3]);
  }
  return result;
}

/** Greys have no hue, and special colours and the transparent one are spared. */
function hasHue(colour: number, values: SettingValues): boolean {
  const { hue, saturation } = hsvOf(colour);
  const apart = Math.abs(Math.round(hue) - values.hue) % 360;
  return saturation > 0 && Math.min(apart, 360 - apart) <= values['hue-within'] && !isReserved(colour);
}

function shadesOf({ set, first, levels }: SettingValues): number[] {
  const all = COLOUR_SETS[SET_NAMES[set]];
  if (first >= all.length)
    throw new Error(`the first level must be below ${all.length} for ${SET_NAMES[set]}`);
  return all.slice(first, first + levels);
}

function cutOut(sheet: Sheet, { row, column, size }: SettingValues): Sheet {
  if ((row + 1) * size > sheet.height || (column + 1) * size > sheet.width) {
    throw new Error(
      `cell ${row}.${column} of ${size} pixels lies outside its ${sheet.width} × ${sheet.height} pixels`,
    );
  }
  const rgba = new Uint8Array(size * size * 4);
  for (let y = 0; y < size; y++) {
    const start = ((row * size + y) * sheet.width + column * size) * 4;
    rgba.set(sheet.rgba.subarray(start, start + size * 4), y * size * 4);
  }
  return { width: size, height: size, rgba };
}

function toSpecial(sheet: Sheet, values: SettingValues): Sheet {
  const shades = shadesOf(values);
  return recolour(sheet, (colour) => {
    const level = Math.floor((hsvOf(colour).value + values.offset / 100) * shades.length);
    return hasHue(colour, values) ? shades[Math.min(shades.length - 1, Math.max(0, level))] : colour;
  });
}

function fromSpecial(sheet: Sheet, values: SettingValues): Sheet {
  const shades = shadesOf(values);
  const model = mapColour(values['map-colour']);
  const tint =
    model === undefined ? { hue: values['to-hue'], saturation: values['to-saturation'] / 100 } : hsvOf(model);
  return recolour(sheet, (colour) => {
    const level = shades.indexOf(colour);
    return level < 0
      ? colour
      : plainColour({ ...tint, value: (level + 0.5) / shades.length + values.offset / 100 });
  });
}

function highlight(colour: number): number {
  if (colour === TRANSPARENT_COLOUR) return CLEAR;
  const mark = Object.entries(HIGHLIGHTS).find(([set]) => COLOUR_SETS[set].includes(colour));
  return mark?.[1] ?? plainColour({ hue: 0, saturation: 0, value: 0.55 + 0.35 * hsvOf(colour).value });
}

export const TOOLS: Record<string, Tool> = {
  transparent: {
    label: 'Turn #e7ffff into transparency',
    settings: [],
    apply: (sheet) => recolour(sheet, (colour) => (colour === TRANSPARENT_COLOUR ? CLEAR : colour)),
  },
  cell: { label: 'Cut out a cell', settings: ['row', 'column', 'size'], apply: cutOut },
  'replace-colour': {
    label: 'Replace an exact colour',
    settings: ['from', 'to'],
    apply: (sheet, { from, to }) => recolour(sheet, (colour) => (colour === from ? to : colour)),
  },
  'replace-hue': {
    label: 'Replace a hue',
    settings: ['hue', 'hue-within', 'to-hue'],
    apply: (sheet, values) =>
      recolour(sheet, (colour) =>
        hasHue(colour, values) ? plainColour({ ...hsvOf(colour), hue: values['to-hue'] }) : colour,
      ),
  },
  'replace-hue-saturation': {
    label: 'Replace a hue and its saturation',
    settings: ['hue', 'hue-within', 'to-hue', 'to-saturation'],
    apply: (sheet, values) => {
      const tint = { hue: values['to-hue'], saturation: values['to-saturation'] / 100 };
      return recolour(sheet, (colour) =>
        hasHue(colour, values) ? plainColour({ ...hsvOf(colour), ...tint }) : colour,
      );
    },
  },
  'replace-range': {
    label: 'Replace a range of colours',
    settings: ['hue', 'hue-within', 'value', 'value-within', 'to'],
    apply: (sheet, values) =>
      recolour(sheet, (colour) => {
        const apart = Math.abs(Math.round(hsvOf(colour).value * 100) - values.value);
        return hasHue(colour, values) && apart <= values['value-within'] ? values.to : colour;
      }),
  },
  'to-special': {
    label: 'Turn a hue into special colours',
    settings: ['hue', 'hue-within', 'set', 'levels', 'first', 'offset'],
    apply: toSpecial,
  },
  'from-special': {
    label: 'Turn special colours into a hue',
    settings: ['set', 'levels', 'first', 'offset', 'to-hue', 'to-saturation', 'map-colour'],
    apply: fromSpecial,
  },
  highlight: {
    label: 'Highlight special colours',
    settings: [],
    apply: (sheet) => recolour(sheet, highlight),
  },
};

/** Every pixel exactly, which a canvas would not keep. */
export function encodePng({ width, height, rgba }: Sheet): Uint8Array {
  return encode({ width, height, data: rgba, channels: 4 });
}
