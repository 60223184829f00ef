// Keeps a pakset's pictures compressed, each distinct one once, and decodes them on demand.

import { deflateSync, inflateSync } from 'fflate';
import { hashBytes } from '../../base/bytes.ts';
import type { DecodedImage, ImageBox, ImageId, ImageStore, PackedImage } from '../types/index.ts';
import { unpackIndexed, type IndexedPacker } from './indexed.ts';
import { decodeRgba } from './rgba.ts';
import { decodeRuns } from './runs.ts';

/** The most pixels along either side of one picture. */
export const MAX_IMAGE_SIDE = 2048;

/** Compiled pictures barely shrink with more effort; sources do, and are what a visitor downloads. */
const DEFLATE_OPTIONS = { runs: { level: 1, mem: 4 }, rgba: { level: 6, mem: 4 } } as const;

export class ImageBank implements ImageStore {
  private readonly images: PackedImage[];
  /** By the hash of their pixels; pictures that differ only in position share their data. */
  private readonly alike = new Map<string, ImageId[]>();

  constructor(images: PackedImage[] = []) {
    this.images = images;
  }

  /** A bank that starts with another store's pictures under the same numbers. */
  static extending(store: ImageStore): ImageBank {
    return new ImageBank(Array.from({ length: store.count }, (_, image) => store.packed(image)));
  }

  get count(): number {
    return this.images.length;
  }

  /** `packer` is for RGBA pixels, and its palette must hold all their colours. */
  add(box: ImageBox, encoding: PackedImage['encoding'], pixels: Uint8Array, packer?: IndexedPacker): ImageId {
    const key = `${encoding} ${box.width} ${box.height} ${hashBytes(pixels)}`;
    const alike = this.alike.get(key) ?? [];
    const same = alike.find((image) => {
      const { x, y, zoomable } = this.images[image];
      return x === box.x && y === box.y && zoomable === box.zoomable;
    });
    if (same !== undefined) return same;
    const stored = this.images[alike[0]] ??
      packer?.pack(pixels, box.width) ?? {
        data: deflateSync(pixels, DEFLATE_OPTIONS[encoding]),
      };
    this.alike.set(key, [...alike, this.images.length]);
    return this.images.push({ ...stored, ...box, encoding, size: pixels.length }) - 1;
  }

  packed(image: ImageId): PackedImage {
    const packed = this.images[image];
    if (!packed) throw new RangeError(`The pakset has no picture ${image}.`);
    return packed;
  }

  box(image: ImageId): ImageBox {
    const { x, y, width, height, zoomable } = this.packed(image);
    return { x, y, width, height, zoomable };
  }

  decode(image: ImageId): DecodedImage {
    const { encoding, size, data, palette, model, width, height } = this.packed(image);
    const pixels = palette
      ? unpackIndexed({ palette, data, model }, width, height)
      : inflateSync(data, { out: new Uint8Array(size) });
    return (encoding === 'runs' ? decodeRuns : decodeRgba)(this.box(image), pixels);
  }
}
