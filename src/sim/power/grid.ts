// Which substations the power lines join into networks. It looks again only at the chunks whose ways have changed.

import { DIRECTIONS } from '../../base/direction.ts';
import { MODES } from '../../pak/types/index.ts';
import { NO_GROUND, type GroundId } from '../world/ids.ts';
import { CHUNK_SIZE, type WorldMap } from '../world/map.ts';
import { directionsOf, findWay, followWay, wayHeight, waySlope } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { substationOn, type Substation } from './substations.ts';

export interface PowerNetwork {
  /** Every ground with a line of it, in rising order, as are its substations. */
  grounds: GroundId[];
  substations: Substation[];
}

interface Survey {
  grounds: GroundId[];
  /** Changes whenever the chunk's part in the networks might have. */
  signature: string;
}

const POWER_CODE = MODES.indexOf('power') + 1;

function surveyChunk(map: WorldMap, chunk: number): Survey {
  const left = (chunk % map.chunksWide) * CHUNK_SIZE;
  const top = Math.floor(chunk / map.chunksWide) * CHUNK_SIZE;
  const grounds: GroundId[] = [];
  for (let y = top; y < Math.min(map.height, top + CHUNK_SIZE); y++) {
    for (let x = left; x < Math.min(map.width, left + CHUNK_SIZE); x++) {
      const square = map.surfaceAt(x, y);
      if (findWay(map, square, 'power') !== 0) grounds.push(square);
      for (const ground of map.stackedOn(square))
        if (findWay(map, ground, 'power') !== 0) grounds.push(ground);
    }
  }
  const describe = (ground: GroundId): unknown => [
    map.placeOf(ground),
    [ground, directionsOf(map, ground, 'power'), wayHeight(map, ground), waySlope(map, ground)],
    substationOn(map, ground),
  ];
  return { grounds, signature: grounds.length === 0 ? '' : JSON.stringify(grounds.map(describe)) };
}

export class PowerGrid {
  private readonly world: World;
  /** Of the chunks that have lines; null until first needed. */
  private surveys: Map<number, Survey> | null = null;
  private known: PowerNetwork[] | null = null;

  constructor(world: World) {
    this.world = world;
  }

  /** In the order of their lowest grounds. */
  get networks(): readonly PowerNetwork[] {
    const { map } = this.world;
    if (!this.surveys) {
      this.surveys = new Map();
      const chunks = map.chunksWide * Math.ceil(map.height / CHUNK_SIZE);
      if (map.ways.columns.mode.includes(POWER_CODE)) this.review(Array(chunks).keys());
    }
    this.review(map.changedWayChunks);
    return (this.known ??= this.trace(this.surveys));
  }

  networkOn(ground: GroundId): PowerNetwork | undefined {
    return this.networks.find(({ grounds }) => grounds.includes(ground));
  }

  /** Call with the chunks whose ways have changed. */
  review(chunks: Iterable<number>): void {
    if (!this.surveys) return;
    for (const chunk of chunks) {
      const survey = surveyChunk(this.world.map, chunk);
      if (survey.signature === (this.surveys.get(chunk)?.signature ?? '')) continue;
      if (survey.grounds.length > 0) this.surveys.set(chunk, survey);
      else this.surveys.delete(chunk);
      this.known = null;
    }
  }

  isFresh(): boolean {
    return (
      !this.surveys || JSON.stringify(this.networks) === JSON.stringify(new PowerGrid(this.world).networks)
    );
  }

  private trace(surveys: Map<number, Survey>): PowerNetwork[] {
    const { map } = this.world;
    const rising = (grounds: Iterable<GroundId>): GroundId[] => [...grounds].sort((a, b) => a - b);
    const untraced = new Set(rising([...surveys.values()].flatMap(({ grounds }) => grounds)));
    const networks: PowerNetwork[] = [];
    for (const start of untraced) {
      const reached = new Set([start]);
      for (const ground of reached) {
        untraced.delete(ground);
        for (const side of DIRECTIONS) {
          const next = followWay(map, ground, 'power', side);
          if (next !== NO_GROUND) reached.add(next);
        }
      }
      const grounds = rising(reached);
      networks.push({ grounds, substations: grounds.flatMap((ground) => substationOn(map, ground) ?? []) });
    }
    return networks;
  }
}
