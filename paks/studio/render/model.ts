/** A model is a list of triangles with materials, built from a few solids. */
import { normalised, turned, type Point } from './camera.ts';

/** The spot being painted: `u` runs level along the face and `v` up it. A material may lower `alpha`. */
export interface Spot {
  x: number;
  y: number;
  z: number;
  u: number;
  v: number;
  winter: boolean;
  alpha: number;
}

export interface Material {
  paint(spot: Spot): number;
  /** Exact colours to use, darkest first: the eight company shades, or one night light. */
  exact?: readonly number[];
  gloss?: number;
  /** Snow does not settle on it. */
  bare?: boolean;
  /** How much of it snow covers, if not all. */
  snowCover?: number;
}

export interface Triangle {
  corners: Point[];
  normals: Point[];
  material: Material;
}

const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
const cross = (a: Point, b: Point): Point => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

function pairs(numbers: readonly number[]): [number, number][] {
  return Array.from({ length: numbers.length / 2 }, (_, i) => [numbers[2 * i], numbers[2 * i + 1]]);
}

export function faceNormal([a, b, c]: readonly Point[]): Point {
  return normalised(cross(minus(b, a), minus(c, a)));
}

export class Model {
  readonly triangles: Triangle[] = [];

  /** A flat polygon, every corner of which can be seen from the first. */
  face(material: Material, corners: Point[], normals?: Point[]): void {
    for (let i = 2; i < corners.length; i++) {
      const three = [corners[0], corners[i - 1], corners[i]];
      const flat = faceNormal(three);
      const smooth = normals && [normals[0], normals[i - 1], normals[i]];
      this.triangles.push({ corners: three, normals: smooth ?? [flat, flat, flat], material });
    }
  }

  /** A solid between two outlines with the same number of corners. */
  loft(material: Material, from: Point[], to: Point[]): void {
    this.face(material, from);
    this.face(material, to);
    from.forEach((corner, i) => {
      const next = (i + 1) % from.length;
      this.face(material, [corner, from[next], to[next], to[i]]);
    });
  }

  /** A box standing on (x, y, z); `inset` narrows its top on every side. */
  box(
    material: Material,
    x: number,
    y: number,
    z: number,
    width: number,
    depth: number,
    height: number,
    inset = 0,
  ): void {
    const top = rectangle(x, y, z + height, Math.max(0, width - 2 * inset), Math.max(0, depth - 2 * inset));
    this.loft(material, rectangle(x, y, z, width, depth), top);
  }

  /** A level rectangle, such as a path or a yard. */
  floor(material: Material, x: number, y: number, width: number, depth: number, z = 0.02): void {
    this.face(material, rectangle(x, y, z, width, depth));
  }

  /** An outline of x, z pairs, drawn out from south to north. */
  alongY(material: Material, from: number, to: number, outline: readonly number[]): void {
    const at = (y: number): Point[] => pairs(outline).map(([x, z]) => [x, y, z]);
    this.loft(material, at(from), at(to));
  }

  /** An outline of y, z pairs, drawn out from west to east. */
  alongX(material: Material, from: number, to: number, outline: readonly number[]): void {
    const at = (x: number): Point[] => pairs(outline).map(([y, z]) => [x, y, z]);
    this.loft(material, at(from), at(to));
  }

  /** A round solid about the line from `a` to `b`; the profile is pairs of radius and share of the way. */
  spindle(material: Material, a: Point, b: Point, profile: readonly number[], sides = 12): void {
    const span = minus(b, a);
    const axis = normalised(span);
    const first = normalised(cross(axis, Math.abs(axis[2]) > 0.9 ? [1, 0, 0] : [0, 0, 1]));
    const second = cross(axis, first);
    const vector = (side: number, outward: number, along: number): Point => {
      const angle = ((side + 0.5) / sides) * 2 * Math.PI;
      const part = (i: number): number =>
        (first[i] * Math.cos(angle) + second[i] * Math.sin(angle)) * outward + axis[i] * along;
      return [part(0), part(1), part(2)];
    };
    const length = Math.hypot(...span);
    const rings = pairs(profile);
    const point = (side: number, [radius, share]: [number, number]): Point =>
      minus(a, vector(side, -radius, -share * length));
    for (let ring = 1; ring < rings.length; ring++) {
      const [low, high] = [rings[ring - 1], rings[ring]];
      const normal = (side: number): Point =>
        normalised(vector(side, (high[1] - low[1]) * length, low[0] - high[0]));
      for (let side = 0; side < sides; side++) {
        const corners = [point(side, low), point(side + 1, low), point(side + 1, high), point(side, high)];
        const normals = [normal(side), normal(side + 1), normal(side + 1), normal(side)];
        this.face(material, corners, sides > 4 ? normals : undefined);
      }
    }
  }

  /** An upright round solid; the profile is pairs of radius and height. */
  lathe(material: Material, x: number, y: number, profile: readonly number[], sides = 16): void {
    this.spindle(material, [x, y, 0], [x, y, 1], profile, sides);
  }

  cylinder(material: Material, a: Point, b: Point, radius: number, sides = 12): void {
    this.spindle(material, a, b, [0, 0, radius, 0, radius, 1, 0, 1], sides);
  }

  /** A thin square bar: a strut, a rail or a rope. */
  bar(material: Material, a: Point, b: Point, thickness: number): void {
    this.spindle(material, a, b, [thickness * 0.7, 0, thickness * 0.7, 1], 4);
  }

  ball(material: Material, x: number, y: number, z: number, radius: number, halfHeight = radius): void {
    const profile = [0, 1, 2, 3, 4, 5, 6].flatMap((step) => [
      radius * Math.sin((step * Math.PI) / 6),
      z - halfHeight * Math.cos((step * Math.PI) / 6),
    ]);
    this.lathe(material, x, y, profile, 10);
  }

  /** Builds a part in its own frame, turns it and sets it down at (x, y, z). */
  at(x: number, y: number, z: number, degrees: number, build: (part: Model) => void): void {
    const placed = modelOf(build).turned(degrees).moved(x, y, z);
    for (const triangle of placed.triangles) this.triangles.push(triangle);
  }

  turned(degrees: number): Model {
    const turn = (point: Point): Point => turned(point, degrees);
    return this.mapped(turn, turn);
  }

  moved(dx: number, dy: number, dz: number): Model {
    return this.mapped(([x, y, z]) => [x + dx, y + dy, z + dz]);
  }

  scaled(factor: number): Model {
    return this.mapped(([x, y, z]) => [x * factor, y * factor, z * factor]);
  }

  /** Leans the model onto a slope that rises by the given amounts per unit east and south. */
  sloped(east: number, south: number): Model {
    return this.mapped(
      ([x, y, z]) => [x, y, z + east * x + south * y],
      ([x, y, z]) => normalised([x - east * z, y - south * z, z]),
    );
  }

  private mapped(place: (point: Point) => Point, aim?: (normal: Point) => Point): Model {
    const result = new Model();
    for (const { corners, normals, material } of this.triangles) {
      result.triangles.push({
        corners: corners.map(place),
        normals: aim ? normals.map(aim) : normals,
        material,
      });
    }
    return result;
  }
}

export function rectangle(x: number, y: number, z: number, width: number, depth: number): Point[] {
  return [
    [x - width / 2, y - depth / 2, z],
    [x + width / 2, y - depth / 2, z],
    [x + width / 2, y + depth / 2, z],
    [x - width / 2, y + depth / 2, z],
  ];
}

export function modelOf(build: (model: Model) => void): Model {
  const model = new Model();
  build(model);
  return model;
}

/** `count` evenly spaced positions, centred in a span about zero. */
export function spread(count: number, span: number): number[] {
  return Array.from({ length: count }, (_, i) => ((i + 0.5) / count - 0.5) * span);
}

export const SIDES = [-1, 1];
