// Compiled ways, bridges, tunnels, way objects, signs and crossings.

import {
  DEFAULT_INTRODUCED,
  DEFAULT_RETIRED,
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
  SignType,
  TunnelType,
  WayImages,
  WayLimits,
  WayObjectType,
  WayType,
} from '../types/index.ts';
import { fromBase16, layout, readFields } from './layout.ts';
import { childOf, textOf, type PakNode } from './nodes.ts';
import { imageList, modeOf, namesOf, soundOf, toolImages, type PakContext } from './parts.ts';

const ALWAYS = { introduced: DEFAULT_INTRODUCED, retired: DEFAULT_RETIRED };
const ROAD = 1;
const RAIL = 2;

type BuildableFields = Record<'waytype' | 'price' | 'upkeep' | 'introduced' | 'retired', number>;

function buildable(node: PakNode, fields: BuildableFields, context: PakContext): Buildable {
  const { waytype, price, upkeep, introduced, retired } = fields;
  return {
    ...namesOf(node),
    introduced,
    retired,
    mode: modeOf(waytype),
    price,
    upkeep,
    ...toolImages(node, context),
  };
}

function limits(fields: { speedKmh: number; axleLoad?: number }): WayLimits {
  return {
    speedKmh: fields.speedKmh,
    axleLoadTonnes: fields.axleLoad ?? NO_AXLE_LIMIT,
    constraints: { permissive: 0, prohibitive: 0 },
  };
}

/** The object's picture lists in their order, whatever stands between them. */
function listsOf(node: PakNode, context: PakContext): ImageId[][] {
  return node.children.filter(({ tag }) => tag === 'IMG1').map((list) => imageList(list, context));
}

const WAY = layout({
  versions: [0, 8],
  fields: [
    ['price', { 1: 'u32', 7: 'i64' }],
    ['upkeep', { 1: 'u32', 7: 'i64' }],
    ['speedKmh', { 1: 'u32' }],
    ['_', { 1: 'u32' }],
    ['introduced', { 1: 'u32', 2: 'u16' }],
    ['retired', { 2: 'u16' }],
    ['axleLoad', { 6: 'u16' }],
    ['waytype', { 1: 'u8' }],
    ['systemType', { 1: 'u8' }],
    ['drawAsObject', { 3: 'u8' }],
    ['_', { 8: 'u8' }],
    ['snow', { 4: 'i8' }],
  ],
  defaults: { ...ALWAYS, price: 10000, upkeep: 800, speedKmh: 999, axleLoad: NO_AXLE_LIMIT, waytype: ROAD },
});

/** Before version 3 only its speed told a runway from a taxiway. */
const RUNWAY_SPEED = 250;

export function readWay(node: PakNode, context: PakContext): WayType {
  const fields = readFields(node, WAY);
  const common = buildable(node, fields, context);
  const isEarlyRunway = fields.version <= 2 && common.mode === 'air' && fields.speedKmh >= RUNWAY_SPEED;
  const lists = listsOf(node, context);
  // Sets of three lists: each season's back pictures, then each season's front pictures.
  const set = (index: number): WayImages => {
    const [flat = [], slope = [], diagonal = []] = lists.slice(3 * index);
    return wayImages(flat, slope, diagonal);
  };
  const seasons = fields.snow > 0 ? 2 : 1;
  const layers = (season: number): Layers<WayImages> => ({ back: set(season), front: set(seasons + season) });
  return {
    type: 'way',
    ...common,
    ...limits(fields),
    ...waySystem(common.mode, isEarlyRunway ? 1 : fields.systemType),
    introduced: fields.version === 1 ? fromBase16(fields.introduced) : fields.introduced,
    drawAsObject: fields.drawAsObject !== 0,
    images: { plain: layers(0), snow: seasons > 1 ? layers(1) : null },
  };
}

const BRIDGE = layout({
  versions: [0, 11],
  fields: [
    ['waytype', { 0: 'u16', 2: null }],
    ['_', { 0: 'u16', 1: null }],
    ['speedKmh', { 1: 'u16' }],
    ['price', { 0: 'u32', 10: 'i64' }],
    ['upkeep', { 2: 'u32', 10: 'i64' }],
    ['waytype', { 2: 'u8' }],
    ['pillarEvery', { 3: 'u8' }],
    ['maxLength', { 4: 'u8' }],
    ['introduced', { 5: 'u16' }],
    ['retired', { 5: 'u16' }],
    ['asymmetric', { 7: 'u8' }],
    ['axleLoad', { 9: 'u16' }],
    ['maxHeight', { 7: 'u8' }],
    ['_', { 11: 'u8' }],
    ['snow', { 6: 'u8' }],
  ],
  defaults: { ...ALWAYS, speedKmh: 999, upkeep: 800, axleLoad: NO_AXLE_LIMIT },
});

export function readBridge(node: PakNode, context: PakContext): BridgeType {
  const fields = readFields(node, BRIDGE);
  const [back = [], front = [], snowBack = [], snowFront = []] = listsOf(node, context);
  return {
    type: 'bridge',
    ...buildable(node, fields, context),
    ...limits(fields),
    maxLength: fields.maxLength,
    maxHeight: bridgeHeightLimit(fields.maxHeight, fields.pillarEvery),
    pillarEvery: fields.pillarEvery,
    pillarsAsymmetric: fields.asymmetric !== 0,
    images: {
      plain: bridgeImages(back, front),
      snow: fields.snow ? bridgeImages(snowBack, snowFront) : null,
    },
  };
}

const TUNNEL = layout({
  versions: [0, 6],
  fields: [
    ['speedKmh', { 1: 'u32' }],
    ['price', { 1: 'u32', 6: 'i64' }],
    ['upkeep', { 1: 'u32', 6: 'i64' }],
    ['waytype', { 1: 'u8' }],
    ['introduced', { 1: 'u16' }],
    ['retired', { 1: 'u16' }],
    ['axleLoad', { 5: 'u16' }],
    ['snow', { 2: 'u8' }],
    ['hasWay', { 3: 'u8' }],
  ],
  defaults: { ...ALWAYS, speedKmh: 280, price: 200000, upkeep: 500, waytype: RAIL, axleLoad: NO_AXLE_LIMIT },
});

export function readTunnel(node: PakNode, context: PakContext): TunnelType {
  const fields = readFields(node, TUNNEL);
  // The first tunnels had no fields at all; the format knew the one for roads by its name.
  if (fields.version === 0 && namesOf(node).name === 'RoadTunnel') {
    Object.assign(fields, { waytype: ROAD, speedKmh: 120 });
  }
  const [back = [], front = [], snowBack = [], snowFront = []] = listsOf(node, context);
  return {
    type: 'tunnel',
    ...buildable(node, fields, context),
    ...limits(fields),
    way: (fields.hasWay && textOf(node.children.findLast(({ tag }) => tag === 'XREF'))) || null,
    images: {
      plain: tunnelImages(back, front),
      snow: fields.snow ? tunnelImages(snowBack, snowFront) : null,
    },
  };
}

const WAY_OBJECT = layout({
  versions: [1, 2],
  fields: [
    ['price', { 1: 'u32', 2: 'i64' }],
    ['upkeep', { 1: 'u32', 2: 'i64' }],
    ['speedKmh', { 1: 'u32' }],
    ['introduced', { 1: 'u16' }],
    ['retired', { 1: 'u16' }],
    ['waytype', { 1: 'u8' }],
    ['ownWaytype', { 1: 'u8' }],
  ],
});

export function readWayObject(node: PakNode, context: PakContext): WayObjectType {
  const fields = readFields(node, WAY_OBJECT);
  const lists = listsOf(node, context);
  // Front and back lists alternate.
  const layer = (first: number): WayImages =>
    wayImages(lists[first] ?? [], lists[first + 2] ?? [], lists[first + 4] ?? []);
  return {
    type: 'way-object',
    ...buildable(node, fields, context),
    ...limits(fields),
    ownMode: modeOf(fields.ownWaytype),
    images: { back: layer(1), front: layer(0) },
  };
}

const SIGN = layout({
  versions: [1, 6],
  fields: [
    ['minSpeedKmh', { 1: 'u16' }],
    ['price', { 2: 'u32', 6: 'i64' }],
    ['upkeep', { 6: 'i64' }],
    ['flags', { 1: 'u8', 5: 'u16' }],
    ['offsetLeft', { 4: 'i8' }],
    ['waytype', { 3: 'u8' }],
    ['introduced', { 3: 'u16' }],
    ['retired', { 3: 'u16' }],
  ],
  defaults: { ...ALWAYS, price: 50000, offsetLeft: 14, waytype: ROAD },
});

export function readSign(node: PakNode, context: PakContext): SignType {
  const fields = readFields(node, SIGN);
  const { flags } = fields;
  const spansRoad = fields.waytype === ROAD && (flags & (SIGN_FLAGS.choose | SIGN_FLAGS.private)) !== 0;
  return {
    type: 'roadsign',
    ...buildable(node, fields, context),
    role: signRole(flags),
    flags,
    minSpeedKmh: fields.minSpeedKmh,
    offsetLeft: fields.version < 4 && spansRoad ? 0 : fields.offsetLeft,
    images: imageList(childOf(node, 2), context),
  };
}

const CROSSING = layout({
  versions: [1, 2],
  fields: [
    ['firstWaytype', { 1: 'u8' }],
    ['secondWaytype', { 1: 'u8' }],
    ['firstSpeed', { 1: 'u16' }],
    ['secondSpeed', { 1: 'u16' }],
    ['openFrameMs', { 1: 'u32' }],
    ['closedFrameMs', { 1: 'u32' }],
    ['sound', { 1: 'i8' }],
    ['_', { 1: 'soundName' }],
    ['introduced', { 2: 'u16' }],
    ['retired', { 2: 'u16' }],
  ],
  defaults: { introduced: 0, retired: DEFAULT_RETIRED },
});

export function readCrossing(node: PakNode, context: PakContext): CrossingType {
  const fields = readFields(node, CROSSING);
  const state = (first: number): Layers<ImageId[]>[] =>
    [first, first + 1].map((index) => ({
      back: imageList(node.children[index], context),
      front: imageList(node.children[index + 2], context),
    }));
  return {
    type: 'crossing',
    ...namesOf(node),
    introduced: fields.introduced,
    retired: fields.retired,
    modes: [modeOf(fields.firstWaytype), modeOf(fields.secondWaytype)],
    speedsKmh: [fields.firstSpeed, fields.secondSpeed],
    openFrameMs: fields.openFrameMs,
    closedFrameMs: fields.closedFrameMs,
    sound: soundOf(fields, context),
    open: state(2),
    closed: state(6),
  };
}
