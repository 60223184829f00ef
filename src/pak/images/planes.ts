// The picture encoding for sources: full colour and alpha, rearranged so that it deflates well.
// Four planes (green, red less green, blue less green, alpha) hold each pixel's difference from the one before.

import { SPECIAL_COLOURS } from '../special-colours.ts';
import type { DecodedImage, ImageBox } from '../types/index.ts';

/** No two special colours share both red and green, so those find the only one that a pixel can be. */
const SPECIAL_BY_RED_AND_GREEN = new Uint8Array(0x10000);
SPECIAL_COLOURS.forEach(({ source }, index) => (SPECIAL_BY_RED_AND_GREEN[source >> 8] = index + 1));

export function encodePlanes(rgba: Uint8Array): Uint8Array {
  const count = rgba.length / 4;
  const planes = new Uint8Array(rgba.length);
  let [green, red, blue, alpha] = [0, 0, 0, 0];
  for (let pixel = 0, at = 0; pixel < count; pixel++, at += 4) {
    const nextGreen = rgba[at + 1];
    planes[pixel] = nextGreen - green;
    planes[count + pixel] = rgba[at] - nextGreen - red;
    planes[2 * count + pixel] = rgba[at + 2] - nextGreen - blue;
    planes[3 * count + pixel] = rgba[at + 3] - alpha;
    green = nextGreen;
    red = rgba[at] - green;
    blue = rgba[at + 2] - green;
    alpha = rgba[at + 3];
  }
  return planes;
}

export function decodePlanes(box: ImageBox, planes: Uint8Array): DecodedImage {
  const count = box.width * box.height;
  const rgba = new Uint8Array(count * 4);
  let special: Uint8Array | null = null;
  let [green, red, blue, alpha] = [0, 0, 0, 0];
  for (let pixel = 0, at = 0; pixel < count; pixel++, at += 4) {
    const step = planes[pixel];
    green = (green + step) & 255;
    red = (red + step + planes[count + pixel]) & 255;
    blue = (blue + step + planes[2 * count + pixel]) & 255;
    alpha = (alpha + planes[3 * count + pixel]) & 255;
    let shown = (red << 16) | (green << 8) | blue;
    const candidate = SPECIAL_BY_RED_AND_GREEN[shown >> 8];
    if (candidate !== 0 && SPECIAL_COLOURS[candidate - 1].source === shown) {
      (special ??= new Uint8Array(count))[pixel] = candidate;
      shown = SPECIAL_COLOURS[candidate - 1].day;
    }
    rgba[at] = shown >> 16;
    rgba[at + 1] = shown >> 8;
    rgba[at + 2] = shown;
    rgba[at + 3] = alpha;
  }
  return { ...box, rgba, special };
}
