// Unpacks a Simutrans save a piece at a time, so that a stream without end fails at its first wrong value.

import bzip from '@openpgp/seek-bzip';
import { Decompress } from 'fzstd';
import { Inflate, Z_OK } from 'pako';
import { startsWithBytes } from '../../../base/bytes.ts';
import { encodeText } from '../../../base/text.ts';

/** Packed bytes to a piece, which then unpacks to some 32 MiB at worst. */
const GZIP_SLICE = 16_384;
const ZSTD_SLICE = 1024;
const ZSTD_MARK = encodeText('ZD');
/** The window of zstd's strongest level. */
const MAX_ZSTD_WINDOW_BITS = 27;
/** The 48 bits with which a bzip2 block begins. */
const BLOCK_MARK = { high: 0x3141, low: 0x59265359, bits: 48 };

/** The pieces end early if the file is cut short, and throw if it is damaged. */
export function unpack(file: Uint8Array): Iterator<Uint8Array> {
  if (startsWithBytes(file, [0x1f, 0x8b])) return gzipPieces(file);
  if (startsWithBytes(file, encodeText('BZh'))) return bzip2Pieces(file);
  if (startsWithBytes(file, ZSTD_MARK)) return zstdPieces(file.subarray(ZSTD_MARK.length));
  return [file].values();
}

function* gzipPieces(file: Uint8Array): Generator<Uint8Array> {
  const pieces: Uint8Array[] = [];
  const inflater = new Inflate();
  let ending: number | undefined;
  inflater.onData = (piece) => void pieces.push(piece);
  inflater.onEnd = (status) => void (ending = status);
  for (let at = 0; at < file.length && ending === undefined; at += GZIP_SLICE) {
    inflater.push(file.subarray(at, at + GZIP_SLICE), false);
    yield* pieces.splice(0);
  }
  if (ending !== Z_OK) throw new Error('The gzip stream is incomplete.');
}

function* zstdPieces(stream: Uint8Array): Generator<Uint8Array> {
  if (zstdWindowBits(stream) > MAX_ZSTD_WINDOW_BITS) throw new Error('The zstd window is too large.');
  const pieces: Uint8Array[] = [];
  const decoder = new Decompress((piece) => void pieces.push(piece));
  for (let at = 0; at < stream.length; at += ZSTD_SLICE) {
    decoder.push(stream.subarray(at, at + ZSTD_SLICE), at + ZSTD_SLICE >= stream.length);
    yield* pieces.splice(0);
  }
}

/** The decoder allocates the window that a frame asks for. A frame of one segment asks for its whole size. */
function zstdWindowBits(frame: Uint8Array): number {
  const flags = frame[4];
  if ((flags & 0x20) === 0) return 10 + (frame[5] >> 3);
  const start = 5 + [0, 1, 2, 4][flags & 3];
  const size = frame.subarray(start, start + (1 << (flags >> 6)));
  return Math.log2(size.reduceRight((total, byte) => total * 256 + byte, 0));
}

function* bzip2Pieces(file: Uint8Array): Generator<Uint8Array> {
  let high = 0;
  let low = 0;
  for (let bit = 0; bit < file.length * 8; bit++) {
    high = ((high << 1) | (low >>> 31)) & 0xffff;
    low = (low << 1) | ((file[Math.floor(bit / 8)] >> (7 - (bit % 8))) & 1);
    if (low === BLOCK_MARK.low && high === BLOCK_MARK.high)
      yield bzip.decodeBlock(file, bit + 1 - BLOCK_MARK.bits);
  }
}
