// The part of `remove` that concerns labels and, for the public service, towns and factories.

import type { Command } from '../command-types.ts';
import { prepareRemoveFactory } from '../editor/factories.ts';
import { prepareRemoveTown } from '../editor/towns.ts';
import { requireGround, type Prepared } from '../preparation.ts';
import { Refused } from '../refusals.ts';
import { buildingOn, typeOfBuilding } from '../world/buildings.ts';
import { PUBLIC_SERVICE, type CompanyId } from '../world/ids.ts';
import type { World } from '../world/world.ts';

/** Null if there is nothing of that kind at the place. */
export function prepareEstateRemoval(
  world: World,
  company: CompanyId,
  { at, what }: Command<'remove'>,
): Prepared | null {
  const { map } = world;
  const ground = requireGround(world, at);
  const label = [...world.labels].find(({ x, y }) => map.surfaceAt(x, y) === ground);
  if (label && what === undefined) {
    if (label.owner !== company && company !== PUBLIC_SERVICE) throw new Refused('notYours', at);
    return {
      ghosts: [{ ...map.placeOf(ground), kind: 'removal' }],
      perform: () => world.labels.delete(label.id),
    };
  }

  const building = buildingOn(world, ground);
  if (company !== PUBLIC_SERVICE || !building || (what ?? 'building') !== 'building') return null;
  const type = typeOfBuilding(world, building);
  if (building.factory !== null) {
    return prepareRemoveFactory(world, company, { kind: 'removeFactory', factory: building.factory });
  }
  if (building.town !== null && type.role === 'townHall') {
    return prepareRemoveTown(world, company, { kind: 'removeTown', town: building.town });
  }
  return null;
}
