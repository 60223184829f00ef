// Makes the files that the tests load: texts, sheets and hand-made paks.

import { encode } from 'fast-png';
import { concatBytes } from '../../src/base/bytes.ts';
import { encodeText } from '../../src/base/text.ts';
import type { PakFile } from '../../src/pak/files.ts';
import { loadPakset } from '../../src/pak/load.ts';

export type Contents = Record<string, string | Uint8Array>;

export function bytesOf(content: string | Uint8Array) {
  return typeof content === 'string' ? encodeText(content) : content;
}

export function filesOf(contents: Contents): PakFile[] {
  return Object.entries(contents).map(([path, content]) => {
    const bytes = bytesOf(content);
    return { path, size: bytes.length, read: async () => bytes };
  });
}

export const load = (contents: Contents) => loadPakset('test', filesOf(contents));

/** `paint` gives each pixel as 0xRRGGBBAA. */
export function png(width: number, height: number, paint: (x: number, y: number) => number) {
  const data = new Uint8Array(width * height * 4);
  const view = new DataView(data.buffer);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) view.setUint32((y * width + x) * 4, paint(x, y));
  }
  return encode({ width, height, data, channels: 4 }, { zlib: { level: 1 } });
}

/** Each cell holds one opaque pixel, at x = its column and y = its row. */
export function dottedSheet(size: number, columns: number, rows: number) {
  const isDot = (at: number) => at % size === Math.floor(at / size);
  return png(size * columns, size * rows, (x, y) => (isDot(x) && isDot(y) ? 0x804020ff : 0));
}

const littleEndian = (length: number) => (value: number) =>
  Array.from({ length }, (_, index) => Number((BigInt(value) >> BigInt(8 * index)) & 0xffn));
export const [u8, u16, u32, i64] = [1, 2, 4, 8].map(littleEndian);
export const version = (number: number) => u16(0x8000 | number);
export const extendedVersion = (base: number, own: number) => u16(0xc000 | ((own + 1) << 8) | base);

export function node(tag: string, fields: number[][], ...children: Uint8Array[]) {
  const body = fields.flat();
  const size = body.length < 0xffff ? u16(body.length) : [...u16(0xffff), ...u32(body.length)];
  const header = [...encodeText(tag.padEnd(4, '\0')), ...u16(children.length), ...size];
  return concatBytes([Uint8Array.from(header), Uint8Array.from(body), ...children]);
}

export const text = (value: string) => node('TEXT', [[...encodeText(value), 0]]);
export const named = (name: string) => [text(name), text('')];
export const reference = (tag: string, name: string) => node('XREF', [[...encodeText(`${tag}\0${name}\0`)]]);
export const list = (...images: Uint8Array[]) => node('IMG1', [u32(images.length)], ...images);
export const table = (...lists: Uint8Array[]) => node('IMG2', [u32(lists.length)], ...lists);

/** A picture of one pixel at the given x. */
export const dot = (x: number, colour = 0x7c00) =>
  node('IMG', [u16(x), u16(0), u16(1), u8(3), u16(1), u8(1), ...[0, 1, colour, 0].map(u16)]);

export function pak(...objects: Uint8Array[]) {
  return concatBytes([
    encodeText('Simutrans object file\n\x1a'),
    Uint8Array.from(u32(1003)),
    node('ROOT', [], ...objects),
  ]);
}

export const good = (name: string, value = 1) => node('GOOD', [u16(value), u16(0)], ...named(name), text(''));
export const outside = (copyright = '') =>
  node('GRND', [], text('Outside'), text(copyright), table(list(dot(0))));
export const MANDATORY_GOODS = pak(good('Passagiere'), good('Post'), good('None'));
