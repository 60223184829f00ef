// Figures of ways and of what is built along them: every junction, slope and part.

import { EAST, NORTH, SOUTH, WEST, type Direction } from '../../base/direction.ts';
import { FLAT, rampTowards } from '../../base/slope.ts';
import { CONNECTIONS, DIAGONALS, SWITCHES } from '../../pak/source/ways.ts';
import type {
  BridgeType,
  CrossingType,
  Layers,
  Seasonal,
  SignType,
  TunnelType,
  WayImages,
} from '../../pak/types/index.ts';
import { frameAt, layersAt, single, tile, type Figure, type Setting, type Tile } from './figure.ts';

const SIDES = ['n', 's', 'e', 'w'];
/** The side towards which the land climbs under each picture. */
const SLOPE_CLIMBS: Direction[] = [SOUTH, EAST, WEST, NORTH];
const START_CLIMBS: Direction[] = [SOUTH, NORTH, WEST, EAST];
const PORTAL_CLIMBS: Direction[] = [NORTH, SOUTH, EAST, WEST];
const BRIDGE_PARTS = [
  'Span ns',
  'Span ew',
  ...['Start', 'Ramp'].flatMap((part) => SIDES.map((side) => `${part} ${side}`)),
  'Pillar s',
  'Pillar w',
];
const PORTAL_PARTS = ['', ' left', ' right', ' middle'];

export function inSeason<Images>({ isSnowy }: Setting, { plain, snow }: Seasonal<Images>): Images {
  return isSnowy && snow ? snow : plain;
}

/** One figure for each place of a list, empty or not, so that what is missing shows. */
function listFigures(
  setting: Setting,
  { back, front }: Layers<number[]>,
  describe: (index: number) => [caption: string, ground?: Tile, lift?: number],
): Figure[] {
  return Array.from({ length: Math.max(back.length, front.length) }, (_, index) => {
    const [caption, ground = tile(), lift = 0] = describe(index);
    const sprites = layersAt(setting, { back: back[index], front: front[index] }, tile(0, 0, FLAT, lift));
    return { caption, tiles: [ground], sprites };
  });
}

export function wayFigures(setting: Setting, { back, front }: Layers<WayImages>): Figure[] {
  const part = (name: keyof WayImages): Layers<number[]> => ({ back: back[name], front: front[name] });
  return [
    ...listFigures(setting, part('flat'), (index) => [[...CONNECTIONS, ...SWITCHES][index] ?? String(index)]),
    ...listFigures(setting, part('slope'), (index) => [
      `${index < 4 ? 'Slope' : 'Steep slope'} ${3 * ((index % 4) + 1)}`,
      tile(0, 0, rampTowards(SLOPE_CLIMBS[index % 4], index < 4 ? 1 : 2)),
    ]),
    ...listFigures(setting, part('diagonal'), (index) => [`Diagonal ${DIAGONALS[index] ?? index}`]),
  ];
}

export function bridgeFigures(setting: Setting, bridge: BridgeType): Figure[] {
  return listFigures(setting, inSeason(setting, bridge.images), (index) => {
    const part = index % BRIDGE_PARTS.length;
    const rise = index < BRIDGE_PARTS.length ? 1 : 2;
    const caption = `${BRIDGE_PARTS[part]}${rise > 1 ? ', double' : ''}`;
    // A start stands on a slope, level with its top.
    return caption.startsWith('Start')
      ? [caption, tile(0, 0, rampTowards(START_CLIMBS[part - 2], rise)), rise]
      : [caption];
  });
}

export function tunnelFigures(setting: Setting, tunnel: TunnelType): Figure[] {
  const rise = setting.pakset.catalog.settings.height_conversion_factor === '2' ? 2 : 1;
  return listFigures(setting, inSeason(setting, tunnel.images), (index) => [
    `Portal ${SIDES[index % 4]}${PORTAL_PARTS[index >> 2] ?? ''}`,
    tile(0, 0, rampTowards(PORTAL_CLIMBS[index % 4], rise)),
  ]);
}

export function signFigures(setting: Setting, { images }: SignType): Figure[] {
  return images.map((image, index) => single(setting, `Picture ${index}`, image));
}

export function crossingFigures(setting: Setting, crossing: CrossingType): Figure[] {
  const states = [
    { name: 'Open', axes: crossing.open, frameMs: crossing.openFrameMs },
    { name: 'Closed', axes: crossing.closed, frameMs: crossing.closedFrameMs },
  ];
  return states.flatMap(({ name, axes, frameMs }) =>
    axes.map(({ back, front }, axis): Figure => {
      // Where they do not move, the second frame is the one for snow.
      const frame = (frames: number[], ms: number): number =>
        frameMs > 0 ? frameAt(frames, ms, frameMs) : (frames[Number(setting.isSnowy)] ?? frames[0]);
      return {
        caption: `${name} ${axis === 0 ? 'ns' : 'ew'}`,
        tiles: [tile()],
        sprites: (ms) => layersAt(setting, { back: frame(back, ms), front: frame(front, ms) }),
      };
    }),
  );
}
