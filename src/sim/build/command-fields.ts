// The commands that build and remove ways and all that stands on or beside them.
//
// A Place without `z` is a square's surface. With `z` it is the ground of that height: a bridge's deck, an elevated
// way or a tunnel. Types are named as in the pakset.

import type { Direction } from '../../base/direction.ts';
import type { Mode } from '../../pak/types/index.ts';
import type { CompanyId, StopId } from '../world/ids.ts';
import type { Place } from '../world/map.ts';

/** Signals that face the direction of the stroke, one every `spacing` tiles (2 to 64). */
export interface SignalRow {
  type: string;
  spacing: number;
}

/** What `remove` can be limited to, in the order in which it takes them. */
export const REMOVABLES = ['sign', 'wayObject', 'building', 'way', 'vegetation'] as const;
export type Removable = (typeof REMOVABLES)[number];

export interface BuildCommands {
  /**
   * Road, any track, tram track, canal, taxiway, runway or elevated way. It finds its own route, with level
   * crossings and bridges where they are needed, and upgrades the company's slower ways that it runs along.
   * A canal may start or end on open water. A runway runs along one row. An elevated way is built above the
   * squares named, or from the deck or ramp named.
   */
  buildWay: {
    way: string;
    from: Place;
    to: Place;
    /** Keeps to the direct line. */
    straight?: boolean;
    /** Prefers diagonal runs to right angles. */
    diagonal?: boolean;
    /** Also replaces faster and ownerless ways. Between two tiles that are connected it follows what is there. */
    replace?: boolean;
    /** Two one-way tracks side by side, joined at both ends. Without `signals` it picks plain ones itself. */
    doubleTrack?: boolean;
    signals?: SignalRow;
  };
  /**
   * From head to head along one row; an end may also be level land or an elevated way at the deck's height.
   * Without `to` it spans from a slope, or from the dead end of a way, to the first place where it can land.
   * On an existing bridge it changes that bridge's type. `way` is by default one that does not slow it.
   */
  buildBridge: { bridge: string; from: Place; to?: Place; way?: string };
  /**
   * Without `to`: from a straight slope right through the hill, or into a tunnel that it meets; with `portalOnly`
   * just the portal. With `to`: digs from a slope, portal or tunnel tile along the direct line, joining the tunnels
   * that it meets and coming out if `to` is a fitting slope. It stays level unless `to.z` names another height
   * under the ground, to which it then ramps. The company's tunnels of another type on the line are converted.
   */
  buildTunnel: { tunnel: string; from: Place; to?: Place; portalOnly?: boolean; way?: string };
  /**
   * Any building of a stop; it joins a stop of the same company that it touches. Creates the stop.
   * - Platforms, bays and gates: on each tile of the straight run from `from` to `to`. With `way`, tiles that lack
   *   one get it in the same stroke.
   * - Docks: `from` is the shore tile. `facing` points at the water, for a flat dock with water on several sides.
   * - Extensions: `from` is the north-west tile, beside a stop. They face it, unless `facing` says otherwise.
   */
  buildStop: { building: string; from: Place; to?: Place; way?: string; facing?: Direction };
  /**
   * On a dead end; or on free flat land beside a way, to which it is then joined, with catenary if the way has it.
   * A ship depot also stands on open water. Creates the depot. See also `suggestDepotSite`.
   */
  buildDepot: { building: string; at: Place };
  /** Catenary or a fence along the way between two of its tiles. A faster one stays, unless `replace` is set. */
  buildWayObject: { wayObject: string; from: Place; to?: Place; replace?: boolean };
  removeWayObject: { mode: Mode; from: Place; to?: Place };
  /**
   * A sign, signal or traffic light. `heading` is the side by which the traffic that it is meant for leaves the
   * tile; a signal or one-way sign then bars the other. Without it, building again on the tile turns the sign.
   */
  buildSign: { sign: string; at: Place; heading?: Direction | 'both' };
  /** One-way signals or signs along the way from `from` to `to`, facing that direction. */
  buildSigns: { sign: string; from: Place; to: Place; spacing: number };
  /** The companies that a private sign lets pass, or a traffic light's green times (1 to 255 LIGHT_UNIT_TICKS). */
  setSign: {
    at: Place;
    mode?: Mode;
    companies?: CompanyId[];
    green?: { northSouth: number; eastWest: number };
  };
  /** Makes `other` part of `stop`, with its cargo. The price doubles with each tile between them. */
  joinStops: { stop: StopId; other: StopId };
  /** Hands the stop on a ground, with the ways under it, or else the ground's way to the public service. */
  makePublic: { at: Place };
  /**
   * Takes the topmost thing off a ground, or only `what`. A bridge goes whole, and so does a tunnel taken by its
   * portal; one that branches needs `wholeTunnel`.
   */
  remove: { at: Place; what?: Removable; wholeTunnel?: boolean };
  /** Takes up the way between two of its tiles, with the signs, catenary, stops and bridges on it. */
  removeWay: { mode: Mode; from: Place; to: Place };
}
