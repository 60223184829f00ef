// Turns the bytes of a text file into text, whichever encoding it was saved in.

import { startsWithBytes } from './bytes.ts';

const BYTE_ORDER_MARKS = [
  { encoding: 'utf-8', mark: [0xef, 0xbb, 0xbf] },
  { encoding: 'utf-16le', mark: [0xff, 0xfe] },
  { encoding: 'utf-16be', mark: [0xfe, 0xff] },
];

const STRICT_UTF8 = new TextDecoder('utf-8', { fatal: true });

/**
 * Knows UTF-8, UTF-16 and Shift-JIS by their bytes. Single-byte code pages cannot be told apart, so anything
 * else is read as `codePage`.
 */
export function decodeText(bytes: Uint8Array, codePage = 'windows-1252'): string {
  const marked = BYTE_ORDER_MARKS.find(({ mark }) => startsWithBytes(bytes, mark))?.encoding;
  const encoding = marked ?? unmarkedUtf16(bytes);
  if (encoding) return decodeAs(encoding, bytes);
  try {
    return STRICT_UTF8.decode(bytes);
  } catch {
    const asUtf8 = decodeAs('utf-8', bytes);
    if (hasOnlyStrayFaults(asUtf8)) return asUtf8;
    return decodeAs(looksJapanese(bytes) ? 'shift_jis' : codePage, bytes);
  }
}

/** The text before the first zero byte. */
export function decodeTerminated(bytes: Uint8Array): string {
  const end = bytes.indexOf(0);
  return decodeText(end < 0 ? bytes : bytes.subarray(0, end));
}

export function encodeText(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

export function splitLines(text: string): string[] {
  return text.split(/\r*\n|\r/);
}

/** Orders by code units, which no locale changes. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  // Streaming avoids a short cut in some Node versions that reads windows-1252 as plain Latin-1.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Other encodings read as UTF-8 give mostly replacement characters; a damaged UTF-8 file gives few. */
function hasOnlyStrayFaults(text: string): boolean {
  const faults = text.split('\ufffd').length - 1;
  return (text.match(/[\u0080-\ufffc]/g)?.length ?? 0) > 2 * faults;
}

/** Latin letters in UTF-16 have a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 512);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index & 1] += byte === 0 ? 1 : 0));
  if (zeros[1] > sample.length / 4 && zeros[0] < zeros[1] / 8) return 'utf-16le';
  if (zeros[0] > sample.length / 4 && zeros[1] < zeros[0] / 8) return 'utf-16be';
  return undefined;
}

/** Kana and common kanji start with bytes that Western text uses only for lone punctuation. */
function looksJapanese(bytes: Uint8Array): boolean {
  const startsPair = (index: number): boolean =>
    bytes[index] >= 0x81 && bytes[index] <= 0x9f && bytes[index + 1] >= 0x40;
  let high = 0;
  let inPairs = 0;
  for (let index = 0; index < bytes.length; index++) {
    if (bytes[index] < 0x80) continue;
    high++;
    if (!startsPair(index)) continue;
    if (startsPair(index + 2) || startsPair(index - 2)) inPairs++;
    index++;
  }
  return inPairs * 2 > high;
}
