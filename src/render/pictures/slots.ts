// Numbers every picture that sprites refer to: the pakset's own, those composed from them, and animations.

import { NO_IMAGE, type ImageId } from '../../pak/types/index.ts';
import type { Recipe } from './painter.ts';

/** A pakset's image has the slot of its own number. */
export type Slot = number;

export interface Animation {
  frames: Slot[];
  frameMs: number;
}

const MOST_COMPOSED = 4096;
const SHORTEST_FRAME_MS = 40;

export class Slots {
  readonly capacity: number;
  readonly animations = new Map<Slot, Animation>();
  private readonly recipes = new Map<Slot, Recipe<ImageId>>();
  private readonly byKey = new Map<string, Slot>();
  private next: Slot;

  constructor(imageCount: number) {
    this.next = imageCount;
    this.capacity = 2 * imageCount + MOST_COMPOSED;
  }

  composed(recipe: Recipe<ImageId>): Slot {
    if (recipe.images.includes(NO_IMAGE)) return NO_IMAGE;
    return this.slotFor(JSON.stringify(recipe), (slot) => this.recipes.set(slot, recipe));
  }

  /** A frame may be NO_IMAGE. */
  animated(frames: Slot[], frameMs: number): Slot {
    if (frames.every((frame) => frame === frames[0]) || !(frameMs > 0)) return frames[0] ?? NO_IMAGE;
    const animation = { frames, frameMs: Math.max(SHORTEST_FRAME_MS, frameMs) };
    return this.slotFor(`${frameMs} ${frames.join()}`, (slot) => this.animations.set(slot, animation));
  }

  recipeOf(slot: Slot): Recipe<ImageId> {
    return this.recipes.get(slot) ?? { kind: 'sprite', images: [slot] };
  }

  /** The pakset image that stands for a sprite's slot. */
  imageOf(slot: Slot): ImageId {
    return this.animations.get(slot)?.frames.find((frame) => frame !== NO_IMAGE) ?? slot;
  }

  private slotFor(key: string, define: (slot: Slot) => void): Slot {
    const known = this.byKey.get(key);
    if (known !== undefined) return known;
    if (this.next === this.capacity) return NO_IMAGE;
    define(this.next);
    this.byKey.set(key, this.next);
    return this.next++;
  }
}
