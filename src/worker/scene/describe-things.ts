// Lists what stands on the grounds of a chunk, with all that its pictures need to know of its neighbours.

import { bitOf, DIRECTIONS, isBend } from '../../base/direction.ts';
import { substationOn } from '../../sim/power/substations.ts';
import { buildingOn, typeOfBuilding } from '../../sim/world/buildings.ts';
import type { Building } from '../../sim/world/entities.ts';
import { NO_GROUND, type GroundId } from '../../sim/world/ids.ts';
import { BRIDGE, type WorldMap } from '../../sim/world/map.ts';
import {
  BRIDGE_PART,
  CROSSING,
  FIELD,
  GROUND_OBJECT,
  objectsOn,
  TREE,
} from '../../sim/world/tile-objects.ts';
import {
  directionsOf,
  followWay,
  groundBeside,
  hasTwoWays,
  modeOfWay,
  wayHeight,
  waySlope,
  waysOn,
} from '../../sim/world/ways.ts';
import type { World } from '../../sim/world/world.ts';
import { describeSubstation } from './describe-power.ts';
import { areaOfChunk, tierOf } from './grounds.ts';
import { isDiagonalRun, LINE_CROSSES, THING, thingAt, type Thing } from './types.ts';

const KIND_OF_OBJECT: Record<number, number | undefined> = {
  [TREE]: THING.tree,
  [GROUND_OBJECT]: THING.groundObject,
  [FIELD]: THING.field,
  [BRIDGE_PART]: THING.bridgeDeck,
  [CROSSING]: THING.crossing,
};

/** Square by square, lowest ground first; on each ground its bridge, ways, small objects and building. */
export function describeThings(world: World, chunk: number): Thing[] {
  const { map } = world;
  const { left, top, right, bottom } = areaOfChunk(map, chunk);
  const things: Thing[] = [];
  for (let y = top; y <= bottom; y++) {
    for (let x = left; x <= right; x++) {
      const square = map.surfaceAt(x, y);
      describeGround(world, square, things);
      for (const ground of map.stackedOn(square)) {
        if (tierOf(map, ground) > 0) describeGround(world, ground, things);
      }
    }
  }
  return things;
}

function describeGround(world: World, ground: GroundId, things: Thing[]): void {
  const { map } = world;
  const objects = objectsOn(map, ground).flatMap((row) => describeObject(world, ground, row) ?? []);
  const isBridge = ({ kind }: Thing): boolean => kind === THING.bridgeDeck || kind === THING.bridgeHead;
  // A bridge's pictures include its first way.
  const ways = waysOn(map, ground).slice(map.grounds.kind[ground] === BRIDGE ? 1 : 0);
  things.push(...objects.filter(isBridge));
  for (const way of ways) things.push(describeWay(map, ground, way));
  things.push(...objects.filter((thing) => !isBridge(thing)));
  const substation = substationOn(map, ground);
  if (substation) things.push(describeSubstation(world, substation));
  const building = buildingOn(world, ground);
  if (building) things.push(describeBuilding(world, ground, building));
}

function thingOn(map: WorldMap, ground: GroundId, kind: number, type: number, owner: number): Thing {
  const thing = thingAt(kind, type, map.xOf(ground), map.yOf(ground), wayHeight(map, ground));
  thing.tier = tierOf(map, ground);
  thing.slope = waySlope(map, ground);
  thing.owner = owner;
  return thing;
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
  }
  return thing;
}

function describeWay(map: WorldMap, ground: GroundId, way: number): Thing {
  const { type, owner, directions } = map.ways.columns;
  const kind = isDiagonal(map, ground, way) ? THING.diagonal : THING.way;
  const thing = thingOn(map, ground, kind, type[way], owner[way]);
  thing.directions = directions[way];
  if (modeOfWay(map, way) === 'power' && hasTwoWays(map, ground)) thing.data = LINE_CROSSES;
  return thing;
}

function isDiagonal(map: WorldMap, ground: GroundId, way: number): boolean {
  const directions = map.ways.columns.directions[way];
  if (!isBend(directions)) return false;
  const mode = modeOfWay(map, way);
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
  if (typeOfBuilding(world, building).role === 'stop')
    thing.directions = platformSides(world, ground, building);
  else if (thing.tier === 0) thing.z = Math.max(thing.z, building.z);
  return thing;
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
