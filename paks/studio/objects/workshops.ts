/** The small trades of a town, which employ people but ship nothing. */
import { townBuildings } from '../forms/building.ts';
import { bush, flowers, gardenTree, vegetables } from '../kit/foliage.ts';
import { house } from '../kit/house.ts';
import * as M from '../kit/materials.ts';
import { yard } from '../kit/plots.ts';
import { barrels, crates, fence, heap, logs, planks, smokestack, tank, yardWall } from '../kit/props.ts';
import type { Entry } from '../output/entry.ts';
import { spread } from '../render/model.ts';

const works = townBuildings('ind');
const YARD = [-7.3, 7.3, -7.3, -7.3, 7.3, -7.3, 7.3, 7.3];

export const WORKSHOPS: Entry[] = [
  works('Smithy', { level: 1, retire_year: 1965 }, (m) => {
    m.floor(M.frayed(M.GRAVEL, 14, 17), 0, 3, 14, 10);
    house(m, {
      at: [-1.5, -0.5],
      size: [8, 6.4],
      floors: 1,
      storey: 3.1,
      wall: M.GREY_STONE,
      roof: M.RED_TILES,
      gate: M.DARK_TIMBER,
      chimneys: 1,
    });
    house(m, {
      at: [4.3, -0.6],
      size: [3.6, 5],
      floors: 1,
      storey: 2.2,
      wall: M.TIMBER,
      roof: M.RUSTY_TIN,
      rise: 1.3,
      windows: 'none',
    });
    heap(m, M.COAL, [4.4, 4.4, 0], 3, 2.6, 1);
    barrels(m, M.TIMBER, -5, 4.4);
    gardenTree(m, -4.6, -5.4, 6.5);
  }),
  works('Joinery', { level: 2 }, (m) => {
    yard(m, M.GRAVEL);
    house(m, {
      at: [-2.8, -0.8],
      size: [7, 10],
      floors: 1,
      storey: 3.6,
      wall: M.ribbed(0xa8503a),
      roof: M.SLATE,
      gableFront: true,
      gate: M.TRIM,
      windows: 'wide',
      chimneys: 1,
    });
    planks(m, [4.2, 3, 0], 5);
    logs(m, [4.2, -3.6, 0], 4.6, 4);
    fence(m, M.TIMBER, YARD, 1.6);
  }),
  works('Garage', { level: 3, chance: 30, intro_year: 1915 }, (m) => {
    yard(m, M.CONCRETE);
    house(m, {
      at: [-2.2, -2],
      size: [9, 9],
      floors: 1,
      storey: 3.6,
      wall: M.WHITEWASH,
      roof: M.TIN,
      shape: 'vault',
      gableFront: true,
      rise: 2,
      gate: M.GREEN,
      windows: 'wide',
    });
    house(m, { at: [4.6, -1.6], size: [4.6, 5.6], floors: 1, wall: M.WHITEWASH, shape: 'flat', shop: M.RED });
    for (const x of [2.6, 5]) {
      m.box(M.RED, x, 5.6, 0, 0.8, 0.7, 1.8);
      m.ball(M.LAMP, x, 5.6, 2.1, 0.35);
    }
    barrels(m, M.BLUE, -6, 4.4);
  }),
  works('Pottery', { level: 2, chance: 60 }, (m) => {
    yard(m, M.GRAVEL);
    house(m, {
      at: [-2.4, 2],
      size: [9, 5.6],
      floors: 1,
      storey: 3.2,
      wall: M.WHITEWASH,
      roof: M.BROWN_TILES,
      door: M.BLUE,
      windows: 'wide',
    });
    m.lathe(M.DARK_BRICK, 3.6, -3.4, [3, 0, 3.1, 2.4, 2.5, 4.8, 1.2, 7.2, 0.8, 8.6, 0.95, 9.4, 0.6, 9.4]);
    m.lathe(M.SOOT, 3.6, -3.4, [0.62, 9.3, 0, 9.3]);
    barrels(m, M.paint(0xc9754a), 4.8, 4.4);
    gardenTree(m, -4.8, -4.6, 6.5);
  }),
  works('Nursery garden', { level: 1 }, (m) => {
    for (const x of [-4.6, 0]) {
      house(m, {
        at: [x, -2],
        size: [3.8, 9],
        floors: 1,
        storey: 1.5,
        wall: M.SKYLIGHT,
        roof: M.SKYLIGHT,
        gableFront: true,
        windows: 'none',
      });
    }
    house(m, {
      at: [4.8, -4],
      size: [3.6, 4.6],
      floors: 1,
      wall: M.RED_BRICK,
      roof: M.RED_TILES,
      gableFront: true,
      door: M.GREEN,
      chimneys: 1,
    });
    vegetables(m, 4.6, 3, 4, 7);
    for (const x of [-4.6, 0]) flowers(m, x, 5.2, 3.6, 2.2);
    fence(m, M.TIMBER, YARD, 1.6);
  }),
  works('Printing works', { level: 4 }, (m) => {
    yard(m, M.COBBLES);
    house(m, {
      at: [0, 2.6],
      size: [13, 6],
      floors: 2,
      wall: M.YELLOW_BRICK,
      roof: M.MOSSY_TILES,
      windows: 'wide',
      gate: M.RED,
      chimneys: 2,
    });
    house(m, {
      at: [-1.4, -3.6],
      size: [10, 6.4],
      floors: 1,
      storey: 3.2,
      wall: M.YELLOW_BRICK,
      shape: 'sawtooth',
      rise: 1.5,
    });
    crates(m, 5.6, -4);
  }),
  works('Warehouse', { level: 4 }, (m) => {
    yard(m, M.COBBLES);
    house(m, {
      at: [-1.4, -1],
      size: [9.4, 11],
      floors: 3,
      wall: M.DARK_BRICK,
      roof: M.RED_TILES,
      gableFront: true,
      windows: 'arched',
      gate: M.BLUE,
      rise: 3.4,
    });
    m.box(M.DARK_TIMBER, -1.4, 5.2, 10.2, 0.4, 2, 0.4);
    m.bar(M.IRON, [-1.4, 6, 10.2], [-1.4, 6, 5.6], 0.1);
    m.box(M.FRESH_WOOD, -1.4, 6, 4.6, 1, 1, 1);
    crates(m, 5.6, 4);
    barrels(m, M.TIMBER, 5.6, -2);
  }),
  works('Brewery', { level: 6 }, (m) => {
    yard(m, M.COBBLES);
    house(m, {
      at: [-3.8, -1],
      size: [6.4, 9],
      floors: 3,
      storey: 3,
      wall: M.YELLOW_BRICK,
      shape: 'hip',
      gableFront: true,
      windows: 'arched',
      dressed: true,
      door: M.GREEN,
    });
    house(m, {
      at: [3.2, -0.4],
      size: [7.6, 6.6],
      floors: 1,
      storey: 4,
      wall: M.YELLOW_BRICK,
      roof: M.RED_TILES,
      windows: 'arched',
      gate: M.GREEN,
    });
    smokestack(m, 5.4, -5.6, 14, 0.8);
    tank(m, M.paint(0xc57f4c, 0.5), 1.6, -5.6, 1.4, 4.5);
    for (const x of [1, 5.4]) barrels(m, M.TIMBER, x, 5);
  }),
  works('Engineering works', { level: 8, retire_year: 1965 }, (m) => {
    yard(m, M.CINDERS);
    house(m, {
      at: [-1.2, -0.6],
      size: [11.4, 12],
      floors: 1,
      storey: 4.6,
      wall: M.RED_BRICK,
      shape: 'sawtooth',
      rise: 1.8,
      windows: 'arched',
      gate: M.BLUE,
    });
    smokestack(m, 6, -5, 15, 0.9);
    crates(m, 6, 4);
    yardWall(m, M.RED_BRICK, [7.4, 7.3, 7.4, -2]);
  }),
  works('Cloth mill', { level: 11, retire_year: 1965 }, (m) => {
    yard(m, M.COBBLES);
    house(m, {
      at: [0, -0.6],
      size: [14, 8],
      floors: 4,
      wall: M.RED_BRICK,
      rise: 2.2,
      windows: 'wide',
      dressed: true,
    });
    house(m, {
      at: [-3.6, 4.4],
      size: [4, 3],
      floors: 5,
      wall: M.RED_BRICK,
      roof: M.COPPER,
      shape: 'hip',
      rise: 2.4,
      dressed: true,
      door: M.GREEN,
    });
    smokestack(m, 5, -6.2, 19, 0.95);
    crates(m, 3.6, 5.8);
  }),
  works('Trading estate', { level: 7, intro_year: 1960 }, (m) => {
    yard(m, M.CONCRETE);
    house(m, {
      at: [0, -1.6],
      size: [13.6, 10],
      floors: 1,
      storey: 4.6,
      wall: M.ribbed(0x7fa0b8),
      roof: M.ribbed(0xd0d3d2, 0.8),
      rise: 1.1,
      windows: 'none',
      gate: M.YELLOW,
    });
    house(m, {
      at: [-4.6, 4.6],
      size: [4.6, 3],
      floors: 1,
      wall: M.WHITEWASH,
      shape: 'flat',
      windows: 'ribbon',
    });
    for (const x of spread(3, 11)) m.box(M.SKYLIGHT, x, -1.6, 5.9, 1.6, 3, 0.6, 0.3);
    crates(m, 5, 5.4);
    bush(m, 7, 7, 0.7);
  }),
];
