// Makes the nodes of a .pak file, filling their fields by the tables that the reader uses.

import { concatBytes } from '../../base/bytes.ts';
import { encodeText } from '../../base/text.ts';
import { SOUND_BY_NAME, VERSIONED, storageIn, type Layout } from '../compiled/layout.ts';
import type { PakNode } from '../compiled/nodes.ts';

const HEADER = 'Simutrans object file\nCompiled with Waybill\n\x1a';
const FILE_VERSION = 1003;
const LARGE_SIZE = 0xffff;
const MAX_CHILDREN = 0xffff;
const BYTES = { u8: 1, i8: 1, u16: 2, i16: 2, u32: 4, i32: 4, i64: 8 };

/** Little-endian; a negative number in two's complement. */
export function bytesOf(value: number, length: number): number[] {
  return Array.from({ length }, (_, index) => Math.floor(value / 256 ** index) & 255);
}

export function words(...values: number[]): number[] {
  return values.flatMap((value) => bytesOf(value, 2));
}

export function node(tag: string, body: ArrayLike<number>, children: PakNode[] = []): PakNode {
  if (children.length > MAX_CHILDREN) throw new Error(`it has more than ${MAX_CHILDREN} parts`);
  return { tag, body: body instanceof Uint8Array ? body : Uint8Array.from(body), children };
}

export function textNode(text: string): PakNode {
  return node('TEXT', encodeText(`${text}\0`));
}

/** The original stops at start-up if a required target is missing. */
export function referenceNode(tag: string, name: string | null, isRequired = false): PakNode {
  return node('XREF', [
    ...encodeText(tag.padEnd(4, '\0')),
    Number(isRequired),
    ...encodeText(`${name ?? ''}\0`),
  ]);
}

export type FieldValues<Field extends string> = Partial<Record<Field, number | boolean>> & {
  soundName?: string;
  /** In order, the fields that the reader skips. */
  skipped?: number[];
};

export function writeFields<Field extends string>(
  table: Layout<Field>,
  version: number,
  values: FieldValues<NoInfer<Field>>,
): number[] {
  const skipped = [...(values.skipped ?? [])];
  const body = words(VERSIONED | version);
  for (const [field, history] of table.fields) {
    const storage = storageIn(history, version);
    if (storage === 'soundName') {
      const name = encodeText(values.soundName ?? '');
      if (name.length > 0) body.push(name.length, ...name);
    } else if (storage !== null) {
      const isNamedSound = field === 'sound' && Boolean(values.soundName);
      const value = field === '_' ? skipped.shift() : isNamedSound ? SOUND_BY_NAME : values[field];
      body.push(...bytesOf(Number(value ?? 0), BYTES[storage]));
    }
  }
  return body;
}

export function writeFile(objects: PakNode[]): Uint8Array<ArrayBuffer> {
  const parts = [encodeText(HEADER), Uint8Array.from(bytesOf(FILE_VERSION, 4))];
  const add = ({ tag, body, children }: PakNode): void => {
    const size =
      body.length < LARGE_SIZE ? words(body.length) : [...words(LARGE_SIZE), ...bytesOf(body.length, 4)];
    parts.push(
      Uint8Array.from([...encodeText(tag.padEnd(4, '\0')), ...words(children.length), ...size]),
      body,
    );
    children.forEach(add);
  };
  add(node('ROOT', [], objects));
  return concatBytes(parts);
}
