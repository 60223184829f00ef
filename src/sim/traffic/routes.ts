// Convoys' routes, remembered until a way near them changes.

import type { Mode } from '../../pak/types/index.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import { CHUNK_SIZE } from '../world/map.ts';
import type { World } from '../world/world.ts';
import { groundOf, passage, type Passage } from './path.ts';
import { survey, type Goal, type Start, type Survey } from './survey.ts';

const MAX_REMEMBERED = 100_000;

export interface RouteRequest extends Start {
  to: GroundId;
}

export function goalAt(world: World, to: GroundId): Goal {
  return { includes: (ground) => ground === to, near: world.map.placeOf(to) };
}

function surveyTo(world: World, request: RouteRequest): Survey {
  return survey(world, request, goalAt(world, request.to));
}

/** The nearest ground along the ways that passes a test, or NO_GROUND. */
export function nearestGround(world: World, start: Start, includes: (ground: GroundId) => boolean): GroundId {
  const last = survey(world, start, { includes }).route?.at(-1);
  return last === undefined ? NO_GROUND : groundOf(last);
}

/** The shortest route between two grounds, setting out in any direction and heeding one-way signs. */
export function routeBetween(world: World, mode: Mode, from: GroundId, to: GroundId): Passage[] | null {
  const request = { mode, speedKmh: 1, from: passage(from, 0, 0), to, exit: 'any' } as const;
  return world.caches.routes.find(request)?.slice() ?? null;
}

function keyOf({ mode, speedKmh, convoy, from, to, exit }: RouteRequest): string {
  const key = `${mode} ${speedKmh} ${from} ${to} ${exit}`;
  if (!convoy) return key;
  const { catenary, axleLoadTonnes, permissive, prohibitive } = convoy.needs;
  return `${key} ${convoy.owner} ${catenary} ${axleLoadTonnes} ${permissive} ${prohibitive}`;
}

export class RouteCache {
  private readonly world: World;
  private readonly surveys = new Map<string, Survey & { request: RouteRequest }>();

  constructor(world: World) {
    this.world = world;
  }

  find(request: RouteRequest): readonly Passage[] | null {
    // While a change has yet to be announced, what is remembered may be out of date.
    if (this.world.map.changedWayChunks.size > 0) return surveyTo(this.world, request).route;
    const key = keyOf(request);
    let known = this.surveys.get(key);
    if (!known) {
      if (this.surveys.size >= MAX_REMEMBERED) this.surveys.clear();
      this.surveys.set(key, (known = { ...surveyTo(this.world, request), request }));
    }
    return known.route;
  }

  forgetNear(chunks: Iterable<number>): void {
    const { map } = this.world;
    for (const chunk of chunks) {
      const left = (chunk % map.chunksWide) * CHUNK_SIZE;
      const top = Math.floor(chunk / map.chunksWide) * CHUNK_SIZE;
      for (const [key, { bounds, route, request }] of this.surveys) {
        const spansColumns = bounds.right >= left && bounds.left < left + CHUNK_SIZE;
        const isNear = spansColumns && bounds.bottom >= top && bounds.top < top + CHUNK_SIZE;
        // A failed search never got near its target, whose number may now belong to another ground.
        if (isNear || (!route && !map.isSurface(request.to))) this.surveys.delete(key);
      }
    }
  }

  isFresh(): boolean {
    return [...this.surveys.values()].every(
      ({ request, route }) => String(route) === String(surveyTo(this.world, request).route),
    );
  }
}
