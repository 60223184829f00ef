// Puts the pictures of one thing after another into a sprite list, as they stand or as ghosts.

import type { Point } from '../../base/direction.ts';
import type { Slope } from '../../base/slope.ts';
import { NO_IMAGE, type ImageId, type Layers } from '../../pak/types/index.ts';
import type { Thing } from '../../worker/protocol.ts';
import type { Slot } from '../pictures/slots.ts';
import { turnSquare } from '../projection.ts';
import { isSnowyAt, type Look } from './look.ts';
import { landDetail, onTier, ownedBy, pictureDetail, STAGE, STYLE, type SpriteList } from './sprite-list.ts';

const GHOST_OPACITY = 0.92;

export class ThingPlacer {
  readonly look: Look;
  /** A ghost's style, or 0. */
  readonly ghost: number;
  isSnowy = false;
  protected readonly list: SpriteList;
  private square: Point = { x: 0, y: 0 };
  private heldFronts: Parameters<SpriteList['add']>[] | null = null;

  constructor(look: Look, list: SpriteList, ghost = 0) {
    this.look = look;
    this.list = list;
    this.ghost = ghost;
  }

  /** What encloses the others comes first with its back, and must come last with its front. */
  holdFronts(): void {
    this.heldFronts = [];
  }

  releaseFronts(): void {
    for (const front of this.heldFronts?.toReversed() ?? []) this.list.add(...front);
    this.heldFronts = null;
  }

  moveTo({ x, y, z, tier }: Thing): void {
    this.square = turnSquare(x, y, this.look.projection.rotation);
    this.isSnowy = tier >= 0 && isSnowyAt(this.look, x, y, z);
  }

  cellAt(z: number): Point {
    return this.look.projection.cellOf(this.square.x, this.square.y, z);
  }

  putLayers({ z, owner, tier }: Thing, { back, front }: Layers<ImageId>, backStage: number): void {
    const cell = this.cellAt(z);
    this.put(back, cell, backStage, ownedBy(owner));
    this.putFront(front, cell, tier, ownedBy(owner));
  }

  putFront(slot: Slot, cell: Point, tier: number, style: number, target = 0): void {
    if (slot === NO_IMAGE) return;
    const stage = onTier(STAGE.front, tier);
    if (this.heldFronts) this.heldFronts.push([slot, cell, this.row, stage, style, target]);
    else this.put(slot, cell, stage, style, target);
  }

  put(slot: Slot, cell: Point, stage: number, style: number, target = 0): void {
    if (this.ghost === 0) return this.list.add(slot, cell, this.row, stage, style, target);
    const ghostly = (style & ~STYLE.obstacle) | this.ghost;
    this.list.add(slot, cell, this.row, STAGE.ghost, ghostly, 0, pictureDetail(GHOST_OPACITY));
  }

  /** `slope` is the view's. */
  putLand(slot: Slot, z: number, slope: Slope, stage: number, style = 0): void {
    const shownAt = this.ghost === 0 ? stage : STAGE.ghost;
    this.list.add(
      slot,
      this.cellAt(z),
      this.row,
      shownAt,
      STYLE.land | style | this.ghost,
      0,
      landDetail(slope),
    );
  }

  private get row(): number {
    return this.square.x + this.square.y;
  }
}
