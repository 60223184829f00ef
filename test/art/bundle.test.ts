// The bundled pakset is small enough for a first visit, and its pictures' encoding loses nothing.

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { openPaksetBundle } from '../../src/cli/pak-files.ts';
import { IndexedPacker, unpackIndexed } from '../../src/pak/images/indexed.ts';

describe('the bundle', () => {
  it('stays under 7 MB', async () => {
    expect((await openPaksetBundle()).length).toBeLessThan(7_000_000);
  }, 300_000);

  it('gives back every pixel of an indexed picture, and of one coded after it', () => {
    const colours = fc.uniqueArray(fc.integer({ min: 1, max: 0xffffffff }), { maxLength: 255, size: 'max' });
    const picks = fc.array(fc.nat(255), { minLength: 240, maxLength: 240 });
    let modelled = 0;
    fc.assert(
      fc.property(colours, picks, fc.constantFrom(1, 3, 16, 240), (list, indices, width) => {
        const palette = Uint32Array.from([0, ...list]);
        const packer = new IndexedPacker(palette);
        for (const picture of [indices, indices.map((index, at) => (at % 7 ? index : at))]) {
          const rgba = Buffer.alloc(4 * picture.length);
          picture.forEach((index, at) => rgba.writeUInt32BE(palette[index % palette.length], 4 * at));
          const packed = packer.pack(rgba, width);
          if (packed.model) modelled++;
          expect(rgba.equals(unpackIndexed(packed, width, picture.length / width))).toBe(true);
        }
      }),
      { seed: 1, numRuns: 40 },
    );
    expect(modelled).toBeGreaterThan(0);
  });
});
