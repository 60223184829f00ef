// Kinds of chain that neither pakset builds by default: with fields, at sea, and in a circle.

import { describe, expect, it } from 'vitest';
import type { FactoryType } from '../../src/pak/types/index.ts';
import { generateWorld } from '../../src/sim/generate/generate.ts';
import { defaultWorldOptions } from '../../src/sim/generate/options.ts';
import { WATER } from '../../src/sim/world/map.ts';
import { FIELD } from '../../src/sim/world/tile-objects.ts';
import { bundled } from '../support/paksets.ts';
import { faultsOf } from './support.ts';

describe('a chain', { timeout: 60_000 }, async () => {
  const { catalog } = await bundled();
  const [model] = catalog.objects.factory;
  const output = { good: 'ore', capacity: 100, factor: 256 };
  const input = { ...output, suppliers: 1 };
  const factory = (name: string, changes: Partial<FactoryType>): FactoryType => ({
    ...model,
    name,
    building: { ...model.building, introduced: 0, retired: 36_000 },
    location: 'land',
    chance: 100,
    productivity: 100,
    range: 0,
    inputs: [],
    outputs: [],
    fields: null,
    ...changes,
  });

  function worldWith(producer: Partial<FactoryType>) {
    const factories = [
      factory('consumer', { inputs: [input] }),
      factory('producer', { outputs: [output], ...producer }),
    ];
    const field = [{ type: 'field' as const, name: 'plot', copyright: '', images: [] }];
    const objects = { ...catalog.objects, factory: factories, field };
    return generateWorld({ ...catalog, objects }, { ...defaultWorldOptions(96, 96, 1), industries: 1 });
  }

  it('has fields that add to its production', () => {
    const classes = [{ field: 'plot', production: 16, storage: 0, weight: 1000, hasSnow: false }];
    const world = worldWith({ fields: { probability: 10, min: 9, max: 20, start: 9, classes } });
    const [, producer] = world.factories;
    const { kind, data } = world.map.objects.columns;
    expect(data.filter((_, row) => kind[row] === FIELD)).toEqual(new Int32Array(9).fill(producer.id));
    expect(producer.productivity).toBe(100 + 9 * 16);
    expect(faultsOf(world)).toEqual([]);
  });

  it('begins at sea if nothing else makes its good', () => {
    const world = worldWith({ location: 'water' });
    const [, producer] = world.factories;
    expect(world.map.grounds.kind[world.map.groundAt(producer)]).toBe(WATER);
    expect(faultsOf(world)).toEqual([]);
  });

  it('is not built if it could only feed itself', () => {
    expect(worldWith({ inputs: [input] }).factories.size).toBe(0);
  });
});
