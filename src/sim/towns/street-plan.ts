// Where a town keeps room for streets: long ones two plots apart, and staggered cross streets between them.
// The plan follows from the town's position alone, so it need not be saved.

import type { Point } from '../../base/direction.ts';

/** Two long streets and one cross street in every stretch of this many tiles. */
const PERIOD = 7;
const CROSS_STREET_SHIFTS = [0, 0, 0, 3, -2];
const MISSING_CROSS_STREET_PERCENT = 12;
const MISSING_LONG_STREET_PERCENT = 14;

export class StreetPlan {
  /** The main crossing. */
  readonly origin: Point;
  private readonly salt: number;

  constructor(origin: Point) {
    this.origin = origin;
    this.salt = scramble(origin.x, origin.y, 0);
  }

  isLane(x: number, y: number): boolean {
    const eastWest = (this.salt & 1) === 0;
    const along = eastWest ? x - this.origin.x : y - this.origin.y;
    const across = eastWest ? y - this.origin.y : x - this.origin.x;
    if (along === 0 || across === 0) return true;

    const pair = Math.floor(across / PERIOD);
    const offset = across - pair * PERIOD;
    const middle = 3 + (scramble(this.salt, pair, 1) & 1);
    const band = 2 * pair + (offset >= middle ? 1 : 0);
    if (offset === 0 || offset === middle) {
      const stretch = Math.floor(along / PERIOD);
      const isMissing = scramble(this.salt + 2, band, stretch) % 100 < MISSING_LONG_STREET_PERCENT;
      return !isMissing || this.isCrossStreet(along, band) || this.isCrossStreet(along, band - 1);
    }
    return this.isCrossStreet(along, band);
  }

  /** The two streets through the main crossing, which nothing may block. */
  isMainStreet(x: number, y: number): boolean {
    return x === this.origin.x || y === this.origin.y;
  }

  /** The distance from the centre as the town feels it: it spreads more readily in some directions. */
  remoteness(x: number, y: number): number {
    const dx = x - this.origin.x;
    const dy = y - this.origin.y;
    const quarter = (dx < 0 ? 1 : 0) + (dy < 0 ? 2 : 0);
    const reluctance = (question: number): number => 0.72 + (this.trait(question) % 64) / 100;
    const u = dx * reluctance(dx < 0 ? 1 : 2);
    const v = dy * reluctance(dy < 0 ? 3 : 4);
    return Math.sqrt(u * u + v * v + 2 * (reluctance(5 + quarter) - 1.15) * Math.abs(u * v));
  }

  /** A number that is always the same for this town and question. */
  trait(question: number): number {
    return scramble(this.salt, question, 3);
  }

  private isCrossStreet(along: number, band: number): boolean {
    const street = Math.round(along / PERIOD);
    if (street === 0) return false;
    const luck = scramble(this.salt + 1, band, street);
    if ((luck >>> 8) % 100 < MISSING_CROSS_STREET_PERCENT) return false;
    return along === street * PERIOD + CROSS_STREET_SHIFTS[luck % CROSS_STREET_SHIFTS.length];
  }
}

/** A well-mixed number, never negative, that depends on three others alone. */
export function scramble(a: number, b: number, c: number): number {
  let hash = Math.imul(a, 0x9e3779b1) ^ Math.imul(b + 0x1234, 0x85ebca6b) ^ Math.imul(c + 0x777, 0xc2b2ae35);
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  hash = Math.imul(hash ^ (hash >>> 12), 0x297a2d39);
  return (hash ^ (hash >>> 15)) >>> 1;
}
