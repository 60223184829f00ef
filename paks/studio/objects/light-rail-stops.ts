/** Stops and depots for trams, narrow gauge, monorail and maglev, and the underground platform. */
import { depot, stop } from '../forms/stop.ts';
import type { WayStyle } from '../forms/way.ts';
import * as M from '../kit/materials.ts';
import { barrels, bench, crates, lampPost, person } from '../kit/props.ts';
import { gable } from '../kit/roofs.ts';
import type { Entry } from '../output/entry.ts';
import { SIDES, spread, type Material, type Model } from '../render/model.ts';
import { MAGLEV, MONORAIL, NARROW_TRACK, SLAB_TRACK, TRAM_TRACK } from './guideways.ts';
import { bothSides, nameBoard, PEOPLE, PLATFORM, RUN, shed } from './stops.ts';

const PALE = M.paint(0xdedbd2);
const GLAZING = M.paint(0x9cc4d6, 0.3);
const BOARDS = M.paint(0xa88658);
const LOW_PLATFORM = 0.5;

function slab(m: Model, material: Material, width: number, height: number): void {
  m.box(material, 1.7 + width / 2, 0, 0, width, RUN, height);
  m.floor(M.YELLOW, 2.05, 0, 0.3, RUN, height + 0.01);
}

/** A platform under a curved glass wing. */
function glassPlatform(m: Model, width: number): void {
  bothSides(m, (side, west) => {
    const back = 1.5 + width;
    slab(side, PALE, width, PLATFORM);
    side.box(M.COMPANY, back, 0, PLATFORM, 0.2, RUN, 0.8);
    for (const y of spread(3, 16)) {
      side.bar(M.TRIM, [back, y, PLATFORM], [back, y, 3.9], 0.3);
      side.bar(M.TRIM, [back, y, 3.9], [back - 2.4, y, 4.9], 0.34);
    }
    side.alongY(GLAZING, -RUN / 2, RUN / 2, [back, 3.8, back, 3.9, back - 2.4, 4.9, back - 2.4, 4.8]);
    side.box(M.COMPANY, back - 2.4, 0, 4.75, 0.4, RUN, 0.3);
    side.box(M.LAMP, back - 0.4, 2.6, 2.6, 0.3, 1.4, 0.5);
    for (const y of west ? [-4, 2] : [5]) person(side, 3, y, PLATFORM);
  });
}

/** A hall with a barrel roof, open to the south. */
export function vaultedHall(m: Model, halfWidth: number, eaves: number, rise: number): void {
  const arc = (extra: number): number[][] =>
    Array.from({ length: 9 }, (_, i) => [
      (i / 4 - 1) * (halfWidth + extra),
      eaves + rise * (1 - (i / 4 - 1) ** 2) + extra,
    ]);
  m.alongY(M.paint(0xb4bcc2, 0.2), -7, 6.8, arc(0.1).flat());
  for (const y of [-7.1, -2.5, 2, 6.6]) m.alongY(M.COMPANY, y, y + 0.5, arc(0.25).flat());
  m.alongY(
    GLAZING,
    -7.15,
    7.15,
    arc(-0.5)
      .map(([x, z]) => [x, Math.max(z, eaves + 0.3)])
      .flat(),
  );
  m.box(PALE, 0, -6.8, 0, 2 * halfWidth, 0.4, eaves);
  for (const side of SIDES) {
    m.box(PALE, side * (halfWidth - 0.25), 0, 0, 0.5, 14, eaves);
    for (const y of spread(4, 13)) m.box(M.LIT_GLASS, side * halfWidth, y, eaves - 1.9, 0.1, 2.4, 1.1);
  }
}

function modernDepot(
  name: string,
  title: string,
  german: string,
  way: WayStyle,
  stats: Entry['stats'],
): Entry {
  return depot({ name, title, german, stats, way, model: (m) => vaultedHall(m, 3.8, 4.6, 1.8) });
}

const NARROW = { waytype: 'narrowgauge_track', intro_year: 1850 };
const TRAM = { waytype: 'tram_track', intro_year: 1850 };
const MONO = { waytype: 'monorail_track', intro_year: 1960 };
const MAGNETIC = { waytype: 'maglev_track', intro_year: 2005 };

export const LIGHT_RAIL_STOPS: Entry[] = [
  stop({
    name: 'tram_stop',
    title: 'Tram stop',
    german: 'Straßenbahnhaltestelle',
    stats: { ...TRAM, ...PEOPLE, level: 3, capacity: 128, cost: 80000, maintenance: 1400 },
    way: TRAM_TRACK,
    repeats: true,
    model: (m) =>
      bothSides(m, (side) => {
        side.box(PALE, 6.5, 0, 0, 2.6, RUN, 0.3);
        for (const y of [-3, 0, 3]) side.box(M.GREEN, 7.2, y, 0, 0.24, 0.24, 2.9);
        side.box(GLAZING, 7.2, 0, 0.9, 0.1, 6, 1.5);
        side.box(M.COMPANY, 6.6, 0, 2.9, 2.4, 7.4, 0.6, 0.9);
        lampPost(side, 6.6, 6, 0.3);
        person(side, 5.9, -1.4, 0.3);
      }),
  }),
  stop({
    name: 'narrow_halt',
    title: 'Narrow-gauge halt',
    german: 'Schmalspur-Haltepunkt',
    stats: { ...NARROW, ...PEOPLE, level: 2, capacity: 64, cost: 45000, maintenance: 800 },
    way: NARROW_TRACK,
    repeats: true,
    model: (m) =>
      bothSides(m, (side, west) => {
        side.box(BOARDS, 3.1, 0, 0, 3.2, RUN, LOW_PLATFORM);
        if (!west) return lampPost(side, 4.2, 0, LOW_PLATFORM);
        side.box(M.TIMBER, 5.6, -2, 0, 2, 4.4, 2.8);
        side.box(M.DARK_TIMBER, 4.6, -2, LOW_PLATFORM, 0.1, 2.6, 1.9);
        side.at(5.5, -2, 2.8, 90, (top) =>
          gable(top, { width: 4.4, depth: 2.4, rise: 0.9, roof: M.COMPANY, wall: M.TIMBER }),
        );
        nameBoard(side, 4.4, 4.5);
        return person(side, 2.8, 1.5, LOW_PLATFORM);
      }),
  }),
  stop({
    name: 'narrow_siding',
    title: 'Narrow-gauge siding',
    german: 'Schmalspur-Ladegleis',
    stats: { ...NARROW, enables_ware: 1, level: 2, capacity: 128, cost: 45000, maintenance: 800 },
    way: NARROW_TRACK,
    repeats: true,
    model: (m) =>
      bothSides(m, (side, west) => {
        side.box(BOARDS, 3.4, 0, 0, 3.8, RUN, LOW_PLATFORM);
        crates(side, 3.8, -4, LOW_PLATFORM);
        if (west) barrels(side, M.COMPANY, 4, 3, LOW_PLATFORM);
      }),
  }),
  stop({
    name: 'monorail_station',
    title: 'Monorail station',
    german: 'Einschienenbahn-Station',
    stats: { ...MONO, ...PEOPLE, level: 5, capacity: 192, cost: 180000, maintenance: 2400 },
    way: MONORAIL,
    repeats: true,
    model: (m) => glassPlatform(m, 3.4),
  }),
  stop({
    name: 'maglev_station',
    title: 'Maglev station',
    german: 'Magnetbahnhof',
    stats: { ...MAGNETIC, ...PEOPLE, level: 10, capacity: 384, cost: 480000, maintenance: 5200 },
    way: MAGLEV,
    repeats: true,
    model: (m) => glassPlatform(m, 5.6),
  }),
  stop({
    name: 'steel_and_glass_platform',
    title: 'Glass-roofed platform',
    german: 'Bahnsteig mit Glasdach',
    stats: {
      waytype: 'track',
      ...PEOPLE,
      level: 10,
      capacity: 384,
      cost: 400000,
      maintenance: 4800,
      intro_year: 1975,
    },
    way: SLAB_TRACK,
    repeats: true,
    model: (m) => glassPlatform(m, 4.8),
  }),
  stop({
    name: 'underground_platform',
    title: 'Underground platform',
    german: 'U-Bahnsteig',
    stats: {
      waytype: 'track',
      ...PEOPLE,
      allow_underground: 1,
      level: 6,
      capacity: 256,
      cost: 420000,
      maintenance: 4200,
      intro_year: 1863,
    },
    way: SLAB_TRACK,
    repeats: true,
    model: (m) =>
      bothSides(m, (side, west) => {
        slab(side, PALE, 4.4, PLATFORM);
        side.box(M.TRIM, 6.1, 0, 0, 0.4, RUN, 3);
        side.box(M.COMPANY, 6.1, 0, 2.3, 0.5, RUN, 0.45);
        for (const y of [-5, 5]) side.box(M.LAMP, 6.1, y, 1.2, 0.5, 1.6, 0.9);
        bench(side, 5.3, 0, -90, PLATFORM);
        person(side, 3.2, west ? -3 : 4, PLATFORM);
      }),
  }),
  depot({
    name: 'tram_depot',
    title: 'Tram shed',
    german: 'Straßenbahndepot',
    stats: { ...TRAM, cost: 280000, maintenance: 2000 },
    way: TRAM_TRACK,
    model: (m) => shed(m, M.paint(0xe6d3a8), M.paint(0x6a9c88), 11, 8.2),
  }),
  depot({
    name: 'narrow_depot',
    title: 'Narrow-gauge shed',
    german: 'Schmalspur-Lokschuppen',
    stats: { ...NARROW, cost: 200000, maintenance: 1500 },
    way: NARROW_TRACK,
    model: (m) => shed(m, M.paint(0x8f6a46), M.paint(0x8c5a44), 6.6, 3.6),
  }),
  modernDepot('monorail_depot', 'Monorail depot', 'Einschienenbahn-Depot', MONORAIL, {
    ...MONO,
    cost: 500000,
    maintenance: 3000,
  }),
  modernDepot('maglev_depot', 'Maglev depot', 'Magnetbahn-Depot', MAGLEV, {
    ...MAGNETIC,
    cost: 1200000,
    maintenance: 6000,
  }),
];
