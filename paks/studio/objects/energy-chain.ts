/** Oil goes from wells and rigs to the refinery, and fuel on to town. Also gas, wind and sun. */
import { factory } from '../forms/building.ts';
import { outlet, powerStation, works } from '../forms/industry.ts';
import { house } from '../kit/house.ts';
import * as M from '../kit/materials.ts';
import {
  bandedStack,
  column,
  crane,
  derrick,
  FIRE,
  parkedCar,
  pipe,
  solarPanel,
  WHITE_STEEL,
  windTurbine,
} from '../kit/plant.ts';
import { yard } from '../kit/plots.ts';
import { barrels, fence, heap, lattice, smokestack, tank, yardWall } from '../kit/props.ts';
import type { Entry } from '../output/entry.ts';
import { rectangle, SIDES, spread, type Model } from '../render/model.ts';

const ORANGE = M.paint(0xe0782c, 0.2);

function pumpjack(m: Model, x: number, y: number): void {
  m.box(M.CONCRETE, x, y, 0, 9, 2.6, 0.3);
  lattice(m, M.IRON, rectangle(x, y, 0, 2.4, 2), rectangle(x, y, 4, 0.4, 0.4), 2);
  m.bar(M.IRON, [x - 3, y, 3.6], [x + 3.4, y, 4.9], 0.55);
  m.alongY(ORANGE, y - 0.4, y + 0.4, [x + 3, 5.9, x + 4, 5.2, x + 4.2, 3.6, x + 3.2, 4.4]);
  m.bar(M.STEEL, [x + 4, y, 0], [x + 4, y, 4], 0.15);
  m.cylinder(ORANGE, [x - 3, y - 0.7, 1.5], [x - 3, y + 0.7, 1.5], 1.2);
  m.bar(M.IRON, [x - 3, y, 1.5], [x - 3, y, 3.6], 0.3);
}

export const ENERGY_CHAIN: Entry[] = [
  factory({
    name: 'gasworks',
    title: 'Gasworks',
    stats: {
      ...works({ years: [1800, 1925], tonnes: 260, needs: ['coal'], mapcolor: 155 }),
      distributionweight: 30,
    },
    plot: [2, 2],
    smokeFrom: [-13, -12.6, 17],
    model(m) {
      yard(m, M.CINDERS, 32, 32);
      m.lathe(M.ribbed(0x6f8f7c, 1.4, 0.9), 6.6, 6, [7, 0, 7, 4, 6.7, 4, 6.7, 8, 4, 8.8, 0, 9], 28);
      for (const angle of spread(12, 360)) {
        m.at(6.6, 6, 0, angle, (frame) => {
          frame.lathe(M.RED, 2, 7.4, [0.3, 0, 0.25, 11.6], 6);
          for (const z of [5.5, 11]) frame.box(M.RED, 0, 7.4, z, 4, 0.2, 0.35);
        });
      }
      house(m, {
        at: [0, -9.6],
        size: [20, 8],
        floors: 1,
        storey: 6,
        wall: M.DARK_BRICK,
        windows: 'arched',
        dressed: true,
        chimneys: 3,
      });
      smokestack(m, -13, -12.6, 17, 1.1);
      heap(m, M.COAL, [-9, 5, 0], 10, 14, 3.8);
      yardWall(m, M.DARK_BRICK, [-15, -4, -15, 15, -4, 15]);
    },
  }),
  factory({
    name: 'oil_field',
    title: 'Oil field',
    stats: works({ years: [1880], tonnes: 200, makes: 'oil', mapcolor: 210 }),
    plot: [2, 2],
    model(m) {
      yard(m, M.grainy(0xa8956e, 0.08), 32, 32);
      derrick(m, M.DARK_TIMBER, [-9, -9, 0], 19);
      for (const y of [2, 10]) pumpjack(m, y - 10, y);
      for (const x of [3.6, 11]) tank(m, M.paint(0x4a4e54, 0.3), x, -9, 3.2, 4.6);
      pipe(m, M.STEEL, 0.25, [4, 10, 0.4], [9, 10, 0.4], [9, -6, 0.4]);
      barrels(m, M.BLUE, 12, 5);
      barrels(m, M.RED, 12, 9);
    },
  }),
  factory({
    name: 'oil_rig',
    title: 'Offshore oil rig',
    stats: {
      ...works({ years: [1960], tonnes: 360, makes: 'oil', mapcolor: 211 }),
      location: 'water',
      climates: 'water',
      electricity_boost: 0,
      electricity_amount: 0,
    },
    plot: [2, 2],
    model(m) {
      lattice(m, M.YELLOW, rectangle(0, 0, 0, 19, 19), rectangle(0, 0, 6, 18, 18), 1);
      for (const x of SIDES) for (const y of SIDES) m.lathe(ORANGE, x * 9, y * 9, [1.6, 0, 1.6, 6]);
      m.box(M.ribbed(0x7b848a), 0, 0, 6, 23, 23, 1.3);
      derrick(m, M.RED, [-5, -5, 7.3], 18);
      house(m, {
        at: [6, 6, 7.3],
        size: [9, 8],
        floors: 2,
        storey: 2.3,
        wall: WHITE_STEEL,
        shape: 'flat',
        windows: 'ribbon',
      });
      m.lathe(M.GREEN, 8, 8, [0, 13.8, 5, 13.8, 5, 14.1, 0, 14.1], 8);
      for (const [dx, width, depth] of [
        [-1.1, 0.5, 3.4],
        [1.1, 0.5, 3.4],
        [0, 2, 0.5],
      ])
        m.floor(M.TRIM, 8 + dx, 8, width, depth, 14.15);
      m.at(0, 0, 7.3, 0, (deck) => [3.6, 8.2].forEach((x) => tank(deck, WHITE_STEEL, x, -6, 2, 3)));
      crane(m, [-7, 7, 7.3], 330);
      m.bar(M.STEEL, [10, -10, 7], [13, -13, 17], 0.5);
      m.ball(FIRE, 13, -13, 18, 0.6, 1.2);
    },
  }),
  factory({
    name: 'refinery',
    title: 'Refinery',
    stats: works({ years: [1895], tonnes: 190, needs: ['oil'], makes: 'fuel', mapcolor: 158 }),
    plot: [3, 2],
    smokeFrom: [-20, -12, 24],
    model(m) {
      yard(m, M.grainy(0xa39d90, 0.05), 48, 32);
      bandedStack(m, -20, -12, 24, 0.9);
      [19, 14, 22, 11].forEach((height, i) => column(m, -14 + 4.6 * i, i % 2 ? -4 : -9, 1.4, height));
      for (const y of [0.6, 1.6, 2.6])
        pipe(m, y > 2 ? M.RED : M.STEEL, 0.35, [-19, y, 0], [-19, y, 3], [6, y, 3], [6, y, 0]);
      for (const y of [-8, 7.6]) tank(m, WHITE_STEEL, 15, y, 6.2, 5.4);
      for (const x of [-5, 2.6]) {
        m.ball(WHITE_STEEL, x, 9.6, 4, 3.1);
        lattice(m, M.STEEL, rectangle(x, 9.6, 0, 4.2, 4.2), rectangle(x, 9.6, 4, 4.2, 4.2), 1);
      }
      house(m, {
        at: [-16, 10],
        size: [10, 6],
        floors: 2,
        wall: M.RED_BRICK,
        shape: 'flat',
        windows: 'wide',
        door: M.BLUE,
      });
      m.bar(M.STEEL, [5, -13, 0], [5, -13, 20], 0.45);
      m.ball(FIRE, 5, -13, 21, 0.6, 1.2);
    },
  }),
  factory({
    name: 'filling_station',
    title: 'Filling station',
    stats: outlet({ years: [1915], tonnes: 130, needs: ['fuel'], mapcolor: 159 }),
    plot: [1, 1],
    model(m) {
      m.floor(M.FELT, 0, 0, 16, 16);
      house(m, {
        at: [0, -5],
        size: [12, 4.6],
        floors: 1,
        storey: 3,
        wall: M.WHITEWASH,
        shape: 'flat',
        shop: M.RED,
      });
      for (const x of [-2.6, 2.6]) {
        m.box(M.TRIM, x, 1.6, 0, 0.35, 0.35, 4.2);
        m.box(M.RED, x, 3.4, 0, 0.9, 0.8, 1.7);
        m.ball(M.LAMP, x, 3.4, 2, 0.35);
      }
      m.box(M.RED, 0, 0.4, 4.2, 9, 5.4, 0.6);
      m.floor(M.TRIM, 0, 0.4, 8.2, 4.6, 4.82);
      parkedCar(m, M.BLUE, 0, 4);
      m.box(M.TRIM, 6.4, 6.4, 0, 0.3, 0.3, 5);
      m.cylinder(M.YELLOW, [6.4, 6.2, 5.6], [6.4, 6.6, 5.6], 1.1);
    },
  }),
  factory({
    name: 'wind_farm',
    title: 'Wind farm',
    stats: powerStation({ years: [1985], tonnes: 60, mapcolor: 7 }, 90),
    plot: [2, 2],
    model(m) {
      m.floor(M.GRAVEL, 0, 0, 2, 30);
      for (const side of SIDES) {
        m.floor(M.GRAVEL, side * 3.6, -side * 8, 9, 4);
        windTurbine(m, side * 6, -side * 8, 1 + side * 0.5);
      }
      house(m, {
        at: [6, 10],
        size: [5, 3.6],
        floors: 1,
        wall: M.SAGE,
        shape: 'flat',
        windows: 'none',
        door: M.GREEN,
      });
    },
  }),
  factory({
    name: 'solar_farm',
    title: 'Solar farm',
    stats: powerStation({ years: [2008], tonnes: 60, mapcolor: 146 }, 70),
    plot: [2, 2],
    model(m) {
      for (const y of spread(8, 28)) for (const side of SIDES) solarPanel(m, side * 7.4, y, 0.3, 12.6);
      m.box(WHITE_STEEL, 0, 12, 0, 1.6, 3, 2);
      fence(m, M.STEEL, [-15, 15, -15, -15, 15, -15, 15, 15, -15, 15], 3);
    },
  }),
];
