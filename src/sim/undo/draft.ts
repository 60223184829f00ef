// A copy of the world on which commands can be tried out.

import { Random } from '../../base/random.ts';
import { Caches } from '../caches.ts';
import type { WorldMap } from '../world/map.ts';
import { copyOf, Pool } from '../world/pool.ts';
import { Table } from '../world/table.ts';
import type { World } from '../world/world.ts';

function mapValues<Source extends object>(source: Source, convert: (value: unknown) => unknown): Source {
  const fields = Object.entries(source).map(([key, value]) => [key, convert(value)]);
  return Object.assign(Object.create(Object.getPrototypeOf(source)), Object.fromEntries(fields));
}

function copyPart(part: unknown): unknown {
  if (typeof part !== 'object' || part === null) return part;
  if (part instanceof Table) return part.copy();
  if (part instanceof Set) return new Set(part);
  if (part instanceof Map) return new Map([...part].map(([key, value]) => [key, copyPart(value)]));
  if (Array.isArray(part) || ArrayBuffer.isView(part)) return (part as unknown[]).slice();
  return mapValues(part, copyPart);
}

export function copyMap(map: WorldMap): WorldMap {
  return mapValues(map, copyPart);
}

/** Good only until the world itself changes. It shares the histories, which nothing tried on it may touch. */
export function draftOf(world: World): World {
  const draft = mapValues(world, (part) => (part instanceof Pool ? part.draft() : part));
  const random = new Random(0);
  random.state = world.random.state;
  Object.assign(draft, { random, map: copyMap(world.map), companies: copyOf(world.companies), onFare: null });
  Object.assign(draft, { caches: new Caches(draft) });
  draft.caches.restore();
  return draft;
}
