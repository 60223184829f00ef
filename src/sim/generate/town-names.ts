// Gives every town a name of its own: the pakset's first, then made-up ones.

import type { Random } from '../../base/random.ts';
import type { Catalog } from '../../pak/types/index.ts';

const STEMS = (
  'Alder Ash Bar Beck Birch Black Bram Bright Brook Cald Chal Clay Cold Cran Dun East Elm Fair Fern Fox Glen ' +
  'Green Hal Hart Haw Hazel High Hol Kings Lang Lark Lin Mar Mill Moor Nether New North Oak Otter Pen Raven Red ' +
  'Rose Rush Sand Shel Silver South Stan Stone Sut Thorn Wal West Whit Willow Win Wood Yar'
).split(' ');
const ENDINGS = (
  'borough bourne bridge bury by caster combe cote croft dale den field ford gate ham hurst ington leigh ' +
  'mead mere minster ridge shaw stead stoke thorpe ton well wick worth'
).split(' ');
const PREFIXES = ['Great', 'Little', 'Upper', 'Lower', 'Old', 'Market'];
const TRIES_WITHOUT_PREFIX = 8;

export function townNames(catalog: Catalog, count: number, random: Random): string[] {
  const listed = [...new Set(listOf(catalog))];
  const names = new Set<string>();
  while (names.size < count && listed.length > 0) names.add(listed.splice(random.below(listed.length), 1)[0]);
  for (let failures = 0; names.size < count;) {
    const plain = `${random.pick(STEMS)}${random.pick(ENDINGS)}`.replace(/(.)\1\1/, '$1$1');
    const name = failures < TRIES_WITHOUT_PREFIX ? plain : `${random.pick(PREFIXES)} ${plain}`;
    failures = names.has(name) ? failures + 1 : 0;
    names.add(name);
  }
  return [...names];
}

/** The game speaks English, so an English list is preferred. */
function listOf({ townNames: lists }: Catalog): string[] {
  const languages = Object.keys(lists).sort();
  const preferred = [
    'en',
    'en_gb',
    ...languages.filter((language) => language.startsWith('en')),
    ...languages,
  ];
  return preferred.map((language) => lists[language]?.[0] ?? []).find((names) => names.length > 0) ?? [];
}
