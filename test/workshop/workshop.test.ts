// The workshop's logic that needs no page.

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseCell } from '../../src/pak/source/cell.ts';
import { NO_IMAGE } from '../../src/pak/types/index.ts';
import { Projection } from '../../src/render/projection.ts';
import { toCsv } from '../../src/workshop/files/download.ts';
import { nudgedLine } from '../../src/workshop/nudge.ts';
import { spritesAt } from '../../src/workshop/preview/figure.ts';
import { figuresOf } from '../../src/workshop/preview/figures.ts';
import { loopFigure } from '../../src/workshop/preview/loop.ts';
import { litPixels } from '../../src/workshop/preview/painter.ts';
import { trainAround } from '../../src/workshop/preview/train.ts';
import { layOutChains } from '../../src/workshop/reports/chains.ts';
import { fare, profit } from '../../src/workshop/reports/money.ts';
import { groupVehicles } from '../../src/workshop/reports/timeline.ts';
import { dottedSheet, load } from '../pak/build.ts';
import { comparable } from '../pak/compare.ts';
import { EVERY_KIND } from '../pak/every-kind.ts';

const vehicle = (name: string, keys = '') =>
  `obj=vehicle\nname=${name}\nwaytype=track\nemptyimage[s,w,sw,se,n,e,ne,nw]=a.0.<$0>\n${keys}`;
const paksetOf = (...objects: string[]) =>
  load({ 'a.dat': objects.join('\n---\n'), 'a.png': dottedSheet(32, 8, 1) });

function settingOf(pakset: Awaited<ReturnType<typeof load>>, changes = {}) {
  return {
    pakset,
    projection: Projection.of(pakset.catalog),
    month: 6,
    isSnowy: false,
    load: -1,
    train: [],
    ...changes,
  };
}

describe('nudging', () => {
  it('adds, changes and drops an offset, and keeps the rest of the line', () => {
    expect(nudgedLine('Image[0]=> ../a.b/bus.0.13', 1, 0)).toBe('Image[0]=> ../a.b/bus.0.13,1,0');
    expect(nudgedLine('image[0-3]=bus.0.<$0>,4,-2 # low', 0, -1)).toBe('image[0-3]=bus.0.<$0>,4,-3 # low');
    expect(nudgedLine('image[0]=bus.0.1,1,0', -1, 0)).toBe('image[0]=bus.0.1');
  });

  it('refuses a line on which an offset would not count', () => {
    for (const line of ['image[0]=bus.3', 'image[0]=./bus.3', 'image[0-3]=bus.0.0,<$0>,0', '']) {
      expect(nudgedLine(line, 1, 0)).toBeNull();
    }
  });

  it('moves the cell by exactly the step', () => {
    const step = fc.integer({ min: -99, max: 99 });
    const property = fc.property(fc.nat(99), step, step, step, step, (column, x, y, dx, dy) => {
      const line = nudgedLine(`icon=a.2.${column},${x},${y}`, dx, dy)!;
      expect(parseCell(line.split('=')[1])).toMatchObject({
        row: 2,
        column,
        offsetX: x + dx,
        offsetY: y + dy,
      });
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('the preview', () => {
  it('has pictures for every kind of object that has any', async () => {
    const pakset = await load(EVERY_KIND);
    for (const object of Object.values(pakset.catalog.objects).flat()) {
      const sprites = figuresOf(settingOf(pakset), object).flatMap((figure) => spritesAt(figure, 500));
      const hasPictures = /\d+x\d+ at/.test(JSON.stringify(comparable(pakset, object)));
      if (hasPictures) expect(sprites, object.name).not.toEqual([]);
      for (const { image, x, y } of sprites) expect(image > NO_IMAGE && Number.isFinite(x + y)).toBe(true);
    }
  }, 30_000);

  it('turns a vehicle to all eight directions in one lap', async () => {
    const pakset = await paksetOf(vehicle('engine'));
    const train = pakset.catalog.objects.vehicle;
    const loop = loopFigure(settingOf(pakset, { train }), train[0]);
    const seen = Array.from({ length: 130 }, (_, tenth) => spritesAt(loop, tenth * 100)[0].image);
    expect(new Set(seen)).toEqual(new Set(train[0].images));
  });

  it('couples a wagon behind an engine and the tender that it needs', async () => {
    const { catalog } = await paksetOf(
      vehicle('engine', 'power=100\nconstraint[next][0]=tender'),
      vehicle('tender', 'constraint[prev][0]=engine'),
      vehicle('wagon', 'payload=5'),
    );
    const all = catalog.objects.vehicle;
    for (const each of all) {
      expect(trainAround(each, all).map(({ name }) => name)).toEqual(['engine', 'tender', 'wagon', 'wagon']);
    }
  });

  it('lights windows at night and darkens the rest, company colours too', () => {
    const rgba = Uint8Array.of(100, 100, 100, 255, 0x57, 0x65, 0x6f, 255, 0x74, 0x97, 0xbd, 255);
    const image = { x: 0, y: 0, width: 3, height: 1, zoomable: true, rgba, special: Uint8Array.of(0, 17, 5) };
    const pixels = litPixels(image, { isNight: true, colours: [16, 0], layers: 'both', hasGrid: true });
    expect([...pixels]).toEqual([42, 48, 68, 255, 0xd3, 0xc3, 0x80, 255, 107, 0, 0, 255]);
  });
});

describe('the reports', () => {
  it('pay Standard’s speed bonus and take off running costs', async () => {
    const { catalog } = await paksetOf(
      'obj=good\nname=Coal\nvalue=30\nspeed_bonus=15',
      vehicle('wagon', 'freight=Coal\npayload=80\nspeed=100\nrunningcost=10'),
    );
    catalog.referenceSpeeds.rail = [
      { year: 1900, speedKmh: 60 },
      { year: 2000, speedKmh: 100 },
    ];
    // 30 × (1000 + 25 × 15) × 50 km × 40 units / 3000
    expect(profit(catalog, catalog.objects.vehicle[0], { km: 50, loadPercent: 50, year: 1950 })).toBe(
      27_500 - 500,
    );
  });

  it('pay Extended’s bands', async () => {
    const { catalog } = await paksetOf(
      'obj=good\nname=Coal\nvalue[0]=60\nto_distance[0]=16\nvalue[1]=50\nto_distance[1]=32\nvalue[2]=47',
    );
    expect(fare(catalog, catalog.objects.good[0], 100)).toBe((16 * 60 + 32 * 50 + 52 * 47) / 3);
  });

  it('find the years without a vehicle', async () => {
    const { catalog } = await paksetOf(
      vehicle('old', 'power=1\nretire_year=1930'),
      vehicle('new', 'power=1\nintro_year=1940'),
    );
    expect(groupVehicles(catalog, catalog.objects.vehicle)).toMatchObject([
      { name: 'Engines', gaps: [{ introduced: 1930 * 12, retired: 1940 * 12 }] },
    ]);
  });

  it('lay chains out from left to right, even where they loop', async () => {
    const { catalog } = await paksetOf(
      'obj=factory\nname=mine\noutputgood[0]=Ore',
      'obj=factory\nname=works\ninputgood[0]=Ore\ninputgood[1]=Scrap\noutputgood[0]=Scrap',
    );
    const columns = Object.fromEntries(
      layOutChains(catalog.objects.factory).map(({ name, column }) => [name, column]),
    );
    expect(columns).toMatchObject({ mine: 0, Ore: 1, works: 2 });
  });

  it('keep text as text in CSV, and numbers as numbers', () => {
    expect(toCsv([['=1+1', ' @x', 'a "b",\nc', -5]])).toBe('\ufeff"\'=1+1","\' @x","a ""b"",\nc",-5\r\n');
  });
});
