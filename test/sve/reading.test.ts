// The containers and forms that a Simutrans save comes in, and the files that are refused.

import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/base/errors.ts';
import { encodeText } from '../../src/base/text.ts';
import { hashWorld } from '../../src/save/hash.ts';
import { importSve, readSveHeader } from '../../src/save/sve/import.ts';
import { i16, i64, list, record, tag, text, u8, flag } from '../../src/save/sve/layouts/fields.ts';
import { openSve } from '../../src/save/sve/read/header.ts';
import { unpack } from '../../src/save/sve/read/unpack.ts';
import { findFault } from '../../src/sim/integrity.ts';
import { advance } from '../../src/sim/step.ts';
import { hasPak64 } from '../support/outside.ts';
import { pak64 } from '../support/paksets.ts';
import { rawAnthill, scenarioSave } from './support.ts';

const headerOf = (line: string) => readSveHeader('a.sve', encodeText(line));

/** A zstd frame of uncompressed blocks, which the format allows. */
function storedZstd(bytes: Uint8Array) {
  const blocks = [];
  for (let at = 0; at < bytes.length; at += 65_536) {
    const block = bytes.subarray(at, at + 65_536);
    const head = (block.length << 3) | Number(at + 65_536 >= bytes.length);
    blocks.push(Uint8Array.of(head, head >> 8, head >> 16), block);
  }
  return Buffer.concat([encodeText('ZD'), Uint8Array.of(0x28, 0xb5, 0x2f, 0xfd, 0, 0x38), ...blocks]);
}

describe('the header', () => {
  test.each([
    ['Simutrans 0.101.0zippak\n', '0.101.0', 'pak64'],
    ['Simutrans 0.124.5-pak128.german\n', '0.124.5', 'pak128.german'],
    [
      '<?xml version="1.0"?>\r\n<Simutrans version="0.123.1" pak="pak192.comic">\r\n',
      '0.123.1',
      'pak192.comic',
    ],
  ])('%j', (line, version, pakset) => expect(headerOf(line)).toEqual({ version, pakset }));

  test.each([
    ['Simutrans 0.123.7.14-pak128.Britain-Ex\n', 'Simutrans Extended or another fork, version 0.123.7.14'],
    ['Simutrans 0.100.0zippak\n', 'a save of Simutrans 0.100.0; Waybill opens'],
    ['Simutrans 0.124.6-pak\n', 'a save of Simutrans 0.124.6; Waybill opens'],
    ['<?xml version="1.0"?><svg>', 'neither a Waybill save nor one of Simutrans'],
    ['Simutrans object file\n', 'neither a Waybill save nor one of Simutrans'],
    ['ZD(\xb5', 'damaged in its header'],
  ])('%j is refused', (line, message) => expect(() => headerOf(line)).toThrow(message));
});

describe('values', () => {
  const layout = record({ kind: tag, isOn: flag, cash: i64, name: text, heights: list(u8, i16) });
  const expected = { kind: -1, isOn: true, cash: -5_000_000_000, name: 'Öl <&>', heights: [-2, 300] };
  const latin1 = (letters: string) => Buffer.from(letters, 'latin1');

  test('read alike from the binary and the XML form', () => {
    const binary =
      'Simutrans 0.120.0-pak\n\xff1\x00\x0e\xfa\xd5\xfe\xff\xff\xff\x06\x00Öl <&>\x02\xfe\xff\x2c\x01';
    const xml = `<?xml version="1.0"?>\n<Simutrans version="0.120.0" pak="pak">\n <group>\n  <id>-1</id>
      <bool>true</bool> <i64>-5000000000</i64> </group> <![CDATA[Öl <&>]]> <i8>2</i8> <i16>-2</i16> <i16>300</i16>`;
    for (const form of [binary, xml]) expect(layout(openSve(latin1(form)).input)).toEqual(expected);
  });

  test('old text goes through its code page', () => {
    const { input } = openSve(latin1('Simutrans 0.110.0-pak\n\x05\x00Plze\xf2'));
    input.codePage = 'iso-8859-2';
    expect(text(input)).toBe('Plzeň');
  });
});

describe.skipIf(!hasPak64())('whole files', { timeout: 240_000 }, () => {
  const open = async (bytes: Uint8Array) => importSve('a.sve', bytes, (await pak64()).catalog).world;
  const pieces = () => ({ [Symbol.iterator]: () => unpack(scenarioSave('pharmacy-max')) });
  const rawPharmacy = () => Buffer.concat([...pieces()]);

  test('raw, gzip, bzip2 and zstd give the same world', async () => {
    const raw = rawPharmacy();
    const files = [scenarioSave('pharmacy-max'), raw, gzipSync(raw), storedZstd(raw)];
    const hashes = await Promise.all(files.map(async (file) => hashWorld(await open(file))));
    expect(new Set(hashes).size).toBe(1);
  });

  test('a file that is cut short names the section', async () => {
    const raw = rawAnthill();
    await expect(open(raw.subarray(0, 60))).rejects.toThrow('in its settings: it has been cut short');
    await expect(open(raw.subarray(0, raw.length / 2))).rejects.toThrow('in its map: it has been cut short');
    await expect(open(scenarioSave('anthill').subarray(0, -4))).rejects.toThrow('corrupt or cut short');
    await expect(open(scenarioSave('pharmacy-max').subarray(0, 9000))).rejects.toThrow(
      'corrupt or cut short',
    );
  });

  test('absurd sizes and counts are refused', async () => {
    const withSetting = (index: number, value: number) => {
      const raw = rawAnthill();
      raw.writeInt32LE(value, raw.indexOf('\n') + 1 + 4 * index);
      return raw;
    };
    await expect(open(withSetting(0, 30_000))).rejects.toThrow('a map of 30000×128');
    await expect(open(withSetting(6, 5_000_000))).rejects.toThrow(
      'in its towns: it claims a list of 5000000',
    );
  });

  test('a stream that inflates without end is refused', async () => {
    // Each of these four-byte zstd blocks stands for 128 KiB of zeroes: 120 GiB in all.
    const zeroes = Buffer.alloc(4_000_000, Uint8Array.of(2, 0, 0x10, 0));
    const endlessAfter = (bytes: Uint8Array) => {
      const start = storedZstd(bytes);
      start[start.length - (bytes.length % 65_536) - 3] &= ~1;
      return Buffer.concat([start, zeroes]);
    };
    const raw = rawPharmacy();
    await expect(open(endlessAfter(raw.subarray(0, 20_000)))).rejects.toThrow('damaged in its map');
    await expect(open(endlessAfter(raw))).rejects.toThrow('goes on long after the game has ended');
  });

  test('a damaged file is refused, or opens as a sound world', async () => {
    const { catalog } = await pak64();
    const raw = rawPharmacy();
    // Most of a file is its map: the settings before it and the entities after it get their share too.
    const offset = fc.oneof(
      fc.nat(raw.length - 1),
      fc.nat(4000),
      fc.nat(40_000).map((back) => raw.length - 1 - back),
    );
    const damage = fc.array(fc.tuple(offset, fc.nat(255)), { minLength: 1, maxLength: 4 });
    const property = fc.property(damage, (changes) => {
      const bytes = Uint8Array.from(raw);
      for (const [at, value] of changes) bytes[at] = value;
      let world;
      try {
        ({ world } = importSve('a.sve', bytes, catalog));
      } catch (error) {
        if (error instanceof InputError) return;
        throw error;
      }
      advance(world, 2048);
      expect(findFault(world)).toBeNull();
    });
    fc.assert(property, { seed: 5, numRuns: Number(process.env.WAYBILL_FUZZ_RUNS ?? 80) });
  });
});
