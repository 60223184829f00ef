// Each file in `released` was saved by that release, on the bundled pakset, with a bus line and a coal railway.
// They are never written again: a change of format or pakset must keep them opening.

import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readSave, readSummary } from '../../src/save/save.ts';
import { findFault } from '../../src/sim/integrity.ts';
import { finishMonth } from '../../src/sim/step.ts';
import { PLAYER } from '../../src/sim/world/ids.ts';
import { bundled } from '../support/paksets.ts';

const FOLDER = new URL('released/', import.meta.url);

it.each(readdirSync(FOLDER))('%s opens, and both its lines go on earning', async (name) => {
  const bytes = readFileSync(new URL(name, FOLDER));
  const world = readSave(name, bytes, (await bundled()).catalog);
  expect(world.company(PLAYER).cash).toBe(readSummary(name, bytes).cash);
  for (let month = 0; month < 3; month++) finishMonth(world);
  const earns = ({ months }) => months[1].income + months[2].income > 0;
  expect([...world.lines].map(earns)).toEqual([true, true]);
  expect(findFault(world)).toBeNull();
});
