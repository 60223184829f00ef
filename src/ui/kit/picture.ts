// Turns a pakset's images into pictures for <img>, for palettes and lists.

import { COMPANY_COLOURS } from '../../pak/company-colours.ts';
import { FIRST_LIGHT, FIRST_SECONDARY } from '../../pak/special-colours.ts';
import { NO_IMAGE, type DecodedImage, type ImageId, type Pakset } from '../../pak/types/index.ts';

/** An image, moved by that many of the pakset's pixels. Later layers cover earlier ones. */
export interface PictureLayer {
  image: ImageId;
  dx?: number;
  dy?: number;
}

export interface Picture {
  url: string;
  width: number;
  height: number;
}

/** A company's primary and secondary colour families, as in `Status.colours`. */
export type PictureColours = readonly [number, number] | null;

const MAX_CACHED = 2000;
const BLANK: Picture = {
  url: `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>')}`,
  width: 1,
  height: 1,
};
const caches = new WeakMap<Pakset, Map<string, Picture>>();

/** Cropped to what the layers cover; one clear pixel if that is nothing. */
export function picture(pakset: Pakset, layers: PictureLayer[], colours: PictureColours = null): Picture {
  const cache = caches.get(pakset) ?? new Map<string, Picture>();
  caches.set(pakset, cache);
  const key = JSON.stringify([layers, colours]);
  const found = cache.get(key) ?? paint(pakset, layers, colours);
  if (cache.size >= MAX_CACHED) cache.clear();
  cache.set(key, found);
  return found;
}

function paint(pakset: Pakset, layers: PictureLayer[], colours: PictureColours): Picture {
  const images = layers
    .filter(({ image }) => image !== NO_IMAGE && image < pakset.images.count)
    .map(({ image, dx = 0, dy = 0 }) => {
      const decoded = pakset.images.decode(image);
      return { ...decoded, x: decoded.x + Math.round(dx), y: decoded.y + Math.round(dy) };
    })
    .filter(({ width, height }) => width > 0 && height > 0);
  if (images.length === 0) return BLANK;

  const left = Math.min(...images.map(({ x }) => x));
  const top = Math.min(...images.map(({ y }) => y));
  const width = Math.max(...images.map((image) => image.x + image.width)) - left;
  const height = Math.max(...images.map((image) => image.y + image.height)) - top;
  const whole = newContext(width, height);
  for (const image of images) {
    const layer = newContext(image.width, image.height);
    layer.putImageData(recoloured(image, colours), 0, 0);
    whole.drawImage(layer.canvas, image.x - left, image.y - top);
  }
  return { url: whole.canvas.toDataURL(), width, height };
}

function newContext(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  // Kept off the GPU, since reading back from it would stall the map.
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser cannot draw pictures.');
  return context;
}

function recoloured({ rgba, special, width, height }: DecodedImage, colours: PictureColours): ImageData {
  const pixels = new Uint8ClampedArray(rgba);
  if (special && colours) {
    special.forEach((mark, pixel) => {
      const index = mark - 1;
      if (index < 0 || index >= FIRST_LIGHT) return;
      const colour = COMPANY_COLOURS[colours[index < FIRST_SECONDARY ? 0 : 1]][index % FIRST_SECONDARY];
      pixels.set([colour >> 16, (colour >> 8) & 255, colour & 255], pixel * 4);
    });
  }
  return new ImageData(pixels, width, height);
}
