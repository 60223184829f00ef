/** Docks, canal stops and the shipyard. A dock's water is to the south, and z = 0 is the water's surface. */
import { annex } from '../forms/annex.ts';
import { HOLDOUT } from '../forms/holdout.ts';
import { depot, stop } from '../forms/stop.ts';
import { house } from '../kit/house.ts';
import * as M from '../kit/materials.ts';
import { barrels, bench, crates, flag, heap, lampPost, person } from '../kit/props.ts';
import { gable } from '../kit/roofs.ts';
import type { Entry } from '../output/entry.ts';
import { LEVEL } from '../render/camera.ts';
import { SIDES, spread, type Material, type Model } from '../render/model.ts';
import { bothSides, PEOPLE } from './stops.ts';
import { CANAL } from './ways.ts';

const DECK = 1.6;
const BOARDS = M.paint(0xb59668);
const QUAY = M.paint(0xbfb7a4);
const WATER = { waytype: 'water', intro_year: 1800 };

/** The shore falls one level across the northern tile of two; a ramp leads down it to the deck. */
function approach(m: Model, material: Material, width: number): void {
  m.alongX(HOLDOUT, -12, 12, [-20, 0, 0, 0, -16, LEVEL, -20, LEVEL]);
  m.alongX(material, -width / 2, width / 2, [-16, LEVEL + 0.1, -7, DECK, -7, 0, -16, 0]);
}

function bollards(m: Model, x: number, ys: number[], z: number): void {
  for (const y of ys) m.lathe(M.IRON, x, y, [0.22, z, 0.22, z + 0.4, 0.34, z + 0.6, 0, z + 0.65], 6);
}

function crane(m: Model, x: number, y: number, z: number, degrees: number): void {
  m.at(x, y, z, degrees, (frame) => {
    for (const dx of SIDES)
      for (const dy of SIDES) frame.bar(M.COMPANY, [dx * 1.5, dy * 1.5, 0], [dx * 0.8, dy * 0.8, 3.4], 0.4);
    frame.box(M.COMPANY, 0, -0.3, 3.4, 2.2, 3, 1.9);
    frame.box(M.LIT_GLASS, 0, 0.7, 4.2, 2.3, 1.1, 0.8);
    frame.box(M.TRIM, 0, -0.3, 5.3, 2.4, 3.2, 0.2);
    frame.bar(M.COMPANY_TRIM, [0, 1, 4], [0, 4.6, 9.4], 0.45);
    frame.bar(M.IRON, [0, -1.4, 5.4], [0, 4.6, 9.4], 0.12);
    frame.bar(M.IRON, [0, 4.6, 9.4], [0, 4.6, 5.4], 0.12);
    frame.box(M.FRESH_WOOD, 0, 4.6, 4.4, 1.1, 1.1, 1);
  });
}

export const HARBOURS: Entry[] = [
  annex({
    name: 'ferry_pier',
    title: 'Ferry pier',
    german: 'Fähranleger',
    stats: { ...WATER, type: 'harbour', ...PEOPLE, level: 4, capacity: 192, cost: 160000, maintenance: 1800 },
    plot: [1, 2],
    model(m) {
      approach(m, BOARDS, 4);
      m.box(BOARDS, 0, -2, DECK - 0.35, 4, 10.2, 0.35);
      m.box(BOARDS, 0, 7, DECK - 0.35, 10, 8, 0.35);
      for (const side of SIDES) {
        for (const y of [-4, -1, 2]) m.box(M.DARK_TIMBER, side * 1.9, y, 0, 0.4, 0.4, DECK + 0.9);
        for (const y of [3.2, 7, 10.8]) m.box(M.DARK_TIMBER, side * 4.9, y, 0, 0.5, 0.5, DECK + 0.6);
        m.box(M.DARK_TIMBER, side * 1.6, 10.8, 0, 0.5, 0.5, DECK + 0.6);
        m.box(M.TRIM, side * 1.9, -2, DECK + 0.8, 0.2, 10, 0.2);
      }
      house(m, {
        at: [-1.8, 6.4, DECK],
        size: [4.6, 3.6],
        floors: 1,
        wall: M.TRIM,
        roof: M.COMPANY,
        shape: 'hip',
        door: M.COMPANY,
      });
      lampPost(m, 4.2, 10, DECK);
      flag(m, M.COMPANY_TRIM, -4.4, 10.2, DECK);
      for (const [x, y] of [
        [2.4, 8.6],
        [3.2, 6],
        [0.4, -2],
      ])
        person(m, x, y, DECK);
    },
  }),
  annex({
    name: 'freight_quay',
    title: 'Freight quay',
    german: 'Frachtkai',
    stats: {
      ...WATER,
      type: 'harbour',
      enables_ware: 1,
      level: 8,
      capacity: 640,
      cost: 280000,
      maintenance: 2600,
    },
    plot: [1, 2],
    model(m) {
      approach(m, QUAY, 11);
      m.box(M.GREY_STONE, 0, 2.5, 0, 11, 19, DECK - 0.2);
      m.box(QUAY, 0, 2.5, DECK - 0.2, 11.3, 19.3, 0.2);
      for (const side of SIDES) bollards(m, side * 5, [1, 6, 11], DECK);
      crane(m, 0, 8, DECK, 60);
      house(m, {
        at: [-2, -2.6, DECK],
        size: [5.5, 6.5],
        floors: 1,
        wall: M.DARK_BRICK,
        roof: M.COMPANY,
        windows: 'none',
        gate: M.TIMBER,
        rise: 1.5,
        gableFront: true,
      });
      crates(m, 3, -1, DECK);
      barrels(m, M.RED, -3, 3.4, DECK);
    },
  }),
  annex({
    name: 'level_landing',
    title: 'Landing stage',
    german: 'Anlegestelle',
    stats: {
      ...WATER,
      type: 'dock',
      ...PEOPLE,
      enables_ware: 1,
      level: 3,
      capacity: 128,
      cost: 130000,
      maintenance: 1600,
    },
    model(m) {
      m.box(QUAY, 0, 3.5, 0, 14, 9, 0.5);
      m.box(BOARDS, 0, 9.2, 0.2, 6, 3.6, 0.35);
      for (const side of SIDES) m.box(M.DARK_TIMBER, side * 2.9, 10.8, 0, 0.45, 0.45, 1.2);
      bollards(m, -5, [7.3], 0.5);
      bollards(m, 5, [7.3], 0.5);
      house(m, {
        at: [-3.4, 2, 0.5],
        size: [5, 4],
        floors: 1,
        wall: M.TRIM,
        roof: M.COMPANY,
        door: M.COMPANY,
      });
      crates(m, 4, 2, 0.5);
      lampPost(m, 1, 6.8, 0.5);
      person(m, -1, 6, 0.5);
    },
  }),
  stop({
    name: 'canal_wharf',
    title: 'Canal wharf',
    german: 'Kanalanleger',
    stats: { ...WATER, ...PEOPLE, enables_ware: 1, level: 3, capacity: 160, cost: 120000, maintenance: 1500 },
    way: CANAL,
    model: (m) =>
      bothSides(m, (side, west) => {
        side.box(QUAY, 6.2, 0, 0, 3.4, 14, 0.6);
        bollards(side, 5, [-5.5, 0, 5.5], 0.6);
        lampPost(side, 7.2, 6, 0.6);
        if (west) return heap(side, M.COAL, [6.5, -3, 0.6], 2.4, 4.4, 1.3);
        bench(side, 7, 2, -90, 0.6);
        return barrels(side, M.COMPANY, 6.6, -4, 0.6);
      }),
  }),
  depot({
    name: 'shipyard',
    title: 'Shipyard',
    german: 'Werft',
    stats: { ...WATER, cost: 380000, maintenance: 2500 },
    way: CANAL,
    model(m) {
      const wall = M.paint(0x9c4a38);
      for (const side of SIDES) {
        m.box(QUAY, side * 6, 0, 0, 3, 15, 0.7);
        m.box(wall, side * 5.2, 0, 0.7, 0.5, 13, 4.6);
        for (const y of spread(4, 12)) m.box(M.LIT_GLASS, side * 5.4, y, 2.4, 0.2, 1.6, 1.6);
        m.box(M.TRIM, side * 5.1, 6.5, 0.7, 0.8, 0.3, 4.6);
      }
      m.box(wall, 0, -6.3, 0, 10, 0.4, 5.3);
      m.at(0, 0, 5.3, 90, (top) =>
        gable(top, { width: 13, depth: 11, rise: 2.8, roof: M.paint(0x77808a), wall }),
      );
      m.box(M.COMPANY, 0, 6.5, 5.3, 7, 0.3, 0.9);
      flag(m, M.COMPANY, 0, 6, 8.2);
    },
  }),
];
