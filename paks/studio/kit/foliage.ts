/** Leaves, crowns, branches and hedges. */
import { normalised, type Point } from '../render/camera.ts';
import { blend, shaded } from '../render/colours.ts';
import type { Material, Model } from '../render/model.ts';
import { dice, mix, noise, pick, type Dice } from '../render/noise.ts';
import { BARK, EARTH, paint } from './materials.ts';

/** Leaf materials from the darkest to the lightest. */
export type Leaves = Material[];

export function leaves(dark: number, light: number): Leaves {
  return [0, 0.2, 0.4, 0.6, 0.8, 1].map((share) => ({
    ...paint(blend(dark, light, share)),
    snowCover: Math.min(0.95, share * 1.3),
  }));
}

export const SUMMER_LEAVES = leaves(0x47803a, 0x93c052);
export const NEEDLES = leaves(0x2d6044, 0x5f9858);
export const BLOSSOM = leaves(0xe39ab0, 0xffeef0);
const HEDGE: Material = {
  paint: ({ x, y, z }) => shaded(0x4f8438, 1 + 0.26 * noise((x + z) * 2.6, (y - z) * 2.6)),
};

function anyDirection(roll: Dice): Point {
  const z = roll(-1, 1);
  const angle = roll(0, 2 * Math.PI);
  return [Math.sqrt(1 - z * z) * Math.cos(angle), Math.sqrt(1 - z * z) * Math.sin(angle), z];
}

function offset(from: Point, by: Point, across: number, up = across): Point {
  return [from[0] + by[0] * across, from[1] + by[1] * across, from[2] + by[2] * up];
}

/** A ball of leaves, lit as one round mass. `tone` from 0 to 1 chooses among the leaves. */
export function clump(
  m: Model,
  foliage: Leaves,
  centre: Point,
  radius: number,
  tone: number,
  roll: Dice,
): void {
  m.ball(pick(foliage, tone * 0.6), ...centre, radius * 0.8, radius * 0.68);
  for (let i = 0; i < 14 + radius * radius * 34; i++) {
    const outward = anyDirection(roll);
    const place = offset(centre, outward, radius * roll(0.8, 1.05), radius * 0.85);
    const corners = [0, 1, 2].map(() => offset(place, anyDirection(roll), 0.42, 0.25));
    const normal = normalised([outward[0], outward[1], outward[2] + 0.55]);
    m.face(pick(foliage, mix(tone, roll(), 0.45)), corners, [normal, normal, normal]);
  }
}

export interface Broadleaf {
  height: number;
  radius: number;
  /** The height at which the crown begins. */
  clear: number;
  seed: number;
  bark?: Material;
  /** None for a bare tree. */
  foliage?: Leaves;
}

export function broadleaf(m: Model, { height, radius, clear, seed, bark = BARK, foliage }: Broadleaf): void {
  const roll = dice(seed);
  const girth = 0.1 + radius * 0.085;
  const size = 0.45 + radius * 0.25;
  const half = (height - clear) / 2;
  m.lathe(bark, 0, 0, [girth * 1.5, 0, girth, 0.6, girth * 0.8, clear + half * 0.5, 0.05, height - size], 7);
  const count = Math.round(7 + radius * half * 1.5);
  for (let i = 0; i < count; i++) {
    const up = 1 - (1.8 * (i + 0.3)) / count;
    const out = Math.sqrt(1 - up * up) * roll(0.75, 1.12);
    const angle = i * 2.4 + roll(0, 0.7);
    const tip = offset(
      [0, 0, clear + half],
      [out * Math.cos(angle), out * Math.sin(angle), up],
      radius - size * 0.7,
      half - size * 0.6,
    );
    const fork: Point = [0, 0, mix(clear * 0.8, tip[2], 0.35)];
    m.spindle(bark, fork, tip, [girth * 0.42, 0, 0.06, 1], 4);
    const own = dice(seed * 100 + i);
    if (foliage) clump(m, foliage, tip, size * own(0.8, 1.2), 0.35 + 0.3 * up + own(0, 0.3), own);
    for (let twig = 0; twig < 11 && !foliage; twig++) {
      const start = offset(tip, [fork[0] - tip[0], fork[1] - tip[1], fork[2] - tip[2]], own(0, 0.35));
      m.bar(bark, start, offset([tip[0], tip[1], tip[2] + 0.3], anyDirection(own), size), 0.06);
    }
  }
}

/** Tiers of drooping boughs. */
export function conifer(m: Model, height: number, radius: number, seed: number, foliage = NEEDLES): void {
  const roll = dice(seed);
  m.lathe(BARK, 0, 0, [0.12 + height * 0.02, 0, 0.05, height * 0.9], 6);
  m.lathe(foliage[0], 0, 0, [radius * 0.55, height * 0.17, 0, height], 8);
  const tiers = Math.round(3 + height * 0.55);
  for (let tier = 0; tier < tiers; tier++) {
    const share = tier / tiers;
    const boughs = Math.round(6 + radius * 5 * (1 - share));
    for (let i = 0; i < boughs; i++) {
      const reach = radius * (1 - share * 0.92) * roll(0.8, 1.12);
      const z = height * (0.14 + 0.8 * share) + roll(-0.2, 0.2);
      const root: Point = [0, 0, Math.min(height, z + 0.5 + reach * 0.7)];
      const material = pick(foliage, roll(0.2, 0.7) + 0.29 * share);
      m.at(0, 0, 0, ((i + roll()) * 360) / boughs, (bough) => {
        for (const side of [-1, 1]) {
          bough.face(material, [root, [side * (0.2 + reach * 0.17), reach * 0.7, z], [0, reach, z]]);
        }
      });
    }
  }
}

export function palm(m: Model, height: number, seed: number, foliage: Leaves): void {
  const roll = dice(seed);
  const trunkAt = (share: number): Point => [
    height * 0.16 * share * share,
    -height * 0.05 * share,
    height * share,
  ];
  for (let i = 0; i < 6; i++)
    m.spindle(paint(0xa08560), trunkAt(i / 6), trunkAt((i + 1) / 6), [0.25, 0, 0.32, 1], 7);
  for (let i = 0; i < 17; i++) {
    const length = (1.6 + height * 0.24) * roll(0.8, 1.1);
    const lift = roll(0.1, 1.3);
    const rib = (t: number): Point => [0, length * t, length * (lift * t - 0.85 * t * t)];
    const material = pick(foliage, roll());
    m.at(...trunkAt(1), i * 137, (frond) => {
      for (let t = 0.1; t < 0.95; t += 0.11) {
        const [, y, z] = rib(t + 0.12);
        for (const side of [-1, 1])
          frond.face(material, [rib(t), rib(t + 0.14), [side * (0.85 - 0.5 * t), y, z - 0.3]]);
      }
    });
  }
}

export function bush(m: Model, x: number, y: number, radius = 0.9, foliage = SUMMER_LEAVES): void {
  clump(m, foliage, [x, y, radius * 0.65], radius, 0.5, dice(Math.round(x * 31 + y * 7)));
}

export function gardenTree(m: Model, x: number, y: number, height = 6, foliage = SUMMER_LEAVES): void {
  const seed = Math.round(x * 13 + y * 5);
  m.at(x, y, 0, 0, (tree) =>
    broadleaf(tree, { height, radius: height * 0.34, clear: height * 0.28, seed, foliage }),
  );
}

export function hedge(m: Model, x: number, y: number, width: number, depth: number, height = 1.1): void {
  m.box(HEDGE, x, y, 0, width, depth, height * 0.75);
  m.box(HEDGE, x, y, height * 0.75, width, depth, height * 0.25, 0.18);
}

const PETALS = [0xe0483c, 0xf5cf48, 0xf3eee6, 0xd870b0].map((colour) => paint(colour));

export function flowers(m: Model, x: number, y: number, width: number, depth: number, z = 0): void {
  const roll = dice(Math.round(x * 17 + y * 3));
  m.box(HEDGE, x, y, z, width, depth, 0.3);
  for (let i = 0; i < width * depth * 3.5; i++) {
    m.box(
      pick(PETALS, roll()),
      x + roll(-0.45, 0.45) * width,
      y + roll(-0.45, 0.45) * depth,
      z + 0.3,
      0.3,
      0.3,
      0.2,
    );
  }
}

export function vegetables(m: Model, x: number, y: number, width: number, depth: number): void {
  m.floor(EARTH, x, y, width, depth, 0.04);
  for (let row = 0.55; row < depth; row += 1) m.box(HEDGE, x, y - depth / 2 + row, 0, width - 0.5, 0.4, 0.35);
}
