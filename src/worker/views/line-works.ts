// What must be built before some vehicles can run on a line: a depot, track to it, and overhead wires.

import { manhattan } from '../../base/direction.ts';
import { FLAT } from '../../base/slope.ts';
import { NO_IMAGE } from '../../pak/types/index.ts';
import { depotTypesFor, suggestDepotSite } from '../../sim/build/depot-site.ts';
import { isCatenary } from '../../sim/build/fittings/way-objects.ts';
import { typeOfWay } from '../../sim/build/way-types.ts';
import type { Command } from '../../sim/command-types.ts';
import { plan } from '../../sim/commands.ts';
import { travellerFor, type Traveller } from '../../sim/traffic/access.ts';
import { measureConsist } from '../../sim/traffic/consist.ts';
import { depotServing } from '../../sim/traffic/depots.ts';
import { isAvailable } from '../../sim/world/content.ts';
import type { Building, Line } from '../../sim/world/entities.ts';
import { NO_GROUND, type LineId } from '../../sim/world/ids.ts';
import { LAND, type Place } from '../../sim/world/map.ts';
import { findWay, wayModeOf } from '../../sim/world/ways.ts';
import type { World } from '../../sim/world/world.ts';
import { depotLink, linkOrNull } from './links.ts';
import type { LineWorks, Link } from './types.ts';

/** How far from a stop, and at how many sites, a depot with a way of its own is tried. */
const SPUR_RANGE = 10;
const SPURS_TRIED = 16;

function travellerOn(world: World, line: Line, vehicles: string[]): Traveller {
  const types = vehicles.flatMap((name) => world.content.find('vehicle', name) ?? []);
  return types.length > 0
    ? travellerFor(line.owner, measureConsist(world, types))
    : { mode: line.mode, speedKmh: 1 };
}

/** One from which these vehicles get there if there is one; otherwise any that is joined to the line. */
function depotFor(world: World, line: Line, vehicles: string[]): Building | undefined {
  const serving = (names: string[]): Building | undefined =>
    depotServing(world, line.owner, travellerOn(world, line, names), line.entries[0].ground);
  return line.entries.length === 0 ? undefined : (serving(vehicles) ?? serving([]));
}

export function depotForLine(world: World, id: LineId, vehicles: string[]): Link<'depot'> | null {
  const line = world.lines.find(id);
  return line ? linkOrNull(depotFor(world, line, vehicles), depotLink) : null;
}

/** Null where nothing is missing, or no place for a depot is found. */
export function lineWorks(world: World, id: LineId, vehicles: string[]): LineWorks | null {
  const line = world.lines.find(id);
  if (!line || line.entries.length === 0) return null;
  const stops = line.entries.map(({ ground }) => world.map.placeOf(ground));
  const existing = depotFor(world, line, vehicles);
  const depotWorks = existing ? [] : newDepot(world, line, stops);
  const site = depotWorks.findLast((command) => command.kind === 'buildDepot')?.at ?? existing;
  if (!site) return null;

  const commands = [...depotWorks];
  const at = { x: site.x, y: site.y, z: site.z };
  const needsWires = travellerOn(world, line, vehicles).convoy?.needs.catenary;
  // A stretch that is wired already, or by an earlier leg, is refused and so left out.
  for (const wires of needsWires ? wiresAlong(world, line, [at, ...stops, stops[0]]) : []) {
    if (costOf(world, line, [...commands, wires]) < Infinity) commands.push(wires);
  }
  if (commands.length === 0) return null;
  const command = { kind: 'batch', commands } as const;
  const parts = { depot: !existing, wires: commands.length > depotWorks.length };
  return { command, plan: plan(world, line.owner, command), at, ...parts };
}

/** Infinity for what cannot be built. Lack of money does not count: the shop says so itself. */
function costOf(world: World, { owner }: Line, commands: Command[]): number {
  const { refusal, cost } = plan(world, owner, { kind: 'batch', commands });
  return refusal === null || refusal.code === 'notEnoughMoney' ? cost : Infinity;
}

/** Beside the line if there is room, or else on the nearest open land that its way can be led to. */
function newDepot(world: World, line: Line, stops: Place[]): Command[] {
  const beside = suggestDepotSite(world, line.owner, line.mode, stops);
  if (beside) return [beside];
  const [type] = depotTypesFor(world, line.mode);
  const laid = findWay(world.map, line.entries[0].ground, line.mode);
  if (!type || laid === 0) return [];
  const way = typeOfWay(world, laid).name;
  const spurs = stops
    .flatMap((from) => openLandAround(world, from).map((to) => ({ from, to })))
    .sort((a, b) => manhattan(a.from, a.to) - manhattan(b.from, b.to))
    .slice(0, SPURS_TRIED)
    .map(({ from, to }): Command[] => [
      { kind: 'buildWay', way, from, to },
      { kind: 'buildDepot', building: type.name, at: to },
    ]);
  const priced = spurs.map((commands) => ({ commands, cost: costOf(world, line, commands) }));
  return priced.filter(({ cost }) => cost < Infinity).sort((a, b) => a.cost - b.cost)[0]?.commands ?? [];
}

function openLandAround({ map }: World, centre: Place): Place[] {
  const { kind, slope, firstWay } = map.grounds;
  const places: Place[] = [];
  for (let y = centre.y - SPUR_RANGE; y <= centre.y + SPUR_RANGE; y++) {
    for (let x = centre.x - SPUR_RANGE; x <= centre.x + SPUR_RANGE; x++) {
      const ground = map.surfaceAt(x, y);
      if (ground !== NO_GROUND && kind[ground] === LAND && slope[ground] === FLAT && firstWay[ground] === 0)
        places.push({ x, y });
    }
  }
  return places;
}

/** The cheapest kind made for the line's mode, from each place to the next. */
function wiresAlong(world: World, { mode }: Line, places: Place[]): Command[] {
  const [type] = world.content
    .all('way-object')
    .filter((each) => isCatenary(each) && wayModeOf(each.mode) === wayModeOf(mode))
    .filter((each) => each.icon !== NO_IMAGE && isAvailable(each, world.month))
    .sort((a, b) => Number(a.mode !== mode) - Number(b.mode !== mode) || a.price - b.price);
  if (!type) return [];
  return places
    .slice(1)
    .map((to, index) => ({ kind: 'buildWayObject', wayObject: type.name, from: places[index], to }));
}
