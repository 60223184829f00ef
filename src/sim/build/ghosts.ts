// The pictures of what a command would do.

import type { DirectionBits } from '../../base/direction.ts';
import type { Slope } from '../../base/slope.ts';
import type { Place } from '../world/map.ts';

/** One piece of the picture of what a command would do. `z` and `slope` are those that vehicles would drive on. */
export type Ghost = Required<Place> &
  (
    | { kind: 'way'; way: string; slope: Slope; directions: DirectionBits }
    | { kind: 'bridge'; bridge: string; slope: Slope; directions: DirectionBits; part: 'head' | 'deck' }
    /** A portal's `slope` is instead that of the hillside in which it stands. */
    | { kind: 'tunnel'; tunnel: string; slope: Slope; directions: DirectionBits; part: 'portal' | 'bore' }
    | { kind: 'wayObject'; wayObject: string; slope: Slope; directions: DirectionBits }
    /** `directions` are the way's; `governs` is as in world/signs.ts. */
    | { kind: 'sign'; sign: string; slope: Slope; directions: DirectionBits; governs: DirectionBits }
    /** At its north-west tile. */
    | { kind: 'building'; building: string; layout: number }
    | { kind: 'substation'; isSource: boolean }
    | { kind: 'removal' }
  );
