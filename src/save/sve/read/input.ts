// A save's values one after another, from its binary or its XML form.

import { decodeText } from '../../../base/text.ts';
import type { Source } from './source.ts';

const MAX_TEXT_BYTES = 32_767;
const MAX_TAG_BYTES = 256;
/** XML's grouping tags and indentation between two values. */
const MAX_MARKUP_BYTES = 4096;
const VALUE_TAGS = new Set(['i8', 'i16', 'i32', 'i64', 'id', 'd1000', 'bool', 'string']);
const CDATA = '![CDATA[';

export abstract class Input {
  readonly source: Source;
  /** 0.123.1 is 123_001. */
  readonly version: number;
  /** For text that is not UTF-8. */
  codePage: string | undefined;
  private readonly names = new Map<string, string>();

  constructor(source: Source, version: number) {
    this.source = source;
    this.version = version;
  }

  /** All are signed. */
  abstract i8(): number;
  abstract i16(): number;
  abstract i32(): number;
  abstract i64(): number;
  /** Says what kind of thing comes next; -1 for none. */
  abstract tag(): number;
  abstract flag(): boolean;
  abstract skipReal(): void;
  /** A character for each byte. */
  protected abstract raw(): string;

  text(): string {
    return decodeRaw(this.raw(), this.codePage);
  }

  /** A pakset object's name. Equal ones share their memory. */
  name(): string {
    const raw = this.raw();
    let name = this.names.get(raw);
    if (name === undefined) {
      this.source.countRecord();
      if (raw.length > MAX_TAG_BYTES) throw this.source.fault('an object’s name is impossibly long');
      this.names.set(raw, (name = decodeRaw(raw)));
    }
    return name;
  }
}

function decodeRaw(raw: string, codePage?: string): string {
  if (!/[\x80-\xff]/.test(raw)) return raw;
  return decodeText(
    Uint8Array.from(raw, (letter) => letter.charCodeAt(0)),
    codePage,
  );
}

export class BinaryInput extends Input {
  i8(): number {
    return (this.source.byte() << 24) >> 24;
  }

  i16(): number {
    return this.source.byte() | (this.i8() << 8);
  }

  i32(): number {
    return (this.i16() & 0xffff) | (this.i16() << 16);
  }

  i64(): number {
    return (this.i32() >>> 0) + this.i32() * 2 ** 32;
  }

  tag(): number {
    return this.i8();
  }

  flag(): boolean {
    const letter = String.fromCharCode(this.source.byte());
    if (letter !== '0' && letter !== '1') throw this.source.fault('a value is neither yes nor no');
    return letter === '1';
  }

  skipReal(): void {
    this.i64();
  }

  protected raw(): string {
    const length = this.i16();
    if (length < 0) throw this.source.fault('a text is impossibly long');
    const letters: number[] = [];
    while (letters.length < length) letters.push(this.source.byte());
    return String.fromCharCode(...letters);
  }
}

/** The bytes before a mark, a character for each. The mark is passed over. */
export function readUntil(source: Source, mark: string, most: number): string {
  const last = mark.charCodeAt(mark.length - 1);
  for (let raw = ''; raw.length < most + mark.length;) {
    const byte = source.byte();
    raw += String.fromCharCode(byte);
    if (byte === last && raw.endsWith(mark)) return raw.slice(0, -mark.length);
  }
  throw source.fault('a text is impossibly long');
}

/** The XML form holds the same values in the same order. Its other tags only group them. */
export class XmlInput extends Input {
  i8(): number {
    return (this.integer('i8') << 24) >> 24;
  }

  i16(): number {
    return (this.integer('i16') << 16) >> 16;
  }

  i32(): number {
    return this.integer('i32') | 0;
  }

  i64(): number {
    return this.integer('i64');
  }

  tag(): number {
    return (this.integer('id') << 24) >> 24;
  }

  flag(): boolean {
    return this.content('bool') === 'true';
  }

  skipReal(): void {
    this.content('d1000');
  }

  protected raw(): string {
    const tag = this.nextValueTag();
    if (tag !== CDATA && tag !== 'string') throw this.source.fault(`<${tag}> stands where a text belongs`);
    return readUntil(this.source, tag === CDATA ? ']]>' : '</string>', MAX_TEXT_BYTES);
  }

  private integer(expected: string): number {
    const value = Number(this.content(expected));
    if (!Number.isInteger(value)) throw this.source.fault('a number is unreadable');
    return value || 0;
  }

  private content(expected: string): string {
    const tag = this.nextValueTag();
    if (tag !== expected) throw this.source.fault(`<${tag}> stands where <${expected}> belongs`);
    return readUntil(this.source, '<', MAX_TAG_BYTES);
  }

  private nextValueTag(): string {
    let tag: string | null = null;
    for (let passed = 0; passed < MAX_MARKUP_BYTES; passed++) {
      const letter = String.fromCharCode(this.source.byte());
      if (letter === '<') tag = '';
      else if (tag === null) continue;
      else if (letter !== '>') tag += letter;
      else if (VALUE_TAGS.has(tag)) return tag;
      else tag = null;
      if (tag === CDATA) return tag;
    }
    throw this.source.fault('a value is missing');
  }
}
