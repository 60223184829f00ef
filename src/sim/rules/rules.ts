// The seams at which Standard and Extended paksets play differently. The pakset chooses.

import type { Point } from '../../base/direction.ts';
import type { Catalog, Cents, GoodType, Mode } from '../../pak/types/index.ts';
import type { World } from '../world/world.ts';
import { EXTENDED_CARRIAGE, STANDARD_CARRIAGE, type CarriageRules } from './carriage.ts';
import { extendedFare } from './extended-fares.ts';
import {
  EXTENDED_ELECTRICITY,
  EXTENDED_FACTORY_LIFE,
  STANDARD_ELECTRICITY,
  STANDARD_FACTORY_LIFE,
  type ElectricityRules,
  type FactoryLifeRules,
} from './industry.ts';
import { EXTENDED_OPERATION, STANDARD_OPERATION, type OperatingRules } from './operation.ts';
import { standardFare } from './standard-fares.ts';
import { EXTENDED_TRAVEL, STANDARD_TRAVEL, type TravelRules } from './travel.ts';

/** One vehicle's journey from one stop to the next. */
export interface Leg {
  mode: Mode;
  from: Point;
  to: Point;
  /** The speed that the convoy is rated at, not the one that it reached. */
  speedKmh: number;
  cargo: { good: GoodType; amount: number; seatClass?: number; comfort?: number }[];
}

export interface Rules {
  /** What a journey of this one leg would pay. */
  fare(world: World, leg: Leg): Cents;
  carriage: CarriageRules;
  travel: TravelRules;
  operation: OperatingRules;
  electricity: ElectricityRules;
  factoryLife: FactoryLifeRules;
}

const RULES: Record<Catalog['rules'], Rules> = {
  standard: {
    fare: standardFare,
    carriage: STANDARD_CARRIAGE,
    travel: STANDARD_TRAVEL,
    operation: STANDARD_OPERATION,
    electricity: STANDARD_ELECTRICITY,
    factoryLife: STANDARD_FACTORY_LIFE,
  },
  extended: {
    fare: extendedFare,
    carriage: EXTENDED_CARRIAGE,
    travel: EXTENDED_TRAVEL,
    operation: EXTENDED_OPERATION,
    electricity: EXTENDED_ELECTRICITY,
    factoryLife: EXTENDED_FACTORY_LIFE,
  },
};

export function rulesFor(catalog: Catalog): Rules {
  return RULES[catalog.rules];
}
