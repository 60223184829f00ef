// Compares objects across paksets: picture numbers are replaced by what the pictures show, at a pak's precision.

import { hashBytes } from '../../src/base/bytes.ts';
import { NO_IMAGE, type DecodedImage, type PakObject, type Pakset } from '../../src/pak/types/index.ts';

const PICTURE_FIELDS = ['images', 'icon', 'cursor', 'tiles', 'open', 'closed'];

/** A pak keeps 5-5-5 bits of an opaque pixel, and 3-4-3 bits with 31 levels of alpha of a translucent one. */
function quantise({ rgba, special }: DecodedImage) {
  const kept = new Uint8Array((rgba.length / 4) * 5);
  for (let pixel = 0, at = 0; at < rgba.length; pixel++, at += 4) {
    const alpha = rgba[at + 3];
    const dropped = alpha === 255 ? [3, 3, 3] : [5, 4, 5];
    for (let channel = 0; channel < 3; channel++)
      kept[5 * pixel + channel] = rgba[at + channel] >> dropped[channel];
    kept[5 * pixel + 3] = alpha === 255 ? 255 : alpha >> 3;
    kept[5 * pixel + 4] = special?.[pixel] ?? 0;
  }
  return kept;
}

function describeImage(pakset: Pakset, id: number) {
  if (id === NO_IMAGE) return 'none';
  const image = pakset.images.decode(id);
  const { x, y, width, height, zoomable } = image;
  return `${width}x${height} at ${x},${y} ${zoomable ? '' : 'fixed '}${hashBytes(quantise(image))}`;
}

export function comparable(pakset: Pakset, object: PakObject) {
  const convert = (value: unknown, isPicture: boolean): unknown => {
    if (typeof value === 'number') return isPicture ? describeImage(pakset, value) : value;
    if (Array.isArray(value)) return value.map((item) => convert(item, isPicture));
    if (value === null || typeof value !== 'object') return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [
        key,
        convert(item, isPicture || PICTURE_FIELDS.includes(key)),
      ]),
    );
  };
  return convert(object, false);
}
