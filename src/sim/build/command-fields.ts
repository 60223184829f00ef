// The commands that build and remove ways, stops and depots.

import type { Mode } from '../../pak/types/index.ts';
import type { Place } from '../world/map.ts';

export interface BuildCommands {
  /**
   * Finds its own route, with level crossings and bridges where they are needed. `straight` keeps to the
   * direct line instead.
   */
  buildWay: { way: string; from: Place; to: Place; straight?: boolean };
  /**
   * On each tile of the straight run from `from` to `to`, joining a stop of the same company that it touches.
   * With `way`, tiles that lack one get it in the same stroke. Creates the stop.
   */
  buildStop: { building: string; from: Place; to?: Place; way?: string };
  /** On a dead end; or on free flat land beside a way, to which it is then joined. Creates the depot. */
  buildDepot: { building: string; at: Place };
  /** Takes the topmost thing off a ground: stop or depot, bridge, way, house, field or trees. */
  remove: { at: Place };
  /** Takes up the way between two of its tiles, with the stops and bridges on it. */
  removeWay: { mode: Mode; from: Place; to: Place };
}
