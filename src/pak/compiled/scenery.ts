// Compiled trees, ground objects, grounds, plain picture lists and sounds.

import { decodeTerminated } from '../../base/text.ts';
import { ALL_CLIMATES, TREE_AGES, transposeImages, unlessUnset } from '../format.ts';
import type {
  GroundObjectType,
  GroundType,
  SkinKind,
  SkinType,
  SoundType,
  TreeType,
} from '../types/index.ts';
import { layout, readFields } from './layout.ts';
import { childOf, type PakNode } from './nodes.ts';
import { imageList, imageTable, modeOf, namesOf, type PakContext } from './parts.ts';

const ALL_BUT_ARCTIC = 0x7f;

export const TREE = layout({
  versions: [0, 2],
  fields: [
    ['climates', { 2: 'u16' }],
    ['_', { 1: 'u8', 2: null }],
    ['chance', { 1: 'u8' }],
    ['seasons', { 2: 'u8' }],
  ],
  defaults: { climates: ALL_BUT_ARCTIC, chance: 3 },
});

export function readTree(node: PakNode, context: PakContext): TreeType {
  const { climates, chance, seasons } = readFields(node, TREE);
  const table = imageTable(childOf(node, 2), context);
  // Without a count of seasons there is one list for each age of each season.
  const inRows = Array.from({ length: Math.floor(table.length / TREE_AGES) }, (_, season) =>
    table.slice(season * TREE_AGES, (season + 1) * TREE_AGES).flatMap((list) => list.slice(0, 1)),
  );
  const images = seasons === 0 ? inRows : transposeImages(table);
  if (images.length === 0) throw new Error('it has no pictures');
  return { type: 'tree', ...namesOf(node), chance, climates: climates & ALL_CLIMATES, images };
}

export const GROUND_OBJECT = layout({
  versions: [1, 2],
  fields: [
    ['climates', { 1: 'u16' }],
    ['chance', { 1: 'u16' }],
    ['_', { 1: 'u8' }],
    ['treesOnTop', { 1: 'u8' }],
    ['speedKmh', { 1: 'u16' }],
    ['waytype', { 1: 'u16' }],
    ['price', { 1: 'i32', 2: 'i64' }],
  ],
});

export function readGroundObject(node: PakNode, context: PakContext): GroundObjectType {
  const fields = readFields(node, GROUND_OBJECT);
  return {
    type: 'ground_obj',
    ...namesOf(node),
    chance: fields.chance,
    climates: fields.climates & ALL_CLIMATES,
    speedKmh: fields.speedKmh,
    mode: modeOf(fields.waytype),
    treesOnTop: fields.treesOnTop !== 0,
    price: fields.price,
    images: transposeImages(imageTable(childOf(node, 2), context)),
  };
}

export function readGround(node: PakNode, context: PakContext): GroundType {
  return { type: 'ground', ...namesOf(node), images: imageTable(childOf(node, 2), context) };
}

export function skinReader<Kind extends SkinKind>(
  type: Kind,
): (node: PakNode, context: PakContext) => SkinType<Kind> {
  return (node, context) => ({ type, ...namesOf(node), images: imageList(childOf(node, 2), context) });
}

export const SOUND = layout({
  versions: [1, 2],
  fields: [
    ['slot', { 1: 'u16' }],
    ['nameLength', { 2: 'u16' }],
  ],
});
const SOUND_NAME_OFFSET = 6;

export function readSound(node: PakNode): SoundType {
  const { slot, nameLength } = readFields(node, SOUND);
  const names = namesOf(node);
  const file = decodeTerminated(node.body.subarray(SOUND_NAME_OFFSET, SOUND_NAME_OFFSET + nameLength));
  return {
    type: 'sound',
    ...names,
    slot: unlessUnset(slot),
    file: (file.trim() || names.name).toLowerCase(),
  };
}
