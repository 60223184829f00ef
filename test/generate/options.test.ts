// A new world's options, and the names of its towns.

import { expect, it } from 'vitest';
import { Random } from '../../src/base/random.ts';
import type { Catalog } from '../../src/pak/types/index.ts';
import {
  checkWorldOptions,
  defaultWorldOptions,
  WORLD_OPTION_LIMITS,
  type WorldOptions,
} from '../../src/sim/generate/options.ts';
import { townNames } from '../../src/sim/generate/town-names.ts';

it.each([
  [64, 64],
  [100, 4096],
  [4096, 4096],
])('accepts the default options for %i × %i', (width, height) => {
  expect(checkWorldOptions(defaultWorldOptions(width, height, 0))).toBeNull();
});

it.each([
  ['width', 63],
  ['height', 4097],
  ['seed', -1],
  ['year', 0],
  ['towns', 1.5],
  ['water', Number.NaN],
  ['rivers', undefined],
  ['climate', 'lunar'],
])('names the option %s when it is %s', (name, value) => {
  const options = { ...defaultWorldOptions(256, 256, 1), [name]: value } as WorldOptions;
  expect(checkWorldOptions(options)).toContain(`"${name}"`);
});

it("uses up the pakset's names, then makes up as many different ones as it takes", () => {
  const catalog = { townNames: { de: [['Ulm']], en: [['Ely', 'Rye', 'Ely']] } } as unknown as Catalog;
  const names = townNames(catalog, WORLD_OPTION_LIMITS.towns.max, new Random(1));
  expect(names.slice(0, 2).toSorted()).toEqual(['Ely', 'Rye']);
  expect(new Set(names).size).toBe(WORLD_OPTION_LIMITS.towns.max);
});
