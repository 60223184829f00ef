/** The machinery and stock that tell a factory's trade. */
import type { Point } from '../render/camera.ts';
import { rectangle, SIDES, spread, type Material, type Model } from '../render/model.ts';
import * as M from './materials.ts';
import { lattice } from './props.ts';

export const WHITE_STEEL = M.paint(0xeceeee, 0.3);
export const RUST = M.grainy(0x8f5238, 0.1);
export const FIRE: Material = { ...M.HEADLAMP, bare: true };
const SOLAR_CELLS: Material = { ...M.ribbed(0x2f4a86, 0.7, 1.35), gloss: 0.3, snowCover: 0.4 };

/** A covered belt on a trestle. */
export function conveyor(m: Model, from: Point, to: Point): void {
  m.spindle(M.RUSTY_TIN, from, to, [0, 0, 0.95, 0, 0.95, 1, 0, 1], 4);
  const [x, y, z] = from.map((value, i) => (value + to[i]) / 2);
  lattice(m, M.IRON, rectangle(x, y, 0, 1.6, 1.6), rectangle(x, y, z - 0.5, 0.9, 0.9), 2);
}

export function pipe(m: Model, material: Material, radius: number, ...bends: Point[]): void {
  bends.slice(1).forEach((to, i) => {
    m.cylinder(material, bends[i], to, radius, 8);
    m.ball(material, ...to, radius);
  });
}

/** A slim tower with galleries, as in a refinery. */
export function column(m: Model, x: number, y: number, radius: number, height: number): void {
  m.lathe(M.paint(0xcfd3d4, 0.5), x, y, [radius, 0, radius, height]);
  m.ball(M.STEEL, x, y, height, radius);
  for (let z = 4; z < height; z += 4.5)
    m.lathe(M.YELLOW, x, y, [radius, z, radius + 0.55, z, radius + 0.55, z + 0.3, radius, z + 0.3]);
}

/** A chimney in red and white bands. */
export function bandedStack(m: Model, x: number, y: number, height: number, radius = 1): void {
  m.lathe(M.CONCRETE, x, y, [radius * 1.3, 0, radius, height - 8]);
  for (const band of [0, 1, 2, 3])
    m.lathe(band % 2 ? M.RED : M.TRIM, x, y, [radius, height - 8 + 2 * band, radius, height - 6 + 2 * band]);
  m.lathe(M.SOOT, x, y, [radius, height, 0, height]);
}

export function derrick(m: Model, material: Material, [x, y, z]: Point, height: number): void {
  lattice(m, material, rectangle(x, y, z, 5, 5), rectangle(x, y, z + height, 1.2, 1.2), 6);
  m.box(material, x, y, z + height, 2, 2, 0.6);
  m.bar(M.IRON, [x, y, z], [x, y, z + height], 0.25);
}

export function crane(m: Model, [x, y, z]: Point, degrees: number): void {
  m.at(x, y, z, degrees, (part) => {
    part.box(M.IRON, 0, 0, 0, 1.6, 1.6, 2);
    part.box(M.YELLOW, 0, -0.4, 2, 2.2, 3, 1.9);
    part.box(M.GLASS, 0, 0.6, 2.8, 2.25, 1.1, 0.8);
    lattice(part, M.YELLOW, rectangle(0, 1, 2.4, 1, 0.6), rectangle(0, 6, 8, 0.3, 0.3), 4);
    part.bar(M.IRON, [0, 6, 8], [0, 6, 3.5], 0.12);
  });
}

/** Two layers of round things on their sides: coils, casks, pipes or bales. */
export function rolls(m: Model, material: Material, x: number, y: number, across: number): void {
  for (const [count, z] of [
    [across, 0.8],
    [across - 1, 2.15],
  ]) {
    for (const dx of spread(count, count * 1.65))
      m.cylinder(material, [x + dx, y - 1.2, z], [x + dx, y + 1.2, z], 0.8);
  }
}

export function tractor(m: Model, colour: Material, x: number, y: number): void {
  m.box(colour, x, y + 0.5, 0.6, 1.1, 2.6, 0.9);
  m.box(M.GLASS, x, y - 0.5, 1.5, 1.2, 1.1, 0.9);
  m.box(colour, x, y - 0.5, 2.4, 1.4, 1.3, 0.15);
  m.cylinder(M.IRON, [x - 1, y - 0.6, 0.8], [x + 1, y - 0.6, 0.8], 0.8);
  m.cylinder(M.IRON, [x - 0.85, y + 1.3, 0.45], [x + 0.85, y + 1.3, 0.45], 0.45);
}

export function parkedCar(m: Model, colour: Material, x: number, y: number): void {
  m.box(M.IRON, x, y, 0, 1.7, 3, 0.4);
  m.box(colour, x, y, 0.3, 1.8, 3.8, 0.75, 0.08);
  m.box(M.GLASS, x, y - 0.2, 1.05, 1.65, 2.3, 0.5, 0.2);
  m.box(colour, x, y - 0.2, 1.55, 1.3, 1.9, 0.08);
}

export function solarPanel(m: Model, x: number, y: number, z: number, width: number): void {
  m.alongX(SOLAR_CELLS, x - width / 2, x + width / 2, [y + 1, z + 0.3, y - 1, z + 1.1, y - 1, z + 0.95]);
  for (const side of SIDES) m.box(M.STEEL, x + side * width * 0.4, y - 0.7, z, 0.15, 0.15, 0.9);
}

export function windTurbine(m: Model, x: number, y: number, phase: number): void {
  const hub: Point = [x, y + 1.4, 24];
  m.lathe(WHITE_STEEL, x, y, [0.85, 0, 0.45, 24]);
  m.spindle(WHITE_STEEL, [x, y - 1.6, 24], [x, y + 2.2, 24], [0, 0, 0.7, 0.1, 0.7, 0.7, 0, 1]);
  for (const angle of [phase, phase + 2.094, phase + 4.189]) {
    const tip: Point = [x + 8.5 * Math.cos(angle), hub[1], 24 + 8.5 * Math.sin(angle)];
    m.spindle(WHITE_STEEL, hub, tip, [0.2, 0, 0.5, 0.2, 0.1, 1], 6);
  }
  m.box(M.RED_LAMP, x, y - 0.8, 24.7, 0.4, 0.4, 0.4);
}

/** A cow or a sheep. */
export function beast(m: Model, [coat, face]: Material[], x: number, y: number, size: number): void {
  m.at(x, y, 0, x * 97 + y * 53, (part) => {
    part.cylinder(coat, [0, -0.6 * size, 0.7 * size], [0, 0.6 * size, 0.7 * size], 0.42 * size, 8);
    part.box(face, 0, 0.8 * size, 0.5 * size, 0.36 * size, 0.5 * size, 0.4 * size);
    for (const leg of [-0.4, 0.4]) part.box(face, 0, leg * size, 0, 0.5 * size, 0.15, 0.5 * size);
  });
}
