// An object of an author's files, with where it came from.

import type { Place } from '../check/findings.ts';
import { stemOf } from '../check/keys.ts';
import type { Section } from '../config/tab.ts';
import type { Cell } from '../source/cell.ts';
import type { ImageId, PakObject } from '../types/index.ts';

/** One picture key of a dat. */
export interface PictureSource {
  key: string;
  line: number;
  cell: Cell;
  /** The path of its PNG. */
  sheet: string;
  image: ImageId;
}

export interface Entry {
  object: PakObject;
  file: string;
  /** Null for a compiled object. */
  section: Section | null;
  pictures: PictureSource[];
  cellSize: number;
}

/** Unique within a pakset. */
export function labelOf({ type, name }: PakObject): string {
  return `${type} ${name}`;
}

/** The key's line; for an absent key, that of one like it, or else the object's first. */
export function lineOf({ entries, line }: Section, key: string): number {
  const alike = entries.has(key) ? key : [...entries.keys()].find((other) => stemOf(other) === stemOf(key));
  return entries.get(alike ?? '')?.line ?? line;
}

export function placeOf({ file, section }: Entry, key: string): Place {
  return { file, line: section ? lineOf(section, key) : 0 };
}
