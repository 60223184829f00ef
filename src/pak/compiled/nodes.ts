// Splits a .pak file into its tree of nodes, without interpreting them.

import { ByteReader, startsWithBytes } from '../../base/bytes.ts';
import { decodeTerminated, encodeText } from '../../base/text.ts';

export interface PakNode {
  /** Up to four letters, such as `VHCL`. */
  tag: string;
  body: Uint8Array;
  children: PakNode[];
}

const SIGNATURE = encodeText('Sim');
const END_OF_HEADER = 0x1a;
const MAX_HEADER_BYTES = 256;
const NEWEST_FILE_VERSION = 1003;
/** A size of this says that the real one follows in 32 bits. */
const LARGE_SIZE = 0xffff;
const MAX_DEPTH = 12;
/** A reference starts with the tag of its target and a flag. */
const REFERENCE_PREFIX = 5;

/** The objects of a file: the children of its root node. */
export function readNodes(bytes: Uint8Array): PakNode[] {
  const headerEnd = bytes.subarray(0, MAX_HEADER_BYTES).indexOf(END_OF_HEADER);
  if (!startsWithBytes(bytes, SIGNATURE) || headerEnd < 0)
    throw new Error('it is not a Simutrans object file');
  const reader = new ByteReader(bytes);
  reader.position = headerEnd + 1;
  const version = reader.u32();
  if (version > NEWEST_FILE_VERSION) throw new Error(`its file version ${version} is too new`);
  const root = readNode(reader, 0);
  if (root.tag !== 'ROOT') throw new Error('it has no root node');
  return root.children;
}

function readNode(reader: ByteReader, depth: number): PakNode {
  if (depth > MAX_DEPTH) throw new Error(`its nodes are nested more than ${MAX_DEPTH} deep`);
  const tag = String.fromCharCode(...reader.bytes(4)).replaceAll('\0', '');
  const childCount = reader.u16();
  const size = reader.u16();
  const body = reader.bytes(size === LARGE_SIZE ? reader.u32() : size);
  const children: PakNode[] = [];
  while (children.length < childCount) children.push(readNode(reader, depth + 1));
  return { tag, body, children };
}

export function childOf(node: PakNode, index: number, tag?: string): PakNode {
  const child = node.children[index];
  if (!child || (tag !== undefined && child.tag !== tag)) {
    throw new Error(`part ${index} of its ${node.tag} node is missing or of the wrong kind`);
  }
  return child;
}

/** The text of a text node, or the name that a reference points to; empty for anything else. */
export function textOf(node: PakNode | undefined): string {
  if (node?.tag === 'TEXT') return decodeTerminated(node.body);
  return node?.tag === 'XREF' ? decodeTerminated(node.body.subarray(REFERENCE_PREFIX)) : '';
}

export function isReferenceTo(node: PakNode, tag: string): boolean {
  return node.tag === 'XREF' && startsWithBytes(node.body, encodeText(tag));
}

/** Empty if it has none. Factories keep their name in their building, and old bridges in their cursor. */
export function nameOf(node: PakNode): string {
  return textOf(namedPart(node).children[0]);
}

export function namedPart(node: PakNode): PakNode {
  if (node.children[0]?.tag === 'TEXT') return node;
  return node.children.find(({ tag }) => tag === 'BUIL' || tag === 'CURS') ?? node;
}
