// A factory's fields, each of which adds to its production and its stores.

import { DIRECTIONS, DX, DY } from '../../base/direction.ts';
import { MinHeap } from '../../base/heap.ts';
import { FLAT } from '../../base/slope.ts';
import type { FactoryType, FieldClass } from '../../pak/types/index.ts';
import { hasLabel } from '../land/obstacles.ts';
import { Refused } from '../refusals.ts';
import { isVacant, squaresOf, type Area } from '../towns/plots.ts';
import { footprint } from '../world/buildings.ts';
import type { Factory } from '../world/entities.ts';
import { PUBLIC_SERVICE, type FactoryId, type GroundId } from '../world/ids.ts';
import { addObject, clearVegetation, FIELD, findObject, removeObjects } from '../world/tile-objects.ts';
import type { World } from '../world/world.ts';
import { typeOfFactory } from './output.ts';
import { findYard, yardOf, type FactorySite } from './siting.ts';

export function areaOfFactory(world: World, factory: Factory): Area & { layout: number } {
  const { x, y, layout } = world.buildings.get(factory.building);
  return { x, y, layout, ...footprint(typeOfFactory(world, factory).building, layout) };
}

/** Lays out its first fields. Returns their squares. */
export function sowFields(world: World, factory: Factory, type: FactoryType, site: FactorySite): GroundId[] {
  const { fields } = type;
  if (!fields) return [];
  const wanted = fields.min + world.random.below(Math.max(0, fields.start - fields.min));
  addFields(world, factory, type, site, Math.min(fields.max, wanted));
  return [...factory.fields];
}

export function spawnField(world: World, factory: Factory, type: FactoryType): void {
  const area = areaOfFactory(world, factory);
  addFields(world, factory, type, { ...area, yard: findYard(world.map, area) ?? null }, 1);
}

/** They spread over level land in a rough square, and leave the yard's side open. */
function addFields(
  world: World,
  factory: Factory,
  type: FactoryType,
  site: FactorySite,
  count: number,
): void {
  const { map, random, content } = world;
  const all = type.fields?.classes ?? [];
  const classes = all.filter(({ field }) => content.indexOf('field', field) >= 0);
  if (classes.length === 0) return;
  const yard = site.yard === null ? null : { side: site.yard, ...yardOf(site, site.yard) };
  const isOnYardSide = (x: number, y: number): boolean =>
    yard !== null && [y < yard.y + yard.height, x >= yard.x, y >= yard.y, x < yard.x + yard.width][yard.side];
  const isArable = (square: GroundId): boolean =>
    isVacant(map, square) && map.grounds.slope[square] === FLAT && !hasLabel(world, square);

  const seen = new Set<GroundId>();
  const open = new MinHeap();
  const spreadFrom = (square: GroundId): void => {
    for (const side of DIRECTIONS) {
      const x = map.xOf(square) + DX[side];
      const y = map.yOf(square) + DY[side];
      const next = map.surfaceAt(x, y);
      if (seen.has(next) || !isArable(next) || isOnYardSide(x, y)) continue;
      seen.add(next);
      const away = Math.max(
        Math.abs(2 * (x - site.x) + 1 - site.width),
        Math.abs(2 * (y - site.y) + 1 - site.height),
      );
      open.push(away, next);
    }
  };
  [...squaresOf(map, site), ...factory.fields].forEach(spreadFrom);

  recount(world, factory, () => {
    for (let sown = 0; sown < count && open.size > 0; sown++) {
      const square = open.pop();
      const chosen = random.pickWeighted(classes, ({ weight }) => weight) ?? classes[0];
      clearVegetation(map, square);
      addObject(map, square, {
        kind: FIELD,
        type: content.indexOf('field', chosen.field),
        owner: PUBLIC_SERVICE,
        variant: all.indexOf(chosen),
        data: factory.id,
      });
      factory.fields.push(square);
      spreadFrom(square);
    }
  });
}

function yieldOfFields(world: World, factory: Factory): { production: number; storage: number } {
  const { map } = world;
  const { fields, extended } = typeOfFactory(world, factory);
  const classes = factory.fields.flatMap(
    (square): FieldClass | [] =>
      fields?.classes[map.objects.columns.variant[findObject(map, square, FIELD)]] ?? [],
  );
  const production = classes.reduce((sum, each) => sum + each.production, 0);
  return {
    production: Math.floor(production / (extended?.fieldOutputDivider ?? 1)),
    storage: classes.reduce((sum, each) => sum + each.storage, 0),
  };
}

/** Keeps a factory's figures in step with a change to its fields. */
function recount(world: World, factory: Factory, change: () => void): void {
  const before = yieldOfFields(world, factory);
  change();
  const after = yieldOfFields(world, factory);
  factory.productivity = Math.max(0, factory.productivity + after.production - before.production);
  factory.fieldStorage = after.storage;
}

export function removeFields(world: World, factory: Factory, squares: GroundId[]): void {
  recount(world, factory, () => {
    factory.fields = factory.fields.filter((square) => !squares.includes(square));
    for (const square of squares) removeObjects(world.map, square, FIELD);
  });
}

/** Returns the deed. A factory keeps its `min_fields`. */
export function requireFieldRemoval(world: World, square: GroundId): () => void {
  const { map } = world;
  const factory = world.factories.find(map.objects.columns.data[findObject(map, square, FIELD)] as FactoryId);
  if (!factory) return () => removeObjects(map, square, FIELD);
  if (factory.fields.length <= (typeOfFactory(world, factory).fields?.min ?? 0))
    throw new Refused('lastFields', map.placeOf(square));
  return () => removeFields(world, factory, [square]);
}
