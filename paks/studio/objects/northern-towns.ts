/** The painted boards, steep roofs and turf of the north. */
import { townBuildings } from '../forms/building.ts';
import { bush, conifer } from '../kit/foliage.ts';
import { house, type House } from '../kit/house.ts';
import * as M from '../kit/materials.ts';
import { BOUNDARY, path, paved, yard } from '../kit/plots.ts';
import {
  barrels,
  bench,
  crates,
  fence,
  flag,
  lampPost,
  logs,
  planks,
  smokestack,
  washing,
} from '../kit/props.ts';
import { spire } from '../kit/roofs.ts';
import type { Entry } from '../output/entry.ts';
import type { Material, Model } from '../render/model.ts';

const NORTH = { regions: 1, chance: 250 };
const [home, shop, works] = ['res', 'com', 'ind'].map((type) => townBuildings(type, NORTH));

const RED_BOARDS = M.ribbed(0xa8402f);
const YELLOW_BOARDS = M.clapboard(0xe6b84e);
const WHITE_BOARDS = M.clapboard(0xf1ede2);
const BLUE_BOARDS = M.clapboard(0x6690ab);
const TARRED_LOGS = M.clapboard(0x6a4a32);
const TURF = M.grainy(0x7c9a48, 0.14);
const BLACK_TILES = M.tiles(0x4e545c);

function fir(m: Model, x: number, y: number, height = 8): void {
  m.at(x, y, 0, 0, (tree) => conifer(tree, height, height / 4, Math.round(x * y)));
}

/** Narrow houses side by side, with their gables to the street. */
function gabledRow(m: Model, walls: Material[], look: Partial<House> & { floors: number }): void {
  const width = 15 / walls.length;
  walls.forEach((wall, i) => {
    const roof = i % 2 ? BLACK_TILES : M.RED_TILES;
    house(m, {
      at: [(i + 0.5) * width - 7.5, 0.4 * (i % 2)],
      size: [width - 0.2, 10],
      wall,
      roof,
      gableFront: true,
      rise: width * 0.62,
      ...look,
    });
  });
}

export const NORTHERN_TOWNS: Entry[] = [
  home('Turf-roofed cabin', { level: 1, retire_year: 1960 }, (m) => {
    house(m, {
      size: [8.4, 6],
      floors: 1,
      wall: TARRED_LOGS,
      roof: TURF,
      rise: 2.2,
      door: M.RED,
      chimneys: 1,
    });
    path(m, 0, 3);
    logs(m, [5.8, 0, 0], 4, 3);
    fir(m, -5, -5.4);
    bush(m, -5, 5.4);
  }),
  home('Red cottage', { level: 1 }, (m) => {
    house(m, {
      at: [-1, 0],
      size: [8, 6],
      floors: 1,
      wall: RED_BOARDS,
      roof: BLACK_TILES,
      rise: 3.2,
      dressed: true,
      door: M.YELLOW,
      chimneys: 1,
    });
    house(m, {
      at: [5, -4.6],
      size: [3.4, 4],
      floors: 1,
      storey: 2,
      wall: RED_BOARDS,
      roof: TURF,
      windows: 'none',
    });
    fence(m, M.TRIM, BOUNDARY, 0.9);
    path(m, -0.6, 3);
    flag(m, M.BLUE, 5, 4.6, 0);
  }),
  home("Captain's house", { level: 2 }, (m) => {
    house(m, {
      at: [0, -1],
      size: [10, 7],
      floors: 2,
      wall: WHITE_BOARDS,
      roof: BLACK_TILES,
      door: M.BLUE,
      chimneys: 2,
    });
    house(m, {
      at: [0, 3],
      size: [3.8, 3],
      floors: 2,
      wall: WHITE_BOARDS,
      roof: BLACK_TILES,
      gableFront: true,
      rise: 2.2,
      door: M.BLUE,
    });
    path(m, 0, 4);
    fir(m, 6, 5.6, 6);
    bench(m, -4.4, 4.6);
  }),
  home('Yellow homestead', { level: 2 }, (m) => {
    house(m, {
      at: [-2.6, 0.6],
      size: [7, 9],
      floors: 1,
      storey: 3.2,
      wall: YELLOW_BOARDS,
      roof: M.RED_TILES,
      gableFront: true,
      rise: 4,
      dressed: true,
      door: M.GREEN,
      chimneys: 1,
    });
    house(m, { at: [4, -3.4], size: [6, 5], floors: 1, wall: RED_BOARDS, roof: M.TIN, gate: M.IRON });
    path(m, -2.6, 5);
    washing(m, 4.6, 4);
  }),
  home("Fishers' row", { level: 3 }, (m) => {
    gabledRow(m, [RED_BOARDS, WHITE_BOARDS, BLUE_BOARDS], { floors: 1, door: M.GREEN, chimneys: 1 });
    m.floor(M.GRAVEL, 0, 6.6, 16, 2.8);
    barrels(m, M.TIMBER, 5, 6.4);
  }),
  home('Boarded town houses', { level: 5 }, (m) => {
    paved(m);
    gabledRow(m, [BLUE_BOARDS, YELLOW_BOARDS], { floors: 2, dressed: true, door: M.RED, chimneys: 1 });
    lampPost(m, 0, 7);
  }),
  home('Turreted flats', { level: 9, intro_year: 1885, retire_year: 1960 }, (m) => {
    paved(m);
    house(m, {
      at: [0, -0.6],
      size: [14, 11],
      floors: 4,
      wall: M.OCHRE,
      base: M.GREY_STONE,
      roof: BLACK_TILES,
      shape: 'hip',
      rise: 4,
      chimneys: 2,
      door: M.GREEN,
    });
    house(m, {
      at: [5.4, 4.2],
      size: [3.8, 3.8],
      floors: 5,
      wall: M.OCHRE,
      base: M.GREY_STONE,
      shape: 'flat',
    });
    m.at(5.4, 4.2, 14.3, 0, (top) => spire(top, M.COPPER, 3.8, 5));
  }),
  home('A-frame house', { level: 2, intro_year: 1958 }, (m) => {
    house(m, {
      size: [8, 9],
      floors: 1,
      storey: 1.2,
      wall: TARRED_LOGS,
      roof: BLACK_TILES,
      gableFront: true,
      rise: 6.4,
      windows: 'none',
    });
    m.alongY(M.LIT_GLASS, 4.4, 4.6, [-2.4, 0.6, 2.4, 0.6, 2.4, 2.8, 0, 6.4, -2.4, 2.8]);
    m.box(M.TRIM, 0, 4.6, 0.5, 0.25, 0.2, 6);
    m.box(M.FRESH_WOOD, 0, 6, 0, 8, 3, 0.4);
    fir(m, -6, -5, 9);
    fir(m, 6, -3, 7);
  }),
  shop('Trading post', { level: 2 }, (m) => {
    yard(m, M.GRAVEL);
    house(m, {
      at: [0, -1.4],
      size: [11, 8],
      floors: 1,
      storey: 3.3,
      wall: RED_BOARDS,
      roof: TURF,
      shop: M.TRIM,
      dormers: 2,
      chimneys: 1,
    });
    crates(m, -5, 5);
    barrels(m, M.TIMBER, 5, 5);
  }),
  shop('Wharf shops', { level: 5 }, (m) => {
    m.floor(M.COBBLES, 0, 0, 16, 16);
    gabledRow(m, [YELLOW_BOARDS, RED_BOARDS, WHITE_BOARDS], { floors: 3, shop: M.DARK_TIMBER });
  }),
  works('Smokehouse', { level: 2 }, (m) => {
    yard(m, M.CINDERS);
    house(m, {
      at: [-1, -2],
      size: [10, 7],
      floors: 1,
      storey: 3.4,
      wall: TARRED_LOGS,
      roof: M.RUSTY_TIN,
      gate: M.RED,
    });
    for (const x of [-4, -1, 2]) smokestack(m, x, -6, 9, 0.7, M.WHITEWASH);
    fence(m, M.TIMBER, [-6, 5.4, 2, 5.4], 1, 2);
    barrels(m, M.TIMBER, 5.6, 4.6);
  }),
  works('Boat shed', { level: 4 }, (m) => {
    yard(m, M.GRAVEL);
    house(m, {
      at: [-2.4, -1],
      size: [9, 12],
      floors: 2,
      wall: RED_BOARDS,
      roof: M.TIN,
      gableFront: true,
      dressed: true,
      gate: M.TRIM,
    });
    m.spindle(M.FRESH_WOOD, [5, -1, 1], [5, 7, 1], [0, 0, 1.1, 0.15, 1.3, 0.55, 0, 1], 8);
    planks(m, [5, -4.6, 0], 5);
  }),
];
