/** Towns since 1920: the age of concrete, and then of glass, timber and planted roofs. */
import { townBuildings } from '../forms/building.ts';
import { BLOSSOM, bush, flowers, gardenTree, hedge } from '../kit/foliage.ts';
import { house, type House } from '../kit/house.ts';
import * as M from '../kit/materials.ts';
import { parkedCar, solarPanel, WHITE_STEEL } from '../kit/plant.ts';
import { frontHedge, path, paved, yard } from '../kit/plots.ts';
import { bench, crates, flag, parasol, tank } from '../kit/props.ts';
import type { Entry } from '../output/entry.ts';
import { SIDES, spread, type Material, type Model } from '../render/model.ts';

const [home, shop, works] = ['res', 'com', 'ind'].map((type) => townBuildings(type, { chance: 200 }));

const BETWEEN_WARS = { intro_year: 1922, retire_year: 1960 };
const POST_WAR = { intro_year: 1950, retire_year: 2035 };
const RECENT = { intro_year: 1992 };
const FUTURE = { intro_year: 2018 };

const LARCH = M.ribbed(0xcfa067, 0.5, 0.88);
const CHARCOAL = M.plaster(0x596068);
const BLUE_GLASS = M.paint(0x79b0d0, 0.5);

function block(m: Model, spec: House): void {
  house(m, { shape: 'flat', windows: 'wide', storey: 2.5, ...spec });
}

function roofGarden(m: Model, [x, y, z]: number[], width: number, depth: number): void {
  m.at(x, y, z, 0, (roof) => {
    roof.floor(M.LAWN, 0, 0, width, depth, 0.12);
    for (const dx of spread(Math.round(width / 3), width)) bush(roof, dx, depth / 2 - 1, 0.9);
  });
}

function roundTower(m: Model, band: Material, floors: number, radiusAt: (share: number) => number): void {
  for (let floor = 0; floor < floors; floor++) {
    const [z, radius] = [floor * 2.4, radiusAt(floor / floors)];
    m.lathe(BLUE_GLASS, 0, 0, [radius, z, radius, z + 2], 24);
    m.lathe(band, 0, 0, [radius + 0.3, z + 1.9, radius + 0.3, z + 2.4, 0, z + 2.4], 24);
    for (const angle of spread(5, 360))
      m.at(0, 0, 0, angle + floor * floor * 37, (bay) =>
        bay.box(M.LIT_GLASS, 0, radius, z + 0.3, 1.3, 0.15, 1.5),
      );
  }
}

export const MODERN_TOWNS: Entry[] = [
  home('Streamline flats', { level: 7, chance: 12, ...BETWEEN_WARS }, (m) => {
    block(m, {
      at: [-1.6, 0],
      size: [11, 8],
      floors: 3,
      wall: M.WHITEWASH,
      door: M.GREEN,
      balconies: M.SAGE,
    });
    m.lathe(M.WHITEWASH, 3.6, 0, [4, 0, 4, 8.4, 0, 8.4], 20);
    for (const z of [1.2, 3.7, 6.2])
      m.lathe(z > 3 && z < 6 ? M.LIT_GLASS : M.GLASS, 3.6, 0, [4.05, z, 4.05, z + 1.1], 20);
    path(m, -1.6, 4);
    hedge(m, 3.6, 7, 7, 0.9);
  }),
  home('Ranch house', { level: 1, ...POST_WAR }, (m) => {
    house(m, {
      at: [-1.4, -2],
      size: [11, 6],
      floors: 1,
      wall: M.YELLOW_BRICK,
      roof: M.BROWN_TILES,
      rise: 1.5,
      windows: 'wide',
      door: M.RED,
    });
    m.floor(M.CONCRETE, 5.6, 2, 3, 12);
    parkedCar(m, M.SKY_BLUE, 5.6, 3);
    gardenTree(m, -4.4, 4.6, 5, BLOSSOM);
  }),
  home('Estate houses', { level: 3, ...POST_WAR }, (m) => {
    for (const side of SIDES)
      house(m, {
        at: [side * 3.4, side - 1],
        size: [6.6, 7],
        floors: 2,
        wall: M.clapboard(0xe8e4d8),
        base: M.RED_BRICK,
        roof: M.MOSSY_TILES,
        rise: 2,
        windows: 'wide',
        door: side > 0 ? M.YELLOW : M.BLUE,
      });
    path(m, 0, 2);
    frontHedge(m);
  }),
  home('Maisonettes', { level: 6, ...POST_WAR }, (m) => {
    house(m, {
      size: [14, 7.4],
      floors: 3,
      wall: M.YELLOW_BRICK,
      roof: M.BROWN_TILES,
      rise: 1.6,
      windows: 'wide',
      balconies: M.RED,
      door: M.BLUE,
    });
    path(m, 1.6, 3);
    gardenTree(m, -5, 6, 4.6);
    hedge(m, 0, -7, 14, 0.9);
  }),
  home('Slab block', { level: 9, ...POST_WAR }, (m) => {
    block(m, {
      at: [0, -1.4],
      size: [15, 7],
      floors: 7,
      wall: M.CONCRETE,
      balconies: M.paint(0x4f8fb8),
      door: M.YELLOW,
    });
    m.floor(M.FELT, 0, 5.4, 16, 5.2);
    [M.RED, M.TRIM, M.GREEN].forEach((colour, i) => parkedCar(m, colour, i * 2.6 - 6, 5.4));
  }),
  home('Solar house', { level: 2, ...RECENT }, (m) => {
    block(m, { at: [0, -1], size: [11, 7], floors: 1, wall: M.WHITEWASH, door: M.IRON });
    block(m, { at: [-2, -1.4, 2.8], size: [7.6, 5.8], floors: 1, wall: LARCH });
    solarPanel(m, -2, -1.4, 6, 6);
    m.floor(M.FRESH_WOOD, 3, 4.4, 5.6, 4, 0.1);
    parasol(m, M.TRIM, 3.6, 4.6);
    frontHedge(m);
  }),
  home('Larch terrace', { level: 4, ...RECENT }, (m) => {
    [LARCH, CHARCOAL, LARCH].forEach((wall, i) =>
      house(m, {
        at: [(i - 1) * 5, -0.6],
        size: [4.9, 9],
        floors: 2,
        wall,
        roof: M.TIN,
        gableFront: true,
        rise: 2.6,
        windows: 'wide',
        door: M.YELLOW,
      }),
    );
    paved(m, 4);
    for (const side of SIDES) flowers(m, side * 2.5, 6, 2, 1.2);
  }),
  home('Loft apartments', { level: 6, ...RECENT }, (m) => {
    paved(m);
    block(m, { size: [14, 10], floors: 4, wall: M.DARK_BRICK, balconies: BLUE_GLASS, door: M.IRON });
    block(m, { at: [-1, -1, 10.3], size: [10, 6.6], floors: 1, wall: CHARCOAL, windows: 'ribbon' });
    gardenTree(m, -6, 6.6, 4);
  }),
  home('Garden terraces', { level: 8, ...FUTURE }, (m) => {
    paved(m);
    [13, 9.6, 5.8].forEach((depth, step) => {
      block(m, {
        at: [0, depth / 2 - 7, step * 5.3],
        size: [14, depth],
        floors: 2,
        wall: step % 2 ? LARCH : M.WHITEWASH,
      });
      roofGarden(m, [0, depth / 2 - 7, (step + 1) * 5.3], 13, depth - 0.8);
    });
  }),
  home('Forest tower', { level: 22, ...FUTURE }, (m) => {
    paved(m);
    block(m, { size: [9, 9], floors: 12, wall: CHARCOAL, windows: 'ribbon' });
    for (let floor = 1; floor < 12; floor++) {
      for (const half of [0, 180]) {
        m.at(0, 0, floor * 2.5, half + floor * 90, (side) => {
          side.box(M.TRIM, (floor % 3) - 1, 5.2, 0, 6, 1.6, 0.8);
          hedge(side, (floor % 3) - 1, 5.3, 5, 1, 1.7);
        });
      }
    }
  }),
  shop('Deco tower', { level: 18, ...BETWEEN_WARS }, (m) => {
    paved(m);
    block(m, { size: [14, 13], floors: 3, wall: M.SANDSTONE, windows: 'sash', shop: M.IRON });
    block(m, {
      at: [0, 0, 7.8],
      size: [10, 9.4],
      floors: 5,
      wall: M.SANDSTONE,
      windows: 'sash',
      dressed: true,
    });
    house(m, {
      at: [0, 0, 20.6],
      size: [6, 6],
      floors: 2,
      wall: M.SANDSTONE,
      roof: M.COPPER,
      shape: 'hip',
      rise: 4,
      windows: 'arched',
    });
    flag(m, M.RED, 0, 0, 30);
  }),
  shop('Diner', { level: 2, ...POST_WAR }, (m) => {
    m.floor(M.FELT, 0, 0, 16, 16);
    house(m, {
      at: [0, -3],
      size: [12, 6],
      floors: 1,
      storey: 3,
      wall: M.STEEL,
      roof: M.RED,
      shape: 'vault',
      rise: 1,
      shop: M.RED,
      windows: 'ribbon',
    });
    parkedCar(m, M.SAGE, -4, 4.4);
    parkedCar(m, M.ROSE, 0, 4.4);
    m.box(M.TRIM, 6, 6, 0, 0.3, 0.3, 4.6);
    m.box(M.HEADLAMP, 6, 6, 4.6, 2.4, 0.3, 1.1);
  }),
  shop('Shopping parade', { level: 5, intro_year: 1950 }, (m) => {
    paved(m);
    [M.BLUE, M.RED].forEach((front, i) =>
      block(m, {
        at: [i * 7.6 - 3.8, -1.4],
        size: [7.5, 10],
        floors: 2 + i,
        storey: 2.9,
        wall: i ? M.YELLOW_BRICK : M.CONCRETE,
        shop: front,
        awning: true,
      }),
    );
    bench(m, -4, 6.6);
  }),
  shop('Concrete offices', { level: 7, ...POST_WAR }, (m) => {
    paved(m);
    block(m, { at: [0, -1], size: [13, 10], floors: 6, wall: M.CONCRETE, windows: 'ribbon', shop: M.IRON });
    for (const x of spread(5, 16)) m.box(M.TRIM, x, -1, 3, 0.4, 10.8, 13);
    flowers(m, 0, 6.6, 8, 1.2);
  }),
  shop('Shopping centre', { level: 6, ...RECENT }, (m) => {
    paved(m);
    for (const side of SIDES)
      block(m, {
        at: [side * 4.9, -1],
        size: [5.4, 12],
        floors: 3,
        storey: 3,
        wall: M.SANDSTONE,
        shop: side > 0 ? M.RED : M.GREEN,
      });
    house(m, {
      at: [0, -0.4],
      size: [4.6, 12],
      floors: 3,
      storey: 3.2,
      wall: BLUE_GLASS,
      roof: M.SKYLIGHT,
      shape: 'vault',
      gableFront: true,
      rise: 2,
      windows: 'ribbon',
    });
  }),
  shop('Round tower', { level: 24, ...RECENT }, (m) => {
    paved(m);
    roundTower(m, WHITE_STEEL, 14, (share) => 5.4 + 3.6 * share - 6.4 * share * share);
    m.lathe(M.STEEL, 0, 0, [2.6, 33.6, 0.2, 35.4, 0.05, 39]);
  }),
  shop('Timber offices', { level: 9, ...FUTURE }, (m) => {
    paved(m);
    block(m, { size: [13, 11], floors: 6, storey: 2.8, wall: LARCH, windows: 'ribbon', shop: M.GREEN });
    roofGarden(m, [0, 0, 17.1], 12, 10);
    for (const side of SIDES)
      for (const end of SIDES)
        m.bar(M.FRESH_WOOD, [side * 6.4, end * 5.7, 3], [-side * 6.4, end * 5.7, 17], 0.4);
  }),
  works('Bottling plant', { level: 5, ...POST_WAR }, (m) => {
    yard(m, M.FELT);
    block(m, {
      at: [-1.6, -2],
      size: [11, 10],
      floors: 2,
      wall: M.RED_BRICK,
      windows: 'ribbon',
      gate: M.BLUE,
    });
    for (const y of [-5, -1]) tank(m, WHITE_STEEL, 5.9, y, 1.6, 7);
    crates(m, 5, 5.4);
  }),
  works('Parcel depot', { level: 3, intro_year: 1975 }, (m) => {
    yard(m, M.FELT);
    house(m, {
      at: [0, -2.6],
      size: [14, 9],
      floors: 1,
      storey: 4,
      wall: M.ribbed(0xd9dcdc),
      roof: M.TIN,
      rise: 1,
      windows: 'none',
      gate: M.YELLOW,
    });
    m.box(M.YELLOW, 0, -2.6, 3.4, 14.1, 9.1, 0.6);
    for (const x of [-5, 5]) parkedCar(m, M.YELLOW, x, 5);
  }),
  works('Laboratory', { level: 9, ...RECENT }, (m) => {
    block(m, {
      at: [0, -1],
      size: [14, 10],
      floors: 3,
      wall: WHITE_STEEL,
      base: CHARCOAL,
      windows: 'ribbon',
      door: M.BLUE,
    });
    for (const x of [3, 4.4, 5.8]) m.lathe(M.STEEL, x, -4.6, [0.4, 8, 0.4, 11.6]);
    solarPanel(m, -2, 2, 8, 8);
    path(m, 0, 4);
    gardenTree(m, 5.4, 6, 4.4);
  }),
  works('Vertical farm', { level: 12, ...FUTURE }, (m) => {
    paved(m);
    house(m, {
      size: [12, 11],
      floors: 5,
      wall: M.paint(0x6fae58),
      base: LARCH,
      roof: M.SKYLIGHT,
      shape: 'sawtooth',
      rise: 1.6,
      windows: 'ribbon',
      gate: M.GREEN,
    });
    crates(m, 5, 6.8);
  }),
];
