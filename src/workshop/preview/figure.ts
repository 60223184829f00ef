// What a preview is made of: figures, each a few tiles with pictures on them.

import type { Point } from '../../base/direction.ts';
import { FLAT, type Slope } from '../../base/slope.ts';
import { NO_IMAGE, type ImageId, type Layers, type Pakset, type VehicleType } from '../../pak/types/index.ts';
import type { Projection } from '../../render/projection.ts';

export interface Tile extends Point {
  z: number;
  slope: Slope;
}

/** `x` and `y` are the top left corner of its cell. */
export interface Sprite extends Point {
  image: ImageId;
  /** Absent on what is shown with either layer. */
  layer?: 'back' | 'front';
  opacity?: number;
}

export interface Figure {
  caption: string;
  tiles: Tile[];
  /** In the order of drawing. A figure that moves gives them for a time. */
  sprites: Sprite[] | ((ms: number) => Sprite[]);
  /** A line on the ground, where no way is there to be drawn. */
  trail?: Point[];
}

export const SEASONS = { Summer: 6, Autumn: 9, Winter: 0, Spring: 3, Snow: 1 };

/** What the figures of one preview depend on. */
export interface Setting {
  pakset: Pakset;
  projection: Projection;
  month: number;
  isSnowy: boolean;
  /** An index into a vehicle's loaded pictures; -1 for empty. */
  load: number;
  train: VehicleType[];
}

export function tile(x = 0, y = 0, slope = FLAT, z = 0): Tile {
  return { x, y, z, slope };
}

export function spriteAt({ projection }: Setting, image: ImageId | undefined, at = tile()): Sprite {
  return { image: image ?? NO_IMAGE, ...projection.cellOf(at.x, at.y, at.z) };
}

export function layersAt(setting: Setting, images: Partial<Layers<ImageId>>, at = tile()): Sprite[] {
  return (['back', 'front'] as const).map((layer) => ({ ...spriteAt(setting, images[layer], at), layer }));
}

export function single(setting: Setting, caption: string, image: ImageId | undefined): Figure {
  return { caption, tiles: [tile()], sprites: [spriteAt(setting, image)] };
}

export function frameAt(frames: ImageId[], ms: number, frameMs: number): ImageId {
  return frames[Math.floor(ms / Math.max(1, frameMs)) % frames.length] ?? NO_IMAGE;
}

export function spritesAt({ sprites }: Figure, ms: number): Sprite[] {
  return (typeof sprites === 'function' ? sprites(ms) : sprites).filter(({ image }) => image !== NO_IMAGE);
}
