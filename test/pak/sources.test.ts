import { zlibSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { concatBytes } from '../../src/base/bytes.ts';
import { listObjects } from '../../src/cli/pak-list.ts';
import { decodePng } from '../../src/pak/source/png.ts';
import type { Pakset } from '../../src/pak/types/index.ts';
import { bytesOf, dottedSheet, load, png, u32 } from './build.ts';

const misc = (name: string, ...cells: string[]) =>
  [`obj=misc`, `name=${name}`, ...cells.map((cell, index) => `image[${index}]=${cell}`), '---\n'].join('\n');

/** On a dotted sheet, a picture's position tells the column and row that it came from. */
function cellsOf(pakset: Pakset, name: string) {
  const { images } = pakset.catalog.objects.misc.find((object) => object.name === name)!;
  return images.map((image) => pakset.images.box(image)).map(({ x, y }) => [y, x]);
}

describe('pictures', () => {
  it('keep 24-bit colour and 8-bit alpha, and mark special colours', async () => {
    const pixels = [0x123457ff, 0x123457c3, 0xe7ffffff, 0x12345707, 0x395e7c80, 0xff017fff];
    const pakset = await load({
      'a.dat': misc('a', 's.0.0'),
      's.png': png(8, 8, (x, y) => (y === 2 && pixels[x]) || 0),
    });
    const image = pakset.images.decode(0);
    expect(image).toMatchObject({ x: 0, y: 2, width: 6, height: 1 });
    expect(Buffer.from(image.rgba).toString('hex')).toBe('123457ff123457c30000000000000000395e7c80e100e1ff');
    expect([...image.special!]).toEqual([0, 0, 0, 0, 2, 30]);
  });

  it('are found in any letter case, with backslashes, and beside the folder of the dat', async () => {
    const dat = misc('a', '..\\Images\\SHEET.1.2', '../images/sheet.png.0.1');
    const pakset = await load({ 'p\\dats\\a.DAT': dat, 'p/images/Sheet.PNG': dottedSheet(32, 3, 2) });
    expect(cellsOf(pakset, 'a')).toEqual([
      [1, 2],
      [0, 1],
    ]);
  });

  it('are stored once', async () => {
    const sheet = dottedSheet(32, 1, 1);
    const pakset = await load({
      'a.dat': misc('a', 's.0.0', 't.0.0', 's.0.0,1,0'),
      's.png': sheet,
      't.png': sheet,
    });
    expect(pakset.catalog.objects.misc[0].images).toEqual([0, 0, 1]);
    expect(pakset.images.packed(1).data).toBe(pakset.images.packed(0).data);
  });
});

describe('cell size', () => {
  const main = {
    'a.dat': misc('a', 's.1.2') + misc('b', 's.1.1') + misc('c', 's.0.2'),
    's.png': dottedSheet(64, 3, 2),
  };

  it('is the usual one where a sheet would also allow larger cells', async () => {
    const pakset = await load({ ...main, 'd.dat': misc('d', 'big.1.1'), 'big.png': dottedSheet(64, 4, 4) });
    expect(pakset.catalog.tileSize).toBe(64);
    expect(cellsOf(pakset, 'd')).toEqual([[1, 1]]);
  });

  it('differs for an object or a folder that cannot have the usual one', async () => {
    const pakset = await load({
      ...main,
      'ships/d.dat': misc('d', 's.0.1'),
      'ships/s.png': dottedSheet(90, 2, 1),
    });
    expect(cellsOf(pakset, 'd')).toEqual([[0, 1]]);
  });

  it('follows cell_size', async () => {
    const pakset = await load({
      ...main,
      'd.dat': `cell_size=32\n${misc('d', 'icons.1.1')}`,
      'icons.png': dottedSheet(32, 4, 4),
    });
    expect(cellsOf(pakset, 'd')).toEqual([[1, 1]]);
  });

  it('follows a Makefile, which also tells drafts from what is compiled', async () => {
    const pakset = await load({
      Makefile: 'DIRS32 :=\r\nDIRS32 += Menu\\ icons\r\n#DIRS32 += old\r\n',
      'Menu icons/d.dat': misc('d', 's.1.1'),
      'Menu icons/s.png': dottedSheet(32, 4, 4),
      'old/e.dat': misc('e'),
    });
    expect(cellsOf(pakset, 'd')).toEqual([[1, 1]]);
    expect(pakset.warnings).toEqual(['Makefile: skipped the dats in folders that it does not list: old/']);
  });
});

describe('faults', () => {
  it('name file, line and cause, and spare the other objects', async () => {
    const pakset = await load({
      'a.dat': [
        misc('lost', 'nowhere.0.0'),
        misc('far', 's.99.0'),
        misc('bad', 'bad.0.0'),
        misc('fine', 's.0.0'),
      ].join(''),
      'b.dat': 'obj=vehicle\nname=odd\nwaytype=rails\n speed=3\n---\nobj=pier\nname=jetty',
      's.png': dottedSheet(32, 1, 1),
      'bad.png': 'GIF89a',
    });
    expect(listObjects(pakset).map(({ name }) => name)).toEqual(['fine']);
    expect(pakset.warnings).toEqual([
      'b.dat:4: a line that starts with a space or a tab is ignored',
      'a.dat:3: lost is skipped because image[0]: there is no file nowhere.png',
      'a.dat:7: far is skipped because image[0]: the cell lies outside s.png, given cells of 32 pixels',
      'a.dat:11: bad is skipped because image[0]: bad.png cannot be read: it is not a PNG file',
      'b.dat:3: odd is skipped because waytype "rails" is unknown',
      'b.dat:6: jetty is skipped because objects of the kind "pier" are not supported',
    ]);
  });
});

describe('Extended keys', () => {
  const coach = `obj=vehicle\nname=coach\nwaytype=track\nweight=41\naxles=4\npayload[0]=0\npayload[1]=48\npayload[2]=12
comfort[1]=80\nway_constraint_permissive[0]=3\nway_constraint_prohibitive[0]=0\nupgrade[0]=sleeper
emptyimage[s,w,sw,se][0-1]=s.<$1>.<$0>\n---\n`;
  const sheet = { 's.png': dottedSheet(32, 4, 2) };

  it('give staged fares and classes, which select the Extended rules', async () => {
    const dat = `obj=good\nname=a\nvalue[0]=60\nto_distance[0]=16\nvalue[1]=50\nvalue[2]=47\nto_distance[2]=0
number_of_classes=2\nclass_revenue_percent[1]=150`;
    const { catalog } = await load({ 'a.dat': dat });
    expect(catalog.rules).toBe('extended');
    expect(catalog.objects.good[0]).toMatchObject({
      stages: [
        { value: 60, lengthKm: 16 },
        { value: 50, lengthKm: 16 },
        { value: 47, lengthKm: 0 },
      ],
      classRevenuePercent: [100, 150],
    });
  });

  it('describe vehicles', async () => {
    const { catalog } = await load({ 'a.dat': coach, ...sheet });
    expect(catalog.objects.vehicle[0]).toMatchObject({
      introduced: 1492 * 12,
      capacity: 60,
      axleLoadTonnes: 10,
      constraints: { permissive: 8, prohibitive: 1 },
      images: [0, 1, 2, 3],
      extended: { classCapacities: [0, 48, 12], comfort: [100, 80, 80], upgrades: ['sleeper'] },
    });
  });

  it.each([
    'electricity_percent=40\nmax_distance_to_supplier=25',
    'electricity_proportion=40\nmax_distance_to_suppplier=25',
  ])('describe factories, spelled %j', async (spelling) => {
    const dat = `obj=factory\nname=mill\nlocation=river_city\nregions=0,3\nemployment_capacity=90\nupgrade[0]=works\n${spelling}`;
    const { catalog } = await load({ 'a.dat': dat });
    expect(catalog.objects.factory[0]).toMatchObject({
      location: 'riverCity',
      building: { regions: 0b1001 },
      demand: { passengers: 90, mail: null },
      extended: {
        electricityPercent: 40,
        maxSupplierDistanceKm: 25,
        maxConsumerDistanceKm: null,
        upgrades: ['works'],
      },
    });
  });

  it('count for nothing as strays in a Standard pakset, or against its settings', async () => {
    const houses = ['a', 'b', 'c'].map((name) => `obj=building\nname=${name}\ntype=res\n---\n`).join('');
    for (const more of [{ 'b.dat': houses }, { 'config/simuconf.tab': 'rules = standard' }]) {
      const { catalog } = await load({ 'a.dat': coach, ...sheet, ...more });
      expect(catalog.rules).toBe('standard');
      expect(catalog.objects.vehicle[0].extended).toBeUndefined();
    }
    expect(
      (await load({ 'b.dat': houses, 'config/simuconf.tab': 'meters_per_tile=125' })).catalog.rules,
    ).toBe('extended');
  });
});

describe('PNG forms', () => {
  function file(
    size: [number, number],
    kind: [depth: number, type: number, interlace: number],
    rows: number[],
    chunks = {},
  ) {
    const word = (value: number) => u32(value).reverse();
    const header = [...size.flatMap(word), kind[0], kind[1], 0, 0, kind[2]];
    const all: Record<string, number[]> = {
      IHDR: header,
      ...chunks,
      IDAT: [...zlibSync(Uint8Array.from(rows))],
      IEND: [],
    };
    const parts = Object.entries(all).map(([type, data]) => [
      ...word(data.length),
      ...bytesOf(type),
      ...data,
      0,
      0,
      0,
      0,
    ]);
    return concatBytes(
      [[0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10], ...parts].map((part) => Uint8Array.from(part)),
    );
  }
  const palette = { PLTE: [1, 2, 3, 4, 5, 6, 7, 8, 9], tRNS: [0x80] };

  it.each([
    ['1-bit grey', file([2, 1], [1, 0, 0], [0, 0b01000000]), '000000ffffffffff'],
    [
      'grey with a transparent level',
      file([2, 1], [8, 0, 0], [0, 7, 9], { tRNS: [0, 9] }),
      '070707ff09090900',
    ],
    ['grey with alpha', file([1, 1], [8, 4, 0], [0, 7, 9]), '07070709'],
    [
      'RGB with a transparent colour',
      file([2, 1], [8, 2, 0], [0, 1, 2, 3, 1, 2, 4], { tRNS: [0, 1, 0, 2, 0, 3] }),
      '01020300010204ff',
    ],
    ['filtered RGB', file([2, 1], [8, 2, 0], [1, 1, 2, 3, 1, 1, 1]), '010203ff020304ff'],
    ['16-bit RGBA', file([1, 1], [16, 6, 0], [0, 0x24, 0xff, 0x4b, 0x4b, 0x67, 0, 0xff, 0xff]), '244b67ff'],
    ['4-bit palette', file([3, 1], [4, 3, 0], [0, 0x21, 0x00], palette), '070809ff040506ff01020380'],
    [
      'interlaced 2-bit palette',
      file([2, 2], [2, 3, 1], [0, 0x40, 0, 0x80, 0, 0x10], palette),
      '040506ff070809ff01020380040506ff',
    ],
  ])('%s', (_name, bytes, expected) => {
    expect(Buffer.from(decodePng(bytes).rgba).toString('hex')).toBe(expected);
  });

  it('refuses a huge or short picture', () => {
    expect(() => decodePng(file([30000, 30000], [8, 2, 0], []))).toThrow(/more than/);
    expect(() => decodePng(file([4, 4], [8, 2, 0], [0, 1, 2]))).toThrow(/ends too early/);
  });
});
