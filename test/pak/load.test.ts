import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { afterAll, describe, expect, it } from 'vitest';
import { hashBytes } from '../../src/base/bytes.ts';
import { InputError } from '../../src/base/errors.ts';
import { openPakset, openPaksetBundle } from '../../src/cli/pak-files.ts';
import { listObjects } from '../../src/cli/pak-list.ts';
import { readBundle, writeBundle } from '../../src/pak/bundle.ts';
import { unzipFiles } from '../../src/pak/files.ts';
import { addToPakset, classifyFiles, loadPakset, requirePlayable } from '../../src/pak/load.ts';
import type { Pakset } from '../../src/pak/types/index.ts';
import { bundled } from '../support/paksets.ts';
import { MANDATORY_GOODS, bytesOf, filesOf, good, load, outside, pak, type Contents } from './build.ts';
import { EVERY_KIND } from './every-kind.ts';

const values = ({ catalog }: Pakset) =>
  Object.fromEntries(catalog.objects.good.map(({ name, value }) => [name, value]));
const smallPakset = (folder: string, copyright = ''): Contents => ({
  [`${folder}Ground.Outside.PAK`]: pak(outside(copyright)),
  [`${folder}goods.pak`]: MANDATORY_GOODS,
});
const zipOf = (contents: Contents) =>
  zipSync(Object.fromEntries(Object.entries(contents).map(([path, content]) => [path, bytesOf(content)])));

describe('finding the pakset', { timeout: 30_000 }, () => {
  it('takes one pakset and its add-ons out of a whole Simutrans folder', async () => {
    const pakset = await load({
      ...smallPakset('simutrans\\pak128\\'),
      ...smallPakset('simutrans/pak96/'),
      'simutrans/config/simuconf.tab': 'base=1',
      'simutrans/pak128/Config/SimuConf.tab': 'own=1',
      'simutrans/pak128/scenario/a/extra.pak': pak(good('Scenario')),
      'simutrans/themes/skin.pak': pak(good('Theme')),
      'simutrans/addons/pak128/post.pak': pak(good('Post', 9)),
      'simutrans/addons/pak96/other.pak': pak(good('Other')),
      '__MACOSX/simutrans/pak128/._goods.pak': 'junk',
    });
    expect(pakset.catalog.name).toBe('pak128');
    expect(pakset.catalog.settings).toEqual({ own: '1' });
    expect(values(pakset)).toEqual({ None: 1, Passagiere: 1, Post: 9 });
    expect(pakset.warnings).toEqual(['simutrans/pak96/: skipped because it is another pakset']);
  });

  it('names a folder called pak after its outside ground', async () => {
    const pakset = await loadPakset(
      'download.zip',
      filesOf(smallPakset('simutrans/pak/', 'pak64.classic 2.1')),
    );
    expect(pakset.catalog.name).toBe('pak64.classic');
  });

  it('gives the same catalog whatever the order of the files, and another fingerprint for another setting', async () => {
    const files = filesOf({ ...EVERY_KIND, 'more.pak': pak(good('Salt')) });
    const { catalog } = await loadPakset('test', files);
    expect((await loadPakset('test', files.toReversed())).catalog).toEqual(catalog);
    const changed = await loadPakset('test', [...files, ...filesOf({ 'config/simuconf.tab': 'a=1' })]);
    expect(changed.catalog.fingerprint).not.toBe(catalog.fingerprint);
  });

  it('reports rising progress up to 1', async () => {
    const fractions: number[] = [];
    await loadPakset('test', filesOf({ ...EVERY_KIND, 'more.pak': MANDATORY_GOODS }), (fraction) =>
      fractions.push(fraction),
    );
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect([fractions[0], fractions.at(-1)]).toEqual([0, 1]);
  });
});

describe('broken input', () => {
  it('becomes a warning that names the file', async () => {
    const contents = { ...smallPakset(''), 'cut.pak': MANDATORY_GOODS.subarray(0, 50), 'text.pak': 'hello' };
    const unreadable = {
      path: 'gone.pak',
      size: 1,
      read: () => Promise.reject(new Error('the disk is gone')),
    };
    const huge = { ...unreadable, path: 'huge.dat', size: 1e9 };
    const pakset = requirePlayable(await loadPakset('test', [...filesOf(contents), unreadable, huge]));
    expect(pakset.warnings).toEqual([
      'huge.dat: skipped because it is larger than 16 MB',
      'cut.pak: skipped because the data ends too early',
      'gone.pak: skipped because the disk is gone',
      'text.pak: skipped because it is not a Simutrans object file',
    ]);
  });

  it('leaves no factory that needs a missing good', async () => {
    const pakset = await load({ ...smallPakset(''), 'a.dat': 'obj=factory\nname=Mill\ninputgood[0]=Corn' });
    expect(pakset.catalog.objects.factory).toEqual([]);
    expect(pakset.warnings).toEqual(['a.dat: factory Mill is skipped because there is no good called Corn']);
  });

  it('is no playable pakset without grounds or the mandatory goods', async () => {
    const [empty, partial] = [await load({}), await load({ 'a.pak': pak(good('Post'), good('None')) })];
    expect(() => requirePlayable(empty)).toThrow(InputError);
    expect(() => requirePlayable(partial)).toThrow(/no ground pictures, no good "Passagiere"/);
  });
});

describe('add-ons', { timeout: 30_000 }, () => {
  it('are told from paksets', async () => {
    const drops = [
      smallPakset('p/'),
      EVERY_KIND,
      { 'ground.Outside.pak': pak(outside()) },
      { 'photo.png': '', 'a.txt': '' },
    ];
    expect(await Promise.all(drops.map((drop) => classifyFiles(filesOf(drop))))).toEqual([
      'pakset',
      'pakset',
      'addOn',
      'nothing',
    ]);
  });

  it('join and replace objects in a new pakset, leaving the old one and its rules as they were', async () => {
    const base = readBundle('base', writeBundle(await load({ ...EVERY_KIND, 'text/en.tab': 'a\nb' })));
    const before = hashBytes(writeBundle(base));
    const addOn = {
      'a.dat': 'obj=good\nname=Ore\nvalue=99\nvalue[0]=5\n---\nobj=misc\nname=New\nimage[0]=s.0.0,9,9',
      's.png': EVERY_KIND['sheet.png'],
      'text/en.tab': 'c\nd',
    };
    const joined = await addToPakset(base, filesOf(addOn));
    expect(joined.warnings).toEqual([]);
    expect(values(joined).Ore).toBe(99);
    expect(joined.catalog).toMatchObject({ rules: 'standard', tileSize: 32 });
    expect(joined.texts.en).toEqual({ a: 'b', c: 'd' });
    expect(joined.images.box(base.images.count)).toMatchObject({ x: 10, y: 10 });
    expect(joined.images.decode(0)).toEqual(base.images.decode(0));
    expect(hashBytes(writeBundle(base))).toBe(before);
  });
});

describe('zips', { timeout: 30_000 }, () => {
  it('load like folders', async () => {
    const files = unzipFiles('a.zip', zipOf({ ...EVERY_KIND, 'empty.dat': '' }));
    const pakset = await loadPakset('test', files);
    expect(pakset.warnings).toEqual([]);
    expect(pakset.catalog).toEqual((await load(EVERY_KIND)).catalog);
  });

  it('are refused if they are none, or claim too much', () => {
    expect(() => unzipFiles('a.zip', bytesOf('not a zip'))).toThrow(/^a\.zip: it cannot be read as a zip/);
    const zip = Buffer.from(zipOf({ a: 'x', b: 'y' }));
    for (const find of ['indexOf', 'lastIndexOf'] as const)
      zip.writeUInt32LE(4e9, zip[find]('PK\x01\x02') + 24);
    expect(() => unzipFiles('a.zip', zip)).toThrow(/more than 4096 MB/);
  });

  it('never inflate a file beyond its stated size', async () => {
    const zip = Buffer.from(zipOf({ 'a.dat': new Uint8Array(1e6) }));
    zip.writeUInt32LE(10, zip.indexOf('PK\x01\x02') + 24);
    await expect(unzipFiles('a.zip', zip)[0].read()).rejects.toThrow(/damaged/);
  });
});

describe('bundles', () => {
  it('hold the whole pakset', async () => {
    const pakset = await load({
      ...EVERY_KIND,
      ...smallPakset(''),
      'text/de.tab': 'Ore\nErz',
      'sound/A.wav': 'RIFF',
    });
    const opened = readBundle('other', writeBundle(pakset));
    const whole = ({ images, texts, ...rest }: Pakset) => ({
      ...rest,
      texts: { ...texts },
      images: Array.from({ length: images.count }, (_, image) => JSON.stringify(images.decode(image))),
    });
    expect(whole(opened)).toEqual(whole(pakset));
  }, 30_000);

  it('of version 1 still open', () => {
    const pakset = readBundle('old', readFileSync(new URL('version-1.bundle', import.meta.url)));
    expect(values(pakset)).toEqual({ None: 1, Passagiere: 1, Post: 1 });
    expect([0, 1].map((image) => [...pakset.images.decode(image).rgba])).toEqual([
      [255, 0, 0, 255],
      [0x80, 0x40, 0x20, 255],
    ]);
    expect(pakset.texts.de).toEqual({ Post: 'Briefe' });
  });

  it('of a later version are refused by name', async () => {
    const bundle = writeBundle(await load({}));
    bundle[8] = 99;
    expect(() => readBundle('mine', bundle)).toThrow(/^mine: .*version 99 needs a newer Waybill/);
  });
});

describe('from disk', () => {
  const folder = mkdtempSync(join(tmpdir(), 'waybill-pak-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  it('follows a changed file although bundles are cached', async () => {
    writeFileSync(join(folder, 'a.dat'), 'obj=good\nname=Salt\nvalue=1');
    expect(values(await openPakset(folder))).toEqual({ Salt: 1 });
    writeFileSync(join(folder, 'a.dat'), 'obj=good\nname=Salt\nvalue=22');
    expect(values(await openPakset(folder))).toEqual({ Salt: 22 });
    expect(values(readBundle('cached', await openPaksetBundle(folder)))).toEqual({ Salt: 22 });
  });

  it('opens a zip, and names a path that is missing', async () => {
    writeFileSync(join(folder, 'pak32.zip'), zipOf(smallPakset('')));
    const pakset = await openPakset(join(folder, 'pak32.zip'));
    expect([pakset.catalog.name, listObjects(pakset).length]).toEqual(['pak32', 4]);
    await expect(openPakset(join(folder, 'none'))).rejects.toThrow(/none: there is no such folder or file/);
  });

  it('opens the bundled pakset without a warning', async () => {
    const pakset = requirePlayable(await bundled());
    expect(pakset.warnings).toEqual([]);
    expect(pakset.catalog).toMatchObject({ name: 'Waybill', tileSize: 128 });
  }, 120_000);
});
