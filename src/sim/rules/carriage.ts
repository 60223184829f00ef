// The seam for carrying cargo: when and what it pays, and how it chooses its route.

import type { Cents, VehicleType } from '../../pak/types/index.ts';
import type { Link } from '../cargo/route-table.ts';
import type { Service } from '../cargo/services.ts';
import type { Load } from '../world/entities.ts';
import type { World } from '../world/world.ts';
import { extendedTakings } from './extended-fares.ts';
import { extendedLinks, standardLinks } from './route-costs.ts';
import type { Leg } from './rules.ts';
import { standardTakings } from './standard-fares.ts';

/** One vehicle reaching a stop. */
export interface Arrival {
  leg: Omit<Leg, 'cargo'>;
  type: VehicleType;
  loads: Load[];
  /** The best of the convoy's vehicles for this kind of cargo. */
  cateringLevel: number;
  getsOff(load: Load): boolean;
}

export interface CarriageRules {
  takings(world: World, arrival: Arrival): Cents;
  links(world: World, category: number, services: Service[]): Link[];
  /** Packets carry a `trip` and loads a `ride`; routes cost seconds, and those who wait too long give up. */
  isTimed: boolean;
}

export const STANDARD_CARRIAGE: CarriageRules = {
  takings: standardTakings,
  links: standardLinks,
  isTimed: false,
};
export const EXTENDED_CARRIAGE: CarriageRules = {
  takings: extendedTakings,
  links: extendedLinks,
  isTimed: true,
};
