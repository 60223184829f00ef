// Gives meaning to cityrules.tab, speedbonus.tab and sound.tab.

import { WAYTYPES } from '../format.ts';
import type { Catalog, CityRule, CityRules, TabEntries } from '../types/index.ts';
import { parseInteger, parseIntegers } from './tab.ts';

const RULE_SIZES = [3, 5, 7];
const RULE_LETTERS = 'SsnHhTtUu';
const RULE_KEY = /^(house|road)_\d+(\.chance)?$/;

export function cityRulesOf(entries: TabEntries, warn: (cause: string) => void): CityRules {
  const rulesOf = (kind: string): CityRule[] => {
    const rules: CityRule[] = [];
    for (let number = 1; entries[`${kind}_${number}`] !== undefined; number++) {
      const key = `${kind}_${number}`;
      const cells = cellsOf(entries[key]);
      if (cells) rules.push({ chance: parseInteger(entries[`${key}.chance`] ?? ''), cells });
      else warn(`${key} is not a square of 3, 5 or 7 letters a side`);
    }
    return rules;
  };
  return {
    houses: rulesOf('house'),
    roads: rulesOf('road'),
    settings: Object.fromEntries(Object.entries(entries).filter(([key]) => !RULE_KEY.test(key))),
  };
}

/** The site itself and squares that may hold anything are left out. */
function cellsOf(pattern: string): CityRule['cells'] | null {
  const words = pattern.split(/\s+/);
  const size = words[0].length;
  const rows = words.slice(0, size);
  if (!RULE_SIZES.includes(size) || rows.length < size || rows.some((row) => row.length < size)) return null;
  const reach = size >> 1;
  return rows
    .flatMap((row, y) =>
      Array.from(row.slice(0, size), (letter, x) => ({ dx: x - reach, dy: y - reach, letter })),
    )
    .filter(({ dx, dy, letter }) => (dx !== 0 || dy !== 0) && RULE_LETTERS.includes(letter));
}

export function referenceSpeedsOf(entries: TabEntries): Catalog['referenceSpeeds'] {
  const speeds: Catalog['referenceSpeeds'] = {};
  for (const { mode, word } of WAYTYPES) {
    const numbers = parseIntegers(entries[word] ?? '');
    const points = Array.from({ length: numbers.length >> 1 }, (_, index) => ({
      year: numbers[2 * index],
      speedKmh: numbers[2 * index + 1],
    }));
    if (points.length > 0) speeds[mode] = points.sort((a, b) => a.year - b.year);
  }
  return speeds;
}

export function soundSlotsOf(entries: TabEntries): Record<number, string> {
  const slots: Record<number, string> = {};
  for (const [key, file] of Object.entries(entries)) {
    const slot = /^sound\[(\d+)\]$/.exec(key)?.[1];
    if (slot !== undefined && file !== '') slots[Number(slot)] = file.toLowerCase();
  }
  return slots;
}
