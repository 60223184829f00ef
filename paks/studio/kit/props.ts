/** The small things that stand about in gardens, streets and yards. */
import { normalised, type Point } from '../render/camera.ts';
import { SIDES, spread, type Material, type Model } from '../render/model.ts';
import { dice, noise, pick } from '../render/noise.ts';
import * as M from './materials.ts';

const COATS = [M.RED, M.BLUE, M.GREEN, M.TRIM, M.YELLOW, M.DARK_TIMBER];
const SKIN = M.paint(0xe8b894);

export function person(m: Model, x: number, y: number, z = 0): void {
  const roll = dice(Math.round(x * 11 + y * 29));
  m.box(M.IRON, x, y, z, 0.34, 0.3, 0.7);
  m.box(pick(COATS, roll()), x, y, z + 0.65, 0.5, 0.42, 0.7, 0.04);
  m.box(SKIN, x, y, z + 1.35, 0.3, 0.3, 0.28);
  m.box(M.DARK_TIMBER, x, y, z + 1.6, 0.32, 0.32, 0.1);
}

/** A fence through the given x, y pairs. */
export function fence(m: Model, material: Material, corners: number[], spacing = 0.55, height = 1): void {
  for (let i = 2; i < corners.length; i += 2) {
    const [x0, y0, x1, y1] = corners.slice(i - 2, i + 2);
    const posts = Math.round(Math.hypot(x1 - x0, y1 - y0) / spacing);
    for (let post = 0; post <= posts; post++) {
      m.box(material, x0 + ((x1 - x0) * post) / posts, y0 + ((y1 - y0) * post) / posts, 0, 0.2, 0.2, height);
    }
    for (const z of [0.35, 0.78]) m.bar(material, [x0, y0, z * height], [x1, y1, z * height], 0.12);
  }
}

/** A wall with a coping, through x, y pairs that run along the axes. */
export function yardWall(m: Model, material: Material, corners: number[], height = 1.3): void {
  for (let i = 2; i < corners.length; i += 2) {
    const [x0, y0, x1, y1] = corners.slice(i - 2, i + 2);
    const [x, y, width, depth] = [(x0 + x1) / 2, (y0 + y1) / 2, Math.abs(x1 - x0), Math.abs(y1 - y0)];
    m.box(material, x, y, 0, width + 0.35, depth + 0.35, height);
    m.box(M.CONCRETE, x, y, height, width + 0.5, depth + 0.5, 0.13);
  }
}

export function lampPost(m: Model, x: number, y: number, z = 0): void {
  m.lathe(M.IRON, x, y, [0.2, z, 0.1, z + 0.8, 0.08, z + 3], 6);
  m.box(M.LAMP, x, y, z + 3, 0.42, 0.42, 0.5);
  m.box(M.IRON, x, y, z + 3.5, 0.55, 0.55, 0.25, 0.25);
}

export function bench(m: Model, x: number, y: number, degrees = 0, z = 0): void {
  m.at(x, y, z, degrees, (seat) => {
    seat.box(M.TIMBER, 0, 0, 0.4, 1.9, 0.6, 0.12);
    seat.box(M.TIMBER, 0, -0.3, 0.55, 1.9, 0.1, 0.45);
    for (const side of SIDES) seat.box(M.IRON, side * 0.8, 0, 0, 0.14, 0.55, 0.42);
  });
}

export function parasol(m: Model, colour: Material, x: number, y: number): void {
  m.lathe(M.TRIM, x, y, [0.08, 0, 0.08, 0.7, 0.6, 0.7, 0.6, 0.8, 0.06, 0.8, 0.06, 2], 8);
  m.lathe(colour, x, y, [1.25, 1.8, 1.25, 1.95, 0, 2.5], 8);
}

export function stall(m: Model, colour: Material, x: number, y: number): void {
  m.box(M.TIMBER, x, y, 0, 3, 1.9, 0.85);
  [M.RED, M.YELLOW, M.LAWN].forEach((produce, i) =>
    m.box(produce, x + (i - 1) * 0.95, y, 0.85, 0.8, 1.7, 0.25),
  );
  for (const dx of SIDES)
    for (const dy of SIDES) m.box(M.TRIM, x + dx * 1.45, y + dy * 0.9, 0, 0.12, 0.12, 2.2);
  spread(7, 3.5).forEach((dx, i) => {
    m.alongX(i % 2 ? M.TRIM : colour, x + dx - 0.25, x + dx + 0.25, [y - 1.15, 2.15, y + 1.15, 2.15, y, 2.8]);
  });
}

export function washing(m: Model, x: number, y: number): void {
  for (const side of SIDES) m.box(M.DARK_TIMBER, x + side * 2, y, 0, 0.14, 0.14, 1.9);
  [M.TRIM, M.SKY_BLUE, M.TRIM, M.ROSE].forEach((cloth, i) =>
    m.box(cloth, x - 1.35 + i * 0.9, y, 0.9, 0.7, 0.05, 0.9),
  );
}

export function crates(m: Model, x: number, y: number, z = 0): void {
  m.box(M.FRESH_WOOD, x - 0.6, y, z, 1.1, 1.1, 1);
  m.box(M.TIMBER, x + 0.65, y + 0.2, z, 1.1, 1.1, 0.9);
  m.at(x - 0.3, y, z + 1, 20, (top) => top.box(M.FRESH_WOOD, 0, 0, 0, 0.9, 0.9, 0.8));
}

export function barrels(m: Model, colour: Material, x: number, y: number, z = 0): void {
  for (const [dx, dy] of [
    [-0.5, 0],
    [0.5, 0.1],
    [0, 0.9],
  ]) {
    m.lathe(colour, x + dx, y + dy, [0.38, z, 0.47, z + 0.55, 0.38, z + 1.1, 0, z + 1.1], 8);
  }
}

/** A lumpy heap with an oval foot. */
export function heap(
  m: Model,
  material: Material,
  [x, y, z]: Point,
  width: number,
  depth: number,
  height: number,
): void {
  const point = (ring: number, side: number): Point => {
    const [cos, sin] = [Math.cos((side * Math.PI) / 8), Math.sin((side * Math.PI) / 8)];
    const radius = (ring / 5) * (1 + 0.12 * noise(cos * 2 + x, sin * 2 + ring));
    const rise = ring === 5 ? 0 : 1 - (ring / 5) ** 1.35 + 0.07 * noise(cos * ring + 9, sin * ring + y);
    return [x + (cos * radius * width) / 2, y + (sin * radius * depth) / 2, z + rise * height];
  };
  const normal = ([px, py, pz]: Point): Point =>
    normalised([
      ((px - x) / width / width) * 6 * height,
      ((py - y) / depth / depth) * 6 * height,
      0.7 + (0.3 * (pz - z)) / height,
    ]);
  for (let ring = 0; ring < 5; ring++) {
    for (let side = 0; side < 16; side++) {
      const corners = [
        point(ring, side),
        point(ring + 1, side),
        point(ring + 1, side + 1),
        point(ring, side + 1),
      ];
      m.face(material, corners, corners.map(normal));
    }
  }
}

/** Logs lying north to south, each layer one fewer than the last. */
export function logs(m: Model, [x, y, z]: Point, length: number, across: number, radius = 0.42): void {
  for (let layer = 0; layer < Math.min(3, across); layer++) {
    for (const dx of spread(across - layer, (across - layer) * radius * 2)) {
      const [height, half] = [z + radius * (1 + layer * 1.7), length / 2 + 0.2 * noise(dx * 3, layer * 3)];
      m.cylinder(M.BARK, [x + dx, y - half, height], [x + dx, y + half, height], radius, 8);
      m.cylinder(
        M.FRESH_WOOD,
        [x + dx, y - half - 0.03, height],
        [x + dx, y + half + 0.03, height],
        radius * 0.8,
        8,
      );
    }
  }
}

export function planks(m: Model, [x, y, z]: Point, length: number, layers = 3): void {
  for (let layer = 0; layer < layers; layer++) {
    m.box(M.DARK_TIMBER, x, y, z + layer * 0.55, 1.7, length - 0.6, 0.15);
    m.box(M.FRESH_WOOD, x, y, z + layer * 0.55 + 0.15, 2, length, 0.4);
  }
}

export function smokestack(
  m: Model,
  x: number,
  y: number,
  height: number,
  radius = 1,
  wall = M.RED_BRICK,
): void {
  m.box(wall, x, y, 0, radius * 2.4, radius * 2.4, height * 0.16);
  m.lathe(wall, x, y, [radius * 1.1, 0, radius * 0.68, height - 1]);
  m.lathe(M.DARK_BRICK, x, y, [
    radius * 0.68,
    height - 1.2,
    radius * 0.9,
    height - 0.7,
    radius * 0.75,
    height,
    radius * 0.55,
    height,
  ]);
  m.lathe(M.TRIM, x, y, [radius * 0.8, height * 0.76, radius * 0.79, height * 0.76 + 0.4]);
  m.lathe(M.SOOT, x, y, [radius * 0.56, height - 0.02, 0, height - 0.02]);
}

export function tank(
  m: Model,
  material: Material,
  x: number,
  y: number,
  radius: number,
  height: number,
): void {
  m.lathe(material, x, y, [
    radius,
    0,
    radius,
    height,
    0.3,
    height + radius * 0.35,
    0,
    height + radius * 0.35,
  ]);
  for (let z = 1.5; z < height + 0.1; z += 1.5)
    m.lathe(M.STEEL, x, y, [radius + 0.06, z - 0.15, radius + 0.06, z]);
}

/** A braced frame between two sets of legs: a headframe, a pylon, a trestle. */
export function lattice(m: Model, material: Material, feet: Point[], heads: Point[], panels: number): void {
  const on = (leg: number, panel: number): Point => {
    const [foot, head] = [feet[leg % feet.length], heads[leg % feet.length]];
    const part = (i: number): number => foot[i] + ((head[i] - foot[i]) * panel) / panels;
    return [part(0), part(1), part(2)];
  };
  for (const leg of feet.keys()) {
    m.bar(material, on(leg, 0), on(leg, panels), 0.36);
    for (let panel = 0; panel < panels; panel++) {
      m.bar(material, on(leg, panel + 1), on(leg + 1, panel + 1), 0.22);
      m.bar(material, on(leg + (panel % 2), panel), on(leg + 1 - (panel % 2), panel + 1), 0.16);
    }
  }
}

export function flag(m: Model, colour: Material, x: number, y: number, z: number): void {
  m.box(M.TRIM, x, y, z, 0.13, 0.13, 3.2);
  m.at(x, y, z, 20, (cloth) => cloth.box(colour, 0.85, 0, 2.1, 1.6, 0.06, 1));
}

export function fountain(m: Model, x: number, y: number, radius = 2): void {
  m.lathe(M.SANDSTONE, x, y, [radius, 0, radius, 0.6, radius - 0.35, 0.6, radius - 0.35, 0]);
  m.lathe(M.POOL, x, y, [radius - 0.3, 0.42, 0, 0.42]);
  m.lathe(M.SANDSTONE, x, y, [0.35, 0, 0.2, 1.3, 0.8, 1.6, 0, 1.6]);
  m.lathe(M.paint(0xdff1f7), x, y, [0.4, 1.6, 0.12, 2.5, 0, 2.6], 8);
}
