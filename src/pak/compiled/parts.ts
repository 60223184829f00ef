// The parts that many kinds of compiled object share: names, pictures, cursors and sounds.

import { ByteReader, viewOf } from '../../base/bytes.ts';
import { WAYTYPES } from '../format.ts';
import { MAX_IMAGE_SIDE, type ImageBank } from '../images/bank.ts';
import { rowStarts } from '../images/runs.ts';
import { NO_IMAGE, type ImageBox, type ImageId, type Mode, type Named } from '../types/index.ts';
import { namedPart, textOf, type PakNode } from './nodes.ts';

/** What a reader needs beyond the object's own nodes. */
export interface PakContext {
  images: ImageBank;
  soundSlots: Record<number, string>;
}

export function namesOf(node: PakNode): Named {
  const [name, copyright] = namedPart(node).children;
  if (textOf(name) === '') throw new Error('it has no name');
  return { name: textOf(name), copyright: textOf(copyright) };
}

export function modeOf(code: number): Mode {
  const waytype = WAYTYPES.find((candidate) => candidate.code === code);
  if (!waytype) throw new Error(`its waytype ${code} is unknown`);
  return waytype.mode;
}

export function soundOf(fields: { sound: number; soundName: string }, context: PakContext): string | null {
  return fields.soundName.trim().toLowerCase() || (context.soundSlots[fields.sound] ?? null);
}

/** An absent list is stored as an empty reference. */
export function imageList(node: PakNode | undefined, context: PakContext): ImageId[] {
  return node?.tag === 'IMG1' ? node.children.map((child) => imageOf(child, context)) : [];
}

/** The compiler leaves empty lists at the end; they are dropped. */
export function imageTable(node: PakNode | undefined, context: PakContext): ImageId[][] {
  const lists = node?.tag === 'IMG2' ? node.children.map((child) => imageList(child, context)) : [];
  return lists.slice(0, lists.findLastIndex((list) => list.length > 0) + 1);
}

export function toolImages(node: PakNode, context: PakContext): { icon: ImageId; cursor: ImageId } {
  const skin = node.children.find(({ tag }) => tag === 'CURS');
  const [cursor = NO_IMAGE, icon = NO_IMAGE] = imageList(skin?.children[2], context);
  return { icon, cursor };
}

const IMAGE_VERSION_OFFSET = 6;

export function imageOf(node: PakNode, context: PakContext): ImageId {
  if (node.tag !== 'IMG') return NO_IMAGE;
  const version = node.body[IMAGE_VERSION_OFFSET];
  const { box, runs } = splitImage(new ByteReader(node.body), version);
  if (box.width <= 0 || box.height <= 0 || runs.length === 0) return NO_IMAGE;
  if (Math.max(box.width, box.height) > MAX_IMAGE_SIDE) {
    throw new Error(`a picture is larger than ${MAX_IMAGE_SIDE} pixels`);
  }
  const rows = rowStarts(runs, box.height);
  return context.images.add(box, 'runs', version < 2 ? modernRuns(runs, rows, version) : runs);
}

function splitImage(reader: ByteReader, version: number): { box: ImageBox; runs: Uint8Array } {
  if (version === 0) {
    const [x, width, y, height] = reader.bytes(4);
    const words = reader.u32();
    const zoomable = reader.bytes(4)[2] !== 0;
    return { box: { x, y, width, height, zoomable }, runs: reader.bytes(height > 0 ? 2 * words : 0) };
  }
  const x = reader.i16();
  const y = reader.i16();
  if (version <= 2) {
    const [width, height] = reader.bytes(3);
    const words = reader.u16();
    return { box: { x, y, width, height, zoomable: reader.u8() !== 0 }, runs: reader.bytes(2 * words) };
  }
  if (version > 3) throw new Error(`a picture has version ${version}; known are 0 to 3`);
  const width = reader.i16();
  reader.u8();
  const height = reader.i16();
  return { box: { x, y, width, height, zoomable: reader.u8() !== 0 }, runs: reader.bytes(reader.remaining) };
}

/** Before version 2 rows started at the cell's edge; in version 0 the company colours were one lower. */
function modernRuns(runs: Uint8Array, rows: number[], version: number): Uint8Array {
  const copy = new Uint8Array(runs);
  const view = viewOf(copy);
  const margin = Math.min(...rows.map((start) => view.getUint16(start, true)));
  for (const start of rows) view.setUint16(start, view.getUint16(start, true) - margin, true);
  for (let position = 0; version === 0 && position < copy.length; position += 2) {
    const word = view.getUint16(position, true);
    if (word >= 0x8000 && word <= 0x800f) view.setUint16(position, word + 1, true);
  }
  rowStarts(copy, rows.length);
  return copy;
}
