// Puts an imported convoy where it stood: in its depot, at a stop, in the air, or on its way along its route.

import { bitOf, DIRECTIONS, opposite, type Direction } from '../../../base/direction.ts';
import { isWaypoint, stopOfCall } from '../../../sim/traffic/calls.ts';
import { depotsNear } from '../../../sim/traffic/depots.ts';
import { haltingPlace } from '../../../sim/traffic/halting.ts';
import { targetOf } from '../../../sim/traffic/itinerary.ts';
import { CLIMB_TILES, NOT_CLEARED } from '../../../sim/traffic/modes.ts';
import { depotOn, exitsOf, isNavigable, onward } from '../../../sim/traffic/navigation.ts';
import { groundOf, passage, stepsAcross, type Passage } from '../../../sim/traffic/path.ts';
import { reserveTo } from '../../../sim/traffic/reservations.ts';
import type { Building, Convoy } from '../../../sim/world/entities.ts';
import { NO_GROUND, type GroundId } from '../../../sim/world/ids.ts';
import type { World } from '../../../sim/world/world.ts';
import type { SavedConvoy } from '../layouts/traffic.ts';
import { groundAt, type Job } from './job.ts';

const STATES = { parked: 0, driving: 6, loading: 7 };
const FLYING = 2;
const CIRCLING = 5;
/** Beyond that of any vehicle, in yards per tick. */
const MOST_SPEED = 65_535;

export function isParked(saved: SavedConvoy): boolean {
  return saved.state === STATES.parked;
}

/** False if there is nowhere to put it. */
export function placeConvoy(job: Job, convoy: Convoy, saved: SavedConvoy): boolean {
  const { world } = job;
  const [front] = saved.vehicles;
  const ground = groundAt(job, front.at);
  const isOnWay = ground !== NO_GROUND && isNavigable(world, ground, convoy.mode);
  const depot = depotOn(world, ground);
  if (depot && (isOnWay || isParked(saved))) return putInDepot(world, convoy, depot);

  const isFlying = front.flightPhase === FLYING || front.flightPhase === CIRCLING || !isOnWay;
  if (convoy.mode === 'air' && isFlying && ground !== NO_GROUND && !isParked(saved)) {
    const heading = headingsOf(job, front.heading)[0];
    convoy.path = [passage(world.map.squareOf(ground), heading, heading)];
    convoy.flight = { liftOff: -CLIMB_TILES, touchDown: NOT_CLEARED };
    setOff(world, convoy, saved);
    return true;
  }
  if (isOnWay && !isParked(saved)) {
    putOnWay(job, convoy, saved);
    return true;
  }
  const home =
    depotOn(world, groundAt(job, saved.home)) ??
    depotsNear(world, convoy.owner, convoy.mode, Math.max(0, ground))[0];
  if (home && !isParked(saved))
    job.report.note(`"${saved.name}" stood on no way, and starts again from a depot`);
  return home !== undefined && putInDepot(world, convoy, home);
}

function putInDepot(world: World, convoy: Convoy, depot: Building): true {
  convoy.depot = depot.id;
  convoy.homeward = null;
  if (convoy.line !== null) {
    convoy.state = 'leaving';
    world.caches.agenda.wakeIn(convoy, 2);
  }
  return true;
}

/** One on a straight, two in a bend. */
function headingsOf({ frame }: Job, bits: number): Direction[] {
  const headings = DIRECTIONS.filter((heading) => frame.directions(bits) & bitOf(heading));
  return headings.length > 0 ? headings : [...DIRECTIONS];
}

function headingBetween(world: World, { mode }: Convoy, from: GroundId, to: GroundId): Direction | undefined {
  return to === NO_GROUND
    ? undefined
    : DIRECTIONS.find((heading) => onward(world, from, mode, heading) === to);
}

function putOnWay(job: Job, convoy: Convoy, saved: SavedConvoy): void {
  const { world } = job;
  const body = bodyOf(job, convoy, saved);
  const ahead = saved.state === STATES.loading ? undefined : routeAhead(job, convoy, saved, body);
  convoy.path = passagesOver(job, convoy, saved, [...body, ...(ahead ?? [])]);
  convoy.head = body.length - 1;
  setOff(world, convoy, saved);
  if (ahead) {
    Object.assign(convoy, haltingPlace(world, convoy, convoy), { detour: false });
    return;
  }

  const line = world.lines.find(convoy.line);
  const entry = line?.entries[convoy.entry];
  const stop = line && stopOfCall(world, line, { ground: groundOf(convoy.path[convoy.head]) });
  if (saved.state !== STATES.loading || !entry || !stop) return;
  convoy.detour = false;
  // One with cargo still to set down arrives once more; it has been paid for the way here already.
  if (convoy.vehicles.some(({ loads }) => loads.some(({ via }) => via === stop.id))) return;
  convoy.state = 'loading';
  const waited = entry.maxWaitTicks - Math.max(0, saved.waitTicksLeft);
  convoy.waitingSince = world.tick - Math.max(0, waited);
}

/** It plans its way at once. Those that were moving go first, to get back the track that they had reserved. */
function setOff(world: World, convoy: Convoy, saved: SavedConvoy): void {
  const isMoving = saved.state === STATES.driving;
  const step = Math.min(saved.vehicles[0].step + 1, stepsAcross(convoy.path[convoy.head]));
  const speed = isMoving ? Math.max(0, Math.min(MOST_SPEED, saved.speed)) : 0;
  Object.assign(convoy, {
    state: 'driving',
    detour: true,
    fromStep: step,
    toStep: step,
    endStep: step,
    startSpeed: speed,
    speed,
  });
  reserveTo(world, convoy, convoy.head);
  world.caches.agenda.wakeIn(convoy, isMoving ? 1 : 2);
}

/** The grounds under it, from its rear to its front. */
function bodyOf(job: Job, convoy: Convoy, { vehicles }: SavedConvoy): GroundId[] {
  const body: GroundId[] = [];
  for (const vehicle of vehicles) {
    const ground = groundAt(job, vehicle.at);
    if (body.includes(ground)) continue;
    if (body.length > 0 && headingBetween(job.world, convoy, body[0], ground) === undefined) break;
    body.unshift(ground);
  }
  return body;
}

/** The rest of its saved route, if that leads straight to where it is bound. It may have chosen its platform. */
function routeAhead(job: Job, convoy: Convoy, saved: SavedConvoy, body: GroundId[]): GroundId[] | undefined {
  const { world } = job;
  const [here, ...ahead] = saved.route
    .slice(Math.max(0, saved.vehicles[0].routeIndex - 1))
    .map((at) => groundAt(job, at));
  if (convoy.mode === 'air' || here !== body.at(-1)) return undefined;
  const grounds = [...body, ...ahead];
  const runsOn = (ground: GroundId, index: number): boolean =>
    index === 0 ||
    (ground !== grounds[index - 2] &&
      headingBetween(world, convoy, grounds[index - 1], ground) !== undefined);
  if (!grounds.every(runsOn)) return undefined;

  const end = { ground: grounds[grounds.length - 1] };
  const target = { ground: targetOf(world, convoy) };
  const line = world.lines.find(convoy.line);
  if (!line || target.ground === NO_GROUND) return end.ground === target.ground ? ahead : undefined;
  const endsThere =
    !isWaypoint(world, line, target) && stopOfCall(world, line, end) === stopOfCall(world, line, target);
  return endsThere ? ahead : undefined;
}

function passagesOver(job: Job, convoy: Convoy, { vehicles }: SavedConvoy, grounds: GroundId[]): Passage[] {
  const { world } = job;
  const between = grounds.slice(1).map((to, index) => headingBetween(world, convoy, grounds[index], to));
  return grounds.map((ground, index) => {
    const exits = exitsOf(world, ground, convoy.mode);
    const facing = headingsOf(job, vehicles[index === 0 ? vehicles.length - 1 : 0].heading);
    const known = between[index];
    // At either end, the way's shape and the vehicle's own heading tell how it lies.
    const canEnter = (heading: Direction): boolean =>
      (exits & bitOf(opposite(heading))) !== 0 && opposite(heading) !== known;
    const bent = facing.filter((heading) => heading !== known);
    const entering = between[index - 1] ?? [...bent, ...facing].find(canEnter) ?? known ?? facing[0];
    const canLeave = (heading: Direction): boolean =>
      (exits & bitOf(heading)) !== 0 && heading !== opposite(entering);
    const turning = facing.filter((heading) => heading !== entering);
    return passage(
      ground,
      entering,
      known ?? [...turning, entering, ...DIRECTIONS].find(canLeave) ?? entering,
    );
  });
}
