// Says why a convoy is not moving, and where the cause is.

import { manhattan } from '../../base/direction.ts';
import type { Convoy } from '../world/entities.ts';
import { NO_GROUND, type ConvoyId, type GroundId } from '../world/ids.ts';
import type { Place } from '../world/map.ts';
import type { World } from '../world/world.ts';
import { barrierOnEntering, barrierOnLeaving, type Barrier } from './access.ts';
import { canLandAt } from './flight.ts';
import { startOf, targetOf } from './itinerary.ts';
import { isAirborne } from './modes.ts';
import { groundOf, headingOut } from './path.ts';
import { goalAt } from './routes.ts';
import { survey, type Start } from './survey.ts';

/** 'gap' is at the tile nearest its target that it can reach. */
export type RouteFault = { kind: Barrier | 'gap' | 'noRunway'; at: Place };

export type Hindrance =
  | RouteFault
  /** Its line has too few stops left, or it has no line and no depot within reach. */
  | { kind: 'nowhereToGo' }
  | { kind: 'held'; at: Place; by: ConvoyId }
  /** They wait for each other for ever; towing any of them clears it. */
  | { kind: 'circle'; at: Place; by: ConvoyId; convoys: ConvoyId[] }
  | { kind: 'redLight' | 'reversing' }
  | { kind: 'awaitingLoad'; percent: number }
  | { kind: 'awaitingDeparture'; tick: number };

/** Null while nothing holds it up. */
export function hindranceOf(world: World, convoy: Convoy): Hindrance | null {
  const to = targetOf(world, convoy);
  if (isAirborne(convoy, convoy.head)) {
    if (to === NO_GROUND) return { kind: 'nowhereToGo' };
    return canLandAt(world, startOf(world, convoy), to)
      ? null
      : { kind: 'noRunway', at: world.map.placeOf(to) };
  }
  if (convoy.state === 'noRoute') {
    const start = startOf(world, convoy);
    const isCutOff = to !== NO_GROUND && !world.caches.routes.find({ ...start, to });
    return isCutOff ? findRouteFault(world, start, to) : { kind: 'nowhereToGo' };
  }
  if (convoy.delay) return { kind: convoy.delay };
  if (convoy.state === 'loading') {
    if (convoy.departAt > world.tick) return { kind: 'awaitingDeparture', tick: convoy.departAt };
    const percent = world.lines.find(convoy.line)?.entries[convoy.entry]?.minLoadPercent ?? 0;
    return percent > 0 ? { kind: 'awaitingLoad', percent } : null;
  }

  const { occupancy } = world.caches;
  const [blocker] = occupancy.awaitedBy(convoy);
  if (!blocker) return null;
  const held = { at: world.map.placeOf(convoy.blockedAt), by: blocker.id };
  const convoys = occupancy.circleOf(convoy).map((member) => member.id);
  return convoys.length > 0 ? { kind: 'circle', ...held, convoys } : { kind: 'held', ...held };
}

/** For a target that has no route: the first barrier on the least hindered one, or else the gap. */
export function findRouteFault(world: World, start: Start, to: GroundId): RouteFault {
  const { map } = world;
  const target = map.placeOf(to);
  let nearest = map.placeOf(groundOf(start.from));
  const onReach = (ground: GroundId): void => {
    const place = map.placeOf(ground);
    if (manhattan(place, target) < manhattan(nearest, target)) nearest = place;
  };
  const route = survey(world, start, { ...goalAt(world, to), crossesBarriers: true, onReach }).route ?? [];
  for (let index = 1; index < route.length; index++) {
    const [before, ground] = [groundOf(route[index - 1]), groundOf(route[index])];
    const leaving = barrierOnLeaving(world, start, before, headingOut(route[index - 1]));
    if (leaving) return { kind: leaving, at: map.placeOf(before) };
    const entering = barrierOnEntering(world, start, ground);
    if (entering) return { kind: entering, at: map.placeOf(ground) };
  }
  if (start.mode !== 'air') return { kind: 'gap', at: nearest };
  return { kind: 'noRunway', at: canLandAt(world, start, to) ? map.placeOf(groundOf(start.from)) : target };
}
