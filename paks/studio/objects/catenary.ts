/** Overhead wires. The mast stands on the far side of the track, and the wire is drawn over the trains. */
import { onSlope } from '../forms/slopes.ts';
import {
  alongPath,
  layoutOf,
  middleOf,
  piecesOf,
  wayPicture,
  withinTile,
  type Layout,
  type WayStyle,
} from '../forms/way.ts';
import * as M from '../kit/materials.ts';
import type { Entry, Named } from '../output/entry.ts';
import type { Sheet } from '../output/sheet.ts';
import { modelOf, type Material, type Model } from '../render/model.ts';
import { render } from '../render/render.ts';
import { TRAM_TRACK } from './guideways.ts';
import { MAIN_TRACK } from './ways.ts';

interface Catenary extends Named {
  way: WayStyle;
  mast: Material;
  /** How far from the track the mast stands. */
  reach: number;
}

export const WIRE_HEIGHT = 4.6;
const WIRE = M.paint(0x3a3632);

function mastOf({ mast, reach }: Catenary, layout: Layout): Model {
  const { x, y, across } = layout.sides.length > 2 ? { x: 0, y: 0, across: [-1, -1] } : middleOf(layout);
  const within = (value: number): number => Math.max(-7.6, Math.min(7.6, value));
  const distance = layout.sides.length > 2 ? Math.max(reach, 5) : reach;
  const [footX, footY] = [within(x + across[0] * distance), within(y + across[1] * distance)];
  return modelOf((m) => {
    m.box(M.CONCRETE, footX, footY, 0, 0.6, 0.6, 0.3);
    m.box(mast, footX, footY, 0, 0.3, 0.3, WIRE_HEIGHT + 1.4);
    m.bar(mast, [footX, footY, WIRE_HEIGHT + 0.2], [x, y, WIRE_HEIGHT + 0.2], 0.18);
    m.bar(mast, [footX, footY, WIRE_HEIGHT + 1.3], [x, y, WIRE_HEIGHT + 0.2], 0.12);
  });
}

function wireOf({ paths }: Layout): Model {
  return modelOf((m) => {
    for (const path of paths)
      alongPath(m, path, 0, (part, length) => part.box(WIRE, 0, length / 2, WIRE_HEIGHT, 0.1, length, 0.09));
  });
}

function drawCatenary(sheet: Sheet, spec: Catenary): void {
  for (const { key, layout, slope } of piecesOf(spec.way.bend)) {
    sheet.add(`back${key}`, render(onSlope(mastOf(spec, layout), slope))[0].cell());
    sheet.add(`front${key}`, render(onSlope(wireOf(layout), slope), { keep: withinTile })[0].cell());
  }
  const straight = layoutOf('ns', spec.way.bend);
  const [mast, wire] = [mastOf(spec, straight), wireOf(straight)].map((model) => render(model)[0].cell());
  sheet.addTool(wayPicture(spec.way).draw(mast).draw(wire));
}

function catenary(spec: Catenary): Entry {
  const { name, title, german } = spec;
  const stats = { ...spec.stats, own_waytype: 'electrified_track' };
  return {
    name,
    title,
    german,
    stats,
    obj: 'way-object',
    folder: 'ways',
    draw: (sheet) => drawCatenary(sheet, spec),
  };
}

export const CATENARY: Entry[] = [
  catenary({
    name: 'rail_catenary',
    title: 'Catenary',
    german: 'Oberleitung',
    stats: { waytype: 'track', topspeed: 320, cost: 12000, maintenance: 140, intro_year: 1905 },
    way: MAIN_TRACK,
    mast: M.paint(0x77848a),
    reach: 2.6,
  }),
  catenary({
    name: 'tram_catenary',
    title: 'Tram wires',
    german: 'Straßenbahn-Oberleitung',
    stats: { waytype: 'tram_track', topspeed: 80, cost: 4000, maintenance: 50, intro_year: 1890 },
    way: TRAM_TRACK,
    mast: M.GREEN,
    reach: 5.6,
  }),
];
