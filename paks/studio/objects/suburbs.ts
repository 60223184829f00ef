/** More homes of the levels that towns have most of, so that neighbours seldom match. */
import { townBuildings } from '../forms/building.ts';
import { BLOSSOM, bush, conifer, flowers, gardenTree, hedge, leaves, vegetables } from '../kit/foliage.ts';
import { house } from '../kit/house.ts';
import * as M from '../kit/materials.ts';
import { BOUNDARY, frontHedge, path, paved } from '../kit/plots.ts';
import { bench, fence, fountain, lampPost, logs, parasol, washing, yardWall } from '../kit/props.ts';
import type { Entry } from '../output/entry.ts';
import { SIDES, spread } from '../render/model.ts';

const home = townBuildings('res');
const COPPER_BEECH = leaves(0x6a3440, 0xb0645a);

export const SUBURBS: Entry[] = [
  home('Orchard cottage', { level: 1, regions: '0' }, (m) => {
    house(m, {
      at: [-3, 2.4],
      size: [6.6, 5],
      floors: 1,
      wall: M.ROSE,
      roof: M.THATCH,
      shape: 'hip',
      rise: 3.2,
      door: M.GREEN,
      chimneys: 1,
    });
    path(m, -3, 5);
    for (const x of spread(3, 14)) gardenTree(m, x, -4.6, 5.4);
    gardenTree(m, 4.6, 0.4, 5.2);
    for (const x of [3.4, 5.2]) m.box(M.TRIM, x, 5.4, 0, 0.8, 0.8, 1);
    fence(m, M.TIMBER, BOUNDARY, 1.8);
  }),
  home('Boarded house', { level: 2, regions: '0,1' }, (m) => {
    const style = { wall: M.clapboard(0xe8cf7c), roof: M.MOSSY_TILES };
    house(m, {
      ...style,
      at: [-2.4, 0.6],
      size: [5.6, 8],
      floors: 2,
      storey: 2.5,
      gableFront: true,
      rise: 2.8,
      chimneys: 1,
    });
    house(m, { ...style, at: [2.8, -0.4], size: [5.6, 5], floors: 1, door: M.RED });
    path(m, 1, 2);
    fence(m, M.TRIM, BOUNDARY, 0.7, 0.9);
    flowers(m, 4.4, 4.6, 2.6, 2);
    gardenTree(m, 4.6, -5, 7, COPPER_BEECH);
  }),
  home('Farmhouse', { level: 2, regions: '0' }, (m) => {
    house(m, {
      at: [0, 1.6],
      size: [11, 5.8],
      floors: 1,
      storey: 3,
      wall: M.GREY_STONE,
      roof: M.SLATE,
      rise: 3.2,
      door: M.YELLOW,
      chimneys: 2,
      dormers: 3,
    });
    path(m, 1.2, 4.4);
    yardWall(m, M.GREY_STONE, BOUNDARY, 0.6);
    vegetables(m, -2.6, -4.6, 7, 4);
    gardenTree(m, 4.6, -4.6, 8);
    bush(m, -4.6, 5.8, 0.9, BLOSSOM);
  }),
  home('Shuttered house', { level: 2, regions: '0,2' }, (m) => {
    house(m, {
      at: [0.6, 0.6],
      size: [7.4, 6.8],
      floors: 2,
      wall: M.CREAM,
      roof: M.BROWN_TILES,
      shape: 'hip',
      rise: 2.4,
      shutters: M.GREEN,
      door: M.GREEN,
      chimneys: 1,
    });
    path(m, 0.6, 4);
    frontHedge(m);
    m.at(-5, 3.6, 0, 0, (tree) => conifer(tree, 7.5, 1.6, 8));
    parasol(m, M.TRIM, 2, -5.4);
    gardenTree(m, -4, -5, 6);
  }),
  home('Semi-detached houses', { level: 3, intro_year: 1905, regions: '0' }, (m) => {
    const style = { floors: 2, storey: 2.5, wall: M.WHITEWASH, base: M.RED_BRICK, roof: M.BROWN_TILES };
    house(m, { ...style, size: [12, 6.4], shape: 'hip', door: M.BLUE, chimneys: 2 });
    for (const side of SIDES) {
      house(m, {
        ...style,
        at: [side * 3.6, 2.8],
        size: [3.6, 3.6],
        gableFront: true,
        rise: 1.8,
        windows: 'wide',
      });
      bush(m, side * 4.6, -5.4, 1.2);
    }
    path(m, 0, 3);
    frontHedge(m);
    washing(m, 0, -5.6);
  }),
  home('Chalet house', { level: 3, regions: '0,1' }, (m) => {
    house(m, {
      at: [-0.8, 0.4],
      size: [8.6, 8.6],
      floors: 2,
      wall: M.clapboard(0x9c6b42),
      base: M.WHITEWASH,
      roof: M.MOSSY_TILES,
      gableFront: true,
      rise: 2.5,
      windowBoxes: true,
      balconies: M.TIMBER,
      door: M.DARK_TIMBER,
      chimneys: 1,
    });
    path(m, -0.8, 4.6);
    fence(m, M.TIMBER, BOUNDARY, 1.8);
    logs(m, [4.6, 1, 0], 3, 2);
    m.at(5.2, -5, 0, 0, (tree) => conifer(tree, 9, 2, 2));
  }),
  home('Merchant house', { level: 3, regions: '0', retire_year: 1965 }, (m) => {
    house(m, {
      at: [0, -0.6],
      size: [9.6, 7],
      floors: 2,
      wall: M.OCHRE,
      roof: M.SLATE,
      shape: 'mansard',
      rise: 2,
      dressed: true,
      door: M.BLUE,
      dormers: 3,
      chimneys: 2,
    });
    m.floor(M.GRAVEL, 0, 5.4, 8, 5.2);
    fountain(m, 0, 5.6, 1.2);
    fence(m, M.IRON, BOUNDARY, 0.8);
    for (const side of SIDES) gardenTree(m, side * 5.6, side * 5.2, 5.5);
  }),
  home('Cottage row', { level: 4, regions: '0', retire_year: 1965 }, (m) => {
    paved(m, 4);
    [M.WHITEWASH, M.SAGE, M.CREAM].forEach((wall, i) => {
      const roof = [M.RED_TILES, M.MOSSY_TILES, M.BROWN_TILES][i];
      house(m, {
        at: [(i - 1) * 4.9, 2],
        size: [4.9, 6.2],
        floors: 2,
        storey: 2.4 + 0.2 * (i % 2),
        wall,
        roof,
        door: [M.BLUE, M.RED, M.GREEN][i],
        chimneys: 1,
        windowBoxes: true,
      });
    });
    vegetables(m, -3.6, -4.6, 6, 4);
    gardenTree(m, 4, -4.8, 7.5);
    fence(m, M.TIMBER, [-7.3, -1, -7.3, -7.3, 7.3, -7.3, 7.3, -1], 0.8);
  }),
  home('Courtyard houses', { level: 4, regions: '0,2' }, (m) => {
    paved(m, 11);
    house(m, {
      at: [-4.2, 0],
      size: [6, 11.4],
      floors: 2,
      wall: M.WHITEWASH,
      base: M.GREY_STONE,
      roof: M.BROWN_TILES,
      gableFront: true,
      rise: 3.3,
      timbered: true,
      door: M.RED,
      chimneys: 1,
    });
    house(m, {
      at: [3, -3],
      size: [8.4, 5.4],
      floors: 2,
      wall: M.OCHRE,
      roof: M.RED_TILES,
      door: M.GREEN,
      shutters: M.GREEN,
      chimneys: 1,
    });
    gardenTree(m, 4.4, 4, 6.5);
    bench(m, 1, 5, 90);
  }),
  home('Canal houses', { level: 5, regions: '0,1', retire_year: 1975 }, (m) => {
    paved(m, 4);
    [M.DARK_BRICK, M.WHITEWASH, M.YELLOW_BRICK].forEach((wall, i) => {
      house(m, {
        at: [(i - 1) * 4.8, 1.6],
        size: [4.8, 8],
        floors: 3,
        storey: 2.45 + 0.1 * i,
        wall,
        roof: i === 1 ? M.RED_TILES : M.SLATE,
        gableFront: true,
        rise: 2.7,
        door: M.GREEN,
        chimneys: i % 2,
      });
    });
    gardenTree(m, -4, -5.2, 6.5, COPPER_BEECH);
    hedge(m, 0, -7.3, 14.6, 0.8);
    washing(m, 3.4, -5);
  }),
  home('Stucco terrace', { level: 7, regions: '0,2', retire_year: 1965 }, (m) => {
    paved(m, 4);
    house(m, {
      at: [0, 1.4],
      size: [14.4, 8],
      floors: 3,
      storey: 2.9,
      wall: M.CREAM,
      roof: M.MOSSY_TILES,
      shape: 'hip',
      rise: 2.2,
      dressed: true,
      balconies: M.IRON,
      door: M.RED,
      chimneys: 3,
    });
    for (const side of SIDES) gardenTree(m, side * 4.4, -5.2, 6.5);
    lampPost(m, -4, 7.2);
  }),
];
