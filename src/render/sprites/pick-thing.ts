// Finds the frontmost convoy or building whose picture has a solid pixel at a position on the plane.

import type { Point } from '../../base/direction.ts';
import type { DecodedImage, ImageId, Pakset } from '../../pak/types/index.ts';
import type { ConvoyId, Thing } from '../../worker/protocol.ts';
import type { Pick } from '../map-view-types.ts';
import type { Slots } from '../pictures/slots.ts';
import type { Scene } from '../scene/scene.ts';
import { CLIP_BIAS, SLOT_MASK, STYLE, SUBPIXELS, WORDS_PER_SPRITE, type SpriteList } from './sprite-list.ts';

/** Shadows are fainter than this. */
const LEAST_SOLID_ALPHA = 160;
const IMAGES_KEPT = 32;
const COORDINATES = 1 << 16;
const LOWEST_TIER = 256;

/** A sprite's target is negative for a convoy and positive for a building's tile. */
export function convoyTarget(id: number): number {
  return -id;
}

export function buildingTarget({ x, y, tier }: Thing): number {
  return 1 + x + COORDINATES * (y + COORDINATES * (tier + LOWEST_TIER));
}

export class ThingPicker {
  private readonly pakset: Pakset;
  private readonly slots: Slots;
  private readonly scene: Scene;
  private readonly decoded = new Map<ImageId, DecodedImage>();

  constructor(pakset: Pakset, slots: Slots, scene: Scene) {
    this.pakset = pakset;
    this.slots = slots;
    this.scene = scene;
  }

  /** In the see-through view a convoy counts even behind a house. */
  pick(lists: SpriteList[], position: Point, seeThrough: boolean): Pick['thing'] {
    const reach = 2 * this.pakset.catalog.tileSize * SUBPIXELS;
    const [x, y] = [position.x * SUBPIXELS, position.y * SUBPIXELS];
    let best = { rank: -Infinity, target: 0 };
    for (const { count, records, keys, targets } of lists) {
      for (let index = 0; index < count; index++) {
        const at = index * WORDS_PER_SPRITE;
        if (
          targets[index] === 0 ||
          Math.abs(records[at] - x) > reach ||
          Math.abs(records[at + 1] - y) > reach
        )
          continue;
        const rank = keys[index] - (seeThrough && records[at + 2] & STYLE.obstacle ? 2 ** 24 : 0);
        if (rank >= best.rank && this.covers(records.subarray(at), position))
          best = { rank, target: targets[index] };
      }
    }
    return best.target === 0 ? null : this.thingOf(best.target);
  }

  private covers([left, top, style, detail]: Int32Array, position: Point): boolean {
    const across = position.x - left / SUBPIXELS;
    const inCell = Math.floor(style & STYLE.mirrored ? this.pakset.catalog.tileSize - across : across);
    if (inCell + CLIP_BIAS < (detail & 4095) || inCell + CLIP_BIAS >= ((detail >> 12) & 4095)) return false;
    const image = this.slots.imageOf(style & SLOT_MASK);
    const box = this.pakset.images.box(image);
    const column = inCell - box.x;
    const row = Math.floor(position.y - top / SUBPIXELS) - box.y;
    if (column < 0 || row < 0 || column >= box.width || row >= box.height) return false;
    return this.pixelsOf(image).rgba[4 * (row * box.width + column) + 3] >= LEAST_SOLID_ALPHA;
  }

  private pixelsOf(image: ImageId): DecodedImage {
    const pixels = this.decoded.get(image) ?? this.pakset.images.decode(image);
    if (this.decoded.size >= IMAGES_KEPT) this.decoded.clear();
    this.decoded.set(image, pixels);
    return pixels;
  }

  private thingOf(target: number): Pick['thing'] {
    if (target < 0) return { kind: 'convoy', id: -target as ConvoyId };
    const [x, y, tier] = [0, 1, 2].map(
      (digit) => Math.floor((target - 1) / COORDINATES ** digit) % COORDINATES,
    );
    const footings = this.scene.footingsAt(x, y);
    const footing = footings.find((each) => each.tier === tier - LOWEST_TIER) ?? footings[0];
    return { kind: 'building', at: { x, y, z: footing.groundZ } };
  }
}
