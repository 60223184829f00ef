// Whatever the bytes, the readers give sound objects, a warning or an InputError.

import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/base/errors.ts';
import { readBundle, writeBundle } from '../../src/pak/bundle.ts';
import { parseTab, settingsOf } from '../../src/pak/config/tab.ts';
import { unzipFiles } from '../../src/pak/files.ts';
import type { Pakset } from '../../src/pak/types/index.ts';
import {
  bytesOf,
  dot,
  dottedSheet,
  good,
  list,
  load,
  named,
  node,
  outside,
  pak,
  reference,
  table,
} from './build.ts';
import { EVERY_KIND } from './every-kind.ts';

const runs = (numRuns: number) => ({ seed: 7, numRuns });
const PROGRAM_FAULT =
  /Cannot read|is not a function|not iterable|Invalid (typed )?array|out of bounds|outside the bounds|call stack/;

function damaged(original: Uint8Array) {
  const edits = fc.array(fc.tuple(fc.nat(original.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 });
  const length = fc.oneof(
    { weight: 5, arbitrary: fc.constant(original.length) },
    { weight: 1, arbitrary: fc.nat(original.length) },
  );
  return fc.tuple(edits, length).map(([changes, end]) => {
    const bytes = Uint8Array.from(original);
    for (const [at, value] of changes) bytes[at] = value;
    return bytes.subarray(0, end);
  });
}

/** Its other file is there, its catalog is plain data, its pictures decode, and its warnings name a cause. */
function expectSound(pakset: Pakset) {
  expect(pakset.catalog.objects.good.map(({ name }) => name)).toContain('Witness');
  expect(JSON.parse(JSON.stringify(pakset.catalog))).toStrictEqual(pakset.catalog);
  for (let image = 0; image < pakset.images.count; image++) {
    const { rgba, width, height } = pakset.images.decode(image);
    expect(rgba.length).toBe(width * height * 4);
  }
  for (const warning of pakset.warnings) expect(warning).not.toMatch(PROGRAM_FAULT);
}
const WITNESS = { 'witness.pak': pak(good('Witness')) };

describe('readers', { timeout: 60_000 }, () => {
  it('survive damaged paks', async () => {
    const sample = pak(good('Ore'), outside(), node('MISC', [], ...named('a'), list(dot(1), dot(2, 0x8003))));
    await fc.assert(
      fc.asyncProperty(damaged(sample), async (bytes) =>
        expectSound(await load({ 'a.pak': bytes, ...WITNESS })),
      ),
      runs(300),
    );
  });

  it('survive any fields and parts in any kind of node', async () => {
    const tags = 'BRDG BUIL CCAR CRSS FACT GOBJ GOOD GRND MENU PASS SIGN SOUN TREE TUNL VHCL WAY WYOB'.split(
      ' ',
    );
    const word = fc.oneof(
      fc.tuple(fc.nat(13), fc.constant(0x80)),
      fc.tuple(fc.nat(11), fc.integer({ min: 0xc1, max: 0xc8 })),
    );
    const body = fc.array(fc.constantFrom(0, 0, 0, 1, 1, 2, 254, 255), { maxLength: 120, size: 'max' });
    const parts = [
      list(dot(0)),
      table(list(dot(1)), list()),
      reference('GOOD', 'a'),
      ...['TILE', 'BUIL', 'CURS', 'FSUP'].map((tag) => node(tag, [])),
    ];
    const object = fc
      .tuple(fc.constantFrom(...tags), word, body, fc.array(fc.constantFrom(...parts)))
      .map(([tag, first, rest, children]) => node(tag, [first, rest], ...named('a'), ...children));
    await fc.assert(
      fc.asyncProperty(object, async (bytes) => expectSound(await load({ 'a.pak': pak(bytes), ...WITNESS }))),
      runs(1000),
    );
  });

  it('survive any value for any key of a dat', async () => {
    const objects = EVERY_KIND['every-kind.dat'].split('---\n').map((object) => object.trim().split('\n'));
    const value = fc.oneof(
      fc.constantFrom('', '-', '-1', '0', '1e999', '99999999999', '9,9,255', 'sheet.-1', '<$7>', '__proto__'),
      fc.string(),
    );
    const sheet = dottedSheet(8, 8, 8);
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...objects),
        fc.nat(),
        value,
        fc.constantFrom('standard', 'extended'),
        async (lines, at, text, rules) => {
          const dat = lines.map((line, index) =>
            index === at % lines.length ? `${line.split('=')[0]}=${text}` : line,
          );
          expectSound(
            await load({
              'a.dat': dat.join('\n'),
              'sheet.png': sheet,
              'simuconf.tab': `rules=${rules}`,
              ...WITNESS,
            }),
          );
        },
      ),
      runs(400),
    );
  });

  it('survive damaged sheets', async () => {
    const dat = 'obj=misc\nname=a\nimage[0]=s.0.1';
    await fc.assert(
      fc.asyncProperty(damaged(dottedSheet(8, 2, 1)), async (bytes) =>
        expectSound(await load({ 'a.dat': dat, 's.png': bytes, ...WITNESS })),
      ),
      runs(200),
    );
  });

  it('survive any settings and texts', async () => {
    const tokens = fc.constantFrom(
      ...'house_1 road sound = = \n \n [ ] - , < > $0 ( 3 . n # __proto__'.split(' '),
      ' ',
    );
    const content = fc.oneof(
      fc.uint8Array(),
      fc.array(tokens, { size: 'medium' }).map((parts) => parts.join('')),
    );
    const path = fc.constantFrom(
      'simuconf.tab',
      'cityrules.tab',
      'speedbonus.tab',
      'compat.tab',
      'sound.tab',
      'ja.tab',
      'citylist_pl.txt',
      'a.dat',
    );
    await fc.assert(
      fc.asyncProperty(path, content, async (name, bytes) =>
        expectSound(await load({ [name]: bytes, ...WITNESS })),
      ),
      runs(400),
    );
  });

  it('read settings back whatever the line ends, encoding and letter case', () => {
    const settings = fc.dictionary(
      fc.stringMatching(/^[a-z][a-z_]{0,9}$/),
      fc.stringMatching(/^[\wäß=,.]{0,9}$/),
    );
    fc.assert(
      fc.property(
        settings,
        fc.constantFrom('\n', '\r\n', '\r'),
        fc.constantFrom('utf8', 'utf16le', 'latin1' as const),
        (entries, end, encoding) => {
          const text = Object.entries(entries)
            .map(([key, value]) => `${key.toUpperCase()} = ${value}${end}`)
            .join('');
          expect(settingsOf(parseTab(Buffer.from(text, encoding)))).toEqual(entries);
        },
      ),
      runs(200),
    );
  });

  it('refuse every damaged bundle', async () => {
    const bundle = writeBundle(await load({ 'a.pak': pak(outside()), 'de.tab': 'a\nb' }));
    fc.assert(
      fc.property(damaged(bundle), (bytes) => {
        fc.pre(Buffer.compare(bytes, bundle) !== 0);
        expect(() => readBundle('a', bytes)).toThrow(InputError);
      }),
      runs(300),
    );
  });

  it('never give wrong contents from a damaged zip', async () => {
    const content = 'obj=good\nname=Ore\n'.repeat(9);
    await fc.assert(
      fc.asyncProperty(damaged(zipSync({ 'a.dat': bytesOf(content) })), async (bytes) => {
        const files = await (async () => unzipFiles('a.zip', bytes))().catch((error) => {
          expect(error).toBeInstanceOf(InputError);
          return [];
        });
        for (const file of files) {
          const read = await file.read().catch(() => null);
          if (read) expect(new TextDecoder().decode(read)).toBe(content);
        }
      }),
      runs(300),
    );
  });
});
