// Named blueprints in the browser. Each belongs to the pakset whose objects it names.

import { isBlueprint, type Blueprint } from '../../worker/protocol.ts';
import { askToPersist, read, write } from './database.ts';

export interface NamedBlueprint {
  name: string;
  blueprint: Blueprint;
}

/** By name. One that is damaged or from a later release stays stored, but is left out. */
export async function listBlueprints(pakset: string): Promise<NamedBlueprint[]> {
  const entries = await read((database) => database.getAll('blueprints'));
  return entries
    .filter((entry) => entry.pakset === pakset)
    .flatMap(({ name, blueprint }) => (isBlueprint(blueprint) ? [{ name, blueprint }] : []))
    .sort((a, b) => a.name.localeCompare(b.name));
}

/** Replaces the pakset's blueprint of the same name. */
export function writeBlueprint(pakset: string, { name, blueprint }: NamedBlueprint): Promise<void> {
  askToPersist();
  return write(['blueprints'], async (transaction) => {
    await transaction.objectStore('blueprints').put({ pakset, name, blueprint });
  });
}

export function deleteBlueprint(pakset: string, name: string): Promise<void> {
  return write(['blueprints'], (transaction) => transaction.objectStore('blueprints').delete([pakset, name]));
}
