// A save file's outer form: a signature, then blocks, each compressed and checksummed on its own.

import { deflate, Inflate, Z_OK } from 'pako';
import { concatBytes, startsWithBytes, viewOf } from '../base/bytes.ts';
import { encodeText } from '../base/text.ts';

const SIGNATURE = encodeText('Waybill save\x1a');
/** How Simutrans's saves begin: gzip, zstd, bzip2, raw and XML. */
const SIMUTRANS_SIGNATURES = [[0x1f, 0x8b], ...['ZD', 'BZh', 'Simutrans ', '<?xml'].map(encodeText)];
/** Each block starts with its packed and unpacked length. */
const BLOCK_HEADER_BYTES = 8;
/** Several times the largest block of a built-up 4096² world. */
export const MAX_BLOCK_BYTES = 256 * 1024 * 1024;
const COMPRESSION_LEVEL = 2;

/** Its message completes "this file cannot be opened:". */
export class SaveFault extends Error {}

export function packBlocks(blocks: Uint8Array[]): Uint8Array {
  const parts = blocks.flatMap((block) => {
    const packed = deflate(block, { level: COMPRESSION_LEVEL });
    const header = new Uint8Array(BLOCK_HEADER_BYTES);
    viewOf(header).setUint32(0, packed.length, true);
    viewOf(header).setUint32(4, block.length, true);
    return [header, packed];
  });
  return concatBytes([SIGNATURE, ...parts]);
}

/** Finds the blocks at once, and unpacks each when it is asked for. */
export class BlockFile {
  private readonly blocks: { packed: Uint8Array; length: number }[] = [];

  constructor(bytes: Uint8Array) {
    if (!startsWithBytes(bytes, SIGNATURE)) throw new SaveFault(describeForeign(bytes));
    const view = viewOf(bytes);
    for (let offset = SIGNATURE.length; offset < bytes.length;) {
      const start = offset + BLOCK_HEADER_BYTES;
      const end = start > bytes.length ? Infinity : start + view.getUint32(offset, true);
      if (end > bytes.length) throw new SaveFault('the save is damaged: it has been cut short');
      this.blocks.push({ packed: bytes.subarray(start, end), length: view.getUint32(offset + 4, true) });
      offset = end;
    }
  }

  unpack(index: number, what: string): Uint8Array {
    const block = this.blocks[index];
    if (!block) throw new SaveFault('the save is damaged: it has been cut short');
    const damaged = new SaveFault(`the save is damaged in its ${what}`);
    if (block.length > MAX_BLOCK_BYTES) throw damaged;

    const bytes = new Uint8Array(block.length);
    const inflater = new Inflate();
    let filled = 0;
    let isComplete = false;
    inflater.onData = (chunk) => {
      if (filled + chunk.length > bytes.length) throw damaged;
      bytes.set(chunk, filled);
      filled += chunk.length;
    };
    inflater.onEnd = (status) => (isComplete = status === Z_OK);
    inflater.push(block.packed, true);
    if (!isComplete || filled < bytes.length) throw damaged;
    return bytes;
  }
}

/** By its first bytes alone; `sve/import.ts` opens it. */
export function looksLikeSimutrans(bytes: Uint8Array): boolean {
  return SIMUTRANS_SIGNATURES.some((signature) => startsWithBytes(bytes, signature));
}

function describeForeign(bytes: Uint8Array): string {
  if (bytes.length === 0) return 'the file is empty';
  return looksLikeSimutrans(bytes)
    ? 'this is not a Waybill save; it looks like one of Simutrans, which has to be imported'
    : 'this is not a Waybill save';
}
