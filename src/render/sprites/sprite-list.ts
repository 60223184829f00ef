// A list of sprites in the form that the GPU reads, with each one's place in the drawing order.

import type { Point } from '../../base/direction.ts';
import type { Slope } from '../../base/slope.ts';
import { NO_IMAGE } from '../../pak/types/index.ts';
import { COMPANY_SLOTS } from '../../worker/protocol.ts';
import type { Slot } from '../pictures/slots.ts';
import { cornerOf } from '../scene/terrain.ts';

/** All land is drawn first, then all that lies flat on it, then the other stages together, row by row; last the sky and ghosts. */
export const STAGE = {
  land: 0,
  flat: 1,
  back: 2,
  vehicles: 3,
  front: 4,
  smoke: 11,
  sky: 12,
  ghost: 13,
} as const;
export const STAGES_PER_ROW = 16;
const STAGES_PER_TIER = 3;
const HIGHEST_TIER = 2;

/** Moves the stages from `back` to `front` up to a deck, or to a tunnel that lies over another. */
export function onTier(stage: number, tier: number): number {
  return stage + STAGES_PER_TIER * Math.min(tier < 0 ? -1 - tier : tier, HIGHEST_TIER);
}

/** A record is x and y in sixteenths of a pixel, a word of these bits above the slot, and a word of detail. */
export const WORDS_PER_SPRITE = 4;
export const SUBPIXELS = 16;
export const SLOT_MASK = 0xfffff;
export const OWNER_SHIFT = 20;
export const STYLE = {
  land: 1 << 25,
  masked: 1 << 26,
  mirrored: 1 << 27,
  /** Faint in the see-through view. */
  obstacle: 1 << 28,
  ghost: 1 << 29,
  refused: 1 << 30,
  /** Land is dimmed; any other picture becomes its shadow. */
  shaded: 1 << 31,
} as const;

/** A picture's detail is the columns of its cell that it is cut to, in 12 bits each, and its opacity in 8. */
export const CLIP_BIAS = 2048;
const WHOLE = 4095 << 12;

export function ownedBy(owner: number): number {
  return Math.min(owner, COMPANY_SLOTS) << OWNER_SHIFT;
}

export function pictureDetail(opacity: number, left = -Infinity, right = Infinity): number {
  const column = (x: number): number => Math.max(0, Math.min(4095, Math.round(x) + CLIP_BIAS));
  return column(left) | (column(right) << 12) | (Math.round(opacity * 255) << 24);
}

/** The detail of land: the heights of its corners. */
export function landDetail(slope: Slope): number {
  let corners = 0;
  for (let corner = 0; corner < 4; corner++) corners |= cornerOf(slope, corner) << (2 * corner);
  return corners;
}

/** Sprites are stored in blocks of this many. */
export const SPRITES_PER_BLOCK = 256;

export class SpriteList {
  count = 0;
  records = new Int32Array(SPRITES_PER_BLOCK * WORDS_PER_SPRITE);
  /** The view row × STAGES_PER_ROW + the stage. */
  keys = new Int32Array(SPRITES_PER_BLOCK);
  /** What a click on each would pick; 0 for nothing. See pick-thing.ts. */
  targets = new Float64Array(SPRITES_PER_BLOCK);
  readonly slots = new Set<Slot>();

  clear(): void {
    this.count = 0;
    this.slots.clear();
  }

  add(
    slot: Slot,
    cell: Point,
    row: number,
    stage: number,
    style: number,
    target = 0,
    detail = WHOLE | (255 << 24),
  ): void {
    if (slot === NO_IMAGE) return;
    if (this.count === this.keys.length) this.grow();
    const at = this.count * WORDS_PER_SPRITE;
    this.records[at] = Math.round(cell.x * SUBPIXELS);
    this.records[at + 1] = Math.round(cell.y * SUBPIXELS);
    this.records[at + 2] = slot | style;
    this.records[at + 3] = detail;
    this.keys[this.count] = row * STAGES_PER_ROW + stage;
    this.targets[this.count++] = target;
    this.slots.add(slot);
  }

  /** Has a picture loaded that no sprite shows by itself, or not yet. */
  prepare(slot: Slot): void {
    if (slot !== NO_IMAGE) this.slots.add(slot);
  }

  private grow(): void {
    const { records, keys, targets } = this;
    this.records = new Int32Array(2 * records.length);
    this.keys = new Int32Array(2 * keys.length);
    this.targets = new Float64Array(2 * targets.length);
    this.records.set(records);
    this.keys.set(keys);
    this.targets.set(targets);
  }
}
