// Views of the places at which lines call.

import { MODES, type Mode } from '../../pak/types/index.ts';
import { isTramTrack, typeOfWay } from '../../sim/build/way-types.ts';
import { stopOn } from '../../sim/cargo/stops.ts';
import { Refused } from '../../sim/refusals.ts';
import { berthsOf, stopOfCall, type Caller } from '../../sim/traffic/calls.ts';
import { requireCallGround } from '../../sim/traffic/line-commands.ts';
import { mediumOf } from '../../sim/traffic/modes.ts';
import { depotOn } from '../../sim/traffic/navigation.ts';
import { buildingOn, typeOfBuilding } from '../../sim/world/buildings.ts';
import type { Stop } from '../../sim/world/entities.ts';
import { NO_GROUND, type CompanyId, type GroundId, type StopId } from '../../sim/world/ids.ts';
import type { Place } from '../../sim/world/map.ts';
import { findWay, wayHeight, wayModeOf } from '../../sim/world/ways.ts';
import type { World } from '../../sim/world/world.ts';
import { depotLink, linkOrNull, stopLink } from './links.ts';
import { platformAt } from './stops.ts';
import type { AnswerTo, CallView } from './types.ts';

export function describeCall(world: World, line: Caller, ground: GroundId): CallView {
  const { map } = world;
  const isAfloat = line.mode === 'water' && findWay(map, ground, 'water') === 0;
  return {
    at: { ...map.placeOf(ground), ...(isAfloat && { z: wayHeight(map, ground) }) },
    stop: linkOrNull(stopOfCall(world, line, { ground }), stopLink),
    depot: linkOrNull(depotOn(world, ground), depotLink),
  };
}

/** Undefined where the line cannot call. */
export function callGround(world: World, line: Caller, place: Place): GroundId | undefined {
  try {
    return requireCallGround(world, line, place);
  } catch (error) {
    if (error instanceof Refused) return undefined;
    throw error;
  }
}

/** Trams and trains can share any track, but each is offered only on its own kind. */
function suits(world: World, ground: GroundId, mode: Mode): boolean {
  if (wayModeOf(mode) !== 'rail') return true;
  return isTramTrack(typeOfWay(world, findWay(world.map, ground, mode))) === (mode === 'tram');
}

/** First the one that the clicked platform was built for, then those that run on its ground. */
function modesAt(world: World, owner: CompanyId, stop: Stop, clicked: GroundId): Mode[] {
  const runs = (mode: Mode): boolean => world.content.all('vehicle').some((type) => type.mode === mode);
  const berths = (mode: Mode): GroundId[] =>
    berthsOf(world, stop, mode, owner).filter((at) => suits(world, at, mode));
  const modes = MODES.filter((mode) => runs(mode) && berths(mode).length > 0);
  const platform = buildingOn(world, clicked) ?? world.buildings.get(stop.buildings[0]);
  const fit = (mode: Mode): number =>
    2 * Number(typeOfBuilding(world, platform).mode === mode) + Number(berths(mode).includes(clicked));
  return modes.sort((a, b) => fit(b) - fit(a));
}

function longestPlatform(world: World, stop: Stop, { mode, owner }: Caller): GroundId | undefined {
  const tiles = (ground: GroundId): number =>
    mediumOf(mode) === 'track' ? platformAt(world, ground, mode).length : 1;
  return berthsOf(world, stop, mode, owner).sort((a, b) => tiles(b) - tiles(a))[0];
}

/** For `wanted` if that can call there, or else for the likeliest mode that can. */
export function callView(
  world: World,
  owner: CompanyId,
  target: Place | StopId,
  wanted: Mode | null,
): AnswerTo<{ kind: 'call' }> {
  const clicked = typeof target === 'number' ? NO_GROUND : world.map.groundAt(target);
  const stop = typeof target === 'number' ? world.stops.find(target) : stopOn(world, clicked);
  const modes = stop ? modesAt(world, owner, stop, clicked) : [];
  for (const mode of wanted ? [wanted, ...modes] : modes) {
    const line = { mode, owner };
    const ground =
      typeof target === 'number'
        ? stop && longestPlatform(world, stop, line)
        : callGround(world, line, target);
    if (ground !== undefined) return { ...describeCall(world, line, ground), mode, modes };
  }
  return null;
}
