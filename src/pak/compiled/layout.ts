// Reads a node's numbers by a table that tells how each field was stored in each version.

import { ByteReader } from '../../base/bytes.ts';
import { decodeTerminated } from '../../base/text.ts';
import type { PakNode } from './nodes.ts';

/** 'soundName' is a counted text that is there only if the field `sound` says so. */
type Storage = 'u8' | 'i8' | 'u16' | 'i16' | 'u32' | 'i32' | 'i64' | 'soundName';

/** From each listed version on, the field is stored like that; null removes it. */
export type History = Record<number, Storage | null>;

/** `_` is skipped. With a third part, the field is a list as long as that earlier field says. */
type Row<Field extends string> = [field: Field | '_', history: History, count?: NoInfer<Field>];

interface Table<Field extends string> {
  /** The oldest and the newest version. */
  versions: [number, number];
  /** In the order of the bytes. A field that moved is listed once for each place. */
  fields: Row<Field>[];
}

/** Version 0 has no version word. */
export interface Layout<Field extends string> extends Table<Field> {
  /** For versions without the field; otherwise 0. */
  defaults?: Partial<Record<NoInfer<Field>, number>>;
  /** Extended's nodes name one of Standard's versions as their base, and count their own versions beside it. */
  extended?: Table<Field> & { bases: number[] };
}

export type Fields<Field extends string> = Record<Field, number> & {
  /** Standard's version, or the base of an Extended node. */
  version: number;
  /** Null for Standard's nodes. */
  extendedVersion: number | null;
  soundName: string;
  lists: Partial<Record<Field, number[]>>;
};

export type FieldsOf<T> = T extends Layout<infer Field> ? Fields<Field> : never;

export const VERSIONED = 0x8000;
const EXTENDED = 0x4000;
export const SOUND_BY_NAME = -2;

export function layout<Field extends string>(table: Layout<Field>): Layout<Field> {
  return table;
}

function versionsOf(node: PakNode): { version: number; extendedVersion: number | null } {
  const word = node.body.length < 2 ? 0 : node.body[0] | (node.body[1] << 8);
  if (!(word & VERSIONED)) return { version: 0, extendedVersion: null };
  if (!(word & EXTENDED)) return { version: word & ~VERSIONED, extendedVersion: null };
  return { version: word & 0xff, extendedVersion: ((word >> 8) & 0x3f) - 1 };
}

export function storageIn(history: History, version: number): Storage | null {
  for (let since = version; since >= 0; since--) {
    if (since in history) return history[since];
  }
  return null;
}

function rowsFor<Field extends string>(node: PakNode, standard: Layout<Field>): Row<Field>[] {
  const { version, extendedVersion } = versionsOf(node);
  const covers = ({ versions: [oldest, newest] }: Table<Field>, own: number): boolean =>
    own >= oldest && own <= newest;
  if (extendedVersion === null) {
    if (covers(standard, version)) return standard.fields;
    throw new Error(
      `its ${node.tag} node has version ${version}; known are ${standard.versions.join(' to ')}`,
    );
  }
  const { extended } = standard;
  if (extended?.bases.includes(version) && covers(extended, extendedVersion)) return extended.fields;
  throw new Error(
    `its ${node.tag} node has Simutrans Extended's version ${version}.${extendedVersion}, which is not supported`,
  );
}

export function readFields<Field extends string>(node: PakNode, table: Layout<Field>): Fields<Field> {
  const { version, extendedVersion } = versionsOf(node);
  const rows = rowsFor(node, table);
  const values: Record<string, number> = {};
  for (const [field] of [...table.fields, ...(table.extended?.fields ?? [])]) {
    values[field] = table.defaults?.[field as Field] ?? 0;
  }
  const lists: Record<string, number[]> = {};
  let soundName = '';
  const reader = new ByteReader(node.body);
  reader.position = version === 0 ? 0 : 2;
  for (const [field, history, count] of rows) {
    const storage = storageIn(history, extendedVersion ?? version);
    if (storage === null) continue;
    if (storage === 'soundName') {
      if (values.sound === SOUND_BY_NAME) soundName = decodeTerminated(reader.bytes(reader.u8()));
    } else if (count) lists[field] = Array.from({ length: values[count] }, () => reader[storage]());
    else values[field] = reader[storage]();
  }
  return { ...values, version, extendedVersion, soundName, lists } as Fields<Field>;
}

/** The earliest versions counted sixteen months to the year. */
export function fromBase16(date: number): number {
  return (date >> 4) * 12 + (date & 15);
}
