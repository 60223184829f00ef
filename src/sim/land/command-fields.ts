// The commands that shape and plant the land. An area is the rectangle of squares between `from` and `to`.

import type { Point } from '../../base/direction.ts';
import type { Slope } from '../../base/slope.ts';
import type { Place } from '../world/map.ts';

/**
 * A point of the grid. Without `corner` it is the north-west corner of square x, y, which may then be one past
 * the map's edge. With it, it is that corner of the square (0 north-west, then clockwise), which tells apart the
 * top and the foot of a wall.
 */
export interface GridPoint extends Point {
  corner?: number;
}

export interface LandCommands {
  /** By one step, or up to `height`. The land around follows as far as it must. */
  raiseLand: { at: GridPoint; height?: number };
  /** By one step, or down to `height`. Land that sinks to the level of the water becomes water. */
  lowerLand: { at: GridPoint; height?: number };
  /** Brings an area to `height`, by default that of the lowest corner of `from`. */
  levelLand: { from: Point; to: Point; height?: number };
  /**
   * Reshapes one tile alone, with walls towards its neighbours: gives it a slope (see `rampTowards`), moves all of
   * it up or down, or restores the slope that fits its neighbours. The dead end of a way, also in a tunnel, tilts
   * about the edge on which the way comes in.
   */
  setSlope: { at: Place; slope: Slope | 'up' | 'down' | 'restore' };
  /**
   * Raises (1) or lowers (-1) a lake; raising on dry land fills the hollow there. With `sparing`, raising leaves
   * level ground at the new height dry, and lowering drains only the shallows.
   */
  changeWater: { at: Point; by: 1 | -1; sparing?: boolean };
  /** Puts shallow water on every free, level square of an area that has no lower neighbour. */
  makeLake: { from: Point; to?: Point };
  /** One more tree on each square that has room: the named kind, or else any that suits the climate. */
  plantTrees: { from: Point; to?: Point; tree?: string; anyClimate?: boolean };
  /** A rock, pond or the like: the named one, or else any that suits the climate. */
  placeGroundObject: { at: Point; object?: string; anyClimate?: boolean };
}
