// Finds where the world has come to depend on what a step would change.

import { refusal, type Refusal } from '../refusals.ts';
import { stopOfCall } from '../traffic/calls.ts';
import { buildingOn, isDock, typeOfBuilding } from '../world/buildings.ts';
import type { Building, Line } from '../world/entities.ts';
import type { BuildingId, GroundId } from '../world/ids.ts';
import { WATER } from '../world/map.ts';
import { findWay, waysOn } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { fits, POOL_NAMES } from './entities.ts';
import { isUnedited } from './schedules.ts';
import { figureOf, isSame, readSquare, type GroundState, type Row } from './squares.ts';
import { placeOfStep, type Step } from './steps.ts';

/** The grounds that a step alters, each with what it becomes; undefined if it goes. */
export type Altered = Map<GroundId, GroundState | undefined>;

export function findDependence(world: World, step: Step, altered: Altered): Refusal | null {
  const { map } = world;
  const overbuilt = step.squares.find(({ square, before }) => !isSame(readSquare(map, square), before));
  if (overbuilt) return refusal('changedSince', map.placeOf(overbuilt.square));
  if (!POOL_NAMES.every((name) => step.entities[name].every((change) => fits(world, name, change)))) {
    return refusal('changedSince', placeOfStep(world, step) ?? undefined);
  }

  const doomed = new Set(step.entities.buildings.filter(({ after }) => !after).map(({ id }) => id));
  for (const { depot } of world.convoys) {
    if (depot === null || !doomed.has(depot)) continue;
    const { x, y, z } = world.buildings.get(depot);
    return refusal('depotInUse', { x, y, z });
  }

  const rewritten = new Set(step.lines.filter((change) => isUnedited(world, change)).map(({ id }) => id));
  for (const line of world.lines) {
    if (rewritten.has(line.id)) continue;
    const lost = line.entries.find(
      ({ ground }) =>
        (altered.has(ground) && !stillServes(world, step, line, ground, altered.get(ground))) ||
        losesHarbour(world, line, ground, doomed),
    );
    if (lost) return refusal('lineCallsHere', map.placeOf(lost.ground));
  }

  const occupied = [...altered].find(
    ([ground, next]) => world.caches.occupancy.isStoodOn(ground) && !staysDrivable(world, ground, next),
  )?.[0];
  return occupied === undefined ? null : refusal('vehicleInTheWay', map.placeOf(occupied));
}

/** Whether the ground only gains directions or fittings, as the end of a way does when a gap beside it is mended. */
function staysDrivable({ map }: World, ground: GroundId, next?: GroundState): boolean {
  const shape = ['kind', 'height', 'slope', 'building'] as const;
  if (!next || !map.isSurface(ground) || shape.some((name) => next[name] !== map.grounds[name][ground]))
    return false;
  const { mode, directions } = map.ways.columns;
  const ways = waysOn(map, ground);
  const keeps = (way: number, row: Row): boolean =>
    figureOf(map.ways, row, 'mode') === mode[way] &&
    (directions[way] & ~figureOf(map.ways, row, 'directions')) === 0;
  return (
    ways.length > 0 &&
    ways.length === next.ways.length &&
    ways.every((way, index) => keeps(way, next.ways[index]))
  );
}

/** Whether a ground keeps the way or water, and the stop or depot, for which a line calls there. */
function stillServes(world: World, step: Step, line: Line, ground: GroundId, next?: GroundState): boolean {
  const { map } = world;
  if (!next) return false;
  const way = findWay(map, ground, line.mode);
  const keepsWay =
    way === 0
      ? next.kind === WATER
      : next.ways.some((row) => figureOf(map.ways, row, 'mode') === map.ways.columns.mode[way]);
  const building = buildingOn(world, ground);
  const successor = buildingAfter(world, step, next.building);
  if (!building || !successor) return keepsWay && !building;
  const isOpen = successor.owner === building.owner || successor.owner === line.owner;
  return keepsWay && isOpen && (successor.stop === null) === (building.stop === null);
}

/** Ships call on the water beside a stop's docks, which may itself stay as it is. */
function losesHarbour(world: World, line: Line, ground: GroundId, doomed: Set<number>): boolean {
  const stop = line.mode === 'water' && doomed.size > 0 ? stopOfCall(world, line, { ground }) : undefined;
  const docks = (stop?.buildings ?? [])
    .map((id) => world.buildings.get(id))
    .filter((building) => building.factory !== null || isDock(typeOfBuilding(world, building)));
  return docks.length > 0 && docks.every(({ id }) => doomed.has(id));
}

function buildingAfter(world: World, step: Step, id: number): Building | undefined {
  const change = step.entities.buildings.find((each) => each.id === id);
  return change?.after ?? world.buildings.find(id as BuildingId);
}
