// How goods are grouped: by the vehicles that can carry them, and by the stops that take them.

import {
  ACCEPTS_FREIGHT,
  ACCEPTS_MAIL,
  ACCEPTS_PASSENGERS,
  MAIL,
  PASSENGERS,
} from '../../pak/types/index.ts';
import type { World } from '../world/world.ts';

export const CARGO_KINDS = ['passengers', 'mail', 'freight'] as const;
export type CargoKind = (typeof CARGO_KINDS)[number];

export const ACCEPTS: Readonly<Record<CargoKind, number>> = {
  passengers: ACCEPTS_PASSENGERS,
  mail: ACCEPTS_MAIL,
  freight: ACCEPTS_FREIGHT,
};

export const FARE_ACCOUNTS = {
  passengers: 'passengerFares',
  mail: 'mailFares',
  freight: 'freightFares',
} as const;

export function kindOf(good: string): CargoKind {
  if (good === PASSENGERS) return 'passengers';
  return good === MAIL ? 'mail' : 'freight';
}

const PASSENGER_CATEGORY = -1;
const MAIL_CATEGORY = -2;
/** Above every category that a pakset can name. */
const FIRST_OWN_CATEGORY = 256;

/** Goods of one category share vehicles, and so routes. */
export function categoryOf({ content }: World, good: string): number {
  if (good === PASSENGERS) return PASSENGER_CATEGORY;
  if (good === MAIL) return MAIL_CATEGORY;
  const index = content.indexOf('good', good);
  return content.all('good')[index]?.category || FIRST_OWN_CATEGORY + index;
}

export function kindOfCategory(category: number): CargoKind {
  if (category === PASSENGER_CATEGORY) return 'passengers';
  return category === MAIL_CATEGORY ? 'mail' : 'freight';
}
