// The sandbox's world: small, level, empty, and free of the limits of money and time.

import { DEFAULT_RETIRED } from '../../pak/format.ts';
import type { Catalog, PakObject } from '../../pak/types/index.ts';
import { clamp } from '../../render/projection.ts';
import { WORLD_OPTION_LIMITS, defaultWorldOptions, type WorldOptions } from '../../worker/protocol.ts';

export const SANDBOX_SIDE = 64;
const USUAL_YEAR = 1930;
const MONEY_CENTS = 100_000_000_000;

/** Money is no object, and whatever can be built or bought is to be had in any year. */
export function loosen({ objects, settings }: Catalog): void {
  const { way, bridge, tunnel, roadsign, crossing, vehicle, building } = objects;
  const stops = building.filter(({ role }) =>
    ['stop', 'extension', 'depot', 'dock', 'flatDock'].includes(role),
  );
  for (const dated of [
    way,
    bridge,
    tunnel,
    roadsign,
    crossing,
    vehicle,
    stops,
    objects['way-object'],
  ].flat()) {
    Object.assign(dated, { introduced: 0, retired: DEFAULT_RETIRED });
  }
  for (const key of Object.keys(settings)) if (key.startsWith('starting_money')) delete settings[key];
  settings.starting_money = String(MONEY_CENTS);
}

function yearFor(object: PakObject): number {
  const dated = object.type === 'factory' ? object.building : object;
  if (!('introduced' in dated)) return USUAL_YEAR;
  const year = clamp(USUAL_YEAR, Math.ceil(dated.introduced / 12), Math.floor((dated.retired - 1) / 12));
  return clamp(year, WORLD_OPTION_LIMITS.year.min, WORLD_OPTION_LIMITS.year.max);
}

export function sandboxOptions(object: PakObject): WorldOptions {
  const level = { towns: 0, industries: 0, hilliness: 0, water: 0, forest: 0, rivers: 0 };
  return { ...defaultWorldOptions(SANDBOX_SIDE, SANDBOX_SIDE, 1), ...level, year: yearFor(object) };
}
