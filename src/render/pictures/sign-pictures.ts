// Chooses the pictures of signs, signals, traffic lights and gates. Directions are the view's.

import {
  bitOf,
  DIRECTIONS,
  DX,
  DY,
  EAST,
  NORTH,
  NORTH_SOUTH,
  SOUTH,
  turn,
  WEST,
  type Direction,
  type DirectionBits,
} from '../../base/direction.ts';
import { NO_IMAGE, type ImageId, type SignType } from '../../pak/types/index.ts';
import { ASPECT, SIGN_LOOK } from '../../worker/protocol.ts';

/** By the heading of the traffic that reads it. */
const PICTURE_OF_HEADING = [0, 3, 1, 2];
const PICTURES_PER_ASPECT = 4;
const PICTURES_PER_PHASE = 8;
const OPEN_GATE = 2;
/** A flag of the format. */
const ONLY_BEHIND = 32;

/** The lights for the arms of a junction are drawn two to a picture where both exist: [arm, arm, picture]. */
const PAIRED_LIGHTS = {
  right: [
    [SOUTH, EAST, 4],
    [WEST, NORTH, 5],
  ],
  left: [
    [NORTH, EAST, 6],
    [WEST, SOUTH, 7],
  ],
} as const;

export interface SignState {
  /** Its way's. */
  directions: DirectionBits;
  governs: DirectionBits;
  /** SIGN_LOOK bits. */
  look: number;
  /** An ASPECT, and the headings to which it is shown; all others see danger. */
  aspect: number;
  cleared: DirectionBits;
  keepsLeft: boolean;
}

export interface SignPicture {
  image: ImageId;
  isFront: boolean;
  /** The side of the tile at which it stands; null for the middle. */
  side: Direction | null;
  /** Where traffic keeps left, how far it moves along u and v, in units of the type's `offsetLeft`. */
  shift: [number, number];
}

export function signPictures(type: SignType, state: SignState): SignPicture[] {
  const { images, role, mode } = type;
  const isLeft = state.keepsLeft && mode === 'road' && type.offsetLeft !== 0;
  if (role === 'private') {
    const index =
      (state.directions & NORTH_SOUTH ? 0 : 1) + (state.look & SIGN_LOOK.openToPlayer ? OPEN_GATE : 0);
    return [
      { image: images[index] ?? images[index & 1] ?? NO_IMAGE, isFront: false, side: null, shift: [0, 0] },
    ];
  }
  if (role === 'sign' && mode === 'road' && images.length > PICTURES_PER_ASPECT)
    return lights(type, state, isLeft);
  // A one-way sign faces those who may not pass.
  const readers = role === 'oneWay' ? state.directions & ~state.governs : state.governs;
  return DIRECTIONS.filter((heading) => readers & bitOf(heading)).map((heading) => {
    const aspect = state.cleared & bitOf(heading) ? state.aspect : ASPECT.danger;
    const image = images[firstOfAspect(type, aspect, state.look) + PICTURE_OF_HEADING[heading]];
    const isFront = isOnNearSide(heading, isLeft) && !(type.flags & ONLY_BEHIND);
    return { image: image ?? NO_IMAGE, isFront, side: heading, shift: shiftFor(heading, isLeft) };
  });
}

function isOnNearSide(heading: Direction, isLeft: boolean): boolean {
  return (heading === NORTH || heading === EAST) !== isLeft;
}

function shiftFor(heading: Direction, isLeft: boolean): [number, number] {
  return isLeft ? [DX[turn(heading, 3)], DY[turn(heading, 3)]] : [0, 0];
}

/** A signal has two aspects, or three if it looks ahead, and may have them all again for electrified track. */
function firstOfAspect({ role, images }: SignType, aspect: number, look: number): number {
  const drawn = Math.floor(images.length / PICTURES_PER_ASPECT);
  const aspects = Math.min(drawn, role === 'preSignal' || role === 'prioritySignal' ? 3 : 2);
  const isWired = look & SIGN_LOOK.electrified && drawn >= 2 * aspects;
  return PICTURES_PER_ASPECT * ((isWired ? aspects : 0) + Math.min(aspect, aspects - 1));
}

/** The phases are green for east-west, green for north-south and then, if drawn, amber for each. */
function lights({ images }: SignType, state: SignState, isLeft: boolean): SignPicture[] {
  const isAmber = state.aspect === ASPECT.caution && images.length > 2 * PICTURES_PER_PHASE;
  const first = PICTURES_PER_PHASE * ((state.cleared & NORTH_SOUTH ? 1 : 0) + (isAmber ? 2 : 0));
  return PAIRED_LIGHTS[isLeft ? 'left' : 'right'].flatMap(([one, other, pair], index) => {
    const arms = [one, other].filter((arm) => state.directions & bitOf(arm));
    if (arms.length === 0) return [];
    const heading = turn(arms[0], 2);
    const image = images[first + (arms.length === 2 ? pair : PICTURE_OF_HEADING[heading])] ?? NO_IMAGE;
    return { image, isFront: index === 0, side: null, shift: shiftFor(heading, isLeft && arms.length === 1) };
  });
}
