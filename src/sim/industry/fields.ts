// Lays out a factory's first fields.

import { DIRECTIONS, DX, DY } from '../../base/direction.ts';
import { MinHeap } from '../../base/heap.ts';
import { FLAT } from '../../base/slope.ts';
import type { FactoryType } from '../../pak/types/index.ts';
import { isVacant, squaresOf } from '../towns/plots.ts';
import type { Factory } from '../world/entities.ts';
import { PUBLIC_SERVICE, type GroundId } from '../world/ids.ts';
import { addObject, clearVegetation, FIELD } from '../world/tile-objects.ts';
import type { World } from '../world/world.ts';
import { yardOf, type FactorySite } from './siting.ts';

/** They spread over level land in a rough square, and leave the yard's side open. Each adds to production. */
export function sowFields(
  world: World,
  factory: Factory,
  { fields }: FactoryType,
  site: FactorySite,
): GroundId[] {
  const { map, random, content } = world;
  const classes = fields?.classes.filter(({ field }) => content.indexOf('field', field) >= 0) ?? [];
  if (!fields || classes.length === 0) return [];
  const yard = site.yard === null ? null : { side: site.yard, ...yardOf(site, site.yard) };
  const isOnYardSide = (x: number, y: number): boolean =>
    yard !== null && [y < yard.y + yard.height, x >= yard.x, y >= yard.y, x < yard.x + yard.width][yard.side];

  const seen = new Set<GroundId>();
  const open = new MinHeap();
  const spreadFrom = (square: GroundId): void => {
    for (const side of DIRECTIONS) {
      const x = map.xOf(square) + DX[side];
      const y = map.yOf(square) + DY[side];
      const next = map.surfaceAt(x, y);
      if (seen.has(next) || !isVacant(map, next) || map.grounds.slope[next] !== FLAT || isOnYardSide(x, y))
        continue;
      seen.add(next);
      const away = Math.max(
        Math.abs(2 * (x - site.x) + 1 - site.width),
        Math.abs(2 * (y - site.y) + 1 - site.height),
      );
      open.push(away, next);
    }
  };
  squaresOf(map, site).forEach(spreadFrom);

  const wanted = Math.min(fields.max, fields.min + random.below(Math.max(0, fields.start - fields.min)));
  const sown: GroundId[] = [];
  while (sown.length < wanted && open.size > 0) {
    const square = open.pop();
    const chosen = random.pickWeighted(classes, ({ weight }) => weight) ?? classes[0];
    clearVegetation(map, square);
    addObject(map, square, {
      kind: FIELD,
      type: content.indexOf('field', chosen.field),
      owner: PUBLIC_SERVICE,
      data: factory.id,
    });
    factory.productivity += chosen.production;
    sown.push(square);
    spreadFrom(square);
  }
  return sown;
}
