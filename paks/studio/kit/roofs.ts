/** Roofs and what stands on them. Each is centred on the origin with its eaves at z = 0 and its ridge along x. */
import { rectangle, SIDES, spread, type Material, type Model } from '../render/model.ts';
import { CONCRETE, FELT, GLASS, LIT_GLASS, paint, SKYLIGHT, SOOT, STEEL, TRIM } from './materials.ts';

export interface Roof {
  width: number;
  depth: number;
  rise: number;
  roof: Material;
  wall: Material;
}

const EAVES = 0.4;
const RIDGE = paint(0x7d6a60);
const POT = paint(0xc9754a);

export function gable(m: Model, { width, depth, rise, roof, wall }: Roof): void {
  const reach = depth / 2 + EAVES;
  const drop = (-rise * EAVES) / (depth / 2);
  const end = width / 2 + 0.3;
  m.alongX(wall, -width / 2, width / 2, [-depth / 2, 0, depth / 2, 0, 0, rise]);
  for (const side of SIDES) {
    m.alongX(TRIM, -end, end, [0, rise, side * reach, drop, side * reach, drop + 0.2, 0, rise + 0.2]);
    m.alongX(roof, -end - 0.03, end + 0.03, [
      0,
      rise + 0.2,
      side * reach,
      drop + 0.2,
      side * reach,
      drop + 0.32,
      0,
      rise + 0.34,
    ]);
  }
  m.box(RIDGE, 0, 0, rise + 0.2, 2 * end, 0.3, 0.22);
}

export function hip(m: Model, { width, depth, rise, roof }: Roof): void {
  const [w, d] = [width + 2 * EAVES, depth + 2 * EAVES];
  m.box(TRIM, 0, 0, -0.2, w - 0.15, d - 0.15, 0.2);
  m.box(roof, 0, 0, 0, w, d, rise, Math.min(w, d) / 2);
  if (w > d) m.box(RIDGE, 0, 0, rise - 0.12, w - d + 0.2, 0.3, 0.2);
}

export function mansard(m: Model, { width, depth, rise, roof }: Roof): void {
  m.box(TRIM, 0, 0, -0.25, width + 0.6, depth + 0.6, 0.3);
  m.box(roof, 0, 0, 0, width + 0.2, depth + 0.2, rise, 1);
  m.box(roof, 0, 0, rise, width - 1.6, depth - 1.6, 0.9, Math.min(width, depth) / 2 - 0.8);
}

export function flat(m: Model, { width, depth, wall }: Roof): void {
  m.floor(FELT, 0, 0, width, depth, 0.05);
  for (const side of SIDES) {
    for (const [material, z, height, extra] of [
      [wall, 0, 0.5, 0],
      [CONCRETE, 0.5, 0.18, 0.25],
    ] as const) {
      m.box(material, 0, side * (depth / 2 - 0.15), z, width + extra, 0.3 + extra, height);
      m.box(material, side * (width / 2 - 0.15), 0, z, 0.3 + extra, depth + extra, height);
    }
  }
  if (Math.min(width, depth) < 6) return;
  m.box(wall, -width / 5, -depth / 7, 0, 2.4, 2, 1.5);
  m.box(CONCRETE, -width / 5, -depth / 7, 1.5, 2.7, 2.3, 0.15);
  m.box(SKYLIGHT, width / 5, depth / 8, 0, 2.2, 1.5, 0.5, 0.4);
  for (const x of [0, 1.1]) m.box(STEEL, width / 6 + x, -depth / 4, 0, 0.7, 0.7, 0.6);
}

/** The north-light roof of a works. */
export function sawtooth(m: Model, { width, depth, rise, roof, wall }: Roof): void {
  const count = Math.round(depth / 3.3);
  const half = depth / count / 2;
  for (const y of spread(count, depth)) {
    m.alongX(wall, -width / 2, width / 2, [y - half, 0, y + half, 0, y - half + 0.6, rise]);
    m.alongX(roof, -width / 2 - 0.15, width / 2 + 0.15, [
      y + half,
      0.02,
      y + half,
      0.2,
      y - half + 0.5,
      rise + 0.2,
      y - half + 0.5,
      rise,
    ]);
    m.alongX(SKYLIGHT, -width / 2 + 0.4, width / 2 - 0.4, [
      y - half - 0.05,
      0.1,
      y - half + 0.5,
      rise,
      y - half + 0.6,
      0.1,
    ]);
  }
}

export function vault(m: Model, { width, depth, rise, roof, wall }: Roof): void {
  const arc = (extra: number): number[] =>
    Array.from({ length: 11 }, (_, i) => [
      (i / 5 - 1) * (depth / 2 + extra),
      rise * (1 - (i / 5 - 1) ** 2) + extra / 2,
    ]).flat();
  m.alongX(roof, -width / 2, width / 2, arc(0.3));
  m.alongX(wall, -width / 2 - 0.02, width / 2 + 0.02, arc(-0.1));
}

export const ROOFS = { gable, hip, mansard, flat, sawtooth, vault };

export function chimney(m: Model, wall: Material, x: number, y: number, from: number, to: number): void {
  m.box(wall, x, y, from, 0.8, 1.2, to - from);
  m.box(CONCRETE, x, y, to, 1, 1.4, 0.16);
  for (const side of SIDES) {
    m.lathe(POT, x, y + side * 0.3, [0.2, to, 0.17, to + 0.65], 6);
    m.floor(SOOT, x, y + side * 0.3, 0.24, 0.24, to + 0.65);
  }
}

/** A dormer window whose face is at the origin and looks south. */
export function dormer(m: Model, roof: Material, lit: boolean): void {
  m.box(TRIM, 0, -1, 0, 1.35, 2, 1.35);
  m.box(lit ? LIT_GLASS : GLASS, 0, 0, 0.3, 0.85, 0.06, 0.9);
  m.alongY(TRIM, -2, 0, [-0.7, 1.35, 0.7, 1.35, 0, 1.85]);
  for (const side of SIDES) m.alongY(roof, -2.2, 0.2, [side * 0.9, 1.22, side * 0.9, 1.4, 0, 2.05, 0, 1.87]);
}

export function spire(m: Model, roof: Material, width: number, height: number): void {
  m.box(roof, 0, 0, 0, width + 0.6, width + 0.6, height * 0.14, width * 0.2);
  const waist = width * 0.6 + 0.6;
  m.loft(roof, rectangle(0, 0, height * 0.14, waist, waist), rectangle(0, 0, height, 0.1, 0.1));
}
