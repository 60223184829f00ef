/** Grain goes from the farm to the mill, and food on to a market in town. */
import { factory } from '../forms/building.ts';
import { outlet, withFields, works } from '../forms/industry.ts';
import { gardenTree, hedge } from '../kit/foliage.ts';
import { house } from '../kit/house.ts';
import * as M from '../kit/materials.ts';
import { yard } from '../kit/plots.ts';
import { barrels, crates, fence, person, smokestack, stall, tank } from '../kit/props.ts';
import type { Entry } from '../output/entry.ts';
import type { Point } from '../render/camera.ts';
import { spread, type Model } from '../render/model.ts';

function windmill(m: Model): void {
  m.lathe(M.WHITEWASH, 0, 0, [3.5, 0, 2.2, 11]);
  m.lathe(M.TIMBER, 0, 0, [3, 3.6, 4.3, 3.9, 4.3, 4.1, 3, 4.1]);
  m.ball(M.BROWN_TILES, 0, 0, 11, 2.5, 2.4);
  m.box(M.GREEN, 0, 3.3, 0, 1.3, 0.5, 2.2);
  for (const angle of [0, 90, 180, 270])
    m.at(0, 0, 0, angle, (side) => side.box(M.LIT_GLASS, 0, 2.65, 6.4, 0.8, 0.3, 1.1));
  m.cylinder(M.DARK_TIMBER, [0, 1, 11.6], [0, 3.8, 11.6], 0.4);
  for (const angle of [0.6, 2.17, 3.74, 5.31]) {
    const at = (out: number, aside: number): Point => [
      out * Math.cos(angle) - aside * Math.sin(angle),
      3.6,
      11.6 + out * Math.sin(angle) + aside * Math.cos(angle),
    ];
    m.bar(M.DARK_TIMBER, at(0, 0), at(7, 0), 0.28);
    m.face(M.clapboard(0xf0e6cc), [at(1.6, 0), at(7, 0), at(7, 1.6), at(1.6, 1.3)]);
  }
}

export const FOOD_CHAIN: Entry[] = [
  factory({
    name: 'grain_farm',
    title: 'Grain farm',
    stats: {
      ...works({ tonnes: 100, makes: 'grain', mapcolor: 29 }),
      ...withFields('wheat_field', 'barley_field', 'rapeseed_field'),
    },
    plot: [3, 2],
    model(m) {
      m.floor(M.GRAVEL, -12, 3, 18, 22);
      m.floor(M.EARTH, 11, 0, 24, 30);
      for (const x of spread(16, 23))
        m.box(M.GRAIN, 11 + x, x > 6 ? -6 : 0, 0, 1.35, x > 6 ? 17 : 29, 0.75, 0.22);
      for (const y of [5.5, 9, 12.5]) m.cylinder(M.THATCH, [19, y, 0.9], [20.8, y, 0.9], 0.9);
      house(m, {
        at: [-14, -9],
        size: [14, 8.4],
        floors: 1,
        storey: 4.4,
        wall: M.ribbed(0xa8452f),
        roof: M.SLATE,
        rise: 4,
        gate: M.TRIM,
        windows: 'none',
      });
      house(m, {
        at: [-18.4, 7],
        turn: 90,
        size: [10, 6.6],
        floors: 2,
        wall: M.WHITEWASH,
        roof: M.RED_TILES,
        timbered: true,
        door: M.GREEN,
        chimneys: 2,
        rise: 3.2,
      });
      tank(m, M.plaster(0xd5d3ca), -4.2, -10, 2.2, 10.5);
      m.lathe(M.THATCH, -6, 9, [1.9, 0, 2.2, 1.8, 0, 4.2]);
      barrels(m, M.TIMBER, -8, -2.6);
      gardenTree(m, -20.6, -2, 8);
      hedge(m, 11, -15.3, 24, 0.9);
      fence(m, M.TIMBER, [-1.6, -15, -1.6, 15.3, 23.3, 15.3, 23.3, -15], 2.2);
      person(m, -11, 4);
    },
  }),
  factory({
    name: 'mill_bakery',
    title: 'Mill and bakery',
    stats: works({ tonnes: 140, needs: ['grain'], makes: 'food', mapcolor: 133 }),
    plot: [2, 2],
    smokeFrom: [12.6, -12, 16],
    model(m) {
      yard(m, M.GRAVEL, 32, 32);
      m.at(-8, 6.5, 0, 0, windmill);
      house(m, {
        at: [3, -8.4],
        size: [15, 9],
        floors: 3,
        wall: M.YELLOW_BRICK,
        roof: M.RED_TILES,
        windows: 'arched',
        dressed: true,
        dormers: 3,
      });
      house(m, {
        at: [7, 1.6],
        size: [8, 11],
        floors: 1,
        storey: 3.8,
        wall: M.CREAM,
        roof: M.RED_TILES,
        gableFront: true,
        gate: M.BLUE,
        windows: 'wide',
        chimneys: 2,
      });
      for (const x of [-12, -7.4]) tank(m, M.plaster(0xdcd8cc), x, -9.4, 2.2, 9);
      smokestack(m, 12.6, -12, 16, 0.95);
      crates(m, 11, 10.6);
      for (const x of spread(4, 3.6)) m.ball(M.CREAM, 2 + x, 10.4, 0.5, 0.48, 0.65);
      gardenTree(m, 13.4, 4, 5.5);
    },
  }),
  factory({
    name: 'market_hall',
    title: 'Market hall',
    stats: outlet({
      years: [1800, 1975],
      tonnes: 110,
      needs: ['food'],
      upgrade: 'supermarket',
      mapcolor: 147,
    }),
    plot: [2, 1],
    model(m) {
      m.floor(M.COBBLES, 0, 0, 32, 16);
      house(m, {
        at: [-4.4, -1.4],
        size: [21, 10],
        floors: 1,
        storey: 5,
        wall: M.RED_BRICK,
        roof: M.SKYLIGHT,
        shape: 'vault',
        rise: 3.2,
        windows: 'arched',
        dressed: true,
      });
      house(m, {
        at: [-4.4, 3],
        size: [6.4, 4],
        floors: 1,
        storey: 6,
        wall: M.SANDSTONE,
        roof: M.COPPER,
        gableFront: true,
        gate: M.GREEN,
        rise: 2.3,
        windows: 'none',
      });
      m.box(M.COPPER, -4.4, -1.4, 8.3, 19, 1.8, 0.8, 0.5);
      [M.RED, M.GREEN, M.YELLOW].forEach((colour, i) => stall(m, colour, 11.6, (i - 1) * 5));
      stall(m, M.BLUE, 3.4, 6);
      crates(m, -12, 5.8);
      for (const y of [-3, 1.6, 6]) person(m, 8.4, y);
    },
  }),
];
