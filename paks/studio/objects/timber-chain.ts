/** Logs go from the forest to the sawmill, and planks on to a builders' yard in town. */
import { factory } from '../forms/building.ts';
import { outlet, withFields, works } from '../forms/industry.ts';
import { conifer } from '../kit/foliage.ts';
import { house } from '../kit/house.ts';
import * as M from '../kit/materials.ts';
import { yard } from '../kit/plots.ts';
import { heap, logs, person, planks, smokestack, yardWall } from '../kit/props.ts';
import { gable } from '../kit/roofs.ts';
import type { Entry } from '../output/entry.ts';
import { SIDES, spread, type Material, type Model } from '../render/model.ts';
import { dice } from '../render/noise.ts';

function openShed(m: Model, roof: Material, width: number, depth: number): void {
  for (const x of spread(4, width * 1.28))
    for (const side of SIDES) m.box(M.DARK_TIMBER, x, (side * (depth - 0.4)) / 2, 0, 0.35, 0.35, 3.4);
  m.at(0, 0, 3.4, 0, (top) => gable(top, { width, depth, rise: depth * 0.25, roof, wall: M.TIMBER }));
}

export const TIMBER_CHAIN: Entry[] = [
  factory({
    name: 'forestry',
    title: 'Forestry',
    stats: {
      ...works({ tonnes: 110, makes: 'logs', mapcolor: 43 }),
      ...withFields('plantation'),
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
    stats: works({ tonnes: 170, needs: ['logs'], makes: 'planks', mapcolor: 94 }),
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
    stats: outlet({ tonnes: 140, needs: ['planks'], mapcolor: 70 }),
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
];
