// Answers the map view's requests with what it lacks, a bounded amount at a time.

import type { World } from '../../sim/world/world.ts';
import { describeConvoys } from './describe-convoys.ts';
import { describeLabels } from './describe-labels.ts';
import { liveSubstations } from './describe-power.ts';
import { describeAspect, describeBlocks } from './describe-signs.ts';
import { describeTerrain } from './describe-terrain.ts';
import { describeBuilding, describeThings } from './describe-things.ts';
import { isWithin } from './grounds.ts';
import {
  packConvoys,
  packThings,
  SCENE_CHUNK,
  SQUARES_PER_CHUNK,
  THING,
  THING_FLAG,
  type SceneDelta,
  type SceneLabel,
  type SceneRequest,
  type Thing,
} from './types.ts';

const TERRAIN_CHUNKS_PER_DELTA = 512;
const MISSING_CHUNKS_PER_DELTA = 24;
/** While the game runs and the view rests, names are brought up to date in every so many deltas. */
const DELTAS_PER_LABEL_UPDATE = 10;
const LARGEST_FACTORY = 8;
const NO_LABELS = { area: '', text: '', age: 0, tick: -1 };

export class SceneWriter {
  private readonly world: World;
  /** Chunks whose terrain the view does not have as it is now. */
  private readonly unsent = new Set<number>();
  /** By chunk, the level crossings, signals and traffic lights last sent. */
  private readonly switching = new Map<number, Thing[]>();
  private labels = { ...NO_LABELS };

  constructor(world: World) {
    this.world = world;
  }

  write(request: SceneRequest): SceneDelta {
    const { map } = this.world;
    if (request.fresh) this.startOver();

    for (const chunk of map.changedChunks) this.unsent.add(chunk);
    map.changedChunks.clear();

    const missing = new Set(request.missing);
    const outdated = request.watched.filter((chunk) => this.unsent.has(chunk) && !missing.has(chunk));
    const detailed = [...outdated, ...request.missing.slice(0, MISSING_CHUNKS_PER_DELTA)];
    const terrainChunks = this.takeTerrainChunks(detailed);
    const terrain = new Int32Array(terrainChunks.length * SQUARES_PER_CHUNK);
    terrainChunks.forEach((chunk, index) => {
      describeTerrain(this.world, chunk, terrain.subarray(index * SQUARES_PER_CHUNK));
    });
    const things = detailed.map((chunk) => ({ chunk, records: this.packChunk(chunk) }));
    const { convoys, dots } = describeConvoys(this.world, request);
    return {
      isPartial: this.unsent.size > 0 || request.missing.length > MISSING_CHUNKS_PER_DELTA,
      terrainChunks,
      terrain,
      things,
      active: packThings(request.detailed ? this.activeThings(request) : []),
      convoys: packConvoys(convoys),
      dots: Int16Array.from(dots),
      labels: this.changedLabels(request),
    };
  }

  private startOver(): void {
    const { chunksWide, height } = this.world.map;
    const count = chunksWide * Math.ceil(height / SCENE_CHUNK);
    for (let chunk = 0; chunk < count; chunk++) this.unsent.add(chunk);
    this.labels = { ...NO_LABELS };
  }

  /** A chunk's pictures depend on the terrain around it, which therefore goes first. */
  private takeTerrainChunks(urgent: number[]): Int32Array<ArrayBuffer> {
    const { chunksWide } = this.world.map;
    const taken: number[] = [];
    for (const chunk of urgent) {
      for (const row of [chunk - chunksWide, chunk, chunk + chunksWide]) {
        taken.push(...[row - 1, row, row + 1].filter((near) => this.unsent.delete(near)));
      }
    }
    for (const chunk of this.unsent) {
      if (taken.length >= TERRAIN_CHUNKS_PER_DELTA) break;
      this.unsent.delete(chunk);
      taken.push(chunk);
    }
    return Int32Array.from(taken);
  }

  private packChunk(chunk: number): Int32Array<ArrayBuffer> {
    const things = describeThings(this.world, chunk);
    const switching = things.filter(({ flags }) => flags & THING_FLAG.switches);
    if (switching.length > 0) this.switching.set(chunk, switching);
    else this.switching.delete(chunk);
    return packThings(things);
  }

  private activeThings({ area, watched, blocks }: SceneRequest): Thing[] {
    const { world } = this;
    const { map } = world;
    const switching = watched.flatMap((chunk) => this.switching.get(chunk) ?? []);
    const things = switching.flatMap((thing) => {
      // On a bridge's head it stands above its ground.
      const ground = thing.tier === 0 ? map.surfaceAt(thing.x, thing.y) : map.groundAt(thing);
      if (thing.kind === THING.sign) return describeAspect(world, ground, thing);
      return world.caches.occupancy.isCrossingClosed(ground) ? [thing] : [];
    });
    const signs = switching.filter(({ kind }) => kind === THING.sign);
    if (blocks) for (const thing of describeBlocks(world, area, signs)) things.push(thing);
    things.push(...liveSubstations(world, area));
    for (const factory of world.factories) {
      if (factory.activity !== 'working' || !isWithin(area, factory, LARGEST_FACTORY)) continue;
      if (!world.content.get('factory', factory.type).smoke) continue;
      const ground = map.surfaceAt(factory.x, factory.y);
      things.push(describeBuilding(world, ground, world.buildings.get(factory.building)));
    }
    return things;
  }

  private changedLabels(request: SceneRequest): SceneLabel[] | null {
    const area = JSON.stringify(request.area);
    const { tick } = this.world;
    const isPaused = tick === this.labels.tick;
    this.labels.tick = tick;
    const isDue = ++this.labels.age >= DELTAS_PER_LABEL_UPDATE || area !== this.labels.area;
    if (!isDue && !isPaused) return null;
    const labels = describeLabels(this.world, request);
    const text = JSON.stringify(labels);
    const isSame = text === this.labels.text;
    this.labels = { area, text, age: 0, tick };
    return isSame ? null : labels;
  }
}

export function transferablesOf(delta: SceneDelta): ArrayBuffer[] {
  const { terrainChunks, terrain, things, active, convoys, dots } = delta;
  const arrays = [terrainChunks, terrain, active, convoys, dots, ...things.map(({ records }) => records)];
  return arrays.map(({ buffer }) => buffer);
}
