// A chunk's squares and those around it, turned into view coordinates, with the heights of their corners.

import { FLAT, SLOPE_COUNT, turnSlope, type Slope } from '../../base/slope.ts';
import { COVER, coverOf, SCENE_CHUNK, type Square } from '../../worker/protocol.ts';
import { turnSquare, type Projection } from '../projection.ts';
import { isCut, sliced } from '../scene/depth.ts';
import { cornerOf, shownHeight, shownSlope, type Terrain } from '../scene/terrain.ts';

const TURNED_SLOPES = Uint8Array.from({ length: SLOPE_COUNT * 4 }, (_, at) => turnSlope(at >> 2, at & 3));

export function slopeInView(slope: Slope, rotation: number): Slope {
  return TURNED_SLOPES[slope * 4 + rotation];
}

/** On screen the corners 0 to 3 are the top, the right, the bottom and the left one. */
export const TOP = 0;
export const RIGHT = 1;
export const BOTTOM = 2;
export const LEFT = 3;

const MARGIN = 2;
/** The difference between the indexes of two squares that lie one behind the other along v. */
export const STRIDE = SCENE_CHUNK + 2 * MARGIN;
const ITSELF_AND_BEHIND = [0, 1, STRIDE, STRIDE + 1];

export class Relief {
  /** The view coordinates of the chunk's farthest square. */
  readonly firstU: number;
  readonly firstV: number;
  readonly squares = new Int32Array(STRIDE * STRIDE);
  readonly slopes = new Uint8Array(STRIDE * STRIDE);
  /** Where a slice passes under the surface. */
  readonly cut = new Uint8Array(STRIDE * STRIDE);
  readonly onMap = new Uint8Array(STRIDE * STRIDE);
  private readonly corners = new Int16Array(STRIDE * STRIDE * 4);
  /** How many levels a point must rise to be seen where the square diagonally behind it is. */
  private readonly levelsPerDiagonal: number;

  constructor(terrain: Terrain, { rotation, tileSize, levelPx }: Projection, chunk: number) {
    const corner = turnSquare(terrain.leftOf(chunk), terrain.topOf(chunk), rotation);
    this.firstU = corner.x & -SCENE_CHUNK;
    this.firstV = corner.y & -SCENE_CHUNK;
    this.levelsPerDiagonal = tileSize / 2 / levelPx;
    for (let row = 0, at = 0; row < STRIDE; row++) {
      for (let column = 0; column < STRIDE; column++, at++) {
        const { x, y } = turnSquare(this.firstU + column - MARGIN, this.firstV + row - MARGIN, -rotation);
        const square = terrain.at(x, y);
        this.set(at, sliced(square, terrain.depth), rotation);
        this.cut[at] = Number(isCut(square, terrain.depth));
        this.onMap[at] = Number(terrain.contains(x, y));
      }
    }
  }

  indexOf(u: number, v: number): number {
    return (v - this.firstV + MARGIN) * STRIDE + u - this.firstU + MARGIN;
  }

  heightAt(index: number, corner: number): number {
    return this.corners[index * 4 + (corner & 3)];
  }

  /** Such land must be drawn in turn with the things on the map, not before them all. */
  isLate(index: number): boolean {
    if (this.hidesWhatIsBehind(index)) return true;
    // A hillside hides what drives into it.
    if (ITSELF_AND_BEHIND.some((step) => coverOf(this.squares[index - step]) === COVER.portal)) return true;
    return (
      this.hasSunkenWall(index - 1) ||
      this.hasSunkenWall(index - STRIDE) ||
      this.hasSunkenWall(index - STRIDE - 1)
    );
  }

  /** A wall behind a sloping edge reaches below the land, and only the land in front can cover that. */
  private hasSunkenWall(index: number): boolean {
    if (this.slopes[index] === FLAT) return false;
    const [west, north] = [index - 1, index - STRIDE];
    const top = Math.max(this.heightAt(west, RIGHT), this.heightAt(north, LEFT));
    return (
      top > this.heightAt(index, TOP) ||
      this.heightAt(west, BOTTOM) > this.heightAt(index, LEFT) ||
      this.heightAt(north, BOTTOM) > this.heightAt(index, RIGHT)
    );
  }

  private hidesWhatIsBehind(index: number): boolean {
    if (this.heightAt(index, BOTTOM) - this.heightAt(index, TOP) >= this.levelsPerDiagonal) return true;
    const [west, north] = [index - 1, index - STRIDE];
    const [behindWest, behindNorth] = [this.heightAt(west, RIGHT), this.heightAt(north, LEFT)];
    // The square's outline includes the walls up to its far neighbours.
    const top = Math.max(this.heightAt(index, TOP), behindWest, behindNorth);
    return (
      top > Math.min(behindWest, behindNorth) ||
      this.risesAbove(top, north - 1) ||
      this.risesAbove(this.heightAt(index, LEFT), west) ||
      this.risesAbove(this.heightAt(index, RIGHT), north)
    );
  }

  private risesAbove(height: number, behind: number): boolean {
    const next = behind - STRIDE - 1;
    if (this.onMap[behind] && height > this.heightAt(behind, BOTTOM)) return true;
    return this.onMap[next] === 1 && height > this.heightAt(next, BOTTOM) + this.levelsPerDiagonal;
  }

  private set(index: number, square: Square, rotation: number): void {
    const slope = slopeInView(shownSlope(square), rotation);
    const height = shownHeight(square);
    this.squares[index] = square;
    this.slopes[index] = slope;
    for (let corner = 0; corner < 4; corner++)
      this.corners[index * 4 + corner] = height + cornerOf(slope, corner);
  }
}
