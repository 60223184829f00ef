/** Three chains: coal to power, logs to planks to builders, grain to food to market. `productivity` is per month. */
import { factory } from '../forms/building.ts';
import { conifer, gardenTree, hedge } from '../kit/foliage.ts';
import { house } from '../kit/house.ts';
import * as M from '../kit/materials.ts';
import {
  barrels,
  crates,
  fence,
  heap,
  lampPost,
  lattice,
  logs,
  person,
  planks,
  smokestack,
  stall,
  tank,
  yardWall,
} from '../kit/props.ts';
import { gable } from '../kit/roofs.ts';
import type { Entry, Stats } from '../output/entry.ts';
import type { Point } from '../render/camera.ts';
import { rectangle, SIDES, spread, type Material, type Model } from '../render/model.ts';
import { dice } from '../render/noise.ts';

const WORKS = { intro_year: 1800, location: 'land', distributionweight: 10, level: 4, electricity_boost: 0 };
const RED_STEEL = M.paint(0xb4462f, 0.2);

function makes(good: string, capacity: number): Stats {
  return { 'outputgood[0]': good, 'outputcapacity[0]': capacity, 'outputfactor[0]': 100 };
}

function needs(good: string, capacity: number): Stats {
  return { 'inputgood[0]': good, 'inputcapacity[0]': capacity, 'inputsupplier[0]': 1, 'inputfactor[0]': 100 };
}

function yard(m: Model, material: Material, width: number, depth: number): void {
  m.floor(M.frayed(material, width, depth), 0, 0, width, depth);
}

/** A covered belt on a trestle. */
function conveyor(m: Model, from: Point, to: Point): void {
  m.spindle(M.RUSTY_TIN, from, to, [0, 0, 0.95, 0, 0.95, 1, 0, 1], 4);
  const [x, y, z] = from.map((value, i) => (value + to[i]) / 2);
  lattice(m, M.IRON, rectangle(x, y, 0, 1.6, 1.6), rectangle(x, y, z - 0.5, 0.9, 0.9), 2);
}

function windingWheel(m: Model, x: number, z: number): void {
  const rim = (step: number): Point => [
    x,
    2.1 * Math.cos((step * Math.PI) / 8),
    z + 2.1 * Math.sin((step * Math.PI) / 8),
  ];
  for (let step = 0; step < 16; step++) {
    m.bar(M.IRON, rim(step), rim(step + 1), 0.3);
    if (step % 2) m.bar(M.IRON, [x, 0, z], rim(step), 0.13);
  }
}

function headframe(m: Model): void {
  lattice(m, RED_STEEL, rectangle(0, 0, 0, 4.4, 4.4), rectangle(0, 0, 15, 3, 3), 5);
  lattice(
    m,
    RED_STEEL,
    [
      [-2, -9, 0],
      [2, -9, 0],
    ],
    [
      [-1.5, -1.5, 15],
      [1.5, -1.5, 15],
    ],
    5,
  );
  m.box(RED_STEEL, 0, 0, 15, 4, 4.6, 0.35);
  for (const side of SIDES) {
    windingWheel(m, side * 0.9, 17);
    m.bar(M.IRON, [side * 0.9, -1.5, 18.4], [side * 0.9, -13, 5], 0.1);
  }
}

function coolingTower(m: Model, x: number, y: number): void {
  const shell = [0, 1, 2, 3, 4, 5, 6, 7, 8].flatMap((i) => [3.7 * Math.hypot(1, (i - 6) / 4.6), 1.2 + i * 2]);
  m.lathe(M.plaster(0xd6d0c2), x, y, [...shell, 3.7, 17.2, 3.3, 13], 28);
  m.lathe(M.SOOT, x, y, [3.4, 13.1, 0, 13.1]);
  m.lathe(M.IRON, x, y, [5.6, 0, 5.6, 1.2]);
  for (const angle of spread(20, 360))
    m.at(x, y, 0, angle, (leg) => leg.box(M.CONCRETE, 0, 5.95, 0, 0.4, 0.4, 1.3));
}

function openShed(m: Model, roof: Material, width: number, depth: number): void {
  for (const x of spread(4, width * 1.28))
    for (const side of SIDES) m.box(M.DARK_TIMBER, x, (side * (depth - 0.4)) / 2, 0, 0.35, 0.35, 3.4);
  m.at(0, 0, 3.4, 0, (top) => gable(top, { width, depth, rise: depth * 0.25, roof, wall: M.TIMBER }));
}

function windmill(m: Model): void {
  m.lathe(M.WHITEWASH, 0, 0, [3.5, 0, 2.2, 11]);
  m.lathe(M.TIMBER, 0, 0, [3, 3.6, 4.3, 3.9, 4.3, 4.1, 3, 4.1]);
  m.ball(M.BROWN_TILES, 0, 0, 11, 2.5, 2.4);
  m.box(M.GREEN, 0, 3.3, 0, 1.3, 0.5, 2.2);
  for (const angle of [0, 90, 180, 270])
    m.at(0, 0, 0, angle, (side) => side.box(M.LIT_GLASS, 0, 2.65, 6.4, 0.8, 0.3, 1.1));
  m.cylinder(M.DARK_TIMBER, [0, 1, 11.6], [0, 3.8, 11.6], 0.4);
  for (const angle of [0.6, 2.17, 3.74, 5.31]) {
    const at = (out: number, aside: number): Point => [
      out * Math.cos(angle) - aside * Math.sin(angle),
      3.6,
      11.6 + out * Math.sin(angle) + aside * Math.cos(angle),
    ];
    m.bar(M.DARK_TIMBER, at(0, 0), at(7, 0), 0.28);
    m.face(M.clapboard(0xf0e6cc), [at(1.6, 0), at(7, 0), at(7, 1.6), at(1.6, 1.3)]);
  }
}

export const INDUSTRY: Entry[] = [
  factory({
    name: 'coal_mine',
    title: 'Coal mine',
    stats: { ...WORKS, productivity: 240, range: 80, ...makes('coal', 600), mapcolor: 209 },
    plot: [2, 2],
    smokeFrom: [-13, -12, 18],
    model(m) {
      yard(m, M.CINDERS, 32, 32);
      m.at(-6, 5, 0, 0, headframe);
      house(m, {
        at: [-6, 5],
        size: [6.4, 6],
        floors: 1,
        storey: 3.6,
        wall: M.DARK_BRICK,
        roof: M.TIN,
        rise: 1.2,
        gate: M.GREEN,
        windows: 'arched',
      });
      house(m, {
        at: [-6, -10],
        size: [8.4, 8],
        floors: 1,
        storey: 5.6,
        wall: M.RED_BRICK,
        gableFront: true,
        windows: 'arched',
        dressed: true,
      });
      smokestack(m, -13, -12, 18, 1.1);
      house(m, {
        at: [7.5, 5],
        size: [8, 7],
        floors: 3,
        wall: M.ribbed(0x8b9a94),
        base: M.DARK_BRICK,
        roof: M.RUSTY_TIN,
        rise: 2,
        windows: 'wide',
        gate: M.IRON,
      });
      conveyor(m, [-4, 5, 4], [4, 5, 7.2]);
      conveyor(m, [8, 2, 6], [8, -7, 7.4]);
      heap(m, M.COAL, [7.5, -8, 0], 14, 13, 6);
      heap(m, M.COAL, [10.5, 12, 0], 7, 5, 2.2);
      house(m, {
        at: [-10.5, 12.2],
        size: [7, 4],
        floors: 1,
        wall: M.RED_BRICK,
        roof: M.RED_TILES,
        door: M.GREEN,
        chimneys: 1,
      });
      logs(m, [-12.8, 1, 0], 5, 4);
      lampPost(m, 0, 13);
      for (const x of [-3, -1.6]) person(m, x, 11);
    },
  }),
  factory({
    name: 'Coal Power Plant',
    title: 'Coal power station',
    stats: {
      ...WORKS,
      productivity: 320,
      range: 80,
      ...needs('coal', 900),
      mapcolor: 157,
      distributionweight: 20,
    },
    plot: [3, 2],
    smokeFrom: [-9, -11.5, 27],
    model(m) {
      yard(m, M.grainy(0xa39d90, 0.05), 48, 32);
      house(m, {
        at: [-3, -3.6],
        size: [20, 10],
        floors: 2,
        storey: 6,
        wall: M.RED_BRICK,
        windows: 'arched',
        dressed: true,
        rise: 2.6,
      });
      m.box(M.SKYLIGHT, -3, -3.6, 14.4, 15, 2, 1.3, 0.4);
      house(m, {
        at: [-3, 5],
        size: [20, 7.4],
        floors: 1,
        storey: 6.4,
        wall: M.RED_BRICK,
        roof: M.COPPER,
        shape: 'vault',
        rise: 2,
        windows: 'arched',
        dressed: true,
        gate: M.GREEN,
      });
      for (const x of [-9, 1]) smokestack(m, x, -11.5, 27, 1.7, M.YELLOW_BRICK);
      coolingTower(m, 16, -7.6);
      heap(m, M.COAL, [-18.4, 5, 0], 9, 17, 4);
      conveyor(m, [-19, -1, 2], [-12.5, -5, 10.5]);
      for (const x of [12.5, 16.5, 20.5]) {
        m.box(M.ribbed(0x7d938a), x, 4.6, 0, 2.4, 2.2, 2.3);
        for (const dx of [-0.7, 0, 0.7]) m.lathe(M.TRIM, x + dx, 4.6, [0.2, 2.3, 0.1, 3.5], 6);
      }
      lattice(m, M.STEEL, rectangle(17, 11, 0, 3, 3), rectangle(17, 11, 11, 0.5, 0.5), 5);
      for (const z of [8, 10]) m.box(M.STEEL, 17, 11, z, 14.5 - z, 0.3, 0.3);
      fence(m, M.STEEL, [9.5, 1.5, 9.5, 14.5, 23, 14.5, 23, 1.5], 1.5, 1.5);
      for (const x of [-9, 3]) lampPost(m, x, 12);
    },
  }),
  factory({
    name: 'forestry',
    title: 'Forestry',
    stats: {
      ...WORKS,
      level: 2,
      productivity: 160,
      range: 60,
      ...makes('logs', 400),
      mapcolor: 43,
      climates: 'tropic,mediterran,temperate,tundra,rocky',
    },
    plot: [2, 2],
    model(m) {
      m.floor(M.frayed(M.grainy(0x9c8459), 31, 31), 0, 0, 31, 31);
      const roll = dice(5);
      for (const x of spread(6, 29)) {
        for (const y of spread(6, 29)) {
          const [dx, dy] = [x + roll(-0.8, 0.8), y + roll(-0.8, 0.8)];
          if (y < -4 || x < -10)
            m.at(dx, dy, 0, 0, (tree) => conifer(tree, roll(9, 13.5), 2.7, Math.round(x * y)));
          else if (y < 0) m.lathe(M.FRESH_WOOD, dx, dy, [0.5, 0, 0.4, 0.5, 0, 0.5], 8);
        }
      }
      house(m, {
        at: [-4, 9.5],
        size: [7, 5.4],
        floors: 1,
        wall: M.clapboard(0x8a5e3a),
        roof: M.RED_TILES,
        door: M.GREEN,
        chimneys: 1,
      });
      for (const x of [4.4, 10.6]) logs(m, [x, 8.4, 0], 8, 5, 0.5);
      m.at(0, 1.6, 0, 90, (pile) => logs(pile, [0, 0, 0], 8, 3, 0.5));
      person(m, 1, 12.6);
    },
  }),
  factory({
    name: 'sawmill',
    title: 'Sawmill',
    stats: {
      ...WORKS,
      productivity: 170,
      range: 50,
      ...needs('logs', 450),
      ...makes('planks', 400),
      mapcolor: 94,
    },
    plot: [2, 2],
    smokeFrom: [-12, -12, 15],
    model(m) {
      yard(m, M.GRAVEL, 32, 32);
      house(m, {
        at: [-1, -7],
        size: [17, 9],
        floors: 2,
        wall: M.ribbed(0xa8503a),
        base: M.GREY_STONE,
        roof: M.TIN,
        windows: 'wide',
        gate: M.DARK_TIMBER,
        rise: 3,
        dormers: 3,
      });
      smokestack(m, -12, -12, 15, 1);
      m.alongX(M.TIMBER, -2.2, 0.2, [-2.5, 0, -2.5, 1.4, 8, 0.4, 8, 0]);
      logs(m, [-1, 1.6, 1.1], 6, 1, 0.5);
      for (const y of [2.6, 10.6]) logs(m, [-9.5, y, 0], 6.6, 7, 0.5);
      m.at(9.6, 3.6, 0, 0, (shed) => openShed(shed, M.RUSTY_TIN, 9, 6));
      for (const x of [3.6, 6.6, 9.6, 12.6]) planks(m, [x, 11.6, 0], 5, 2 + (Math.round(x) % 3));
      for (const x of [7.6, 11]) planks(m, [x, 3.8, 0], 5.6, 4);
      heap(m, M.grainy(0xeacb8c, 0.05), [11.6, -8, 0], 6.4, 7.6, 3);
      person(m, 1.6, 6);
    },
  }),
  factory({
    name: 'builders_yard',
    title: "Builders' yard",
    stats: {
      ...WORKS,
      location: 'city',
      productivity: 140,
      range: 50,
      ...needs('planks', 350),
      mapcolor: 70,
    },
    plot: [2, 1],
    model(m) {
      m.floor(M.COBBLES, 0, 0, 32, 16);
      house(m, {
        at: [-10.4, 0],
        size: [9, 11],
        floors: 2,
        storey: 3,
        wall: M.YELLOW_BRICK,
        roof: M.RED_TILES,
        gableFront: true,
        shop: M.GREEN,
        chimneys: 1,
      });
      m.at(5, -4, 0, 0, (shed) => openShed(shed, M.ribbed(0x5f8a6c), 18, 5.6));
      for (const x of [-1.6, 2, 8, 11.6]) planks(m, [x, -3.4, 0], 5.6, 4);
      planks(m, [-2.6, 3.8, 0], 4.6);
      for (const x of [5.4, 7.8]) m.box(M.RED_BRICK, x, 4.4, 0, 1.9, 1.9, x / 4);
      heap(m, M.GRAIN, [12.2, 3.8, 0], 4.6, 4.6, 1.9);
      yardWall(m, M.YELLOW_BRICK, [4, 7.3, 15.3, 7.3, 15.3, -7.3, -6, -7.3]);
    },
  }),
  factory({
    name: 'grain_farm',
    title: 'Grain farm',
    stats: {
      ...WORKS,
      level: 2,
      productivity: 140,
      range: 60,
      ...makes('grain', 400),
      mapcolor: 29,
      climates: 'tropic,mediterran,temperate,tundra',
    },
    plot: [3, 2],
    model(m) {
      m.floor(M.GRAVEL, -12, 3, 18, 22);
      m.floor(M.EARTH, 11, 0, 24, 30);
      for (const x of spread(16, 23))
        m.box(M.GRAIN, 11 + x, x > 6 ? -6 : 0, 0, 1.35, x > 6 ? 17 : 29, 0.75, 0.22);
      for (const y of [5.5, 9, 12.5]) m.cylinder(M.THATCH, [19, y, 0.9], [20.8, y, 0.9], 0.9);
      house(m, {
        at: [-14, -9],
        size: [14, 8.4],
        floors: 1,
        storey: 4.4,
        wall: M.ribbed(0xa8452f),
        roof: M.SLATE,
        rise: 4,
        gate: M.TRIM,
        windows: 'none',
      });
      house(m, {
        at: [-18.4, 7],
        turn: 90,
        size: [10, 6.6],
        floors: 2,
        wall: M.WHITEWASH,
        roof: M.RED_TILES,
        timbered: true,
        door: M.GREEN,
        chimneys: 2,
        rise: 3.2,
      });
      tank(m, M.plaster(0xd5d3ca), -4.2, -10, 2.2, 10.5);
      m.lathe(M.THATCH, -6, 9, [1.9, 0, 2.2, 1.8, 0, 4.2]);
      barrels(m, M.TIMBER, -8, -2.6);
      gardenTree(m, -20.6, -2, 8);
      hedge(m, 11, -15.3, 24, 0.9);
      fence(m, M.TIMBER, [-1.6, -15, -1.6, 15.3, 23.3, 15.3, 23.3, -15], 2.2);
      person(m, -11, 4);
    },
  }),
  factory({
    name: 'mill_bakery',
    title: 'Mill and bakery',
    stats: {
      ...WORKS,
      productivity: 140,
      range: 50,
      ...needs('grain', 400),
      ...makes('food', 300),
      mapcolor: 133,
    },
    plot: [2, 2],
    smokeFrom: [12.6, -12, 16],
    model(m) {
      yard(m, M.GRAVEL, 32, 32);
      m.at(-8, 6.5, 0, 0, windmill);
      house(m, {
        at: [3, -8.4],
        size: [15, 9],
        floors: 3,
        wall: M.YELLOW_BRICK,
        roof: M.RED_TILES,
        windows: 'arched',
        dressed: true,
        dormers: 3,
      });
      house(m, {
        at: [7, 1.6],
        size: [8, 11],
        floors: 1,
        storey: 3.8,
        wall: M.CREAM,
        roof: M.RED_TILES,
        gableFront: true,
        gate: M.BLUE,
        windows: 'wide',
        chimneys: 2,
      });
      for (const x of [-12, -7.4]) tank(m, M.plaster(0xdcd8cc), x, -9.4, 2.2, 9);
      smokestack(m, 12.6, -12, 16, 0.95);
      crates(m, 11, 10.6);
      for (const x of spread(4, 3.6)) m.ball(M.CREAM, 2 + x, 10.4, 0.5, 0.48, 0.65);
      gardenTree(m, 13.4, 4, 5.5);
    },
  }),
  factory({
    name: 'market_hall',
    title: 'Market hall',
    stats: { ...WORKS, location: 'city', productivity: 110, range: 50, ...needs('food', 260), mapcolor: 147 },
    plot: [2, 1],
    model(m) {
      m.floor(M.COBBLES, 0, 0, 32, 16);
      house(m, {
        at: [-4.4, -1.4],
        size: [21, 10],
        floors: 1,
        storey: 5,
        wall: M.RED_BRICK,
        roof: M.SKYLIGHT,
        shape: 'vault',
        rise: 3.2,
        windows: 'arched',
        dressed: true,
      });
      house(m, {
        at: [-4.4, 3],
        size: [6.4, 4],
        floors: 1,
        storey: 6,
        wall: M.SANDSTONE,
        roof: M.COPPER,
        gableFront: true,
        gate: M.GREEN,
        rise: 2.3,
        windows: 'none',
      });
      m.box(M.COPPER, -4.4, -1.4, 8.3, 19, 1.8, 0.8, 0.5);
      [M.RED, M.GREEN, M.YELLOW].forEach((colour, i) => stall(m, colour, 11.6, (i - 1) * 5));
      stall(m, M.BLUE, 3.4, 6);
      crates(m, -12, 5.8);
      for (const y of [-3, 1.6, 6]) person(m, 8.4, y);
    },
  }),
];
