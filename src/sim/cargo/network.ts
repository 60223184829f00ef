// Which stop cargo travels to next. Each connected network keeps its own table, which survives changes elsewhere.

import type { Stop } from '../world/entities.ts';
import type { StopId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { RouteTable, type Hop, type Link } from './route-table.ts';
import { servicesByCategory, type Service } from './services.ts';

export interface Journey {
  from: Stop;
  to: Stop;
}

/** What is open to those of one class and above. */
interface Layer {
  lowestClass: number;
  services: Service[];
  tableOf: Map<StopId, RouteTable>;
}

export class CargoNetworks {
  private readonly world: World;
  private stale = true;
  /** By category, the highest class first. */
  private layers = new Map<number, Layer[]>();

  constructor(world: World) {
    this.world = world;
  }

  markStale(): void {
    this.stale = true;
  }

  /** Undefined if there is no route. Without a class, every service is open. */
  hop(category: number, from: StopId, destination: StopId, travelClass = Infinity): Hop | undefined {
    const tables = this.layerFor(category, travelClass)?.tableOf;
    const table = tables?.get(from);
    return table && table === tables?.get(destination) ? table.hop(from, destination) : undefined;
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

  /** Every ride and walk of a route, in order. */
  linksOf(category: number, start: StopId, destination: StopId, travelClass = Infinity): Link[] {
    const table = this.layerFor(category, travelClass)?.tableOf.get(start);
    const links: Link[] = [];
    for (let from = start; from !== destination;) {
      const hop = this.hop(category, from, destination, travelClass);
      const link = hop && table?.linkOf(from, hop);
      if (!link) return [];
      links.push(link);
      from = link.to;
    }
    return links;
  }

  servicesOf(category: number, travelClass = Infinity): readonly Service[] {
    return this.layerFor(category, travelClass)?.services ?? [];
  }

  isFresh(): boolean {
    if (this.stale) return true;
    const fresh = new CargoNetworks(this.world);
    fresh.refresh();
    return fresh.describe() === this.describe();
  }

  private describe(): string {
    const describe = ({ lowestClass, tableOf }: Layer): unknown => [
      lowestClass,
      [...new Set(tableOf.values())].map((table) => table.links),
    ];
    return JSON.stringify([...this.layers].map(([category, layers]) => [category, layers.map(describe)]));
  }

  private layerFor(category: number, travelClass: number): Layer | undefined {
    this.refresh();
    return this.layers.get(category)?.find((layer) => layer.lowestClass <= travelClass);
  }

  private refresh(): void {
    if (!this.stale) return;
    const previous = this.layers;
    this.stale = false;
    this.layers = new Map();
    for (const [category, all] of servicesByCategory(this.world)) {
      const classes = [...new Set(all.map((service) => service.lowestClass))].sort((a, b) => b - a);
      const layers = classes.map((lowestClass) => {
        const services = all.filter((service) => service.lowestClass <= lowestClass);
        return {
          lowestClass,
          services,
          tableOf: this.tablesFor(category, services, previous.get(category) ?? []),
        };
      });
      this.layers.set(category, layers);
    }
  }

  private tablesFor(category: number, services: Service[], earlier: Layer[]): Map<StopId, RouteTable> {
    const { world } = this;
    const tableOf = new Map<StopId, RouteTable>();
    for (const links of connectedGroups(world.rules.carriage.links(world, category, services))) {
      const kept = earlier
        .map((layer) => layer.tableOf.get(links[0].from))
        .find((old) => old?.hasLinks(links));
      const table = kept ?? new RouteTable(links, world.settings.max_transfers + 1);
      for (const stop of table.stops) tableOf.set(stop, table);
    }
    return tableOf;
  }
}

/** Groups links that share stops, directly or through others. */
function connectedGroups(links: Link[]): Link[][] {
  const parents = new Map<StopId, StopId>();
  const rootOf = (stop: StopId): StopId => {
    let root = stop;
    for (let parent = parents.get(root); parent !== undefined; parent = parents.get(root)) root = parent;
    if (root !== stop) parents.set(stop, root);
    return root;
  };
  for (const { from, to } of links) if (rootOf(from) !== rootOf(to)) parents.set(rootOf(to), rootOf(from));
  const groups = new Map<StopId, Link[]>();
  for (const link of links) {
    const group = groups.get(rootOf(link.from)) ?? [];
    group.push(link);
    groups.set(rootOf(link.from), group);
  }
  return [...groups.values()];
}
