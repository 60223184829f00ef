// The picture encoding for sources: plain RGBA as painted, in which special colours are known by their exact value.

import { SPECIAL_COLOURS } from '../special-colours.ts';
import type { DecodedImage, ImageBox } from '../types/index.ts';

/** No two special colours share both red and green, so those find the only one that a pixel can be. */
const SPECIAL_BY_RED_AND_GREEN = new Uint8Array(0x10000);
SPECIAL_COLOURS.forEach(({ source }, index) => (SPECIAL_BY_RED_AND_GREEN[source >> 8] = index + 1));

/** Takes `rgba` over. */
export function decodeRgba(box: ImageBox, rgba: Uint8Array): DecodedImage {
  const count = box.width * box.height;
  let special: Uint8Array | null = null;
  for (let pixel = 0, at = 0; pixel < count; pixel++, at += 4) {
    const candidate = SPECIAL_BY_RED_AND_GREEN[(rgba[at] << 8) | rgba[at + 1]];
    if (candidate === 0) continue;
    const { source, day } = SPECIAL_COLOURS[candidate - 1];
    if ((source & 255) !== rgba[at + 2]) continue;
    (special ??= new Uint8Array(count))[pixel] = candidate;
    if (day !== source) rgba.set([day >> 16, day >> 8, day], at);
  }
  return { ...box, rgba, special };
}
