// The paksets that worlds are generated on, and what must hold in every world.

import { bitOf, DIRECTIONS, manhattan } from '../../src/base/direction.ts';
import { cornerHeight, edgeHeight, highestCorner, riseAlong } from '../../src/base/slope.ts';
import { riverTypes } from '../../src/sim/generate/terrain.ts';
import { centreOf } from '../../src/sim/towns/growth.ts';
import { HOUSE_ROLES } from '../../src/sim/towns/houses.ts';
import { sidesWithRoad } from '../../src/sim/towns/plots.ts';
import { populationOf } from '../../src/sim/towns/town.ts';
import { footprint, groundsOfBuilding, typeOfBuilding } from '../../src/sim/world/buildings.ts';
import { NO_GROUND, NOBODY } from '../../src/sim/world/ids.ts';
import { FOUNDATION, WATER } from '../../src/sim/world/map.ts';
import {
  directionsOf,
  findWay,
  followWay,
  modeOfWay,
  SIDEWALK,
  waySlope,
  waysOn,
} from '../../src/sim/world/ways.ts';
import type { World } from '../../src/sim/world/world.ts';
import { hasPak64 } from '../support/outside.ts';
import { bundled, pak64 } from '../support/paksets.ts';

export const PAKSETS = [
  { name: 'the bundled pakset', load: bundled },
  ...(hasPak64() ? [{ name: 'pak64', load: pak64 }] : []),
];

const at = ({ map }: World, ground: number) => `${map.xOf(ground)},${map.yOf(ground)}`;

/** A sentence for each broken rule; empty for a sound world. */
export function faultsOf(world: World) {
  return [
    ...landFaults(world),
    ...wayFaults(world),
    ...riverFaults(world),
    ...townFaults(world),
    ...industryFaults(world),
  ].slice(0, 10);
}

function* landFaults(world: World) {
  const { map } = world;
  const height = map.grounds.height.slice();
  const slope = map.grounds.slope.slice();
  for (const { levelled } of world.buildings) {
    for (const old of levelled) [height[old.ground], slope[old.ground]] = [old.height, old.slope];
  }
  const corners = new Int16Array((map.width + 1) * (map.height + 1)).fill(-1000);
  const offsets = [0, 1, map.width + 2, map.width + 1];
  for (let square = 0; square < map.squares; square++) {
    const isWater = map.grounds.kind[square] === WATER;
    const level = map.waterLevel[square];
    for (let corner = 0; corner < 4; corner++) {
      const z = height[square] + cornerHeight(slope[square], corner);
      const index = square + map.yOf(square) + offsets[corner];
      if (corners[index] !== -1000 && corners[index] !== z) yield `a cliff at ${at(world, square)}`;
      corners[index] = z;
      if (isWater ? z > level : z < level)
        yield `a corner on the wrong side of the water at ${at(world, square)}`;
    }
    if (slope[square] !== 0 && highestCorner(slope[square]) > world.settings.height_conversion_factor)
      yield `too steep at ${at(world, square)}`;
    if (isWater !== (map.climate[square] === 0)) yield `the wrong climate at ${at(world, square)}`;
    for (const side of isWater ? DIRECTIONS : []) {
      const other = map.surfaceBeside(square, side);
      if (other !== NO_GROUND && map.waterLevel[other] !== level)
        yield `a step in the water at ${at(world, square)}`;
    }
  }
}

function* wayFaults(world: World) {
  const { map } = world;
  for (let ground = 0; ground < map.groundEnd; ground++) {
    for (const way of waysOn(map, ground)) {
      const mode = modeOfWay(map, way);
      const { directions, flags, speedKmh, owner } = map.ways.columns;
      if (directions[way] === 0) yield `a ${mode} to nowhere at ${at(world, ground)}`;
      if (flags[way] & SIDEWALK && (speedKmh[way] > world.settings.cityroad_speed || owner[way] !== NOBODY))
        yield `a bad street at ${at(world, ground)}`;
      for (const side of DIRECTIONS.filter((direction) => directions[way] & bitOf(direction))) {
        if (edgeHeight(waySlope(map, ground), side) < 0)
          yield `${mode} across a slope at ${at(world, ground)}`;
        const next = map.surfaceBeside(ground, side);
        const isMouth = mode === 'water' && (next === NO_GROUND || map.grounds.kind[next] === WATER);
        if (!isMouth && followWay(map, ground, mode, side) === NO_GROUND)
          yield `a loose end of ${mode} at ${at(world, ground)}`;
      }
    }
  }
}

/** Walks up from every mouth: each river square must be met, and never by going down. */
function* riverFaults(world: World) {
  const { map } = world;
  const rivers = Array.from({ length: map.squares }, (_, square) => square).filter(
    (square) => findWay(map, square, 'water') !== 0,
  );
  const allowed = riverTypes(world.content);
  const outflows = new Map<number, number>();
  for (const square of rivers) {
    const mouth = DIRECTIONS.find(
      (side) =>
        directionsOf(map, square, 'water') & bitOf(side) &&
        followWay(map, square, 'water', side) === NO_GROUND,
    );
    if (mouth !== undefined) outflows.set(square, mouth);
    if (!allowed.includes(world.content.all('way')[map.ways.columns.type[findWay(map, square, 'water')]]))
      yield `not a river at ${at(world, square)}`;
  }
  for (const [square, outflow] of outflows) {
    if (riseAlong(map.grounds.slope[square], outflow as 0) > 0)
      yield `a river runs uphill at ${at(world, square)}`;
    for (const side of DIRECTIONS.filter((direction) => direction !== outflow)) {
      const above = followWay(map, square, 'water', side);
      if (above !== NO_GROUND) outflows.set(above, side ^ 2);
    }
  }
  if (outflows.size !== rivers.length) yield `${rivers.length - outflows.size} river squares reach no water`;
}

export function roadsFrom({ map }: World, starts: number[]) {
  const reached = new Set(starts);
  for (const ground of reached) {
    for (const side of DIRECTIONS) {
      const next = followWay(map, ground, 'road', side);
      if (next !== NO_GROUND) reached.add(next);
    }
  }
  return reached;
}

function* townFaults(world: World) {
  const { map } = world;
  const towns = [...world.towns];
  if (new Set(towns.map(({ name }) => name)).size !== towns.length) yield 'two towns share a name';
  const connected = roadsFrom(
    world,
    towns.map((town) => map.groundAt(centreOf(world, town))),
  );
  for (let square = 0; square < map.squares; square++) {
    if (findWay(map, square, 'road') !== 0 && !connected.has(square))
      yield `a road to no town at ${at(world, square)}`;
  }
  for (const town of towns) {
    if (town.months[0].population !== populationOf(world, town)) yield `${town.name} is miscounted`;
    const buildings = town.buildings.map((id) => world.buildings.get(id));
    const hall = buildings.find((building) => typeOfBuilding(world, building).role === 'townHall');
    if (!hall || manhattan(hall, town) > 0) yield `${town.name} has no hall`;
    for (const building of buildings) {
      const type = typeOfBuilding(world, building);
      const area = { ...building, ...footprint(type, building.layout) };
      if (HOUSE_ROLES.includes(type.role) && sidesWithRoad(map, area).length === 0)
        yield `a house without a street at ${building.x},${building.y}`;
    }
  }
  for (const building of world.buildings) {
    const isAtSea =
      building.factory !== null && world.content.get('factory', building.type).location === 'water';
    for (const ground of groundsOfBuilding(world, building)) {
      const { kind, firstWay, firstObject, building: buildings } = map.grounds;
      const isClear =
        firstWay[ground] === 0 && firstObject[ground] === 0 && buildings[ground] === building.id;
      if (!isClear || kind[ground] !== (isAtSea ? WATER : FOUNDATION))
        yield `${building.type} stands badly at ${at(world, ground)}`;
    }
  }
}

function* industryFaults(world: World) {
  for (const factory of world.factories) {
    const type = world.content.get('factory', factory.type);
    const suppliers = factory.suppliers.map((id) => world.factories.get(id));
    const offered = suppliers.flatMap((supplier) =>
      world.content.get('factory', supplier.type).outputs.map(({ good }) => good),
    );
    for (const { good } of type.inputs) if (!offered.includes(good)) yield `${factory.type} gets no ${good}`;
    if (type.outputs.length > 0 && factory.consumers.length === 0) yield `${factory.type} has no consumer`;
    if (!factory.consumers.every((id) => world.factories.get(id).suppliers.includes(factory.id)))
      yield `${factory.type} has a one-sided contract`;
  }
}
