// Chooses a vehicle's picture, and knows where in its cell a pakset draws the vehicle's front.

import { NO_IMAGE, type ImageId, type Pakset, type VehicleType } from '../../pak/types/index.ts';
import { clamp } from '../projection.ts';

/** An eighth of a turn in view coordinates, clockwise from 0 for east. */
export type Bearing = number;

/** Into a vehicle's pictures, by bearing. */
const PICTURE_OF_BEARING = [5, 3, 0, 2, 1, 7, 4, 6];
const LENGTHS_PER_TILE = 16;
/** Pictures are aligned by their fronts, as if every vehicle were half a tile long. */
const NOMINAL_LEAD = 4;

/** `angle` is on the map, in radians clockwise from east. */
export function bearingInView(angle: number, rotation: number): Bearing {
  return (Math.round(angle / (Math.PI / 4)) + 2 * rotation) & 7;
}

export function vehiclePicture(
  type: Pick<VehicleType, 'images' | 'loadedImages'>,
  load: number,
  bearing: Bearing,
): ImageId {
  const index = PICTURE_OF_BEARING[bearing];
  for (const images of [type.loadedImages[load]?.images ?? [], type.images]) {
    const image = images[index] ?? NO_IMAGE;
    const opposite = images[index & 3] ?? NO_IMAGE;
    if (image !== NO_IMAGE || opposite !== NO_IMAGE) return image === NO_IMAGE ? opposite : image;
  }
  return NO_IMAGE;
}

/**
 * How far a vehicle's front is drawn ahead of its cell's centre, in sixteenths of a tile, by bearing. Many paksets
 * draw all their vehicles somewhat towards the far corner; comparing the four straight pictures tells by how much.
 */
export function frontLeads({ catalog, images }: Pakset): number[] {
  const shifts: number[] = [];
  for (const type of catalog.objects.vehicle) {
    const straight = [0, 2, 4, 6].map((bearing) => vehiclePicture(type, -1, bearing));
    if ((type.mode !== 'road' && type.mode !== 'rail') || straight.includes(NO_IMAGE)) continue;
    const [east, south, west, north] = straight.map(
      (image) => images.box(image).x + images.box(image).width / 2,
    );
    shifts.push(((south + north - east - west) / 4 / catalog.tileSize) * 2 * LENGTHS_PER_TILE);
  }
  const shift = clamp(shifts.sort((a, b) => a - b)[shifts.length >> 1] ?? 0, 0, NOMINAL_LEAD);
  return PICTURE_OF_BEARING.map((_, bearing) => {
    const angle = (bearing * Math.PI) / 4;
    return NOMINAL_LEAD - shift * (Math.cos(angle) + Math.sin(angle));
  });
}
