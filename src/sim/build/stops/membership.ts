// Which stop a new building belongs to.

import type { BuildingType } from '../../../pak/types/index.ts';
import { nameForStop } from '../../cargo/stop-names.ts';
import { buildingOn, placeBuilding, type NewBuilding } from '../../world/buildings.ts';
import type { Stop } from '../../world/entities.ts';
import { blankStopMonth } from '../../world/history.ts';
import { NO_GROUND, type CompanyId, type GroundId } from '../../world/ids.ts';
import type { World } from '../../world/world.ts';

/** The company's stops on these grounds and then those that touch them, also at a corner, above or below. */
export function touchingStops(world: World, company: CompanyId, grounds: GroundId[]): Stop[] {
  const { map } = world;
  const around = grounds.flatMap((ground) =>
    [-1, 0, 1].flatMap((dy) =>
      [-1, 0, 1].map((dx) => map.surfaceAt(map.xOf(ground) + dx, map.yOf(ground) + dy)),
    ),
  );
  const stops = [...grounds, ...around.filter((square) => square !== NO_GROUND)]
    .flatMap((ground) => [ground, ...map.stackedOn(ground)])
    .flatMap((ground) => world.stops.find(buildingOn(world, ground)?.stop ?? null) ?? []);
  return [...new Set(stops)].filter((stop) => stop.owner === company);
}

/** Founds one if none touches the grounds. */
export function stopFor(world: World, owner: CompanyId, type: BuildingType, grounds: GroundId[]): Stop {
  const [touching] = touchingStops(world, owner, grounds);
  if (touching) return touching;
  const name = nameForStop(world, type, world.map.placeOf(grounds[0]));
  return world.stops.add({ name, owner, buildings: [], waiting: [], months: [blankStopMonth()] });
}

export function addToStop(world: World, stop: Stop, site: NewBuilding): void {
  stop.buildings.push(placeBuilding(world, { ...site, owner: stop.owner, stop: stop.id }).id);
  world.caches.stopsChanged();
}
