/** Grain becomes beer and logs paper, and newer works and shops take over from the old. */
import { factory } from '../forms/building.ts';
import { outlet, works } from '../forms/industry.ts';
import { clock } from '../kit/facade.ts';
import { gardenTree } from '../kit/foliage.ts';
import { house } from '../kit/house.ts';
import * as M from '../kit/materials.ts';
import { bandedStack, conveyor, parkedCar, pipe, rolls, WHITE_STEEL } from '../kit/plant.ts';
import { paved, yard } from '../kit/plots.ts';
import { barrels, heap, logs, parasol, smokestack, tank } from '../kit/props.ts';
import type { Entry } from '../output/entry.ts';

const KETTLE = M.paint(0xcf7f45, 0.6);

export const TOWN_TRADES: Entry[] = [
  factory({
    name: 'maltings',
    title: 'Maltings and brewhouse',
    stats: works({ tonnes: 130, needs: ['grain'], makes: 'beer', mapcolor: 27 }),
    plot: [2, 2],
    smokeFrom: [13, -12, 18],
    model(m) {
      yard(m, M.COBBLES, 32, 32);
      house(m, {
        at: [2, -8],
        size: [17, 10],
        floors: 3,
        wall: M.RED_BRICK,
        windows: 'arched',
        dressed: true,
        dormers: 3,
        gate: M.GREEN,
      });
      for (const y of [-10, -2.6, 4.8]) {
        m.lathe(M.RED_BRICK, -11, y, [3.2, 0, 3.2, 5.4]);
        m.lathe(M.BROWN_TILES, -11, y, [3.5, 5.4, 0.6, 11]);
        m.lathe(M.TRIM, -11, y, [0.7, 10.8, 0.5, 12.4, 0, 12.8]);
      }
      smokestack(m, 13, -12, 18, 1.1);
      for (const x of [5.4, 11])
        m.lathe(KETTLE, x, 2.6, [2.3, 0, 2.3, 2.4, 1.6, 3.6, 0.4, 4.4, 0.35, 7, 0, 7]);
      for (const x of [-1, 8]) rolls(m, M.TIMBER, x, 11.6, 4);
    },
  }),
  factory({
    name: 'beer_hall',
    title: 'Beer hall',
    stats: outlet({ tonnes: 100, needs: ['beer'], mapcolor: 26 }),
    plot: [1, 1],
    model(m) {
      m.floor(M.GRAVEL, 0, 0, 16, 16);
      house(m, {
        at: [0, -3],
        size: [13, 8],
        floors: 2,
        wall: M.OCHRE,
        roof: M.RED_TILES,
        rise: 4.4,
        dormers: 3,
        shutters: M.GREEN,
        door: M.DARK_TIMBER,
        windowBoxes: true,
      });
      for (const x of [-5.4, -2.2]) parasol(m, M.BLUE, x, 5);
      m.cylinder(M.TIMBER, [5, 3.4, 1.5], [5, 6.4, 1.5], 1.5);
      barrels(m, M.TIMBER, 2, 5.6);
    },
  }),
  factory({
    name: 'paper_mill',
    title: 'Paper mill',
    stats: works({ years: [1860], tonnes: 150, needs: ['logs'], makes: 'paper', mapcolor: 7 }),
    plot: [2, 2],
    smokeFrom: [-12.6, -12, 21],
    model(m) {
      yard(m, M.GRAVEL, 32, 32);
      house(m, {
        at: [3, -8],
        size: [23, 10],
        floors: 2,
        storey: 3.6,
        wall: M.YELLOW_BRICK,
        roof: M.TIN,
        shape: 'vault',
        rise: 2.4,
        windows: 'arched',
        gate: M.BLUE,
      });
      smokestack(m, -12.6, -12, 21, 1.2);
      tank(m, M.STEEL, -12, -4, 2.4, 11);
      pipe(m, M.STEEL, 0.4, [-12, -4, 10], [-6, -4, 10], [-6, -4, 7]);
      m.lathe(M.CONCRETE, 10, 3, [4, 0, 4, 1.2, 3.6, 1.2, 3.6, 0], 20);
      m.lathe(M.POOL, 10, 3, [3.6, 0.9, 0, 0.9], 20);
      logs(m, [-10, 8, 0], 10, 7, 0.5);
      for (const y of [6, 12]) rolls(m, M.paint(0xfaf8f2), y - 6, y, 4);
    },
  }),
  factory({
    name: 'newspaper_office',
    title: 'Newspaper office',
    stats: outlet({ years: [1860], tonnes: 110, needs: ['paper'], mapcolor: 5 }),
    plot: [1, 1],
    model(m) {
      paved(m);
      house(m, {
        at: [0, -1.6],
        size: [14, 11],
        floors: 4,
        wall: M.SANDSTONE,
        shape: 'flat',
        windows: 'wide',
        shop: M.IRON,
        dressed: true,
      });
      m.box(M.SANDSTONE, 0, 3, 11, 4, 1.8, 3.4);
      m.at(0, 3.9, 0, 0, (face) => clock(face, 12.8, 1.1));
      rolls(m, M.paint(0xfaf8f2), -4.6, 6, 3);
    },
  }),
  factory({
    name: 'supermarket',
    title: 'Supermarket',
    stats: outlet({ years: [1965], tonnes: 190, needs: ['food'], mapcolor: 134 }),
    plot: [2, 1],
    model(m) {
      m.floor(M.FELT, 0, 0, 32, 16);
      house(m, {
        at: [-5, -1.4],
        size: [20, 12],
        floors: 1,
        storey: 4.4,
        wall: M.WHITEWASH,
        shape: 'flat',
        windows: 'none',
        shop: M.GREEN,
        awning: true,
      });
      m.box(M.GREEN, -5, -1.4, 3.6, 20.2, 12.2, 0.7);
      [M.RED, M.TRIM, M.BLUE, M.YELLOW, M.STEEL].forEach((colour, i) =>
        parkedCar(m, colour, 7.6 + (i % 3) * 2.8, i < 3 ? -4.6 : 3),
      );
      gardenTree(m, 13.6, 5.4, 4.6);
    },
  }),
  factory({
    name: 'deep_mine',
    title: 'Deep coal mine',
    stats: works({ years: [1965], tonnes: 400, makes: 'coal', mapcolor: 209 }),
    plot: [2, 2],
    model(m) {
      yard(m, M.CINDERS, 32, 32);
      m.box(M.CONCRETE, -8, -7, 0, 6, 6, 16);
      house(m, {
        at: [-8, -7, 16],
        size: [8.4, 8.4],
        floors: 2,
        wall: M.ribbed(0x4f7a9a),
        shape: 'flat',
        windows: 'ribbon',
      });
      house(m, {
        at: [-7, 7],
        size: [13, 9],
        floors: 3,
        wall: M.ribbed(0x4f7a9a),
        base: M.CONCRETE,
        shape: 'flat',
        windows: 'ribbon',
        gate: M.YELLOW,
      });
      conveyor(m, [-5, -7, 11], [8, -7, 8]);
      heap(m, M.COAL, [7.6, -6, 0], 14, 16, 6.6);
      tank(m, WHITE_STEEL, 5, 9, 3, 9);
      bandedStack(m, 12, 10, 12, 0.6);
    },
  }),
];
