// Puts convoys on a line, once it is sure that they can get to it.

import type { RefusalCode } from '../refusals.ts';
import { Refused } from '../refusals.ts';
import type { Convoy, Line } from '../world/entities.ts';
import type { GroundId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { reconsider } from './dispatch.ts';
import { findRouteFault, type RouteFault } from './hindrance.ts';
import type { Start } from './survey.ts';

const REFUSALS: Partial<Record<RouteFault['kind'], RefusalCode>> = {
  gap: 'lineUnreachable',
  oneWay: 'lineUnreachable',
  tooShallow: 'lineUnreachable',
  noCatenary: 'needsCatenary',
  noRunway: 'noRunway',
};

/**
 * The entries at which convoys may join, the one that waits for a load first. If they can reach none, the
 * refusal points at what is in the way.
 */
export function requireEntrances(
  world: World,
  line: Line,
  start: Start,
  reaches: (to: GroundId) => boolean,
): number[] {
  if (line.mode !== start.mode) throw new Refused('wrongMode');
  if (line.entries.length < 2) throw new Refused('tooFewStops');
  const loading = line.entries.findIndex((entry) => entry.minLoadPercent > 0);
  if (loading >= 0 && reaches(line.entries[loading].ground)) return [loading];
  if (reaches(line.entries[0].ground)) return line.entries.map((_, index) => index);
  const { kind, at } = findRouteFault(world, start, line.entries[0].ground);
  throw new Refused(REFUSALS[kind] ?? 'wayForbidden', at);
}

export function joinLine(world: World, convoy: Convoy, line: Line, entry: number): void {
  Object.assign(convoy, { line: line.id, entry, homeward: null, lapTicks: -1 });
  world.caches.servicesChanged();
  reconsider(world, convoy);
}
