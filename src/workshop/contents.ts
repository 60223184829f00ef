// The page's copy of what the worker has read.

import type { Finding } from '../pak/check/findings.ts';
import { emptyPakset } from '../pak/draft.ts';
import { ImageBank } from '../pak/images/bank.ts';
import { labelOf } from '../pak/project/entry.ts';
import type { Catalog, PackedImage, PakObject, Pakset } from '../pak/types/index.ts';
import type { Changes, Item } from './reader-worker.ts';

export interface Contents {
  /** The author's own objects. */
  items: Item[];
  /** Those over the base's, without texts and sounds. */
  pakset: Pakset;
  findings: Finding[];
  paths: string[];
  foundation: Catalog;
  packed: PackedImage[];
}

export function withChanges(before: Contents | null, changes: Changes): Contents {
  const { findings, paths, tileSize, rules } = changes;
  const empty = emptyPakset('');
  const items = changes.items.flatMap((item) =>
    typeof item === 'number' ? (before?.items[item] ?? []) : item,
  );
  const foundation = changes.foundation ?? before?.foundation ?? empty.catalog;
  const packed = (before?.packed ?? []).concat(changes.images);

  const all = [...Object.values(foundation.objects).flat(), ...items.map(({ object }) => object)];
  const { objects } = empty.catalog;
  for (const object of new Map(all.map((each) => [labelOf(each), each])).values()) {
    (objects[object.type] as PakObject[]).push(object);
  }
  const pakset = {
    ...empty,
    catalog: { ...foundation, objects, tileSize, rules },
    images: new ImageBank(packed),
  };
  return { items, pakset, findings, paths, foundation, packed };
}
