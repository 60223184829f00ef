// The `key=value` syntax of .dat and .tab files. Every entry keeps its line, and so does whatever was passed over.

import { messageOf } from '../../base/errors.ts';
import { decodeText, splitLines } from '../../base/text.ts';
import type { TabEntries } from '../types/index.ts';
import { expandEntry } from './expansion.ts';

export interface Entry {
  /** As written, with its spaces. */
  value: string;
  /** Counted from 1. */
  line: number;
}

/** The entries between two lines of dashes: one object. */
export interface Section {
  line: number;
  entries: Map<string, Entry>;
}

export interface IgnoredLine {
  line: number;
  reason: 'indented' | 'noValue' | 'duplicate' | 'malformed';
  message: string;
}

export interface TabFile {
  sections: Section[];
  ignored: IgnoredLine[];
}

export const MAX_LINE_LENGTH = 4096;
/** Counted after expansion. */
export const MAX_ENTRIES = 200_000;

function tidyKey(key: string): string {
  if (/[^\w.]/.test(key.split('[')[0].trimEnd()))
    throw new Error(`${JSON.stringify(key.trimEnd())} is not a key`);
  return key
    .trimEnd()
    .toLowerCase()
    .replace(/\[[^[\]]*\]/g, (brackets) => brackets.replaceAll(' ', ''));
}

export function parseTab(bytes: Uint8Array): TabFile {
  const file: TabFile = { sections: [], ignored: [] };
  let section: Section | null = null;
  let total = 0;
  for (const [index, text] of splitLines(decodeText(bytes)).entries()) {
    const line = index + 1;
    const ignore = (reason: IgnoredLine['reason'], message: string): number =>
      file.ignored.push({ line, reason, message });
    const equals = text.indexOf('=');
    if (text.trim() === '' || text.trimStart().startsWith('#')) continue;
    if (text.startsWith('-')) section = null;
    else if (equals <= 0) ignore('noValue', 'the line is not of the form key=value');
    else if (/^\s/.test(text)) ignore('indented', 'a line that starts with a space or a tab is ignored');
    else if (text.length > MAX_LINE_LENGTH)
      ignore('malformed', `the line is over ${MAX_LINE_LENGTH} characters`);
    else {
      if (!section) file.sections.push((section = { line, entries: new Map() }));
      try {
        for (const [key, value] of expandEntry(tidyKey(text.slice(0, equals)), text.slice(equals + 1))) {
          total++;
          const first = section.entries.get(key);
          if (first) ignore('duplicate', `${key} is already set on line ${first.line}`);
          else section.entries.set(key, { value, line });
        }
      } catch (error) {
        ignore('malformed', messageOf(error));
      }
      if (total > MAX_ENTRIES) throw new Error(`it has more than ${MAX_ENTRIES} entries`);
    }
  }
  return file;
}

/** A settings file ends at its first line of dashes. */
export function settingsOf(file: TabFile): TabEntries {
  const entries = [...(file.sections[0]?.entries ?? [])];
  return Object.fromEntries(entries.map(([key, { value }]) => [key, value.trim()]));
}

/** As the format reads whole numbers: `0x` is hexadecimal, a leading zero octal, and trailing text is ignored. */
export function parseInteger(text: string): number {
  const match = /^\s*([+-]?)(?:0x([\da-f]+)|(0[0-7]*)|(\d+))/i.exec(text);
  if (!match) return 0;
  const [, sign, hexadecimal, octal, decimal] = match;
  const size = hexadecimal ? parseInt(hexadecimal, 16) : octal ? parseInt(octal, 8) : Number(decimal);
  const bounded = Math.min(size, Number.MAX_SAFE_INTEGER);
  return sign === '-' ? 0 - bounded : bounded;
}

export function parseIntegers(text: string): number[] {
  return text.trim() === '' ? [] : text.split(',').map(parseInteger);
}
