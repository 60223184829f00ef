// "Try in game" places one object of each kind, role and mode.

import { describe, expect, it } from 'vitest';
import type { PakObject } from '../../src/pak/types/index.ts';
import { apply } from '../../src/sim/commands.ts';
import { generateWorld } from '../../src/sim/generate/generate.ts';
import { advance } from '../../src/sim/step.ts';
import { answer } from '../../src/worker/views/answer.ts';
import { trainAround } from '../../src/workshop/preview/train.ts';
import { canPlace, place } from '../../src/workshop/sandbox/placing.ts';
import { loosen, sandboxOptions } from '../../src/workshop/sandbox/world.ts';
import { hasPak64 } from '../support/outside.ts';
import { pak64 } from '../support/paksets.ts';

const sortOf = (object: PakObject) =>
  ['type', 'role', 'mode', 'system', 'location'].map((field) => object[field as keyof PakObject]).join(' ');

describe.skipIf(!hasPak64())('the sandbox', () => {
  it('takes every sort of object of pak64', { timeout: 120_000 }, async () => {
    const pakset = await pak64();
    const catalog = structuredClone(pakset.catalog);
    loosen(catalog);
    const samples = new Map(
      Object.values(catalog.objects)
        .flat()
        .filter(canPlace)
        .map((object) => [sortOf(object), object]),
    );
    const faults: string[] = [];
    for (const object of samples.values()) {
      const world = generateWorld(catalog, sandboxOptions(object));
      let company = 0;
      const session = {
        pakset: { ...pakset, catalog },
        view: { lookAt() {} },
        status: { getState: () => ({ company }) },
        actAs: (next: number) => (company = next),
        apply: async (command: never) => apply(world, company as never, command),
        query: async (query: never) => answer(world, company as never, query),
      };
      const train = object.type === 'vehicle' ? trainAround(object, catalog.objects.vehicle) : [];
      await place(session as never, object, train).catch((error) =>
        faults.push(`${sortOf(object)} ${object.name}: ${error.message}`),
      );
      if (train.length === 0) continue;
      advance(world, 20_000);
      expect(
        [...world.convoys].map(({ state }) => state),
        object.name,
      ).toEqual(['driving']);
    }
    expect(samples.size).toBeGreaterThan(40);
    expect(faults).toEqual([]);
  });
});
