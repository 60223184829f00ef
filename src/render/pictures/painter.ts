// Turns a recipe into pixels ready for the atlas: decoded, composed, padded and reduced for far views.

import type { DecodedImage } from '../../pak/types/index.ts';
import { FIRST_LIGHT, FIRST_SECONDARY, SPECIAL_COLOURS } from '../../pak/special-colours.ts';
import { clamp } from '../projection.ts';

/** Ground pictures are opaque from row `top` of their cell down, so that the shape they are drawn on has no seams. */
export type Recipe<Image> =
  | { kind: 'sprite'; images: [Image] }
  /** A slope's light map times a climate's texture. */
  | { kind: 'lit'; images: [Image, Image]; top: number }
  /** A tile's picture with its edges drawn out. */
  | { kind: 'extended'; images: [Image]; top: number }
  /** A flat tile's picture with its neighbours around it. */
  | { kind: 'repeated'; images: [Image]; top: number }
  /** The sum of some channels (red 1, green 2, blue 4) of a transition's picture. */
  | { kind: 'mask'; images: [Image]; channels: number };

export interface Painting {
  /** Within the tile's cell, padding included. */
  x: number;
  y: number;
  width: number;
  height: number;
  /** If so, the levels are twice as wide, and their right half tells each pixel's special colour. */
  hasSpecial: boolean;
  /** Premultiplied RGBA, each half the size of the last. */
  levels: Uint8Array<ArrayBuffer>[];
}

/** The colours that lights show at night, arranged so that a blend of two neighbours still looks like a light. */
export const GLOWS = [0xff211d, 0xffff53, 0xd3c380, 0xffffe3, 0x80c3d3, 0x01dd01, 0x0101ff, 0xe100e1];

/** By 1 + a special colour's index: how much is primary, secondary and light, and which shade or glow. */
const SPECIAL_TEXELS = [
  0,
  ...SPECIAL_COLOURS.map(({ night }, index) => {
    const channel = index < FIRST_LIGHT ? Math.floor(index / FIRST_SECONDARY) : 2;
    const entry = index < FIRST_LIGHT ? index % FIRST_SECONDARY : GLOWS.indexOf(night);
    return entry < 0 ? 0 : (255 << (8 * channel)) | (Math.round((entry * 255) / 7) << 24);
  }),
];
const OPAQUE = 0xff000000;
const NEUTRAL_LIGHT = 0xff808080;

/** Each picture is reduced until its tile is 32 pixels wide. */
export function levelCount(tileSize: number): number {
  return clamp(Math.floor(Math.log2(tileSize / 16)), 1, 4);
}

/** Around each picture, and the grid on which pictures lie: one pixel of the smallest level. */
export function paddingFor(tileSize: number): number {
  return 1 << (levelCount(tileSize) - 1);
}

export function paint(recipe: Recipe<DecodedImage>, tileSize: number): Painting {
  const pad = paddingFor(tileSize);
  const painting =
    recipe.kind === 'sprite' ? paintSprite(recipe.images[0], pad) : paintGround(recipe, tileSize);
  const { levels, width, height, hasSpecial } = painting;
  for (let level = 1; level < levelCount(tileSize); level++) {
    levels.push(halve(levels[level - 1], (hasSpecial ? 2 * width : width) >> level, height >> level));
  }
  return painting;
}

function blank(
  left: number,
  top: number,
  right: number,
  bottom: number,
  pad: number,
  hasSpecial = false,
): Painting {
  const x = (left & -pad) - pad;
  const y = (top & -pad) - pad;
  const width = ((right + 2 * pad - 1) & -pad) - x;
  const height = ((bottom + 2 * pad - 1) & -pad) - y;
  return { x, y, width, height, hasSpecial, levels: [new Uint8Array(width * height * (hasSpecial ? 8 : 4))] };
}

function paintSprite({ x, y, width, height, rgba, special }: DecodedImage, pad: number): Painting {
  const hasSpecial = special?.some((index) => SPECIAL_TEXELS[index] !== 0) ?? false;
  const painting = blank(x, y, x + width, y + height, pad, hasSpecial);
  const [bytes] = painting.levels;
  const stride = hasSpecial ? 2 * painting.width : painting.width;
  for (let row = 0, pixel = 0; row < height; row++) {
    let at = 4 * ((row + y - painting.y) * stride + x - painting.x);
    for (let column = 0; column < width; column++, pixel++, at += 4) {
      const alpha = rgba[4 * pixel + 3];
      if (alpha === 0) continue;
      const index = special ? special[pixel] : 0;
      const isCompanyColour = index > 0 && index <= FIRST_LIGHT;
      for (let channel = 0; channel < 3 && !isCompanyColour; channel++) {
        bytes[at + channel] = (rgba[4 * pixel + channel] * alpha) / 255;
      }
      bytes[at + 3] = alpha;
      for (let channel = 0; channel < 4 && index > 0 && hasSpecial; channel++) {
        bytes[at + 4 * painting.width + channel] =
          (((SPECIAL_TEXELS[index] >>> (8 * channel)) & 255) * alpha) / 255;
      }
    }
  }
  return painting;
}

/** Gives a pixel of the cell as little-endian RGBA. */
type Source = (x: number, y: number) => number;

function paintGround(recipe: Exclude<Recipe<DecodedImage>, { kind: 'sprite' }>, tileSize: number): Painting {
  const [first] = recipe.images;
  const painting = blank(
    0,
    recipe.kind === 'mask' ? 0 : recipe.top,
    tileSize,
    tileSize,
    paddingFor(tileSize),
  );
  let source: Source;
  if (recipe.kind === 'lit') source = lit(extended(first), extended(recipe.images[1]));
  else if (recipe.kind === 'mask') source = masking(first, recipe.channels, tileSize);
  else source = recipe.kind === 'extended' ? extended(first) : repeated(first, tileSize);
  const pixels = new Uint32Array(painting.levels[0].buffer);
  for (let row = 0, at = 0; row < painting.height; row++) {
    for (let column = 0; column < painting.width; column++) {
      pixels[at++] = source(column + painting.x, row + painting.y) | OPAQUE;
    }
  }
  return painting;
}

function pixelsOf({ rgba }: DecodedImage): Uint32Array {
  return new Uint32Array(rgba.slice().buffer);
}

/** Beyond the picture, the nearest pixel above or below. */
function extended(image: DecodedImage): Source {
  const { width, height } = image;
  const pixels = pixelsOf(image);
  const isClear = (at: number): boolean => pixels[at] >>> 24 === 0;
  const spread = (to: number, from: number): void => {
    if (isClear(to)) pixels[to] = pixels[from];
  };
  for (let at = width; at < pixels.length; at++) spread(at, at - width);
  for (let at = pixels.length - width - 1; at >= 0; at--) spread(at, at + width);
  for (let at = 1; at < pixels.length; at++) spread(at, at - 1);
  for (let at = pixels.length - 2; at >= 0; at--) spread(at, at + 1);
  if (pixels.length === 0 || isClear(0)) return () => NEUTRAL_LIGHT;
  return (x, y) => pixels[clamp(y - image.y, 0, height - 1) * width + clamp(x - image.x, 0, width - 1)];
}

function repeated(image: DecodedImage, tileSize: number): Source {
  const source = extended(image);
  const half = tileSize / 2;
  return (x, y) => {
    const across = (x + 0.5 - half) / tileSize;
    const down = (y - half) / half;
    const [u, v] = [Math.floor(down + across), Math.floor(down - across)];
    return source(x - (u - v) * half, y - ((u + v) * half) / 2);
  };
}

/** A light map's 16th of 32 greys leaves the texture as it is. */
function lit(light: Source, texture: Source): Source {
  return (x, y) => {
    const grey = light(x, y);
    const colour = texture(x, y);
    let result = 0;
    for (let shift = 0; shift < 24; shift += 8) {
      result |= Math.min(255, (((grey >> (shift + 3)) & 31) * ((colour >> shift) & 255)) >> 4) << shift;
    }
    return result;
  };
}

function masking(image: DecodedImage, channels: number, tileSize: number): Source {
  const source = extended(image);
  const stretch = image.width / tileSize;
  return (x, y) => {
    const colour = source(Math.floor(x * stretch), Math.floor(y * stretch));
    let sum = 0;
    for (let channel = 0; channel < 3; channel++) {
      if (channels & (1 << channel)) sum += (colour >> (8 * channel)) & 255;
    }
    return sum > 240 ? 255 : sum;
  };
}

function halve(from: Uint8Array, width: number, height: number): Uint8Array<ArrayBuffer> {
  const to = new Uint8Array(width * height * 4);
  const stride = width * 8;
  for (let row = 0, at = 0; row < height; row++) {
    for (let byte = 0; byte < width * 4; byte++) {
      const first = 2 * row * stride + 2 * byte - (byte & 3);
      to[at++] = (from[first] + from[first + 4] + from[first + stride] + from[first + stride + 4] + 2) >> 2;
    }
  }
  return to;
}
