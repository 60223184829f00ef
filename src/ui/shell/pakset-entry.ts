// What a list says about a pakset.

import type { Pakset } from '../../pak/types/index.ts';
import type { PaksetEntry } from '../storage/database.ts';

export function describePakset({ catalog, warnings }: Pakset, byteCount: number): PaksetEntry {
  const { name, fingerprint, tileSize } = catalog;
  const objectCount = Object.values(catalog.objects).reduce((sum, list) => sum + list.length, 0);
  return { name, fingerprint, tileSize, objectCount, byteCount, warnings, addOns: [] };
}
