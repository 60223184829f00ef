// What a company pays each month for what it has built.

import { isBend, type DirectionBits } from '../../base/direction.ts';
import type { Cents, WayType } from '../../pak/types/index.ts';
import { substationCharges } from '../power/substations.ts';
import { typeOfBuilding } from '../world/buildings.ts';
import { perMonth } from '../world/calendar.ts';
import type { CompanyId } from '../world/ids.ts';
import { BRIDGE_PART, SIGN, SUBSTATION, TUNNEL_PART, WAY_OBJECT } from '../world/tile-objects.ts';
import { IN_TUNNEL, ON_BRIDGE } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { buildingUpkeep } from './prices.ts';

const CHARGED_OBJECTS: Readonly<Record<number, 'bridge' | 'tunnel' | 'roadsign' | 'way-object' | undefined>> =
  {
    [BRIDGE_PART]: 'bridge',
    [TUNNEL_PART]: 'tunnel',
    [SIGN]: 'roadsign',
    [WAY_OBJECT]: 'way-object',
  };

/** Per nominal month. Extended charges the shorter diagonal pieces by their length; Standard charges by the tile. */
export function pieceUpkeep(world: World, type: WayType, directions: DirectionBits, flags: number): Cents {
  if (flags & (ON_BRIDGE | IN_TUNNEL)) return 0;
  const isShort = isBend(directions) && world.content.catalog.rules === 'extended';
  return isShort ? Math.floor((type.upkeep * 10) / 14) : type.upkeep;
}

/** Per nominal month, for a row of the map's ways. */
export function wayUpkeep(world: World, way: number): Cents {
  const { type, directions, flags } = world.map.ways.columns;
  return pieceUpkeep(world, world.content.all('way')[type[way]], directions[way], flags[way]);
}

/** The price and nominal upkeep of a row of the map's objects; both 0 for what no company keeps. */
export function objectCharges(world: World, row: number): { price: Cents; upkeep: Cents } {
  const { kind, type } = world.map.objects.columns;
  if (kind[row] === SUBSTATION) return substationCharges(world);
  const list = CHARGED_OBJECTS[kind[row]];
  return list ? world.content.all(list)[type[row]] : FREE;
}

const FREE = { price: 0, upkeep: 0 };

/** What a company's ways, bridges, tunnels, signs, catenary and buildings cost each game month. */
export function monthlyUpkeep(world: World, company: CompanyId): Cents {
  const { ways, objects } = world.map;
  let nominal = 0;
  for (let row = 1; row < ways.end; row++) {
    if (ways.columns.mode[row] !== 0 && ways.columns.owner[row] === company) nominal += wayUpkeep(world, row);
  }
  const { owner } = objects.columns;
  for (
    let row = owner.indexOf(company);
    row >= 0 && row < objects.end;
    row = owner.indexOf(company, row + 1)
  ) {
    nominal += objectCharges(world, row).upkeep;
  }
  for (const building of world.buildings) {
    if (building.owner !== company || building.factory !== null) continue;
    nominal += buildingUpkeep(world, typeOfBuilding(world, building));
  }
  return perMonth(world, nominal);
}
