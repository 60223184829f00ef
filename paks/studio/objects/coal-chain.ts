/** Coal goes from the mine to the power station. `productivity` is in tonnes a month. */
import { factory } from '../forms/building.ts';
import { powerStation, works } from '../forms/industry.ts';
import { house } from '../kit/house.ts';
import * as M from '../kit/materials.ts';
import { conveyor } from '../kit/plant.ts';
import { yard } from '../kit/plots.ts';
import { fence, heap, lampPost, lattice, logs, person, smokestack } from '../kit/props.ts';
import type { Entry } from '../output/entry.ts';
import type { Point } from '../render/camera.ts';
import { rectangle, SIDES, spread, type Model } from '../render/model.ts';

const RED_STEEL = M.paint(0xb4462f, 0.2);

function windingWheel(m: Model, x: number, z: number): void {
  const rim = (step: number): Point => [
    x,
    2.1 * Math.cos((step * Math.PI) / 8),
    z + 2.1 * Math.sin((step * Math.PI) / 8),
  ];
  for (let step = 0; step < 16; step++) {
    m.bar(M.IRON, rim(step), rim(step + 1), 0.3);
    if (step % 2) m.bar(M.IRON, [x, 0, z], rim(step), 0.13);
  }
}

function headframe(m: Model): void {
  lattice(m, RED_STEEL, rectangle(0, 0, 0, 4.4, 4.4), rectangle(0, 0, 15, 3, 3), 5);
  lattice(
    m,
    RED_STEEL,
    [
      [-2, -9, 0],
      [2, -9, 0],
    ],
    [
      [-1.5, -1.5, 15],
      [1.5, -1.5, 15],
    ],
    5,
  );
  m.box(RED_STEEL, 0, 0, 15, 4, 4.6, 0.35);
  for (const side of SIDES) {
    windingWheel(m, side * 0.9, 17);
    m.bar(M.IRON, [side * 0.9, -1.5, 18.4], [side * 0.9, -13, 5], 0.1);
  }
}

function coolingTower(m: Model, x: number, y: number): void {
  const shell = [0, 1, 2, 3, 4, 5, 6, 7, 8].flatMap((i) => [3.7 * Math.hypot(1, (i - 6) / 4.6), 1.2 + i * 2]);
  m.lathe(M.plaster(0xd6d0c2), x, y, [...shell, 3.7, 17.2, 3.3, 13], 28);
  m.lathe(M.SOOT, x, y, [3.4, 13.1, 0, 13.1]);
  m.lathe(M.IRON, x, y, [5.6, 0, 5.6, 1.2]);
  for (const angle of spread(20, 360))
    m.at(x, y, 0, angle, (leg) => leg.box(M.CONCRETE, 0, 5.95, 0, 0.4, 0.4, 1.3));
}

export const COAL_CHAIN: Entry[] = [
  factory({
    name: 'coal_mine',
    title: 'Coal mine',
    stats: works({ years: [1800, 1975], tonnes: 260, makes: 'coal', upgrade: 'deep_mine', mapcolor: 209 }),
    plot: [2, 2],
    smokeFrom: [-13, -12, 18],
    model(m) {
      yard(m, M.CINDERS, 32, 32);
      m.at(-6, 5, 0, 0, headframe);
      house(m, {
        at: [-6, 5],
        size: [6.4, 6],
        floors: 1,
        storey: 3.6,
        wall: M.DARK_BRICK,
        roof: M.TIN,
        rise: 1.2,
        gate: M.GREEN,
        windows: 'arched',
      });
      house(m, {
        at: [-6, -10],
        size: [8.4, 8],
        floors: 1,
        storey: 5.6,
        wall: M.RED_BRICK,
        gableFront: true,
        windows: 'arched',
        dressed: true,
      });
      smokestack(m, -13, -12, 18, 1.1);
      house(m, {
        at: [7.5, 5],
        size: [8, 7],
        floors: 3,
        wall: M.ribbed(0x8b9a94),
        base: M.DARK_BRICK,
        roof: M.RUSTY_TIN,
        rise: 2,
        windows: 'wide',
        gate: M.IRON,
      });
      conveyor(m, [-4, 5, 4], [4, 5, 7.2]);
      conveyor(m, [8, 2, 6], [8, -7, 7.4]);
      heap(m, M.COAL, [7.5, -8, 0], 14, 13, 6);
      heap(m, M.COAL, [10.5, 12, 0], 7, 5, 2.2);
      house(m, {
        at: [-10.5, 12.2],
        size: [7, 4],
        floors: 1,
        wall: M.RED_BRICK,
        roof: M.RED_TILES,
        door: M.GREEN,
        chimneys: 1,
      });
      logs(m, [-12.8, 1, 0], 5, 4);
      lampPost(m, 0, 13);
      for (const x of [-3, -1.6]) person(m, x, 11);
    },
  }),
  factory({
    name: 'Coal Power Plant',
    title: 'Coal power station',
    stats: {
      ...powerStation({ years: [1882], tonnes: 320, needs: ['coal'], mapcolor: 157 }, 300),
      distributionweight: 40,
    },
    plot: [3, 2],
    smokeFrom: [-9, -11.5, 27],
    model(m) {
      yard(m, M.grainy(0xa39d90, 0.05), 48, 32);
      house(m, {
        at: [-3, -3.6],
        size: [20, 10],
        floors: 2,
        storey: 6,
        wall: M.RED_BRICK,
        windows: 'arched',
        dressed: true,
        rise: 2.6,
      });
      m.box(M.SKYLIGHT, -3, -3.6, 14.4, 15, 2, 1.3, 0.4);
      house(m, {
        at: [-3, 5],
        size: [20, 7.4],
        floors: 1,
        storey: 6.4,
        wall: M.RED_BRICK,
        roof: M.COPPER,
        shape: 'vault',
        rise: 2,
        windows: 'arched',
        dressed: true,
        gate: M.GREEN,
      });
      for (const x of [-9, 1]) smokestack(m, x, -11.5, 27, 1.7, M.YELLOW_BRICK);
      coolingTower(m, 16, -7.6);
      heap(m, M.COAL, [-18.4, 5, 0], 9, 17, 4);
      conveyor(m, [-19, -1, 2], [-12.5, -5, 10.5]);
      for (const x of [12.5, 16.5, 20.5]) {
        m.box(M.ribbed(0x7d938a), x, 4.6, 0, 2.4, 2.2, 2.3);
        for (const dx of [-0.7, 0, 0.7]) m.lathe(M.TRIM, x + dx, 4.6, [0.2, 2.3, 0.1, 3.5], 6);
      }
      lattice(m, M.STEEL, rectangle(17, 11, 0, 3, 3), rectangle(17, 11, 11, 0.5, 0.5), 5);
      for (const z of [8, 10]) m.box(M.STEEL, 17, 11, z, 14.5 - z, 0.3, 0.3);
      fence(m, M.STEEL, [9.5, 1.5, 9.5, 14.5, 23, 14.5, 23, 1.5], 1.5, 1.5);
      for (const x of [-9, 3]) lampPost(m, x, 12);
    },
  }),
];
