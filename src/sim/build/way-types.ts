// The kinds of way, and which type serves where the player names none.

import { NO_IMAGE, type Mode, type WayType } from '../../pak/types/index.ts';
import { requireOnSale, requireType } from '../preparation.ts';
import { Refused, type RefusalCode } from '../refusals.ts';
import { isAvailable } from '../world/content.ts';
import { wayModeOf } from '../world/ways.ts';
import type { World } from '../world/world.ts';

export const BUILDABLE_MODES: readonly Mode[] = [
  'road',
  'rail',
  'tram',
  'narrowgauge',
  'monorail',
  'maglev',
  'water',
  'air',
  'power',
];

export function isTramTrack(type: WayType): boolean {
  return type.mode === 'tram' || type.system === 'tram';
}

export function typeOfWay({ map, content }: World, way: number): WayType {
  return content.all('way')[map.ways.columns.type[way]];
}

export function requireWayType(world: World, name: string): WayType {
  const type = requireType(world, 'way', name);
  if (type.system === 'river' || !BUILDABLE_MODES.includes(type.mode)) throw new Refused('unknownType');
  return requireOnSale(world, type);
}

/** The cheapest way on sale that allows a speed, or else the fastest. */
export function defaultWay(world: World, mode: Mode, speedKmh = 0, elevated = false): WayType | undefined {
  const fits = (type: WayType): boolean =>
    wayModeOf(type.mode) === wayModeOf(mode) &&
    (elevated ? type.system === 'elevated' : type.system === 'flat' || type.system === 'tram') &&
    isAvailable(type, world.month);
  const isOtherKind = (type: WayType): number => Number(isTramTrack(type) !== (mode === 'tram'));
  const isHidden = (type: WayType): number => Number(type.icon === NO_IMAGE);
  const shortfall = (type: WayType): number => Math.max(0, speedKmh - type.speedKmh);
  return world.content
    .all('way')
    .filter(fits)
    .sort(
      (a, b) =>
        isOtherKind(a) - isOtherKind(b) ||
        isHidden(a) - isHidden(b) ||
        shortfall(a) - shortfall(b) ||
        a.price - b.price,
    )[0];
}

const MISSING_WAY: Partial<Record<Mode, RefusalCode>> = {
  road: 'needsRoad',
  water: 'needsCanal',
  air: 'needsTaxiway',
};

export function missingWay(mode: Mode): RefusalCode {
  return MISSING_WAY[mode] ?? 'needsTrack';
}
