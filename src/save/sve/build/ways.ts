// Imports ways with their bridges, tunnels, crossings, signs and catenary, and the small things on the land.

import { countBits, type DirectionBits } from '../../../base/direction.ts';
import type { Mode, SignType, WayType } from '../../../pak/types/index.ts';
import { settleWays } from '../../../sim/build/crossings.ts';
import { isCatenary } from '../../../sim/build/fittings/way-objects.ts';
import type { GroundId } from '../../../sim/world/ids.ts';
import { isSignal, isTrafficLight } from '../../../sim/world/signs.ts';
import {
  addObject,
  BRIDGE_PART,
  CROSSING,
  GROUND_OBJECT,
  SIGN,
  TUNNEL_PART,
  WAY_OBJECT,
} from '../../../sim/world/tile-objects.ts';
import {
  addWay,
  ELECTRIFIED,
  findWay,
  IN_TUNNEL,
  modeOfWay,
  ON_BRIDGE,
  SIDEWALK,
  SIGNED,
  wayModeOf,
} from '../../../sim/world/ways.ts';
import type { SavedWay, Thing, ThingOf } from '../layouts/tile-things.ts';
import type { SavedGround } from '../read/map.ts';
import { closest, companyOf, ownerOf, resolve, type Grounds, type Job } from './job.ts';
import { layPowerLine } from './power.ts';

const STRUCTURES = {
  bridge: { objectKind: BRIDGE_PART, flag: ON_BRIDGE },
  tunnel: { objectKind: TUNNEL_PART, flag: IN_TUNNEL },
};
/** Until 0.102.3 all traffic lights had this timing. */
const OLD_GREEN_UNITS = 16;

export function importWays(job: Job, grounds: Grounds): void {
  for (const [ground, saved] of grounds) {
    for (const way of saved.ways) layWay(job, ground, way);
    layPowerLine(job, ground, saved);
    for (const thing of saved.things) addThing(job, ground, saved, thing);
    if (saved.ways.length > 0) settleWays(job.world, ground, ownerOf(job, saved.ways[0].owner));
  }
}

function layWay(job: Job, ground: GroundId, saved: SavedWay): void {
  const { content, map } = job.world;
  const suits = (type: WayType): boolean => wayModeOf(type.mode) === wayModeOf(saved.mode);
  const type = resolve(job, 'way', saved.type, () =>
    closest(
      content.all('way').filter(suits),
      ({ speedKmh, system }) => Math.abs(speedKmh - saved.speedKmh) + (system === 'elevated' ? 1000 : 0),
    ),
  );
  if (!type) return;
  addWay(map, ground, {
    type: content.indexOf('way', type.name),
    mode: type.mode,
    speedKmh: type.speedKmh,
    owner: ownerOf(job, saved.owner),
    directions: job.frame.directions(saved.directions),
    flags: saved.flags & 1 ? SIDEWALK : 0,
  });
}

function addThing(job: Job, ground: GroundId, saved: SavedGround, thing: Thing): void {
  const { world, report } = job;
  const { content, map } = world;
  if (thing.kind === 'bridge' || thing.kind === 'tunnel') addStructure(job, ground, saved, thing);
  else if (thing.kind === 'crossing') addCrossing(job, ground, thing);
  else if (thing.kind === 'sign') addSign(job, ground, thing);
  else if (thing.kind === 'wayObject') addWayObject(job, ground, thing);
  else if (thing.kind === 'passerBy')
    report.note('Pedestrians, private cars and roaming animals were left out');
  else if (thing.kind === 'label') {
    const [x, y] = [map.xOf(ground), map.yOf(ground)];
    world.labels.add({ x, y, name: saved.text, owner: companyOf(job, thing.owner) });
  } else if (thing.kind === 'groundObject') {
    const type = resolve(job, 'ground_obj', thing.type);
    if (type) addObject(map, ground, { kind: GROUND_OBJECT, type: content.indexOf('ground_obj', type.name) });
  }
}

function addStructure(
  job: Job,
  ground: GroundId,
  saved: SavedGround,
  thing: ThingOf<'bridge' | 'tunnel'>,
): void {
  const { content, map } = job.world;
  const way = map.grounds.firstWay[ground];
  const mode: Mode = way === 0 ? 'none' : modeOfWay(map, way);
  const type = resolve(job, thing.kind, thing.type, () =>
    closest(
      content.all(thing.kind).filter((each) => wayModeOf(each.mode) === mode),
      ({ speedKmh }) => Math.abs(speedKmh - (saved.ways[0]?.speedKmh ?? 0)),
    ),
  );
  if (!type) return;
  const { objectKind, flag } = STRUCTURES[thing.kind];
  addObject(map, ground, {
    kind: objectKind,
    type: content.indexOf(thing.kind, type.name),
    owner: ownerOf(job, thing.owner),
    variant: saved.isSurface && saved.slope === 0 ? job.frame.slope(saved.ramp) : 0,
  });
  const carried = findWay(map, ground, type.mode);
  if (carried !== 0) map.ways.columns.flags[carried] |= flag;
}

/** Saves do not name a crossing, but give its modes and speeds. */
function addCrossing(job: Job, ground: GroundId, saved: ThingOf<'crossing'>): void {
  const { content, map } = job.world;
  const { modes, firstSpeedKmh = 0, secondSpeedKmh = 0 } = saved;
  const type = closest(
    content.all('crossing').filter((each) => each.modes.every((mode) => modes.includes(mode))),
    ({ speedsKmh }) => Math.abs(speedsKmh[0] - firstSpeedKmh) + Math.abs(speedsKmh[1] - secondSpeedKmh),
  );
  if (!type) return job.report.note(`The pakset has no crossing of ${modes.join(' and ')}: it was left out`);
  addObject(map, ground, {
    kind: CROSSING,
    type: content.indexOf('crossing', type.name),
    owner: ownerOf(job, saved.owner),
  });
}

function addWayObject(job: Job, ground: GroundId, saved: ThingOf<'wayObject'>): void {
  const { content, map } = job.world;
  const type = resolve(job, 'way-object', saved.type, () =>
    content.all('way-object').find((each) => isCatenary(each) && findWay(map, ground, each.mode) !== 0),
  );
  if (!type) return;
  const way = findWay(map, ground, type.mode);
  if (way === 0) return job.report.note(`A "${type.name}" without its way was left out`);
  if (isCatenary(type)) map.ways.columns.flags[way] |= ELECTRIFIED;
  addObject(map, ground, {
    kind: WAY_OBJECT,
    type: content.indexOf('way-object', type.name),
    owner: ownerOf(job, saved.owner),
    variant: job.frame.directions(saved.directions),
  });
}

function addSign(job: Job, ground: GroundId, saved: ThingOf<'sign'>): void {
  const { content, map } = job.world;
  // Without its signals a railway would lock up, where a road does well enough without its signs.
  const type = resolve(job, 'roadsign', saved.type, () =>
    content
      .all('roadsign')
      .find(
        (each) => each.role === 'signal' && each.mode !== 'road' && findWay(map, ground, each.mode) !== 0,
      ),
  );
  if (!type) return;
  const way = findWay(map, ground, type.mode);
  if (way === 0) return job.report.note(`A "${type.name}" without its way was left out`);

  const { directions, barred, flags } = map.ways.columns;
  const facing = job.frame.directions(saved.facing);
  const isOneSided = countBits(facing) === 1;
  // Signals and one-way signs store the direction that they face against; other signs the one that they govern.
  const facesAgainst = isOneSided && (type.role === 'oneWay' || isSignal(type));
  const governs: DirectionBits = facesAgainst ? directions[way] & ~facing : facing || directions[way];
  const isPassableFromBehind = isSignal(type) && saved.northSouth === 1;
  if (facesAgainst && !isPassableFromBehind && countBits(directions[way]) <= 2) barred[way] = facing;
  flags[way] |= SIGNED;
  addObject(map, ground, {
    kind: SIGN,
    type: content.indexOf('roadsign', type.name),
    owner: ownerOf(job, saved.owner),
    variant: isTrafficLight(type) ? 15 : governs,
    data: settingOf(job, type, saved),
  });
}

function settingOf({ game, frame }: Job, type: SignType, saved: ThingOf<'sign'>): number {
  const { northSouth, eastWest, offset = 0 } = saved;
  if (type.role === 'private') return ((eastWest ?? 0) << 8) | (game.version < 124_002 ? northSouth : offset);
  if (!isTrafficLight(type)) return 0;
  if (eastWest === undefined) return OLD_GREEN_UNITS | (OLD_GREEN_UNITS << 8);
  return frame.rotation & 1 ? eastWest | (northSouth << 8) : northSouth | (eastWest << 8);
}
