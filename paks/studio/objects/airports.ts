/** Runways, taxiways, gates, terminals and the hangar. */
import { annex } from '../forms/annex.ts';
import { depot, terminus } from '../forms/stop.ts';
import { nearest, way, type WayStyle } from '../forms/way.ts';
import { house } from '../kit/house.ts';
import * as M from '../kit/materials.ts';
import { crates, flag, person } from '../kit/props.ts';
import type { Entry } from '../output/entry.ts';
import { SIDES, spread, type Model } from '../render/model.ts';
import { wrap } from '../render/noise.ts';
import { vaultedHall } from './light-rail-stops.ts';
import { PEOPLE } from './stops.ts';

const RUNWAY = 1;
const MARKING = 0xf2efe4;
const APRON = M.paint(0xb9b6ad);
const AIR = { waytype: 'air', intro_year: 1910 };

const TAXIWAY: WayStyle = {
  bend: 4.4,
  swept: true,
  levelOnly: true,
  paint(layout, spot) {
    const { distance } = nearest(layout, spot.x, spot.y);
    spot.alpha = distance < 5.2 ? 1 : 0;
    if (distance < 0.18) return 0xeebd3f;
    return distance > 4.7 ? 0x8e8c86 : 0xaeaba3;
  },
};

/** Square-ended, with a threshold where it ends. */
function runway(surface: number, isLit: boolean): WayStyle {
  return {
    bend: 0,
    swept: true,
    levelOnly: true,
    paint({ sides }, spot) {
      const northSouth = sides.includes('ns') || (!sides.includes('ew') && /[ns]/.test(sides));
      const [along, across] = northSouth ? [spot.y, spot.x] : [spot.x, spot.y];
      const opens = (offset: number, pair: string): boolean => sides.includes(pair[Number(offset > 0)]);
      const isOpen = opens(across, northSouth ? 'we' : 'ns');
      const isEnd = !opens(along, northSouth ? 'ns' : 'we');
      spot.alpha = (Math.abs(across) < 7 || isOpen) && !(isEnd && Math.abs(along) > 7) ? 1 : 0;
      if (Math.abs(Math.abs(across) - 6.3) < 0.18 && !isOpen) return MARKING;
      if (isEnd)
        return Math.abs(Math.abs(along) - 4) < 2.2 &&
          Math.abs(across) < 5.4 &&
          wrap(across / 1.5 + 0.25) < 0.5
          ? MARKING
          : surface;
      return Math.abs(across) < 0.28 && Math.abs(wrap(along / 8) - 0.5) < 0.28 ? MARKING : surface;
    },
    fittings(m, { sides }) {
      if (!isLit || (sides !== 'ns' && sides !== 'ew')) return;
      m.at(0, 0, 0, sides === 'ns' ? 0 : 90, (edge) => {
        for (const side of SIDES) for (const y of [-4, 4]) edge.box(M.LAMP, side * 7.2, y, 0, 0.4, 0.4, 0.35);
      });
    },
  };
}

function stand(m: Model): void {
  m.floor(APRON, 0, 0, 16, 16);
  m.floor(M.YELLOW, 0, 2, 0.36, 12, 0.03);
  m.floor(M.YELLOW, 0, -4, 4, 0.36, 0.03);
  m.box(M.STEEL, 7, -7, 0, 0.24, 0.24, 5);
  m.box(M.LAMP, 7, -7, 5, 0.9, 0.9, 0.4);
}

function tower(m: Model, x: number, y: number, height: number): void {
  m.lathe(M.TRIM, x, y, [1.3, 0, 1, height - 0.8, 1.9, height], 8);
  m.lathe(M.LIT_GLASS, x, y, [1.7, height, 2, height + 1.3], 8);
  m.lathe(M.COMPANY, x, y, [2.2, height + 1.3, 2.2, height + 1.6, 0, height + 2.1], 8);
  m.box(M.RED_LAMP, x, y, height + 2, 0.35, 0.35, 0.6);
}

export const AIRPORTS: Entry[] = [
  way({
    name: 'taxiway',
    title: 'Taxiway',
    german: 'Rollweg',
    stats: { ...AIR, topspeed: 80, cost: 25000, maintenance: 300 },
    style: TAXIWAY,
  }),
  way({
    name: 'airstrip',
    title: 'Airstrip',
    german: 'Landepiste',
    stats: { ...AIR, system_type: RUNWAY, topspeed: 250, cost: 40000, maintenance: 500, retire_year: 1960 },
    style: runway(0xb3a67e, false),
  }),
  way({
    name: 'runway',
    title: 'Runway',
    german: 'Start- und Landebahn',
    stats: { ...AIR, system_type: RUNWAY, topspeed: 1000, cost: 120000, maintenance: 1200, intro_year: 1940 },
    style: runway(0x5b5d63, true),
  }),
  terminus({
    name: 'air_gate',
    title: 'Passenger gate',
    german: 'Flugsteig',
    stats: { ...AIR, ...PEOPLE, level: 4, capacity: 192, cost: 300000, maintenance: 3500 },
    way: TAXIWAY,
    model(m) {
      stand(m);
      m.alongY(M.TRIM, -6.6, -5.4, [-6.5, 0, -3.2, 0, -3.2, 2, -4, 2]);
      for (const y of [-6.6, -5.4]) m.bar(M.COMPANY, [-6.5, y, 0.6], [-3.6, y, 2.6], 0.28);
      for (const x of [3, 4.8]) m.box(M.COMPANY, x, -6.8, 0.2, 1.5, 1, 0.8);
      person(m, -6.8, -4);
    },
  }),
  terminus({
    name: 'air_freight_stand',
    title: 'Air freight stand',
    german: 'Luftfrachtposition',
    stats: {
      ...AIR,
      enables_ware: 1,
      enables_post: 1,
      level: 4,
      capacity: 160,
      cost: 280000,
      maintenance: 3200,
    },
    way: TAXIWAY,
    model(m) {
      stand(m);
      crates(m, -6, -6.4);
      for (const x of [2.6, 4.8]) m.box(M.COMPANY, x, -6.6, 0, 1.8, 1.8, 1.5, 0.15);
    },
  }),
  annex({
    name: 'aerodrome_building',
    title: 'Aerodrome building',
    german: 'Flugplatzgebäude',
    stats: {
      ...AIR,
      type: 'extension',
      ...PEOPLE,
      level: 6,
      capacity: 256,
      cost: 320000,
      maintenance: 3000,
      retire_year: 1965,
    },
    layouts: 2,
    model(m) {
      m.floor(APRON, 0, 0, 16, 16);
      house(m, {
        size: [13, 7],
        floors: 1,
        storey: 3.2,
        wall: M.TRIM,
        shape: 'flat',
        windows: 'wide',
        door: M.COMPANY,
      });
      m.box(M.COMPANY, 0, 0, 3.2, 13.3, 7.3, 0.4);
      tower(m, 3, 1, 6);
      flag(m, M.COMPANY, -6, 6, 0);
    },
  }),
  annex({
    name: 'air_terminal',
    title: 'Airport terminal',
    german: 'Flughafenterminal',
    stats: {
      ...AIR,
      type: 'extension',
      ...PEOPLE,
      level: 16,
      capacity: 768,
      cost: 900000,
      maintenance: 7000,
      intro_year: 1960,
    },
    layouts: 2,
    model(m) {
      m.floor(APRON, 0, 0, 16, 16);
      m.box(M.paint(0x86b0c6, 0.3), 0, 1, 0, 15, 10, 4.4);
      m.box(M.LIT_GLASS, 0, 1, 0.3, 15.1, 10.1, 1.6);
      for (const x of spread(7, 17)) m.box(M.TRIM, x, 1, 0, 0.3, 10.3, 4.4);
      for (const x of spread(3, 15.6))
        m.alongY(M.TRIM, -4.8, 7, [x - 2.6, 4.4, x + 2.6, 4.4, x + 1.4, 5.3, x, 5.6, x - 1.4, 5.3]);
      m.box(M.COMPANY, 0, 1, 3.9, 15.6, 11, 0.55);
      tower(m, -5, -5.6, 10);
    },
  }),
  depot({
    name: 'hangar',
    title: 'Hangar',
    german: 'Hangar',
    stats: { ...AIR, cost: 600000, maintenance: 4000 },
    way: TAXIWAY,
    model(m) {
      m.floor(APRON, 0, 0, 16, 16);
      vaultedHall(m, 7.4, 4.6, 2.8);
    },
  }),
];
