// How Extended's travellers choose between walking, driving and public transport.

import type { Point } from '../../base/direction.ts';
import { MAIL } from '../../pak/types/index.ts';
import { categoryOf } from '../cargo/goods.ts';
import { walkingSeconds } from '../cargo/measures.ts';
import { CHANGE_SECONDS } from '../rules/route-costs.ts';
import type { Stop } from '../world/entities.ts';
import type { Obstacle } from '../world/entities/people.ts';
import type { World } from '../world/world.ts';
import { drivingSeconds } from './cars.ts';
import type { Party, Plan, Spot } from './travellers.ts';

/** Nobody minds a walk this short, or takes the car for it; a longer one may take half of one's tolerance. */
const STROLL_SECONDS = 600;

interface Transit {
  from: Stop;
  to: Stop;
  seconds: number;
  /** The seconds, with those on foot weighed by how much people mind them. */
  effort: number;
}

/** To the nearest edge of the stop. */
export function accessSeconds(world: World, point: Point, stop: Stop): number {
  const { left, top, right, bottom } = world.caches.stops.factsOf(stop).bounds;
  const nearest = {
    x: Math.min(right, Math.max(left, point.x)),
    y: Math.min(bottom, Math.max(top, point.y)),
  };
  return walkingSeconds(world, point, nearest);
}

function walkingEffort(world: World, seconds: number): number {
  return (seconds * world.settings.walking_reluctance_percent) / 100;
}

/** The quickest from door to door. */
function bestTransit(world: World, party: Party, from: Spot, to: Spot, origins: Stop[]): Transit | undefined {
  const category = categoryOf(world, party.good);
  let best: Transit | undefined;
  for (const start of origins) {
    for (const end of to.stops) {
      const hop = world.caches.networks.hop(category, start.id, end.id, party.travelClass);
      if (!hop || hop.rides === 0) continue;
      const onFoot = accessSeconds(world, from, start) + accessSeconds(world, to, end);
      const between = hop.cost - CHANGE_SECONDS;
      const seconds = onFoot + between;
      if (best && best.seconds <= seconds) continue;
      best = { from: start, to: end, seconds, effort: walkingEffort(world, onFoot) + between };
    }
  }
  return best;
}

function obstacleTo(world: World, party: Party, from: Spot, to: Spot): Obstacle {
  if (from.stops.length === 0) return 'noStop';
  if (to.stops.length === 0) return 'noStopThere';
  if (bestTransit(world, party, from, to, from.stops)) return 'crowded';
  if (bestTransit(world, { ...party, travelClass: Infinity }, from, to, from.stops)) return 'tooDear';
  return from.stops.some((stop) => to.stops.includes(stop)) ? 'tooSlow' : 'noRoute';
}

function roomyStops(world: World, { stops }: Spot, good: string): Stop[] {
  return stops.filter((stop) => world.caches.stops.roomFor(stop, good) > 0);
}

export function routeExtendedJourney(world: World, party: Party, from: Spot, to: Spot): Plan {
  const transit = bestTransit(world, party, from, to, roomyStops(world, from, party.good));
  if (transit) return { by: 'transit', from: transit.from, to: transit.to, seconds: transit.seconds };
  const obstacle = obstacleTo(world, party, from, to);
  const isStroll = obstacle === 'tooSlow' || walkingSeconds(world, from, to) <= STROLL_SECONDS;
  return isStroll ? { by: 'foot' } : { by: 'nothing', obstacle };
}

export function planExtendedJourney(world: World, party: Party, from: Spot, to: Spot): Plan {
  const { good, toleranceSeconds: tolerance, car } = party;
  const found = bestTransit(world, party, from, to, roomyStops(world, from, good));
  const transit = found && found.seconds <= tolerance ? found : undefined;
  const obstacle = (): Obstacle => (found ? 'tooSlow' : obstacleTo(world, party, from, to));

  const walk = walkingSeconds(world, from, to);
  const longestWalk =
    good === MAIL ? STROLL_SECONDS : Math.max(Math.min(STROLL_SECONDS, tolerance), tolerance / 2);
  const walks = walk <= longestWalk && (!transit || walkingEffort(world, walk) <= transit.effort);
  const drive = car === 'none' || walk <= STROLL_SECONDS ? Infinity : drivingSeconds(world, from, to);
  const rival = walks ? walk : (transit?.seconds ?? Infinity);

  if (drive < Infinity && drive <= tolerance && (car === 'preferred' || drive <= rival)) {
    return { by: 'car', obstacle: transit || walks ? null : obstacle(), seconds: drive };
  }
  if (walks) return { by: 'foot', seconds: walk };
  if (transit) return { by: 'transit', from: transit.from, to: transit.to, seconds: transit.seconds };
  return { by: 'nothing', obstacle: obstacle(), seconds: found?.seconds };
}
