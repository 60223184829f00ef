/** One object of the pakset, and how it is written as a .dat and a .png. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Sheet } from './sheet.ts';

/** Dat keys and their values, as Simutrans names them. Money is in cents. */
export type Stats = Record<string, string | number>;

export interface Named {
  name: string;
  /** What players read. */
  title: string;
  german?: string;
  stats: Stats;
}

export interface Entry extends Named {
  obj: string;
  folder: string;
  draw?: (sheet: Sheet) => void;
}

const IMAGES_HEADING = '# Images\n';

export function fileOf(entry: Entry): string {
  return entry.name
    .replace(/([a-z])([A-Z])/g, '$1-$2')
    .replace(/[ _]/g, '-')
    .toLowerCase();
}

/** The part of a dat before its images. */
export function statsText({ obj, name, stats }: Entry): string {
  const fields = Object.entries({ obj, name, copyright: 'Waybill', ...stats });
  return fields.map(([key, value]) => `${key}=${value}\n`).join('');
}

/** Writes an object's files. Without `redraw` it keeps the sheet and the image lines that it finds. */
export function writeEntry(root: string, entry: Entry, redraw: boolean): void {
  const base = join(root, entry.folder, fileOf(entry));
  mkdirSync(join(root, entry.folder), { recursive: true });
  let images = '';
  if (entry.draw && !redraw && existsSync(`${base}.dat`)) {
    images = IMAGES_HEADING + readFileSync(`${base}.dat`, 'utf8').split(IMAGES_HEADING)[1];
  } else if (entry.draw) {
    const sheet = new Sheet(fileOf(entry));
    entry.draw(sheet);
    writeFileSync(`${base}.png`, sheet.toPng(entry.obj === 'ground'));
    images = `${IMAGES_HEADING}${sheet.lines.join('\n')}\n`;
  }
  writeFileSync(`${base}.dat`, statsText(entry) + images);
}
