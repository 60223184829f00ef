/** Writes the English and German names of all objects, and each region's lists of towns and streets. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Entry } from './entry.ts';
import { GERMAN } from './german.ts';
import { REGIONS, streetNames, townNames } from './names.ts';

const TERMS = [
  ['CATEGORY_01', 'Piece goods', 'Stückgut'],
  ['CATEGORY_02', 'Bulk goods', 'Schüttgut'],
  ['CATEGORY_03', 'Liquids', 'Flüssigkeiten'],
  ['CATEGORY_04', 'Cooled goods', 'Kühlgut'],
  ['CATEGORY_06', 'Long goods', 'Langgut'],
  ['tonnen', 't', 't'],
  ['sack', ' bags', ' Sack'],
  ['p_class[0]', 'Second class', 'Zweite Klasse'],
  ['p_class[1]', 'First class', 'Erste Klasse'],
];

export const germanOf = (entry: Entry): string | undefined => entry.german ?? GERMAN[entry.title];

export function writeTexts(root: string, entries: readonly Entry[]): void {
  const folder = join(root, 'text');
  mkdirSync(folder, { recursive: true });
  const write = (file: string, lines: string[]): void =>
    writeFileSync(join(folder, file), `${lines.join('\n')}\n`);
  const rows = entries
    .filter(({ obj }) => obj !== 'ground')
    .map((entry) => [entry.name, entry.title, germanOf(entry) ?? entry.title])
    .concat(TERMS);
  // The section sign tells Simutrans that the file is UTF-8.
  write('en.tab', [
    "§# Names of this pakset's objects",
    ...rows.flatMap(([name, english]) => [name, english]),
  ]);
  write('de.tab', [
    '§# Namen der Objekte dieses Paksets',
    ...rows.flatMap(([name, , german]) => [name, german]),
  ]);
  for (const region of REGIONS.keys()) {
    const suffix = region === 0 ? '' : `[${region}]`;
    write(`citylist${suffix}_en.txt`, townNames(region));
    write(`streetlist${suffix}_en.txt`, streetNames(region));
  }
}
