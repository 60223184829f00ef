// Drops objects that need a good which the pakset lacks, so that the game never meets a dangling name.

import type { Draft } from './draft.ts';
import { PASSENGERS, type PakObject } from './types/index.ts';

function goodsOf(object: PakObject): string[] {
  if (object.type === 'vehicle') return [object.good];
  return object.type === 'factory' ? [...object.inputs, ...object.outputs].map(({ good }) => good) : [];
}

/** A loose add-on is left alone: its goods are in the pakset that it is meant for. */
export function dropUnusable(draft: Draft): void {
  const all = draft.all();
  if (!draft.find('good', PASSENGERS) || !all.some(({ object }) => object.type === 'ground')) return;
  for (const { object, file } of all) {
    const missing = goodsOf(object).find((good) => !draft.find('good', good));
    if (missing === undefined) continue;
    draft.remove(object);
    const cause = `${object.type} ${object.name} is skipped because there is no good called ${missing}`;
    draft.warn(file || draft.catalog.name, cause);
  }
}
