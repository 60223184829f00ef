// Holds both readers to what the original compiler does.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { listObjects } from '../../src/cli/pak-list.ts';
import { readNodes, type PakNode } from '../../src/pak/compiled/nodes.ts';
import { parseTab } from '../../src/pak/config/tab.ts';
import { requirePlayable } from '../../src/pak/load.ts';
import { translator } from '../../src/pak/translate.ts';
import { MAKEOBJ, PAK64, hasMakeobj, hasPak64 } from '../support/outside.ts';
import { pak64 } from '../support/paksets.ts';
import { bytesOf, load } from './build.ts';
import { comparable } from './compare.ts';
import { EVERY_KIND } from './every-kind.ts';

const folder = mkdtempSync(join(tmpdir(), 'waybill-pak-'));
afterAll(() => rmSync(folder, { recursive: true }));

function makeobj(...words: string[]) {
  return execFileSync(MAKEOBJ, words, { cwd: folder, encoding: 'latin1', maxBuffer: 1 << 26, stdio: 'pipe' });
}

describe.skipIf(!hasMakeobj())('sources and their compiled form', () => {
  it('read alike, field by field and pixel by pixel', async () => {
    for (const name of ['every-kind.dat', 'sheet.png'] as const)
      writeFileSync(join(folder, name), EVERY_KIND[name]);
    makeobj('pak32', 'all.pak', 'every-kind.dat');
    const source = await load(EVERY_KIND);
    const compiled = await load({
      'all.pak': readFileSync(join(folder, 'all.pak')),
      'sound/sound.tab': EVERY_KIND['sound/sound.tab'],
    });
    expect([...source.warnings, ...compiled.warnings]).toEqual([]);
    expect(listObjects(source)).toHaveLength(EVERY_KIND['every-kind.dat'].match(/^obj=/gm)!.length);
    expect(listObjects(source).map((object) => comparable(source, object))).toEqual(
      listObjects(compiled).map((object) => comparable(compiled, object)),
    );
    expect([source.catalog.tileSize, compiled.catalog.tileSize]).toEqual([32, 32]);
  }, 30_000);

  it('expand lists and formulas alike', () => {
    const dat = [
      'a[0-2,5][n,e]=<$0*2+$1>.<$0%2>',
      'b[1-2]=<2*3/2> <7-2-1> <1+2*3> <10-2+3> <(1+$0)*2> <2*(1+$0)+1> <9%5/2>',
      'C[ 3,1 ] =x',
    ].join('\n');
    writeFileSync(join(folder, 'lists.dat'), `${dat}\n`);
    makeobj('expand', 'expanded.dat', 'lists.dat');
    const expected = readFileSync(join(folder, 'expanded.dat'), 'utf8')
      .split(/\r?\n/)
      .filter((line) => line.includes('='));
    const entries = [...parseTab(bytesOf(dat)).sections[0].entries];
    expect(entries.map(([key, { value }]) => `${key}=${value}`)).toEqual(expected);
  });
});

describe.skipIf(!hasPak64() || !hasMakeobj())('pak64', { timeout: 60_000 }, () => {
  const paks = () =>
    readdirSync(PAK64)
      .filter((name) => name.endsWith('.pak'))
      .map((name) => join(PAK64, name));

  it('has the 773 objects that makeobj lists', async () => {
    const listed = [...makeobj('list', ...paks()).matchAll(/^([a-z_-]+) +(.*?) *\d+ +\d+$/gm)];
    const pakset = requirePlayable(await pak64());
    expect(listed).toHaveLength(773);
    // It prints no name for a factory.
    expect(
      listObjects(pakset)
        .map(({ type, name }) => `${type} ${type === 'factory' ? '' : name}`)
        .sort(),
    ).toEqual(listed.map(([, type, name]) => `${type} ${name}`).sort());
    expect(pakset.warnings).toEqual([]);
    expect(pakset.catalog).toMatchObject({ name: 'pak64', tileSize: 64, rules: 'standard' });
  });

  it('splits into the nodes that makeobj dumps', () => {
    const sample = paks().filter((_, index) => index % 10 === 0);
    const sizes = (node: PakNode): number[] => [node.body.length, ...node.children.flatMap(sizes)];
    const dumped = [...makeobj('dump', ...sample).matchAll(/-node \((?!root)[^)]*\) +(\d+) bytes/g)];
    expect(sample.flatMap((path) => readNodes(readFileSync(path)).flatMap(sizes))).toEqual(
      dumped.map(([, size]) => Number(size)),
    );
  });

  it('has its settings, sounds and texts in their encodings', async () => {
    const pakset = await pak64();
    const { settings, cityRules, referenceSpeeds, renamed, townNames } = pakset.catalog;
    expect(settings).toMatchObject({ starting_year: '1930', passenger_factor: '16' });
    expect(cityRules.settings.renovation_percentage).toBe('12');
    expect(cityRules.houses[0].chance).toBe(-2);
    expect(referenceSpeeds.tram?.[0]).toEqual({ year: 1910, speedKmh: 25 });
    expect(renamed.SteelRoad1).toBe('tb_classic_road');
    expect(townNames.cz[0]).toContain('Mělník');
    expect(townNames.ru[0][0]).toBe('Москва');
    expect(townNames.en[0].length).toBeGreaterThan(100);
    expect(pakset.sounds.has(pakset.soundSlots[15])).toBe(true);
    expect(['en', 'pl', 'ja', 'cs'].map((language) => translator(pakset, language)('Kohle'))).toEqual([
      'Coal',
      'Węgiel',
      '石炭',
      'Uhlí',
    ]);
  });
});
