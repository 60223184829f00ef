// Describes the convoys in view, with enough of their way for the view to move them between snapshots.

import { opposite } from '../../base/direction.ts';
import { altitudeAt, isAirborne } from '../../sim/traffic/modes.ts';
import { groundOf, headingIn, headingOut, stepsAcross } from '../../sim/traffic/path.ts';
import { depotOn } from '../../sim/traffic/navigation.ts';
import type { Convoy, Vehicle } from '../../sim/world/entities.ts';
import { NO_EDGE, wayEdgeHeight, wayHeight } from '../../sim/world/ways.ts';
import type { World } from '../../sim/world/world.ts';
import { inwardsAt, isPortal, isWithin, tierOf } from './grounds.ts';
import type { SceneConvoy, SceneRequest, SceneTile, SceneVehicle } from './types.ts';

const YARDS_PER_STEP = 4096;
const TILES_BEHIND = 2;
const TILES_AHEAD = 3;

export function describeConvoys(
  world: World,
  { area, detailed, follow }: SceneRequest,
): { convoys: SceneConvoy[]; dots: number[] } {
  const convoys: SceneConvoy[] = [];
  const dots: number[] = [];
  for (const convoy of world.convoys) {
    if (convoy.path.length === 0) continue;
    const place = world.map.placeOf(groundOf(convoy.path[convoy.head]));
    const inView = isWithin(area, place, convoy.head - convoy.tail + 1);
    if ((inView && detailed) || convoy.id === follow) convoys.push(describeConvoy(world, convoy));
    if (inView && !detailed) dots.push(place.x, place.y, place.z, convoy.owner);
  }
  return { convoys, dots };
}

function describeConvoy(world: World, convoy: Convoy): SceneConvoy {
  const { path, head } = convoy;
  const first = Math.max(0, convoy.tail - TILES_BEHIND);
  const last = Math.min(path.length - 1, head + TILES_AHEAD);
  const tiles: SceneTile[] = [];
  for (let index = first, start = 0; index <= last; start += stepsAcross(path[index++])) {
    tiles.push(describeTile(world, convoy, index, start));
  }
  const isMoving = convoy.state === 'driving' && convoy.wakeTick > convoy.startTick;
  const to = tiles[head - first].start + convoy.toStep;
  const reach = Math.max(head, Math.min(last, convoy.reservedTo));
  const { start, steps } = tiles[reach - first];
  return {
    id: convoy.id,
    owner: convoy.owner,
    from: isMoving ? tiles[head - first].start + convoy.fromStep : to,
    to,
    limit: isMoving ? Math.max(to, start + (reach === path.length - 1 ? convoy.endStep : steps)) : to,
    startTick: convoy.startTick,
    endTick: isMoving ? convoy.wakeTick : convoy.startTick,
    startSpeed: isMoving ? convoy.startSpeed / YARDS_PER_STEP : 0,
    endSpeed: isMoving ? convoy.speed / YARDS_PER_STEP : 0,
    vehicles: convoy.vehicles.map((vehicle) => describeVehicle(world, vehicle)),
    tiles,
  };
}

function describeTile(world: World, convoy: Convoy, index: number, start: number): SceneTile {
  const { map } = world;
  const { path, overtaking } = convoy;
  const step = path[index];
  const ground = groundOf(step);
  const isAloft = isAirborne(convoy, index);
  const entersHill = (): number => (inwardsAt(map, ground) === headingIn(step) ? 1 : -1);
  const orLevel = (height: number): number => (height === NO_EDGE ? wayHeight(map, ground) : height);
  return {
    x: map.xOf(ground),
    y: map.yOf(ground),
    zIn: orLevel(wayEdgeHeight(map, ground, opposite(headingIn(step)))),
    zOut: orLevel(wayEdgeHeight(map, ground, headingOut(step))),
    headingIn: headingIn(step),
    headingOut: headingOut(step),
    tier: tierOf(map, ground),
    inDepot: !isAloft && depotOn(world, ground) !== undefined,
    portal: isPortal(map, ground) && !isAloft ? entersHill() : 0,
    isOffside: overtaking !== null && index >= overtaking.from && index <= overtaking.to,
    altitudeIn: altitudeAt(convoy, index),
    altitudeOut: altitudeAt(convoy, index + 1),
    start,
    steps: stepsAcross(step),
  };
}

function describeVehicle(world: World, vehicle: Vehicle): SceneVehicle {
  const type = world.content.indexOf('vehicle', vehicle.type);
  const { loadedImages } = world.content.all('vehicle')[type];
  const [load] = vehicle.loads;
  if (!load || loadedImages.length === 0) return { type, load: -1 };
  const own = loadedImages.findIndex(({ good }) => good === load.good);
  return { type, load: Math.max(0, own) };
}
