// Each rule of the checker, and that a project reads again only what has changed.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isError } from '../../src/pak/check/findings.ts';
import { Project } from '../../src/pak/project/project.ts';
import { writePak } from '../../src/pak/write/pak.ts';
import { MAKEOBJ, hasMakeobj } from '../support/outside.ts';
import { dottedSheet, filesOf, load, png, type Contents } from './build.ts';
import { EVERY_KIND } from './every-kind.ts';

const SHEET = dottedSheet(64, 4, 1);
/** Lines 1 to 4. */
const BUS = 'obj=vehicle\nname=bus\nwaytype=road\nemptyimage[s,w,sw,se]=bus.0.<$0>\n';
const ROAD = 'obj=way\nname=road\nwaytype=road\nicon=bus.0.0\n';
const ALL_CONNECTIONS = '-,n,e,ne,s,ns,se,nse,w,nw,ew,new,sw,nsw,sew,nsew'.split(',');
const connections = (season = '') =>
  ALL_CONNECTIONS.map((name) => `image[${name}]${season}=bus.0.0\n`).join('');

async function check(contents: Contents, size?: number) {
  return (await new Project('test').update(filesOf(contents), { size })).findings;
}

/** The dat, and the severity, line, rule and some words of its one finding. */
const CASES: [string, string, number, string, string][] = [
  [BUS.replace('=bus.0', '=buss.0'), 'error', 4, 'missing-image', '"bus.png"'],
  [BUS.replace('bus.0', 'bus.7'), 'error', 4, 'cell-outside', '1 × 4 cells'],
  [BUS.replace('bus.0.<$0>', 'bus'), 'error', 4, 'bad-image', 'file.row.column'],
  [BUS.replace(',se]', ']'), 'warning', 4, 'incomplete-directions', 'emptyimage[se]'],
  [`${BUS}emptyimage[n]=bus.0.0`, 'error', 4, 'missing-picture', 'emptyimage[e]'],
  [BUS.replace('road', 'raod'), 'error', 3, 'bad-value', '"road"'],
  [BUS.replace('waytype=road\n', ''), 'error', 1, 'missing-key', 'waytype'],
  ['obj=factory\nname=mill', 'error', 1, 'missing-key', 'mapcolor'],
  [`${BUS}sped=50`, 'warning', 5, 'unknown-key', '"speed"'],
  [`${BUS}speed=50\nspeed=60`, 'warning', 6, 'duplicate-key', 'line 5'],
  [`${BUS}speed 50`, 'warning', 5, 'no-equals', '='],
  [`${BUS} speed=50`, 'warning', 5, 'leading-space', 'indent'],
  [`${BUS}speed=50 # fast`, 'warning', 5, 'trailing-comment', 'line of its own'],
  [`${BUS}freight=Post `, 'warning', 5, 'trailing-space', 'freight'],
  [`${BUS}speed=050`, 'warning', 5, 'octal', 'read as 40'],
  [`${BUS}length=300`, 'warning', 5, 'out-of-range', '0 to 255'],
  [`${BUS}intro_month=13`, 'warning', 5, 'out-of-range', '1 to 12'],
  [`${BUS}speed=fast`, 'warning', 5, 'out-of-range', 'read as 0'],
  [`${BUS}intro_year=1950\nretire_year=1940`, 'warning', 6, 'out-of-range', 'before'],
  [`${BUS}engine_type=stem`, 'warning', 5, 'unknown-value', '"steam"'],
  [`${BUS}constraint[next][1]=none`, 'warning', 5, 'unused-key', 'never read'],
  [`${BUS}freight=Gold`, 'warning', 5, 'missing-reference', 'good "Gold"'],
  [`${BUS}smoke=Soot`, 'warning', 5, 'missing-reference', 'smoke "Soot"'],
  [`${BUS}constraint[next][0]=buss`, 'warning', 5, 'missing-reference', '"bus"'],
  ['obj=factory\nname=farm\nmapcolor=1\nfields[0]=corn', 'warning', 4, 'missing-reference', 'field "corn"'],
  [`${BUS}---\n${BUS}`, 'warning', 7, 'duplicate-object', 'vehicle bus'],
  ['obj=vehical\nname=bus', 'warning', 1, 'skipped', '"vehicle"'],
  [`${ROAD}image[-]=bus.0.0`, 'warning', 5, 'incomplete-directions', 'n, e, ne'],
  [`${ROAD}image[-][1]=bus.0.0\n${connections('[0]')}`, 'warning', 7, 'incomplete-seasons', 'image[n][1]'],
  [ROAD.replace('icon=bus.0.0\n', connections()), 'warning', 1, 'no-icon', 'toolbar'],
];

describe('the checker', () => {
  it('finds nothing in a sound dat', async () => {
    expect(await check({ 'a.dat': `${BUS}intro_month=07\n# a comment`, 'bus.png': SHEET })).toEqual([]);
  });

  it.each(CASES)('case %#', async (dat, severity, line, rule, words) => {
    expect(await check({ 'a.dat': dat, 'bus.png': SHEET })).toMatchObject([
      { severity, file: 'a.dat', line, rule, message: expect.stringContaining(words) },
    ]);
  });

  it.skipIf(!hasMakeobj())('calls an error only what makeobj refuses', { timeout: 30_000 }, () => {
    const cwd = mkdtempSync(join(tmpdir(), 'waybill-check-'));
    writeFileSync(join(cwd, 'bus.png'), SHEET);
    const accepted = CASES.filter(([dat, severity]) => {
      writeFileSync(join(cwd, 'a.dat'), `${dat}\n`);
      return severity === 'error' && spawnSync(MAKEOBJ, ['pak64', 'a.pak', 'a.dat'], { cwd }).status === 0;
    });
    rmSync(cwd, { recursive: true });
    expect(accepted).toEqual([]);
  });

  it('reports every fault of an object in one pass, and keeps the other files', async () => {
    const dat = `${BUS.replace('road', 'raod').replace('=bus.0', '=lost.0')}speed=010`;
    const files = {
      'a.dat': dat,
      'b.dat': BUS.replace('=bus\n', '=van\n'),
      'bus.png': SHEET,
      'c.pak': 'junk',
    };
    const { findings, entries } = await new Project('test').update(filesOf(files));
    expect(findings.map(({ rule }) => rule)).toEqual([
      'bad-value',
      'missing-image',
      'octal',
      'unreadable-file',
    ]);
    expect(entries.map(({ object }) => object.name)).toEqual(['bus', 'van']);
  });

  it('warns of a file name in other capitals', async () => {
    expect(await check({ 'a.dat': BUS, 'Bus.png': SHEET })).toMatchObject([{ rule: 'file-case', line: 4 }]);
  });

  it('does not hide one stray cell behind a smaller tile size', async () => {
    const files = { 'a.dat': `${BUS.replace(',se]', ']')}emptyimage[se]=bus.0.4`, 'bus.png': SHEET };
    expect(await check(files)).toMatchObject([{ rule: 'cell-size', line: 5 }]);
    expect(await check(files, 64)).toMatchObject([{ rule: 'cell-outside', line: 5 }]);
    expect(await check(files, 32)).toEqual([]);
  });

  it('tells a stray special colour from a lamp', async () => {
    const withDot = (wall: number) => ({
      'a.dat': 'obj=smoke\nname=a\nimage[0]=a.0.0',
      'a.png': png(32, 32, (x, y) => (x === 9 && y === 4 ? 0x6b6b6bff : wall)),
    });
    expect(await check(withDot(0x6c6c6cff))).toMatchObject([
      { cause: expect.stringContaining('#6b6b6b at 9,4') },
    ]);
    expect(await check(withDot(0x802020ff))).toEqual([]);
  });

  it('names the years in which a good is not made, used or carried, and the mandatory goods', async () => {
    const dat = [
      'obj=good\nname=Coal',
      'obj=factory\nname=mine\nmapcolor=1\noutputgood[0]=Coal\noutputcapacity[0]=50\nretire_year=2000',
      'obj=factory\nname=plant\nmapcolor=2\ninputgood[0]=Coal\nintro_year=1920',
      `${BUS}freight=Coal\npayload=5\nintro_year=1930`,
    ].join('\n---\n');
    expect((await check({ 'a.dat': dat, 'bus.png': SHEET })).map(({ cause }) => cause)).toEqual([
      'No game starts without a good called exactly "Passagiere".',
      'No game starts without a good called exactly "Post".',
      'No game starts without a good called exactly "None".',
      'No factory makes Coal from 2000 on.',
      'No factory uses Coal from 1900 to 1919.',
      'No vehicle can carry Coal from 1920 to 1929.',
    ]);
  });

  it('resolves an add-on’s names in its base, and checks Extended’s upgrades', async () => {
    const base = await load({ 'a.dat': 'obj=good\nname=Gold', 'simuconf.tab': 'rules=extended' });
    const files = filesOf({ 'a.dat': `${BUS}freight=Gold\nupgrade[0]=coach`, 'bus.png': SHEET });
    expect((await new Project('test', base).update(files)).findings).toMatchObject([
      { line: 6, rule: 'missing-reference' },
    ]);
  });

  it('gives findings for any damage to a dat, and compiles whatever has no error', async () => {
    const objects = EVERY_KIND['every-kind.dat'].split(/^-+$/m);
    const junk = fc.constantFrom('', '=', '\n', '-1', '[', '99999999999', ' #', '.', '0', '<1/0>');
    const property = fc.asyncProperty(
      fc.constantFrom(...objects),
      fc.nat(),
      fc.nat(6),
      junk,
      async (dat, at, cut, text) => {
        const damaged = dat.slice(0, at % dat.length) + text + dat.slice((at % dat.length) + cut);
        const project = new Project('test');
        const { findings, entries } = await project.update(
          filesOf({ 'a.dat': damaged, 'sheet.png': dottedSheet(8, 8, 8) }),
        );
        for (const { line } of findings) expect(line).toBeLessThanOrEqual(damaged.split('\n').length);
        if (findings.some(isError)) return;
        const compiled = await load({ 'a.pak': writePak(entries, project.images).bytes });
        expect(Object.values(compiled.catalog.objects).flat()).toHaveLength(entries.length);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 150 });
  }, 30_000);
});

describe('a project', () => {
  it('reads again only what has changed, and what depends on it', async () => {
    const reads: string[] = [];
    const van = BUS.replaceAll('bus', 'van');
    const project = new Project('test');
    const update = (contents: Contents, touched = '') => {
      reads.length = 0;
      return project.update(
        filesOf(contents).map((file) => ({
          ...file,
          modifiedMs: Number(file.path === touched),
          read: () => (reads.push(file.path), file.read()),
        })),
      );
    };
    const files = { 'bus.dat': BUS, 'bus.png': SHEET, 'van.dat': van, 'van.png': SHEET };
    const first = await update(files);
    const second = await update({ ...files, 'van.png': png(256, 64, () => 0x112233ff) }, 'van.png');
    expect(new Set(reads)).toEqual(new Set(['van.png']));
    expect(second.entries[0]).toBe(first.entries[0]);
    expect(project.images.box(second.entries[1].pictures[0].image)).toMatchObject({ width: 64, height: 64 });

    const third = await update({ 'bus.dat': BUS, 'van.dat': van, 'van.png': SHEET });
    expect(third.findings).toMatchObject([{ file: 'bus.dat', rule: 'missing-image' }]);
  });
});
