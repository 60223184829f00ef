/** Tunnel portals, modelled with the mouth to the south in a slope that climbs two levels to the north. */
import { HOLDOUT } from '../forms/holdout.ts';
import { layoutOf, withinTile, type WayStyle } from '../forms/way.ts';
import * as M from '../kit/materials.ts';
import type { Entry, Named } from '../output/entry.ts';
import type { Sheet } from '../output/sheet.ts';
import { LEVEL, turned, type Point } from '../render/camera.ts';
import { blend } from '../render/colours.ts';
import { ease, noise } from '../render/noise.ts';
import { modelOf, SIDES, type Material, type Model } from '../render/model.ts';
import { render } from '../render/render.ts';
import { MAGLEV, MONORAIL, NARROW_TRACK, SLAB_TRACK } from './guideways.ts';
import { MAIN_TRACK, MOTORWAY, STREET } from './ways.ts';

interface Tunnel extends Named {
  way: WayStyle;
  /** Half the width of the bore. */
  bore: number;
  stone: Material;
}

/** By the side towards which the hill climbs. */
export const PORTAL_TURNS = { n: 0, s: 180, e: 270, w: 90 };
const FACE = 5;
const CROWN = 4.7;
const TOP = 5.7;
/** Spoil over the bore, half grown over. */
const ROCK: Material = {
  paint: ({ x, y }) => blend(0x988e76, 0x6f9444, ease(-0.5, 0.3, noise(x * 0.6, y * 0.6))),
};
const hillAt = (y: number): number => ((8 - y) / 8) * LEVEL;

/** The hillside between two lines from north to south, and from its top down to `foot`. */
export function hillside(m: Model, west: number, east: number, foot = 8): void {
  m.alongX(HOLDOUT, west, east, [foot, 0, foot, hillAt(foot), -8, hillAt(-8), -8, 0]);
}

function portal(m: Model, { bore, stone }: Tunnel): void {
  const curve = (step: number, extra: number): number[] => [
    (bore + extra) * Math.cos((step * Math.PI) / 10),
    2.6 + (CROWN - 2.6 + extra) * Math.sin((step * Math.PI) / 10),
  ];
  for (let step = 0; step < 10; step++) {
    const [from, to] = [curve(step, 0), curve(step + 1, 0)];
    m.alongY(stone, FACE - 1, FACE, [...from, ...to, to[0], TOP, from[0], TOP]);
    m.alongY(M.CREAM, FACE, FACE + 0.15, [...from, ...to, ...curve(step + 1, 0.5), ...curve(step, 0.5)]);
  }
  m.box(M.CREAM, 0, FACE - 0.5, TOP, 2 * bore + 3.2, 1.3, 0.3);
  m.box(ROCK, 0, -1, CROWN, 2 * bore + 1, 10, 0.5);
  m.box(M.SOOT, 0, 1, 0, 2 * bore, 0.2, CROWN);
  hillside(m, -bore, bore, -4);
  for (const side of SIDES) {
    m.box(stone, side * (bore + 0.7), FACE - 0.4, 0, 1.4, 1.2, TOP);
    m.box(M.SOOT, side * (bore + 0.1), 2.5, 0, 0.2, 3, CROWN);
    m.alongX(stone, side * bore, side * (bore + 0.6), [FACE, 0, 8, 0, 8, 0.5, FACE, 2.2]);
    m.alongY(ROCK, -6, FACE - 1, [
      side * (bore + 0.3),
      0,
      side * (bore + 0.3),
      CROWN + 0.5,
      side * Math.min(8, bore + 3.5),
      0.5,
      side * Math.min(8, bore + 3.5),
      0,
    ]);
    hillside(m, side * (bore + 0.4), side * 8.4);
  }
}

function drawTunnel(sheet: Sheet, spec: Tunnel): void {
  for (const [side, degrees] of Object.entries(PORTAL_TURNS)) {
    const layout = layoutOf(degrees % 180 ? 'ew' : 'ns', spec.way.bend);
    const surface: Material = { bare: true, paint: (spot) => spec.way.paint(layout, { ...spot }) };
    const model = modelOf((m) => {
      portal(m, spec);
      m.floor(surface, 0, 4.6, 2 * spec.bore, 7.2, 0);
    }).turned(degrees);
    spec.way.fittings?.(model, layout);
    const inFront = (position: Point): boolean => {
      const [x, y, z] = turned(position, -degrees);
      if (z < 1 && Math.abs(x) < spec.bore - 0.05 && y > 1.2) return false;
      return degrees >= 180 || z > 3.6 || (degrees ? -x : x) > spec.bore - 0.05;
    };
    const keep = (x: number, y: number, z: number): boolean =>
      withinTile(x, y) && (z > 1 || turned([x, y, z], -degrees)[1] > 0);
    render(model, { snow: true, keep }).forEach((frame, season) => {
      const { back, front } = frame.layers(inFront);
      sheet.add(`backimage[${side}][${season}]`, back);
      sheet.add(`frontimage[${side}][${season}]`, front);
      if (side === 'n' && season === 0) sheet.addTool(frame.cell());
    });
  }
}

function tunnel(spec: Tunnel): Entry {
  const { name, title, german, stats } = spec;
  return {
    name,
    title,
    german,
    stats,
    obj: 'tunnel',
    folder: 'ways',
    draw: (sheet) => drawTunnel(sheet, spec),
  };
}

const CAST = M.paint(0xcfcabf);

export const TUNNELS: Entry[] = [
  tunnel({
    name: 'road_tunnel',
    title: 'Road tunnel',
    german: 'Straßentunnel',
    stats: {
      waytype: 'road',
      way: 'town_street',
      topspeed: 50,
      cost: 70000,
      maintenance: 700,
      intro_year: 1800,
    },
    way: STREET,
    bore: 4.9,
    stone: M.GREY_STONE,
  }),
  tunnel({
    name: 'express_road_tunnel',
    title: 'Expressway tunnel',
    german: 'Schnellstraßentunnel',
    stats: {
      waytype: 'road',
      way: 'express_road',
      topspeed: 130,
      cost: 130000,
      maintenance: 1100,
      intro_year: 1965,
    },
    way: MOTORWAY,
    bore: 4.9,
    stone: CAST,
  }),
  tunnel({
    name: 'rail_tunnel',
    title: 'Railway tunnel',
    german: 'Eisenbahntunnel',
    stats: {
      waytype: 'track',
      way: 'main_track',
      topspeed: 160,
      cost: 110000,
      maintenance: 1000,
      intro_year: 1800,
    },
    way: MAIN_TRACK,
    bore: 2.4,
    stone: M.DARK_BRICK,
  }),
  tunnel({
    name: 'high_speed_tunnel',
    title: 'High-speed tunnel',
    german: 'Schnellfahrtunnel',
    stats: {
      waytype: 'track',
      way: 'high_speed_track',
      topspeed: 320,
      cost: 240000,
      maintenance: 1800,
      intro_year: 1975,
    },
    way: SLAB_TRACK,
    bore: 2.6,
    stone: CAST,
  }),
  tunnel({
    name: 'narrow_tunnel',
    title: 'Narrow-gauge tunnel',
    german: 'Schmalspurtunnel',
    stats: {
      waytype: 'narrowgauge_track',
      way: 'narrow_track',
      topspeed: 80,
      cost: 50000,
      maintenance: 450,
      intro_year: 1850,
    },
    way: NARROW_TRACK,
    bore: 1.9,
    stone: M.GREY_STONE,
  }),
  tunnel({
    name: 'monorail_tunnel',
    title: 'Monorail tunnel',
    german: 'Einschienenbahntunnel',
    stats: {
      waytype: 'monorail_track',
      way: 'monorail_beam',
      topspeed: 140,
      cost: 130000,
      maintenance: 1000,
      intro_year: 1960,
    },
    way: MONORAIL,
    bore: 2.2,
    stone: CAST,
  }),
  tunnel({
    name: 'maglev_tunnel',
    title: 'Maglev tunnel',
    german: 'Magnetbahntunnel',
    stats: {
      waytype: 'maglev_track',
      way: 'maglev_guideway',
      topspeed: 500,
      cost: 340000,
      maintenance: 2000,
      intro_year: 2005,
    },
    way: MAGLEV,
    bore: 2.6,
    stone: CAST,
  }),
];
