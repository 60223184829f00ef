/** Where people live, from cottages to towers. A town picks by `level`; each level houses about ten people. */
import { townBuildings } from '../forms/building.ts';
import { BLOSSOM, bush, conifer, flowers, gardenTree, hedge, vegetables } from '../kit/foliage.ts';
import { house } from '../kit/house.ts';
import * as M from '../kit/materials.ts';
import { BOUNDARY, frontHedge, path, paved } from '../kit/plots.ts';
import { bench, fence, lampPost, logs, parasol, washing, yardWall } from '../kit/props.ts';
import { spire } from '../kit/roofs.ts';
import type { Entry } from '../output/entry.ts';
import { SIDES } from '../render/model.ts';

const home = townBuildings('res');

export const HOMES: Entry[] = [
  home('Thatched cottage', { level: 1, regions: '0', retire_year: 1965 }, (m) => {
    house(m, {
      at: [0, 0.5],
      size: [8.6, 5.4],
      floors: 1,
      wall: M.WHITEWASH,
      roof: M.THATCH,
      rise: 3.2,
      timbered: true,
      door: M.GREEN,
      chimneys: 1,
    });
    path(m, 0, 3);
    fence(m, M.TIMBER, BOUNDARY, 1.8);
    flowers(m, -3.3, 4.6, 3.4, 1.2);
    vegetables(m, 2.5, -5, 6, 3);
    gardenTree(m, -4.8, -4.8, 6.5);
    bush(m, 5.4, 5.2);
  }),
  home('Tiled cottage', { level: 1, regions: '0' }, (m) => {
    house(m, {
      at: [0, 1],
      size: [7.6, 5.6],
      floors: 1,
      wall: M.CREAM,
      roof: M.RED_TILES,
      rise: 2.9,
      door: M.BLUE,
      shutters: M.BLUE,
      chimneys: 1,
      dormers: 1,
    });
    house(m, {
      at: [-2, -3.4],
      size: [3.4, 3.6],
      floors: 1,
      storey: 2.1,
      wall: M.TIMBER,
      roof: M.BROWN_TILES,
      gableFront: true,
      windows: 'none',
    });
    path(m, 0, 3.8);
    fence(m, M.TRIM, BOUNDARY, 0.7, 0.9);
    washing(m, 3.8, -5);
    flowers(m, 3.6, 5.5, 3, 1.1);
    bush(m, -5.4, 5.2, 1.1, BLOSSOM);
  }),
  home('Stone cottage', { level: 1, regions: '0,1' }, (m) => {
    house(m, {
      at: [-1.6, 0.5],
      size: [6, 8],
      floors: 1,
      wall: M.SANDSTONE,
      roof: M.BROWN_TILES,
      gableFront: true,
      rise: 3.1,
      door: M.RED,
      chimneys: 1,
    });
    path(m, 0, 4.5);
    yardWall(m, M.GREY_STONE, BOUNDARY, 0.7);
    gardenTree(m, 4.6, -3.8, 7);
    vegetables(m, 4.4, 3.4, 3.6, 4.2);
    logs(m, [-5.6, -1, 0], 2.4, 2);
  }),
  home('Brick house', { level: 2, regions: '0' }, (m) => {
    house(m, {
      at: [0, 0.6],
      size: [8, 6.2],
      floors: 2,
      wall: M.RED_BRICK,
      roof: M.SLATE,
      door: M.GREEN,
      chimneys: 2,
    });
    path(m, 0, 3.6);
    frontHedge(m);
    gardenTree(m, 4.2, -5, 5.6, BLOSSOM);
    vegetables(m, -3, -5.2, 5, 3);
    flowers(m, -3.4, 5, 3, 1);
  }),
  home('Timbered house', { level: 2, regions: '0', retire_year: 1965 }, (m) => {
    house(m, {
      at: [-1, 1],
      size: [7, 8.4],
      floors: 2,
      wall: M.CREAM,
      base: M.SANDSTONE,
      roof: M.RED_TILES,
      gableFront: true,
      rise: 3.7,
      timbered: true,
      windowBoxes: true,
      door: M.DARK_TIMBER,
      chimneys: 1,
    });
    path(m, -0.5, 5);
    fence(m, M.TIMBER, BOUNDARY, 0.7, 0.9);
    gardenTree(m, 5, -4.4, 6.5);
    bush(m, 5, 4.6, 1.2);
    washing(m, -2.5, -5.6);
  }),
  home('Bungalow', { level: 2, intro_year: 1925, regions: '0' }, (m) => {
    house(m, {
      at: [-1, 0],
      size: [10, 6.6],
      floors: 1,
      wall: M.WHITEWASH,
      roof: M.RED_TILES,
      shape: 'hip',
      rise: 2.6,
      windows: 'wide',
      door: M.YELLOW,
      chimneys: 1,
    });
    house(m, {
      at: [-3.8, 3.2],
      size: [4, 3.4],
      floors: 1,
      wall: M.WHITEWASH,
      roof: M.RED_TILES,
      gableFront: true,
      windows: 'wide',
    });
    path(m, 0, 3);
    frontHedge(m);
    parasol(m, M.YELLOW, 2, -5.4);
    m.at(-5, -5.4, 0, 0, (tree) => conifer(tree, 6.5, 1.7, 3));
    flowers(m, 3.6, 5.2, 3.2, 1.2);
  }),
  home('Pair of houses', { level: 3, regions: '0' }, (m) => {
    for (const [x, wall, door] of [
      [-3, M.OCHRE, M.GREEN],
      [3, M.WHITEWASH, M.RED],
    ] as const) {
      house(m, {
        at: [x, 1],
        size: [6, 6.4],
        floors: 2,
        wall,
        roof: M.BROWN_TILES,
        door,
        chimneys: 1,
        shutters: door,
      });
      path(m, x + 1.4, 4);
      flowers(m, x - 1.3, 5.6, 2.4, 1.2);
    }
    fence(m, M.TRIM, [-7.2, 7.2, -7.2, -7.2, 7.2, -7.2, 7.2, 7.2], 0.7, 0.9);
    hedge(m, 0, -4.8, 0.8, 4.6);
    gardenTree(m, -4, -5, 5.5);
    washing(m, 3.8, -5);
  }),
  home('Villa', { level: 3, chance: 25, regions: '0,2' }, (m) => {
    house(m, {
      at: [0.8, 0],
      size: [8.4, 7.4],
      floors: 2,
      wall: M.ROSE,
      roof: M.SLATE,
      shape: 'hip',
      dressed: true,
      door: M.DARK_TIMBER,
      chimneys: 2,
    });
    house(m, {
      at: [-3.8, 2.8],
      size: [3.2, 3.2],
      floors: 3,
      wall: M.ROSE,
      dressed: true,
      shape: 'hip',
      rise: 0.3,
    });
    m.at(-3.8, 2.8, 8.4, 0, (top) => spire(top, M.SLATE, 3.3, 3.8));
    path(m, 0.6, 3.6);
    yardWall(m, M.SANDSTONE, BOUNDARY, 0.7);
    gardenTree(m, -5, -5, 7);
    for (const x of [3.4, 5.6]) bush(m, x, 5.6, 0.85);
  }),
  home('Brick terrace', { level: 4, regions: '0', retire_year: 1965 }, (m) => {
    paved(m, 4);
    [M.RED, M.BLUE, M.GREEN].forEach((door, i) => {
      const x = (i - 1) * 5;
      house(m, {
        at: [x, 2.2],
        size: [5, 6.6],
        floors: 2,
        wall: i === 1 ? M.DARK_BRICK : M.RED_BRICK,
        door,
        chimneys: 1,
        dormers: 1,
      });
      house(m, { at: [x - 1, -2.6], size: [2.6, 3.2], floors: 1, wall: M.RED_BRICK, gableFront: true });
      bush(m, x + 1, -5.6, 1);
    });
    yardWall(m, M.DARK_BRICK, [-7.3, -1, -7.3, -7.3, 7.3, -7.3, 7.3, -1]);
  }),
  home('Painted row', { level: 5, regions: '0,1' }, (m) => {
    paved(m, 4);
    [M.SKY_BLUE, M.OCHRE, M.ROSE].forEach((wall, i) => {
      const roof = i === 1 ? M.BROWN_TILES : M.RED_TILES;
      house(m, {
        at: [(i - 1) * 4.9, 1.4],
        size: [4.9, 8.4],
        floors: i === 1 ? 3 : 2,
        wall,
        roof,
        gableFront: true,
        rise: 2.9,
        door: M.DARK_TIMBER,
        windowBoxes: i !== 1,
        chimneys: 1,
      });
    });
    gardenTree(m, 4.4, -5.4, 6);
    washing(m, -3, -5.5);
    hedge(m, 0, -7.3, 14.6, 0.8);
  }),
  home('Town houses', { level: 6, regions: '0,1', retire_year: 1975 }, (m) => {
    paved(m, 4);
    house(m, {
      at: [-3.7, 1.6],
      size: [7.4, 8],
      floors: 3,
      wall: M.YELLOW_BRICK,
      base: M.WHITEWASH,
      roof: M.SLATE,
      door: M.BLUE,
      chimneys: 1,
      dormers: 2,
      rise: 2.9,
    });
    house(m, {
      at: [3.7, 1.6],
      size: [7.4, 8],
      floors: 3,
      storey: 2.5,
      wall: M.SAGE,
      roof: M.RED_TILES,
      dressed: true,
      door: M.RED,
      chimneys: 1,
      rise: 3.2,
    });
    gardenTree(m, -4, -5.2, 7);
    vegetables(m, 3.4, -5.2, 5, 3);
    lampPost(m, 0, 7.2);
  }),
  home('Tenement', { level: 8, regions: '0,1', retire_year: 1965 }, (m) => {
    paved(m, 4);
    house(m, {
      at: [0, 1.6],
      size: [14.4, 8.4],
      floors: 4,
      wall: M.RED_BRICK,
      base: M.SANDSTONE,
      roof: M.BROWN_TILES,
      dressed: true,
      door: M.GREEN,
      chimneys: 3,
      rise: 3,
    });
    m.floor(M.COBBLES, 0, -5, 14.4, 5);
    washing(m, -3.5, -5.4);
    gardenTree(m, 4.5, -5.3, 6);
  }),
  home('Mansion flats', { level: 10, retire_year: 1965 }, (m) => {
    paved(m, 4);
    house(m, {
      at: [0, 0.8],
      size: [14, 10],
      floors: 4,
      wall: M.CREAM,
      base: M.SANDSTONE,
      shape: 'mansard',
      dressed: true,
      balconies: M.IRON,
      door: M.DARK_TIMBER,
      chimneys: 3,
      dormers: 5,
    });
    hedge(m, 0, -7, 14, 0.9);
    for (const side of SIDES) bush(m, side * 4.5, 7, 0.7);
  }),
  home('Garden flats', { level: 12, intro_year: 1928 }, (m) => {
    house(m, {
      at: [0, 0],
      size: [13, 8],
      floors: 5,
      wall: M.WHITEWASH,
      base: M.DARK_BRICK,
      shape: 'flat',
      windows: 'wide',
      balconies: M.paint(0x5fa39a),
      door: M.RED,
    });
    path(m, 1.5, 4);
    gardenTree(m, -5.4, 6, 5);
    bench(m, 4.5, 6.2);
    hedge(m, 0, -7, 14, 0.9);
  }),
  home('Tower block', { level: 11, intro_year: 1955 }, (m) => {
    m.floor(M.PAVING, 0, 1.5, 12, 13);
    house(m, {
      at: [0, -0.5],
      size: [9.8, 9.4],
      floors: 9,
      storey: 2.5,
      wall: M.CREAM,
      base: M.GREY_STONE,
      shape: 'flat',
      windows: 'wide',
      balconies: M.paint(0xdd7f45),
      door: M.BLUE,
    });
    for (const side of SIDES) gardenTree(m, side * 5.8, 6, 5);
  }),
];
