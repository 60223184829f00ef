/** A rendered image whose pixels remember where in the model they lie, so that it can be cut up without seams. */
import type { Point } from './camera.ts';
import { Picture } from './picture.ts';

export interface Area {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export type Region = (position: Point) => boolean;

export class Frame {
  readonly pixels: { x: number; y: number; colour: number; alpha: number; position: Point }[] = [];

  /** The cell whose corner is at (left, top), with only the surfaces in the region. */
  cell(region: Region = (): boolean => true, left = 0, top = 0): Picture {
    const picture = new Picture();
    for (const { x, y, colour, alpha, position } of this.pixels) {
      if (region(position)) picture.set(x - left, y - top, colour, alpha);
    }
    return picture;
  }

  /** What is drawn behind vehicles, and what in front of them. */
  layers(inFront: Region, top = 0): { back: Picture; front: Picture } {
    return { back: this.cell((position) => !inFront(position), 0, top), front: this.cell(inFront, 0, top) };
  }
}
