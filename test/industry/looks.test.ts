// The keys that say how a factory looks while it works.

import { expect, it } from 'vitest';
import { Slots } from '../../src/render/pictures/slots.ts';
import { Smoke } from '../../src/render/sprites/smoke.ts';
import { dottedSheet, load } from '../pak/build.ts';
import { projection } from '../render/support.ts';
import { makes } from './support.ts';

async function catalogWith(keys: string) {
  const tiles = [0, 1].flatMap((y) => [0, 1].map((x) => `backimage[0][${y}][${x}][0][0]=sheet.0.0`));
  const factory = ['obj=factory name=works dims=2,2 mapcolor=1', ...tiles, makes('coal'), keys].join(' ');
  const objects = [factory, 'obj=good name=coal', 'obj=smoke name=soot image[0]=sheet.0.1'];
  const files = {
    'all.dat': objects.join(' --- ').replaceAll(' ', '\n'),
    'sheet.png': dottedSheet(64, 2, 1),
  };
  return (await load(files)).catalog;
}

async function firstPuff(keys: string) {
  const cells = [];
  const list = { prepare: () => {}, add: (_image, cell) => cells.push(cell) };
  const window = { left: -1e4, top: -1e4, right: 1e4, bottom: 1e4 };
  const works = { type: 0, x: 0, y: 0, z: 0, data: 0, variant: 0 };
  new Smoke(await catalogWith(keys), list).addChimney(works, { projection: projection(), window });
  return cells[0];
}

it('`smoke` rises from `smoketile`, moved by `smokeoffset`', async () => {
  expect(await firstPuff('')).toBeUndefined();
  const { x, y } = await firstPuff('smoke=soot');
  // On 64-pixel tiles, one tile east is 32 pixels right and 16 down.
  expect(await firstPuff('smoke=soot smoketile=1,0')).toEqual({ x: x + 32, y: y + 16 });
  expect(await firstPuff('smoke=soot smokeoffset=5,-9')).toEqual({ x: x + 5, y: y - 9 });
});

it('`animation_time` is how long each of its pictures shows', async () => {
  const [{ building }] = (await catalogWith('animation_time=450 backimage[0][0][0][0][1]=sheet.0.1')).objects
    .factory;
  const slots = new Slots(10);
  const slot = slots.animated(building.tiles[0][0].back[0], building.frameMs);
  expect(slots.animations.get(slot)).toMatchObject({ frameMs: 450, frames: { length: 2 } });
});
