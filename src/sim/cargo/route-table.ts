// The cheapest routes within one connected network, worked out for a destination when something first wants it.

import { MinHeap } from '../../base/heap.ts';
import type { StopId } from '../world/ids.ts';

/** One ride without changing, or one walk to a neighbouring stop. */
export interface Link {
  from: StopId;
  to: StopId;
  cost: number;
  /** The part of the cost that is spent waiting. */
  wait: number;
  walks: boolean;
}

export interface Hop {
  /** Where to get off next, or to walk to. */
  next: StopId;
  walks: boolean;
  /** Of the whole remaining journey. */
  cost: number;
  rides: number;
}

/** By the index of the stop to start from. Typed arrays, since a large network has millions of entries. */
interface Table {
  cost: Int32Array;
  next: Uint16Array | Uint32Array;
  /** Twice the number of rides, plus one if the journey begins with a walk. */
  steps: Uint8Array;
}

const UNREACHED = 0x7fff_ffff;
const MOST_RIDES = 127;

export class RouteTable {
  readonly links: readonly Link[];
  readonly stops: StopId[];
  private readonly indexes = new Map<StopId, number>();
  private readonly linksTo: { from: number; link: Link }[][];
  private readonly tables: (Table | undefined)[] = [];
  private readonly maxRides: number;

  constructor(links: readonly Link[], maxRides: number) {
    this.links = links;
    this.maxRides = Math.min(MOST_RIDES, maxRides);
    this.stops = [...new Set(links.flatMap(({ from, to }) => [from, to]))].sort((a, b) => a - b);
    this.stops.forEach((stop, index) => this.indexes.set(stop, index));
    this.linksTo = this.stops.map(() => []);
    for (const link of links)
      this.linksTo[this.indexOf(link.to)].push({ from: this.indexOf(link.from), link });
  }

  /** Both stops must belong to the network. */
  hop(from: StopId, destination: StopId): Hop | undefined {
    const end = this.indexOf(destination);
    const { cost, next, steps } = (this.tables[end] ??= this.explore(end));
    const start = this.indexOf(from);
    if (cost[start] === UNREACHED) return undefined;
    const walks = (steps[start] & 1) === 1;
    return { next: this.stops[next[start]], walks, cost: cost[start], rides: steps[start] >> 1 };
  }

  linkOf(from: StopId, { next, walks }: Hop): Link | undefined {
    return this.linksTo[this.indexOf(next)].find(({ link }) => link.from === from && link.walks === walks)
      ?.link;
  }

  hasLinks(others: readonly Link[]): boolean {
    const isSame = (a: Link, b: Link): boolean =>
      a.from === b.from && a.to === b.to && a.cost === b.cost && a.wait === b.wait && a.walks === b.walks;
    return (
      others.length === this.links.length && this.links.every((link, index) => isSame(link, others[index]))
    );
  }

  private indexOf(stop: StopId): number {
    return this.indexes.get(stop) as number;
  }

  private explore(end: number): Table {
    const size = this.stops.length;
    const cost = new Int32Array(size).fill(UNREACHED);
    const next = size <= 0xffff ? new Uint16Array(size) : new Uint32Array(size);
    const steps = new Uint8Array(size);
    const open = new MinHeap();
    cost[end] = 0;
    next[end] = end;
    open.push(0, end);
    while (open.size > 0) {
      const reachedAt = open.lowestPriority;
      const stop = open.pop();
      if (cost[stop] < reachedAt) continue;
      const rides = steps[stop] >> 1;
      for (const { from, link } of this.linksTo[stop]) {
        const total = reachedAt + link.cost;
        // Nobody walks on from stop to stop.
        if (total >= cost[from] || (link.walks ? steps[stop] & 1 : rides >= this.maxRides)) continue;
        cost[from] = total;
        next[from] = stop;
        steps[from] = link.walks ? 2 * rides + 1 : 2 * rides + 2;
        open.push(total, from);
      }
    }
    return { cost, next, steps };
  }
}
