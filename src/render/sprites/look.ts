// All that decides which pictures a part of the map gets, besides what stands there.

import type { Catalog, MonthIndex } from '../../pak/types/index.ts';
import { climateOf } from '../../worker/protocol.ts';
import { SNOW_CLIMATE, type GroundPictures } from '../pictures/ground-pictures.ts';
import type { Slots } from '../pictures/slots.ts';
import type { Projection } from '../projection.ts';
import type { Terrain } from '../scene/terrain.ts';

export interface Look {
  catalog: Catalog;
  slots: Slots;
  ground: GroundPictures;
  terrain: Terrain;
  projection: Projection;
  month: MonthIndex;
  snowline: number;
  grid: boolean;
  driveLeft: boolean;
}

export function isSnowyAt({ terrain, snowline }: Look, x: number, y: number, z: number): boolean {
  return z >= snowline || climateOf(terrain.at(x, y)) === SNOW_CLIMATE;
}
