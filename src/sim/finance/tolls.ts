// What a convoy pays for a tile of another company's way.

import type { Cents } from '../../pak/types/index.ts';
import type { Convoy } from '../world/entities.ts';
import type { GroundId } from '../world/ids.ts';
import { findWay } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { book, bookService } from './books.ts';

export function payToll(world: World, convoy: Convoy, ground: GroundId, runningCost: Cents): void {
  const { map, settings, content } = world;
  const way = findWay(map, ground, convoy.mode);
  const owner = map.ways.columns.owner[way];
  if (way === 0 || owner === convoy.owner || !world.companies[owner]) return;
  const { upkeep } = content.all('way')[map.ways.columns.type[way]];
  const toll = Math.floor(
    (runningCost * settings.toll_runningcost_percentage + upkeep * settings.toll_waycost_percentage) / 100,
  );
  bookService(world, convoy, 'tolls', -toll, 'tiles', 0);
  book(world, owner, 'tolls', toll);
}
