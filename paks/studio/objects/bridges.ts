/** Bridges of every mode. `cost` is per tile and `maintenance` per tile and month, in cents. */
import { bridge, END, PIER } from '../forms/bridge.ts';
import * as M from '../kit/materials.ts';
import type { Entry } from '../output/entry.ts';
import { LEVEL, TILE, type Point } from '../render/camera.ts';
import { SIDES, spread, type Material, type Model } from '../render/model.ts';
import { wrap } from '../render/noise.ts';
import { MAGLEV, MONORAIL, NARROW_TRACK, SLAB_TRACK } from './guideways.ts';
import { LIGHT_TRACK, MAIN_TRACK, MOTORWAY, STREET } from './ways.ts';

/** An arch from the last tile's pier to this one's, so that a river or a road can pass beneath. */
function arch(m: Model, stone: Material, halfWidth: number): void {
  const radius = (TILE - PIER) / 2;
  const curve = Array.from({ length: 13 }, (_, step) => [
    -PIER / 2 - radius * Math.cos((step * Math.PI) / 12),
    -LEVEL + (LEVEL - 0.7) * Math.sin((step * Math.PI) / 12),
  ]);
  curve.push([END, -LEVEL]);
  for (let i = 1; i < curve.length; i++) {
    const [[y0, z0], [y1, z1]] = [curve[i - 1], curve[i]];
    m.alongX(stone, 0.1 - halfWidth, halfWidth - 0.1, [y0, -0.3, y1, -0.3, y1, z1, y0, z0]);
    m.alongX(M.CONCRETE, -halfWidth, halfWidth, [y0, z0 + 0.35, y1, z1 + 0.35, y1, z1, y0, z0]);
  }
}

function stoneParapet(m: Model, stone: Material, x: number): void {
  m.box(stone, x, 0, 0, 0.5, 2 * END, 0.8);
  m.box(M.CREAM, x, 0, 0.8, 0.7, 2 * END, 0.18);
  m.box(stone, x + 0.1, 0, -0.5, 0.8, 1.3, 1.8);
  m.box(M.CREAM, x + 0.1, 0, 1.3, 0.95, 1.5, 0.3, 0.25);
}

const GIRDER = M.paint(0x4f8570, 0.2);

const PALE_CONCRETE = M.paint(0xcfcabf);
const TAR = M.paint(0x6e5238);

function handrail(m: Model, material: Material, x: number): void {
  for (const y of spread(6, TILE)) m.box(material, x, y, 0, 0.2, 0.2, 1);
  m.box(material, x, 0, 0.9, 0.24, 2 * END, 0.2);
}

/** Raking struts from the piers at both ends. */
function struts(m: Model, x: number): void {
  for (const side of SIDES)
    for (const end of SIDES) m.bar(TAR, [side * x, end * 7.5, -LEVEL], [side * x, end * 2, -0.4], 0.4);
}

/** A steel arch that stands on the deck's edge. */
function bowstring(m: Model, x: number): void {
  const on = (y: number): Point => [x, y, 3.6 * (1 - (y / 8) ** 2)];
  for (let y = -8; y < 8; y += 2) {
    m.bar(M.TRIM, on(y), on(y + 2), 0.42);
    m.bar(M.STEEL, on(y), [x, y, 0], 0.14);
  }
  m.box(M.TRIM, x, 0, -0.7, 0.5, 2 * END, 1);
}

function boxGirder(m: Model, halfWidth: number): void {
  m.alongY(PALE_CONCRETE, -END, END, [
    -halfWidth,
    -0.4,
    halfWidth,
    -0.4,
    halfWidth / 2,
    -1.4,
    -halfWidth / 2,
    -1.4,
  ]);
}

export const BRIDGES: Entry[] = [
  bridge({
    name: 'stone_road_bridge',
    title: 'Stone road bridge',
    german: 'Steinerne Straßenbrücke',
    stats: { waytype: 'road', topspeed: 90, cost: 36000, maintenance: 500, intro_year: 1800 },
    way: STREET,
    halfWidth: 5.6,
    stone: M.SANDSTONE,
    parapet: (m) => stoneParapet(m, M.SANDSTONE, 5.3),
    span: (m) => arch(m, M.SANDSTONE, 5.6),
  }),
  bridge({
    name: 'brick_viaduct',
    title: 'Brick viaduct',
    german: 'Ziegelviadukt',
    stats: { waytype: 'track', topspeed: 90, cost: 52000, maintenance: 700, intro_year: 1800 },
    way: LIGHT_TRACK,
    halfWidth: 3.3,
    stone: M.RED_BRICK,
    parapet: (m) => stoneParapet(m, M.RED_BRICK, 3),
    span: (m) => arch(m, M.RED_BRICK, 3.3),
  }),
  bridge({
    name: 'truss_bridge',
    title: 'Steel truss bridge',
    german: 'Stahlfachwerkbrücke',
    stats: { waytype: 'track', topspeed: 160, cost: 90000, maintenance: 1100, intro_year: 1900 },
    way: MAIN_TRACK,
    halfWidth: 3.2,
    stone: M.GREY_STONE,
    parapet(m) {
      m.box(GIRDER, 3, 0, -0.7, 0.5, 2 * END, 1);
      m.box(GIRDER, 3, 0, 2.8, 0.45, 2 * END, 0.35);
      for (const y of spread(4, TILE))
        for (const side of SIDES) m.bar(GIRDER, [3, y, 2.9], [3, y + side * 2, 0.2], 0.28);
    },
    span: (m) => m.box(GIRDER, 0, 0, -1, 4.6, 2 * END, 0.6),
  }),
  bridge({
    name: 'timber_road_bridge',
    title: 'Timber road bridge',
    german: 'Hölzerne Straßenbrücke',
    stats: {
      waytype: 'road',
      topspeed: 40,
      cost: 16000,
      maintenance: 400,
      max_length: 6,
      intro_year: 1800,
      retire_year: 1925,
    },
    way: {
      bend: 0,
      swept: true,
      paint: ({ sides }, { x, y }) => (wrap(sides === 'ns' ? y : x) < 0.25 ? 0x8f7750 : 0xb0976c),
    },
    halfWidth: 5.3,
    stone: TAR,
    parapet: (m) => handrail(m, TAR, 5.1),
    span: (m) => struts(m, 4.9),
  }),
  bridge({
    name: 'bowstring_bridge',
    title: 'Bowstring road bridge',
    german: 'Stabbogenbrücke',
    stats: { waytype: 'road', topspeed: 130, cost: 70000, maintenance: 700, intro_year: 1935 },
    way: MOTORWAY,
    halfWidth: 5.6,
    stone: PALE_CONCRETE,
    parapet: (m) => bowstring(m, 5.4),
    span: (m) => boxGirder(m, 5),
  }),
  bridge({
    name: 'concrete_viaduct',
    title: 'Concrete viaduct',
    german: 'Betonviadukt',
    stats: { waytype: 'track', topspeed: 320, cost: 160000, maintenance: 1500, intro_year: 1975 },
    way: SLAB_TRACK,
    halfWidth: 3,
    stone: PALE_CONCRETE,
    parapet: (m) => m.box(PALE_CONCRETE, 2.8, 0, 0, 0.4, 2 * END, 0.8),
    span: (m) => boxGirder(m, 2.9),
  }),
  bridge({
    name: 'narrow_trestle',
    title: 'Narrow-gauge trestle',
    german: 'Schmalspur-Holzbrücke',
    stats: { waytype: 'narrowgauge_track', topspeed: 80, cost: 22000, maintenance: 350, intro_year: 1800 },
    way: { ...NARROW_TRACK, swept: true },
    halfWidth: 2.3,
    stone: TAR,
    parapet: (m) => handrail(m, TAR, 2.1),
    span: (m) => struts(m, 1.9),
  }),
  bridge({
    name: 'monorail_bridge',
    title: 'Monorail ramp and bridge',
    german: 'Einschienenbahn-Rampe und -Brücke',
    stats: { waytype: 'monorail_track', topspeed: 140, cost: 60000, maintenance: 600, intro_year: 1960 },
    way: MONORAIL,
    halfWidth: 0.7,
    stone: PALE_CONCRETE,
    span: (m) => m.box(PALE_CONCRETE, 0, 7, -LEVEL, 1.1, PIER, LEVEL),
  }),
  bridge({
    name: 'maglev_bridge',
    title: 'Maglev bridge',
    german: 'Magnetbahnbrücke',
    stats: { waytype: 'maglev_track', topspeed: 500, cost: 220000, maintenance: 1500, intro_year: 2005 },
    way: MAGLEV,
    halfWidth: 1.4,
    stone: PALE_CONCRETE,
    span: (m) => boxGirder(m, 1.3),
  }),
  bridge({
    name: 'aqueduct',
    title: 'Aqueduct',
    german: 'Kanalbrücke',
    stats: { waytype: 'water', topspeed: 25, cost: 120000, maintenance: 900, intro_year: 1800 },
    way: { bend: 0, swept: true, paint: () => 0x4a97b0 },
    halfWidth: 4.9,
    stone: M.paint(0xbdb29b),
    parapet: (m) => m.box(GIRDER, 4.6, 0, -0.6, 0.7, 2 * END, 1.1),
    span: (m) => arch(m, M.paint(0xbdb29b), 4.8),
  }),
];
