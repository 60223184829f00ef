// Chooses the pictures of land, water and walls from the grounds that the format requires of a pakset.

import { rampTowards, SLOPE_COUNT, slopeOf, type Slope } from '../../base/slope.ts';
import { EAST, NORTH, SOUTH, WEST } from '../../base/direction.ts';
import { NO_IMAGE, type Catalog, type ImageId } from '../../pak/types/index.ts';
import type { Projection } from '../projection.ts';
import { cornerOf } from '../scene/terrain.ts';
import type { Slot, Slots } from './slots.ts';

export const ROCK_CLIMATE = 6;
export const SNOW_CLIMATE = 7;
const DEFAULT_WATER_FRAME_MS = 250;
const CORNERS = [0, 1, 2, 3];

/** The slope whose high corners each transition picture shows. The last one is high all round its rim. */
const SLOPE_MASKS = [36, 39, 9, 30, 72, 78, 18, 60, 63, 11, 66, 23, 17, 48, 40];
/** For shores the high corners are the dry ones. The last one is wet all round. */
const SHORE_MASKS = [36, 39, 9, 30, -1, -1, -1, -1, -1, -1, -1, 0];
const RED = 1;
const GREEN = 2;
const BLUE = 4;

/** After the flat one, three sidewalks for each of these: bare, under snow, and half under snow. */
const SIDEWALK_SLOPES = [1, 2].flatMap((rise) =>
  ([SOUTH, EAST, WEST, NORTH] as const).map((direction) => rampTowards(direction, rise)),
);

export interface Mask {
  slot: Slot;
  /** The tile's corner c shows the mask's corner `turn` + c, or `turn` − c if flipped. */
  turn: number;
  flipped: boolean;
}

/** Corners are bits here: 1 north-west, 2 north-east, 4 south-east, 8 south-west. */
function slopeOfCorners(corners: number): Slope {
  return slopeOf(corners & 1, (corners >> 1) & 1, (corners >> 2) & 1, (corners >> 3) & 1);
}

/** Paksets without double slopes number theirs in base 2, from the south-west corner anticlockwise. */
function singleHeightIndex(slope: Slope): number {
  return CORNERS.reduce((sum, corner) => sum + (Math.min(1, cornerOf(slope, corner)) << (3 - corner)), 0);
}

export class GroundPictures {
  private readonly grounds: Map<string, ImageId[][]>;
  private readonly sidewalks: ImageId[];
  private readonly tunnelFloors: ImageId[];
  private readonly slots: Slots;
  private readonly projection: Projection;
  private readonly waterFrameMs: number;
  private readonly hasDoubleSlopes: boolean;
  private readonly lands: (Slot | undefined)[] = Array.from({ length: SLOPE_COUNT * 8 });
  private readonly waters: Slot[] = [];
  private readonly pavings = new Map<ImageId, Slot>();
  private readonly masks = new Map<number, Mask | null>();

  constructor({ objects, settings }: Catalog, projection: Projection, slots: Slots) {
    this.grounds = new Map(objects.ground.map(({ name, images }) => [name, images]));
    this.sidewalks = objects.misc.find(({ name }) => name === 'Sidewalk')?.images ?? [];
    this.tunnelFloors = objects.misc.find(({ name }) => name === 'TunnelTexture')?.images ?? [];
    this.slots = slots;
    this.projection = projection;
    this.waterFrameMs = Number.parseInt(settings.water_animation_ms ?? `${DEFAULT_WATER_FRAME_MS}`, 10);
    this.hasDoubleSlopes = (this.grounds.get('LightTexture')?.length ?? 0) > 16;
  }

  image(ground: string, index: number, stage = 0): ImageId {
    return this.grounds.get(ground)?.[index]?.[stage] ?? NO_IMAGE;
  }

  land(slope: Slope, climate: number): Slot {
    return (this.lands[slope * 8 + climate] ??= this.composeLand(slope, climate));
  }

  get deepestWater(): number {
    return Math.max(0, (this.grounds.get('Water')?.length ?? 0) - 2);
  }

  /** The shallowest is tall enough to be drawn on any slope. */
  water(depth: number): Slot {
    const shown = Math.max(0, Math.min(depth, this.deepestWater));
    return (this.waters[shown] ??= this.composeWater(shown));
  }

  /** `snow` is 0 for none, 1 for all and 2 for the upper part. NO_IMAGE if the pakset has no sidewalks. */
  sidewalk(slope: Slope, snow: number): Slot {
    return this.paving(this.sidewalks, slope, snow);
  }

  /** NO_IMAGE if the pakset has none. */
  tunnelFloor(slope: Slope): Slot {
    return this.paving(this.tunnelFloors, slope, 0);
  }

  private paving(images: ImageId[], slope: Slope, snow: number): Slot {
    const first = 3 * (SIDEWALK_SLOPES.indexOf(slope) + 1);
    if (first === 0 && slope !== 0) return NO_IMAGE;
    const image = [first + snow, first].map((at) => images[at] ?? NO_IMAGE).find((id) => id !== NO_IMAGE);
    if (image === undefined) return NO_IMAGE;
    const slot =
      this.pavings.get(image) ??
      this.slots.composed({ kind: 'extended', images: [image], top: this.topOf(slope) });
    this.pavings.set(image, slot);
    return slot;
  }

  climateMask(corners: number): Mask | null {
    return this.mask('SlopeTrans', slopeOfCorners(corners), GREEN | BLUE);
  }

  shoreMask(wetCorners: number): Mask | null {
    return this.mask('ShoreTrans', slopeOfCorners(~wetCorners), RED);
  }

  /** Covers the part of a slope that lies at least one or two levels up. */
  snowMask(slope: Slope, levels: number): Mask | null {
    return this.mask('SlopeTrans', slope, levels === 1 ? GREEN | BLUE : BLUE);
  }

  /** Drawn over a sloping shore, in paksets that have it. */
  shore(slope: Slope, isSnowy: boolean): ImageId {
    const snowy = isSnowy ? this.image('Shore', slope, 1) : NO_IMAGE;
    return snowy === NO_IMAGE ? this.image('Shore', slope) : snowy;
  }

  gridLines(slope: Slope): ImageId {
    const base = this.hasDoubleSlopes ? 3 : 2;
    const corner = (index: number): number => Math.min(base - 1, cornerOf(slope, index));
    return this.image('Borders', corner(3) + base * (corner(1) + base * corner(0)));
  }

  private composeLand(slope: Slope, climate: number): Slot {
    const own = this.image('LightTexture', this.hasDoubleSlopes ? slope : singleHeightIndex(slope));
    const light = own === NO_IMAGE ? this.image('LightTexture', 0) : own;
    // Land of the water's climate is beach.
    const texture = this.image('ClimateTexture', Math.max(1, climate));
    return this.slots.composed({ kind: 'lit', images: [light, texture], top: this.topOf(slope) });
  }

  private composeWater(depth: number): Slot {
    const top = this.topOf(depth === 0 ? SLOPE_COUNT - 1 : 0);
    const stages = (this.grounds.get('Water')?.[depth] ?? []).filter((image) => image !== NO_IMAGE);
    const frames = stages.map((image) => this.slots.composed({ kind: 'repeated', images: [image], top }));
    return this.slots.animated(frames, this.waterFrameMs);
  }

  private topOf(slope: Slope): number {
    const { tileSize, levelPx } = this.projection;
    const rows = [2, 3, 4, 3].map(
      (quarters, corner) => (quarters * tileSize) / 4 - cornerOf(slope, corner) * levelPx,
    );
    return Math.floor(Math.min(...rows));
  }

  private mask(ground: 'SlopeTrans' | 'ShoreTrans', slope: Slope, channels: number): Mask | null {
    const key = slope * 8 + channels;
    let mask = this.masks.get(key);
    if (mask === undefined) this.masks.set(key, (mask = this.findMask(ground, slope, channels)));
    return mask;
  }

  private findMask(ground: 'SlopeTrans' | 'ShoreTrans', slope: Slope, channels: number): Mask | null {
    const shapes = ground === 'SlopeTrans' ? SLOPE_MASKS : SHORE_MASKS;
    const gentle = slopeOfCorners(
      CORNERS.reduce((bits, at) => bits | (Math.min(1, cornerOf(slope, at)) << at), 0),
    );
    for (const wanted of channels === BLUE ? [slope] : [slope, gentle]) {
      for (const flipped of [false, true]) {
        for (const [index, shape] of shapes.entries()) {
          const image = this.image(ground, index);
          if (image === NO_IMAGE || shape < 0) continue;
          const turn = CORNERS.find((by) =>
            CORNERS.every((at) => cornerOf(wanted, at) === cornerOf(shape, flipped ? by - at : by + at)),
          );
          if (turn === undefined) continue;
          return { slot: this.slots.composed({ kind: 'mask', images: [image], channels }), turn, flipped };
        }
      }
    }
    return null;
  }
}
