// Turns a save's coordinates into the world's. Simutrans stores its map as last rotated, and before 0.112.7 in
// heights that a pakset with half heights doubles.

import { turnBits, type DirectionBits, type Point } from '../../../base/direction.ts';
import { FLAT, SLOPE_COUNT, slopeOf, turnSlope, type Slope } from '../../../base/slope.ts';
import type { BuildingType } from '../../../pak/types/index.ts';
import { footprint } from '../../../sim/world/buildings.ts';
import type { Place } from '../../../sim/world/map.ts';
import type { SavedGame } from '../read/game.ts';

/** Platforms with 8 or 16 layouts also tell their ends and sides apart: the layout after one turn anticlockwise. */
const PLATFORM_TURNED_BACK = [9, 0, 11, 4, 13, 2, 15, 6, 1, 8, 3, 12, 5, 10, 7, 14];

export class Frame {
  /** The quarter turns clockwise by which the save's map is turned. */
  readonly rotation: number;
  readonly width: number;
  readonly height: number;
  readonly hasOldHeights: boolean;
  private readonly saved: { width: number; height: number };
  private readonly heightFactor: number;

  constructor({ settings, version }: SavedGame, pakHeightFactor: number) {
    this.saved = settings;
    this.rotation = settings.rotation & 3;
    this.width = this.rotation & 1 ? settings.height : settings.width;
    this.height = this.rotation & 1 ? settings.width : settings.height;
    this.hasOldHeights = version < 112_007;
    this.heightFactor = this.hasOldHeights ? pakHeightFactor : 1;
  }

  point({ x, y }: Point): Point {
    const fromRight = this.saved.width - 1 - x;
    const fromBottom = this.saved.height - 1 - y;
    if (this.rotation === 0) return { x, y };
    if (this.rotation === 1) return { x: y, y: fromRight };
    return this.rotation === 2 ? { x: fromRight, y: fromBottom } : { x: fromBottom, y: x };
  }

  place(place: Place): Place {
    return { ...this.point(place), z: place.z === undefined ? undefined : this.z(place.z) };
  }

  savedPoint(square: number): Point {
    return { x: square % this.saved.width, y: Math.floor(square / this.saved.width) };
  }

  square(savedSquare: number): number {
    if (this.rotation === 0) return savedSquare;
    const { x, y } = this.point(this.savedPoint(savedSquare));
    return y * this.width + x;
  }

  z(height: number): number {
    return height * this.heightFactor;
  }

  /** In today's encoding, but not yet turned. Older saves have a bit for each raised corner. */
  savedSlope(slope: number): Slope {
    if (!this.hasOldHeights) return slope < SLOPE_COUNT ? slope : FLAT;
    return this.heightFactor * slopeOf((slope >> 3) & 1, (slope >> 2) & 1, (slope >> 1) & 1, slope & 1);
  }

  turned(slope: Slope): Slope {
    return this.rotation === 0 ? slope : turnSlope(slope, -this.rotation);
  }

  slope(slope: number): Slope {
    return this.turned(this.savedSlope(slope));
  }

  directions(bits: DirectionBits): DirectionBits {
    return turnBits(bits & 15, -this.rotation);
  }

  /** Where a building stands, given the corner that is its north-west one in the save. */
  site(type: BuildingType, corner: Point, savedLayout: number): Point & { layout: number } {
    const { width, height } = footprint(type, savedLayout);
    const near = this.point(corner);
    const far = this.point({ x: corner.x + width - 1, y: corner.y + height - 1 });
    const isPlatform = type.layouts > 4 && ['stop', 'extension', 'dock', 'flatDock'].includes(type.role);
    let layout = savedLayout;
    for (let turn = 0; turn < this.rotation; turn++)
      layout = isPlatform ? PLATFORM_TURNED_BACK[layout & 15] : (layout & ~3) | ((layout + 1) & 3);
    // An oblong building keeps its footprint even if it has no picture for it.
    const layouts = Math.max(type.layouts, width === height ? 1 : 2);
    return { x: Math.min(near.x, far.x), y: Math.min(near.y, far.y), layout: layout % layouts };
  }
}
