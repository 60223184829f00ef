// One object of a dat: its entries read as the numbers, words and pictures that the format makes of them.

import { parseInteger, parseIntegers, type Section } from '../config/tab.ts';
import { DEFAULT_INTRODUCED, DEFAULT_RETIRED, WAYTYPES, UNSET, unlessUnset } from '../format.ts';
import {
  CLIMATES,
  NO_IMAGE,
  type ClimateBits,
  type Dated,
  type ImageId,
  type Mode,
  type Named,
  type WayConstraints,
} from '../types/index.ts';
import { messageOf } from '../../base/errors.ts';
import { parseCell, type Cell } from './cell.ts';

export const DIRECTION_KEYS = ['s', 'w', 'sw', 'se', 'n', 'e', 'ne', 'nw'];
const EXTENDED_INTRO_YEAR = 1492;
const CONSTRAINT_BITS = 8;

/** A fault in a dat, with the line to blame. */
export class DatError extends Error {
  readonly line: number;

  constructor(line: number, message: string) {
    super(message);
    this.line = line;
  }
}

export interface DatContext {
  /** Whether Extended's keys and defaults apply. */
  extended: boolean;
  soundSlots: Record<number, string>;
  cut(cell: Cell): ImageId;
}

export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

/** `u8`, `u16` and `u32` keep only the bits that a compiled pak would, so that both forms play alike. */
export class DatObject {
  readonly extended: boolean;
  private readonly section: Section;
  private readonly context: DatContext;

  constructor(section: Section, context: DatContext) {
    this.section = section;
    this.context = context;
    this.extended = context.extended;
  }

  /** Blames the key's line, or the object's first if the key is absent. */
  error(key: string, message: string): DatError {
    return new DatError(this.section.entries.get(key)?.line ?? this.section.line, message);
  }

  /** True even if its value is empty. */
  mentions(key: string): boolean {
    return this.section.entries.has(key);
  }

  has(key: string): boolean {
    return Boolean(this.section.entries.get(key)?.value);
  }

  text(key: string): string {
    return this.section.entries.get(key)?.value.trim() ?? '';
  }

  word(key: string): string {
    return this.text(key).toLowerCase();
  }

  integer(key: string, fallback = 0): number {
    return this.mentions(key) ? parseInteger(this.text(key)) | 0 : fallback;
  }

  u8(key: string, fallback = 0): number {
    return this.integer(key, fallback) & 0xff;
  }

  u16(key: string, fallback = 0): number {
    return this.integer(key, fallback) & 0xffff;
  }

  u32(key: string, fallback = 0): number {
    return this.integer(key, fallback) >>> 0;
  }

  optional(key: string, fallback: number | null = null): number | null {
    return unlessUnset(this.u16(key, fallback ?? UNSET));
  }

  flag(key: string): boolean {
    return this.integer(key) > 0;
  }

  integers(key: string): number[] {
    return parseIntegers(this.text(key));
  }

  /** Money and weights are decimal fractions, never octal. The result is scaled and then rounded. */
  decimal(key: string, fallback = 0, scale = 1): number {
    if (!this.mentions(key)) return fallback * scale;
    const value = Math.trunc((parseFloat(this.text(key)) || 0) * scale + 0.5) + 0;
    if (!Number.isSafeInteger(value)) throw this.error(key, `${key} is too large`);
    return value;
  }

  /** A pair such as `3,-12`. */
  point(key: string): [number, number] {
    const parts = this.text(key)
      .split(',')
      .map((part) => parseInt(part, 10) | 0);
    return parts.length < 2 ? [0, 0] : [parts[0], parts[1]];
  }

  /** The keys that a numbered list has before its first gap. */
  listKeys(keyAt: (index: number) => string): string[] {
    const keys: string[] = [];
    while (this.has(keyAt(keys.length))) keys.push(keyAt(keys.length));
    return keys;
  }

  /** The values of `stem[0]`, `stem[1]`… */
  texts(stem: string): string[] {
    return this.listKeys((index) => `${stem}[${index}]`).map((key) => this.text(key));
  }

  numbers(stem: string): number[] {
    return this.texts(stem).map(parseInteger);
  }

  image(key: string): ImageId {
    try {
      const cell = parseCell(this.text(key));
      return cell ? this.context.cut(cell) : NO_IMAGE;
    } catch (error) {
      throw this.error(key, `${key}: ${messageOf(error)}`);
    }
  }

  requiredImage(key: string): ImageId {
    if (!this.has(key)) throw this.error(key, `${key} is missing`);
    return this.image(key);
  }

  imageList(keyAt: (index: number) => string): ImageId[] {
    return this.listKeys(keyAt).map((key) => this.image(key));
  }

  toolImages(): { icon: ImageId; cursor: ImageId } {
    return { icon: this.image('icon'), cursor: this.image('cursor') };
  }

  names(): Named {
    if (this.text('name') === '') throw this.error('name', 'it has no name');
    return { name: this.text('name'), copyright: this.text('copyright') };
  }

  dates(introYear = DEFAULT_INTRODUCED / 12): Dated {
    const date = (prefix: string, year: number): number =>
      (this.integer(`${prefix}_year`, year) * 12 + this.integer(`${prefix}_month`, 1) - 1) & 0xffff;
    return {
      introduced: date('intro', this.extended ? EXTENDED_INTRO_YEAR : introYear),
      retired: date('retire', DEFAULT_RETIRED / 12),
    };
  }

  mode(key = 'waytype'): Mode {
    const waytype = WAYTYPES.find(({ word }) => word === this.word(key));
    if (waytype) return waytype.mode;
    throw this.error(key, this.has(key) ? `${key} "${this.text(key)}" is unknown` : `${key} is missing`);
  }

  climates(): ClimateBits {
    const words = this.word('climates')
      .split('#')[0]
      .split(/[\s,]+/);
    const named = (climate: string): boolean =>
      words.includes(climate) || (climate === 'water' && words.includes('sea'));
    return CLIMATES.reduce((bits, climate, index) => (named(climate) ? bits | (1 << index) : bits), 0);
  }

  constraints(): WayConstraints {
    const bitsOf = (kind: string): number =>
      range(this.extended ? CONSTRAINT_BITS : 0)
        .map((index) => this.u8(`way_constraint_${kind}[${index}]`, 0xff))
        .reduce((bits, bit) => (bit < CONSTRAINT_BITS ? bits | (1 << bit) : bits), 0);
    return { permissive: bitsOf('permissive'), prohibitive: bitsOf('prohibitive') };
  }

  /** A file name, or a number from sound.tab. */
  sound(): string | null {
    const value = this.word('sound');
    const isNumber = /^-?\d/.test(value) && !value.endsWith('.wav');
    return (isNumber ? this.context.soundSlots[parseInt(value, 10)] : value) || null;
  }
}
