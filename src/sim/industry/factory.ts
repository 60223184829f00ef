// Founds factories and makes contracts between them.

import type { Point } from '../../base/direction.ts';
import type { FactoryType } from '../../pak/types/index.ts';
import { nearestTown } from '../towns/town.ts';
import { placeBuilding } from '../world/buildings.ts';
import type { Building, Factory } from '../world/entities.ts';
import { blankFactoryMonth, blankStopMonth } from '../world/history.ts';
import { PUBLIC_SERVICE } from '../world/ids.ts';
import type { World } from '../world/world.ts';

/** The caller has checked that the site is free. */
export function addFactory(world: World, type: FactoryType, { x, y }: Point, layout: number): Factory {
  const building = placeBuilding(world, {
    type: type.name,
    x,
    y,
    layout,
    owner: PUBLIC_SERVICE,
    factory: world.factories.nextId,
  });
  if (type.location === 'water') addOffshoreStop(world, building);
  world.caches.townsChanged();
  world.caches.stopsChanged();
  return world.factories.add({
    type: type.name,
    building: building.id,
    x,
    y,
    productivity: type.productivity + world.random.below(type.range),
    inputs: type.inputs.map(() => ({ stock: 0, inTransit: 0 })),
    outputs: type.outputs.map(() => ({ stock: 0 })),
    suppliers: [],
    consumers: [],
    shipments: 0,
    activity: type.inputs.length > 0 ? 'noInput' : 'working',
    months: [blankFactoryMonth()],
  });
}

function addOffshoreStop(world: World, building: Building): void {
  const name = `${nearestTown(world, building)?.name ?? 'Sea'} Offshore ${world.stops.nextId}`;
  const stop = {
    name,
    owner: PUBLIC_SERVICE,
    buildings: [building.id],
    waiting: [],
    months: [blankStopMonth()],
  };
  building.stop = world.stops.add(stop).id;
}

export function linkFactories(supplier: Factory, consumer: Factory): void {
  if (supplier.consumers.includes(consumer.id)) return;
  supplier.consumers.push(consumer.id);
  consumer.suppliers.push(supplier.id);
}
