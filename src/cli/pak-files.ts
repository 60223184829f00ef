// Opens a pakset from a folder or zip on disk, and keeps its bundle so that opening it again is quick.

import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readFile, readdir, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError, messageOf } from '../base/errors.ts';
import { compareText } from '../base/text.ts';
import { readBundle, writeBundle } from '../pak/bundle.ts';
import { unzipFiles, type PakFile } from '../pak/files.ts';
import { loadPakset } from '../pak/load.ts';
import type { Pakset } from '../pak/types/index.ts';

const PROJECT = fileURLToPath(new URL('../..', import.meta.url));
export const BUNDLED_PAKSET = join(PROJECT, 'paks', 'waybill');
const BUNDLED_NAME = 'Waybill';
const CACHE = join(PROJECT, 'node_modules', '.cache', 'waybill-paksets');
/** A change to the code in these makes every cached bundle stale. */
const READER_FOLDERS = [join(PROJECT, 'src', 'pak'), join(PROJECT, 'src', 'base')];
const MAX_FILES = 200_000;
const MAX_CACHED_BUNDLES = 24;

interface DiskFile extends PakFile {
  modifiedMs: number;
}

/** Without a path, the bundled pakset. Any folder opens; `requirePlayable` tells whether it makes a game. */
export async function openPakset(path?: string): Promise<Pakset> {
  return (await open(path ?? BUNDLED_PAKSET)).pakset;
}

export async function openPaksetBundle(path?: string): Promise<Uint8Array> {
  return (await open(path ?? BUNDLED_PAKSET)).bundle;
}

/** All files below a folder, by paths relative to it. Links are followed, each folder once. */
export async function listFiles(folder: string): Promise<DiskFile[]> {
  const files: DiskFile[] = [];
  const seen = new Set<string>();
  async function visit(prefix: string): Promise<void> {
    const real = await realpath(join(folder, prefix));
    if (seen.has(real)) return;
    seen.add(real);
    const names = (await readdir(real)).filter((name) => !name.startsWith('.') && name !== 'node_modules');
    if (files.length + names.length > MAX_FILES) throw new Error(`it holds more than ${MAX_FILES} files`);
    names.sort(compareText);
    const stats = await Promise.all(names.map((name) => stat(join(real, name)).catch(() => null)));
    for (const [index, name] of names.entries()) {
      const status = stats[index];
      if (status?.isDirectory()) await visit(`${prefix}${name}/`);
      else if (status?.isFile()) files.push(diskFile(join(real, name), prefix + name, status));
    }
  }
  await visit('');
  return files;
}

function diskFile(location: string, path: string, status: { size: number; mtimeMs: number }): DiskFile {
  return { path, size: status.size, modifiedMs: status.mtimeMs, read: () => readFile(location) };
}

export async function filesAt(path: string): Promise<DiskFile[]> {
  try {
    const status = await stat(path);
    return status.isDirectory() ? await listFiles(path) : [diskFile(path, basename(path), status)];
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new InputError(path, isMissing ? 'there is no such folder or file' : messageOf(error));
  }
}

/** The files of a folder, or those in a zip. A dat by itself comes with the pictures around it. */
export async function sourceFiles(path: string): Promise<PakFile[]> {
  const files = await filesAt(path);
  const name = basename(resolve(path));
  if (files.length !== 1 || files[0].path !== name || /\.pak$/i.test(name)) return files;
  if (!/\.dat$/i.test(name)) return unzipFiles(path, await files[0].read());
  return [...files, ...(await filesAt(dirname(path))).filter((file) => /\.png$/i.test(file.path))];
}

function digest(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 20);
}

async function open(path: string): Promise<{ pakset: Pakset; bundle: Uint8Array }> {
  const location = resolve(path);
  const files = await filesAt(path);
  const code = await Promise.all(READER_FOLDERS.map((folder) => listFiles(folder).catch(() => [])));
  const prefix = digest(location);
  const state = digest([...files, ...code.flat()].map((file) => [file.path, file.size, file.modifiedMs]));
  const cacheName = `${prefix}-${state}.bundle`;
  try {
    const bundle = await readFile(join(CACHE, cacheName));
    return { pakset: readBundle(path, bundle), bundle };
  } catch {
    // A missing or damaged copy is made anew.
  }
  const name = location === BUNDLED_PAKSET ? BUNDLED_NAME : basename(location);
  const isArchive = files.length === 1 && files[0].path === name && !/\.(pak|dat)$/i.test(name);
  const pakset = await loadPakset(name, isArchive ? unzipFiles(path, await files[0].read()) : files);
  const bundle = writeBundle(pakset);
  // The cache only saves time, so a read-only installation does without it.
  await keep(prefix, cacheName, bundle).catch(() => undefined);
  return { pakset, bundle };
}

/** Replaces the older bundles of the same location. Renaming keeps others from reading half a file. */
async function keep(prefix: string, cacheName: string, bundle: Uint8Array): Promise<void> {
  await mkdir(CACHE, { recursive: true });
  const temporary = join(CACHE, `${randomUUID()}.part`);
  await writeFile(temporary, bundle);
  await rename(temporary, join(CACHE, cacheName));
  const newestFirst = (await listFiles(CACHE)).sort((a, b) => b.modifiedMs - a.modifiedMs);
  const stale = newestFirst.filter(
    ({ path }, rank) => rank >= MAX_CACHED_BUNDLES || (path.startsWith(prefix) && path !== cacheName),
  );
  await Promise.all(stale.map(({ path }) => rm(join(CACHE, path), { force: true })));
}
