// The committed pakset is what the studio makes, is complete, and compiles with Simutrans's own tool.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import { CATALOGUE } from '../../paks/studio/catalogue.ts';
import { fileOf, statsText, writeEntry, type Entry } from '../../paks/studio/output/entry.ts';
import { townNames } from '../../paks/studio/output/names.ts';
import { germanOf } from '../../paks/studio/output/texts.ts';
import { hasMakeobj, MAKEOBJ } from '../support/outside.ts';

const ROOT = fileURLToPath(new URL('../../paks/waybill', import.meta.url));
const FILES = readdirSync(ROOT, { recursive: true, encoding: 'utf8' }).map((file) => join(ROOT, file));
const pathOf = (entry: Entry, ending: string, root = ROOT) =>
  join(root, entry.folder, fileOf(entry) + ending);

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'waybill-art-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

describe('the bundled pakset', () => {
  it("has one dat for each of the studio's objects, with its current stats", () => {
    const dats = FILES.filter((file) => file.endsWith('.dat'));
    expect(dats.toSorted()).toEqual(CATALOGUE.map((entry) => pathOf(entry, '.dat')).toSorted());
    for (const entry of CATALOGUE) {
      expect(readFileSync(pathOf(entry, '.dat'), 'utf8').split('# Images')[0]).toBe(statsText(entry));
    }
  });

  it('renders again to the same bytes', () => {
    const folder = scratchFolder();
    const bus = CATALOGUE.find(({ name }) => name === 'country_bus')!;
    writeEntry(folder, bus, true);
    expect(readFileSync(pathOf(bus, '.png', folder)).equals(readFileSync(pathOf(bus, '.png')))).toBe(true);
  }, 60_000);

  it('can carry every good by road and by rail in every year from 1900 to 2050', () => {
    const goods = CATALOGUE.filter(({ obj, name }) => obj === 'good' && name !== 'None');
    const kindOf = (name: unknown) => goods.find((good) => good.name === name)?.stats.catg ?? name;
    const gaps = [];
    for (let year = 1900; year <= 2050; year++) {
      const onSale = CATALOGUE.filter(({ obj }) => obj === 'vehicle')
        .map(({ stats }) => stats)
        .filter((stats) => Number(stats.intro_year) <= year && year < Number(stats.retire_year ?? 2999));
      if (!onSale.some((stats) => stats.waytype === 'track' && stats.power && !stats.freight)) {
        gaps.push(`${year}: engine`);
      }
      for (const waytype of ['road', 'track']) {
        const kinds = onSale
          .filter((stats) => stats.waytype === waytype)
          .map(({ freight }) => kindOf(freight));
        const stranded = goods.filter(({ name }) => !kinds.includes(kindOf(name)));
        gaps.push(...stranded.map(({ name }) => `${year}: ${name} by ${waytype}`));
      }
    }
    expect(gaps).toEqual([]);
  });

  it('names everything in German too', () => {
    const nameless = CATALOGUE.filter((entry) => entry.obj !== 'ground' && !germanOf(entry));
    expect(nameless.map(({ title }) => title)).toEqual([]);
  });

  it('has at least 300 different town names', () => {
    expect(new Set(townNames()).size).toBeGreaterThanOrEqual(300);
  });

  it.skipIf(!hasMakeobj())(
    'compiles with makeobj',
    () => {
      const pak = join(scratchFolder(), 'waybill.pak');
      const folders = [...new Set(CATALOGUE.map(({ folder }) => `${join(ROOT, folder)}/`))];
      const build = spawnSync(MAKEOBJ, ['pak128', pak, ...folders], { encoding: 'utf8' });
      expect(build.status).toBe(0);
      expect(build.stdout + build.stderr).not.toMatch(/error/i);
      const { stdout } = spawnSync(MAKEOBJ, ['list', pak], { encoding: 'utf8' });
      const listedTypes = [...stdout.matchAll(/^([\w-]+) .* \d+ +\d+$/gm)].map(([, type]) => type);
      expect(listedTypes.toSorted()).toEqual(CATALOGUE.map(({ obj }) => obj).toSorted());
    },
    120_000,
  );
});
