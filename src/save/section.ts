// What a section of a save is, and how one of an older version is brought up to date.

import * as v from 'valibot';
import type { ObjectKind } from '../pak/types/index.ts';
import type { Column } from '../sim/world/table.ts';
import type { World } from '../sim/world/world.ts';
import { SaveFault } from './container.ts';

/** JSON, and the bytes of any typed arrays beside it. */
export interface SectionContent<Data = unknown> {
  data: Data;
  columns: Record<string, Uint8Array>;
}

export type Migration = (older: SectionContent) => SectionContent;

/** Turns a saved object's name into the pakset's name for it today, or throws. */
export type NameResolver = (kind: ObjectKind, name: string) => string;

export interface Section<Data = unknown> {
  name: string;
  /** Entry n turns version n + 1 into n + 2, so the current version is one more than their number. */
  migrations: Migration[];
  schema: v.GenericSchema<Data>;
  write(world: World): SectionContent<Data>;
  read(world: World, content: SectionContent<Data>, resolve: NameResolver): void;
}

export function versionOf(section: Pick<Section, 'migrations'>): number {
  return section.migrations.length + 1;
}

/** Migrates a section's content and checks its shape. */
export function upgrade<Data>(
  section: Pick<Section<Data>, 'name' | 'migrations' | 'schema'>,
  version: number,
  content: SectionContent,
): SectionContent<Data> {
  if (version > versionOf(section)) {
    throw new SaveFault(
      `it was saved by a newer Waybill (its ${section.name} section has version ${version})`,
    );
  }
  const { data, columns } = section.migrations
    .slice(version - 1)
    .reduce((older, migrate) => migrate(older), content);
  // Only checked, never rebuilt: the order of keys is part of the hash.
  if (!v.is(section.schema, data)) throw new SaveFault(`the save is damaged in its ${section.name} section`);
  return { data, columns };
}

export function bytesOfColumns(columns: Record<string, Column>, rows: number): Record<string, Uint8Array> {
  const entries = Object.entries(columns).map(([name, column]) => [
    name,
    new Uint8Array(column.buffer, column.byteOffset, rows * column.BYTES_PER_ELEMENT),
  ]);
  return Object.fromEntries(entries);
}

export function fillColumns(
  columns: Record<string, Column>,
  rows: number,
  saved: Record<string, Uint8Array>,
): void {
  for (const [name, target] of Object.entries(bytesOfColumns(columns, rows))) {
    if (saved[name]?.length !== target.length)
      throw new SaveFault(`the save is damaged in its map (${name})`);
    target.set(saved[name]);
  }
}
