/** More attractions and monuments, and the halls of the north, the south and modern times. */
import { building } from '../forms/building.ts';
import { arch, clock, eachWall, portico } from '../kit/facade.ts';
import { bush, conifer, flowers, gardenTree } from '../kit/foliage.ts';
import { house } from '../kit/house.ts';
import * as M from '../kit/materials.ts';
import { WHITE_STEEL } from '../kit/plant.ts';
import { paved, yard } from '../kit/plots.ts';
import { bench, flag, fountain, lampPost, person, stall, yardWall } from '../kit/props.ts';
import { spire } from '../kit/roofs.ts';
import type { Entry, Stats } from '../output/entry.ts';
import type { Point } from '../render/camera.ts';
import { SIDES, spread, type Model } from '../render/model.ts';

function sight(title: string, stats: Stats, side: number, layouts: number, model: (m: Model) => void): Entry {
  const name = title.toLowerCase().replace(/\W+/g, '_');
  return building('landmarks', {
    name,
    title,
    stats: { type: 'cur', intro_year: 1800, chance: 100, ...stats },
    plot: [side, side],
    layouts,
    model,
  });
}

function bigWheel(m: Model): void {
  const rim = (step: number, y: number): Point => [
    9 * Math.cos((step * Math.PI) / 6),
    y,
    11.4 + 9 * Math.sin((step * Math.PI) / 6),
  ];
  for (let step = 0; step < 12; step++) {
    for (const y of [-0.8, 0.8]) {
      m.bar(WHITE_STEEL, rim(step, y), rim(step + 1, y), 0.3);
      m.bar(WHITE_STEEL, [0, y, 11.4], rim(step, y), 0.15);
    }
    const [x, , z] = rim(step, 0);
    m.box([M.RED, M.YELLOW, M.BLUE][step % 3], x, 0, z - 1.7, 1.5, 1.4, 1.2);
    m.box(M.HEADLAMP, x, 0, z - 0.2, 0.45, 2.2, 0.45);
  }
  for (const x of SIDES) for (const y of SIDES) m.bar(M.RED, [x * 4.4, y * 2.4, 0], [0, y * 1.2, 11.4], 0.5);
}

export const SIGHTS: Entry[] = [
  sight('Cathedral', { build_time: 4500, passengers: 30 }, 2, 4, (m) => {
    m.floor(M.COBBLES, 0, 0, 32, 32);
    const stone = { wall: M.SANDSTONE, roof: M.COPPER, windows: 'arched', floors: 2, storey: 5 } as const;
    house(m, { ...stone, at: [0, -1], size: [9, 26], gableFront: true, rise: 5, gate: M.DARK_TIMBER });
    house(m, { ...stone, at: [0, -5], size: [24, 8], rise: 5 });
    for (const side of SIDES) {
      house(m, { ...stone, at: [side * 6, 9.6], size: [5, 5], floors: 4, storey: 4.4, shape: 'flat' });
      m.at(side * 6, 9.6, 18.2, 0, (top) => spire(top, M.COPPER, 4.8, 10));
      gardenTree(m, side * 12, 5, 7);
    }
    m.at(0, -5, 14, 0, (top) => spire(top, M.COPPER, 3, 8));
  }),
  sight('Museum', { build_time: 3200, passengers: 22 }, 2, 4, (m) => {
    m.floor(M.PAVING, 0, 0, 32, 32);
    house(m, {
      at: [0, -4],
      size: [27, 14],
      floors: 2,
      storey: 3.8,
      wall: M.SANDSTONE,
      shape: 'hip',
      rise: 2.4,
      windows: 'arched',
      dressed: true,
    });
    m.lathe(M.SANDSTONE, 0, -4, [4.4, 8, 4.4, 12]);
    m.ball(M.COPPER, 0, -4, 12, 4.4, 4);
    portico(m, 3, 10, 6.4);
    for (const side of SIDES) fountain(m, side * 9.6, 10, 2.6);
    for (const x of [-2, 1, 2.4]) person(m, x, 10 + x);
  }),
  sight('Football ground', { build_time: 5500, passengers: 36, intro_year: 1890 }, 2, 2, (m) => {
    yard(m, M.PAVING, 32, 32);
    spread(8, 26).forEach((y, i) => m.floor(M.paint(i % 2 ? 0x5fa446 : 0x6db350), 0, y, 17, 3.25, 0.05));
    for (const y of [-12.6, 0, 12.6]) m.floor(M.TRIM, 0, y, 16.4, 0.3, 0.08);
    for (const side of SIDES) {
      m.floor(M.TRIM, side * 8.1, 0, 0.3, 25.4, 0.08);
      m.box(M.TRIM, 0, side * 13, 0, 4, 0.6, 1.5);
      for (const row of [0, 1, 2, 3])
        m.box(row % 2 ? M.TRIM : M.RED, side * (10 + row * 1.2), 0, 0, 1.2, 25, 1 + row * 0.9);
      for (const end of SIDES) {
        m.box(M.STEEL, side * 13.6, end * 14, 0, 0.4, 0.4, 11);
        m.box(M.LAMP, side * 13.6, end * 14, 11, 1.6, 1.6, 1.1);
        for (const y of [2, 5, 9]) person(m, ((y * 5) % 7) * side, end * y + side);
      }
    }
  }),
  sight('Funfair', { build_time: 2800, passengers: 28, intro_year: 1895 }, 2, 2, (m) => {
    yard(m, M.GRAVEL, 32, 32);
    m.at(-2, -8, 0, 0, bigWheel);
    m.lathe(M.YELLOW, -7, 7, [5, 0, 5, 0.6, 1, 0.6, 1, 3.4]);
    m.lathe(M.ribbed(0xe05a48, 1.6, 1.5), -7, 7, [5.4, 3, 5.4, 3.7, 0, 6.4]);
    for (const angle of spread(8, 360))
      m.at(-7, 7, 0, angle, (ride) => ride.box(M.TRIM, 0, 4, 0.6, 1.2, 0.4, 1.4));
    [M.BLUE, M.GREEN, M.RED].forEach((colour, i) => stall(m, colour, 10, 1 + i * 5));
    for (const y of [1, 5, 11]) person(m, 2 + y / 4, y);
  }),
  sight('Abbey ruins', { passengers: 16 }, 1, 2, (m) => {
    m.at(0, -5, 0, 0, (gable) => {
      gable.alongY(M.GREY_STONE, -1, 0, [0, 0, -5, 0, -5, 7, 0, 12, 2.4, 9.4, 3, 6, 5, 5, 5, 0]);
      arch(gable, M.DARK_TIMBER, -0.4, 3, 2.6, 5.6, M.SANDSTONE);
    });
    for (const side of SIDES)
      for (const y of [-2, 1.4, 4.8])
        m.lathe(
          M.GREY_STONE,
          side * 4.4,
          y,
          [0.9, 0, 0.65, 1, 0.65, 4.4 - side - y / 2, 0, 4.4 - side - y / 2],
          8,
        );
    yardWall(m, M.GREY_STONE, [-6, -5, -6, 6.6, -1, 6.6], 0.8);
    bush(m, 5.6, -3, 1.5);
    person(m, 0, 3);
  }),
  sight('Observatory', { passengers: 14, intro_year: 1870 }, 1, 2, (m) => {
    yard(m, M.GRAVEL);
    house(m, {
      at: [3, 2],
      size: [8, 6],
      floors: 1,
      wall: M.RED_BRICK,
      shape: 'hip',
      door: M.GREEN,
      dressed: true,
    });
    m.lathe(M.RED_BRICK, -2.6, -2, [4, 0, 4, 5, 4.4, 5.2, 4.4, 5.5, 0, 5.5]);
    m.ball(WHITE_STEEL, -2.6, -2, 5.5, 3.9);
    m.cylinder(M.IRON, [-2.6, -2, 6], [-2.6, 2.4, 10], 0.6);
  }),
  sight('Stave church', { build_time: 900, passengers: 14, regions: 1 }, 1, 4, (m) => {
    const tarred = {
      wall: M.ribbed(0x6a4a32),
      roof: M.tiles(0x54423a),
      floors: 1,
      gableFront: true,
      windows: 'none',
    } as const;
    house(m, { ...tarred, size: [9, 11], shape: 'hip', rise: 3, door: M.RED });
    house(m, { ...tarred, size: [5.4, 8], storey: 6, rise: 3.6 });
    m.box(tarred.wall, 0, 0, 8, 2.4, 2.4, 3.6);
    m.at(0, 0, 11.6, 0, (top) => spire(top, tarred.roof, 2.6, 5.4));
    m.at(-6, -6, 0, 0, (tree) => conifer(tree, 7, 1.7, 3));
  }),
  sight('Domed chapel', { build_time: 600, passengers: 12, regions: 2 }, 1, 4, (m) => {
    paved(m);
    const limewashed = {
      wall: M.WHITEWASH,
      roof: M.RED_TILES,
      windows: 'arched',
      floors: 1,
      storey: 5,
      rise: 1.8,
    } as const;
    house(m, { ...limewashed, size: [6.4, 13], gableFront: true, door: M.BLUE });
    house(m, { ...limewashed, at: [0, -2], size: [13, 5.6] });
    m.lathe(M.WHITEWASH, 0, -2, [3, 5, 3, 9.4]);
    m.ball(M.paint(0x3f7cbd, 0.3), 0, -2, 9.4, 3);
    m.lathe(M.BRASS, 0, -2, [0.4, 12.3, 0, 14], 6);
    for (const side of SIDES) gardenTree(m, side * 5.6, 5, 4.6);
  }),
  sight('Hall with belfry', { type: 'tow', build_time: 0, passengers: 4, regions: 2 }, 1, 4, (m) => {
    paved(m);
    house(m, {
      at: [1.6, -1.4],
      size: [11, 9],
      floors: 2,
      wall: M.OCHRE,
      roof: M.RED_TILES,
      shape: 'hip',
      rise: 2,
      windows: 'arched',
      dressed: true,
      gate: M.DARK_TIMBER,
    });
    m.at(-5, 2, 0, 0, (tower) => {
      tower.box(M.SANDSTONE, 0, 0, 0, 3.8, 3.8, 13);
      tower.box(M.RED_TILES, 0, 0, 13, 4.6, 4.6, 2, 2.3);
      eachWall(tower, 3.8, 3.8, (face) => {
        clock(face, 8);
        arch(face, M.DARK_TIMBER, 0, 10, 1.5, 2.3);
      });
    });
    flag(m, M.YELLOW, 6, 6, 0);
  }),
  sight('Triumphal arch', { type: 'mon', passengers: 8 }, 1, 2, (m) => {
    paved(m);
    for (const side of SIDES) {
      m.box(M.SANDSTONE, side * 3.4, 0, 0, 2.8, 4, 6.4);
      m.alongY(M.SANDSTONE, -2, 2, [side * 2, 6.4, side * 2, 4.4, side * 1.3, 5.7, 0, 6.4]);
      lampPost(m, side * 6, 6);
    }
    m.box(M.SANDSTONE, 0, 0, 6.4, 9.6, 4, 2.2);
    for (const z of [6.6, 8.6]) m.box(M.TRIM, 0, 0, z, 10.2, 4.6, 0.35);
    m.lathe(M.COPPER, 0, 0, [1.2, 9, 0.4, 10.4, 0.6, 11, 0, 11.8], 8);
  }),
  sight('Obelisk', { type: 'mon', passengers: 6 }, 1, 1, (m) => {
    paved(m);
    m.box(M.GREY_STONE, 0, 0, 0, 5, 5, 1.4, 0.8);
    m.box(M.SANDSTONE, 0, 0, 1.4, 2.2, 2.2, 11, 0.45);
    m.box(M.BRASS, 0, 0, 12.4, 1.3, 1.3, 1.2, 0.65);
    for (const x of SIDES) for (const y of SIDES) flowers(m, x * 5.4, y * 5.4, 3, 3);
    bench(m, 0, 5.6);
  }),
];
