/** Extensions, which add room and kinds of cargo to any stop, and the company's headquarters. */
import { annex } from '../forms/annex.ts';
import { clock, portico } from '../kit/facade.ts';
import { house } from '../kit/house.ts';
import * as M from '../kit/materials.ts';
import { barrels, crates, flag, lampPost } from '../kit/props.ts';
import type { Entry } from '../output/entry.ts';
import { SIDES, spread, type Model } from '../render/model.ts';

const FORECOURT = M.paint(0xc9c0ae);
const EXTENSION = { type: 'extension', intro_year: 1800 };
const HEADQUARTERS = { type: 'hq', intro_year: 1800 };

function canopy(m: Model, y: number, width: number): void {
  m.alongX(M.COMPANY, -width / 2, width / 2, [y, 3.3, y + 2.6, 2.8, y + 2.6, 2.6, y, 3.1]);
  for (const x of spread(4, width + 2)) m.box(M.TRIM, x, y + 2.3, 0, 0.22, 0.22, 2.7);
}

export const STATION_BUILDINGS: Entry[] = [
  annex({
    name: 'station_hall',
    title: 'Station building',
    german: 'Empfangsgebäude',
    stats: { ...EXTENSION, enables_pax: 1, level: 8, capacity: 320, cost: 240000, maintenance: 2400 },
    model(m) {
      m.floor(FORECOURT, 0, 0, 16, 16);
      house(m, {
        at: [0, 1],
        size: [14, 6.5],
        floors: 1,
        storey: 3.4,
        wall: M.CREAM,
        windows: 'arched',
        shape: 'hip',
        rise: 2,
      });
      house(m, {
        at: [0, 0.6],
        size: [5.4, 8],
        floors: 2,
        storey: 3.2,
        wall: M.CREAM,
        windows: 'arched',
        gableFront: true,
        rise: 2,
        door: M.COMPANY,
      });
      for (const degrees of [0, 180])
        m.at(0, 0.6, 0, degrees, (side) => side.at(0, 4, 0, 0, (face) => clock(face, 7.3, 0.6)));
      canopy(m, 4.6, 14);
      for (const side of SIDES) lampPost(m, side * 5, -6);
    },
  }),
  annex({
    name: 'goods_shed',
    title: 'Goods shed',
    german: 'Güterschuppen',
    stats: { ...EXTENSION, enables_ware: 1, level: 8, capacity: 480, cost: 160000, maintenance: 1600 },
    layouts: 2,
    model(m) {
      m.box(FORECOURT, 0, 0, 0, 15, 14, 0.5);
      house(m, {
        at: [0, -1.5, 0.5],
        size: [13, 8],
        floors: 1,
        storey: 3.6,
        wall: M.TIMBER,
        windows: 'none',
        rise: 2.2,
        roof: M.TIN,
      });
      for (const x of [-3.4, 3.4]) m.box(M.COMPANY, x, -1.5, 0.6, 3, 8.3, 2.9);
      crates(m, 0, 4.8, 0.5);
      barrels(m, M.TIMBER, -5.4, 4.6, 0.5);
    },
  }),
  annex({
    name: 'sorting_office',
    title: 'Post office',
    german: 'Postamt',
    stats: { ...EXTENSION, enables_post: 1, level: 4, capacity: 192, cost: 90000, maintenance: 900 },
    layouts: 2,
    model(m) {
      m.floor(FORECOURT, 0, 0, 14, 14);
      house(m, {
        size: [9, 7],
        floors: 1,
        storey: 3.4,
        wall: M.OCHRE,
        shape: 'hip',
        roof: M.RED_TILES,
        door: M.COMPANY,
      });
      m.box(M.YELLOW, 0, 0, 2.9, 9.3, 7.3, 0.55);
      m.lathe(M.RED, 3.4, 5.6, [0.45, 0, 0.45, 1.4, 0.55, 1.45, 0, 1.8], 8);
      flag(m, M.COMPANY, -5.6, 5.4, 0);
    },
  }),
  annex({
    name: 'company_office',
    title: 'Company office',
    german: 'Firmenkontor',
    stats: { ...HEADQUARTERS, hq_level: 0, passengers: 4 },
    layouts: 1,
    model(m) {
      m.floor(FORECOURT, 0, 0, 15, 15);
      house(m, {
        size: [9, 7],
        floors: 2,
        wall: M.RED_BRICK,
        shape: 'hip',
        shop: M.COMPANY,
        dressed: true,
        chimneys: 2,
      });
      flag(m, M.COMPANY, 6, 6, 0);
    },
  }),
  annex({
    name: 'company_house',
    title: 'Company house',
    german: 'Direktionsgebäude',
    stats: { ...HEADQUARTERS, hq_level: 1, passengers: 12 },
    layouts: 1,
    model(m) {
      m.floor(FORECOURT, 0, 0, 16, 16);
      house(m, {
        at: [0, -1.5],
        size: [13.5, 10],
        floors: 3,
        wall: M.CREAM,
        shape: 'mansard',
        roof: M.COMPANY,
        dressed: true,
        dormers: 4,
        door: M.COMPANY,
      });
      portico(m, 3.5, 6, 5.4);
      flag(m, M.COMPANY_TRIM, 0, -1.5, 11.4);
    },
  }),
  annex({
    name: 'company_tower',
    title: 'Company tower',
    german: 'Konzernhochhaus',
    stats: { ...HEADQUARTERS, hq_level: 2, passengers: 30 },
    layouts: 1,
    model(m) {
      m.floor(FORECOURT, 0, 0, 16, 16);
      house(m, { size: [14, 14], floors: 2, wall: M.CREAM, shape: 'flat', windows: 'wide', shop: M.COMPANY });
      house(m, { at: [0, 0, 5.7], size: [9, 9], floors: 6, wall: M.TRIM, shape: 'flat', windows: 'ribbon' });
      for (const x of SIDES) for (const y of SIDES) m.box(M.COMPANY, x * 4.3, y * 4.3, 5.7, 1.1, 1.1, 17.6);
      m.box(M.COMPANY, 0, 0, 22, 5.5, 5.5, 2.4);
      m.box(M.COMPANY_TRIM, 0, 0, 24.4, 5.5, 5.5, 3.4, 2.7);
    },
  }),
];
