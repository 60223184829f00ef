/** Town halls, attractions and monuments. `build_time` is the population at which a town builds one. */
import { building } from '../forms/building.ts';
import { arch, clock, eachWall, portico } from '../kit/facade.ts';
import { BLOSSOM, bush, conifer, flowers, gardenTree, hedge } from '../kit/foliage.ts';
import { house } from '../kit/house.ts';
import * as M from '../kit/materials.ts';
import { bench, flag, fountain, heap, lampPost, person, yardWall } from '../kit/props.ts';
import { spire } from '../kit/roofs.ts';
import type { Entry } from '../output/entry.ts';
import { SIDES, spread, type Material, type Model } from '../render/model.ts';

const FOLDER = 'landmarks';
const ALWAYS = { intro_year: 1800, chance: 100 };

function clockTower(
  m: Model,
  wall: Material,
  roof: Material,
  width: number,
  height: number,
  steeple: number,
): void {
  m.box(wall, 0, 0, 0, width, width, height);
  for (const z of [height - 0.3, height - width * 0.85])
    m.box(M.TRIM, 0, 0, z, width + 0.4, width + 0.4, 0.3);
  eachWall(m, width, width, (face) => {
    clock(face, height - width * 0.43, width * 0.24);
    if (height > 9) arch(face, M.DARK_TIMBER, 0, height - width * 0.85 - 3, 1.1, 2.2);
  });
  m.at(0, 0, height, 0, (top) => spire(top, roof, width, steeple));
  m.ball(M.BRASS, 0, 0, height + steeple + 0.1, 0.28);
}

function curtainWall(m: Model, length: number, height: number): void {
  m.box(M.GREY_STONE, 0, 0, 0, length, 1.6, height);
  for (const x of spread(Math.round(length / 1.7), length))
    m.box(M.GREY_STONE, x, 0.6, height, 0.95, 0.45, 0.8);
}

function roundTower(m: Model, x: number, y: number, radius: number, height: number): void {
  m.lathe(M.GREY_STONE, x, y, [
    radius + 0.3,
    0,
    radius,
    2,
    radius,
    height - 1.6,
    radius + 0.35,
    height - 1.2,
    radius + 0.35,
    height,
  ]);
  m.lathe(M.RED_TILES, x, y, [radius + 0.7, height, 0, height + radius * 1.9]);
  m.at(x, y, 0, 0, (tower) =>
    eachWall(tower, radius * 2, radius * 2, (face) =>
      face.box(M.LIT_GLASS, 0, 0, height - 3.6, 0.55, 0.1, 1.3),
    ),
  );
}

const TOWN_HALLS = [
  building(FOLDER, {
    name: 'village_hall',
    title: 'Village hall',
    stats: { type: 'tow', build_time: 0, passengers: 4, regions: '0,1', ...ALWAYS },
    model(m) {
      m.floor(M.COBBLES, 0, 0, 16, 16);
      house(m, {
        at: [0, -1],
        size: [12, 7.6],
        floors: 2,
        wall: M.CREAM,
        base: M.SANDSTONE,
        roof: M.RED_TILES,
        timbered: true,
        windowBoxes: true,
        door: M.RED,
        rise: 3.6,
        dormers: 2,
      });
      m.at(0, -1, 8, 0, (top) => clockTower(top, M.WHITEWASH, M.COPPER, 2.6, 4.4, 4));
      flag(m, M.RED, 6, 6, 1.5);
      m.box(M.TRIM, 6, 6, 0, 0.2, 0.2, 1.5);
      flowers(m, -4, 5.6, 4, 1.4);
      bench(m, 3.2, 4);
    },
  }),
  building(FOLDER, {
    name: 'town_hall',
    title: 'Town hall',
    stats: { type: 'tow', build_time: 1500, passengers: 10, ...ALWAYS },
    model(m) {
      m.floor(M.PAVING, 0, 0, 16, 16);
      house(m, {
        at: [0, -1.6],
        size: [14, 9],
        floors: 3,
        storey: 3,
        wall: M.RED_BRICK,
        base: M.SANDSTONE,
        roof: M.SLATE,
        windows: 'arched',
        dressed: true,
        shape: 'mansard',
        dormers: 4,
        chimneys: 2,
      });
      m.at(0, 3.6, 0, 0, (tower) => {
        clockTower(tower, M.SANDSTONE, M.COPPER, 4, 17, 6);
        tower.at(0, 2, 0, 0, (face) => {
          arch(face, M.DARK_TIMBER, 0, 0.1, 1.9, 3);
          arch(face, M.LIT_GLASS, 0, 5, 1.4, 3);
        });
      });
      for (const side of SIDES) {
        flowers(m, side * 5, 5, 3.4, 1.4);
        lampPost(m, side * 3, 7);
      }
    },
  }),
  building(FOLDER, {
    name: 'city_hall',
    title: 'City hall',
    stats: { type: 'tow', build_time: 6000, passengers: 20, ...ALWAYS },
    plot: [2, 2],
    model(m) {
      m.floor(M.PAVING, 0, 0, 32, 32);
      const style = {
        floors: 3,
        storey: 3.4,
        wall: M.SANDSTONE,
        roof: M.SLATE,
        shape: 'mansard',
        windows: 'arched',
        dressed: true,
      } as const;
      house(m, { ...style, at: [0, -6], size: [18, 12], door: M.DARK_TIMBER, dormers: 5 });
      for (const side of SIDES) {
        house(m, { ...style, at: [side * 11, -4], size: [7, 19], gableFront: true, chimneys: 2 });
        m.floor(M.LAWN, side * 10, 11, 8, 6.4, 0.05);
        gardenTree(m, side * 12, 11.5, 6.5);
        flowers(m, side * 8, 11, 1.6, 4.6);
        lampPost(m, side * 4.6, 14);
        person(m, side * 3 + 0.5, 6 + side);
      }
      portico(m, 0, 9, 8.4);
      m.at(0, -6, 12, 0, (top) => clockTower(top, M.SANDSTONE, M.COPPER, 5.6, 7, 0.5));
      m.ball(M.COPPER, 0, -6, 19.2, 2.9, 3.6);
      flag(m, M.RED, 0, -6, 22.6);
      fountain(m, 0, 10, 2.6);
    },
  }),
];

const ATTRACTIONS = [
  building(FOLDER, {
    name: 'parish_church',
    title: 'Parish church',
    stats: { type: 'cur', build_time: 600, passengers: 12, regions: '0,1', ...ALWAYS },
    plot: [1, 2],
    model(m) {
      m.floor(M.GRAVEL, 0, 13, 2.4, 6);
      house(m, {
        at: [0, -1],
        size: [8, 15],
        floors: 1,
        storey: 5.6,
        wall: M.SANDSTONE,
        roof: M.RED_TILES,
        gableFront: true,
        rise: 4.6,
        windows: 'arched',
      });
      house(m, {
        at: [0, -10.4],
        size: [5.4, 4.6],
        floors: 1,
        storey: 4.4,
        wall: M.SANDSTONE,
        roof: M.RED_TILES,
        gableFront: true,
        rise: 3,
        windows: 'arched',
      });
      for (const y of spread(7, 17))
        m.alongY(M.SANDSTONE, y - 1.25, y - 0.75, [-4.9, 0, 4.9, 0, 4.9, 2.8, 4, 4.4, -4, 4.4, -4.9, 2.8]);
      m.at(0, 8.4, 0, 0, (tower) => clockTower(tower, M.SANDSTONE, M.SLATE, 4.8, 15, 10));
      m.at(0, 10.8, 0, 0, (face) => arch(face, M.DARK_TIMBER, 0, 0.1, 1.9, 3.2));
      yardWall(m, M.GREY_STONE, [1.6, 15.2, 7.3, 15.2, 7.3, -15.2, -7.3, -15.2, -7.3, 15.2, -1.6, 15.2], 0.8);
      for (const y of spread(6, 16))
        for (const side of SIDES) m.box(M.CONCRETE, side * 6.1, y, 0, 0.75, 0.25, 0.95);
      m.at(5, 12.4, 0, 0, (tree) => conifer(tree, 7.5, 1.9, 4));
      gardenTree(m, -4.8, 12.6, 6);
    },
  }),
  building(FOLDER, {
    name: 'town_park',
    title: 'Town park',
    stats: { type: 'cur', build_time: 2200, passengers: 18, ...ALWAYS },
    plot: [2, 2],
    model(m) {
      m.floor(M.LAWN, 0, 0, 31, 31);
      m.floor(M.GRAVEL, 0, 0, 2.6, 32, 0.04);
      m.floor(M.GRAVEL, 0, 0, 32, 2.6, 0.04);
      m.lathe(M.GRAVEL, 0, 0, [6, 0.05, 0, 0.05], 24);
      m.lathe(M.SANDSTONE, 0, 0, [3.4, 0, 3.4, 0.8, 0, 0.8], 8);
      m.lathe(M.COPPER, 0, 0, [3.9, 3.9, 3.9, 4.1, 1.3, 5.2, 0.3, 6.4, 0, 7.2], 8);
      for (const angle of spread(8, 360))
        m.at(0, 0, 0, angle, (post) => post.box(M.TRIM, 0, 3, 0.8, 0.28, 0.28, 3.2));
      m.lathe(M.GREY_STONE, 8.4, 8.4, [5, 0, 4.9, 0.25, 4.5, 0.25, 4.5, 0], 20);
      m.lathe(M.POOL, 8.4, 8.4, [4.6, 0.1, 0, 0.1], 20);
      for (const angle of [0, 90, 180, 270]) {
        m.at(0, 0, 0, angle, (quarter) => {
          for (const side of SIDES) hedge(quarter, side * 8.5, 15, 13.4, 0.9);
          bench(quarter, -2.2, 9, 90);
          lampPost(quarter, 1.9, 6.6);
          person(quarter, 0.3, 8 + angle / 60);
          if (angle === 0) return;
          gardenTree(quarter, 10.6, 10.4, 8.5 + angle / 120);
          gardenTree(quarter, 11.4, 4.6, 6, angle === 180 ? undefined : BLOSSOM);
          flowers(quarter, 4, 10.5, 1.8, 5);
        });
      }
    },
  }),
  building(FOLDER, {
    name: 'castle',
    title: 'Castle',
    stats: { type: 'cur', passengers: 30, ...ALWAYS },
    plot: [2, 2],
    model(m) {
      m.floor(M.COBBLES, 0, 0, 22, 22);
      m.floor(M.GRAVEL, 0, 13.5, 3.4, 5);
      for (const angle of [0, 90, 180, 270]) {
        m.at(0, 0, 0, angle, (side) => {
          side.at(0, 11, 0, 0, (wall) => curtainWall(wall, 20, 5));
          roundTower(side, 11, 11, 2.3, 8.5 + (angle % 180) / 45);
          bush(side, 5.5, 13.4, 1.3);
        });
      }
      house(m, {
        at: [0, 11],
        size: [6, 3.6],
        floors: 1,
        storey: 7.4,
        wall: M.GREY_STONE,
        roof: M.RED_TILES,
        shape: 'hip',
        rise: 2.4,
        windows: 'none',
      });
      m.at(0, 12.8, 0, 0, (face) => arch(face, M.DARK_TIMBER, 0, 0.1, 2.8, 4, M.SANDSTONE));
      house(m, {
        at: [-2, -4],
        size: [12, 8],
        floors: 3,
        storey: 3.6,
        wall: M.SANDSTONE,
        roof: M.RED_TILES,
        rise: 4.6,
        windows: 'arched',
        door: M.DARK_TIMBER,
        dormers: 2,
        chimneys: 1,
      });
      roundTower(m, 4.8, -1, 2.5, 17.5);
      flag(m, M.YELLOW, 4.8, -1, 22);
    },
  }),
  building(FOLDER, {
    name: 'stone_circle',
    title: 'Stone circle',
    stats: { type: 'cur', passengers: 10, ...ALWAYS },
    layouts: 2,
    model(m) {
      const stone = M.grainy(0xb0ab9c);
      spread(6, 360).forEach((angle, i) => {
        m.at(0, 0, 0, angle + 10, (part) => {
          for (const side of SIDES)
            part.box(stone, side * 1.3, 5.4, 0, 1.4, 1, i % 3 === 2 ? 2.2 + side * 0.8 : 3.3, 0.12);
          if (i % 3 !== 2) part.box(stone, 0, 5.4, 3.3, 4.2, 1.05, 0.75, 0.08);
        });
      });
      heap(m, stone, [0, 0, 0], 3, 2, 0.8);
      person(m, 1.5, 2.2);
    },
  }),
  building(FOLDER, {
    name: 'founders_column',
    title: "Founders' column",
    stats: { type: 'mon', passengers: 6, ...ALWAYS },
    layouts: 1,
    model(m) {
      m.floor(M.PAVING, 0, 0, 16, 16);
      for (const step of [0, 1, 2])
        m.box(M.GREY_STONE, 0, 0, step * 0.35, 6.4 - step * 1.3, 6.4 - step * 1.3, 0.35);
      m.box(M.SANDSTONE, 0, 0, 1, 2.4, 2.4, 2.4);
      m.lathe(M.CREAM, 0, 0, [1, 3.4, 0.7, 3.9, 0.58, 11, 1, 11.5, 1, 11.8, 0, 11.8]);
      m.lathe(M.BRASS, 0, 0, [0.5, 11.8, 0.28, 13, 0.46, 13.6, 0.12, 13.9, 0.26, 14.2, 0, 14.5], 8);
      for (const angle of [0, 90, 180, 270]) {
        m.at(0, 0, 0, angle, (corner) => {
          flowers(corner, 5.4, 5.4, 2.8, 2.8);
          bench(corner, 0, 6.2, 180);
        });
      }
    },
  }),
];

export const LANDMARKS: Entry[] = [...TOWN_HALLS, ...ATTRACTIONS];
