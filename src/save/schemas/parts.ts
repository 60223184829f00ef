// The pieces from which entities' schemas are made.

import * as v from 'valibot';
import { MODES } from '../../pak/types/index.ts';
import type { FactoryId, StopId } from '../../sim/world/ids.ts';

export const integer = v.pipe(v.number(), v.safeInteger());
export const count = v.pipe(integer, v.minValue(0));

export function between(least: number, most: number): v.GenericSchema<number> {
  return v.pipe(integer, v.minValue(least), v.maxValue(most));
}

export function id<Id extends number>(): v.GenericSchema<Id> {
  return v.custom<Id>((value) => Number.isSafeInteger(value) && (value as number) > 0);
}

export function figures<Key extends string>(...keys: Key[]): v.GenericSchema<Record<Key, number>> {
  const entries = Object.fromEntries(keys.map((key) => [key, integer]));
  return v.object(entries) as v.GenericSchema as v.GenericSchema<Record<Key, number>>;
}

/** The running month is always there. */
export function months<Key extends string>(...keys: Key[]): v.GenericSchema<Record<Key, number>[]> {
  return v.pipe(v.array(figures(...keys)), v.minLength(1));
}

export const point = { x: count, y: count };
export const owner = between(0, 255);
export const colour = between(0, 27);
export const mode = v.picklist(MODES);
export const serviceMonths = months('income', 'costs', 'carried', 'tiles');
export const packet = {
  good: v.string(),
  amount: count,
  destination: id<StopId>(),
  factory: v.nullable(id<FactoryId>()),
  trip: v.optional(
    v.object({ travelClass: count, since: count, paidMetres: count, carrier: v.nullable(owner) }),
  ),
};
