/** A stand-in for the land, which hides what is buried in it and is not drawn itself. */
import type { Material } from '../render/model.ts';

export const HOLDOUT: Material = {
  bare: true,
  paint(spot) {
    spot.alpha = 0;
    return 0;
  },
};
