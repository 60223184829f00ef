// A whole pakset as one file that opens without decoding any picture. docs/paksets.md describes the format.

import { deflateSync, inflateSync } from 'fflate';
import { ByteReader, concatBytes, hashBytes, startsWithBytes, viewOf } from '../base/bytes.ts';
import { InputError, messageOf } from '../base/errors.ts';
import { encodeText } from '../base/text.ts';
import { ImageBank } from './images/bank.ts';
import type { Palette } from './images/indexed.ts';
import type { Catalog, PackedImage, Pakset } from './types/index.ts';

const SIGNATURE = encodeText('WAYBPAK\n');
/** Raise it, and convert older bundles on reading, whenever the layout or the meaning of the catalog changes. */
export const BUNDLE_VERSION = 2;
const CHECKSUM_BYTES = 16;
const CHECKED_FROM = SIGNATURE.length + 4 + CHECKSUM_BYTES;
const ENCODINGS = ['runs', 'rgba'] as const;

type ImageRow = [
  x: number,
  y: number,
  width: number,
  height: number,
  zoomable: number,
  encoding: number,
  size: number,
  block: number,
  /** Since version 2. */
  paletteBlock?: number,
  modelBlock?: number,
];

/** Whatever is large is a block; the index refers to blocks by their position. */
interface BundleIndex {
  catalog: Catalog;
  soundSlots: Pakset['soundSlots'];
  warnings: string[];
  blockSizes: number[];
  images: ImageRow[];
  texts: [language: string, block: number][];
  sounds: [file: string, block: number][];
}

function packJson(value: unknown): Uint8Array {
  return deflateSync(encodeText(JSON.stringify(value)));
}

function unpackJson<T>(bytes: Uint8Array): T {
  return JSON.parse(new TextDecoder().decode(inflateSync(bytes))) as T;
}

function word(value: number): Uint8Array {
  const bytes = new Uint8Array(4);
  viewOf(bytes).setUint32(0, value, true);
  return bytes;
}

export function writeBundle(pakset: Pakset): Uint8Array<ArrayBuffer> {
  const blocks: Uint8Array[] = [];
  const blockByHash = new Map<string, number>();
  const store = (bytes: Uint8Array): number => {
    const hash = hashBytes(bytes);
    const block = blockByHash.get(hash) ?? blocks.push(bytes) - 1;
    blockByHash.set(hash, block);
    return block;
  };
  const blockByPalette = new Map<Palette, number>();
  const storePalette = (palette: Palette): number => {
    const block = blockByPalette.get(palette) ?? store(concatBytes(Array.from(palette, word)));
    blockByPalette.set(palette, block);
    return block;
  };
  const images = Array.from({ length: pakset.images.count }, (_, image): ImageRow => {
    const { x, y, width, height, zoomable, encoding, size, data, palette, model } =
      pakset.images.packed(image);
    const row: ImageRow = [
      x,
      y,
      width,
      height,
      Number(zoomable),
      ENCODINGS.indexOf(encoding),
      size,
      store(data),
    ];
    if (palette) row.push(storePalette(palette));
    if (model) row.push(store(model));
    return row;
  });
  const index: BundleIndex = {
    catalog: pakset.catalog,
    soundSlots: pakset.soundSlots,
    warnings: pakset.warnings,
    images,
    texts: Object.entries(pakset.texts).map(([language, texts]) => [language, store(packJson(texts))]),
    sounds: [...pakset.sounds].map(([file, bytes]) => [file, store(bytes)]),
    blockSizes: blocks.map((block) => block.length),
  };
  const packedIndex = packJson(index);
  const header = [SIGNATURE, word(BUNDLE_VERSION), new Uint8Array(CHECKSUM_BYTES), word(packedIndex.length)];
  const bundle = concatBytes([...header, packedIndex, ...blocks]);
  bundle.set(checksumOf(bundle), CHECKED_FROM - CHECKSUM_BYTES);
  return bundle;
}

function checksumOf(bundle: Uint8Array): Uint8Array {
  return encodeText(hashBytes(bundle.subarray(CHECKED_FROM)));
}

/** `name` is for messages; the pakset keeps its own. The result holds views of `bytes`, which must not change. */
export function readBundle(name: string, bytes: Uint8Array): Pakset {
  if (!startsWithBytes(bytes, SIGNATURE)) throw new InputError(name, 'this is not a Waybill pakset bundle');
  try {
    const reader = new ByteReader(bytes);
    reader.position = SIGNATURE.length;
    const version = reader.u32();
    if (version < 1 || version > BUNDLE_VERSION)
      throw new Error(`its version ${version} needs a newer Waybill`);
    if (!startsWithBytes(reader.bytes(CHECKSUM_BYTES), checksumOf(bytes)))
      throw new Error('it is damaged or cut short');
    const index = unpackJson<BundleIndex>(reader.bytes(reader.u32()));
    return assemble(
      index,
      index.blockSizes.map((size) => reader.bytes(size)),
    );
  } catch (error) {
    throw new InputError(name, `the pakset bundle cannot be read: ${messageOf(error)}`);
  }
}

function readPalette(bytes: Uint8Array): Palette {
  const view = viewOf(bytes);
  return Uint32Array.from({ length: bytes.length / 4 }, (_, i) => view.getUint32(4 * i, true));
}

function assemble(index: BundleIndex, blocks: Uint8Array[]): Pakset {
  const palettes: Palette[] = [];
  const images = index.images.map((row): PackedImage => {
    const [x, y, width, height, zoomable, encoding, size, block, paletteBlock, modelBlock] = row;
    return {
      x,
      y,
      width,
      height,
      zoomable: zoomable === 1,
      encoding: ENCODINGS[encoding],
      size,
      data: blocks[block],
      model: modelBlock === undefined ? undefined : Uint8Array.from(blocks[modelBlock]),
      palette:
        paletteBlock === undefined
          ? undefined
          : (palettes[paletteBlock] ??= readPalette(blocks[paletteBlock])),
    };
  });
  // A player needs one or two of some thirty languages, so each is unpacked when first asked for.
  const texts: Pakset['texts'] = {};
  for (const [language, block] of index.texts) {
    let unpacked: Record<string, string> | undefined;
    Object.defineProperty(texts, language, {
      enumerable: true,
      get: () => (unpacked ??= unpackJson<Record<string, string>>(blocks[block])),
    });
  }
  const sounds = new Map(index.sounds.map(([file, block]) => [file, blocks[block]]));
  const { catalog, soundSlots, warnings } = index;
  return { catalog, images: new ImageBank(images), texts, sounds, soundSlots, warnings };
}
