// What the steps of an import share: the save, the growing world, and the ways from one to the other.

import type { Point } from '../../../base/direction.ts';
import type { ObjectKind, ObjectTypes } from '../../../pak/types/index.ts';
import { buildingOn } from '../../../sim/world/buildings.ts';
import type { Content } from '../../../sim/world/content.ts';
import type { Factory } from '../../../sim/world/entities.ts';
import { NO_GROUND, NOBODY, PUBLIC_SERVICE, type CompanyId, type GroundId } from '../../../sim/world/ids.ts';
import type { Place } from '../../../sim/world/map.ts';
import type { World } from '../../../sim/world/world.ts';
import type { SavedGame } from '../read/game.ts';
import type { SavedGround } from '../read/map.ts';
import type { Frame } from './frame.ts';
import type { Report } from './report.ts';

export interface Job {
  game: SavedGame;
  world: World;
  frame: Frame;
  report: Report;
}

/** The save's grounds that hold anything, by their numbers in the world. */
export type Grounds = Map<GroundId, SavedGround>;

const NOUNS: Partial<Record<ObjectKind, string>> = {
  ground_obj: 'landscape object',
  roadsign: 'sign',
  'way-object': 'way object',
};

/** Old names go through the pakset's compat.tab. */
export function lookUp<Kind extends ObjectKind>(
  content: Content,
  kind: Kind,
  name: string,
): ObjectTypes[Kind] | undefined {
  return content.find(kind, name) ?? content.find(kind, content.catalog.renamed[name]);
}

/** The named object, or else a stand-in for it. Whatever is not found is reported. */
export function resolve<Kind extends ObjectKind>(
  { world, report }: Job,
  kind: Kind,
  name: string,
  findStandIn?: () => ObjectTypes[Kind] | undefined,
): ObjectTypes[Kind] | undefined {
  const found = lookUp(world.content, kind, name);
  if (found) return found;
  const standIn = findStandIn?.();
  const outcome = standIn ? `"${standIn.name}" takes its place` : 'it was left out';
  report.note(`The pakset lacks the ${NOUNS[kind] ?? kind} "${name}": ${outcome}`);
  return standIn;
}

/** The candidate that misfits least; the first of equals. */
export function closest<Item>(candidates: readonly Item[], misfit: (item: Item) => number): Item | undefined {
  return candidates.toSorted((a, b) => misfit(a) - misfit(b))[0];
}

export function ownerOf({ world }: Job, slot: number): CompanyId {
  return world.companies[slot] ? slot : NOBODY;
}

/** For what cannot be without an owner. */
export function companyOf({ world }: Job, slot: number): CompanyId {
  return world.companies[slot] ? slot : PUBLIC_SERVICE;
}

/** Like Simutrans, falls back on the surface where there is no ground at that height. NO_GROUND off the map. */
export function groundAt({ world, frame }: Job, saved: Place): GroundId {
  const place = frame.place(saved);
  const ground = world.map.groundAt(place);
  return ground === NO_GROUND ? world.map.surfaceAt(place.x, place.y) : ground;
}

export function factoryAt(job: Job, { x, y }: Point): Factory | undefined {
  return job.world.factories.find(buildingOn(job.world, groundAt(job, { x, y }))?.factory ?? null);
}

/** Leaves out the blank months from before it existed, but never the running one. */
export function withoutBlankPast<Month extends object>(months: Month[]): Month[] {
  const oldest = months.findLastIndex((month) => Object.values(month).some(Boolean));
  return months.slice(0, Math.max(0, oldest) + 1);
}
