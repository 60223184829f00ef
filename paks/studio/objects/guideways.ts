/** High-speed, tram and narrow-gauge track, and the beams of monorail and maglev. Money is per tile, in cents. */
import { alongPath, middleOf, nearest, way, type Layout, type WayStyle } from '../forms/way.ts';
import * as M from '../kit/materials.ts';
import type { Entry } from '../output/entry.ts';
import { LEVEL } from '../render/camera.ts';
import { blend } from '../render/colours.ts';
import { SIDES, type Model } from '../render/model.ts';
import { ease, wrap } from '../render/noise.ts';
import { SNOW_COLOUR } from '../render/render.ts';
import { bufferStop, rails } from './ways.ts';

export const NARROW_HALF_GAUGE = 0.6;
const BEND = 2.9;
const ELEVATED = 1;
const TRAMWAY = 7;
const BEAM = M.paint(0xd8d4ca);

const overrunOf = ({ sides }: Layout): number => (sides.length < 2 ? 0.3 : 1.5);

/** Track on an even bed, which packs far smaller than ballast. */
function plainTrack(bed: number, sleeper: number, halfGauge: number): WayStyle {
  return {
    bend: BEND,
    paint(layout, spot) {
      const { distance, along } = nearest(layout, spot.x, spot.y);
      const isShort = layout.diagonal || layout.sides.length < 2 || layout.paths[0].length > 2;
      const onSleeper = distance < halfGauge + 0.6 && Math.abs(wrap(along * (isShort ? 9 : 12)) - 0.5) < 0.22;
      const colour = onSleeper ? sleeper : bed;
      spot.alpha = ease(halfGauge + 1.7, halfGauge + 1.3, distance);
      return spot.winter ? blend(colour, SNOW_COLOUR, onSleeper ? 0.4 : 0.75) : colour;
    },
    fittings(m, layout) {
      for (const path of layout.paths) rails(m, path, overrunOf(layout), halfGauge);
      if (layout.sides.length === 1) bufferStop(m, layout.paths[0]);
    },
  };
}

export const NARROW_TRACK = plainTrack(0xa8926e, 0x60452f, NARROW_HALF_GAUGE);
export const SLAB_TRACK: WayStyle = { ...plainTrack(0xb4b2ac, 0xd9d6cd, 0.95), swept: true };

/** Rails flush with a strip of setts, through which a street shows. */
export const TRAM_TRACK: WayStyle = {
  bend: BEND,
  swept: true,
  paint(layout, spot) {
    const distances = layout.paths.map(
      (path) => nearest({ ...layout, paths: [path] }, spot.x, spot.y).distance,
    );
    if (distances.some((distance) => Math.abs(distance - 0.9) < 0.12)) return 0xd3d6da;
    if (distances.some((distance) => Math.abs(distance - 0.68) < 0.1)) return 0x45423f;
    spot.alpha = Math.min(...distances) < 1.5 ? 0.8 : 0;
    return 0x8d8274;
  },
};

function beamway(section: (m: Model, length: number) => void): WayStyle {
  return {
    bend: BEND,
    swept: true,
    paint(layout, spot) {
      spot.alpha = 0.3 * ease(2, 1.2, nearest(layout, spot.x, spot.y).distance);
      return 0x0c1424;
    },
    fittings(m, layout) {
      for (const path of layout.paths) alongPath(m, path, overrunOf(layout), section);
    },
  };
}

export const MONORAIL = beamway((m, length) => {
  m.box(BEAM, 0, length / 2, 0, 1, length, 0.9);
  m.box(M.STEEL, 0, length / 2, 0.3, 1.08, length, 0.2);
});

export const MAGLEV = beamway((m, length) => {
  m.box(BEAM, 0, length / 2, 0, 1.4, length, 0.5);
  m.box(BEAM, 0, length / 2, 0.45, 2.3, length, 0.25);
  for (const side of SIDES) m.box(M.BLUE, side * 0.95, length / 2, 0.5, 0.45, length, 0.23);
});

/** The same beam on a girder and a column, two levels above the ground. */
function elevated(style: WayStyle): WayStyle {
  return {
    ...style,
    elevated: true,
    fittings(m, layout) {
      style.fittings?.(m, layout);
      for (const path of layout.paths) {
        alongPath(m, path, overrunOf(layout), (part, length) =>
          part.box(BEAM, 0, length / 2, -0.5, 1.3, length, 0.5),
        );
      }
      const { x, y } = layout.sides.length > 2 ? { x: 0, y: 0 } : middleOf(layout);
      m.lathe(BEAM, x, y, [0.7, -2 * LEVEL, 0.5, -2 * LEVEL + 0.5, 0.5, -1.4, 0.9, -0.4], 8);
    },
  };
}

export const GUIDEWAYS: Entry[] = [
  way({
    name: 'high_speed_track',
    title: 'High-speed track',
    german: 'Schnellfahrgleis',
    stats: { waytype: 'track', topspeed: 320, cost: 75000, maintenance: 950, intro_year: 1975 },
    style: SLAB_TRACK,
  }),
  way({
    name: 'tram_track',
    title: 'Tram track',
    german: 'Straßenbahngleis',
    stats: {
      waytype: 'track',
      system_type: TRAMWAY,
      topspeed: 70,
      cost: 9000,
      maintenance: 160,
      intro_year: 1850,
    },
    style: TRAM_TRACK,
  }),
  way({
    name: 'narrow_track',
    title: 'Narrow-gauge track',
    german: 'Schmalspurgleis',
    stats: { waytype: 'narrowgauge_track', topspeed: 80, cost: 8000, maintenance: 150, intro_year: 1850 },
    style: NARROW_TRACK,
  }),
  way({
    name: 'monorail_beam',
    title: 'Monorail beam',
    german: 'Einschienenbahn-Fahrbalken',
    stats: { waytype: 'monorail_track', topspeed: 140, cost: 26000, maintenance: 300, intro_year: 1960 },
    style: MONORAIL,
  }),
  way({
    name: 'monorail_elevated',
    title: 'Elevated monorail',
    german: 'Aufgeständerte Einschienenbahn',
    stats: {
      waytype: 'monorail_track',
      system_type: ELEVATED,
      topspeed: 140,
      cost: 48000,
      maintenance: 450,
      intro_year: 1960,
    },
    style: elevated(MONORAIL),
  }),
  way({
    name: 'maglev_guideway',
    title: 'Maglev guideway',
    german: 'Magnetbahn-Fahrweg',
    stats: { waytype: 'maglev_track', topspeed: 500, cost: 130000, maintenance: 900, intro_year: 2005 },
    style: MAGLEV,
  }),
];
