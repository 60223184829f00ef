// Puts the sprites in view into drawing order. The standing ones are sorted once for many frames, and the moving
// ones slotted in between them for each.

import type { Rectangle } from '../projection.ts';
import {
  SPRITES_PER_BLOCK,
  STAGE,
  STAGES_PER_ROW,
  SUBPIXELS,
  WORDS_PER_SPRITE,
  type SpriteList,
} from './sprite-list.ts';

export interface StoredList {
  list: SpriteList;
  blocks: number[];
}

export class DrawOrder {
  /** The sprites' numbers on the GPU. */
  readonly order: Int32Array;
  private readonly standing: Int32Array;
  private readonly found: Int32Array;
  private readonly foundBuckets: Int32Array;
  private standingCount = 0;
  /** Where each bucket of `standing` ends. */
  private ends = new Int32Array(1);
  private firstRow = 0;
  private rows = 1;

  constructor(capacity: number) {
    this.order = new Int32Array(capacity);
    this.standing = new Int32Array(capacity);
    this.found = new Int32Array(capacity);
    this.foundBuckets = new Int32Array(capacity);
  }

  /** Takes the sprites whose cells begin within the rectangle. Those with the same key keep their order. */
  arrange(lists: StoredList[], cells: Rectangle, firstRow: number, lastRow: number): void {
    const { found, foundBuckets, standing } = this;
    this.firstRow = firstRow;
    this.rows = lastRow - firstRow + 1;
    const ends = (this.ends = new Int32Array(this.rows * (STAGES_PER_ROW + 2) + 1));
    const [left, top, right, bottom] = [cells.left, cells.top, cells.right, cells.bottom].map((edge) =>
      Math.round(edge * SUBPIXELS),
    );
    let count = 0;
    for (const { list, blocks } of lists) {
      const { records, keys } = list;
      for (let index = 0; index < list.count && count < found.length; index++) {
        const x = records[index * WORDS_PER_SPRITE];
        const y = records[index * WORDS_PER_SPRITE + 1];
        if (x < left || x > right || y < top || y > bottom) continue;
        const bucket = this.bucketOf(keys[index]);
        found[count] =
          blocks[(index / SPRITES_PER_BLOCK) | 0] * SPRITES_PER_BLOCK + (index % SPRITES_PER_BLOCK);
        foundBuckets[count++] = bucket;
        ends[bucket]++;
      }
    }
    for (let bucket = 0, start = 0; bucket < ends.length; bucket++) {
      const size = ends[bucket];
      ends[bucket] = start;
      start += size;
    }
    for (let index = 0; index < count; index++) standing[ends[foundBuckets[index]]++] = found[index];
    this.standingCount = count;
  }

  /** Fills `order` and tells how much of it. Moving sprites of one key are drawn from the top of the screen down. */
  merge(moving: SpriteList, mostMoving: number): number {
    const { order, standing } = this;
    const count = Math.min(moving.count, mostMoving, order.length - this.standingCount);
    const buckets = moving.keys.slice(0, count).map((key) => this.bucketOf(key));
    const isGhost = (index: number): boolean => buckets[index] === this.ends.length - 1;
    const depth = (index: number): number =>
      isGhost(index) ? moving.keys[index] : moving.records[index * WORDS_PER_SPRITE + 1];
    const indexes = Array.from(buckets.keys()).sort((a, b) => buckets[a] - buckets[b] || depth(a) - depth(b));
    let taken = 0;
    indexes.forEach((index, before) => {
      const end = this.ends[buckets[index]] ?? 0;
      if (end > taken) order.set(standing.subarray(taken, end), taken + before);
      taken = end;
      order[taken + before] = index;
    });
    order.set(standing.subarray(taken, this.standingCount), taken + count);
    return this.standingCount + count;
  }

  private bucketOf(key: number): number {
    const { rows } = this;
    const stage = key & (STAGES_PER_ROW - 1);
    const row = Math.max(0, Math.min(rows - 1, (key - stage) / STAGES_PER_ROW - this.firstRow));
    if (stage === STAGE.ghost) return this.ends.length - 1;
    if (stage === STAGE.sky) return this.ends.length - 2;
    return stage <= STAGE.flat ? stage * rows + row : 2 * rows + row * STAGES_PER_ROW + stage;
  }
}
