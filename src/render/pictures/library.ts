// Gets the pictures that are wanted painted and into the atlas, and clears out those no longer in use.

import { wrap, type Remote } from 'comlink';
import { NO_IMAGE, type ImageStore, type PackedImage, type Pakset } from '../../pak/types/index.ts';
import type { Atlas } from '../gpu/atlas.ts';
import type { PaintAll } from './painter-worker.ts';
import type { Painting, Recipe } from './painter.ts';
import type { Slot, Slots } from './slots.ts';

const ABSENT = 0;
const ORDERED = 1;
const READY = 2;
const PICTURES_PER_ORDER = 24;

export class PictureLibrary {
  private readonly images: ImageStore;
  private readonly tileSize: number;
  private readonly slots: Slots;
  private readonly atlas: Atlas;
  private readonly onPainted: () => void;
  private readonly worker = new Worker(new URL('./painter-worker.ts', import.meta.url), { type: 'module' });
  private readonly paintAll: Remote<PaintAll> = wrap(this.worker);
  private readonly states: Uint8Array;
  /** By slot, the last round in which it was wanted. */
  private readonly rounds: Uint32Array;
  private round = 1;
  private toOrder: Slot[] = [];
  private painted: { slot: Slot; painting: Painting | null }[] = [];
  private outstanding = 0;
  private hasLostAll = false;
  /** The frame that each animation shows. */
  private readonly shownFrames = new Map<Slot, Slot>();

  constructor(pakset: Pakset, slots: Slots, atlas: Atlas, onPainted: () => void) {
    this.images = pakset.images;
    this.tileSize = pakset.catalog.tileSize;
    this.slots = slots;
    this.atlas = atlas;
    this.onPainted = onPainted;
    this.states = new Uint8Array(slots.capacity);
    this.rounds = new Uint32Array(slots.capacity);
    this.worker.addEventListener('error', () =>
      reportError(new Error('The map’s pictures cannot be loaded.')),
    );
  }

  get isBusy(): boolean {
    return this.outstanding > 0;
  }

  get hasUploads(): boolean {
    return this.painted.length > 0;
  }

  /** What is not wanted again after this may be cleared out. */
  beginRound(): void {
    this.round++;
  }

  /** True if the slot can be drawn. */
  want(slot: Slot): boolean {
    if (this.rounds[slot] === this.round && this.states[slot] === READY) return true;
    this.rounds[slot] = this.round;
    const animation = slot < this.images.count ? undefined : this.slots.animations.get(slot);
    if (animation) {
      const frames = animation.frames.filter((frame) => frame !== NO_IMAGE);
      const isReady = frames.filter((frame) => !this.want(frame)).length === 0;
      this.states[slot] = isReady ? READY : ABSENT;
    } else if (this.states[slot] === ABSENT) {
      this.states[slot] = ORDERED;
      this.toOrder.push(slot);
      this.outstanding++;
    }
    return this.states[slot] === READY;
  }

  wantAll(slots: Iterable<Slot>): boolean {
    let isReady = true;
    for (const slot of slots) isReady = this.want(slot) && isReady;
    return isReady;
  }

  sendOrders(): void {
    while (this.toOrder.length > 0) void this.order(this.toOrder.splice(0, PICTURES_PER_ORDER));
  }

  /** Uploads one picture, and more until the deadline. True if there were any. */
  upload(deadline: number): boolean {
    let count = 0;
    for (const { slot, painting } of this.painted) {
      if (painting) this.store(slot, painting);
      this.states[slot] = READY;
      this.outstanding--;
      count++;
      if (performance.now() > deadline) break;
    }
    this.painted.splice(0, count);
    return count > 0;
  }

  /** True if an animation in use has moved on to another picture. */
  animate(ms: number): boolean {
    let hasChanged = false;
    for (const [slot, { frames, frameMs }] of this.slots.animations) {
      if (this.rounds[slot] !== this.round || this.states[slot] !== READY) continue;
      const frame = frames[Math.floor(ms / frameMs) % frames.length];
      if (this.shownFrames.get(slot) === frame) continue;
      this.shownFrames.set(slot, frame);
      this.atlas.showAs(slot, frame);
      hasChanged = true;
    }
    return hasChanged;
  }

  /** True once after the atlas has been emptied. */
  takeLoss(): boolean {
    const { hasLostAll } = this;
    this.hasLostAll = false;
    return hasLostAll;
  }

  /** For when the atlas has lost its contents. */
  forgetAll(): void {
    this.states.forEach((state, slot) => {
      if (state === READY) this.states[slot] = ABSENT;
    });
    this.shownFrames.clear();
    this.hasLostAll = true;
    this.atlas.clear();
  }

  destroy(): void {
    this.worker.terminate();
  }

  private async order(slots: Slot[]): Promise<void> {
    const recipes = slots.map((slot) => {
      const recipe = this.slots.recipeOf(slot);
      // Posting a view would copy the whole pakset that lies behind it.
      const images = recipe.images.map((image) => this.images.packed(image));
      return { ...recipe, images: images.map((image) => ({ ...image, data: image.data.slice() })) };
    });
    const paintings = await this.paintAll(recipes as Recipe<PackedImage>[], this.tileSize);
    this.painted.push(...slots.map((slot, index) => ({ slot, painting: paintings[index] })));
    this.onPainted();
  }

  /** A picture for which no room can be made is left out. */
  private store(slot: Slot, painting: Painting): void {
    if (this.atlas.add(slot, painting)) return;
    this.states.forEach((state, other) => {
      if (state !== READY || this.rounds[other] === this.round) return;
      this.states[other] = ABSENT;
      this.shownFrames.delete(other);
      this.atlas.remove(other);
    });
    if (this.atlas.add(slot, painting) || !this.atlas.enlarge()) return;
    this.forgetAll();
    this.atlas.add(slot, painting);
  }
}
