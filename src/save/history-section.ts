// The section that holds what each company can undo and redo.

import * as v from 'valibot';
import { SLOPE_COUNT } from '../base/slope.ts';
import { CLIMATES, MODES } from '../pak/types/index.ts';
import { figureNames, figureOf, type GroundState } from '../sim/undo/squares.ts';
import type { EntityChange, History, Step } from '../sim/undo/steps.ts';
import { COMPANY_SLOTS, type LineId } from '../sim/world/ids.ts';
import { ELEVATED } from '../sim/world/map.ts';
import { CATALOG_LIST_OF_KIND } from '../sim/world/tile-objects.ts';
import type { World } from '../sim/world/world.ts';
import { SaveFault } from './container.ts';
import * as schemas from './schemas.ts';
import { id } from './schemas/parts.ts';
import type { Section } from './section.ts';

const { between, count, integer } = schemas;
const height = between(-128, 127);
const rows = v.array(v.array(integer));

const ground = v.object({
  kind: between(0, ELEVATED),
  height,
  slope: between(0, SLOPE_COUNT - 1),
  building: count,
  ways: rows,
  objects: rows,
});
const square = v.object({
  climate: between(0, CLIMATES.length - 1),
  waterLevel: height,
  grounds: v.pipe(v.array(ground), v.minLength(1)),
});
const calls = v.array(
  v.object({ at: v.object({ x: count, y: count, z: v.optional(height) }), orders: v.object({}) }),
);

function changesOf<Entity>(entity: v.GenericSchema<Entity>): v.GenericSchema<EntityChange<Entity>[]> {
  return v.array(v.object({ id: count, before: v.nullable(entity), after: v.nullable(entity) }));
}

const step: v.GenericSchema<Step> = v.object({
  command: v.string(),
  costs: v.array(integer),
  upkeep: integer,
  squares: v.array(v.object({ square: count, before: square, after: square })),
  entities: v.object({
    buildings: changesOf(schemas.building),
    towns: changesOf(schemas.town),
    factories: changesOf(schemas.factory),
    stops: changesOf(schemas.stop),
    labels: changesOf(schemas.label),
  }),
  lines: v.array(v.object({ id: id<LineId>(), before: calls, after: calls })),
});

/** Steps refer to ways and objects by their numbers, so they hold only for the very pakset that made them. */
export const histories: Section<{ fingerprint: string; histories: (History | null)[] }> = {
  name: 'histories',
  migrations: [],
  schema: v.object({
    fingerprint: v.string(),
    histories: v.pipe(
      v.array(v.nullable(v.object({ done: v.array(step), undone: v.array(step) }))),
      v.maxLength(COMPANY_SLOTS),
    ),
  }),
  write: (world) => ({
    data: { fingerprint: world.content.catalog.fingerprint, histories: world.histories },
    columns: {},
  }),
  read(world, { data }) {
    if (data.fingerprint !== world.content.catalog.fingerprint) return;
    const isSound = data.histories.every(
      (history, slot) =>
        !history || [...history.done, ...history.undone].every((each) => stepIsSound(world, slot, each)),
    );
    if (!isSound) throw new SaveFault('the save is damaged in its histories section');
    world.histories = data.histories;
  },
};

function stepIsSound(world: World, company: number, { costs, squares, lines }: Step): boolean {
  const { map, companies } = world;
  return (
    company < costs.length &&
    costs.every((cost, slot) => cost === 0 || companies[slot]) &&
    lines.every(({ before, after }) => [...before, ...after].every(({ at }) => map.contains(at.x, at.y))) &&
    squares.every(
      (change) =>
        change.square < map.squares &&
        [...change.before.grounds, ...change.after.grounds].every((each) => groundIsSound(world, each)),
    )
  );
}

function groundIsSound({ map, content, buildings }: World, state: GroundState): boolean {
  const wayIsSound = (row: number[]): boolean =>
    row.length === figureNames(map.ways).length &&
    figureOf(map.ways, row, 'mode') - 1 in MODES &&
    figureOf(map.ways, row, 'type') in content.all('way');
  const objectIsSound = (row: number[]): boolean => {
    const list = CATALOG_LIST_OF_KIND[figureOf(map.objects, row, 'kind')];
    const isWhole = row.length === figureNames(map.objects).length;
    return isWhole && list !== undefined && figureOf(map.objects, row, 'type') in content.all(list);
  };
  return (
    state.building < buildings.nextId && state.ways.every(wayIsSound) && state.objects.every(objectIsSound)
  );
}
