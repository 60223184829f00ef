// Everything that is derived from the world's state, and the check that it still agrees with that state.

import { CargoNetworks } from './cargo/network.ts';
import { StopIndex } from './cargo/stops.ts';
import { PowerGrid } from './power/grid.ts';
import { TripTables } from './towns/trip-tables.ts';
import { Agenda } from './traffic/agenda.ts';
import { Consists } from './traffic/consist.ts';
import { Occupancy } from './traffic/occupancy.ts';
import { RouteCache } from './traffic/routes.ts';
import type { Town } from './world/entities.ts';
import type { World } from './world/world.ts';

export class Caches {
  readonly agenda: Agenda;
  readonly occupancy: Occupancy;
  readonly routes: RouteCache;
  readonly consists: Consists;
  readonly networks: CargoNetworks;
  readonly power: PowerGrid;
  private readonly world: World;
  private stopIndex: StopIndex | null = null;
  private tripTables: TripTables | null = null;

  constructor(world: World) {
    this.world = world;
    this.agenda = new Agenda(world);
    this.occupancy = new Occupancy(world);
    this.routes = new RouteCache(world);
    this.consists = new Consists(world);
    this.power = new PowerGrid(world);
    this.networks = new CargoNetworks(world);
  }

  get stops(): StopIndex {
    return (this.stopIndex ??= new StopIndex(this.world));
  }

  get trips(): TripTables {
    return (this.tripTables ??= new TripTables(this.world));
  }

  /** Towns, their buildings, attractions or factories came or went. */
  townsChanged(): void {
    this.tripTables = null;
  }

  /** Nothing came or went but houses of one town. */
  housesChanged(town: Town): void {
    this.tripTables?.housesChanged(town);
  }

  /** A stop's tiles changed, or the factories that stops might cover. */
  stopsChanged(): void {
    this.stopIndex = null;
    this.servicesChanged();
  }

  /** A line's stops or convoys changed. */
  servicesChanged(): void {
    this.networks.markStale();
  }

  /** Call once the world's entities have been loaded. */
  restore(): void {
    this.agenda.restore();
    this.occupancy.restore();
  }

  /** The names of the caches that differ from their recomputation. Slow: for tests. */
  findStale(): string[] {
    const { agenda, occupancy, routes, consists, power, networks, stopIndex, tripTables } = this;
    return Object.entries({ agenda, occupancy, routes, consists, power, networks, stopIndex, tripTables })
      .filter(([, cache]) => cache && !cache.isFresh())
      .map(([name]) => name);
  }
}
