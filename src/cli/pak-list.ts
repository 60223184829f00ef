// What `waybill pak list` prints.

import type { PakObject, Pakset } from '../pak/types/index.ts';

/** Every object with its fields, by type and then by name. A factory's building is part of the factory. */
export function listObjects(pakset: Pakset): PakObject[] {
  return Object.values(pakset.catalog.objects).flat();
}
