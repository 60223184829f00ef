// Puffs of smoke for the preview.

import type { Point } from '../../base/direction.ts';
import { NOMINAL_TILE_PX } from '../../render/projection.ts';
import type { Setting, Sprite } from './figure.ts';

const PUFFS = 4;
const RISE_PER_MS_AND_UPLIFT = 1 / 4096;

/** `cellAt` tells where the chimney was at a time. */
export function puffs(
  { pakset, projection }: Setting,
  smoke: { smoke: string | null; uplift: number; lifetimeMs: number },
  ms: number,
  cellAt: (ms: number) => Point,
): Sprite[] {
  const frames = pakset.catalog.objects.smoke.find(({ name }) => name === smoke.smoke)?.images ?? [];
  const lifetimeMs = Math.max(1, smoke.lifetimeMs);
  return Array.from({ length: frames.length > 0 ? PUFFS : 0 }, (_, puff) => {
    const ageMs = (ms + (puff * lifetimeMs) / PUFFS) % lifetimeMs;
    const share = ageMs / lifetimeMs;
    const { x, y } = cellAt(ms - ageMs);
    const rise = (ageMs * smoke.uplift * RISE_PER_MS_AND_UPLIFT * projection.tileSize) / NOMINAL_TILE_PX;
    return {
      image: frames[Math.floor(share * frames.length)],
      x,
      y: y - rise,
      opacity: Math.min(1, 2 * (1 - share)),
    };
  });
}
