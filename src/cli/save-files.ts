// Reads and writes saves on disk.

import { access, constants, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { InputError, messageOf } from '../base/errors.ts';
import { requirePlayable } from '../pak/load.ts';
import type { Catalog } from '../pak/types/index.ts';
import { looksLikeSimutrans } from '../save/container.ts';
import { readSave, readSummary, writeSave } from '../save/save.ts';
import type { World } from '../sim/world/world.ts';
import { openPakset } from './pak-files.ts';

const MAX_SAVE_BYTES = 1024 ** 3;
const CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EISDIR: 'this is a folder',
  EACCES: 'permission denied',
  ENOSPC: 'the disk is full',
};

function blame(path: string, error: unknown): InputError {
  return new InputError(path, CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error));
}

export async function openCatalog(pak: string | undefined): Promise<Catalog> {
  const pakset = await openPakset(pak);
  requirePlayable(pakset);
  for (const warning of pakset.warnings) console.error(`warning: ${warning}`);
  return pakset.catalog;
}

async function readBytes(path: string): Promise<Uint8Array> {
  try {
    if ((await stat(path)).size > MAX_SAVE_BYTES) throw new Error('a save is at most 1 GiB');
    return await readFile(path);
  } catch (error) {
    throw blame(path, error);
  }
}

export async function loadWorld(path: string, pak: string | undefined): Promise<World> {
  const bytes = await readBytes(path);
  if (looksLikeSimutrans(bytes)) return importWorld(path, bytes, pak);
  // Refuses a foreign file before the pakset is read, which may take a while.
  readSummary(path, bytes);
  return readSave(path, bytes, await openCatalog(pak));
}

async function importWorld(path: string, bytes: Uint8Array, pak: string | undefined): Promise<World> {
  const { importSve, readSveHeader } = await import('../save/sve/import.ts');
  readSveHeader(path, bytes);
  const { world, remarks } = importSve(path, bytes, await openCatalog(pak));
  for (const remark of remarks) console.error(`import: ${remark.replace(/\p{Cc}/gu, ' ')}`);
  return world;
}

/** Lets a long job fail before it starts rather than when it is done. */
export async function requireWritable(path: string): Promise<void> {
  await access(dirname(path), constants.W_OK).catch((error: unknown) => {
    throw blame(path, error);
  });
}

export function storeWorld(path: string, world: World): Promise<void> {
  return storeFile(path, writeSave(world));
}

/** An existing file is replaced only by a complete one. */
export async function storeFile(path: string, bytes: Uint8Array): Promise<void> {
  const partial = `${path}.${process.pid}.partial`;
  try {
    await writeFile(partial, bytes);
    await rename(partial, path);
  } catch (error) {
    await rm(partial, { force: true });
    throw blame(path, error);
  }
}
