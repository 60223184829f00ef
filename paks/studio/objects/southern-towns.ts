/** The limewash, shutters and low tiled roofs of the south. */
import { townBuildings } from '../forms/building.ts';
import { arch } from '../kit/facade.ts';
import { BLOSSOM, bush, flowers, gardenTree, hedge, palm, SUMMER_LEAVES } from '../kit/foliage.ts';
import { house, type House } from '../kit/house.ts';
import * as M from '../kit/materials.ts';
import { BOUNDARY, path, paved, yard } from '../kit/plots.ts';
import { barrels, fountain, parasol, stall, washing, yardWall } from '../kit/props.ts';
import type { Entry } from '../output/entry.ts';
import { spread, type Model } from '../render/model.ts';

const SOUTH = { regions: 2, chance: 250 };
const [home, shop, works] = ['res', 'com', 'ind'].map((type) => townBuildings(type, SOUTH));

const PANTILES = M.ribbed(0xd08350, 0.6, 0.78);
const TERRACOTTA = M.plaster(0xd98a5f);
const LEMON = M.plaster(0xf2d987);
const AZURE = M.paint(0x3f86bd);

function casa(m: Model, spec: House): void {
  house(m, { roof: PANTILES, shape: 'hip', rise: Math.min(...spec.size) * 0.22, ...spec });
}

function palmAt(m: Model, x: number, y: number, height = 6): void {
  m.at(x, y, 0, 0, (tree) => palm(tree, height, Math.round(x * y), SUMMER_LEAVES));
}

function arcade(m: Model, y: number, width: number): void {
  m.box(M.SANDSTONE, 0, y, 0, width, 2.4, 3.2);
  m.box(PANTILES, 0, y, 3.2, width + 0.4, 2.8, 0.5, 0.8);
  m.at(0, y + 1.2, 0, 0, (front) => {
    for (const x of spread(Math.round(width / 2.8), width))
      arch(front, M.LIT_GLASS, x, 0.1, 1.8, 2.6, M.SANDSTONE);
  });
}

export const SOUTHERN_TOWNS: Entry[] = [
  home('Limewashed cottage', { level: 1 }, (m) => {
    casa(m, {
      at: [-1, -1],
      size: [9, 6],
      floors: 1,
      wall: M.WHITEWASH,
      shape: 'gable',
      shutters: AZURE,
      door: AZURE,
    });
    yardWall(m, M.WHITEWASH, BOUNDARY, 0.8);
    path(m, 0, 2);
    gardenTree(m, 4.8, 4.4, 4.4);
    bush(m, -5, 3.6, 1.1, BLOSSOM);
  }),
  home("Vintner's cottage", { level: 1 }, (m) => {
    casa(m, {
      at: [-3.4, 1],
      size: [6.6, 8],
      floors: 1,
      storey: 3.2,
      wall: M.SANDSTONE,
      door: M.GREEN,
      chimneys: 1,
    });
    path(m, -3.4, 5);
    for (const x of [2, 4.2, 6.4]) hedge(m, x, 0, 0.7, 13, 1.3);
    barrels(m, M.TIMBER, -5, -5.6);
  }),
  home('Tower house', { level: 2 }, (m) => {
    casa(m, { at: [1.4, 0], size: [9, 7], floors: 1, wall: LEMON, shutters: M.GREEN, door: M.GREEN });
    casa(m, { at: [-4, -1], size: [4.6, 5], floors: 3, wall: LEMON, windows: 'arched' });
    path(m, 1.4, 3);
    palmAt(m, 4.6, -5);
    flowers(m, -3.4, 5.4, 5, 1.4);
  }),
  home('Patio house', { level: 3 }, (m) => {
    m.floor(M.flagstones(0xdcb592, 1.2), 0, 0, 15, 15);
    casa(m, {
      at: [0, -4.4],
      size: [14, 5.4],
      floors: 2,
      wall: M.WHITEWASH,
      shutters: M.DARK_TIMBER,
      door: M.DARK_TIMBER,
      windowBoxes: true,
    });
    casa(m, { at: [-4.8, 2.4], size: [4.4, 9], floors: 1, wall: M.WHITEWASH, windows: 'arched' });
    fountain(m, 2.6, 2.6, 1.6);
    yardWall(m, M.WHITEWASH, [1, 7.2, 7.2, 7.2, 7.2, -2]);
  }),
  home('Stepped houses', { level: 4 }, (m) => {
    paved(m);
    casa(m, { at: [-3.8, -2], size: [7, 10], floors: 3, wall: M.WHITEWASH, shutters: AZURE, door: AZURE });
    casa(m, { at: [3.6, -3.4], size: [7.6, 7], floors: 2, wall: TERRACOTTA, shutters: M.GREEN });
    casa(m, { at: [3.6, 3], size: [7.6, 5.6], floors: 1, wall: M.WHITEWASH, shape: 'flat', door: M.RED });
    m.at(0, 0, 3, 0, (terrace) => washing(terrace, 3.6, 3.4));
  }),
  home('Pastel row', { level: 6 }, (m) => {
    paved(m);
    [M.ROSE, LEMON, TERRACOTTA].forEach((wall, i) =>
      casa(m, {
        at: [(i - 1) * 5.1, 0],
        size: [5, 10],
        floors: 3 + (i % 2),
        wall,
        shape: 'gable',
        shutters: M.GREEN,
        door: M.DARK_TIMBER,
      }),
    );
  }),
  home('Palazzo', { level: 10, retire_year: 1960 }, (m) => {
    paved(m);
    casa(m, {
      size: [14, 12],
      floors: 4,
      storey: 3,
      wall: TERRACOTTA,
      base: M.SANDSTONE,
      windows: 'arched',
      dressed: true,
      balconies: M.IRON,
      gate: M.DARK_TIMBER,
    });
  }),
  home('Villa with pool', { level: 2, intro_year: 1960 }, (m) => {
    casa(m, {
      at: [0, -3.6],
      size: [12, 6],
      floors: 1,
      storey: 3,
      wall: M.WHITEWASH,
      windows: 'wide',
      door: AZURE,
    });
    m.floor(M.PAVING, -1.6, 3, 11, 7);
    m.floor(M.POOL, -3, 3.4, 6.4, 4, 0.06);
    parasol(m, M.YELLOW, 2.2, 3.6);
    palmAt(m, 5, 4, 5);
  }),
  shop('Taverna', { level: 2 }, (m) => {
    m.floor(M.COBBLES, 0, 0, 16, 16);
    casa(m, {
      at: [0, -3],
      size: [11, 7],
      floors: 2,
      wall: M.WHITEWASH,
      shutters: AZURE,
      shop: AZURE,
      awning: true,
    });
    for (const x of [-5, -1.4, 2.2]) parasol(m, M.TRIM, x, 4.8);
    gardenTree(m, 5.8, 5, 4.6, BLOSSOM);
  }),
  shop('Arcaded shops', { level: 5 }, (m) => {
    paved(m);
    casa(m, { at: [0, -2.4], size: [15, 9], floors: 3, wall: LEMON, shutters: M.GREEN, windowBoxes: true });
    arcade(m, 3.3, 15);
    stall(m, M.RED, 4.6, 6.4);
  }),
  shop('Grand hotel', { level: 11, intro_year: 1880 }, (m) => {
    paved(m);
    casa(m, {
      at: [0, -2.4],
      size: [14, 9],
      floors: 5,
      wall: M.WHITEWASH,
      dressed: true,
      balconies: AZURE,
      windows: 'arched',
    });
    m.ball(M.tiles(0x4a86b4), 0, -2.4, 15.4, 2.6);
    arcade(m, 3.3, 11);
    palmAt(m, -5.4, 5.6, 5);
  }),
  works('Olive press', { level: 3 }, (m) => {
    yard(m, M.GRAVEL);
    casa(m, {
      at: [0, -3],
      size: [13, 8],
      floors: 1,
      storey: 4.2,
      wall: M.SANDSTONE,
      shape: 'gable',
      windows: 'arched',
      gate: M.GREEN,
      chimneys: 1,
    });
    for (const x of [-6, -4.2, -2.4]) m.lathe(TERRACOTTA, x, 4.6, [0.4, 0, 0.85, 1, 0.4, 1.8, 0.55, 2], 10);
    gardenTree(m, 5, 5, 4.4);
  }),
];
