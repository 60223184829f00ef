// A copy of the world on which commands can be tried out.

import { Caches } from '../caches.ts';
import type { WorldMap } from '../world/map.ts';
import { Pool } from '../world/pool.ts';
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
  if (Array.isArray(part)) return part.map(copyPart);
  if (ArrayBuffer.isView(part)) return (part as Uint8Array).slice();
  return mapValues(part, copyPart);
}

export function copyMap(map: WorldMap): WorldMap {
  return mapValues(map, copyPart);
}

/** Good only until the world itself changes. It shares the histories, which nothing tried on it may touch. */
export function draftOf(world: World): World {
  const shared: unknown[] = [world.content, world.rules, world.histories, world.caches];
  const draft = mapValues(world, (part) => {
    if (part instanceof Pool) return part.draft();
    return shared.includes(part) ? part : copyPart(part);
  });
  draft.onFare = null;
  Object.assign(draft, { caches: new Caches(draft) });
  draft.caches.restore();
  return draft;
}
