// Landscape objects and plain lists of pictures.

import type { Cents, ClimateBits, ImageId, Mode, Named } from './common.ts';

export interface TreeType extends Named {
  type: 'tree';
  chance: number;
  climates: ClimateBits;
  /** [season][age 0 to 4] */
  images: ImageId[][];
}

export interface GroundObjectType extends Named {
  type: 'ground_obj';
  chance: number;
  climates: ClimateBits;
  /** Above 0 for animals that wander. */
  speedKmh: number;
  mode: Mode;
  treesOnTop: boolean;
  /** To remove it. */
  price: Cents;
  /** [season][slope, or direction if it moves] */
  images: ImageId[][];
}

export interface GroundType extends Named {
  type: 'ground';
  /** A dat's image[a][b] is images[a][b]. */
  images: ImageId[][];
}

export type SkinKind = 'menu' | 'cursor' | 'symbol' | 'misc' | 'smoke' | 'field';

export interface SkinType<Kind extends SkinKind = SkinKind> extends Named {
  type: Kind;
  images: ImageId[];
}

export interface SoundType extends Named {
  type: 'sound';
  /** The number by which old objects refer to it, or null. */
  slot: number | null;
  file: string;
}
