// Names entities for the interface, and sums what several views share.

import type { Point } from '../../base/direction.ts';
import type { Cents } from '../../pak/types/index.ts';
import { nearestTown } from '../../sim/towns/town.ts';
import type { Building, Convoy, Factory, Line, ServiceMonth, Stop, Town } from '../../sim/world/entities.ts';
import type { CompanyId, StopId } from '../../sim/world/ids.ts';
import type { World } from '../../sim/world/world.ts';
import type { Link } from './types.ts';

export function stopLink({ id, name }: Stop): Link<'stop'> {
  return { kind: 'stop', id, name };
}

export function lineLink({ id, name }: Line): Link<'line'> {
  return { kind: 'line', id, name };
}

export function convoyLink({ id, name }: Convoy): Link<'convoy'> {
  return { kind: 'convoy', id, name };
}

export function townLink({ id, name }: Town): Link<'town'> {
  return { kind: 'town', id, name };
}

export function factoryLink({ id, type }: Factory): Link<'factory'> {
  return { kind: 'factory', id, name: type };
}

export function depotLink({ id, type }: Building): Link<'depot'> {
  return { kind: 'depot', id, name: type };
}

export function linkOrNull<Entity, Made>(
  entity: Entity | undefined,
  make: (entity: Entity) => Made,
): Made | null {
  return entity === undefined ? null : make(entity);
}

export function findStopLink(world: World, id: StopId): Link<'stop'> | null {
  return linkOrNull(world.stops.find(id), stopLink);
}

export function nearestTownLink(world: World, point: Point): Link<'town'> | null {
  return linkOrNull(nearestTown(world, point), townLink);
}

export function ownedBy<Entity extends { owner: CompanyId }>(
  all: Iterable<Entity>,
  company: CompanyId,
): Entity[] {
  return [...all].filter((entity) => entity.owner === company);
}

export function sum<Item>(items: Iterable<Item>, part: (item: Item) => number): number {
  return [...items].reduce((total, item) => total + part(item), 0);
}

/** Over the running month and the eleven before it. */
export function yearsProfit(months: ServiceMonth[]): Cents {
  return sum(months.slice(0, 12), ({ income, costs }) => income + costs);
}

/** An answer must not share anything with the world, which goes on changing. */
export function copyMonths<Month extends object>(months: Month[]): Month[] {
  return months.map((month) => ({ ...month }));
}
