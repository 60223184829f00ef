// The journey that a passenger would make between two places, or why there is none.

import { PASSENGERS } from '../../pak/types/index.ts';
import { categoryOf } from '../../sim/cargo/goods.ts';
import { walkingSeconds } from '../../sim/cargo/measures.ts';
import type { Link as RouteLink } from '../../sim/cargo/route-table.ts';
import type { Service } from '../../sim/cargo/services.ts';
import { CHANGE_SECONDS } from '../../sim/rules/route-costs.ts';
import { drivingSeconds } from '../../sim/towns/cars.ts';
import { accessSeconds } from '../../sim/towns/extended-journeys.ts';
import { willingShare } from '../../sim/towns/extended-trips.ts';
import { townAt } from '../../sim/towns/limits.ts';
import { nearestTown } from '../../sim/towns/town.ts';
import { spotOfBuilding, spotOnSquare, type Party, type Spot } from '../../sim/towns/travellers.ts';
import { buildingOn } from '../../sim/world/buildings.ts';
import type { Stop } from '../../sim/world/entities.ts';
import { NO_GROUND, type StopId } from '../../sim/world/ids.ts';
import type { Place } from '../../sim/world/map.ts';
import type { World } from '../../sim/world/world.ts';
import { lineView } from './lines.ts';
import { lineLink, stopLink } from './links.ts';
import type { JourneyLeg, JourneyView } from './people-types.ts';

function spotAt(world: World, { x, y }: Place): Spot | undefined {
  const square = world.map.surfaceAt(x, y);
  const town = square === NO_GROUND ? undefined : (townAt(world, x, y) ?? nearestTown(world, { x, y }));
  if (!town) return undefined;
  const building = buildingOn(world, square);
  const isWhole = building && (building.factory !== null || world.rules.travel.hasRivals);
  return isWhole
    ? spotOfBuilding(world, town, building, PASSENGERS)
    : spotOnSquare(world, town, square, PASSENGERS);
}

export function journeyView(world: World, start: Place, end: Place, travelClass: number): JourneyView | null {
  const [from, to] = [spotAt(world, start), spotAt(world, end)];
  if (!from || !to) return null;
  const { travel } = world.rules;
  const toleranceSeconds = 60 * world.settings.range_commuting_tolerance;
  const party: Party = {
    good: PASSENGERS,
    amount: 1,
    purpose: 'commuting',
    travelClass,
    toleranceSeconds,
    car: 'none',
  };
  const route = travel.route(world, party, from, to);
  const transit = route.by === 'transit' ? (route.seconds ?? null) : null;
  const driving = drivingSeconds(world, from, to);
  const willing = {
    commuting: willingShare(world, 'commuting', transit ?? Infinity),
    visiting: willingShare(world, 'visiting', transit ?? Infinity),
  };
  const walking = walkingSeconds(world, from, to);
  return {
    obstacle: route.by === 'nothing' ? route.obstacle : null,
    legs: route.by === 'transit' ? legsOf(world, from, to, route, travelClass) : [],
    nearStart: from.stops.map(stopLink),
    nearEnd: to.stops.map(stopLink),
    walks:
      route.by === 'foot' || (route.by === 'transit' && travel.plan(world, party, from, to).by === 'foot'),
    times: travel.hasRivals
      ? { transit, walking, driving: driving < Infinity ? driving : null, willing }
      : null,
  };
}

function legsOf(
  world: World,
  from: Spot,
  to: Spot,
  stops: { from: Stop; to: Stop },
  travelClass: number,
): JourneyLeg[] {
  const { networks } = world.caches;
  const category = categoryOf(world, PASSENGERS);
  const timed = (seconds: number): number | null => (world.rules.carriage.isTimed ? seconds : null);
  const centreOf = (stop: Stop): Place => ({ ...world.caches.stops.factsOf(stop).centre });
  const walk = (a: Stop | Spot, b: Stop | Spot, seconds: number): JourneyLeg => ({
    line: null,
    mode: 'none',
    from: 'id' in a ? stopLink(a) : null,
    to: 'id' in b ? stopLink(b) : null,
    path: [a, b].map((each) => ('id' in each ? centreOf(each) : { x: each.x, y: each.y })),
    waitSeconds: null,
    seconds: timed(seconds),
  });

  let hasRidden = false;
  const middle = networks
    .linksOf(category, stops.from.id, stops.to.id, travelClass)
    .map((link): JourneyLeg => {
      const leg = walk(world.stops.get(link.from), world.stops.get(link.to), link.cost);
      if (link.walks) return leg;
      const { line } = directService(networks.servicesOf(category, travelClass), link);
      const waitSeconds = timed(link.wait + (hasRidden ? CHANGE_SECONDS : 0));
      const seconds = timed(link.cost - link.wait - CHANGE_SECONDS);
      hasRidden = true;
      return {
        ...leg,
        line: lineLink(line),
        mode: line.mode,
        path: pathOf(world, line, link) ?? leg.path,
        waitSeconds,
        seconds,
      };
    });
  return [
    walk(from, stops.from, accessSeconds(world, from, stops.from)),
    ...middle,
    walk(stops.to, to, accessSeconds(world, to, stops.to)),
  ];
}

/** The indexes of the fewest calls that lead round a circle of stops from one of them to another. */
function shortestRun(calls: (StopId | undefined)[], { from, to }: RouteLink): number[] | undefined {
  const runs = calls.flatMap((call, start) => {
    if (call !== from) return [];
    const round = calls.map((_, ahead) => (start + ahead) % calls.length);
    const length = round.findIndex((index) => calls[index] === to);
    return length < 0 ? [] : [round.slice(0, length)];
  });
  return runs.sort((a, b) => a.length - b.length)[0];
}

function directService(services: readonly Service[], link: RouteLink): Service {
  const callsOn = ({ taking }: Service): number =>
    shortestRun(
      taking.map((stop) => stop.id),
      link,
    )?.length ?? Infinity;
  return services.reduce((best, service) => (callsOn(service) < callsOn(best) ? service : best));
}

function pathOf(world: World, line: Service['line'], link: RouteLink): Place[] | undefined {
  const entries = lineView(world, line.owner, line.id)?.schedule.entries ?? [];
  const calls = entries.map((entry) => entry.stop?.id);
  return shortestRun(calls, link)?.flatMap(
    (index) => entries[index].route ?? [entries[index].at, entries[(index + 1) % entries.length].at],
  );
}
