/** Stops, platforms and depots. `maintenance` is per tile and month, in cents. */
import { depot, stop } from '../forms/stop.ts';
import { arch, archOutline, clock, eachWall } from '../kit/facade.ts';
import { flowers } from '../kit/foliage.ts';
import * as M from '../kit/materials.ts';
import { barrels, bench, crates, heap, lampPost, person, planks } from '../kit/props.ts';
import { gable } from '../kit/roofs.ts';
import type { Entry } from '../output/entry.ts';
import { SIDES, spread, type Material, type Model } from '../render/model.ts';
import { LIGHT_TRACK, STREET } from './ways.ts';

export const PEOPLE = { enables_pax: 1, enables_post: 1 };
export const PLATFORM = 0.9;
/** A little over a tile, so that no gap shows between platforms. */
export const RUN = 16.2;

/** Builds on the east side of the way, then the same turned about on the west. */
export function bothSides(m: Model, build: (side: Model, west: boolean) => void): void {
  for (const degrees of [0, 180]) m.at(0, 0, 0, degrees, (side) => build(side, degrees > 0));
}

export function platform(m: Model, top: Material, width: number): void {
  m.box(M.DARK_BRICK, 1.9 + width / 2, 0, 0, width, RUN, PLATFORM - 0.15);
  m.box(top, 1.85 + width / 2, 0, PLATFORM - 0.15, width + 0.15, RUN, 0.15);
  m.floor(M.TRIM, 2.05, 0, 0.55, RUN, PLATFORM + 0.01);
}

export function railing(m: Model, x: number): void {
  for (const y of spread(24, 16)) m.box(M.TRIM, x, y, PLATFORM, 0.12, 0.26, 1);
  m.box(M.COMPANY, x, 0, PLATFORM + 0.85, 0.26, RUN, 0.24);
}

export function nameBoard(m: Model, x: number, y: number): void {
  for (const side of SIDES) m.box(M.IRON, x, y + side * 1.1, PLATFORM, 0.14, 0.14, 1.6);
  m.box(M.COMPANY, x, y, PLATFORM + 1.4, 0.2, 2.8, 0.85);
  m.box(M.TRIM, x, y, PLATFORM + 1.7, 0.26, 2, 0.24);
}

/** A hall open to the south, with a doorway of the given width. */
export function shed(m: Model, wall: Material, roof: Material, width: number, doorway: number): void {
  const [depth, height] = [13.4, 5.4];
  m.box(wall, 0, 0.3 - depth / 2, 0, width, 0.6, height);
  m.box(wall, 0, depth / 2 - 0.3, 4.55, width, 0.6, height - 4.55);
  m.box(M.COMPANY, 0, depth / 2, 4.55, doorway + 1, 0.2, 0.7);
  for (const side of SIDES) {
    const pier = (width - doorway) / 2;
    m.box(wall, side * (width / 2 - 0.3), 0, 0, 0.6, depth, height);
    m.box(wall, (side * (width - pier)) / 2, depth / 2 - 0.3, 0, pier, 0.6, height);
    m.box(M.COMPANY, side * (doorway / 2 + 0.15), depth / 2 + 0.5, 0.1, 0.2, 1.1, 4.3);
  }
  eachWall(m, width, depth, (face, span, side) => {
    if (side === 0) return;
    const bays = Math.round(span / 3.3);
    for (const x of spread(bays, span)) arch(face, M.LIT_GLASS, x, 1.5, 1.5, 2.8);
    for (let i = 0; i <= bays; i++)
      face.box(wall, (i / bays - 0.5) * (span - 0.5), 0, 0, 0.55, 0.45, height - 0.3);
  });
  const rise = width * 0.24;
  m.at(0, 0, height, 90, (top) => gable(top, { width: depth, depth: width, rise, roof, wall }));
  m.box(M.SKYLIGHT, 0, 0, height + rise - 0.5, 2.2, 8.5, 1.2);
  m.at(0, 0, height + rise + 0.7, 90, (top) =>
    gable(top, { width: 8.5, depth: 2.2, rise: 0.55, roof: M.COMPANY, wall: M.TRIM }),
  );
  m.at(0, depth / 2, 0, 0, (face) => clock(face, height + 0.85, 0.6));
}

export const STOPS: Entry[] = [
  stop({
    name: 'bus_stop',
    title: 'Bus stop',
    german: 'Bushaltestelle',
    stats: {
      waytype: 'road',
      ...PEOPLE,
      level: 2,
      capacity: 80,
      cost: 60000,
      maintenance: 1200,
      intro_year: 1800,
    },
    way: STREET,
    model: (m) =>
      bothSides(m, (side, west) => {
        side.box(M.PAVING, 6.55, 0, 0, 2.6, 12, 0.16);
        for (const y of spread(5, 11)) side.floor(M.YELLOW, 4.5, y, 0.3, 1.4);
        side.box(M.SKYLIGHT, 7.55, 1, 0.9, 0.1, 4.6, 1.5);
        side.box(M.COMPANY, 7.55, 1, 0.16, 0.16, 4.6, 0.8);
        for (const y of [-1.3, 3.3]) for (const x of [6, 7.55]) side.box(M.TRIM, x, y, 0, 0.2, 0.2, 2.5);
        side.box(M.TRIM, 6.7, 1, 2.45, 2.3, 5.3, 0.18);
        side.box(M.COMPANY, 6.7, 1, 2.63, 2.3, 5.3, 0.45, 0.8);
        bench(side, 7, 1, -90, 0.16);
        side.box(M.IRON, 5.7, -4.6, 0, 0.15, 0.15, 3.2);
        side.ball(M.COMPANY_TRIM, 5.7, -4.6, 3.5, 0.55);
        if (west) side.lathe(M.RED, 7, 5, [0.4, 0, 0.4, 1.4, 0.48, 1.45, 0, 1.75], 8);
        person(side, 6.2, -2.8, 0.16);
      }),
  }),
  stop({
    name: 'lorry_bay',
    title: 'Lorry bay',
    german: 'Ladestelle',
    stats: {
      waytype: 'road',
      enables_ware: 1,
      level: 2,
      capacity: 96,
      cost: 80000,
      maintenance: 1400,
      intro_year: 1800,
    },
    way: STREET,
    model: (m) =>
      bothSides(m, (side, west) => {
        side.box(M.CONCRETE, 6.5, 0, 0, 2.7, 14, 0.8);
        spread(14, 14).forEach((y, i) => side.box(i % 2 ? M.YELLOW : M.IRON, 5.25, y, 0.5, 0.35, 1, 0.33));
        crates(side, 6.6, 4.8, 0.8);
        if (!west) return barrels(side, M.COMPANY, 6.6, -3, 0.8);
        for (const y of [-6, -2, 2]) side.box(M.TRIM, 7.5, y, 0.8, 0.25, 0.25, 3.4);
        side.box(M.TIMBER, 7.7, -2, 0.8, 0.15, 8.2, 3.3);
        side.alongY(M.COMPANY, -6.5, 2.5, [4.9, 3.8, 7.9, 4.3, 7.9, 4.5, 4.9, 4]);
        return barrels(side, M.TIMBER, 6.4, -4, 0.8);
      }),
  }),
  stop({
    name: 'passenger_platform',
    title: 'Passenger platform',
    german: 'Bahnsteig',
    stats: {
      waytype: 'track',
      ...PEOPLE,
      level: 2,
      capacity: 96,
      cost: 90000,
      maintenance: 1500,
      intro_year: 1800,
    },
    way: LIGHT_TRACK,
    repeats: true,
    model: (m) =>
      bothSides(m, (side, west) => {
        platform(side, M.PAVING, 4);
        railing(side, 5.75);
        lampPost(side, 5.1, 0.5, PLATFORM);
        bench(side, 5, -3.5, -90, PLATFORM);
        if (west) nameBoard(side, 5.3, 4.5);
        else flowers(side, 5.1, 4.5, 0.8, 2.4, PLATFORM);
        person(side, 3.4, west ? -1.5 : 2.4, PLATFORM);
      }),
  }),
  stop({
    name: 'freight_platform',
    title: 'Freight platform',
    german: 'Laderampe',
    stats: {
      waytype: 'track',
      enables_ware: 1,
      level: 3,
      capacity: 160,
      cost: 90000,
      maintenance: 1500,
      intro_year: 1800,
    },
    way: LIGHT_TRACK,
    repeats: true,
    model: (m) =>
      bothSides(m, (side, west) => {
        platform(side, M.COBBLES, 5.2);
        if (!west) {
          barrels(side, M.COMPANY, 5.6, 4, PLATFORM);
          return planks(side, [5.5, -3, PLATFORM], 4, 2);
        }
        crates(side, 5.3, -5.5, PLATFORM);
        heap(side, M.COAL, [5.2, 4.5, PLATFORM], 3.2, 4.4, 1.4);
        side.lathe(M.COMPANY, 5.5, -1, [0.8, PLATFORM, 0.7, 1.9, 0.3, 2.1, 0.25, 5.2, 0, 5.3], 8);
        side.bar(M.COMPANY_TRIM, [5.5, -1, 2], [3.2, 1.6, 6.2], 0.36);
        side.bar(M.IRON, [5.5, -1, 5.2], [3.2, 1.6, 6.2], 0.1);
        return side.bar(M.IRON, [3.2, 1.6, 6.2], [3.2, 1.6, 3.6], 0.12);
      }),
  }),
  stop({
    name: 'roofed_station',
    title: 'Roofed station',
    german: 'Überdachter Bahnsteig',
    stats: {
      waytype: 'track',
      ...PEOPLE,
      level: 6,
      capacity: 256,
      cost: 260000,
      maintenance: 3600,
      intro_year: 1800,
    },
    way: LIGHT_TRACK,
    repeats: true,
    model: (m) =>
      bothSides(m, (side, west) => {
        platform(side, M.PAVING, 5.4);
        railing(side, 7.15);
        for (const y of spread(3, 16)) {
          side.lathe(M.COMPANY, 5.4, y, [0.3, PLATFORM, 0.18, 1.8, 0.18, 4.7], 6);
          side.alongY(M.TRIM, y - 0.1, y + 0.1, [5.4, 3.7, 6.9, 4.7, 3.9, 4.7]);
        }
        side.alongY(M.SKYLIGHT, -RUN / 2, RUN / 2, [3.1, 4.8, 7.3, 4.8, 5.2, 5.8]);
        side.box(M.COMPANY, 5.2, 0, 5.6, 0.9, RUN, 0.3);
        for (const x of [3.1, 7.3]) {
          side.box(M.COMPANY, x, 0, 4.65, 0.4, RUN, 0.3);
          for (const y of spread(20, 16))
            side.alongX(M.TRIM, x - 0.1, x + 0.1, [
              y - 0.4,
              4.65,
              y - 0.4,
              4.35,
              y,
              4.1,
              y + 0.4,
              4.35,
              y + 0.4,
              4.65,
            ]);
        }
        side.box(M.LAMP, 4, 2.6, 3.7, 0.45, 0.45, 0.45);
        bench(side, 6.3, 2.6, -90, PLATFORM);
        side.alongY(M.COMPANY, -3.4, -2, archOutline(6.2, PLATFORM, 1.2, 2));
        for (const y of west ? [-5, 0.8, 1.6] : [-1, 6]) person(side, 3.2, y, PLATFORM);
      }),
  }),
  depot({
    name: 'road_depot',
    title: 'Road depot',
    german: 'Betriebshof',
    stats: { waytype: 'road', cost: 250000, maintenance: 2000, intro_year: 1800 },
    way: STREET,
    model(m) {
      shed(m, M.YELLOW_BRICK, M.RED_TILES, 12.4, 8.8);
      m.box(M.RED, 7.1, 6, 0, 0.7, 0.7, 1.8);
      m.ball(M.LAMP, 7.1, 6, 2.1, 0.33);
    },
  }),
  depot({
    name: 'rail_depot',
    title: 'Engine shed',
    german: 'Lokschuppen',
    stats: { waytype: 'track', cost: 400000, maintenance: 3000, intro_year: 1800 },
    way: LIGHT_TRACK,
    model(m) {
      shed(m, M.RED_BRICK, M.SLATE, 9, 4.4);
      heap(m, M.COAL, [6.3, 3, 0], 2.8, 4.5, 1.4);
      barrels(m, M.RED, -6.2, 4);
      for (const dx of SIDES)
        for (const dy of SIDES) m.box(M.IRON, 6.3 + dx * 0.8, -4 + dy * 0.8, 0, 0.2, 0.2, 4);
      m.lathe(M.COMPANY, 6.3, -4, [0, 4, 1.35, 4, 1.35, 6, 0, 6.6]);
    },
  }),
];
