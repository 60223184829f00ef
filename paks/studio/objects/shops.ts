/** Shops, inns and offices. */
import { townBuildings } from '../forms/building.ts';
import { clock, portico } from '../kit/facade.ts';
import { bush, flowers, gardenTree, hedge } from '../kit/foliage.ts';
import { house } from '../kit/house.ts';
import * as M from '../kit/materials.ts';
import { paved } from '../kit/plots.ts';
import { barrels, bench, crates, flag, lampPost, parasol, person, stall, yardWall } from '../kit/props.ts';
import type { Entry } from '../output/entry.ts';
import { SIDES } from '../render/model.ts';

const shop = townBuildings('com');
const PLUM = M.paint(0x7c3550);

export const SHOPS: Entry[] = [
  shop('Village store', { level: 1, regions: '0,1' }, (m) => {
    paved(m, 5);
    house(m, {
      at: [-1.4, 0.6],
      size: [8.4, 6.4],
      floors: 1,
      storey: 3.2,
      wall: M.clapboard(0xeee2c4),
      roof: M.RED_TILES,
      shop: M.GREEN,
      awning: true,
      chimneys: 1,
      dormers: 2,
      rise: 3,
    });
    crates(m, 5, 4.6);
    gardenTree(m, 5, -3.6, 7);
    person(m, 1, 6.6);
    hedge(m, 0, -7, 14, 0.9);
  }),
  shop('Inn', { level: 2, regions: '0' }, (m) => {
    m.floor(M.frayed(M.GRAVEL, 16.6, 16.6), 0, 0, 16, 16);
    house(m, {
      at: [-1.6, -1],
      size: [10, 6.8],
      floors: 2,
      wall: M.WHITEWASH,
      base: M.RED_BRICK,
      roof: M.BROWN_TILES,
      timbered: true,
      windowBoxes: true,
      door: M.RED,
      chimneys: 2,
      rise: 3.4,
    });
    for (const x of [-5, 2, 5.4]) parasol(m, x === 2 ? M.TRIM : M.RED, x, 5.4);
    gardenTree(m, 5.4, -4.8, 7.5);
    barrels(m, M.TIMBER, -4, -6.2);
    person(m, -1.5, 5.6);
  }),
  shop('Baker and butcher', { level: 3, regions: '0' }, (m) => {
    paved(m, 11);
    house(m, {
      at: [-3.6, 1],
      size: [7, 8],
      floors: 2,
      storey: 2.9,
      wall: M.OCHRE,
      roof: M.RED_TILES,
      gableFront: true,
      shop: M.BLUE,
      awning: true,
      chimneys: 1,
      rise: 3.2,
    });
    house(m, {
      at: [3.6, 1.4],
      size: [7.2, 7],
      floors: 2,
      storey: 2.9,
      wall: M.RED_BRICK,
      shop: M.RED,
      awning: true,
      chimneys: 1,
      dormers: 1,
    });
    yardWall(m, M.RED_BRICK, [-7.2, -3, -7.2, -7.2, 7.2, -7.2, 7.2, -2]);
    gardenTree(m, 3.6, -5, 5.5);
    person(m, 0.4, 7);
  }),
  shop('Post office', { level: 3, chance: 50 }, (m) => {
    paved(m, 6);
    house(m, {
      at: [0, 0.6],
      size: [11, 7],
      floors: 2,
      storey: 2.9,
      wall: M.SANDSTONE,
      roof: M.MOSSY_TILES,
      shape: 'hip',
      shop: M.YELLOW,
      chimneys: 2,
      dormers: 2,
    });
    m.lathe(M.RED, 5.6, 6.4, [0.4, 0, 0.4, 1.4, 0.48, 1.45, 0, 1.75], 8);
    bench(m, -4, 6.4);
    gardenTree(m, -4.6, -5.2, 7);
    hedge(m, 2, -7, 10, 0.9);
  }),
  shop('Picture house', { level: 6, intro_year: 1912, chance: 30, retire_year: 1965 }, (m) => {
    paved(m);
    house(m, {
      at: [0, -2.4],
      size: [11, 9.6],
      floors: 1,
      storey: 6,
      wall: M.DARK_BRICK,
      gableFront: true,
      rise: 2.2,
      windows: 'none',
    });
    house(m, {
      at: [0, 3.6],
      size: [12.6, 3],
      floors: 2,
      storey: 3.6,
      wall: M.CREAM,
      shape: 'flat',
      windows: 'arched',
      shop: PLUM,
    });
    m.box(M.RED, 0, 6, 2.9, 9, 2, 0.9);
    m.box(M.LAMP, 0, 6, 3.15, 8, 2.1, 0.4);
    m.box(M.RED, 0, 5.4, 3.8, 0.7, 1.8, 6);
    for (const z of [5, 6.2, 7.4, 8.6]) m.box(M.HEADLAMP, 0, 5.6, z, 0.8, 0.7, 0.7);
    for (const x of [-5.4, -4.5, 5]) person(m, x, 7.2);
  }),
  shop('Corner cafe', { level: 4, regions: '0,2' }, (m) => {
    paved(m);
    house(m, {
      at: [-2.4, 0],
      size: [9.6, 9],
      floors: 3,
      wall: M.SKY_BLUE,
      roof: M.RED_TILES,
      shape: 'hip',
      dressed: true,
      shop: PLUM,
      awning: true,
      chimneys: 1,
      rise: 3,
    });
    for (const y of [5.6, 2, -1.6]) parasol(m, y === 2 ? M.YELLOW : M.TRIM, 5.4, y);
    gardenTree(m, 5.2, -5.2, 6.5);
    person(m, 2.8, 6.6);
  }),
  shop('High street shops', { level: 5, regions: '0,1' }, (m) => {
    paved(m);
    house(m, {
      at: [-4.9, 0.6],
      size: [4.9, 9],
      floors: 3,
      wall: M.DARK_BRICK,
      gableFront: true,
      shop: M.GREEN,
      awning: true,
      rise: 2.6,
    });
    house(m, {
      at: [0, 0.6],
      size: [4.9, 9],
      floors: 3,
      storey: 2.9,
      wall: M.CREAM,
      roof: M.RED_TILES,
      shop: M.RED,
      chimneys: 1,
      dormers: 1,
      rise: 3,
    });
    house(m, {
      at: [4.9, 0.6],
      size: [4.9, 9],
      floors: 3,
      wall: M.SAGE,
      roof: M.BROWN_TILES,
      gableFront: true,
      shop: M.BLUE,
      awning: true,
      rise: 2.6,
    });
    crates(m, -3, -6);
    for (const x of [-1, 3]) person(m, x, 7);
  }),
  shop('Bank', { level: 7, chance: 15 }, (m) => {
    paved(m);
    house(m, {
      at: [0, -1],
      size: [13, 10],
      floors: 2,
      storey: 3.9,
      wall: M.SANDSTONE,
      roof: M.COPPER,
      shape: 'hip',
      rise: 2.6,
      windows: 'arched',
      dressed: true,
      door: M.DARK_TIMBER,
    });
    portico(m, 4, 7, 6.4);
    for (const side of SIDES) lampPost(m, side * 6, 6.6);
  }),
  shop('Hotel', { level: 9 }, (m) => {
    paved(m);
    house(m, {
      at: [0, 0],
      size: [13.6, 10],
      floors: 4,
      wall: M.ROSE,
      base: M.SANDSTONE,
      shape: 'mansard',
      dressed: true,
      windowBoxes: true,
      shop: PLUM,
      dormers: 4,
      chimneys: 2,
    });
    m.box(PLUM, 0, 6.2, 2.4, 3.6, 2.6, 0.5, 0.3);
    flag(m, M.YELLOW, 0, 0, 14);
    for (const side of SIDES) bush(m, side * 3, 6.8, 0.7);
  }),
  shop('Department store', { level: 12 }, (m) => {
    paved(m);
    house(m, {
      at: [0, -0.4],
      size: [14, 11.6],
      floors: 4,
      storey: 3,
      wall: M.SANDSTONE,
      shape: 'flat',
      windows: 'wide',
      dressed: true,
      shop: M.GREEN,
      awning: true,
    });
    m.box(M.SANDSTONE, 4.9, 3.3, 12.3, 4, 4, 2.6);
    m.ball(M.COPPER, 4.9, 3.3, 14.9, 1.9, 2.2);
    m.at(4.9, 5.3, 0, 0, (face) => clock(face, 13.7));
    flag(m, M.RED, -6, 4.4, 12.5);
    for (const x of [-4, 0.5, 1.4]) person(m, x, 7.3);
  }),
  shop('Insurance building', { level: 15, intro_year: 1925, retire_year: 1965 }, (m) => {
    paved(m);
    house(m, {
      size: [13, 12],
      floors: 4,
      wall: M.YELLOW_BRICK,
      base: M.GREY_STONE,
      shape: 'flat',
      shop: M.IRON,
    });
    house(m, {
      at: [0, 0, 11],
      size: [9.4, 8.4],
      floors: 3,
      wall: M.YELLOW_BRICK,
      shape: 'flat',
      dressed: true,
    });
    house(m, {
      at: [0, 0, 19.3],
      size: [5.6, 5.2],
      floors: 1,
      storey: 3.4,
      wall: M.SANDSTONE,
      roof: M.COPPER,
      shape: 'hip',
      rise: 3.4,
      windows: 'arched',
    });
  }),
  shop('Glass offices', { level: 11, intro_year: 1962 }, (m) => {
    paved(m);
    house(m, {
      at: [0, -1],
      size: [14, 11],
      floors: 1,
      storey: 3.3,
      wall: M.CONCRETE,
      shape: 'flat',
      windows: 'ribbon',
      shop: M.STEEL,
    });
    house(m, {
      at: [0, -1, 3.5],
      size: [10, 8.4],
      floors: 9,
      storey: 2.5,
      wall: M.plaster(0x8fb6c4),
      shape: 'flat',
      windows: 'ribbon',
    });
    for (const side of SIDES) flowers(m, side * 4.6, 6.6, 3.4, 1.2);
  }),
  shop('Market stalls', { level: 1, chance: 40 }, (m) => {
    m.floor(M.COBBLES, 0, 0, 16, 16);
    stall(m, M.RED, -4, 3.6);
    stall(m, M.GREEN, 3.6, 3.6);
    stall(m, M.BLUE, -4, -3);
    gardenTree(m, 3.8, -3.6, 8.5);
    bench(m, 3.8, -1);
    for (const x of [-3, -0.4, 4]) person(m, x, 6 - Math.abs(x) / 9);
  }),
];
