// Finds the built site, and builds it first if it is missing or older than its sources.

import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { listFiles } from './pak-files.ts';

const PROJECT = fileURLToPath(new URL('../..', import.meta.url));
const SITE = join(PROJECT, 'dist', 'site');
const CONFIG = join(PROJECT, 'vite.config.ts');
const SOURCE_FILES = ['index.html', 'package-lock.json', 'vite.config.ts'];
const SOURCE_FOLDERS = ['src', 'public'];

/** 0 for a missing file. */
async function modifiedMs(path: string): Promise<number> {
  return (await stat(path).catch(() => null))?.mtimeMs ?? 0;
}

async function isStale(): Promise<boolean> {
  // A package that ships the site without the means to build it is never stale.
  if ((await modifiedMs(CONFIG)) === 0) return false;
  const builtMs = await modifiedMs(join(SITE, 'index.html'));
  const files = await Promise.all(SOURCE_FILES.map((file) => modifiedMs(join(PROJECT, file))));
  const folders = await Promise.all(SOURCE_FOLDERS.map((folder) => listFiles(join(PROJECT, folder))));
  return [...files, ...folders.flat().map((file) => file.modifiedMs)].some((time) => time > builtMs);
}

/** Returns the site's folder. */
export async function ensureSite(): Promise<string> {
  if (await isStale()) {
    console.error('Building the game…');
    const { build } = await import('vite');
    await build({ root: PROJECT, configFile: CONFIG, logLevel: 'warn' });
  }
  return SITE;
}
