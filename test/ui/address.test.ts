// Addresses that open a new game.

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readNewGameRequest } from '../../src/ui/shell/address.ts';
import { checkWorldOptions } from '../../src/worker/protocol.ts';

const read = (search: string) => readNewGameRequest(search, { side: 256, seed: 9 });

it('asks for a game only with "new"', () => {
  expect(read('?size=128')).toBeNull();
  expect(read('?new')?.options).toMatchObject({ width: 256, height: 256, seed: 9 });
});

it('reads size, seed, year, towns and pakset', () => {
  expect(read('?new&size=512x128&seed=0&year=1950&towns=3&pak=pak64')).toMatchObject({
    options: { width: 512, height: 128, seed: 0, year: 1950, towns: 3 },
    pakset: 'pak64',
  });
});

it.each([
  ['size=big', '"size"'],
  ['size=8', '"width"'],
  ['seed=-1', '"seed"'],
  ['climate=lunar', '"climate"'],
])('names the bad value in %s', (parameter, name) => {
  expect(() => read(`?new&${parameter}`)).toThrow(name);
});

it('gives good options or names a bad one, whatever the address holds', () => {
  const name = fc.constantFrom('size', 'seed', 'year', 'towns', 'water', 'climate');
  const value = fc.oneof(fc.string(), fc.integer({ min: -10, max: 5000 }).map(String));
  const isHandled = (pairs: [string, string][]) => {
    try {
      return checkWorldOptions(read(`?new&${new URLSearchParams(pairs)}`)!.options) === null;
    } catch (error) {
      return /"\w+" must be/.test(String(error));
    }
  };
  fc.assert(fc.property(fc.array(fc.tuple(name, value), { maxLength: 3 }), isHandled), { seed: 1 });
});
