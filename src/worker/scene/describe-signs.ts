// Describes signs and signals, what they show at present, and the track that trains hold.

import { bitOf, EAST, EAST_WEST, NORTH, NORTH_SOUTH, opposite } from '../../base/direction.ts';
import { mediumOf } from '../../sim/traffic/modes.ts';
import { groundOf, headingIn, headingOut } from '../../sim/traffic/path.ts';
import { PLAYER, type GroundId } from '../../sim/world/ids.ts';
import {
  isSignal,
  isTrafficLight,
  LIGHT_UNIT_TICKS,
  signOn,
  ticksUntilGreen,
  type Sign,
} from '../../sim/world/signs.ts';
import { ELECTRIFIED, modeOfWay, waysOn } from '../../sim/world/ways.ts';
import type { World } from '../../sim/world/world.ts';
import { isWithin, thingOn } from './grounds.ts';
import { ASPECT, SIGN_LOOK, THING, THING_FLAG, type SceneArea, type Thing } from './types.ts';

export function describeSigns(world: World, ground: GroundId): Thing[] {
  const { map } = world;
  const { directions, flags } = map.ways.columns;
  return waysOn(map, ground).flatMap((way) => {
    const sign = signOn(world, ground, modeOfWay(map, way));
    if (!sign) return [];
    const thing = thingOn(map, ground, THING.sign, map.objects.columns.type[sign.row], sign.owner);
    thing.directions = directions[way];
    thing.data = sign.governs;
    if (flags[way] & ELECTRIFIED) thing.data |= SIGN_LOOK.electrified;
    if (sign.type.role === 'private' && (sign.setting >> PLAYER) & 1) thing.data |= SIGN_LOOK.openToPlayer;
    if (isSignal(sign.type) || isTrafficLight(sign.type)) thing.flags |= THING_FLAG.switches;
    return thing;
  });
}

/** For a signal or traffic light on a ground. A signal at danger has no aspect. */
export function describeAspect(world: World, ground: GroundId, thing: Thing): Thing[] {
  const sign = signOn(world, ground, world.content.all('roadsign')[thing.type].mode);
  if (!sign) return [];
  const shown = isTrafficLight(sign.type) ? aspectOfLights(world, sign) : aspectOfSignal(world, ground, sign);
  return shown ? [{ ...thing, kind: THING.aspect, ...shown }] : [];
}

type Shown = Pick<Thing, 'directions' | 'data'>;

function aspectOfLights({ tick }: World, { setting }: Sign): Shown {
  const isNorthSouth = ticksUntilGreen(setting, NORTH, tick) === 0;
  const isEnding = ticksUntilGreen(setting, isNorthSouth ? EAST : NORTH, tick) < LIGHT_UNIT_TICKS;
  return {
    directions: isNorthSouth ? NORTH_SOUTH : EAST_WEST,
    data: isEnding ? ASPECT.caution : ASPECT.clear,
  };
}

/** A signal that looks two blocks ahead shows caution while its train must stop at the next one. */
function aspectOfSignal(world: World, ground: GroundId, { type }: Sign): Shown | null {
  const { occupancy } = world.caches;
  const passage = occupancy.clearedThrough(ground);
  if (passage === undefined) return null;
  const looksAhead = type.role === 'preSignal' || type.role === 'prioritySignal';
  const mustStop =
    looksAhead &&
    occupancy.holdersOf(ground).some(({ path, head, reservedTo, mode }) => {
      const at = path.indexOf(passage, head);
      const passesAnother = path.slice(at + 1, reservedTo).some((step) => {
        const next = signOn(world, groundOf(step), mode);
        return next !== undefined && isSignal(next.type) && next.governs & bitOf(headingOut(step));
      });
      return at >= 0 && reservedTo < path.length - 1 && !passesAnother;
    });
  return { directions: bitOf(headingOut(passage)), data: mustStop ? ASPECT.caution : ASPECT.clear };
}

/** The track that trains hold in an area, and where those among the signs end blocks. */
export function describeBlocks(world: World, area: SceneArea, signs: Thing[]): Thing[] {
  const { map, content } = world;
  const things: Thing[] = signs
    .filter(({ type }) => isSignal(content.all('roadsign')[type]))
    .map((sign) => ({ ...sign, kind: THING.blockEnd, directions: sign.data & sign.directions }));
  for (const { id, owner, mode, path, tail, head, reservedTo, heldBeyond } of world.convoys) {
    if (mediumOf(mode) !== 'track') continue;
    for (const [index, step] of [...path.slice(tail, reservedTo + 1), ...heldBeyond].entries()) {
      if (!isWithin(area, map.placeOf(groundOf(step)))) continue;
      const directions = bitOf(opposite(headingIn(step))) | bitOf(headingOut(step));
      things.push({
        ...thingOn(map, groundOf(step), THING.reservation, Number(tail + index <= head), owner),
        directions,
        data: id,
      });
    }
  }
  return things;
}
