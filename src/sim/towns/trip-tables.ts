// The lists from which trips are drawn, made when first needed, and which town sends its next travellers.

import { MinHeap } from '../../base/heap.ts';
import type { Random } from '../../base/random.ts';
import type { Town } from '../world/entities.ts';
import type { TownId } from '../world/ids.ts';
import type { World } from '../world/world.ts';

export class WeightedList<Item> {
  readonly items: readonly Item[];
  private readonly runningTotals: number[] = [];

  constructor(items: readonly Item[], weightOf: (item: Item) => number) {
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
}

/** Each makes plain data from saved state alone. */
type WorldList<List> = (world: World) => List;
type TownList<List> = (world: World, town: Town) => List;
type Kept = Map<TownList<unknown>, Map<TownId, unknown>>;

/** Lasts until a town, sight or factory comes or goes, or the month ends. */
export class TripTables {
  private readonly world: World;
  private readonly queue = new MinHeap();
  private readonly shared = new Map<WorldList<unknown>, unknown>();
  private readonly outward: Kept = new Map();
  private readonly inward: Kept = new Map();

  constructor(world: World) {
    this.world = world;
    for (const town of world.towns) this.queue.push(town.nextTripTick, town.id);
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

  ofWorld<List>(make: WorldList<List>): List {
    if (!this.shared.has(make)) this.shared.set(make, make(this.world));
    return this.shared.get(make) as List;
  }

  /** For a list of places elsewhere, which no new house affects. */
  around<List>(town: Town, make: TownList<List>): List {
    return this.listFor(this.outward, town, make);
  }

  /** For a list of the town's own buildings. */
  within<List>(town: Town, make: TownList<List>): List {
    return this.listFor(this.inward, town, make);
  }

  housesChanged(town: Town): void {
    for (const lists of this.inward.values()) lists.delete(town.id);
  }

  isFresh(): boolean {
    const { world } = this;
    const agree = (kept: unknown, made: unknown): boolean => JSON.stringify(kept) === JSON.stringify(made);
    return (
      this.queue.size === world.towns.size &&
      [...this.shared].every(([make, list]) => agree(list, make(world))) &&
      [...this.outward, ...this.inward].every(([make, lists]) =>
        [...lists].every(([id, list]) => agree(list, make(world, world.towns.get(id)))),
      )
    );
  }

  private listFor<List>(kept: Kept, town: Town, make: TownList<List>): List {
    let lists = kept.get(make);
    if (!lists) kept.set(make, (lists = new Map()));
    let list = lists.get(town.id) as List | undefined;
    if (list === undefined) lists.set(town.id, (list = make(this.world, town)));
    return list;
  }
}
