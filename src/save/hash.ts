// Fingerprints of a world's state. Equal worlds give equal hashes in every JavaScript engine.

import { hashBytes } from '../base/bytes.ts';
import { encodeText } from '../base/text.ts';
import type { World } from '../sim/world/world.ts';
import { SECTIONS } from './sections.ts';

function hashJson(value: unknown): string {
  return hashBytes(encodeText(JSON.stringify(value)));
}

/** One hash for each section of the save, to show in which subsystem two runs part. */
export function hashSubsystems(world: World): Record<string, string> {
  const hashes = SECTIONS.map((section) => {
    const { data, columns } = section.write(world);
    return [section.name, hashJson([data, Object.values(columns).map(hashBytes)])];
  });
  return Object.fromEntries(hashes);
}

export function hashWorld(world: World): string {
  return hashJson(hashSubsystems(world));
}
