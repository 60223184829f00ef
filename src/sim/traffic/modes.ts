// The four ways in which convoys get about, whatever their mode.

import type { Mode } from '../../pak/types/index.ts';
import type { Convoy } from '../world/entities.ts';

export type Medium = 'road' | 'track' | 'water' | 'air';

export function mediumOf(mode: Mode): Medium {
  return mode === 'road' || mode === 'water' || mode === 'air' ? mode : 'track';
}

export const NOT_CLEARED = -1;

export function isAirborne({ flight }: Pick<Convoy, 'flight'>, index: number): boolean {
  return (
    flight !== null &&
    index > flight.liftOff &&
    (flight.touchDown === NOT_CLEARED || index < flight.touchDown)
  );
}

/** An aircraft climbs, and descends, over this many tiles. */
export const CLIMB_TILES = 6;

/** From 0 on the ground to 1 at cruising height, at a position on its path (an index and a fraction of that tile). */
export function altitudeAt({ flight }: Pick<Convoy, 'flight'>, position: number): number {
  if (!flight) return 0;
  const toLanding = flight.touchDown === NOT_CLEARED ? Infinity : flight.touchDown - position;
  return Math.max(0, Math.min(CLIMB_TILES, position - flight.liftOff, toLanding)) / CLIMB_TILES;
}
