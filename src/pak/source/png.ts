// Decodes any kind of PNG to exact 8-bit RGBA, without gamma or colour profiles.

import { decode } from 'fast-png';
import { unzlibSync, zlibSync } from 'fflate';
import { ByteReader, concatBytes, startsWithBytes, viewOf } from '../../base/bytes.ts';
import { encodeText } from '../../base/text.ts';

export interface SheetSize {
  width: number;
  height: number;
}

export interface Sheet extends SheetSize {
  rgba: Uint8Array;
}

export const MAX_SHEET_PIXELS = 64 * 1024 * 1024;
const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
const HEADER_START = 16;
const HEADER_BYTES = 13;
const GREY = 0;
const INDEXED = 3;
/** By colour type. */
const CHANNELS: Record<number, number> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };

type Pass = [left: number, top: number, stepX: number, stepY: number];
const WHOLE: Pass[] = [[0, 0, 1, 1]];
const INTERLACED: Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

interface Format {
  depth: number;
  colourType: number;
  palette: Uint8Array;
  transparency: Uint8Array;
}

export function pngSize(bytes: Uint8Array): SheetSize {
  if (!startsWithBytes(bytes, SIGNATURE) || bytes.length < HEADER_START + HEADER_BYTES) {
    throw new Error('it is not a PNG file');
  }
  const view = viewOf(bytes);
  const [width, height] = [view.getUint32(HEADER_START), view.getUint32(HEADER_START + 4)];
  if (width * height === 0) throw new Error('it has no pixels');
  if (width * height > MAX_SHEET_PIXELS) throw new Error(`it has more than ${MAX_SHEET_PIXELS} pixels`);
  return { width, height };
}

/**
 * The library misreads interlaced files of under 8 bits and inflates without a limit. So the data is inflated
 * here, and each pass goes to it as a plain picture of its own.
 */
export function decodePng(bytes: Uint8Array): Sheet {
  const { width, height } = pngSize(bytes);
  const [depth, colourType, , , interlaced] = bytes.subarray(HEADER_START + 8);
  if (!CHANNELS[colourType] || ![1, 2, 4, 8, 16].includes(depth))
    throw new Error('its colour format is unknown');
  const chunks = readChunks(bytes);
  const format = { depth, colourType, palette: chunks('PLTE'), transparency: chunks('tRNS') };
  const passes = (interlaced ? INTERLACED : WHOLE)
    .map((pass) => {
      const size = {
        width: Math.ceil((width - pass[0]) / pass[2]),
        height: Math.ceil((height - pass[1]) / pass[3]),
      };
      return { pass, size, length: size.height * (1 + rowBytes(format, size.width)) };
    })
    .filter(({ size }) => size.width > 0 && size.height > 0);
  const total = passes.reduce((sum, { length }) => sum + length, 0);
  const rows = new ByteReader(unzlibSync(chunks('IDAT'), { out: new Uint8Array(total) }));
  const sheet = { width, height, rgba: new Uint8Array(width * height * 4) };
  for (const { pass, size, length } of passes) {
    const { data } = decode(plainPng(format, size, rows.bytes(length)));
    const isPlain = !interlaced && depth === 8 && format.transparency.length === 0;
    if (isPlain && CHANNELS[colourType] === 4) sheet.rgba.set(data);
    else if (isPlain && CHANNELS[colourType] === 3) paintOpaque(sheet.rgba, data);
    else paintPass(sheet, pass, size, format, data);
  }
  return sheet;
}

function rowBytes({ depth, colourType }: Format, width: number): number {
  return Math.ceil((width * CHANNELS[colourType] * depth) / 8);
}

/** Gives the joined contents of all chunks of a type. */
function readChunks(bytes: Uint8Array): (type: string) => Uint8Array {
  const reader = new ByteReader(bytes.subarray(SIGNATURE.length));
  const chunks: { type: string; data: Uint8Array }[] = [];
  while (reader.remaining > 0 && chunks.at(-1)?.type !== 'IEND') {
    const length = viewOf(reader.bytes(4)).getUint32(0);
    chunks.push({ type: String.fromCharCode(...reader.bytes(4)), data: reader.bytes(length) });
    reader.bytes(4);
  }
  return (type) => concatBytes(chunks.filter((chunk) => chunk.type === type).map(({ data }) => data));
}

/** Palette indexes pass for grey levels. The checksums stay empty, as the library does not test them. */
function plainPng({ depth, colourType }: Format, size: SheetSize, rows: Uint8Array): Uint8Array {
  const word = (value: number): Uint8Array => Uint8Array.of(value >> 24, value >> 16, value >> 8, value);
  const chunk = (type: string, data: Uint8Array): Uint8Array[] => [
    word(data.length),
    encodeText(type),
    data,
    word(0),
  ];
  const kind = Uint8Array.of(depth, colourType === INDEXED ? GREY : colourType, 0, 0, 0);
  return concatBytes([
    SIGNATURE,
    ...chunk('IHDR', concatBytes([word(size.width), word(size.height), kind])),
    ...chunk('IDAT', zlibSync(rows, { level: 0 })),
    ...chunk('IEND', new Uint8Array(0)),
  ]);
}

/** Most sheets are plain RGB, and this is several times quicker than the general case. */
function paintOpaque(rgba: Uint8Array, rgb: ArrayLike<number>): void {
  const view = viewOf(rgba);
  for (let from = 0, to = 0; to < rgba.length; from += 3, to += 4) {
    view.setInt32(to, (rgb[from] << 24) | (rgb[from + 1] << 16) | (rgb[from + 2] << 8) | 255);
  }
}

function paintPass(sheet: Sheet, pass: Pass, size: SheetSize, format: Format, data: ArrayLike<number>): void {
  const { depth, colourType, palette, transparency } = format;
  const { rgba } = sheet;
  const [left, top, stepX, stepY] = pass;
  const channels = CHANNELS[colourType];
  const samples = depth < 8 ? unpackSamples(data, size, depth) : data;
  // Grey pictures have one sample for all three colours.
  const next = channels >= 3 ? 1 : 0;
  const hasAlpha = channels % 2 === 0;
  const scale = depth === 16 ? 1 / 256 : 255 / ((1 << depth) - 1);
  const [keyRed, keyGreen, keyBlue] = [0, next, 2 * next].map((index) =>
    transparency.length >= 2 * channels ? viewOf(transparency).getUint16(2 * index) : -1,
  );
  for (let y = 0, from = 0; y < size.height; y++) {
    let to = ((top + y * stepY) * sheet.width + left) * 4;
    for (let x = 0; x < size.width; x++, from += channels, to += stepX * 4) {
      const first = samples[from];
      if (colourType === INDEXED) {
        for (let channel = 0; channel < 3; channel++) rgba[to + channel] = palette[3 * first + channel];
        rgba[to + 3] = first < transparency.length ? transparency[first] : 255;
        continue;
      }
      const green = samples[from + next];
      const blue = samples[from + 2 * next];
      rgba[to] = first * scale;
      rgba[to + 1] = green * scale;
      rgba[to + 2] = blue * scale;
      if (hasAlpha) rgba[to + 3] = samples[from + channels - 1] * scale;
      else rgba[to + 3] = first === keyRed && green === keyGreen && blue === keyBlue ? 0 : 255;
    }
  }
}

function unpackSamples(data: ArrayLike<number>, { width, height }: SheetSize, depth: number): Uint8Array {
  const samples = new Uint8Array(width * height);
  const stride = Math.ceil((width * depth) / 8);
  for (let y = 0; y < height; y++) {
    for (let x = 0, bit = 0; x < width; x++, bit += depth) {
      samples[y * width + x] =
        (data[y * stride + (bit >> 3)] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
    }
  }
  return samples;
}
