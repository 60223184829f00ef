// What keeps a convoy off a way that is there, and how fast it may go on one that it can use.

import { bitOf, type Direction } from '../../base/direction.ts';
import type { Mode } from '../../pak/types/index.ts';
import type { WayNeeds } from '../rules/operation.ts';
import type { Convoy } from '../world/entities.ts';
import type { CompanyId, GroundId } from '../world/ids.ts';
import { signOn } from '../world/signs.ts';
import { objectsOn, WAY_OBJECT } from '../world/tile-objects.ts';
import { ELECTRIFIED, findWay, SIGNED } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import type { Consist } from './consist.ts';

export interface Traveller {
  mode: Mode;
  /** Slower ways than this cost more. */
  speedKmh: number;
  /** Without it, only one-way signs and signals limit the route. */
  convoy?: { owner: CompanyId; needs: WayNeeds };
}

export function travellerFor(owner: CompanyId, { types, topSpeedKmh, needs }: Consist): Traveller {
  return { mode: types[0].mode, speedKmh: topSpeedKmh, convoy: { owner, needs } };
}

export function travellerOf(world: World, convoy: Convoy): Traveller {
  return travellerFor(convoy.owner, world.caches.consists.of(convoy));
}

export type Barrier =
  'oneWay' | 'privateWay' | 'minSpeed' | 'noCatenary' | 'tooShallow' | 'tooHeavy' | 'wayConstraint';

export function barrierOnEntering(
  world: World,
  { mode, convoy }: Traveller,
  ground: GroundId,
): Barrier | null {
  const { flags, type, speedKmh } = world.map.ways.columns;
  const way = findWay(world.map, ground, mode);
  if (way === 0) return null;
  if (speedKmh[way] === 0) return 'tooShallow';
  if (!convoy) return null;
  if (convoy.needs.catenary && (flags[way] & ELECTRIFIED) === 0) return 'noCatenary';
  return world.rules.operation.forbids(world, convoy.needs, world.content.all('way')[type[way]]);
}

export function barrierOnLeaving(
  world: World,
  traveller: Traveller,
  ground: GroundId,
  side: Direction,
): Barrier | null {
  const { flags, barred } = world.map.ways.columns;
  const way = findWay(world.map, ground, traveller.mode);
  if (barred[way] & bitOf(side)) return 'oneWay';
  const sign = flags[way] & SIGNED ? signOn(world, ground, traveller.mode) : undefined;
  if (!sign || !traveller.convoy) return null;
  const { owner } = traveller.convoy;
  if (sign.type.role === 'private' && sign.owner !== owner && (sign.setting & (1 << owner)) === 0)
    return 'privateWay';
  return sign.governs & bitOf(side) && traveller.speedKmh < sign.type.minSpeedKmh ? 'minSpeed' : null;
}

/** Infinity on open water. */
export function speedLimitKmh(
  world: World,
  mode: Mode,
  needs: WayNeeds | undefined,
  ground: GroundId,
): number {
  const { speedKmh, type } = world.map.ways.columns;
  const way = findWay(world.map, ground, mode);
  if (way === 0) return Infinity;
  if (!needs) return Math.max(1, speedKmh[way]);
  const limit = needs.catenary ? Math.min(speedKmh[way], catenaryLimitKmh(world, ground)) : speedKmh[way];
  const slowdown = world.rules.operation.slowdown(world, needs, world.content.all('way')[type[way]]);
  return Math.max(1, Math.floor(limit / slowdown));
}

function catenaryLimitKmh({ map, content }: World, ground: GroundId): number {
  const { kind, type } = map.objects.columns;
  for (const row of objectsOn(map, ground)) {
    const object = kind[row] === WAY_OBJECT ? content.all('way-object')[type[row]] : undefined;
    if (object?.ownMode === 'overhead') return object.speedKmh;
  }
  return Infinity;
}
