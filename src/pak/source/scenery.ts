// Trees, ground objects, grounds, plain picture lists and sounds from dats.

import { TREE_AGES } from '../format.ts';
import type {
  GroundObjectType,
  GroundType,
  SkinKind,
  SkinType,
  SoundType,
  TreeType,
} from '../types/index.ts';
import { DIRECTION_KEYS, range, type DatObject } from './dat-object.ts';

function seasonsOf(dat: DatObject): number[] {
  if (dat.u8('seasons', 1) === 0) throw dat.error('seasons', 'seasons must be at least 1');
  return range(dat.u8('seasons', 1));
}

export function readTree(dat: DatObject): TreeType {
  return {
    type: 'tree',
    ...dat.names(),
    chance: dat.u8('distributionweight', 3),
    climates: dat.climates(),
    images: seasonsOf(dat).map((season) =>
      range(TREE_AGES).map((age) => dat.requiredImage(`image[${age}][${season}]`)),
    ),
  };
}

export function readGroundObject(dat: DatObject): GroundObjectType {
  const speedKmh = dat.u16('speed');
  const poses = speedKmh > 0 ? DIRECTION_KEYS : range(dat.listKeys((slope) => `image[${slope}][0]`).length);
  if (poses.length === 0) throw dat.error('image[0][0]', 'image[0][0] is missing');
  return {
    type: 'ground_obj',
    ...dat.names(),
    chance: dat.u16('distributionweight', 3),
    climates: dat.climates(),
    speedKmh,
    mode: dat.has('waytype') ? dat.mode() : 'none',
    treesOnTop: dat.integer('trees_on_top', 1) !== 0,
    price: dat.decimal('cost'),
    images: seasonsOf(dat).map((season) =>
      poses.map((pose) => dat.requiredImage(`image[${pose}][${season}]`)),
    ),
  };
}

export function readGround(dat: DatObject): GroundType {
  const images = dat
    .listKeys((first) => `image[${first}][0]`)
    .map((_, first) => dat.imageList((second) => `image[${first}][${second}]`));
  return { type: 'ground', ...dat.names(), images };
}

export function skinReader<Kind extends SkinKind>(type: Kind): (dat: DatObject) => SkinType<Kind> {
  return (dat) => ({ type, ...dat.names(), images: dat.imageList((index) => `image[${index}]`) });
}

export function readSound(dat: DatObject): SoundType {
  return {
    type: 'sound',
    ...dat.names(),
    slot: dat.optional('sound_nr'),
    file: dat.word('sound_name') || dat.word('name'),
  };
}
