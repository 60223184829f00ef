// Installed paksets in the browser, each kept as one bundle.

import { askToPersist, read, write, type PaksetEntry } from './database.ts';

export type { PaksetEntry };

export function listPaksets(): Promise<PaksetEntry[]> {
  return read((database) => database.getAll('paksets'));
}

export async function readPaksetBundle(name: string): Promise<Blob> {
  const bundle = await read((database) => database.get('paksetBundles', name));
  if (!bundle) throw new Error(`The pakset “${name}” is no longer installed.`);
  return bundle;
}

/** Replaces the pakset of the same name. */
export function writePakset(entry: PaksetEntry, bundle: Blob): Promise<void> {
  askToPersist();
  return write(['paksets', 'paksetBundles'], async (transaction) => {
    await transaction.objectStore('paksetBundles').put(bundle, entry.name);
    await transaction.objectStore('paksets').put(entry);
  });
}

export function deletePakset(name: string): Promise<void> {
  return write(['paksets', 'paksetBundles'], async (transaction) => {
    await transaction.objectStore('paksets').delete(name);
    await transaction.objectStore('paksetBundles').delete(name);
  });
}
