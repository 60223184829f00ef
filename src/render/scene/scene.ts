// What the view knows of the game: the terrain, and the things, convoys and names near the camera.

import type { Slope } from '../../base/slope.ts';
import {
  heightOf,
  SQUARES_PER_CHUNK,
  THING,
  unpackConvoys,
  unpackThings,
  type Place,
  type SceneConvoy,
  type SceneDelta,
  type SceneLabel,
  type Thing,
} from '../../worker/protocol.ts';
import { showsThing, sliced } from './depth.ts';
import { shownHeight, shownSlope, Terrain } from './terrain.ts';

/** What one would walk on at a ground: the deck of a bridge, the surface of water. */
export interface Footing {
  /** The `z` by which commands name the ground. */
  groundZ: number;
  /** As a thing's. */
  tier: number;
  /** A tunnel or an open portal. */
  isBelow?: boolean;
  z: number;
  slope: Slope;
}

export interface ChunkThings {
  records: Int32Array;
  /** The things that take a way above or below the terrain. */
  raised: Thing[] | null;
}

export class Scene {
  readonly terrain: Terrain;
  /** By chunk. An entry is replaced, never changed. */
  readonly things = new Map<number, ChunkThings>();
  convoys: SceneConvoy[] = [];
  active: Thing[] = [];
  dots: Int16Array = new Int16Array(0);
  labels: SceneLabel[] = [];
  private previous: SceneDelta | null = null;

  constructor(width: number, height: number) {
    this.terrain = new Terrain(width, height);
  }

  get isFresh(): boolean {
    return this.previous === null;
  }

  /** True while the worker has more to send. */
  get isPartial(): boolean {
    return this.previous?.isPartial ?? true;
  }

  /** True if anything looks different. */
  apply(delta: SceneDelta): boolean {
    const { previous } = this;
    this.previous = delta;
    delta.terrainChunks.forEach((chunk, index) => {
      const start = index * SQUARES_PER_CHUNK;
      this.terrain.setChunk(chunk, delta.terrain.subarray(start, start + SQUARES_PER_CHUNK));
      this.things.delete(chunk);
    });
    for (const { chunk, records } of delta.things) this.things.set(chunk, { records, raised: null });
    this.labels = delta.labels ?? this.labels;
    const moved = (['convoys', 'active', 'dots'] as const).some(
      (key) => !isSame(delta[key], previous?.[key]),
    );
    if (moved) {
      this.convoys = unpackConvoys(delta.convoys);
      this.active = unpackThings(delta.active);
      this.dots = delta.dots;
    }
    return moved || delta.things.length > 0;
  }

  /** A square's grounds as they are shown, the surface first. Decks and tunnels are known only near the camera. */
  footingsAt(x: number, y: number): Footing[] {
    const square = this.terrain.at(x, y);
    const shown = sliced(square, this.terrain.depth);
    const surface = { groundZ: heightOf(square), tier: 0, z: shownHeight(shown), slope: shownSlope(shown) };
    const footings: Footing[] = [surface];
    for (const thing of this.raisedIn(this.terrain.chunkAt(x, y))) {
      if (thing.x !== x || thing.y !== y || !showsThing(this.terrain, thing)) continue;
      const { tier, z, slope } = thing;
      const isBelow = tier < 0 || thing.kind === THING.tunnelFloor;
      if (tier === 0) footings[0] = { ...surface, z, slope, isBelow };
      else if (footings.at(-1)?.tier !== tier) footings.push({ groundZ: z, tier, z, slope, isBelow });
    }
    return footings;
  }

  footingOf({ x, y, z }: Place): Footing {
    const footings = this.footingsAt(Math.round(x), Math.round(y));
    const [surface] = footings;
    if (z === undefined) return surface;
    const known =
      footings.find(({ groundZ }) => groundZ === z) ?? footings.find((footing) => footing.z === z);
    return known ?? { groundZ: z, tier: 0, z, slope: 0 };
  }

  private raisedIn(chunk: number): Thing[] {
    const things = this.things.get(chunk);
    if (!things) return [];
    things.raised ??= unpackThings(things.records).filter(
      ({ kind, tier }) => tier > 0 || kind === THING.bridgeHead || kind === THING.tunnelFloor,
    );
    return things.raised;
  }
}

function isSame(a: ArrayLike<number>, b: ArrayLike<number> | undefined): boolean {
  if (a.length !== b?.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
