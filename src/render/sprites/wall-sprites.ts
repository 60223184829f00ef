// Makes the sprites of cliffs, foundation walls and fences, and of the map's two near edges.

import { bitOf, NORTH, WEST, type DirectionBits } from '../../base/direction.ts';
import { NO_IMAGE } from '../../pak/types/index.ts';
import { SURFACE, surfaceOf } from '../../worker/protocol.ts';
import { isWater } from '../scene/terrain.ts';
import type { Look } from './look.ts';
import { BOTTOM, LEFT, RIGHT, STRIDE, TOP, type Relief } from './relief.ts';
import { STAGE, type SpriteList } from './sprite-list.ts';

/** A square's two far sides: its own corners from left to right on screen, and its neighbour's that meet them. */
const SIDES = [
  { step: -1, own: [LEFT, TOP], other: [BOTTOM, RIGHT], bit: bitOf(WEST) },
  { step: -STRIDE, own: [TOP, RIGHT], other: [LEFT, BOTTOM], bit: bitOf(NORTH) },
];
const PICTURES_PER_SIDE = 11;
const FIRST_PLAIN_COURSE = 22;

/** A wall whose ends stand so many levels above its foot, as pieces from the bottom up. */
export function wallPieces(left: number, right: number): { shape: number; rise: number; isTop: boolean }[] {
  const pieces = [];
  let rise = 0;
  const lower = Math.min(left, right);
  while (lower - rise > 2 || (lower - rise > 0 && left !== right)) {
    const levels = Math.min(2, lower - rise);
    pieces.push({ shape: 4 * levels, rise, isTop: false });
    rise += levels;
  }
  const [restLeft, restRight] = [left - rise, right - rise];
  const crossing = restLeft < 0 ? 9 : 10;
  const shape = restLeft * restRight < 0 ? crossing : Math.max(0, restLeft) + 3 * Math.max(0, restRight);
  return [...pieces, { shape, rise, isTop: true }];
}

export class WallSprites {
  private readonly look: Look;
  private readonly relief: Relief;
  private readonly list: SpriteList;

  constructor(look: Look, relief: Relief, list: SpriteList) {
    this.look = look;
    this.relief = relief;
    this.list = list;
  }

  /** Walls rise from a square's far sides to its neighbours. Where it is higher, it is fenced unless a way leaves. */
  addFarSides(u: number, v: number, stage: number, ways: DirectionBits): void {
    const { relief } = this;
    const index = relief.indexOf(u, v);
    let fences = 0;
    let hasWall = false;
    for (let side = 0; side < SIDES.length; side++) {
      const { step, own, other, bit } = SIDES[side];
      const ownLeft = relief.heightAt(index, own[0]);
      const ownRight = relief.heightAt(index, own[1]);
      const left = relief.heightAt(index + step, other[0]);
      const right = relief.heightAt(index + step, other[1]);
      if ((left === ownLeft && right === ownRight) || !relief.onMap[index + step]) continue;
      if (left > ownLeft || right > ownRight) {
        const isBuilt = this.isFoundation(index) || this.isFoundation(index + step);
        this.addWall(
          u,
          v,
          side,
          Math.min(ownLeft, ownRight),
          [left, right],
          isBuilt ? 'Basement' : 'Slopes',
          stage,
        );
        hasWall = true;
      } else if (ownLeft === ownRight && !(ways & bit) && !isWater(relief.squares[index])) {
        fences |= 1 << side;
      }
    }
    if (fences === 0 || hasWall) return;
    const fence = this.look.ground.image('Fence', fences - 1 + (this.isFoundation(index) ? 3 : 0));
    this.list.add(fence, this.look.projection.cellOf(u, v, relief.heightAt(index, TOP)), u + v, stage, 0);
  }

  addMapEdges(u: number, v: number): void {
    const { relief } = this;
    const index = relief.indexOf(u, v);
    for (let side = 0; side < SIDES.length; side++) {
      const { step, other } = SIDES[side];
      if (relief.onMap[index - step]) continue;
      const ends = other.map((corner) => relief.heightAt(index, corner));
      this.addWall(u + 1 - side, v + side, side, this.look.terrain.floor, ends, 'Slopes', STAGE.back);
    }
  }

  private addWall(
    u: number,
    v: number,
    side: number,
    foot: number,
    ends: number[],
    set: string,
    stage: number,
  ): void {
    const { ground, projection } = this.look;
    for (const { shape, rise, isTop } of wallPieces(ends[0] - foot, ends[1] - foot)) {
      // Some paksets have courses without the coping that tops a wall.
      const plain = isTop ? NO_IMAGE : ground.image(set, FIRST_PLAIN_COURSE + 2 * side + shape / 4 - 1);
      const image = plain === NO_IMAGE ? ground.image(set, side * PICTURES_PER_SIDE + shape) : plain;
      if (shape > 0) this.list.add(image, projection.cellOf(u, v, foot + rise), u + v, stage, 0);
    }
  }

  private isFoundation(index: number): boolean {
    return surfaceOf(this.relief.squares[index]) === SURFACE.foundation;
  }
}
