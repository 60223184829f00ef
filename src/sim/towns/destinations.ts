// Where each town's people want to go, as weighted lists, and which town sends its next travellers.

import { manhattan, type Point } from '../../base/direction.ts';
import { MinHeap } from '../../base/heap.ts';
import type { Random } from '../../base/random.ts';
import type { BuildingType } from '../../pak/types/index.ts';
import { typeOfBuilding } from '../world/buildings.ts';
import { NOMINAL_MONTH_TICKS, yearOf } from '../world/calendar.ts';
import type { Building, Factory, Town } from '../world/entities.ts';
import type { TownId } from '../world/ids.ts';
import { yearlySetting } from '../world/settings.ts';
import type { World } from '../world/world.ts';
import { weightOfBuilding } from './town.ts';

/** At a passenger factor of 1, every building of a town has its turn once in this many ticks. */
export const TRIP_CYCLE_TICKS = 1 << 21;
/** Of a building's turns, those that send passengers; the rest send mail. */
export const PASSENGER_PERCENT = 75;
const DEFAULT_LOCALITY = 100;
/** Even a town's own centre counts as this far away. */
const NEAREST_DISTANCE = 4;
/** A factory draws its workers from about this many towns. */
const SHARING_TOWNS = 4;

export function passengersPerTurn(type: BuildingType): number {
  return ((type.level + 6) >> 2) * type.width * type.height;
}

export function mailPerTurn(type: BuildingType): number {
  const share = { shop: 2, works: 0.5 }[type.role as string] ?? 1;
  return ((Math.floor(type.level * share) + 8) >> 3) * type.width * type.height;
}

class WeightedList<Item extends { id: number }> {
  private readonly items: Item[];
  private readonly runningTotals: number[] = [];

  constructor(items: Item[], weightOf: (item: Item) => number) {
    this.items = items;
    for (const item of items) this.runningTotals.push(this.total + weightOf(item));
  }

  get total(): number {
    return this.runningTotals.at(-1) ?? 0;
  }

  pick(random: Random): Item | undefined {
    if (this.total === 0) return undefined;
    const drawn = random.below(this.total);
    let low = 0;
    for (let high = this.items.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (this.runningTotals[middle] > drawn) high = middle;
      else low = middle + 1;
    }
    return this.items[low];
  }

  toJSON(): unknown {
    return [this.items.map((item) => item.id), this.runningTotals];
  }
}

export interface TownTargets {
  /** Its own buildings, as the end of someone's trip. */
  buildings: WeightedList<Building>;
  towns: WeightedList<Town>;
  attractions: WeightedList<Building>;
  factories: WeightedList<Factory>;
  /** The share of its trips that go to factories: no more than they have work for. */
  workerPercent: number;
}

/** Lasts until a building comes or goes, or the month ends. */
export class TripTables {
  private readonly world: World;
  private readonly queue = new MinHeap();
  private readonly targets = new Map<TownId, TownTargets>();
  private readonly attractions: Building[];
  private readonly locality: number;

  constructor(world: World) {
    this.world = world;
    for (const town of world.towns) this.queue.push(town.nextTripTick, town.id);
    this.attractions = [...world.buildings].filter((building) => {
      const { role } = typeOfBuilding(world, building);
      return role === 'townAttraction' || role === 'countryAttraction';
    });
    this.locality =
      yearlySetting(world.content.catalog, 'locality_factor', yearOf(world)) ?? DEFAULT_LOCALITY;
  }

  /** The next town whose turn has come. Give it a later `nextTripTick` and `requeue` it. */
  takeDue(): Town | undefined {
    return this.queue.lowestPriority > this.world.tick
      ? undefined
      : this.world.towns.get(this.queue.pop() as TownId);
  }

  requeue(town: Town): void {
    this.queue.push(town.nextTripTick, town.id);
  }

  targetsOf(town: Town): TownTargets {
    let targets = this.targets.get(town.id);
    if (!targets) this.targets.set(town.id, (targets = this.listTargets(town)));
    return targets;
  }

  isFresh(): boolean {
    const fresh = new TripTables(this.world);
    return [...this.targets].every(([id, targets]) => {
      return JSON.stringify(targets) === JSON.stringify(fresh.targetsOf(this.world.towns.get(id)));
    });
  }

  private listTargets(town: Town): TownTargets {
    const { world } = this;
    const { settings } = world;
    const typeOf = (building: Building): BuildingType => typeOfBuilding(world, building);
    const buildings = town.buildings.map((id) => world.buildings.get(id));
    const nearby = [...world.factories].filter(
      (each) => manhattan(each, town) <= settings.factory_worker_radius,
    );
    const factories = new WeightedList(nearby, (factory) => {
      const type = world.content.get('factory', factory.type);
      return type.demand.passengers ?? type.passengerLevel;
    });

    const perCycle = buildings.reduce((sum, building) => sum + passengersPerTurn(typeOf(building)), 0);
    const cycles = (settings.passenger_factor * NOMINAL_MONTH_TICKS) / TRIP_CYCLE_TICKS;
    const monthlyTrips = (perCycle * cycles * PASSENGER_PERCENT) / 100;
    const jobsPercent = Math.floor((100 * factories.total) / Math.max(1, monthlyTrips) / SHARING_TOWNS);

    return {
      buildings: new WeightedList(buildings, (building) => weightOfBuilding(typeOf(building))),
      towns: new WeightedList([...world.towns], (other) =>
        this.pull(other.months[0].population + 1, town, other),
      ),
      attractions: new WeightedList(this.attractions, (sight) =>
        this.pull(weightOfBuilding(typeOf(sight)) * 16, town, sight),
      ),
      factories,
      workerPercent: Math.min(settings.factory_worker_percentage, jobsPercent),
    };
  }

  /** A place's draw fades with distance, the more slowly the higher the year's locality factor. */
  private pull(weight: number, from: Point, to: Point): number {
    const dx = Math.abs(from.x - to.x);
    const dy = Math.abs(from.y - to.y);
    const distance = Math.max(NEAREST_DISTANCE, Math.max(dx, dy) + (Math.min(dx, dy) * 53) / 128);
    return Math.ceil((weight * 256 * this.locality) / Math.max(1, this.locality + distance));
  }
}
