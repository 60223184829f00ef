/** Wool becomes cloth and milk cheese, fish comes from the sea, and fields surround the farms. */
import { factory } from '../forms/building.ts';
import { field, outlet, withFields, works } from '../forms/industry.ts';
import { conifer, gardenTree, hedge } from '../kit/foliage.ts';
import { house } from '../kit/house.ts';
import * as M from '../kit/materials.ts';
import { beast, rolls, WHITE_STEEL } from '../kit/plant.ts';
import { paved, yard } from '../kit/plots.ts';
import { barrels, crates, fence, person, smokestack, stall, tank, yardWall } from '../kit/props.ts';
import { spire } from '../kit/roofs.ts';
import type { Entry } from '../output/entry.ts';
import { spread, type Material, type Model } from '../render/model.ts';

const SHEEP = [M.paint(0xf4f0e2), M.IRON];
const COW = [M.grainy(0x8a8580, 0.9), M.IRON];
const HERD = [
  [-4, -3],
  [2, -4.4],
  [4, 2],
  [-1.6, 3.6],
  [-0.4, -0.6],
];

function crop(m: Model, [colour, height]: number[]): void {
  m.floor(M.EARTH, 0, 0, 16, 16);
  for (const x of spread(10, 16))
    m.box(M.grainy(colour, 0.09), x, 0, 0, height < 0.65 ? 0.85 : 1.45, 15.2, height, 0.15);
}

function pasture(m: Model, animal: Material[], size: number, count: number): void {
  m.floor(M.grainy(0x84b04c, 0.05), 0, 0, 16, 16);
  fence(m, M.TIMBER, [-7.8, 7.8, -7.8, -7.8, 7.8, -7.8], 2.6, 0.9);
  for (const [x, y] of HERD.slice(0, count)) beast(m, animal, x, y, size);
}

function boat(m: Model, colour: Material): void {
  const outline = (z: number, beam: number, bow: number): [number, number, number][] => [
    [-beam, -3.6, z],
    [beam, -3.6, z],
    [beam, 1.8, z],
    [0, bow, z],
    [-beam, 1.8, z],
  ];
  m.loft(colour, outline(0, 1.1, 3.6), outline(1.2, 1.5, 4.6));
  m.face(M.TIMBER, outline(1.22, 1.3, 4.2));
  m.box(M.TRIM, 0, -1.6, 1.2, 1.7, 2, 1.6);
  m.box(M.LIT_GLASS, 0, -1.4, 2, 1.75, 1.7, 0.5);
  m.bar(M.DARK_TIMBER, [0, 1.4, 1], [0, 1.4, 6.4], 0.2);
  m.face(M.paint(0xb5573a), [
    [0, 1.4, 6.2],
    [0, 1.4, 2.4],
    [0.4, 4.4, 2.2],
  ]);
}

/** A crop's colour and height in each season. */
const WHEAT = [
  [0xe3bd5c, 0.8],
  [0xc9ab6c, 0.25],
  [0x7d5f42, 0.25],
  [0x9cc24e, 0.3],
];
const BARLEY = [
  [0xcfc866, 0.7],
  [0x94724c, 0.25],
  [0x7c8a48, 0.25],
  [0x6aa546, 0.6],
];

const RAPESEED = [
  [0xb0a05a, 0.7],
  [0x86654a, 0.25],
  [0x5f8a4a, 0.25],
  [0xf2d838, 0.8],
];

export const FARM_CHAINS: Entry[] = [
  field('wheat_field', 'Wheat field', (m, season) => crop(m, WHEAT[season])),
  field('barley_field', 'Barley field', (m, season) => crop(m, BARLEY[season])),
  field('rapeseed_field', 'Rapeseed field', (m, season) => crop(m, RAPESEED[season])),
  field('plantation', 'Plantation', (m) => {
    for (const x of spread(3, 14))
      for (const y of spread(3, 14))
        m.at(x, y, 0, 0, (tree) => conifer(tree, 7.5 + Math.sin(x + 2 * y), 2, Math.round(x * 3 + y)));
  }),
  field('sheep_pasture', 'Sheep pasture', (m) => pasture(m, SHEEP, 1, 5)),
  field('cow_pasture', 'Cow pasture', (m) => pasture(m, COW, 1.4, 3)),
  field('hay_meadow', 'Hay meadow', (m, season) => {
    pasture(m, SHEEP, 1, 0);
    hedge(m, 0, -7.4, 16, 1);
    if (season < 2)
      for (const [x, y] of HERD.slice(0, 3)) m.lathe(M.THATCH, x, y, [1, 0, 1.2, 0.8, 0.8, 1.7, 0, 2.3]);
  }),
  factory({
    name: 'sheep_farm',
    title: 'Sheep farm',
    stats: {
      ...works({ tonnes: 70, makes: 'wool', mapcolor: 215 }),
      ...withFields('sheep_pasture', 'hay_meadow'),
    },
    plot: [2, 1],
    model(m) {
      yard(m, M.GRAVEL, 32, 16);
      house(m, { at: [-9.6, -2], size: [10, 7], floors: 2, wall: M.GREY_STONE, door: M.RED, chimneys: 2 });
      house(m, {
        at: [2.6, -3.4],
        size: [12, 6],
        floors: 1,
        wall: M.GREY_STONE,
        roof: M.MOSSY_TILES,
        gate: M.TIMBER,
        windows: 'none',
      });
      yardWall(m, M.GREY_STONE, [1, 0, 1, 7, 15, 7, 15, -6, 9, -6], 0.9);
      for (const [x, y] of HERD) beast(m, SHEEP, 9 + x, 3.4 + y / 2, 1);
      rolls(m, SHEEP[0], -5, 5, 3);
    },
  }),
  factory({
    name: 'woollen_mill',
    title: 'Woollen mill',
    stats: works({ tonnes: 120, needs: ['wool'], makes: 'cloth', mapcolor: 61 }),
    plot: [2, 2],
    smokeFrom: [13, -12, 23],
    model(m) {
      yard(m, M.COBBLES, 32, 32);
      house(m, { at: [-2, -8], size: [24, 10], floors: 5, wall: M.SANDSTONE, rise: 2.4, windows: 'arched' });
      house(m, {
        at: [-2, -1.6],
        size: [5, 4.6],
        floors: 6,
        wall: M.SANDSTONE,
        shape: 'flat',
        gate: M.BLUE,
        dressed: true,
      });
      m.at(-2, -1.6, 17, 0, (top) => spire(top, M.COPPER, 4.6, 4));
      smokestack(m, 13, -12, 23, 1.2, M.SANDSTONE);
      house(m, {
        at: [9, 5],
        size: [11, 13],
        floors: 1,
        wall: M.SANDSTONE,
        shape: 'sawtooth',
        rise: 1.6,
        gate: M.BLUE,
      });
      [M.RED, M.BLUE, M.YELLOW, M.GREEN].forEach((dye, i) => m.box(dye, -8, 5 + 2.6 * i, 0.5, 11, 0.12, 1.6));
    },
  }),
  factory({
    name: 'drapers',
    title: "Draper's store",
    stats: outlet({ tonnes: 100, needs: ['cloth'], mapcolor: 63 }),
    plot: [1, 1],
    model(m) {
      paved(m);
      house(m, {
        at: [0, -1],
        size: [14, 11],
        floors: 3,
        storey: 3,
        wall: M.ROSE,
        shape: 'mansard',
        shop: M.paint(0x7a3f86),
        awning: true,
        dressed: true,
        dormers: 3,
      });
      [M.RED, M.YELLOW, M.BLUE].forEach((cloth, i) => m.box(cloth, (i - 1) * 4.4, 4.9, 4, 0.9, 0.15, 4.6));
      person(m, 2, 6.8);
    },
  }),
  factory({
    name: 'dairy_farm',
    title: 'Dairy farm',
    stats: {
      ...works({ tonnes: 70, makes: 'milk', mapcolor: 6 }),
      ...withFields('cow_pasture', 'hay_meadow'),
    },
    plot: [2, 1],
    model(m) {
      yard(m, M.GRAVEL, 32, 16);
      house(m, {
        at: [5, -2.6],
        size: [14, 8],
        floors: 1,
        storey: 3.4,
        wall: M.ribbed(0xa8452f),
        roof: M.TIN,
        shape: 'vault',
        rise: 3.4,
        gate: M.TRIM,
      });
      tank(m, M.paint(0x3f6488, 0.3), -4.6, -4, 2, 10);
      house(m, {
        at: [-11, 0],
        size: [7, 9],
        floors: 2,
        wall: M.WHITEWASH,
        roof: M.RED_TILES,
        gableFront: true,
        door: M.GREEN,
        chimneys: 1,
      });
      fence(m, M.TRIM, [1, 2, 1, 7.2, 15, 7.2, 15, 0], 2);
      for (const x of [4, 8, 12]) beast(m, COW, x, 4.8, 1.4);
      barrels(m, M.STEEL, -3, 5);
    },
  }),
  factory({
    name: 'creamery',
    title: 'Creamery',
    stats: works({ tonnes: 120, needs: ['milk'], makes: 'cheese', mapcolor: 30 }),
    plot: [2, 1],
    smokeFrom: [-13.6, -5, 13],
    model(m) {
      yard(m, M.PAVING, 32, 16);
      house(m, {
        at: [-3, -2],
        size: [17, 9],
        floors: 2,
        wall: M.WHITEWASH,
        base: M.SKY_BLUE,
        roof: M.tiles(0x4a6f9c),
        shape: 'hip',
        windows: 'wide',
        gate: M.BLUE,
      });
      smokestack(m, -13.6, -5, 13, 0.8);
      for (const y of [-4.4, 0]) for (const x of [8.4, 12.8]) tank(m, WHITE_STEEL, x, y, 1.9, 7);
      for (const x of [-10, -7.6, -5.2]) m.cylinder(M.YELLOW, [x, 5, 0], [x, 5, 1 - x / 10], 1);
      barrels(m, M.STEEL, 3, 5);
    },
  }),
  factory({
    name: 'cheesemonger',
    title: 'Cheesemonger',
    stats: outlet({ tonnes: 90, needs: ['cheese'], mapcolor: 28 }),
    plot: [1, 1],
    model(m) {
      paved(m);
      house(m, {
        at: [0, -2],
        size: [12, 9],
        floors: 2,
        storey: 3,
        wall: M.CREAM,
        roof: M.RED_TILES,
        gableFront: true,
        timbered: true,
        base: M.RED_BRICK,
        shop: M.YELLOW,
        awning: true,
      });
      for (const x of [-5, -3, 3, 5]) m.cylinder(M.YELLOW, [x, 5.8, 0], [x, 5.8, Math.abs(x) / 3.4], 0.85);
      gardenTree(m, 6.6, -6.4, 4);
    },
  }),
  factory({
    name: 'fishing_ground',
    title: 'Fishing ground',
    stats: {
      ...works({ tonnes: 130, makes: 'fish', mapcolor: 150 }),
      location: 'water',
      climates: 'water',
      level: 1,
      electricity_boost: 0,
      electricity_amount: 0,
      passenger_boost: 0,
    },
    plot: [2, 2],
    model(m) {
      m.at(-8, 6, 0, 30, (part) => boat(part, M.RED));
      m.at(9, -7, 0, 250, (part) => boat(part, M.BLUE));
      m.at(7, 10, 0, 100, (part) => boat(part, M.GREEN));
      for (const angle of spread(18, 360))
        m.at(-4, -6, 0, angle, (net) => net.ball(M.YELLOW, 0, 6, 0.1, 0.3));
    },
  }),
  factory({
    name: 'fish_market',
    title: 'Fish market',
    stats: { ...outlet({ tonnes: 100, needs: ['fish'], mapcolor: 151 }), distributionweight: 5 },
    plot: [1, 1],
    model(m) {
      m.floor(M.COBBLES, 0, 0, 16, 16);
      house(m, {
        at: [0, -3],
        size: [13, 8],
        floors: 1,
        storey: 4.4,
        wall: M.clapboard(0x6f9cb8),
        roof: M.COPPER,
        shape: 'hip',
        windows: 'arched',
        gate: M.TRIM,
      });
      m.spindle(M.STEEL, [2.6, -3, 9.4], [-2.6, -3, 9.4], [0, 0, 0.9, 0.3, 0.2, 0.8, 0.9, 1], 6);
      m.box(M.IRON, 0, -3, 7.6, 0.2, 0.2, 1.4);
      for (const x of [-5, 5]) stall(m, M.BLUE, x, 5);
      crates(m, 0, 5.6);
    },
  }),
];
