/** Sunlight with soft shadows and skylight with occlusion, both from shadow maps of many directions. */
import { normalised, TO_SUN, type Point } from './camera.ts';
import { HeightMap } from './raster.ts';

/** Samples along one side of a pixel. Each of a pixel's samples looks at its own part of the sun and sky. */
export const SUPERSAMPLING = 3;
export const SAMPLES = SUPERSAMPLING ** 2;
const SKY_RAYS = 4;
const GOLDEN_ANGLE = 2.39996;
const SUN_RADIUS = 0.07;

const SKY_COLOUR = [0.6, 0.625, 0.69];
/** Sunlit ground throws warm light back onto the walls that face away from the sun. */
const BOUNCE_COLOUR = [0.17, 0.125, 0.06];
const SUN_COLOUR = [0.43, 0.385, 0.28];

interface Lamp {
  direction: Point;
  map: HeightMap;
}

function lamp(points: Float64Array, direction: Point, texelsPerUnit: number): Lamp {
  const [x, y, z] = direction;
  const across = [texelsPerUnit, 0, (-texelsPerUnit * x) / z] as const;
  const down = [0, texelsPerUnit, (-texelsPerUnit * y) / z] as const;
  return { direction, map: new HeightMap(points, { across, down }) };
}

export class Lighting {
  private readonly sun: Lamp[] = [];
  private readonly sky: Lamp[] = [];

  constructor(points: Float64Array) {
    for (let i = 0; i < SAMPLES; i++) {
      const radius = SUN_RADIUS * Math.sqrt((i + 0.5) / SAMPLES);
      const [dx, dy] = [radius * Math.cos(i * GOLDEN_ANGLE), radius * Math.sin(i * GOLDEN_ANGLE)];
      this.sun.push(lamp(points, normalised([TO_SUN[0] + dx, TO_SUN[1] + dy, TO_SUN[2]]), 6));
    }
    for (let i = 0; i < SAMPLES * SKY_RAYS; i++) {
      const z = 0.3 + (0.7 * (i + 0.5)) / (SAMPLES * SKY_RAYS);
      const radius = Math.sqrt(1 - z * z);
      this.sky.push(
        lamp(points, [radius * Math.cos(i * GOLDEN_ANGLE), radius * Math.sin(i * GOLDEN_ANGLE), z], 3),
      );
    }
  }

  /** 1 if this sample sees the sun from a point on a surface, else 0. */
  sunAt(x: number, y: number, z: number, normal: Point, sample: number): number {
    const lift = 0.13;
    return Number(
      this.sun[sample].map.reaches(x + normal[0] * lift, y + normal[1] * lift, z + normal[2] * lift),
    );
  }

  /** The share of the sky that this sample sees. */
  skyAt(x: number, y: number, z: number, normal: Point, sample: number): number {
    const lift = 0.24;
    let open = 0.02;
    let total = 0.02;
    for (let i = sample; i < this.sky.length; i += SAMPLES) {
      const { direction, map } = this.sky[i];
      const weight = dot(direction, normal);
      if (weight <= 0) continue;
      total += weight;
      if (map.reaches(x + normal[0] * lift, y + normal[1] * lift, z + normal[2] * lift)) open += weight;
    }
    return open / total;
  }
}

export function dot(a: Point, b: Point): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/** How much of a colour channel a surface gives back; open level ground gives about 1. */
export function brightness(channel: number, normal: Point, sun: number, sky: number): number {
  const direct = (sun * Math.max(0, dot(normal, TO_SUN))) / TO_SUN[2];
  const bounce = BOUNCE_COLOUR[channel] * (Math.max(0, normal[0]) + 0.3 * Math.max(0, normal[1]));
  return (SKY_COLOUR[channel] + bounce) * (0.46 + 0.54 * sky) + SUN_COLOUR[channel] * direct;
}
