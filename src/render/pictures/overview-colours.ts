// The colours of the map seen from far away. Land and water take theirs from the pakset, to match the close view.

import { CLIMATES, NO_IMAGE, type ImageId, type ImageStore } from '../../pak/types/index.ts';
import { climateOf, COVER, coverOf, heightOf, waterLevelOf, type Square } from '../../worker/protocol.ts';
import { isWater } from '../scene/terrain.ts';
import type { GroundPictures } from './ground-pictures.ts';

type Colour = readonly number[];

const FALLBACK: Colour = [110, 150, 80];
const FOLIAGE: Colour = [38, 78, 40];

/** Each cover's colours, of which a square gets one by chance; how much land it hides; how much snow lies on it. */
const COVERS: Record<number, { colours: Colour[]; share: number; snow: number } | undefined> = {
  [COVER.trees]: { colours: [FOLIAGE, [58, 100, 46]], share: 0.35, snow: 0.85 },
  [COVER.forest]: { colours: [FOLIAGE, [52, 96, 44], [44, 86, 46]], share: 0.78, snow: 0.55 },
  [COVER.field]: {
    colours: [
      [206, 178, 92],
      [184, 168, 80],
    ],
    share: 0.85,
    snow: 0.9,
  },
  [COVER.road]: { colours: [[206, 198, 180]], share: 0.85, snow: 0 },
  [COVER.track]: { colours: [[58, 48, 46]], share: 0.92, snow: 0 },
  [COVER.house]: {
    colours: [
      [178, 92, 66],
      [196, 118, 86],
      [150, 84, 70],
    ],
    share: 0.92,
    snow: 0.15,
  },
  [COVER.landmark]: {
    colours: [
      [226, 214, 194],
      [132, 132, 142],
      [186, 104, 78],
    ],
    share: 0.95,
    snow: 0.1,
  },
  [COVER.factory]: {
    colours: [
      [104, 84, 112],
      [88, 74, 98],
    ],
    share: 1,
    snow: 0,
  },
  [COVER.stop]: { colours: [[255, 214, 92]], share: 1, snow: 0 },
};

function averageColour(images: ImageStore, image: ImageId): Colour {
  if (image === NO_IMAGE) return FALLBACK;
  const { rgba } = images.decode(image);
  const sums = [0, 0, 0, 0];
  for (let at = 0; at < rgba.length; at += 4) {
    for (let channel = 0; channel < 3; channel++) sums[channel] += rgba[at + channel] * rgba[at + 3];
    sums[3] += rgba[at + 3];
  }
  return sums[3] === 0 ? FALLBACK : sums.slice(0, 3).map((sum) => sum / sums[3]);
}

/** Little-endian RGBA, with the share of snow as alpha. */
function texel([red, green, blue]: Colour, snow: number): number {
  return red | (green << 8) | (blue << 16) | ((snow * 255) << 24);
}

const VARIANTS = 6;
const COVER_KINDS = 16;

export class OverviewColours {
  /** By climate, cover and variant. */
  private readonly land: number[] = [];
  private readonly water: number[];

  constructor(images: ImageStore, ground: GroundPictures) {
    const depths = Array.from({ length: ground.deepestWater + 1 }, (_, depth) =>
      ground.image('Water', depth),
    );
    this.water = depths.map((image) => texel(averageColour(images, image), 0));
    for (const climate of CLIMATES.keys()) {
      const soil = averageColour(images, ground.image('ClimateTexture', Math.max(1, climate)));
      for (let entry = 0; entry < COVER_KINDS * VARIANTS; entry++) {
        const kind = Math.floor(entry / VARIANTS);
        const { colours, share, snow } = COVERS[kind] ?? { colours: [soil], share: 0, snow: 1 };
        const mixed = colours[entry % colours.length].map(
          (value, at) => soil[at] + (value - soil[at]) * share,
        );
        this.land.push(kind === COVER.river ? this.water[0] : texel(mixed, snow));
      }
    }
  }

  colourOf(square: Square, x: number, y: number): number {
    const cover = coverOf(square);
    if (cover === COVER.bare && isWater(square)) {
      return this.water[
        Math.max(0, Math.min(this.water.length - 1, waterLevelOf(square) - heightOf(square)))
      ];
    }
    const chance = Math.imul(Math.imul(x, 0x27d4eb2d) ^ Math.imul(y, 0x165667b1), 0x2c1b3c6d) >>> 24;
    return this.land[(climateOf(square) * COVER_KINDS + cover) * VARIANTS + (chance % VARIANTS)];
  }
}
