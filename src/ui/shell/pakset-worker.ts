// The worker that turns dropped files into a pakset bundle.

import { expose } from 'comlink';
import { readBundle, writeBundle } from '../../pak/bundle.ts';
import type { Progress } from '../../pak/draft.ts';
import { unzipFiles, type PakFile } from '../../pak/files.ts';
import { addToPakset, classifyFiles, loadPakset, requirePlayable } from '../../pak/load.ts';
import type { Pakset } from '../../pak/types/index.ts';
import type { PaksetEntry } from '../storage/database.ts';
import type { PickedFile } from './files.ts';
import { describePakset } from './pakset-entry.ts';

export interface Compiled {
  entry: PaksetEntry;
  bundle: Blob;
}

export interface PaksetWorkerApi {
  /** Takes the files that the other calls work on, and says what they are. */
  open(picked: PickedFile[]): Promise<'pakset' | 'addOn' | 'nothing'>;
  compile(name: string, onProgress: Progress): Promise<Compiled>;
  addTo(name: string, bundle: Blob, onProgress: Progress): Promise<Compiled>;
}

const REPORT_INTERVAL_MS = 50;

let files: PakFile[] = [];

async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer());
}

async function unpack({ path, file }: PickedFile): Promise<PakFile[]> {
  // An archive within a folder is somebody's backup, not a part of the pakset.
  if (/^[^/]*\.zip$/i.test(path)) return unzipFiles(path, await bytesOf(file));
  return [{ path, size: file.size, read: () => bytesOf(file) }];
}

function throttled(onProgress: Progress): Progress {
  let dueMs = 0;
  return (fraction, file) => {
    if (performance.now() < dueMs && fraction < 1) return;
    dueMs = performance.now() + REPORT_INTERVAL_MS;
    onProgress(fraction, file);
  };
}

function pack(pakset: Pakset): Compiled {
  const bundle = new Blob([writeBundle(requirePlayable(pakset))]);
  return { bundle, entry: describePakset(pakset, bundle.size) };
}

expose({
  async open(picked) {
    files = (await Promise.all(picked.map(unpack))).flat();
    return classifyFiles(files);
  },
  async compile(name, onProgress) {
    return pack(await loadPakset(name, files, throttled(onProgress)));
  },
  async addTo(name, bundle, onProgress) {
    return pack(await addToPakset(readBundle(name, await bytesOf(bundle)), files, throttled(onProgress)));
  },
} satisfies PaksetWorkerApi);
