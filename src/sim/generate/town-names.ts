// Gives every town a name of its own: the pakset's first, then made-up ones.

import type { Random } from '../../base/random.ts';
import type { Catalog } from '../../pak/types/index.ts';
import { ownList } from '../regions/names.ts';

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
  const listed = [...new Set(ownList(catalog.townNames, 0))];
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

/** A name for each of some places, from the list of its region while that lasts. */
export function regionalTownNames(
  catalog: Catalog,
  regions: number[],
  random: Random,
  taken: string[] = [],
): string[] {
  const used = new Set(taken);
  const lists = new Map<number, string[]>();
  const regional = regions.map((region) => {
    const list = lists.get(region) ?? (region === 0 ? [] : [...new Set(ownList(catalog.townNames, region))]);
    lists.set(region, list);
    while (list.length > 0) {
      const [name] = list.splice(random.below(list.length), 1);
      if (used.has(name)) continue;
      used.add(name);
      return name;
    }
    return undefined;
  });
  const plain = townNames(catalog, regions.length + taken.length, random).filter((name) => !used.has(name));
  return regional.map((name) => name ?? (plain.shift() as string));
}
