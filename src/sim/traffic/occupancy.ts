// Who holds which part of each ground. A train holds the track; a road vehicle the quarters that its lane crosses.

import type { Convoy } from '../world/entities.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import { hasTwoWays } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { groundOf, headingIn, headingOut, type Passage } from './path.ts';

/** Bits 0 to 3 are a tile's quarters, clockwise from the north-west. */
const ALL_QUARTERS = 15;
const TRACK = 16;
/** A level crossing closes when a train is this many tiles away. */
const WARNING_TILES = 3;

interface Claim {
  convoy: Convoy;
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

export class Occupancy {
  private readonly world: World;
  private readonly claims = new Map<GroundId, Claim[]>();

  constructor(world: World) {
    this.world = world;
  }

  claim(convoy: Convoy, step: Passage): void {
    const claim = { convoy, parts: this.partsOf(convoy, step) };
    const claims = this.claims.get(groundOf(step));
    if (claims) claims.push(claim);
    else this.claims.set(groundOf(step), [claim]);
  }

  release(convoy: Convoy, step: Passage): void {
    const ground = groundOf(step);
    const parts = this.partsOf(convoy, step);
    const claims = this.claims.get(ground) ?? [];
    const index = claims.findIndex((claim) => claim.convoy === convoy && claim.parts === parts);
    if (index < 0) throw new Error(`Convoy ${convoy.id} let go of a ground that it did not hold.`);
    if (claims.length === 1) this.claims.delete(ground);
    else claims.splice(index, 1);
    this.world.caches.agenda.wakeWaiters(ground);
  }

  /** The others who keep a convoy from claiming a passage, by ID. */
  blockersOf(convoy: Convoy, step: Passage): Convoy[] {
    const ground = groundOf(step);
    const parts = this.partsOf(convoy, step);
    const blockers: Convoy[] = [];
    for (const claim of this.claims.get(ground) ?? NO_CLAIMS) {
      if (claim.convoy === convoy) continue;
      const closesCrossing = claim.parts === TRACK && isNear(claim.convoy, ground, WARNING_TILES);
      if (claim.parts & parts || closesCrossing) blockers.push(claim.convoy);
    }
    return blockers.length > 1 ? blockers.sort((a, b) => a.id - b.id) : blockers;
  }

  /** Everyone who holds any part of a ground, by ID. */
  holdersOf(ground: GroundId): Convoy[] {
    const holders = new Set((this.claims.get(ground) ?? NO_CLAIMS).map((claim) => claim.convoy));
    return [...holders].sort((a, b) => a.id - b.id);
  }

  /** The convoys for which a blocked one is waiting. */
  awaitedBy(convoy: Convoy): Convoy[] {
    const ground = convoy.blockedAt;
    if (ground === NO_GROUND || convoy.state === 'loading') return [];
    const step = convoy.path.find((each, index) => index > convoy.reservedTo && groundOf(each) === ground);
    if (step !== undefined) return this.blockersOf(convoy, step);
    return this.holdersOf(ground).filter((holder) => holder !== convoy);
  }

  /** True if those for whom it waits are, in the end, waiting for it. */
  waitsInCircle(convoy: Convoy): boolean {
    const awaited = new Set(this.awaitedBy(convoy));
    for (const other of awaited) {
      if (other === convoy) return true;
      for (const next of this.awaitedBy(other)) awaited.add(next);
    }
    return false;
  }

  isHeld(ground: GroundId): boolean {
    return this.claims.has(ground);
  }

  /** As opposed to merely reserved ahead. */
  isStoodOn(ground: GroundId): boolean {
    return this.holdersOf(ground).some((convoy) => isNear(convoy, ground, 0));
  }

  hasRoadTraffic(ground: GroundId): boolean {
    return (this.claims.get(ground) ?? NO_CLAIMS).some((claim) => claim.parts & ALL_QUARTERS);
  }

  isCrossingClosed(ground: GroundId): boolean {
    const closes = (claim: Claim): boolean =>
      claim.parts === TRACK && isNear(claim.convoy, ground, WARNING_TILES);
    return hasTwoWays(this.world.map, ground) && (this.claims.get(ground) ?? NO_CLAIMS).some(closes);
  }

  restore(): void {
    for (const convoy of this.world.convoys) {
      for (const step of convoy.path.slice(convoy.tail, convoy.reservedTo + 1)) this.claim(convoy, step);
    }
  }

  isFresh(): boolean {
    const fresh = new Occupancy(this.world);
    fresh.restore();
    return fresh.describe() === this.describe();
  }

  private describe(): string {
    return [...this.claims]
      .flatMap(([ground, claims]) => claims.map(({ convoy, parts }) => `${ground} ${convoy.id} ${parts}`))
      .sort()
      .join();
  }

  private partsOf(convoy: Convoy, step: Passage): number {
    return convoy.mode === 'road' ? LANES[this.world.settings.drive_left][step & 15] : TRACK;
  }
}

/** True if the convoy stands on the ground, or will within some tiles. */
function isNear(convoy: Convoy, ground: GroundId, tilesAhead: number): boolean {
  const last = Math.min(convoy.reservedTo, convoy.head + tilesAhead);
  for (let index = convoy.tail; index <= last; index++) {
    if (groundOf(convoy.path[index]) === ground) return true;
  }
  return false;
}
