// The files that a pakset is loaded from, and zip archives as a source of them.

import { inflateSync } from 'fflate';
import { ByteReader, viewOf } from '../base/bytes.ts';
import { InputError, messageOf } from '../base/errors.ts';
import { decodeText } from '../base/text.ts';

export interface PakFile {
  path: string;
  size: number;
  /** Tells a changed file from its earlier self. */
  modifiedMs?: number;
  read(): Promise<Uint8Array>;
}

const MEGABYTE = 1024 * 1024;
export const MAX_FILE_BYTES = 1024 * MEGABYTE;
export const MAX_UNZIPPED_BYTES = 4096 * MEGABYTE;

const END_SIGNATURE = 0x06054b50;
const ENTRY_SIGNATURE = 0x02014b50;
const END_RECORD_BYTES = 22;
const MAX_COMMENT_BYTES = 0xffff;
const ZIP64_MARK = 0xffffffff;
const ENCRYPTED = 1;
const STORED = 0;
const DEFLATED = 8;
/** Deflate cannot shrink anything further than this. */
const MAX_RATIO = 1040;

interface ZipEntry {
  path: string;
  flags: number;
  method: number;
  checksum: number;
  packedSize: number;
  size: number;
  headerOffset: number;
}

/**
 * Lists an archive; each file is inflated only when it is read, so a large pakset is never in memory twice.
 * (The zip library can only find one file by walking the whole directory, and does not check sums.)
 */
export function unzipFiles(name: string, zip: Uint8Array): PakFile[] {
  let entries: ZipEntry[];
  try {
    entries = readDirectory(zip).filter(({ path }) => !/[/\\]$/.test(path));
  } catch (error) {
    throw new InputError(name, `it cannot be read as a zip archive (${messageOf(error)})`);
  }
  if (entries.reduce((sum, { size }) => sum + size, 0) > MAX_UNZIPPED_BYTES) {
    throw new InputError(name, `it would unpack to more than ${MAX_UNZIPPED_BYTES / MEGABYTE} MB`);
  }
  if (entries.reduce((sum, { packedSize }) => sum + packedSize, 0) > zip.length) {
    throw new InputError(name, 'its files overlap or are cut short');
  }
  return entries.map((entry) => ({
    path: entry.path,
    size: entry.size,
    // It serves as well as a date, and better where two saves fall in one second.
    modifiedMs: entry.checksum,
    read: async () => extract(zip, entry),
  }));
}

function readDirectory(zip: Uint8Array): ZipEntry[] {
  const view = viewOf(zip);
  const earliest = Math.max(0, zip.length - END_RECORD_BYTES - MAX_COMMENT_BYTES);
  let end = zip.length - END_RECORD_BYTES;
  while (end >= earliest && view.getUint32(end, true) !== END_SIGNATURE) end--;
  if (end < earliest) throw new Error('it has no directory');
  const reader = new ByteReader(zip);
  reader.position = view.getUint32(end + 16, true);
  // An archive in the 64-bit form keeps the directory's place in a record that the bytes before the end point to.
  if (reader.position === ZIP64_MARK)
    reader.position = view.getUint32(view.getUint32(end - 12, true) + 48, true);
  const entries: ZipEntry[] = [];
  while (reader.u32() === ENTRY_SIGNATURE) entries.push(readEntry(reader));
  if (entries.length < view.getUint16(end + 10, true) % 0xffff) throw new Error('its directory is damaged');
  return entries;
}

function readEntry(reader: ByteReader): ZipEntry {
  const header = viewOf(reader.bytes(42));
  const path = decodeText(reader.bytes(header.getUint16(24, true)));
  const wide = new ByteReader(zip64Values(reader.bytes(header.getUint16(26, true))));
  reader.bytes(header.getUint16(28, true));
  const [size, packedSize, headerOffset] = [20, 16, 38]
    .map((offset) => header.getUint32(offset, true))
    .map((value) => (value === ZIP64_MARK ? Math.abs(wide.i64()) : value));
  const [flags, method] = [header.getUint16(4, true), header.getUint16(6, true)];
  return { path, flags, method, checksum: header.getUint32(12, true), packedSize, size, headerOffset };
}

function zip64Values(extra: Uint8Array): Uint8Array {
  const reader = new ByteReader(extra);
  while (reader.remaining >= 4) {
    const kind = reader.u16();
    const values = reader.bytes(Math.min(reader.u16(), reader.remaining));
    if (kind === 1) return values;
  }
  return new Uint8Array(0);
}

function extract(zip: Uint8Array, entry: ZipEntry): Uint8Array {
  const { flags, method, size, packedSize } = entry;
  if (flags & ENCRYPTED) throw new Error('it is protected by a password');
  if (method !== STORED && method !== DEFLATED)
    throw new Error('it is zipped by a method other than deflate');
  if (size > MAX_FILE_BYTES) throw new Error(`it is larger than ${MAX_FILE_BYTES / MEGABYTE} MB`);
  const damaged = new Error('its copy in the archive is damaged');
  if (size > packedSize * MAX_RATIO) throw damaged;
  const reader = new ByteReader(zip);
  reader.position = entry.headerOffset + 26;
  reader.bytes(reader.u16() + reader.u16());
  const packed = reader.bytes(packedSize);
  const bytes =
    method === STORED || size === 0
      ? packed.slice(0, size)
      : inflateSync(packed, { out: new Uint8Array(size) });
  if (crc32(bytes) !== entry.checksum) throw damaged;
  return bytes;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
  return value;
});

function crc32(bytes: Uint8Array): number {
  let value = -1;
  for (let index = 0; index < bytes.length; index++)
    value = CRC_TABLE[(value ^ bytes[index]) & 255] ^ (value >>> 8);
  return ~value >>> 0;
}
