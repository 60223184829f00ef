/** Ore and coal become steel, steel machinery, and that is sold in town. Stone becomes cement, and that concrete. */
import { factory } from '../forms/building.ts';
import { outlet, works } from '../forms/industry.ts';
import { bush } from '../kit/foliage.ts';
import { house } from '../kit/house.ts';
import * as M from '../kit/materials.ts';
import {
  bandedStack,
  conveyor,
  crane,
  FIRE,
  pipe,
  rolls,
  RUST,
  solarPanel,
  tractor,
  WHITE_STEEL,
} from '../kit/plant.ts';
import { yard } from '../kit/plots.ts';
import { crates, fence, flag, heap, lattice, person, smokestack, tank } from '../kit/props.ts';
import type { Entry } from '../output/entry.ts';
import { rectangle, SIDES, spread, type Material, type Model } from '../render/model.ts';
import { dice } from '../render/noise.ts';

const ORE = M.grainy(0xa65438, 0.22);
const LIMESTONE = M.grainy(0xd9d4c4, 0.12);

/** A hillside cut back in benches, in the north-west of a plot of four tiles. */
function workedFace(m: Model, rock: Material): void {
  const roll = dice(3);
  for (const bench of [0, 1, 2]) {
    const out = -7.4 - bench * 2.2;
    for (let along = -11; along < 12 - bench * 6.5; along += 3.4) {
      for (const [x, y] of [
        [along, out],
        [out, along],
      ]) {
        const height = 2.4 * (bench + 1) + roll(-0.6, 0.6);
        m.at(x + roll(-0.7, 0.7), y + roll(-0.7, 0.7), 0, roll(-25, 25), (crag) =>
          crag.box(rock, 0, 0, 0, 6, 6, height, 0.9),
        );
        if (bench < 2) continue;
        m.at(x, y, height - 0.1, 0, (top) => {
          heap(top, M.LAWN, [0, 0, 0], 5.4, 5.4, 0.8);
          bush(top, roll(-1, 1), roll(-1, 1), roll(0.7, 1.4));
        });
      }
    }
  }
}

function blastFurnace(m: Model, shell: Material, x: number, y: number, height: number): void {
  m.lathe(shell, x, y, [3, 0, 3.5, height * 0.3, 1.9, height * 0.85, 1.9, height, 0, height]);
  lattice(m, M.IRON, rectangle(x, y, 0, 7, 7), rectangle(x, y, height, 4.2, 4.2), 4);
  m.box(M.IRON, x, y, height, 4.8, 4.8, 0.3);
  m.box(FIRE, x, y + 3.1, 0.2, 1.5, 0.8, 1.5);
  m.floor(FIRE, x, y + 5, 0.6, 3.6, 0.1);
  pipe(m, RUST, 0.7, [x, y, height], [x, y, height + 2.5], [x + 5, y - 3, height - 3], [x + 5, y - 3, 0]);
}

function girders(m: Model, x: number, y: number): void {
  for (const dx of spread(4, 4.4))
    for (const z of [0.2, 0.9]) m.box(M.paint(0x6f8296, 0.4), x + dx, y, z, 0.8, 7, 0.5);
}

const STEEL_MAKING = { needs: ['iron_ore', 'coal'], makes: 'steel', mapcolor: 3 };
const ENGINEERING = { needs: ['steel'], makes: 'machinery', mapcolor: 147 };

export const STEEL_CHAIN: Entry[] = [
  factory({
    name: 'ore_pit',
    title: 'Iron ore pit',
    stats: works({ tonnes: 220, makes: 'iron_ore', mapcolor: 65 }),
    plot: [2, 2],
    model(m) {
      yard(m, M.grainy(0xa87c5c, 0.07), 32, 32);
      workedFace(m, M.grainy(0xa2684c, 0.14));
      crane(m, [3, 3, 0], 225);
      heap(m, ORE, [10, 4, 0], 9, 9, 4);
      conveyor(m, [2, 9, 1], [9.5, 4.5, 5.4]);
      house(m, { at: [5, 12.4], size: [7, 4], floors: 1, wall: M.TIN, roof: M.RUSTY_TIN, door: M.GREEN });
      person(m, -1, 8);
    },
  }),
  factory({
    name: 'ironworks',
    title: 'Ironworks',
    stats: works({ ...STEEL_MAKING, years: [1800, 1950], tonnes: 170, upgrade: 'steelworks' }),
    plot: [3, 2],
    smokeFrom: [2, -12, 23],
    model(m) {
      yard(m, M.CINDERS, 48, 32);
      for (const x of [-17, -6]) blastFurnace(m, M.DARK_BRICK, x, -5, 13);
      smokestack(m, 2, -12, 23, 1.4);
      house(m, {
        at: [13, -4],
        size: [16, 14],
        floors: 1,
        storey: 6,
        wall: M.DARK_BRICK,
        roof: M.RUSTY_TIN,
        rise: 4,
        windows: 'arched',
        gate: M.IRON,
        chimneys: 3,
      });
      heap(m, ORE, [-17, 9, 0], 11, 9, 3.6);
      heap(m, M.COAL, [-6, 10, 0], 10, 9, 3.4);
      for (const x of [8, 16]) girders(m, x, 10);
    },
  }),
  factory({
    name: 'steelworks',
    title: 'Steelworks',
    stats: works({ ...STEEL_MAKING, years: [1940], tonnes: 280 }),
    plot: [3, 2],
    smokeFrom: [2, -12.5, 28],
    model(m) {
      yard(m, M.CINDERS, 48, 32);
      blastFurnace(m, RUST, -16, 0, 20);
      for (const x of [-18, -12.5, -7]) {
        m.lathe(M.STEEL, x, -11, [2.4, 0, 2.4, 13]);
        m.ball(M.STEEL, x, -11, 13, 2.4);
      }
      pipe(m, RUST, 0.8, [-19, -7.6, 7], [-3, -7.6, 7], [-3, 0, 7], [3, 0, 7]);
      bandedStack(m, 2, -12.5, 28, 1.2);
      house(m, {
        at: [12, -2],
        size: [20, 14],
        floors: 2,
        storey: 4.4,
        wall: M.ribbed(0x5b7fa0),
        base: M.CONCRETE,
        roof: M.TIN,
        rise: 2.6,
        windows: 'ribbon',
        gate: M.YELLOW,
      });
      heap(m, ORE, [-16, 11, 0], 12, 7, 3);
      heap(m, M.COAL, [-5, 10, 0], 8, 8, 3);
      rolls(m, M.STEEL, 7, 11, 4);
      girders(m, 17, 10.6);
    },
  }),
  factory({
    name: 'machine_works',
    title: 'Machine works',
    stats: works({ ...ENGINEERING, years: [1800, 1990], tonnes: 130, upgrade: 'assembly_plant' }),
    plot: [2, 2],
    smokeFrom: [13, -12, 18],
    model(m) {
      yard(m, M.COBBLES, 32, 32);
      house(m, {
        at: [-2, -5],
        size: [24, 17],
        floors: 1,
        storey: 5.4,
        wall: M.RED_BRICK,
        shape: 'sawtooth',
        rise: 2.2,
        windows: 'arched',
        gate: M.GREEN,
        dressed: true,
      });
      smokestack(m, 13, -12, 18, 1.1);
      for (const angle of spread(6, 180))
        m.at(-11, 8, 0, angle, (cog) => cog.box(M.IRON, 0, 0, 0, 5.2, 0.7, 0.7));
      m.lathe(M.STEEL, -11, 8, [2, 0, 2, 0.8, 0.6, 0.8, 0.6, 1.4, 0, 1.4]);
      for (const x of [3, 7, 11]) tractor(m, M.GREEN, x, 11);
      crane(m, [-5, 11, 0], 110);
    },
  }),
  factory({
    name: 'assembly_plant',
    title: 'Assembly plant',
    stats: works({ ...ENGINEERING, years: [1980], tonnes: 220 }),
    plot: [2, 2],
    model(m) {
      yard(m, M.FELT, 32, 32);
      house(m, {
        at: [0, -5],
        size: [28, 18],
        floors: 1,
        storey: 6,
        wall: M.ribbed(0xe2e5e6, 0.8, 0.93),
        shape: 'flat',
        windows: 'none',
        gate: M.RED,
      });
      m.box(M.RED, 0, -5, 4.6, 28.2, 18.2, 0.8);
      for (const y of [-11.6, -4, 1.6]) solarPanel(m, 6, y, 6.4, 12);
      house(m, {
        at: [-9, 7],
        size: [10, 7],
        floors: 2,
        wall: M.STEEL,
        shape: 'flat',
        windows: 'ribbon',
        door: M.RED,
      });
      for (const x of [1, 5, 9, 13]) tractor(m, x < 6 ? M.RED : M.YELLOW, x, 11);
    },
  }),
  factory({
    name: 'machinery_dealer',
    title: 'Machinery dealer',
    stats: outlet({ tonnes: 100, needs: ['machinery'], mapcolor: 149 }),
    plot: [2, 1],
    model(m) {
      m.floor(M.PAVING, 0, 0, 32, 16);
      house(m, {
        at: [-7, -1],
        size: [16, 11],
        floors: 2,
        storey: 3.2,
        wall: M.DARK_BRICK,
        shape: 'mansard',
        shop: M.RED,
        windows: 'wide',
      });
      [M.RED, M.GREEN, M.BLUE].forEach((colour, i) => tractor(m, colour, 4.6 + 4 * i, 3));
      crates(m, 11, -4.6);
      flag(m, M.YELLOW, 4, -5, 0);
      fence(m, M.IRON, [1, -7.3, 15.3, -7.3, 15.3, 7.3], 1.2);
    },
  }),
  factory({
    name: 'quarry',
    title: 'Quarry',
    stats: works({ tonnes: 240, makes: 'stone', mapcolor: 213 }),
    plot: [2, 2],
    model(m) {
      yard(m, M.grainy(0xbfb8a4, 0.06), 32, 32);
      workedFace(m, M.grainy(0xc4bfb0, 0.12));
      crane(m, [2, 2, 0], 20);
      for (const x of [-1, 2, 5]) m.box(LIMESTONE, x, 12, 0, 2.4, 2.4, 1.6 + Math.abs(x - 2) / 3);
      heap(m, LIMESTONE, [10.6, 9, 0], 8, 9, 3.4);
      house(m, { at: [11, 0.4], size: [6, 4.4], floors: 1, wall: M.TIMBER, roof: M.RUSTY_TIN, door: M.RED });
    },
  }),
  factory({
    name: 'cement_works',
    title: 'Cement works',
    stats: works({ tonnes: 200, needs: ['stone'], makes: 'cement', mapcolor: 214 }),
    plot: [2, 2],
    smokeFrom: [-12, -12, 22],
    model(m) {
      yard(m, M.grainy(0xb9b5aa, 0.05), 32, 32);
      for (const x of [0, 5.6, 11.2]) tank(m, M.plaster(0xdedad0), x, -9.6, 2.7, 13);
      m.box(M.TIN, 5.6, -9.6, 13.6, 14, 2, 1.8);
      smokestack(m, -12, -12, 22, 1.2, M.CONCRETE);
      house(m, {
        at: [-10.6, 0],
        size: [7, 8],
        floors: 4,
        wall: M.CONCRETE,
        roof: M.TIN,
        rise: 1.5,
        windows: 'wide',
      });
      m.cylinder(RUST, [-7, 1, 5], [11, 1, 3], 1.5);
      for (const x of [-3, 3]) m.box(M.CONCRETE, x, 1, 0, 1.2, 3.4, 3.6);
      house(m, {
        at: [11.4, 1],
        size: [5.4, 7],
        floors: 2,
        wall: M.TIN,
        roof: M.TIN,
        rise: 1.2,
        gate: M.BLUE,
      });
      heap(m, LIMESTONE, [-7, 10.6, 0], 13, 8, 3.6);
      rolls(m, M.CREAM, 8, 11, 3);
    },
  }),
  factory({
    name: 'concrete_yard',
    title: 'Concrete yard',
    stats: outlet({ tonnes: 160, needs: ['cement'], mapcolor: 212 }),
    plot: [2, 1],
    model(m) {
      m.floor(M.CONCRETE, 0, 0, 32, 16);
      for (const side of SIDES) {
        const x = -9 + side * 2.6;
        lattice(m, M.BLUE, rectangle(x, -2.6, 0, 3.4, 3.4), rectangle(x, -2.6, 5, 3.4, 3.4), 2);
        m.lathe(WHITE_STEEL, x, -2.6, [0.4, 2.6, 2.1, 5, 2.1, 11, 0, 11.6]);
      }
      conveyor(m, [6, -3, 1], [-4.6, -3, 7]);
      heap(m, M.GRAVEL, [10, -2.6, 0], 9, 8, 3);
      for (const x of [-9, 0]) rolls(m, M.GREY_STONE, x, 5, 4);
      house(m, { at: [11, 5], size: [6, 3.6], floors: 1, wall: M.RED_BRICK, shape: 'flat', door: M.BLUE });
    },
  }),
];
