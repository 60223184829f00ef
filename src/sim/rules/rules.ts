// The seams at which Standard and Extended paksets play differently. The pakset chooses.

import type { Point } from '../../base/direction.ts';
import type { Catalog, Cents, GoodType, Mode } from '../../pak/types/index.ts';
import type { World } from '../world/world.ts';
import { extendedFare } from './extended-fares.ts';
import { EXTENDED_OPERATION, STANDARD_OPERATION, type OperatingRules } from './operation.ts';
import { standardFare } from './standard-fares.ts';

/** One vehicle's journey from one stop to the next. */
export interface Leg {
  mode: Mode;
  from: Point;
  to: Point;
  /** The speed that the convoy is rated at, not the one that it reached. */
  speedKmh: number;
  cargo: { good: GoodType; amount: number }[];
}

export interface Rules {
  fare(world: World, leg: Leg): Cents;
  operation: OperatingRules;
}

const RULES: Record<Catalog['rules'], Rules> = {
  standard: { fare: standardFare, operation: STANDARD_OPERATION },
  extended: { fare: extendedFare, operation: EXTENDED_OPERATION },
};

export function rulesFor(catalog: Catalog): Rules {
  return RULES[catalog.rules];
}
