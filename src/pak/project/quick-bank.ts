// A bank of pictures that are never downloaded, and so are not worth the time of the tightest packing.

import { ImageBank } from '../images/bank.ts';
import type { ImageBox, ImageId, ImageStore, PackedImage } from '../types/index.ts';

export class QuickBank extends ImageBank {
  /** Starts with another store's pictures under the same numbers. */
  constructor(store: ImageStore) {
    super(Array.from({ length: store.count }, (_, image) => store.packed(image)));
  }

  override add(box: ImageBox, encoding: PackedImage['encoding'], pixels: Uint8Array): ImageId {
    return super.add(box, encoding, pixels);
  }
}
