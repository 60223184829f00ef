/** The ground that buildings stand on: gardens, pavements and yards. */
import { SIDES, type Material, type Model } from '../render/model.ts';
import { hedge } from './foliage.ts';
import * as M from './materials.ts';

/** Round a garden, leaving a gate in the middle of the front. */
export const BOUNDARY = [1.2, 7.2, 7.2, 7.2, 7.2, -7.2, -7.2, -7.2, -7.2, 7.2, -1.2, 7.2];

export function path(m: Model, x: number, from: number): void {
  m.floor(M.GRAVEL, x, (from + 8) / 2, 1.7, 8 - from);
}

export function frontHedge(m: Model): void {
  for (const side of SIDES) {
    hedge(m, side * 4.3, 7.1, 6.2, 0.9);
    hedge(m, side * 7.1, 0, 0.9, 14.6);
  }
}

/** Paves a tile from its front edge back. */
export function paved(m: Model, depth = 16): void {
  m.floor(M.PAVING, 0, 8 - depth / 2, 16, depth);
}

export function yard(m: Model, material: Material, width = 16, depth = 16): void {
  m.floor(M.frayed(material, width + 0.4, depth + 0.4), 0, 0, width, depth);
}
