// Finds the test material that lives outside the project. Tests without it skip, and fail under CI.

import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function findOnPath(...names: string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** True if the material is there. Use as `describe.skipIf(!available(...))`. */
export function available(path: string | undefined, source: string) {
  if (path !== undefined && existsSync(path)) return true;
  if (process.env.CI === 'true') throw new Error(`Missing test material: install ${source}.`);
  console.warn(`Skipping tests that need ${source}.`);
  return false;
}

export const PAK64 = process.env.WAYBILL_PAK64 ?? '/usr/share/games/simutrans/pak';
export const MAKEOBJ = findOnPath('makeobj') ?? '/usr/games/makeobj';

export const hasPak64 = () => available(PAK64, 'the Debian package simutrans-pak64');
export const hasMakeobj = () => available(MAKEOBJ, 'the Debian package simutrans-makeobj');
