// Chooses the pictures of power lines and substations. Directions and slopes are the view's.

import { countBits, isStraight, NORTH_SOUTH, type DirectionBits } from '../../base/direction.ts';
import { FLAT, type Slope } from '../../base/slope.ts';
import { NO_IMAGE, type Catalog, type ImageId, type Layers, type WayType } from '../../pak/types/index.ts';
import { SUBSTATION_LOOK } from '../../worker/protocol.ts';
import { wayPictures } from './way-pictures.ts';

/** A line has no diagonals. Their four pictures are straight wires, each filed under a bend: [north-south, east-west]. */
const WIRES = { crossing: [3, 6], betweenPylons: [9, 12] };
const FIRST_SNOWY_SUBSTATION = 2;

/** A straight line has a pylon on every other tile, and none where it crosses a way. */
export function powerLinePictures(
  type: WayType,
  directions: DirectionBits,
  slope: Slope,
  wires: keyof typeof WIRES | null,
  isSnowy: boolean,
): Layers<ImageId> {
  const isSpan = wires !== null && slope === FLAT && isStraight(directions) && countBits(directions) === 2;
  const bend = isSpan ? WIRES[wires][directions & NORTH_SOUTH ? 0 : 1] : 0;
  const { back, front } = type.images.plain;
  const isDrawn =
    isSpan && [back, front].some(({ diagonal }) => (diagonal[bend / 3 - 1] ?? NO_IMAGE) !== NO_IMAGE);
  return wayPictures(type, isDrawn ? bend : directions, slope, isDrawn, isSnowy);
}

/** `look` holds SUBSTATION_LOOK bits. */
export function substationPicture({ objects }: Catalog, look: number, isSnowy: boolean): ImageId {
  const name = look & SUBSTATION_LOOK.source ? 'PowerSource' : 'PowerDest';
  const images = objects.misc.find((skin) => skin.name === name)?.images ?? [];
  const state = look & SUBSTATION_LOOK.live ? 1 : 0;
  return (isSnowy ? images[FIRST_SNOWY_SUBSTATION + state] : undefined) ?? images[state] ?? NO_IMAGE;
}
