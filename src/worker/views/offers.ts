// What the pakset lets a company build this month, and at what price.

import {
  NO_IMAGE,
  type Buildable,
  type BuildingRole,
  type Dated,
  type ImageId,
  type WayType,
} from '../../pak/types/index.ts';
import { buildingPrice, buildingUpkeep } from '../../sim/build/prices.ts';
import { BUILDABLE_MODES, isTramTrack } from '../../sim/build/way-types.ts';
import { perMonth } from '../../sim/world/calendar.ts';
import { isAvailable } from '../../sim/world/content.ts';
import type { World } from '../../sim/world/world.ts';
import { substationOffers } from './power.ts';
import type { Offer } from './types.ts';

const WAY_KINDS: Partial<Record<WayType['system'], Offer['kind']>> = {
  flat: 'way',
  tram: 'way',
  elevated: 'elevated',
  runway: 'runway',
};

const BUILDING_KINDS: Partial<Record<BuildingRole, Offer['kind']>> = {
  stop: 'stop',
  dock: 'dock',
  flatDock: 'dock',
  extension: 'extension',
  depot: 'depot',
};

export function offers(world: World): Offer[] {
  const { content } = world;
  // Paksets keep an object from players by giving it no icon.
  const isOnSale = (type: Dated & { icon: ImageId }): boolean =>
    type.icon !== NO_IMAGE && isAvailable(type, world.month);

  function offerOf(kind: Offer['kind'] | undefined, type: Buildable, mode = type.mode): Offer[] {
    if (!kind || !isOnSale(type) || !BUILDABLE_MODES.includes(mode)) return [];
    const { name, price, upkeep } = type;
    return [{ kind, name, mode, price, upkeep: perMonth(world, upkeep), capacity: 0 }];
  }

  const buildings = content.all('building').flatMap((type): Offer[] => {
    const kind = BUILDING_KINDS[type.role];
    if (!kind || !isOnSale(type)) return [];
    const mode = kind === 'dock' ? 'water' : type.mode;
    const upkeep = perMonth(world, buildingUpkeep(world, type));
    const capacity = kind === 'depot' ? 0 : type.capacity;
    return [{ kind, name: type.name, mode, price: buildingPrice(world, type), upkeep, capacity }];
  });

  return [
    ...content
      .all('way')
      .flatMap((type) => offerOf(WAY_KINDS[type.system], type, isTramTrack(type) ? 'tram' : type.mode)),
    ...content.all('bridge').flatMap((type) => offerOf('bridge', type)),
    ...content.all('tunnel').flatMap((type) => offerOf('tunnel', type)),
    ...content.all('way-object').flatMap((type) => offerOf('wayObject', type)),
    ...content.all('roadsign').flatMap((type) => offerOf('sign', type)),
    ...buildings,
    ...substationOffers(world),
  ];
}
