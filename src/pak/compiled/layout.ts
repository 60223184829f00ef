// Reads a node's numbers by a table that tells how each field was stored in each version.

import { ByteReader } from '../../base/bytes.ts';
import { decodeTerminated } from '../../base/text.ts';
import type { PakNode } from './nodes.ts';

/** 'soundName' is a counted text that is there only if the field `sound` says so. */
type Storage = 'u8' | 'i8' | 'u16' | 'i16' | 'u32' | 'i32' | 'i64' | 'soundName';

/** From each listed version on, the field is stored like that; null removes it. */
export type History = Record<number, Storage | null>;

export interface Layout<Field extends string> {
  /** The oldest and the newest version. Version 0 has no version word. */
  versions: [number, number];
  /** In the order of the bytes. A field that moved is listed once for each place; `_` is skipped. */
  fields: [Field | '_', History][];
  /** For versions without the field; otherwise 0. */
  defaults?: Partial<Record<NoInfer<Field>, number>>;
}

export type Fields<Field extends string> = Record<Field, number> & { version: number; soundName: string };

const VERSIONED = 0x8000;
const EXTENDED = 0x4000;
const SOUND_BY_NAME = -2;

export function layout<Field extends string>(table: Layout<Field>): Layout<Field> {
  return table;
}

function versionWord(node: PakNode): number {
  const word = node.body.length < 2 ? 0 : node.body[0] | (node.body[1] << 8);
  return word & VERSIONED ? word & ~VERSIONED : 0;
}

export function isExtended(node: PakNode): boolean {
  return (versionWord(node) & EXTENDED) !== 0;
}

function storageIn(history: History, version: number): Storage | null {
  for (let since = version; since >= 0; since--) {
    if (since in history) return history[since];
  }
  return null;
}

export function readFields<Field extends string>(node: PakNode, table: Layout<Field>): Fields<Field> {
  if (isExtended(node)) throw new Error('it was compiled for Simutrans Extended; use its sources instead');
  const version = versionWord(node);
  const [oldest, newest] = table.versions;
  if (version < oldest || version > newest) {
    throw new Error(`its ${node.tag} node has version ${version}; known are ${oldest} to ${newest}`);
  }
  const reader = new ByteReader(node.body);
  reader.position = version === 0 ? 0 : 2;
  const values: Record<string, number> = {};
  let soundName = '';
  for (const [field, history] of table.fields) {
    const storage = storageIn(history, version);
    if (storage === null) values[field] ??= table.defaults?.[field as Field] ?? 0;
    else if (storage !== 'soundName') values[field] = reader[storage]();
    else if (values.sound === SOUND_BY_NAME) soundName = decodeTerminated(reader.bytes(reader.u8()));
  }
  return { ...values, version, soundName } as Fields<Field>;
}

/** The earliest versions counted sixteen months to the year. */
export function fromBase16(date: number): number {
  return (date >> 4) * 12 + (date & 15);
}
