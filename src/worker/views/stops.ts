// Views of stops and of what lies within their reach.

import { DIRECTIONS, manhattan, type Point } from '../../base/direction.ts';
import type { Mode } from '../../pak/types/index.ts';
import { CARGO_KINDS, categoryOf, kindOf } from '../../sim/cargo/goods.ts';
import { catchmentOf, stopOn, waitingAmount } from '../../sim/cargo/stops.ts';
import { buildingOn, typeOfBuilding } from '../../sim/world/buildings.ts';
import type { Building, Stop } from '../../sim/world/entities.ts';
import { NO_GROUND, type CompanyId, type GroundId, type StopId } from '../../sim/world/ids.ts';
import type { Place } from '../../sim/world/map.ts';
import { followWay } from '../../sim/world/ways.ts';
import type { World } from '../../sim/world/world.ts';
import { goodsOfFactory } from './factories.ts';
import { copyMonths, findStopLink, lineLink, ownedBy, stopLink, sum } from './links.ts';
import { wishViews } from './people.ts';
import { peopleIn } from './towns.ts';
import type { CatchmentView, Platform, StopRow, StopView } from './types.ts';

/** In tiles along both axes together. */
const COVERED_RANGE = 48;

function placesOf({ map }: World, squares: Iterable<number>): Place[] {
  return [...squares].map((square) => ({ x: map.xOf(square), y: map.yOf(square) }));
}

export function catchmentView(world: World, tiles: Point[]): CatchmentView {
  const squares = catchmentOf(world, tiles);
  const buildings = [...new Set([...squares].flatMap((square) => buildingOn(world, square) ?? []))];
  return {
    tiles: placesOf(world, squares),
    people: sum(buildings, (building) => peopleIn(world, building)),
    factories: buildings
      .flatMap(({ factory }) => world.factories.find(factory) ?? [])
      .map((factory) => goodsOfFactory(world, factory)),
  };
}

export function coveredTiles(world: World, company: CompanyId, near: Point): Place[] {
  const tiles = ownedBy(world.stops, company)
    .flatMap((stop) => buildingsOf(world, stop))
    .filter((building) => manhattan(building, near) <= COVERED_RANGE);
  return placesOf(world, catchmentOf(world, tiles));
}

function buildingsOf(world: World, stop: Stop): Building[] {
  return stop.buildings.map((id) => world.buildings.get(id));
}

function placeOfStop(world: World, stop: Stop): Place {
  const { x, y, z } = world.buildings.get(stop.buildings[stop.buildings.length >> 1]);
  return { x, y, z };
}

/** The tiles of one stop that follow one another along a way. */
export function platformAt(world: World, ground: GroundId, mode: Mode): GroundId[] {
  const stop = stopOn(world, ground);
  const grounds = new Set([ground]);
  for (const each of grounds) {
    for (const direction of DIRECTIONS) {
      const next = followWay(world.map, each, mode, direction);
      if (next !== NO_GROUND && stopOn(world, next) === stop) grounds.add(next);
    }
  }
  return [...grounds];
}

/** Longest first. */
function platformsOf(world: World, stop: Stop): Platform[] {
  const seen = new Set<GroundId>();
  const platforms: Platform[] = [];
  for (const building of buildingsOf(world, stop)) {
    const ground = world.map.groundAt(building);
    if (seen.has(ground)) continue;
    const { mode } = typeOfBuilding(world, building);
    const grounds = platformAt(world, ground, mode);
    for (const each of grounds) seen.add(each);
    platforms.push({ at: world.map.placeOf(ground), mode, tiles: grounds.length });
  }
  return platforms.sort((a, b) => b.tiles - a.tiles);
}

function goodsWaitingAt(stop: Stop): string[] {
  return [...new Set(stop.waiting.map(({ good }) => good))].sort();
}

/** Each good has the whole capacity to itself, so the fullest one speaks for freight. */
function storesOf(world: World, stop: Stop): StopView['stores'] {
  const { stops } = world.caches;
  const goods = goodsWaitingAt(stop);
  return CARGO_KINDS.filter((cargo) => stops.accepts(stop, cargo)).map((cargo) => ({
    cargo,
    waiting: Math.max(
      0,
      ...goods.filter((good) => kindOf(good) === cargo).map((good) => waitingAmount(stop, good)),
    ),
    capacity: stops.capacityFor(stop, cargo),
  }));
}

function groupsOf(world: World, stop: Stop, good: string): StopView['waiting'][number]['groups'] {
  const amounts = new Map<StopId, number>();
  for (const packet of stop.waiting) {
    if (packet.good === good)
      amounts.set(packet.destination, (amounts.get(packet.destination) ?? 0) + packet.amount);
  }
  return [...amounts]
    .sort(([, a], [, b]) => b - a)
    .map(([destination, amount]) => {
      const next =
        world.caches.networks.hop(categoryOf(world, good), stop.id, destination)?.next ?? destination;
      const via = next === destination ? null : findStopLink(world, next);
      return { amount, destination: findStopLink(world, destination), via };
    });
}

export function stopView(world: World, company: CompanyId, id: StopId): StopView | null {
  const stop = world.stops.find(id);
  if (!stop) return null;
  const grounds = new Set(world.caches.stops.factsOf(stop).grounds);
  return {
    link: stopLink(stop),
    at: placeOfStop(world, stop),
    mine: stop.owner === company,
    platforms: platformsOf(world, stop),
    stores: storesOf(world, stop),
    waiting: goodsWaitingAt(stop).map((good) => ({
      good,
      amount: waitingAmount(stop, good),
      groups: groupsOf(world, stop, good),
    })),
    lines: [...world.lines]
      .filter(({ entries }) => entries.some(({ ground }) => grounds.has(ground)))
      .map(lineLink),
    catchment: catchmentView(world, buildingsOf(world, stop)),
    wishes: wishViews(world, stop),
    months: copyMonths(stop.months),
  };
}

export function stopRows(world: World, company: CompanyId): StopRow[] {
  const lineCounts = new Map<Stop | undefined, number>();
  for (const { entries } of world.lines) {
    for (const stop of new Set(entries.map(({ ground }) => stopOn(world, ground)))) {
      lineCounts.set(stop, (lineCounts.get(stop) ?? 0) + 1);
    }
  }
  return ownedBy(world.stops, company).map((stop) => ({
    link: stopLink(stop),
    at: placeOfStop(world, stop),
    waiting: sum(stop.waiting, ({ amount }) => amount),
    crowded: storesOf(world, stop).some(({ waiting, capacity }) => waiting >= capacity),
    lines: lineCounts.get(stop) ?? 0,
  }));
}
