// The one texture that holds all pictures in use, and the table that tells the shader where each slot's lies.

import type { Point } from '../../base/direction.ts';
import { NO_IMAGE } from '../../pak/types/index.ts';
import { levelCount, type Painting } from '../pictures/painter.ts';
import { Shelves } from '../pictures/shelves.ts';
import type { Slot } from '../pictures/slots.ts';
import type { Device } from './device.ts';
import { PatchTexture, TABLE } from './patch-texture.ts';

export const SLOTS_PER_ROW = 256;
const LARGEST_SIDE = 8192;

export class Atlas {
  pixels: PatchTexture;
  /** By slot: its place in the atlas, its size and its place in the cell, as pairs of 16 bits; 1 if it is special. */
  readonly table: PatchTexture;
  private readonly device: Device;
  private readonly levels: number;
  private readonly entries: Int32Array;
  private readonly changedRows = new Set<number>();
  private readonly places = new Map<Slot, Point & { width: number }>();
  private shelves: Shelves;

  constructor(device: Device, tileSize: number, slotCount: number) {
    const rows = Math.ceil(slotCount / SLOTS_PER_ROW);
    const side = Math.min(tileSize > 64 ? 4096 : 2048, this.largestSide(device));
    this.device = device;
    this.levels = levelCount(tileSize);
    this.entries = new Int32Array(rows * SLOTS_PER_ROW * 4);
    this.table = new PatchTexture(device, SLOTS_PER_ROW, rows, TABLE);
    this.pixels = this.createPixels(side, side);
    this.shelves = new Shelves(side, side);
  }

  /** False if there is no room. */
  add(slot: Slot, { x, y, width, height, hasSpecial, levels }: Painting): boolean {
    const fullWidth = hasSpecial ? 2 * width : width;
    const place = this.shelves.take(fullWidth, height);
    if (!place) return false;
    this.places.set(slot, { ...place, width: fullWidth });
    levels.forEach((data, level) => {
      this.pixels.write(place.x >> level, place.y >> level, fullWidth >> level, height >> level, data, level);
    });
    this.setEntry(slot, [pair(place.x, place.y), pair(width, height), pair(x, y), Number(hasSpecial)]);
    return true;
  }

  remove(slot: Slot): void {
    const place = this.places.get(slot);
    if (place) this.shelves.release(place, place.width);
    this.places.delete(slot);
    this.showAs(slot, NO_IMAGE);
  }

  showAs(slot: Slot, other: Slot): void {
    this.setEntry(slot, other === NO_IMAGE ? [0, 0, 0, 0] : this.entries.subarray(other * 4, other * 4 + 4));
  }

  clear(): void {
    this.shelves = new Shelves(this.pixels.source.width, this.pixels.source.height);
    this.places.clear();
    this.entries.fill(0);
    for (let row = 0; row < this.table.source.height; row++) this.changedRows.add(row);
  }

  /** Doubles the atlas, after which it must be cleared. False if it is as large as it can be. */
  enlarge(): boolean {
    const { width, height } = this.pixels.source;
    if (height >= this.largestSide(this.device)) return false;
    this.pixels.source.unload();
    this.pixels =
      width > height ? this.createPixels(width, 2 * height) : this.createPixels(2 * width, height);
    return true;
  }

  flush(): void {
    for (const row of this.changedRows) {
      this.table.write(0, row, SLOTS_PER_ROW, 1, this.entries.subarray(row * SLOTS_PER_ROW * 4));
    }
    this.changedRows.clear();
  }

  private setEntry(slot: Slot, entry: ArrayLike<number>): void {
    this.entries.set(entry, slot * 4);
    this.changedRows.add(Math.floor(slot / SLOTS_PER_ROW));
  }

  private createPixels(width: number, height: number): PatchTexture {
    return new PatchTexture(this.device, width, height, {
      mipLevelCount: this.levels,
      mipmapFilter: 'nearest',
    });
  }

  private largestSide({ gl }: Device): number {
    return Math.min(LARGEST_SIDE, gl.getParameter(gl.MAX_TEXTURE_SIZE) as number);
  }
}

function pair(low: number, high: number): number {
  return (low & 0xffff) | (high << 16);
}
