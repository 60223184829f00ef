/** Writes the English and German names of all objects and the list of town names. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hash } from '../render/noise.ts';
import type { Entry } from './entry.ts';

const STEMS =
  `Alder Amber Apple Aspen Barley Bell Birch Bramble Brack Brindle Candle Chalk Cinder Clover Cobble
  Copper Crane Dapple Dove Elder Ember Fallow Fern Finch Flax Fox Gable Gorse Harrow Hazel Heron Holly Ivy Kestrel
  Lark Linnet Mallow Marl Merry Nettle Oaken Osier Otter Pebble Pippin Plover Quill Rook Rowan Rush Saffron Sedge
  Sorrel Tansy Teasel Thistle Umber Wether Willow Wren Yarrow`.split(/\s+/);
const ENDINGS = [
  'bourne',
  'bridge',
  'brook',
  'bury',
  'by',
  'combe',
  'cote',
  'dale',
  'den',
  'field',
  'ford',
  'gate',
  'ham',
  'holt',
  'hurst',
  'mere',
  'stead',
  'stow',
  'thorpe',
  'ton',
  'wick',
  'worth',
  ' Cross',
  ' Green',
  ' End',
  ' Heath',
];
const CATEGORIES = 'CATEGORY_01\nPiece goods\nCATEGORY_02\nBulk goods\nCATEGORY_03\nLiquids\nCATEGORY_04\nCooled goods\nCATEGORY_06\nLong goods\n';
const UNITS = 'tonnen\nt\nsack\n bags\n';
const TOWN_COUNT = 400;

export function townNames(): string[] {
  return STEMS.flatMap((stem, i) => ENDINGS.map((ending, k) => ({ stem, ending, order: hash(i, k) })))
    .filter(({ stem, ending }) => stem.at(-1) !== ending[0])
    .toSorted((a, b) => a.order - b.order)
    .slice(0, TOWN_COUNT)
    .map(({ stem, ending }) => stem + ending);
}

export function writeTexts(root: string, entries: readonly Entry[]): void {
  const folder = join(root, 'text');
  mkdirSync(folder, { recursive: true });
  const pairs = entries.filter(({ obj }) => obj !== 'ground').map(({ name, title }) => `${name}\n${title}\n`);
  // The section sign tells Simutrans that the file is UTF-8.
  writeFileSync(
    join(folder, 'en.tab'),
    `§# Names of this pakset's objects\n${pairs.join('')}${CATEGORIES}${UNITS}`,
  );
  const german = entries.filter((entry) => entry.german).map((entry) => `${entry.name}\n${entry.german}\n`);
  writeFileSync(join(folder, 'de.tab'), `§# Namen der Objekte dieses Paksets\n${german.join('')}`);
  writeFileSync(join(folder, 'citylist_en.txt'), `${townNames().join('\n')}\n`);
}
