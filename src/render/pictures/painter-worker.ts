// Paints pictures off the main thread, so that panning into new scenery costs a frame nothing but uploads.

import { expose, transfer } from 'comlink';
import { ImageBank } from '../../pak/images/bank.ts';
import type { DecodedImage, PackedImage } from '../../pak/types/index.ts';
import { paint, type Painting, type Recipe } from './painter.ts';

export type PaintAll = typeof paintAll;

/** Null for a picture whose data is damaged. */
function paintAll(recipes: Recipe<PackedImage>[], tileSize: number): (Painting | null)[] {
  const paintings = recipes.map((recipe) => {
    try {
      const bank = new ImageBank(recipe.images);
      const images = recipe.images.map((_, index) => bank.decode(index));
      return paint({ ...recipe, images } as Recipe<DecodedImage>, tileSize);
    } catch (error) {
      console.warn('A picture of the pakset cannot be shown.', error);
      return null;
    }
  });
  const buffers = paintings.flatMap((painting) => painting?.levels.map(({ buffer }) => buffer) ?? []);
  return transfer(paintings, buffers);
}

expose(paintAll);
