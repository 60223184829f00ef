/** Windows, doors and shop fronts. Each lies on a wall in the plane y = 0 that faces south. */
import { SIDES, spread, type Material, type Model } from '../render/model.ts';
import { hash } from '../render/noise.ts';
import {
  BRASS,
  CONCRETE,
  COPPER,
  CREAM,
  DARK_TIMBER,
  GLASS,
  IRON,
  LAMP,
  LIT_GLASS,
  SANDSTONE,
  TRIM,
} from './materials.ts';

export function glassFor(x: number, z: number, seed: number): Material {
  return hash(Math.round(x * 3), Math.round(z * 3), seed) < 0.58 ? LIT_GLASS : GLASS;
}

export function pane(
  m: Model,
  glass: Material,
  x: number,
  z: number,
  width: number,
  height: number,
  frame = TRIM,
): void {
  m.box(frame, x, 0, z - 0.15, width + 0.4, 0.08, height + 0.33);
  m.box(glass, x, 0, z, width, 0.12, height);
  m.box(frame, x, 0, z - 0.25, width + 0.5, 0.4, 0.15);
  const lights = Math.round(width / 1.1);
  for (let i = 1; i < lights; i++) m.box(frame, x + (i / lights - 0.5) * width, 0, z, 0.2, 0.16, height);
}

/** The outline of a round-headed opening. */
export function archOutline(x: number, z: number, width: number, height: number): number[] {
  const head = [0, 1, 2, 3, 4, 5, 6].flatMap((step) => [
    x + (Math.cos((step * Math.PI) / 6) * width) / 2,
    z + height - width / 2 + (Math.sin((step * Math.PI) / 6) * width) / 2,
  ]);
  return [x - width / 2, z, x + width / 2, z, ...head];
}

export function arch(
  m: Model,
  fill: Material,
  x: number,
  z: number,
  width: number,
  height: number,
  frame = TRIM,
): void {
  m.alongY(frame, 0, 0.07, archOutline(x, z - 0.1, width + 0.45, height + 0.35));
  m.alongY(fill, 0, 0.1, archOutline(x, z, width, height));
}

export function door(m: Model, colour: Material, x: number): void {
  m.box(TRIM, x, 0, 0, 1.5, 0.16, 2.2);
  m.box(colour, x, 0, 0.2, 1.05, 0.22, 1.8);
  m.box(CONCRETE, x, 0.3, 0, 1.6, 0.7, 0.22);
  m.box(TRIM, x, 0.25, 2.2, 1.8, 0.6, 0.14);
}

export function gate(m: Model, colour: Material, x: number, width = 3, height = 2.7): void {
  m.box(CONCRETE, x, 0, 0, width + 0.5, 0.2, height + 0.3);
  for (const side of SIDES) m.box(colour, x + (side * width) / 4, 0, 0, width / 2 - 0.1, 0.3, height);
}

export function shopFront(m: Model, colour: Material, width: number, awning: boolean): void {
  m.box(colour, 0, 0, 0, width - 0.3, 0.3, 2.9);
  const bays = Math.max(2, Math.round(width / 2.3));
  spread(bays, width - 0.7).forEach((x, i) => {
    const sill = i === Math.floor(bays / 2) ? 0.1 : 0.55;
    m.box(LIT_GLASS, x, 0, sill, (width - 0.7) / bays - 0.4, 0.36, 2.05 - sill);
  });
  const letters = Math.round(width * 0.8);
  spread(letters, width * 0.6).forEach((x, i) => m.box(BRASS, x, 0, 2.4, 0.3 + 0.25 * hash(i), 0.36, 0.32));
  if (!awning) return;
  const stripes = 2 * Math.round(width * 0.6) + 1;
  const half = (width - 0.6) / stripes / 2;
  spread(stripes, width - 0.6).forEach((x, i) => {
    m.alongX(i % 2 ? TRIM : colour, x - half, x + half, [0.1, 2.35, 1.3, 1.95, 1.3, 1.7, 1.25, 1.9]);
  });
}

export function balcony(m: Model, front: Material, x: number, z: number, width: number): void {
  m.box(CONCRETE, x, 0.45, z - 0.1, width, 0.9, 0.18);
  m.box(front, x, 0.87, z, width, 0.1, 0.8);
}

export function halfTimbering(m: Model, width: number, z: number, height: number, bays: number): void {
  for (const level of [z, z + height - 0.2]) m.box(DARK_TIMBER, 0, 0, level, width, 0.12, 0.22);
  for (let i = 0; i <= bays; i++) {
    const x = (i / bays - 0.5) * (width - 0.2);
    m.box(DARK_TIMBER, x, 0, z, 0.24, 0.12, height);
    if (i < bays)
      m.bar(DARK_TIMBER, [x, 0, z + (i % 2) * 0.7], [x + width / bays, 0, z + (1 - (i % 2)) * 0.7], 0.14);
  }
}

export function clock(m: Model, z: number, radius = 0.85): void {
  m.cylinder(IRON, [0, 0, z], [0, 0.1, z], radius + 0.16);
  m.cylinder(LAMP, [0, 0, z], [0, 0.14, z], radius);
  m.bar(IRON, [0, 0.16, z], [0, 0.16, z + radius * 0.85], 0.22);
  m.bar(IRON, [0, 0.16, z], [radius * 0.6, 0.16, z - 0.1], 0.22);
}

/** Runs `build` on the four walls of a block, the front first, each in its own frame. */
export function eachWall(
  m: Model,
  width: number,
  depth: number,
  build: (wall: Model, span: number, side: number) => void,
): void {
  for (const side of [0, 1, 2, 3]) {
    const [span, out] = side % 2 ? [depth, width] : [width, depth];
    m.at(0, 0, 0, side * 90, (turned) => turned.at(0, out / 2, 0, 0, (wall) => build(wall, span, side)));
  }
}

/** Columns under a pediment, standing against a wall at `y`. */
export function portico(m: Model, y: number, width: number, height: number): void {
  m.box(SANDSTONE, 0, y + 1.2, 0, width + 1.2, 2.8, 0.25);
  m.box(SANDSTONE, 0, y + 1, 0, width + 0.4, 2.2, 0.5);
  for (const x of spread(4, width + 0.8))
    m.lathe(TRIM, x, y + 1.4, [0.45, 0.5, 0.34, 0.9, 0.3, height - 0.3, 0.48, height], 8);
  m.box(TRIM, 0, y + 0.9, height, width, 2, 0.6);
  m.alongY(CREAM, y - 1, y + 1.8, [-width / 2, height + 0.6, width / 2, height + 0.6, 0, height + 2]);
  for (const side of SIDES) {
    m.alongY(COPPER, y - 2, y + 2.05, [
      side * (width / 2 + 0.3),
      height + 0.5,
      side * (width / 2 + 0.3),
      height + 0.75,
      0,
      height + 2.25,
      0,
      height + 2,
    ]);
  }
}
