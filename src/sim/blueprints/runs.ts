// Finds the straight runs and the bridges among a set of grounds.

import { EAST, opposite, SOUTH, type Direction } from '../../base/direction.ts';
import { FLAT, riseAlong } from '../../base/slope.ts';
import type { Mode } from '../../pak/types/index.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import { BRIDGE, type WorldMap } from '../world/map.ts';
import { followWay, modeOfWay, waySlope, waysOn } from '../world/ways.ts';

export interface Run<Kind> {
  kind: Kind;
  grounds: GroundId[];
}

/** What links two neighbouring grounds; undefined for a link that is not wanted. Equal links have equal JSON. */
export type LinkKind<Kind> = (
  from: GroundId,
  to: GroundId,
  mode: Mode,
  heading: Direction,
) => Kind | undefined;

/** The longest straight runs of equal links. `grounds` come row by row, so each run is met at its start. */
export function findRuns<Kind>(map: WorldMap, grounds: GroundId[], kindOf: LinkKind<Kind>): Run<Kind>[] {
  const runs: Run<Kind>[] = [];
  const open = new Map<string, Run<Kind>>();
  for (const ground of grounds) {
    for (const mode of waysOn(map, ground).map((way) => modeOfWay(map, way))) {
      for (const heading of [EAST, SOUTH] as const) {
        const next = followWay(map, ground, mode, heading);
        const kind = next === NO_GROUND ? undefined : kindOf(ground, next, mode, heading);
        if (kind === undefined) continue;
        const keyAt = (end: GroundId): string => JSON.stringify([end, mode, heading, kind]);
        const run = open.get(keyAt(ground)) ?? { kind, grounds: [ground] };
        if (run.grounds.push(next) === 2) runs.push(run);
        open.set(keyAt(next), run);
      }
    }
  }
  return runs;
}

/** Whether a bridge's span goes on from a ground in a direction. */
function spansOn(map: WorldMap, ground: GroundId, heading: Direction): boolean {
  if (map.grounds.kind[ground] !== BRIDGE) return false;
  if (!map.isSurface(ground)) return true;
  const slope = map.grounds.slope[ground];
  return slope === FLAT ? riseAlong(waySlope(map, ground), heading) > 0 : riseAlong(slope, heading) < 0;
}

/** The ground that makes a link part of a bridge, or undefined if it is none. */
export function bridgeGroundOf(
  map: WorldMap,
  from: GroundId,
  to: GroundId,
  heading: Direction,
): GroundId | undefined {
  if (spansOn(map, from, heading)) return from;
  return spansOn(map, to, opposite(heading)) ? to : undefined;
}
