// Ways, bridges, tunnels, way objects, signs and crossings from dats.

import {
  NO_AXLE_LIMIT,
  SIGN_FLAGS,
  bridgeHeightLimit,
  bridgeImages,
  signRole,
  tunnelImages,
  wayImages,
  waySystem,
} from '../format.ts';
import type {
  BridgeType,
  Buildable,
  CrossingType,
  ImageId,
  Layers,
  Seasonal,
  SignType,
  TunnelType,
  WayImages,
  WayLimits,
  WayObjectType,
  WayType,
} from '../types/index.ts';
import { range, type DatObject } from './dat-object.ts';

/** By direction bits. */
export const CONNECTIONS = '- n e ne s ns se nse w nw ew new sw nsw sew nsew'.split(' ');
export const SWITCHES = 'nse1 new1 nsw1 sew1 nsew1 nse2 new2 nsw2 sew2 nsew2'.split(' ');
export const DIAGONALS = ['ne', 'se', 'nw', 'sw', 'close1', 'close2'];
/** Each slope has a letter and a number. */
const SLOPES = [
  ['n', 3],
  ['w', 6],
  ['e', 9],
  ['s', 12],
];
const SIDES = ['n', 's', 'e', 'w'];
const BRIDGE_PARTS = ['', '2'].flatMap((height) => [
  ...['ns', 'ew'].map((axis) => `image${height}[${axis}]`),
  ...SIDES.map((side) => `start${height}[${side}]`),
  ...SIDES.map((side) => `ramp${height}[${side}]`),
  ...['s', 'w'].map((side) => `pillar${height}[${side}]`),
]);

function buildable(dat: DatObject, price: number, upkeep: number): Buildable {
  return {
    ...dat.names(),
    ...dat.dates(),
    mode: dat.mode(),
    price: dat.decimal('cost', price),
    upkeep: dat.decimal('maintenance', upkeep),
    ...dat.toolImages(),
  };
}

function limits(dat: DatObject, axleLoad = NO_AXLE_LIMIT): WayLimits {
  return {
    speedKmh: dat.u32('topspeed', 999),
    axleLoadTonnes: dat.u16('axle_load', axleLoad),
    constraints: dat.constraints(),
  };
}

/** Either every picture key ends in a season or none does; `probe` tells which. */
function seasonal<T>(dat: DatObject, probe: string, read: (season: string) => T): Seasonal<T> {
  if (!dat.has(`${probe}[0]`)) return { plain: read(''), snow: null };
  return { plain: read('[0]'), snow: dat.has(`${probe}[1]`) ? read('[1]') : null };
}

/** Slopes that are not drawn take no place in the list. */
function slopeImages(dat: DatObject, stem: string, season: string): ImageId[] {
  return SLOPES.flatMap(
    (names) => names.map((name) => `${stem}[${name}]${season}`).find((key) => dat.has(key)) ?? [],
  ).map((key) => dat.image(key));
}

function wayLayer(dat: DatObject, layer: string, season: string, hasSwitches: boolean): WayImages {
  const list = (stem: string, names: string[]): ImageId[] =>
    names.map((name) => dat.image(`${layer}${stem}[${name}]${season}`));
  return wayImages(
    list('image', hasSwitches ? [...CONNECTIONS, ...SWITCHES] : CONNECTIONS),
    [...slopeImages(dat, `${layer}imageup`, season), ...slopeImages(dat, `${layer}imageup2`, season)],
    list('diagonal', DIAGONALS),
  );
}

export function readWay(dat: DatObject): WayType {
  if (!dat.has('image[-]') && !dat.has('image[-][0]')) throw dat.error('image[-]', 'image[-] is missing');
  const common = buildable(dat, 100, 100);
  const layer = (prefix: string, season: string): WayImages =>
    wayLayer(dat, prefix, season, dat.has(season ? 'image[new2][0]' : `${prefix}image[new2]`));
  return {
    type: 'way',
    ...common,
    ...limits(dat, dat.extended ? dat.u16('max_weight', NO_AXLE_LIMIT) : NO_AXLE_LIMIT),
    ...waySystem(common.mode, dat.u8('system_type')),
    drawAsObject: dat.integer('draw_as_obj', dat.integer('draw_as_ding')) === 1,
    images: seasonal(dat, 'image[-]', (season) => ({
      back: layer('', season),
      front: layer('front', season),
    })),
  };
}

export function readWayObject(dat: DatObject): WayObjectType {
  const layer = (prefix: string): WayImages => {
    const single = SLOPES.map(([, number]) => dat.image(`${prefix}imageup[${number}]`));
    const { flat, diagonal } = wayLayer(dat, prefix, '', true);
    return wayImages(flat, [...single, ...slopeImages(dat, `${prefix}imageup2`, '')], diagonal);
  };
  return {
    type: 'way-object',
    ...buildable(dat, 100, 100),
    ...limits(dat),
    ownMode: dat.mode('own_waytype'),
    images: { back: layer('back'), front: layer('front') },
  };
}

export function readBridge(dat: DatObject): BridgeType {
  const byte = (key: string, fallback = 0): number => Math.min(0xff, Math.max(0, dat.integer(key, fallback)));
  const layer = (prefix: string, season: string): ImageId[] =>
    BRIDGE_PARTS.map((part) => dat.image(prefix + part + season));
  const extended = {
    maxWeightTonnes: dat.u32('max_weight', 250),
    drawsOwnWay: dat.integer('has_own_way_graphics', 1) !== 0,
    way: dat.text('way') || null,
  };
  return {
    type: 'bridge',
    ...buildable(dat, 0, 1000),
    ...limits(dat),
    maxLength: byte('max_length', byte('max_lenght')),
    maxHeight: bridgeHeightLimit(byte('max_height'), byte('pillar_distance')),
    pillarEvery: byte('pillar_distance'),
    pillarsAsymmetric: dat.flag('pillar_asymmetric'),
    images: seasonal(dat, 'backimage[ns]', (season) =>
      bridgeImages(layer('back', season), layer('front', season)),
    ),
    ...(dat.extended && { extended }),
  };
}

export function readTunnel(dat: DatObject): TunnelType {
  const isBroad = dat.has('frontimage[nl][0]') || dat.has('frontimage[nl]');
  const portals = (isBroad ? ['', 'l', 'r', 'm'] : ['']).flatMap((part) => SIDES.map((side) => side + part));
  const layer = (prefix: string, season: number): ImageId[] =>
    portals.map((portal) => {
      const key = `${prefix}image[${portal}]`;
      return dat.image(season === 0 && !dat.has(`${key}[0]`) ? key : `${key}[${season}]`);
    });
  const layers = (season: number): Layers<ImageId[]> =>
    tunnelImages(layer('back', season), layer('front', season));
  return {
    type: 'tunnel',
    ...buildable(dat, 0, 1000),
    ...limits(dat),
    way: dat.text('way') || null,
    images: { plain: layers(0), snow: dat.has('frontimage[n][1]') ? layers(1) : null },
  };
}

const SIGNAL_KEYS = {
  is_signal: SIGN_FLAGS.signal,
  is_presignal: SIGN_FLAGS.preSignal,
  is_prioritysignal: SIGN_FLAGS.prioritySignal,
  is_longblocksignal: SIGN_FLAGS.longBlockSignal,
};
const SIGN_KEYS = {
  single_way: SIGN_FLAGS.oneWay,
  free_route: SIGN_FLAGS.choose,
  is_private: SIGN_FLAGS.private,
  no_foreground: SIGN_FLAGS.backImageOnly,
  end_of_choose: SIGN_FLAGS.endOfChoose,
};

/** In Standard a signal is of one kind and has no flag of a sign, but that a plain one may choose platforms. */
function signFlags(dat: DatObject): number {
  const setIn = (keys: Record<string, number>): number[] =>
    Object.entries(keys).flatMap(([key, flag]) => (dat.flag(key) ? flag : []));
  const union = (flags: number[]): number => flags.reduce((all, flag) => all | flag, 0);
  const signals = setIn(SIGNAL_KEYS);
  const signs = union(setIn(SIGN_KEYS));
  if (dat.extended || signals.length === 0) return union(signals) | signs;
  return signals[0] | (signals[0] === SIGN_FLAGS.signal ? signs & SIGN_FLAGS.choose : 0);
}

function signImages(dat: DatObject, flags: number): ImageId[] {
  if (dat.has('image[0]')) {
    const count = dat.listKeys((index) => `image[${index}]`).length;
    return range(Math.ceil(count / 4) * 4).map((index) => dat.requiredImage(`image[${index}]`));
  }
  const corners = dat.has('image[ne][0]') ? ['nw', 'se', 'sw', 'ne'] : [];
  const directions = flags & SIGN_FLAGS.private ? ['ns', 'ew'] : ['n', 's', 'w', 'e', ...corners];
  const states = Math.max(1, dat.listKeys((state) => `image[${directions[0]}][${state}]`).length);
  return range(states).flatMap((state) =>
    directions.map((direction) => dat.requiredImage(`image[${direction}][${state}]`)),
  );
}

export function readSign(dat: DatObject): SignType {
  const flags = signFlags(dat);
  const common = buildable(dat, 500, 0);
  return {
    type: 'roadsign',
    ...common,
    // Signs alone are priced in whole credits.
    price: common.price * 100,
    role: signRole(flags),
    flags,
    minSpeedKmh: dat.u16('min_speed'),
    offsetLeft: (dat.integer('offset_left', 14) << 24) >> 24,
    images: signImages(dat, flags),
    ...(dat.extended && {
      extended: { aspects: dat.u8('aspects', 2), maxSpeedKmh: dat.u32('max_speed', 160) },
    }),
  };
}

export function readCrossing(dat: DatObject): CrossingType {
  const state = (stem: string): Layers<ImageId[]>[] =>
    ['ns', 'ew'].map((axis) => ({
      back: dat.imageList((frame) => `${stem}[${axis}][${frame}]`),
      front: dat.imageList((frame) => `front_${stem}[${axis}][${frame}]`),
    }));
  for (const key of ['speed[0]', 'speed[1]', 'openimage[ns][0]', 'openimage[ew][0]']) {
    if (!dat.has(key)) throw dat.error(key, `${key} is missing`);
  }
  return {
    type: 'crossing',
    ...dat.names(),
    ...dat.dates(),
    modes: [dat.mode('waytype[0]'), dat.mode('waytype[1]')],
    speedsKmh: [dat.u16('speed[0]'), dat.u16('speed[1]')],
    openFrameMs: dat.u32('animation_time_open'),
    closedFrameMs: dat.u32('animation_time_closed'),
    sound: dat.sound(),
    open: state('openimage'),
    closed: state('closedimage'),
  };
}
