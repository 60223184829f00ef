// The sections that hold the map's typed arrays.

import * as v from 'valibot';
import type { ObjectKind } from '../pak/types/index.ts';
import type { Column, Table } from '../sim/world/table.ts';
import { CATALOG_LIST_OF_KIND } from '../sim/world/tile-objects.ts';
import type { World } from '../sim/world/world.ts';
import { MAX_BLOCK_BYTES, SaveFault } from './container.ts';
import { between, count, integer } from './schemas.ts';
import { bytesOfColumns, fillColumns, type Section } from './section.ts';

export const squares: Section<null> = {
  name: 'squares',
  migrations: [],
  schema: v.null(),
  write: ({ map }) => ({
    data: null,
    columns: bytesOfColumns({ climate: map.climate, waterLevel: map.waterLevel }, map.squares),
  }),
  read: ({ map }, { columns }) =>
    fillColumns({ climate: map.climate, waterLevel: map.waterLevel }, map.squares, columns),
};

export const grounds: Section<{ stackedSquares: number[] }> = {
  name: 'grounds',
  migrations: [],
  schema: v.object({ stackedSquares: v.array(integer) }),
  write: ({ map }) => ({
    data: { stackedSquares: [...map.stackedGroundSquares] },
    columns: bytesOfColumns(map.grounds, map.groundEnd),
  }),
  read: ({ map }, { data, columns }) =>
    map.restoreGrounds(data.stackedSquares, (target) => fillColumns(target, map.groundEnd, columns)),
};

interface TableData {
  end: number;
  freeRows: number[];
  /** For each catalog list: the name behind each number in the `type` column. */
  names: Record<string, string[]>;
}

type TypedTable = Table<Record<string, Column> & { type: Uint16Array }>;

/** `listOf` says into which catalog list a row's `type` points; undefined for a free row. */
function tableSection(
  name: string,
  lists: ObjectKind[],
  tableOf: (world: World) => TypedTable,
  listOf: (world: World, row: number) => ObjectKind | undefined,
): Section<TableData> {
  return {
    name,
    migrations: [],
    schema: v.object({
      end: between(1, MAX_BLOCK_BYTES / Int32Array.BYTES_PER_ELEMENT),
      freeRows: v.array(count),
      names: v.record(v.string(), v.array(v.string())),
    }),
    write(world) {
      const { end, freeRows, columns } = tableOf(world);
      const names = lists.map((list) => [list, world.content.all(list).map((object) => object.name)]);
      return {
        data: { end, freeRows, names: Object.fromEntries(names) },
        columns: bytesOfColumns(columns, end),
      };
    },
    read(world, { data, columns }, resolve) {
      const table = tableOf(world);
      table.reserve(data.end);
      table.end = data.end;
      table.freeRows = data.freeRows;
      fillColumns(table.columns, data.end, columns);

      const renumbered = new Map<string, number[]>(lists.map((list) => [list, []]));
      const types = table.columns.type;
      for (let row = 1; row < data.end; row++) {
        const list = listOf(world, row);
        const numbers = list && renumbered.get(list);
        if (!list || !numbers) continue;
        const saved = data.names[list]?.[types[row]];
        if (saved === undefined) throw new SaveFault(`the save is damaged in its ${name} section`);
        types[row] = numbers[types[row]] ??= world.content.indexOf(list, resolve(list, saved));
      }
    },
  };
}

export const ways = tableSection(
  'ways',
  ['way'],
  (world) => world.map.ways,
  ({ map }, row) => (map.ways.columns.mode[row] === 0 ? undefined : 'way'),
);

export const objects = tableSection(
  'objects',
  Object.values(CATALOG_LIST_OF_KIND),
  (world) => world.map.objects,
  ({ map }, row) => CATALOG_LIST_OF_KIND[map.objects.columns.kind[row]],
);
