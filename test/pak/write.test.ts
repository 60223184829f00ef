// Holds the .pak writer to our own reader and to what the original compiler writes.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { listObjects } from '../../src/cli/pak-list.ts';
import { nameOf, readNodes, type PakNode } from '../../src/pak/compiled/nodes.ts';
import { Project } from '../../src/pak/project/project.ts';
import type { Pakset } from '../../src/pak/types/index.ts';
import { writePak } from '../../src/pak/write/pak.ts';
import { MAKEOBJ, hasMakeobj } from '../support/outside.ts';
import { filesOf, load, png, type Contents } from './build.ts';
import { comparable } from './compare.ts';
import { EVERY_KIND } from './every-kind.ts';

async function compile(contents: Contents, size?: number) {
  const project = new Project('test');
  return writePak((await project.update(filesOf(contents), { size })).entries, project.images);
}

const shown = (pakset: Pakset) => listObjects(pakset).map((object) => comparable(pakset, object));

describe('a compiled pak', () => {
  it('reads back as its sources, for every kind of object', async () => {
    const { bytes, losses } = await compile(EVERY_KIND);
    const compiled = await load({ 'all.pak': bytes, 'sound/sound.tab': EVERY_KIND['sound/sound.tab'] });
    expect([...losses, ...compiled.warnings]).toEqual([]);
    expect(shown(compiled)).toEqual(shown(await load(EVERY_KIND)));
  }, 30_000);

  it('keeps any mix of clear, translucent, opaque and special pixels', async () => {
    const pixel = fc.constantFrom(0, 0xe7ffffff, 0x123456ff, 0xfedcba80, 0x244b67ff, 0x244b6709, 0x808080fe);
    const property = fc.asyncProperty(fc.array(pixel, { minLength: 64, maxLength: 64 }), async (pixels) => {
      const sources = {
        'a.dat': 'obj=misc\nname=a\nimage[0]=a.0.0,-3,5',
        'a.png': png(8, 8, (x, y) => pixels[y * 8 + x]),
      };
      expect(shown(await load({ 'a.pak': (await compile(sources)).bytes }))).toEqual(
        shown(await load(sources)),
      );
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it('takes a newer node for a sum that the older cannot hold', async () => {
    const { bytes } = await compile({ 'a.dat': 'obj=good\nname=Gold\nvalue=5000000000' });
    expect((await load({ 'a.pak': bytes })).catalog.objects.good[0].value).toBe(5_000_000_000);
  });

  it('says what it leaves out', async () => {
    const dat = 'obj=roadsign\nname=a\nwaytype=road\nmaintenance=5\nimage[0-3]=-';
    expect((await compile({ 'a.dat': dat })).losses).toEqual([
      'A Standard pak leaves out the upkeep of signs.',
    ]);
  });
});

describe.skipIf(!hasMakeobj())('beside makeobj', () => {
  it('writes the same fields, references and pixels', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'waybill-write-'));
    for (const name of ['every-kind.dat', 'sheet.png'] as const)
      writeFileSync(join(folder, name), EVERY_KIND[name]);
    execFileSync(MAKEOBJ, ['pak32', 'all.pak', 'every-kind.dat'], { cwd: folder, stdio: 'pipe' });
    const expected = readNodes(readFileSync(join(folder, 'all.pak')));
    rmSync(folder, { recursive: true });

    // Lists may differ in the empty places at their ends. The smoke of a factory is placed in either of two ways.
    const flatten = (node: PakNode): string[] => {
      const isEmpty = node.tag === 'IMG' && node.body.length === 10;
      const hasSmoke = node.children.some(({ tag }) => tag === 'FSMO');
      const isPassedOver = isEmpty || hasSmoke || ['IMG1', 'IMG2', 'FSMO'].includes(node.tag);
      const own = isPassedOver ? [] : [`${node.tag} ${Buffer.from(node.body).toString('hex')}`];
      return [...own, ...node.children.flatMap(flatten)];
    };
    const byName = (nodes: PakNode[]) =>
      Object.fromEntries(nodes.map((node) => [`${node.tag} ${nameOf(node)}`, flatten(node)]));
    expect(byName(readNodes((await compile(EVERY_KIND)).bytes))).toEqual(byName(expected));
  }, 30_000);
});
