// Compiled ways, bridges, tunnels, way objects, signs and crossings.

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
  SignType,
  TunnelType,
  WayConstraints,
  WayImages,
  WayLimits,
  WayObjectType,
  WayType,
} from '../types/index.ts';
import { fromBase16, readFields } from './layout.ts';
import { childOf, textOf, type PakNode } from './nodes.ts';
import { imageList, modeOf, namesOf, soundOf, toolImages, type PakContext } from './parts.ts';
import { BRIDGE, CROSSING, ROAD, SIGN, TUNNEL, WAY, WAY_OBJECT } from './way-layouts.ts';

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

function limits(fields: { speedKmh: number; axleLoad?: number } & WayConstraints): WayLimits {
  return {
    speedKmh: fields.speedKmh,
    axleLoadTonnes: fields.axleLoad ?? NO_AXLE_LIMIT,
    constraints: { permissive: fields.permissive, prohibitive: fields.prohibitive },
  };
}

/** The object's picture lists in their order, whatever stands between them. */
function listsOf(node: PakNode, context: PakContext): ImageId[][] {
  return node.children.filter(({ tag }) => tag === 'IMG1').map((list) => imageList(list, context));
}

function wayOf(node: PakNode): string | null {
  return textOf(node.children.findLast(({ tag }) => tag === 'XREF')) || null;
}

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
    ...(fields.extendedVersion !== null && {
      extended: {
        maxWeightTonnes: fields.maxWeight,
        drawsOwnWay: fields.drawsOwnWay !== 0,
        way: wayOf(node),
      },
    }),
  };
}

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
    way: fields.hasWay ? wayOf(node) : null,
    images: {
      plain: tunnelImages(back, front),
      snow: fields.snow ? tunnelImages(snowBack, snowFront) : null,
    },
  };
}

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
    ...(fields.extendedVersion !== null && {
      extended: { aspects: fields.aspects, maxSpeedKmh: fields.maxSpeedKmh },
    }),
  };
}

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
