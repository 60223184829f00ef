// Ways and what is built along them.

import type { Buildable, Dated, ImageId, Layers, Mode, Named, Seasonal, WayConstraints } from './common.ts';
import type { ExtendedBridge, ExtendedSign } from './extended.ts';

/** Lists may be shorter than stated, or empty, where the author drew less. */
export interface WayImages {
  /** By direction bits (16); then, if drawn, the ten switch pictures. */
  flat: ImageId[];
  /** Climbing towards south, east, west, north (a dat's imageup 3, 6, 9, 12); then the same for double height. */
  slope: ImageId[];
  /** The bends north-east, south-east, north-west, south-west; then, if drawn, the two close diagonals. */
  diagonal: ImageId[];
}

export interface WayLimits {
  speedKmh: number;
  axleLoadTonnes: number;
  constraints: WayConstraints;
}

export interface WayType extends Buildable, WayLimits {
  type: 'way';
  system: 'flat' | 'elevated' | 'runway' | 'tram' | 'river';
  drawAsObject: boolean;
  images: Seasonal<Layers<WayImages>>;
}

export interface BridgeType extends Buildable, WayLimits {
  type: 'bridge';
  /** 0: no limit. */
  maxLength: number;
  /** 0: no limit. */
  maxHeight: number;
  /** 0: no pillars. */
  pillarEvery: number;
  pillarsAsymmetric: boolean;
  /** Span NS, EW; start N, S, E, W; ramp N, S, E, W; pillar NS, EW; then, if drawn, the same for double height. */
  images: Seasonal<Layers<ImageId[]>>;
  extended?: ExtendedBridge;
}

export interface TunnelType extends Buildable, WayLimits {
  type: 'tunnel';
  /** The way laid inside. */
  way: string | null;
  /** Portals N, S, E, W; then, if drawn, the same for the left, right and middle of a broad portal. */
  images: Seasonal<Layers<ImageId[]>>;
}

/** Catenary, fences and the like. */
export interface WayObjectType extends Buildable, WayLimits {
  type: 'way-object';
  /** 'overhead' for catenary. */
  ownMode: Mode;
  images: Layers<WayImages>;
}

export interface SignType extends Buildable {
  type: 'roadsign';
  role:
    | 'sign'
    | 'oneWay'
    | 'private'
    | 'choose'
    | 'endOfChoose'
    | 'signal'
    | 'preSignal'
    | 'prioritySignal'
    | 'longBlockSignal';
  /** The format's flag bits, for combinations that `role` does not tell. */
  flags: number;
  minSpeedKmh: number;
  offsetLeft: number;
  images: ImageId[];
  extended?: ExtendedSign;
}

export interface CrossingType extends Named, Dated {
  type: 'crossing';
  modes: [Mode, Mode];
  speedsKmh: [number, number];
  openFrameMs: number;
  closedFrameMs: number;
  sound: string | null;
  /** Animation frames, indexed by the dat's direction: 0 for `ns`, 1 for `ew`. */
  open: Layers<ImageId[]>[];
  closed: Layers<ImageId[]>[];
}
