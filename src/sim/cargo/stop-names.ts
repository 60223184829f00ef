// Names a new stop after its town and what is near it.

import { manhattan, type Point } from '../../base/direction.ts';
import { ACCEPTS_FREIGHT, type BuildingType, type Mode } from '../../pak/types/index.ts';
import { listsFor } from '../regions/names.ts';
import { regionAt } from '../regions/regions.ts';
import { townAt } from '../towns/limits.ts';
import { scramble } from '../towns/street-plan.ts';
import { nearestTown } from '../towns/town.ts';
import { mediumOf } from '../traffic/modes.ts';
import { buildingOn } from '../world/buildings.ts';
import type { Town } from '../world/entities.ts';
import type { World } from '../world/world.ts';
import { catchmentOf } from './stops.ts';

const CENTRAL = ['Town Hall', 'Market Place', 'High Street'];
const INDUSTRIAL = ['Works', 'Yard', 'Sidings', 'Wharf'];
const RURAL = ['Halt', 'Fields', 'Crossroads', 'Common'];
const STREETS = ['Church Lane', 'Park Road', 'Mill Street', 'Green', 'School Lane', 'Orchard Way', 'Gardens'];
const PORTS: Partial<Record<Mode, string[]>> = {
  water: ['Harbour', 'Quay', 'Pier'],
  air: ['Airport', 'Airfield'],
};
const CENTRE_RADIUS = 4;
const OUTSKIRTS = 3;

export function nameForStop(world: World, type: BuildingType, at: Point): string {
  const town = townAt(world, at.x, at.y) ?? nearestTown(world, at);
  const taken = new Set([...world.stops].map((stop) => stop.name));
  const prefix = town?.name ?? 'Stop';
  const names = town ? placeWords(world, town, type, at).map((word) => withTown(prefix, word)) : [];
  let name = names.find((each) => !taken.has(each));
  for (let number = 1; name === undefined || taken.has(name); number++) name = `${prefix} ${number}`;
  return name;
}

/** A street list may mark the town's place in a name with `%s`. */
function withTown(town: string, word: string): string {
  if (!word.includes('%s')) return `${town} ${word}`;
  return word
    .replace('%s', () => town)
    .replaceAll('%s', '')
    .trim();
}

/** Each town begins at its own place in the lists. */
function listedStreets(world: World, town: Town, at: Point): string[] {
  return listsFor(world.content.catalog.streetNames, regionAt(world, at.x, at.y)).flatMap((names) => {
    const first = scramble(town.id, world.seed, 0) % Math.max(1, names.length);
    return [...names.slice(first), ...names.slice(0, first)];
  });
}

function placeWords(world: World, town: Town, type: BuildingType, at: Point): string[] {
  const { left, top, right, bottom } = town.bounds;
  const outside = Math.max(left - at.x, at.x - right, top - at.y, at.y - bottom);
  const servesFactory = [...catchmentOf(world, [at])].some((square) => buildingOn(world, square)?.factory);
  return [
    ...(PORTS[type.mode] ?? []),
    ...(servesFactory && type.accepts & ACCEPTS_FREIGHT ? INDUSTRIAL : []),
    ...(outside > OUTSKIRTS ? RURAL : []),
    ...(mediumOf(type.mode) === 'track' && type.mode !== 'tram' ? ['Station'] : []),
    ...(manhattan(town, at) <= CENTRE_RADIUS ? CENTRAL : []),
    ...listedStreets(world, town, at),
    compassWord(at.x - town.x, at.y - town.y),
    ...STREETS,
  ];
}

function compassWord(dx: number, dy: number): string {
  if (Math.abs(dx) > Math.abs(dy)) return dx > 0 ? 'East' : 'West';
  return dy > 0 ? 'South' : 'North';
}
