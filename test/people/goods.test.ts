// The keys of a good, from the text of a dat to what the game makes of them.

import { describe, expect, it } from 'vitest';
import { mapColour } from '../../src/pak/company-colours.ts';
import { categoryOf } from '../../src/sim/cargo/goods.ts';
import { patienceSeconds } from '../../src/sim/cargo/patience.ts';
import { classCount } from '../../src/sim/cargo/seating.ts';
import { createEmptyWorld } from '../../src/sim/world/world.ts';
import { amountOf } from '../../src/ui/play/words.ts';
import { faresView } from '../../src/worker/views/fares.ts';
import { load } from '../pak/build.ts';

const GOODS = `obj=good
name=Passagiere
value[0]=60
to_distance[0]=16
value[1]=50
to_distance[1]=32
value[2]=47
to_distance[2]=0
number_of_classes=3
class_revenue_percent[0]=60
class_revenue_percent[2]=133
speed_bonus=18
---
obj=good
name=Post
---
obj=good
name=None
---
obj=good
name=Beer
metric=barrels
catg=1
weight_per_unit=160
mapcolor=17
value=25
---
obj=good
name=Wine
catg=1
`;

describe('goods from a dat', async () => {
  const pakset = await load({ 'goods.dat': GOODS });
  const world = createEmptyWorld(pakset.catalog, {
    width: 8,
    height: 8,
    seed: 1,
    settings: { fare_divisor: 1 },
  });
  const fare = (name: string, km: number, travelClass = 1) =>
    faresView(world, { km, travelClass, speedKmh: 50, mode: 'road', comfort: null }).fares.find(
      ({ good }) => good === name,
    ).fare;

  it('pay by their bands, or by their plain value without any', () => {
    expect([10, 40, 100].map((km) => fare('Passagiere', km))).toEqual([600, 2160, 5004]);
    expect(fare('Beer', 100)).toBe(2500);
  });

  it('have classes, which pay in full unless they say otherwise', () => {
    expect(['Passagiere', 'Post'].map((name) => classCount(world, name))).toEqual([3, 1]);
    expect([0, 1, 2].map((travelClass) => fare('Passagiere', 10, travelClass))).toEqual([360, 600, 798]);
  });

  it('lose patience by their speed bonus', () => {
    const minutes = (name: string) => patienceSeconds(world, world.content.get('good', name)) / 60;
    expect(['Passagiere', 'Beer'].map(minutes)).toEqual([19_440 / 18, Infinity]);
  });

  it('have a category, a unit, a weight and a colour', () => {
    const [beer, wine] = ['Beer', 'Wine'].map((name) => world.content.get('good', name));
    expect(categoryOf(world, 'Beer')).toBe(categoryOf(world, 'Wine'));
    expect(amountOf({ pakset, translate: (text) => text }, 'Beer', 12)).toBe('12 barrels');
    expect([beer.weightKg, wine.weightKg]).toEqual([160, 100]);
    expect([beer, wine].map((good) => mapColour(good.mapColour) !== undefined)).toEqual([true, false]);
  });
});
