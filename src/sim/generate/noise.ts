// Seeded smooth noise, and the small sums that shape it.

import { createNoise2D } from 'simplex-noise';
import type { Random } from '../../base/random.ts';

/** A value for every point of the map, which is measured in tiles. */
export type Field = (x: number, y: number) => number;

/** Roughly from -1 to 1. Each further octave is half as wide, and weaker by `gain`. */
export function fractalNoise(random: Random, wavelength: number, octaves: number, gain = 0.5): Field {
  const noise = createNoise2D(() => random.fraction());
  // Simplex noise is 0 at its origin, which would show in the map's corner.
  const shiftX = random.fraction() * 256;
  const shiftY = random.fraction() * 256;
  return (x, y) => {
    let u = x / wavelength + shiftX;
    let v = y / wavelength + shiftY;
    let sum = 0;
    let total = 0;
    for (let octave = 0, weight = 1; octave < octaves; octave++, weight *= gain) {
      sum += weight * noise(u, v);
      total += weight;
      // Turning each octave hides the noise's own lattice.
      const turned = 1.6 * u - 1.2 * v;
      v = 1.2 * u + 1.6 * v;
      u = turned;
    }
    return sum / total;
  };
}

export function clamp(value: number, least: number, most: number): number {
  return value < least ? least : value > most ? most : value;
}

export function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** Rises smoothly from 0 at `start` to 1 at `end`. */
export function smoothStep(start: number, end: number, value: number): number {
  const share = clamp((value - start) / (end - start), 0, 1);
  return share * share * (3 - 2 * share);
}

const SURVEY_SIDE = 48;

/** Measures a field over the map. The result gives the value below which a share of the map lies. */
export function survey(field: Field, width: number, height: number): (share: number) => number {
  const values = new Float64Array(SURVEY_SIDE * SURVEY_SIDE);
  for (let index = 0; index < values.length; index++) {
    const x = ((index % SURVEY_SIDE) * width) / (SURVEY_SIDE - 1);
    const y = (Math.floor(index / SURVEY_SIDE) * height) / (SURVEY_SIDE - 1);
    values[index] = field(x, y);
  }
  values.sort();
  return (share) => values[Math.round(clamp(share, 0, 1) * (values.length - 1))];
}
