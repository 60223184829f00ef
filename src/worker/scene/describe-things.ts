// Lists what stands on the grounds of a chunk, with all that its pictures need to know of its neighbours.

import { bitOf, DIRECTIONS, isBend, turn } from '../../base/direction.ts';
import type { Mode } from '../../pak/types/index.ts';
import { substationOn } from '../../sim/power/substations.ts';
import { buildingOn, isDock, typeOfBuilding } from '../../sim/world/buildings.ts';
import type { Building } from '../../sim/world/entities.ts';
import { NO_GROUND, type GroundId } from '../../sim/world/ids.ts';
import { BRIDGE, WATER, type WorldMap } from '../../sim/world/map.ts';
import {
  BRIDGE_PART,
  CROSSING,
  FIELD,
  GROUND_OBJECT,
  findObject,
  objectsOn,
  TREE,
  TUNNEL_PART,
  WAY_OBJECT,
} from '../../sim/world/tile-objects.ts';
import {
  directionsOf,
  followWay,
  groundBeside,
  hasTwoWays,
  modeOfWay,
  waysOn,
} from '../../sim/world/ways.ts';
import type { World } from '../../sim/world/world.ts';
import { describeSubstation } from './describe-power.ts';
import { describeSigns } from './describe-signs.ts';
import { areaOfChunk, inwardsAt, isPortal, thingOn } from './grounds.ts';
import { isDiagonalRun, LINE_CROSSES, THING, THING_FLAG, type Thing } from './types.ts';

const KIND_OF_OBJECT: Record<number, number | undefined> = {
  [TREE]: THING.tree,
  [GROUND_OBJECT]: THING.groundObject,
  [FIELD]: THING.field,
  [BRIDGE_PART]: THING.bridgeDeck,
  [CROSSING]: THING.crossing,
};

/** Square by square, the surface first; on each ground its bridge or tunnel, ways, building and what stands by. */
export function describeThings(world: World, chunk: number): Thing[] {
  const { map } = world;
  const { left, top, right, bottom } = areaOfChunk(map, chunk);
  const things: Thing[] = [];
  for (let y = top; y <= bottom; y++) {
    for (let x = left; x <= right; x++) {
      const square = map.surfaceAt(x, y);
      describeGround(world, square, things);
      for (const ground of map.stackedOn(square)) describeGround(world, ground, things);
    }
  }
  return things;
}

function describeGround(world: World, ground: GroundId, things: Thing[]): void {
  const { map } = world;
  const objects = objectsOn(map, ground).flatMap((row) => describeObject(world, ground, row) ?? []);
  const isBridge = ({ kind }: Thing): boolean => kind === THING.bridgeDeck || kind === THING.bridgeHead;
  things.push(...objects.filter(isBridge), ...describeTunnel(map, ground), ...describeWays(world, ground));
  things.push(...objects.filter((thing) => !isBridge(thing)));
  const substation = substationOn(map, ground);
  if (substation) things.push(describeSubstation(world, substation));
  const building = buildingOn(world, ground);
  if (building) things.push(describeBuilding(world, ground, building));
  if (map.grounds.firstWay[ground] !== 0)
    things.push(...describeSigns(world, ground), ...describeWayObjects(world, ground));
}

function describeTunnel(map: WorldMap, ground: GroundId): Thing[] {
  const row = findObject(map, ground, TUNNEL_PART);
  if (row === 0) return [];
  const { type, owner } = map.objects.columns;
  const floor = thingOn(map, ground, THING.tunnelFloor, type[row], owner[row]);
  if (!isPortal(map, ground)) return [floor];
  const { height, slope } = map.grounds;
  const hasTwin = (quarters: number): boolean => {
    const other = map.surfaceBeside(ground, turn(inwardsAt(map, ground), quarters));
    const isAlike = height[other] === height[ground] && slope[other] === slope[ground];
    return isAlike && isPortal(map, other) && type[findObject(map, other, TUNNEL_PART)] === type[row];
  };
  const data = Number(hasTwin(1)) + 2 * Number(hasTwin(3));
  return [floor, { ...floor, kind: THING.portal, slope: slope[ground], data }];
}

function describeWays({ map, content }: World, ground: GroundId): Thing[] {
  const kind = map.grounds.kind[ground];
  // The pictures of a bridge or portal include its first way, and a canal ends where open water begins.
  const ways = waysOn(map, ground)
    .slice(kind === BRIDGE ? 1 : 0)
    .filter((way) => kind !== WATER || modeOfWay(map, way) !== 'water')
    .map((way) => describeWay(map, ground, way));
  if (ways.length > 0 && isPortal(map, ground)) ways[0].flags |= THING_FLAG.underPortal;
  // Rails lie on top of a road, whichever was built first.
  const isRoad = ({ type }: Thing): number => Number(content.all('way')[type].mode === 'road');
  return ways.sort((a, b) => isRoad(b) - isRoad(a));
}

function describeWayObjects({ map, content }: World, ground: GroundId): Thing[] {
  const { kind, type, owner, variant } = map.objects.columns;
  return objectsOn(map, ground)
    .filter((row) => kind[row] === WAY_OBJECT)
    .map((row) => {
      const { mode } = content.all('way-object')[type[row]];
      const thing = thingOn(map, ground, THING.wayObject, type[row], owner[row]);
      thing.directions = variant[row] & directionsOf(map, ground, mode);
      thing.data = Number(isDiagonal(map, ground, mode, thing.directions));
      return thing;
    });
}

function describeObject(world: World, ground: GroundId, row: number): Thing | undefined {
  const { map } = world;
  const columns = map.objects.columns;
  const kind = KIND_OF_OBJECT[columns.kind[row]];
  if (kind === undefined) return undefined;
  const thing = thingOn(map, ground, kind, columns.type[row], columns.owner[row]);
  thing.offsetX = columns.offsetX[row];
  thing.offsetY = columns.offsetY[row];
  thing.data = columns.data[row];
  if (kind === THING.bridgeDeck) {
    thing.directions = map.ways.columns.directions[map.grounds.firstWay[ground]];
    if (map.isSurface(ground)) thing.kind = THING.bridgeHead;
  } else if (kind === THING.crossing) {
    thing.directions = directionsOf(map, ground, world.content.all('crossing')[thing.type].modes[1]);
    thing.flags |= THING_FLAG.switches;
  }
  return thing;
}

function describeWay(map: WorldMap, ground: GroundId, way: number): Thing {
  const { type, owner, directions } = map.ways.columns;
  const kind = isDiagonal(map, ground, modeOfWay(map, way), directions[way]) ? THING.diagonal : THING.way;
  const thing = thingOn(map, ground, kind, type[way], owner[way]);
  thing.directions = directions[way];
  if (modeOfWay(map, way) === 'power' && hasTwoWays(map, ground)) thing.data = LINE_CROSSES;
  return thing;
}

function isDiagonal(map: WorldMap, ground: GroundId, mode: Mode, directions: number): boolean {
  if (!isBend(directions)) return false;
  const beside = DIRECTIONS.filter((side) => directions & bitOf(side)).map((side) => {
    const next = followWay(map, ground, mode, side);
    return next === NO_GROUND ? 0 : directionsOf(map, next, mode);
  });
  return isDiagonalRun(directions, beside);
}

export function describeBuilding(world: World, ground: GroundId, building: Building): Thing {
  const isFactory = building.factory !== null;
  const type = world.content.indexOf(isFactory ? 'factory' : 'building', building.type);
  const thing = thingOn(world.map, ground, isFactory ? THING.factory : THING.building, type, building.owner);
  thing.offsetX = thing.x - building.x;
  thing.offsetY = thing.y - building.y;
  thing.data = building.layout;
  const design = typeOfBuilding(world, building);
  if (design.role === 'stop') thing.directions = platformSides(world, ground, building);
  else if (thing.tier === 0) thing.z = Math.max(thing.z, building.z);
  if (isDock(design)) thing.directions = quaySides(world, ground, building);
  return thing;
}

function quaySides(world: World, ground: GroundId, dock: Building): number {
  let sides = 0;
  for (const side of DIRECTIONS) {
    const next = world.map.surfaceBeside(ground, side);
    const other =
      next === NO_GROUND || (side & 1) !== (dock.layout & 1) ? undefined : buildingOn(world, next);
    if (other && other !== dock && typeOfBuilding(world, other).role === typeOfBuilding(world, dock).role)
      sides |= bitOf(side);
  }
  return sides;
}

function platformSides(world: World, ground: GroundId, { layout, stop }: Building): number {
  let sides = 0;
  for (const side of DIRECTIONS) {
    const next = (side & 1) === (layout & 1) ? groundBeside(world.map, ground, side) : NO_GROUND;
    const other = next === NO_GROUND ? undefined : buildingOn(world, next);
    if (other?.stop === stop && (other.layout & 1) === (layout & 1)) sides |= bitOf(side);
  }
  return sides;
}
