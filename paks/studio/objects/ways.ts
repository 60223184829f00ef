/** Roads, track and rivers. `cost` is per tile and `maintenance` per tile and month, in cents. */
import { alongPath, nearest, RIVER, way, type Layout, type Path, type WayStyle } from '../forms/way.ts';
import { paint } from '../kit/materials.ts';
import type { Entry } from '../output/entry.ts';
import { blend, shaded } from '../render/colours.ts';
import { SIDES, type Model, type Spot } from '../render/model.ts';
import { ease, tileNoise, wrap } from '../render/noise.ts';
import { SNOW_COLOUR } from '../render/render.ts';

const ROAD_HALF_WIDTH = 5;
const LANE = 2.6;
const MARKING = 0xece8d8;

interface RoadLook {
  colour: number;
  roughness: number;
  edge: 'verge' | 'kerb';
  centreLine?: boolean;
  edgeLines?: boolean;
}

function isZebra({ sides }: Layout, { x, y }: Spot): boolean {
  const [out, across] = Math.abs(x) > Math.abs(y) ? [x, y] : [y, x];
  const side = Math.abs(x) > Math.abs(y) ? (x > 0 ? 'e' : 'w') : y > 0 ? 's' : 'n';
  return (
    sides.includes(side) &&
    Math.abs(Math.abs(out) - 6.8) < 0.75 &&
    Math.abs(across) < 4.3 &&
    wrap(across / 1.5 + 0.25) < 0.5
  );
}

function roadColour(look: RoadLook, layout: Layout, spot: Spot): number {
  const { x, y } = spot;
  const { distance, along } = nearest(layout, x, y);
  const junction = layout.sides.length > 2;
  const beyond = distance - ROAD_HALF_WIDTH * (layout.diagonal ? 0.9 : 1);
  const worn = junction ? 0.5 : ease(0.7, 0.1, Math.abs(Math.abs(distance - LANE) - 0.9));
  const grit = tileNoise(x, y, 40, 1) + 0.4 * tileNoise(x, y, 8, 2);
  let colour = shaded(look.colour, 1 + look.roughness * (grit + 0.9 * worn));
  if (
    look.centreLine &&
    !junction &&
    distance < 0.17 &&
    wrap(along * (layout.diagonal ? 2 : 3) - 0.25) < 0.5
  ) {
    colour = blend(colour, MARKING, 0.85);
  }
  if (look.edgeLines && Math.abs(beyond + 0.5) < 0.13) colour = blend(colour, MARKING, 0.8);
  if (look.edge === 'kerb') {
    if (layout.sides.length === 4 && isZebra(layout, spot)) colour = blend(colour, MARKING, 0.6);
    colour = beyond > 0 ? 0xdfd8c8 : shaded(colour, 1 - 0.25 * ease(-0.55, -0.15, beyond));
    spot.alpha = beyond < 0.4 ? 1 : 0;
  } else {
    colour = blend(colour, shaded(0xb3a27a, 1 + 0.08 * grit), ease(-0.25, 0.1, beyond));
    spot.alpha = ease(0.9, 0.2, beyond + 0.3 * tileNoise(x, y, 18, 3));
  }
  return spot.winter ? blend(colour, SNOW_COLOUR, 0.3 - 0.2 * worn + 0.6 * ease(-1.1, 0, beyond)) : colour;
}

export function road(look: RoadLook): WayStyle {
  return { bend: 4.4, paint: (layout, spot) => roadColour(look, layout, spot) };
}

export const RAIL_TOP = 0.32;
const HALF_GAUGE = 0.95;
const RAIL_SIDE = { ...paint(0x5e4638), bare: true };
const RAIL_HEAD = { ...paint(0xd3d6da), bare: true };

/** Lays both rails along a path, running on a little past its ends. */
export function rails(m: Model, path: Path, overrun = 1.5, halfGauge = HALF_GAUGE): void {
  alongPath(m, path, overrun, (piece, length) => {
    for (const side of SIDES) {
      piece.box(RAIL_SIDE, side * halfGauge, length / 2, 0, 0.26, length, RAIL_TOP);
      piece.floor(RAIL_HEAD, side * halfGauge, length / 2, 0.26, length, RAIL_TOP);
    }
  });
}

export function bufferStop(m: Model, [[x0, y0], [x1, y1]]: Path): void {
  m.at(x1, y1, 0, (Math.atan2(x0 - x1, y0 - y1) * 180) / Math.PI, (stop) => {
    for (const x of [-HALF_GAUGE, HALF_GAUGE])
      stop.alongX(RAIL_SIDE, x - 0.15, x + 0.15, [0, 0, 0, 1.3, -1.5, 0]);
    stop.box(paint(0xc4402f), 0, 0.15, 0.8, 2.9, 0.35, 0.55);
  });
}

function track(ballast: number, sleeper: number): WayStyle {
  const bed = (layout: Layout, spot: Spot): number => {
    const { x, y } = spot;
    const { distance, along } = nearest(layout, x, y);
    const bent = layout.paths.length === 1 && layout.paths[0].length > 2;
    const place = wrap(along * (layout.diagonal || bent || layout.sides.length < 2 ? 9 : 12));
    let colour = shaded(ballast, (1 + 0.14 * tileNoise(x, y, 46)) * (1 - 0.16 * ease(2, 2.9, distance)));
    colour = blend(colour, 0x6e5a48, 0.25 * ease(1.6, 0.6, distance));
    const onSleeper = distance < 1.65 && place > 0.27 && place < 0.73;
    if (onSleeper) colour = sleeper;
    spot.alpha = ease(3.3, 2.7, distance + 0.25 * tileNoise(x, y, 22));
    return spot.winter ? blend(colour, SNOW_COLOUR, onSleeper ? 0.4 : 0.75) : colour;
  };
  return {
    bend: 2.9,
    paint: bed,
    fittings(m, layout) {
      for (const path of layout.paths) rails(m, path, layout.sides.length < 2 ? 0.3 : 1.5);
      if (layout.sides.length === 1) bufferStop(m, layout.paths[0]);
    },
  };
}

function river(halfWidth: number): WayStyle {
  return {
    bend: 4.4,
    paint(layout, spot): number {
      const { x, y } = spot;
      const inside = ease(8, 5, Math.max(Math.abs(x), Math.abs(y)));
      const { distance } = nearest(
        layout,
        x + 1.1 * inside * tileNoise(x, y, 2, 7),
        y + 1.1 * inside * tileNoise(x, y, 2, 9),
      );
      const beyond = distance - halfWidth + 0.3 * tileNoise(x, y, 7, 4);
      const glint = 0.3 * ease(0.4, 0.9, tileNoise(x, y, 24, 6));
      const stream = blend(
        blend(0x4494b4, 0x6cb2bf, ease(-1.6, 0, beyond)),
        0xc6e6ee,
        spot.winter ? glint + 0.3 : glint,
      );
      const bank = spot.winter ? 0xd2dbe8 : blend(0xa79c6e, 0x527a38, ease(0.25, 0.7, beyond));
      spot.alpha = ease(1.3, 0.5, beyond + 0.35 * tileNoise(x, y, 26));
      return blend(stream, bank, ease(-0.15, 0.1, beyond));
    },
  };
}

export const CANAL: WayStyle = {
  bend: 4.4,
  paint(layout, spot) {
    const { distance } = nearest(layout, spot.x, spot.y);
    spot.alpha = distance < 4.9 ? 1 : 0;
    if (distance > 4.2) return spot.winter ? SNOW_COLOUR : 0xc9c0ae;
    return shaded(0x4a97b0, 1 + 0.04 * tileNoise(spot.x, spot.y, 24) - 0.25 * ease(3.5, 4.2, distance));
  },
};

export const STREET = road({ colour: 0x7c7a78, roughness: 0.035, edge: 'kerb', centreLine: true });
export const MOTORWAY: WayStyle = {
  ...road({ colour: 0x4e5158, roughness: 0, edge: 'kerb', centreLine: true, edgeLines: true }),
  swept: true,
};
export const LIGHT_TRACK = track(0xb0a28b, 0x5c4230);
export const MAIN_TRACK = track(0x9b9995, 0x55504c);

export const WAYS: Entry[] = [
  way({
    name: 'country_road',
    title: 'Country road',
    german: 'Landstraße',
    stats: { waytype: 'road', topspeed: 60, cost: 6000, maintenance: 100, intro_year: 1800 },
    style: road({ colour: 0xb0a284, roughness: 0.075, edge: 'verge' }),
  }),
  way({
    name: 'town_street',
    title: 'Town street',
    german: 'Stadtstraße',
    stats: { waytype: 'road', topspeed: 50, cost: 9000, maintenance: 120, intro_year: 1800 },
    style: STREET,
  }),
  way({
    name: 'main_road',
    title: 'Main road',
    german: 'Hauptstraße',
    stats: { waytype: 'road', topspeed: 110, cost: 16000, maintenance: 220, intro_year: 1925 },
    style: road({ colour: 0x62646a, roughness: 0.035, edge: 'verge', centreLine: true, edgeLines: true }),
  }),
  way({
    name: 'express_road',
    title: 'Expressway',
    german: 'Schnellstraße',
    stats: { waytype: 'road', topspeed: 130, cost: 30000, maintenance: 340, intro_year: 1965 },
    style: MOTORWAY,
  }),
  way({
    name: 'branch_track',
    title: 'Branch line track',
    german: 'Nebenbahngleis',
    stats: { waytype: 'track', topspeed: 80, cost: 15000, maintenance: 300, intro_year: 1800 },
    style: LIGHT_TRACK,
  }),
  way({
    name: 'main_track',
    title: 'Main line track',
    german: 'Hauptbahngleis',
    stats: { waytype: 'track', topspeed: 160, cost: 32000, maintenance: 550, intro_year: 1900 },
    style: MAIN_TRACK,
  }),
  // Simutrans cannot lay rivers unless there is also a waterway that players can build.
  way({
    name: 'canal',
    title: 'Canal',
    german: 'Kanal',
    stats: { waytype: 'water', topspeed: 25, cost: 40000, maintenance: 200, intro_year: 1800 },
    style: CANAL,
  }),
  ...[
    { name: 'wide_river', title: 'Wide river', german: 'Strom', topspeed: 25, halfWidth: 4.4 },
    { name: 'river', title: 'River', german: 'Fluss', topspeed: 15, halfWidth: 3 },
    { name: 'brook', title: 'Brook', german: 'Bach', topspeed: 0, halfWidth: 1.5 },
  ].map(({ topspeed, halfWidth, ...names }) =>
    way({
      ...names,
      stats: { waytype: 'water', system_type: RIVER, topspeed, cost: 0, maintenance: 0, intro_year: 1 },
      style: river(halfWidth),
    }),
  ),
];
