// Which stop cargo travels to next. Each connected network keeps its own table, which survives changes elsewhere.

import { MinHeap } from '../../base/heap.ts';
import { stopOfCall } from '../traffic/calls.ts';
import type { Stop } from '../world/entities.ts';
import type { LineId, StopId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { kindOfCategory } from './goods.ts';

/** Boarding a convoy weighs as much as sitting through this many stops. */
const BOARDING_COST = 8;

export interface Hop {
  /** Where to get off next. */
  next: StopId;
  /** Of the whole remaining journey. */
  cost: number;
  rides: number;
}

/** The stops of one line that take a category, in order. */
type Service = StopId[];

class Network {
  /** For each stop, the cheapest single ride to it from each other. */
  private readonly ridesTo = new Map<StopId, Map<StopId, number>>();
  private readonly tables = new Map<StopId, Map<StopId, Hop>>();
  private readonly maxRides: number;

  constructor(services: Service[], maxRides: number) {
    this.maxRides = maxRides;
    for (const stops of services) {
      stops.forEach((to, index) => {
        const rides = this.ridesTo.get(to) ?? new Map<StopId, number>();
        this.ridesTo.set(to, rides);
        for (let back = 1; back < stops.length; back++) {
          const from = stops[(index - back + stops.length) % stops.length];
          if (from !== to) rides.set(from, Math.min(rides.get(from) ?? Infinity, BOARDING_COST + back));
        }
      });
    }
  }

  /** Worked out when something first wants to go there. */
  tableFor(destination: StopId): Map<StopId, Hop> {
    let table = this.tables.get(destination);
    if (!table) this.tables.set(destination, (table = this.explore(destination)));
    return table;
  }

  private explore(destination: StopId): Map<StopId, Hop> {
    const table = new Map([[destination, { next: destination, cost: 0, rides: 0 }]]);
    const open = new MinHeap();
    open.push(0, destination);
    while (open.size > 0) {
      const reachedAt = open.lowestPriority;
      const stop = open.pop() as StopId;
      const hop = table.get(stop);
      if (!hop || hop.cost < reachedAt || hop.rides >= this.maxRides) continue;
      for (const [from, ride] of this.ridesTo.get(stop) ?? []) {
        const cost = hop.cost + ride;
        if (cost >= (table.get(from)?.cost ?? Infinity)) continue;
        table.set(from, { next: stop, cost, rides: hop.rides + 1 });
        open.push(cost, from);
      }
    }
    return table;
  }
}

export interface Journey {
  from: Stop;
  to: Stop;
}

export class CargoNetworks {
  private readonly world: World;
  private stale = true;
  /** By category, then by stop. */
  private networkOf = new Map<number, Map<StopId, Network>>();
  /** By a description of the services that make it up. */
  private networks = new Map<string, Network>();

  constructor(world: World) {
    this.world = world;
  }

  markStale(): void {
    this.stale = true;
  }

  /** Undefined if there is no route. */
  hop(category: number, from: StopId, destination: StopId): Hop | undefined {
    this.refresh();
    const networks = this.networkOf.get(category);
    const network = networks?.get(from);
    return network && network === networks?.get(destination)
      ? network.tableFor(destination).get(from)
      : undefined;
  }

  /** The pair of stops with the cheapest route between them. */
  bestJourney(category: number, origins: readonly Stop[], destinations: readonly Stop[]): Journey | null {
    let best: Journey | null = null;
    let bestCost = Infinity;
    for (const from of origins) {
      for (const to of destinations) {
        const cost = this.hop(category, from.id, to.id)?.cost ?? Infinity;
        if (cost < bestCost) [best, bestCost] = [{ from, to }, cost];
      }
    }
    return best;
  }

  isFresh(): boolean {
    const fresh = new CargoNetworks(this.world);
    fresh.refresh();
    return this.stale || String([...fresh.networks.keys()]) === String([...this.networks.keys()]);
  }

  private refresh(): void {
    if (!this.stale) return;
    const previous = this.networks;
    this.stale = false;
    this.networks = new Map();
    this.networkOf = new Map();
    for (const [category, services] of servicesByCategory(this.world)) {
      const byStop = new Map<StopId, Network>();
      this.networkOf.set(category, byStop);
      for (const group of connectedGroups(services)) {
        const key = `${category}:${group.join('/')}`;
        const network = previous.get(key) ?? new Network(group, this.world.settings.max_transfers + 1);
        this.networks.set(key, network);
        for (const stop of group.flat()) byStop.set(stop, network);
      }
    }
  }
}

/** A line serves the categories that any of its convoys has room for. */
function servicesByCategory(world: World): Map<number, Service[]> {
  const carried = new Map<LineId, Set<number>>();
  for (const convoy of world.convoys) {
    if (convoy.line === null) continue;
    const { categories } = world.caches.consists.of(convoy);
    carried.set(convoy.line, new Set([...(carried.get(convoy.line) ?? []), ...categories]));
  }
  const services = new Map<number, Service[]>();
  for (const line of world.lines) {
    const stops = line.entries.flatMap((entry) => stopOfCall(world, line, entry) ?? []);
    for (const category of carried.get(line.id) ?? []) {
      const taking = stops.filter((stop) => world.caches.stops.accepts(stop, kindOfCategory(category)));
      if (taking.length < 2) continue;
      const known = services.get(category) ?? [];
      known.push(taking.map((stop) => stop.id));
      services.set(category, known);
    }
  }
  return services;
}

/** Groups services that share stops, directly or through others. */
function connectedGroups(services: Service[]): Service[][] {
  const parents = new Map<StopId, StopId>();
  const rootOf = (stop: StopId): StopId => {
    let root = stop;
    for (let parent = parents.get(root); parent !== undefined; parent = parents.get(root)) root = parent;
    if (root !== stop) parents.set(stop, root);
    return root;
  };
  for (const [first, ...others] of services) {
    for (const stop of others) if (rootOf(stop) !== rootOf(first)) parents.set(rootOf(stop), rootOf(first));
  }
  const groups = new Map<StopId, Service[]>();
  for (const service of services) {
    const group = groups.get(rootOf(service[0])) ?? [];
    group.push(service);
    groups.set(rootOf(service[0]), group);
  }
  return [...groups.values()];
}
