// The private cars in the streets in view. They are scenery: they give way to the game's vehicles and hold up none.

import { bitOf, DIRECTIONS, DX, DY, opposite, type Direction } from '../../base/direction.ts';
import { Random } from '../../base/random.ts';
import { edgeHeight } from '../../base/slope.ts';
import type { CityCarType, MonthIndex } from '../../pak/types/index.ts';
import { THING, type SceneTile, type Thing } from '../../worker/protocol.ts';
import { frontAt, STEPS_PER_TILE, tileIndexAt } from './motion.ts';
import type { Scene } from './scene.ts';
import { squareKey, type Streets } from './streets.ts';

const MOST_CARS = 150;
const TOWN_SPEED_KMH = 40;
const STEPS_PER_TICK_AND_KMH = 1 / 320;
const STEPS_PER_BEND = 181;
/** How far before a tile that it may not enter a car's middle stops. */
const STOPPING_GAP = 72;
/** In ticks. A fast game moves cars no further than this in a frame. */
const LONGEST_STEP = 200;
const FADING = 400;
const CENSUS_EVERY = 1000;
const PATIENCE = 10_000;
const LONGEST_DRIVE = 90_000;

const ON_THE_SURFACE = {
  tier: 0,
  inDepot: false,
  portal: 0,
  isOffside: false,
  altitudeIn: 0,
  altitudeOut: 0,
};

export interface Car {
  type: CityCarType;
  /** The tile that it is on, and the next once it has been let in. */
  tiles: SceneTile[];
  /** Of its middle, along `tiles`. */
  step: number;
  opacity: number;
  ticksLeft: number;
  waited: number;
}

/** A lane is a square entered on a heading. */
function laneOf({ x, y, headingIn }: Pick<SceneTile, 'x' | 'y' | 'headingIn'>): number {
  return squareKey(x, y) * 4 + headingIn;
}

export class PrivateCars {
  cars: Car[] = [];
  private readonly types: CityCarType[];
  private readonly scene: Scene;
  private readonly random = new Random(1);
  private streets = new Map<number, Streets>();
  /** Chunks whose streets have had their first cars. */
  private readonly filled = new Set<number>();
  private taken = new Set<number>();
  private tick: number | null = null;
  private sinceCensus = 0;

  constructor(types: CityCarType[], scene: Scene) {
    this.types = types;
    this.scene = scene;
  }

  /** `streets` are those in view, by chunk. */
  advance(streets: Map<number, Streets>, tick: number, month: MonthIndex): void {
    const ticks = Math.max(0, Math.min(LONGEST_STEP, tick - (this.tick ?? tick)));
    this.tick = tick;
    this.streets = streets;
    const closed = this.closedLanes(tick);
    if (ticks > 0) {
      this.cars = this.cars.filter(
        ({ tiles, opacity, ticksLeft }) => (opacity > 0 || ticksLeft > 0) && this.streetAt(tiles[0]),
      );
      for (const chunk of this.filled) if (!streets.has(chunk)) this.filled.delete(chunk);
    }
    this.taken = new Set([...closed.lanes, ...this.cars.flatMap(({ tiles }) => tiles.map(laneOf))]);
    for (const car of ticks > 0 ? this.cars : []) {
      if (closed.driven.has(laneOf(car.tiles[0]))) car.ticksLeft = 0;
      this.drive(car, ticks);
    }
    const isCensus = (this.sinceCensus += ticks) >= CENSUS_EVERY;
    if (isCensus) this.sinceCensus = 0;
    for (const [chunk, own] of streets) if (isCensus || !this.filled.has(chunk)) this.fill(chunk, own, month);
  }

  /** `driven` are the lanes under the game's vehicles; `lanes` also those ahead of them, at red lights and at gates. */
  private closedLanes(tick: number): { driven: Set<number>; lanes: number[] } {
    const driven = new Set<number>();
    const lanes: number[] = [];
    for (const convoy of this.scene.convoys) {
      const head = tileIndexAt(convoy.tiles, frontAt(convoy, tick));
      for (let index = Math.max(0, head - 1); index <= head + 1 && index < convoy.tiles.length; index++) {
        const tile = convoy.tiles[index];
        if (tile.tier !== 0 || tile.altitudeIn > 0) continue;
        lanes.push(laneOf(tile));
        if (index === head) driven.add(laneOf(tile));
      }
    }
    for (const { kind, x, y, tier, directions } of this.scene.active) {
      if (tier !== 0 || (kind !== THING.crossing && kind !== THING.aspect)) continue;
      for (const headingIn of DIRECTIONS) {
        if (kind === THING.crossing || !(directions & bitOf(headingIn)))
          lanes.push(laneOf({ x, y, headingIn }));
      }
    }
    return { driven, lanes };
  }

  private drive(car: Car, ticks: number): void {
    const [tile] = car.tiles;
    const end = tile.start + tile.steps;
    const wanted = car.step + ticks * STEPS_PER_TICK_AND_KMH * Math.min(TOWN_SPEED_KMH, car.type.speedKmh);
    if (car.tiles.length === 1 && wanted > end - STOPPING_GAP) {
      const street = this.streetAt({ x: tile.x + DX[tile.headingOut], y: tile.y + DY[tile.headingOut] });
      const next = street && this.enter(street, tile.headingOut, end);
      if (next) car.tiles.push(next);
    }
    const isHeld = car.tiles.length === 1 && wanted > end - STOPPING_GAP;
    if (!isHeld) car.step = wanted;
    if (car.step >= end) car.tiles.shift();
    car.waited = isHeld ? car.waited + ticks : 0;
    car.ticksLeft = car.waited > PATIENCE ? 0 : car.ticksLeft - ticks;
    car.opacity = Math.max(0, Math.min(1, car.opacity + (car.ticksLeft > 0 ? ticks : -ticks) / FADING));
  }

  /** Takes the lane if it is free, and chooses a way on; in a dead end, back. */
  private enter(
    { x, y, z, slope, directions }: Thing,
    headingIn: Direction,
    start: number,
  ): SceneTile | null {
    const lane = laneOf({ x, y, headingIn });
    if (this.taken.has(lane)) return null;
    this.taken.add(lane);
    const back = opposite(headingIn);
    const exits = DIRECTIONS.filter(
      (side) =>
        side !== back && directions & bitOf(side) && this.streetAt({ x: x + DX[side], y: y + DY[side] }),
    );
    const headingOut = this.random.pick(exits) ?? back;
    const [zIn, zOut] = [back, headingOut].map((side) => z + Math.max(0, edgeHeight(slope, side)));
    const steps = (headingOut - headingIn) & 1 ? STEPS_PER_BEND : STEPS_PER_TILE;
    return { ...ON_THE_SURFACE, x, y, zIn, zOut, headingIn, headingOut, start, steps };
  }

  private streetAt({ x, y }: { x: number; y: number }): Thing | undefined {
    return this.streets.get(this.scene.terrain.chunkAt(x, y))?.get(squareKey(x, y));
  }

  /** Brings a chunk's cars up to the traffic of the nearest town. The first ones are there at once. */
  private fill(chunk: number, own: Streets, month: MonthIndex): void {
    const streets = [...own.values()];
    const traffic = this.trafficNear(streets[0]);
    if (traffic === undefined) return;
    const opacity = this.filled.has(chunk) ? 0 : 1;
    this.filled.add(chunk);
    const present = this.cars.filter(({ tiles }) => own.has(squareKey(tiles[0].x, tiles[0].y))).length;
    for (let lacking = Math.round(traffic * streets.length) - present; lacking > 0; lacking--) {
      const type = this.chooseType(month);
      if (!type || this.cars.length >= MOST_CARS) return;
      const street = streets[this.random.below(streets.length)];
      const sides = DIRECTIONS.filter((side) => street.directions & bitOf(side));
      const tile = this.enter(street, opposite(sides[this.random.below(sides.length)]), 0);
      const ticksLeft = (0.5 + this.random.fraction() / 2) * LONGEST_DRIVE;
      if (tile) this.cars.push({ type, tiles: [tile], step: STOPPING_GAP, opacity, ticksLeft, waited: 0 });
    }
  }

  private trafficNear({ x, y }: Thing): number | undefined {
    const towns = this.scene.labels.filter((label) => label.kind === 'town');
    const distance = (town: { x: number; y: number }): number => Math.hypot(town.x - x, town.y - y);
    return towns.sort((a, b) => distance(a) - distance(b))[0]?.traffic;
  }

  private chooseType(month: MonthIndex): CityCarType | undefined {
    const current = this.types.filter(({ introduced, retired }) => introduced <= month && month < retired);
    return this.random.pickWeighted(current, ({ chance }) => chance);
  }
}
