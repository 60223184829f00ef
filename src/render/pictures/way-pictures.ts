// Chooses the pictures of ways, way objects, bridges, portals and level crossings. Directions and slopes are the view's.

import { DIRECTIONS, NORTH_SOUTH, type DirectionBits } from '../../base/direction.ts';
import { FLAT, riseAlong, type Slope } from '../../base/slope.ts';
import {
  NO_IMAGE,
  type BridgeType,
  type CrossingType,
  type ImageId,
  type Layers,
  type Seasonal,
  type TunnelType,
  type WayImages,
  type WayType,
} from '../../pak/types/index.ts';

/** By the direction in which the slope climbs. */
const SLOPE_IMAGE = [3, 1, 0, 2];
const BRIDGE_START = [3, 5, 2, 4];
const BRIDGE_RAMP = [6, 8, 7, 9];
const PORTAL = [0, 2, 1, 3];
const BRIDGE_PILLAR = 10;
const BRIDGE_DOUBLE_HEIGHT = 12;
/** The first of the switch pictures for the junctions, which some tracks have in place of plain ones. */
const SWITCH_IMAGE: Record<number, number> = { 7: 16, 11: 17, 13: 18, 14: 19, 15: 20 };

export function climbOf(slope: Slope): { direction: number; isSteep: boolean } {
  const direction = DIRECTIONS.find((heading) => riseAlong(slope, heading) > 0) ?? 0;
  return { direction, isSteep: riseAlong(slope, direction) > 1 };
}

/** The first choice for which there is a picture, in snow if possible. */
function choose<Images>(
  { plain, snow }: Seasonal<Layers<Images>>,
  isSnowy: boolean,
  ...choices: ((images: Images) => ImageId | undefined)[]
): Layers<ImageId> {
  for (const layers of isSnowy && snow ? [snow, plain] : [plain]) {
    for (const choice of choices) {
      const back = choice(layers.back) ?? NO_IMAGE;
      const front = choice(layers.front) ?? NO_IMAGE;
      if (back !== NO_IMAGE || front !== NO_IMAGE) return { back, front };
    }
  }
  return { back: NO_IMAGE, front: NO_IMAGE };
}

export function wayPictures(
  { images }: Pick<WayType, 'images'>,
  directions: DirectionBits,
  slope: Slope,
  isDiagonal: boolean,
  isSnowy: boolean,
): Layers<ImageId> {
  if (slope !== FLAT) {
    const { direction, isSteep } = climbOf(slope);
    const index = SLOPE_IMAGE[direction];
    return choose(
      images,
      isSnowy,
      (set) => set.slope[isSteep ? index + 4 : index],
      (set) => set.slope[index],
    );
  }
  const diagonal = (set: WayImages): ImageId => (isDiagonal ? set.diagonal[directions / 3 - 1] : NO_IMAGE);
  return choose(
    images,
    isSnowy,
    diagonal,
    (set) => set.flat[directions],
    (set) => set.flat[SWITCH_IMAGE[directions]],
  );
}

/** `twins` is as a portal's `data`. */
export function portalPictures(
  { images }: TunnelType,
  hillside: Slope,
  twins: number,
  isSnowy: boolean,
): Layers<ImageId> {
  const index = PORTAL[climbOf(hillside).direction];
  return choose(
    images,
    isSnowy,
    (set) => set[index + 4 * twins],
    (set) => set[index],
  );
}

function bridgePart(
  { images }: BridgeType,
  index: number,
  isDouble: boolean,
  isSnowy: boolean,
): Layers<ImageId> {
  return choose(
    images,
    isSnowy,
    (set) => set[isDouble ? index + BRIDGE_DOUBLE_HEIGHT : index],
    (set) => set[index],
  );
}

/** A head on sloping land is level; one on flat land is a ramp with the slope `ramp`. */
export function bridgeHeadPictures(
  type: BridgeType,
  land: Slope,
  ramp: Slope,
  isSnowy: boolean,
): Layers<ImageId> {
  const { direction, isSteep } = climbOf(ramp === FLAT ? land : ramp);
  return bridgePart(type, (ramp === FLAT ? BRIDGE_START : BRIDGE_RAMP)[direction], isSteep, isSnowy);
}

/** `clearance` is the deck's height above the highest corner of the land. */
export function bridgeDeckPictures(
  type: BridgeType,
  directions: DirectionBits,
  clearance: number,
  isSnowy: boolean,
): Layers<ImageId> {
  return bridgePart(type, directions & NORTH_SOUTH ? 0 : 1, clearance > 1, isSnowy);
}

export function pillarPicture(type: BridgeType, directions: DirectionBits, isSnowy: boolean): ImageId {
  return bridgePart(type, BRIDGE_PILLAR + (directions & NORTH_SOUTH ? 0 : 1), false, isSnowy).back;
}

/** `directions` are those of the second of the crossing's two modes. */
export function crossingPictures(
  type: CrossingType,
  directions: DirectionBits,
  isClosed: boolean,
  isSnowy: boolean,
): Layers<ImageId> {
  const index = directions & NORTH_SOUTH ? 1 : 0;
  const closed = isClosed ? type.closed[index] : undefined;
  const layers = closed && closed.back.length + closed.front.length > 0 ? closed : type.open[index];
  const frame = (frames: ImageId[] = []): ImageId => frames[Number(isSnowy)] ?? frames[0] ?? NO_IMAGE;
  return { back: frame(layers?.back), front: frame(layers?.front) };
}
