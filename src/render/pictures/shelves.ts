// Shares out the atlas in shelves of pictures of like height, and takes places back.

import type { Point } from '../../base/direction.ts';

interface Gap {
  start: number;
  end: number;
}

interface Shelf {
  top: number;
  height: number;
  /** From left to right. */
  gaps: Gap[];
}

const HEIGHT_STEP = 8;

function takeFrom(gaps: Gap[], size: number): number | null {
  const index = gaps.findIndex(({ start, end }) => end - start >= size);
  if (index < 0) return null;
  const gap = gaps[index];
  gap.start += size;
  if (gap.start === gap.end) gaps.splice(index, 1);
  return gap.start - size;
}

function giveBack(gaps: Gap[], start: number, end: number): void {
  const touching = gaps.filter((gap) => gap.end === start || gap.start === end);
  const joined = {
    start: Math.min(start, ...touching.map((gap) => gap.start)),
    end: Math.max(end, ...touching.map((gap) => gap.end)),
  };
  gaps.splice(gaps.filter((gap) => gap.end < start).length, touching.length, joined);
}

export class Shelves {
  private readonly width: number;
  private readonly freeRows: Gap[];
  private readonly shelves = new Map<number, Shelf>();

  constructor(width: number, height: number) {
    this.width = width;
    this.freeRows = [{ start: 0, end: height }];
  }

  /** Null if there is no room. */
  take(width: number, height: number): Point | null {
    if (width > this.width) return null;
    const shelfHeight = Math.ceil(height / HEIGHT_STEP) * HEIGHT_STEP;
    for (const shelf of this.shelves.values()) {
      const x = shelf.height === shelfHeight ? takeFrom(shelf.gaps, width) : null;
      if (x !== null) return { x, y: shelf.top };
    }
    const top = takeFrom(this.freeRows, shelfHeight);
    if (top === null) return null;
    this.shelves.set(top, { top, height: shelfHeight, gaps: [{ start: 0, end: this.width }] });
    return this.take(width, height);
  }

  release({ x, y }: Point, width: number): void {
    const shelf = this.shelves.get(y);
    if (!shelf) return;
    giveBack(shelf.gaps, x, x + width);
    if (shelf.gaps[0].end - shelf.gaps[0].start < this.width) return;
    this.shelves.delete(y);
    giveBack(this.freeRows, y, y + shelf.height);
  }
}
