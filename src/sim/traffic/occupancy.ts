// Who holds which part of each ground. A train holds the track; a road vehicle the quarters that its lane crosses.

import { isRunway } from '../build/structures/headroom.ts';
import type { Convoy } from '../world/entities.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import { CROSSING, findObject } from '../world/tile-objects.ts';
import { hasTwoWays } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { isAirborne, mediumOf } from './modes.ts';
import { groundOf, headingIn, headingOut, reversed, STEPS_PER_TILE, type Passage } from './path.ts';

/** Bits 0 to 3 are a tile's quarters, clockwise from the north-west. */
const ALL_QUARTERS = 15;
const TRACK = 16;
/** Aircraft share taxiways, but not runways or gates. */
const APRON = 32;
/** Ships pass each other freely. */
const NOTHING = 0;
/** A level crossing closes when a train is this many tiles away. */
const WARNING_TILES = 3;
/** The index of a claim on track beyond the path's end. */
export const BEYOND_PATH = Number.MAX_SAFE_INTEGER;

interface Claim {
  convoy: Convoy;
  /** Into its path. */
  index: number;
  parts: number;
}

const NO_CLAIMS: readonly Claim[] = [];

/** A lane keeps to the kerb: a turn towards it takes one quarter, straight on two, a turn across traffic three. */
function laneQuarters(step: Passage, driveLeft: boolean): number {
  const [first, last, onwards] = driveLeft ? [3, 0, 1] : [2, 1, 3];
  const end = (headingOut(step) + last) & 3;
  let quarter = (headingIn(step) + first) & 3;
  let parts = 1 << quarter;
  while (quarter !== end) {
    quarter = (quarter + onwards) & 3;
    parts |= 1 << quarter;
  }
  return parts;
}

/** By driving side, then by a passage's two headings. */
const LANES = [false, true].map((left) =>
  Array.from({ length: 16 }, (_, shape) => laneQuarters(shape, left)),
);

export function isLevelCrossing({ map }: World, ground: GroundId): boolean {
  return hasTwoWays(map, ground) && findObject(map, ground, CROSSING) !== 0;
}

function isWithin({ convoy, index }: Claim, tilesAhead: number): boolean {
  return index <= convoy.head + tilesAhead;
}

export class Occupancy {
  private readonly world: World;
  private readonly claims = new Map<GroundId, Claim[]>();

  constructor(world: World) {
    this.world = world;
  }

  claim(convoy: Convoy, index: number, step = convoy.path[index]): void {
    if (isAirborne(convoy, index)) return;
    const { overtaking } = convoy;
    const isOffside = overtaking !== null && index >= overtaking.from && index <= overtaking.to;
    const claim = { convoy, index, parts: this.partsOf(convoy, isOffside ? reversed(step) : step) };
    const claims = this.claims.get(groundOf(step));
    if (claims) claims.push(claim);
    else this.claims.set(groundOf(step), [claim]);
  }

  release(convoy: Convoy, index: number, step = convoy.path[index]): void {
    if (isAirborne(convoy, index)) return;
    const ground = groundOf(step);
    const claims = this.claims.get(ground) ?? [];
    const position = claims.findIndex((claim) => claim.convoy === convoy && claim.index === index);
    if (position < 0) throw new Error(`Convoy ${convoy.id} let go of a ground that it did not hold.`);
    if (claims.length === 1) this.claims.delete(ground);
    else claims.splice(position, 1);
    this.world.caches.agenda.wakeWaiters(ground);
  }

  /** The others who keep a convoy from claiming a passage, by ID. */
  blockersOf(convoy: Convoy, step: Passage): Convoy[] {
    const ground = groundOf(step);
    const claims = this.claimsOn(ground);
    if (claims.length === 0) return [];
    const parts = this.partsOf(convoy, step);
    if (parts === APRON && !isRunway(this.world, ground) && this.world.map.grounds.building[ground] === 0)
      return [];
    const blockers: Convoy[] = [];
    for (const claim of claims) {
      const isInTheWay = claim.parts & parts || (parts & ALL_QUARTERS && this.closesCrossing(claim, ground));
      if (isInTheWay && claim.convoy !== convoy && !this.mayFollow(claim, step)) blockers.push(claim.convoy);
    }
    return blockers.length > 1 ? blockers.sort((a, b) => a.id - b.id) : blockers;
  }

  /** Everyone who holds any part of a ground, by ID. */
  holdersOf(ground: GroundId): Convoy[] {
    return [...new Set(this.claimsOn(ground).map((claim) => claim.convoy))].sort((a, b) => a.id - b.id);
  }

  /** The convoys for which a blocked one is waiting. */
  awaitedBy(convoy: Convoy): Convoy[] {
    const ground = convoy.blockedAt;
    if (ground === NO_GROUND || convoy.state === 'loading') return [];
    const step = convoy.path.find((each, index) => index > convoy.reservedTo && groundOf(each) === ground);
    if (step !== undefined) return this.blockersOf(convoy, step);
    return this.holdersOf(ground).filter((holder) => holder !== convoy);
  }

  /** The convoys that wait for each other together with this one; empty if it is in no such circle. */
  circleOf(convoy: Convoy): Convoy[] {
    const awaitedFrom = new Map(this.awaitedBy(convoy).map((other) => [other, convoy]));
    for (const other of awaitedFrom.keys()) {
      if (other === convoy) break;
      for (const next of this.awaitedBy(other)) if (!awaitedFrom.has(next)) awaitedFrom.set(next, other);
    }
    if (!awaitedFrom.has(convoy)) return [];
    const circle = [convoy];
    for (let at = awaitedFrom.get(convoy); at && at !== convoy; at = awaitedFrom.get(at)) circle.push(at);
    return circle;
  }

  isHeld(ground: GroundId): boolean {
    return this.claims.has(ground);
  }

  /** As opposed to merely reserved ahead. */
  isStoodOn(ground: GroundId): boolean {
    return this.claimsOn(ground).some((claim) => isWithin(claim, 0));
  }

  hasRoadTraffic(ground: GroundId): boolean {
    return this.claimsOn(ground).some((claim) => claim.parts & ALL_QUARTERS);
  }

  hasTrainOnCrossing(ground: GroundId): boolean {
    return this.claimsOn(ground).some((claim) => this.closesCrossing(claim, ground) && isWithin(claim, 0));
  }

  isCrossingClosed(ground: GroundId): boolean {
    return this.claimsOn(ground).some((claim) => this.closesCrossing(claim, ground));
  }

  /** The passage by which a train is cleared to pass a signal on this ground; undefined while it shows danger. */
  clearedThrough(ground: GroundId): Passage | undefined {
    const cleared = this.claimsOn(ground).find(
      ({ convoy, index, parts }) => parts === TRACK && index >= convoy.head && index < convoy.reservedTo,
    );
    return cleared?.convoy.path[cleared.index];
  }

  restore(): void {
    for (const convoy of this.world.convoys) {
      for (let index = convoy.tail; index <= convoy.reservedTo; index++) this.claim(convoy, index);
      for (const step of convoy.heldBeyond) this.claim(convoy, BEYOND_PATH, step);
    }
  }

  isFresh(): boolean {
    const fresh = new Occupancy(this.world);
    fresh.restore();
    return fresh.describe() === this.describe();
  }

  private describe(): string {
    const line = (ground: GroundId, claim: Claim): string =>
      `${ground} ${claim.convoy.id} ${claim.index} ${claim.parts}`;
    return [...this.claims]
      .flatMap(([ground, claims]) => claims.map((claim) => line(ground, claim)))
      .sort()
      .join();
  }

  private claimsOn(ground: GroundId): readonly Claim[] {
    return this.claims.get(ground) ?? NO_CLAIMS;
  }

  /** A road vehicle may enter a tile as soon as the one ahead is sure to have left it by the time it is across. */
  private mayFollow({ convoy, index }: Claim, step: Passage): boolean {
    if (convoy.mode !== 'road' || index >= convoy.head || headingOut(convoy.path[index]) !== headingOut(step))
      return false;
    return this.world.caches.consists.of(convoy).lengthSteps <= (convoy.head - index) * STEPS_PER_TILE;
  }

  private closesCrossing(claim: Claim, ground: GroundId): boolean {
    return claim.parts === TRACK && isWithin(claim, WARNING_TILES) && isLevelCrossing(this.world, ground);
  }

  private partsOf(convoy: Convoy, step: Passage): number {
    const medium = mediumOf(convoy.mode);
    if (medium === 'road') return LANES[this.world.settings.drive_left][step & 15];
    if (medium === 'track') return TRACK;
    return medium === 'air' ? APRON : NOTHING;
  }
}
