// Compiles ways, bridges, tunnels, way objects, signs and crossings.

import type { PakNode } from '../compiled/nodes.ts';
import { BRIDGE, CROSSING, SIGN, TUNNEL, WAY, WAY_OBJECT } from '../compiled/way-layouts.ts';
import { bridgeHeightLimit } from '../format.ts';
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
import { node, referenceNode, writeFields } from './nodes.ts';
import { isWide, nameNodes, waytypeOf, type Parts } from './parts.ts';

const SYSTEM_TYPES: Record<WayType['system'], number> = {
  flat: 0,
  elevated: 1,
  runway: 1,
  tram: 7,
  river: 255,
};
const BROAD_PORTAL_PICTURES = 16;

function wayFields<Way extends Buildable & WayLimits>(way: Way): Way & { waytype: number; axleLoad: number } {
  return { ...way, waytype: waytypeOf(way.mode), axleLoad: way.axleLoadTonnes };
}

function wayLists({ flat, slope, diagonal }: WayImages, parts: Parts): PakNode[] {
  return [parts.list(flat, 16), parts.list(slope), parts.list(diagonal, 4)];
}

export function writeWay(way: WayType, parts: Parts): PakNode {
  const { plain, snow } = way.images;
  const body = writeFields(WAY, isWide(way.price, way.upkeep) ? 7 : 6, {
    ...wayFields(way),
    waytype: waytypeOf(way.system === 'tram' ? 'tram' : way.mode),
    systemType: SYSTEM_TYPES[way.system],
    snow: snow !== null,
    skipped: [parts.stated('max_weight', 999)],
  });
  const laterSets = snow ? [snow.back, plain.front, snow.front] : [plain.front];
  return node('WAY', body, [
    ...nameNodes(way),
    ...wayLists(plain.back, parts),
    parts.tool(way),
    ...laterSets.flatMap((images) => wayLists(images, parts)),
  ]);
}

/** The cursor stands between the seasons. */
function seasonalParts(
  object: Buildable & { images: Seasonal<Layers<ImageId[]>> },
  parts: Parts,
  length: number,
): PakNode[] {
  const lists = (layers: Layers<ImageId[]> | null): PakNode[] =>
    layers ? [parts.list(layers.back, length), parts.list(layers.front, length)] : [];
  return [
    ...nameNodes(object),
    ...lists(object.images.plain),
    parts.tool(object),
    ...lists(object.images.snow),
  ];
}

export function writeBridge(bridge: BridgeType, parts: Parts): PakNode {
  const body = writeFields(BRIDGE, isWide(bridge.price, bridge.upkeep) ? 10 : 9, {
    ...wayFields(bridge),
    maxHeight: bridge.maxHeight === bridgeHeightLimit(0, bridge.pillarEvery) ? 0 : bridge.maxHeight,
    asymmetric: bridge.pillarsAsymmetric,
    snow: bridge.images.snow !== null,
  });
  return node('BRDG', body, seasonalParts(bridge, parts, 24));
}

export function writeTunnel(tunnel: TunnelType, parts: Parts): PakNode {
  const { plain, snow } = tunnel.images;
  const isBroad = Math.max(plain.back.length, plain.front.length) === BROAD_PORTAL_PICTURES;
  const body = writeFields(TUNNEL, isWide(tunnel.price, tunnel.upkeep) ? 6 : 5, {
    ...wayFields(tunnel),
    snow: snow !== null,
    hasWay: tunnel.way !== null,
  });
  return node(
    'TUNL',
    [...body, Number(isBroad)],
    [
      ...seasonalParts(tunnel, parts, isBroad ? BROAD_PORTAL_PICTURES : 4),
      ...(tunnel.way === null ? [] : [referenceNode('WAY', tunnel.way)]),
    ],
  );
}

export function writeWayObject(object: WayObjectType, parts: Parts): PakNode {
  const version = isWide(object.price, object.upkeep) ? 2 : 1;
  const body = writeFields(WAY_OBJECT, version, {
    ...wayFields(object),
    ownWaytype: waytypeOf(object.ownMode),
  });
  const back = wayLists(object.images.back, parts);
  const lists = wayLists(object.images.front, parts).flatMap((front, index) => [front, back[index]]);
  return node('WYOB', body, [...nameNodes(object), ...lists, parts.tool(object)]);
}

export function writeSign(sign: SignType, parts: Parts): PakNode {
  const version = isWide(sign.price) ? 6 : 5;
  if (version === 5 && sign.upkeep !== 0) parts.lose('the upkeep of signs');
  const body = writeFields(SIGN, version, { ...sign, waytype: waytypeOf(sign.mode) });
  return node('SIGN', body, [...nameNodes(sign), parts.list(sign.images), ...parts.toolIfAny(sign)]);
}

export function writeCrossing(crossing: CrossingType, parts: Parts): PakNode {
  const body = writeFields(CROSSING, 2, {
    ...crossing,
    ...parts.sound(crossing.sound),
    firstWaytype: waytypeOf(crossing.modes[0]),
    secondWaytype: waytypeOf(crossing.modes[1]),
    firstSpeed: crossing.speedsKmh[0],
    secondSpeed: crossing.speedsKmh[1],
  });
  const lists = [crossing.open, crossing.closed].flatMap((axes) => [
    ...axes.map(({ back }) => back),
    ...axes.map(({ front }) => front),
  ]);
  return node('CRSS', body, [...nameNodes(crossing), ...lists.map((images) => parts.listIfAny(images))]);
}
