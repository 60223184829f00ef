// Builds whole industry chains, from an end consumer back to its raw materials.

import { manhattan, type Point } from '../../base/direction.ts';
import type { FactoryInput, FactoryType } from '../../pak/types/index.ts';
import { narrowed } from '../towns/houses.ts';
import { grown, type Area } from '../towns/plots.ts';
import { deleteBuilding } from '../world/buildings.ts';
import type { Factory, Town } from '../world/entities.ts';
import type { GroundId } from '../world/ids.ts';
import { FIELD, removeObjects } from '../world/tile-objects.ts';
import type { World } from '../world/world.ts';
import { ChainTypes } from './chain-types.ts';
import { addFactory, linkFactories } from './factory.ts';
import { sowFields } from './fields.ts';
import { hasEasyRoute, Landmasses } from './overland.ts';
import { findCountrySite, findTownSite, standsInTown, yardOf, type FactorySite } from './siting.ts';

const NEAREST_SUPPLIER = 20;
const FURTHEST_SUPPLIER = 75;
/** A factory with goods to spare takes on consumers this far away. */
const FURTHEST_CONTRACT = 120;
const MOST_SUPPLIERS = 3;
const STARTER_DISTANCE = { nearest: 28, furthest: 48 };
const STARTER_BEELINE = 26;
const STARTER_TRIES = 24;
const TOWNS_TRIED = 6;

interface Placed {
  factory: Factory;
  type: FactoryType;
  /** By good: the production that no consumer has claimed, in 256ths of a unit a month. */
  spare: Map<string, number>;
  fields: GroundId[];
}

export class ChainBuilder {
  readonly types: ChainTypes;
  private readonly world: World;
  private readonly landmasses: Landmasses;
  private readonly towns: Town[];
  private readonly placed: Placed[] = [];

  constructor(world: World, landmasses = new Landmasses(world.map)) {
    this.world = world;
    this.types = new ChainTypes(world);
    this.landmasses = landmasses;
    this.towns = [...world.towns];
  }

  /** Builds nothing unless every input of every member gets a supplier. */
  buildChain(consumer: FactoryType): boolean {
    const site =
      this.findSite(consumer, this.anyAnchor(), 8, 40, false) ??
      this.findSite(consumer, this.anyAnchor(), 8, 60, true);
    return site !== undefined && this.buildSupplied(consumer, site) !== undefined;
  }

  /** A raw producer and an end consumer near a place, with easy land between them. Returns the consumer's type. */
  buildStarter(near: Point): FactoryType | undefined {
    const { world } = this;
    for (const { consumer, producer } of this.types.simplePairs()) {
      for (const lenient of [false, true]) {
        for (let attempt = 0; attempt < STARTER_TRIES; attempt++) {
          const consumerSite = this.findSite(consumer, near, 10, 30 + 6 * attempt, lenient);
          if (!consumerSite) continue;
          const placed = this.place(consumer, consumerSite);
          const accepts = (site: FactorySite): boolean => isEasilyJoined(world, site, consumerSite, attempt);
          const site = findCountrySite(
            world,
            producer,
            { around: consumerSite, ...STARTER_DISTANCE, accepts: limited(accepts) },
            lenient,
          );
          if (!site) {
            this.takeBack(this.placed.length - 1);
            continue;
          }
          const supplier = this.place(producer, site);
          const [input] = consumer.inputs;
          this.contract(supplier, placed, input.good, placed.factory.productivity * input.factor);
          return consumer;
        }
      }
    }
    return undefined;
  }

  private buildSupplied(type: FactoryType, site: FactorySite): Placed | undefined {
    const mark = this.placed.length;
    const placed = this.place(type, site);
    if (type.inputs.every((input) => this.supply(placed, input))) return placed;
    this.takeBack(mark);
    return undefined;
  }

  /** Finds as many suppliers as the input asks for, or as its demand takes. True if it has at least one. */
  private supply(consumer: Placed, input: FactoryInput): boolean {
    const { good } = input;
    const most = Math.min(MOST_SUPPLIERS, input.suppliers || MOST_SUPPLIERS - 1);
    const wanted = consumer.factory.productivity * input.factor;
    let demand = wanted;
    let count = 0;
    // A supplier that meets most of the demand is enough: more would crowd the map with idle works.
    for (; count < most && (count === 0 || demand > wanted / 2); count++) {
      const supplier = this.findSpare(consumer, good, demand) ?? this.buildProducer(consumer, good);
      if (!supplier) break;
      demand -= this.contract(supplier, consumer, good, demand);
    }
    return count > 0;
  }

  private contract(supplier: Placed, consumer: Placed, good: string, demand: number): number {
    const amount = Math.min(demand, supplier.spare.get(good) ?? 0);
    supplier.spare.set(good, (supplier.spare.get(good) ?? 0) - amount);
    linkFactories(supplier.factory, consumer.factory);
    return amount;
  }

  private findSpare({ factory, type }: Placed, good: string, demand: number): Placed | undefined {
    const producers = this.types.producersOf(good, type);
    return this.placed.find(
      (other) =>
        (other.spare.get(good) ?? -1) >= demand / 2 &&
        producers.includes(other.type) &&
        !factory.suppliers.includes(other.factory.id) &&
        manhattan(other.factory, factory) <= FURTHEST_CONTRACT &&
        manhattan(other.factory, factory) >= NEAREST_SUPPLIER &&
        this.landmasses.areJoined(other.factory, factory),
    );
  }

  private buildProducer(consumer: Placed, good: string): Placed | undefined {
    // Whatever can be reached over land comes first.
    const producers = narrowed(
      this.types.producersOf(good, consumer.type),
      (type) => type.location !== 'water',
    );
    for (const lenient of [false, true]) {
      const untried = producers.slice();
      while (untried.length > 0) {
        const type = this.world.random.pickWeighted(untried, ({ chance }) => chance) ?? untried[0];
        untried.splice(untried.indexOf(type), 1);
        const site = lenient
          ? this.findSite(type, consumer.factory, NEAREST_SUPPLIER / 2, FURTHEST_SUPPLIER, true)
          : this.findSite(type, consumer.factory, NEAREST_SUPPLIER, FURTHEST_SUPPLIER, false);
        const placed = site && this.buildSupplied(type, site);
        if (placed) return placed;
      }
    }
    return undefined;
  }

  private findSite(
    type: FactoryType,
    around: Point,
    nearest: number,
    furthest: number,
    lenient: boolean,
  ): FactorySite | undefined {
    const { world, landmasses } = this;
    const isAtSea = type.location === 'water' || !landmasses.areJoined(around, around);
    const accepts = (site: Point): boolean => isAtSea || landmasses.areJoined(site, around);
    if (!standsInTown(type))
      return findCountrySite(world, type, { around, nearest, furthest, accepts }, lenient);

    const remoteness = (town: Town): number =>
      manhattan(town, around) + FURTHEST_SUPPLIER * this.factoriesIn(town);
    const towns = this.towns
      .filter((town) => manhattan(town, around) <= 2 * furthest && accepts(town))
      .map((town) => ({ town, remoteness: remoteness(town) }))
      .sort((a, b) => a.remoteness - b.remoteness);
    for (const { town } of towns.slice(0, TOWNS_TRIED)) {
      const site = findTownSite(world, type, town, lenient);
      if (site) return site;
    }
    return undefined;
  }

  private factoriesIn({ bounds }: Town): number {
    return this.placed.filter(
      ({ factory: { x, y } }) =>
        x >= bounds.left - 4 && x <= bounds.right + 4 && y >= bounds.top - 4 && y <= bounds.bottom + 4,
    ).length;
  }

  /** A large town with little industry around it; any point at all in a world without towns. */
  private anyAnchor(): Point {
    const { map, random } = this.world;
    const crowding = (town: Town): number =>
      this.placed.filter(({ factory }) => manhattan(factory, town) < FURTHEST_SUPPLIER).length;
    const [town] = Array.from({ length: 3 }, () =>
      random.pickWeighted(this.towns, ({ buildings }) => buildings.length),
    )
      .filter((picked) => picked !== undefined)
      .sort((a, b) => crowding(a) - crowding(b));
    return town ?? { x: random.below(map.width), y: random.below(map.height) };
  }

  private place(type: FactoryType, site: FactorySite): Placed {
    const factory = addFactory(this.world, type, site, site.layout);
    const fields = sowFields(this.world, factory, type, site);
    const spare = new Map(type.outputs.map(({ good, factor }) => [good, factory.productivity * factor]));
    const placed = { factory, type, spare, fields };
    this.placed.push(placed);
    return placed;
  }

  /** Removes the factories placed since a mark, which have not yet produced or been served. */
  private takeBack(mark: number): void {
    const { world } = this;
    for (const { factory, fields } of this.placed.splice(mark)) {
      for (const id of factory.suppliers) {
        const supplier = world.factories.find(id);
        if (supplier) supplier.consumers = supplier.consumers.filter((other) => other !== factory.id);
      }
      for (const square of fields) removeObjects(world.map, square, FIELD);
      deleteBuilding(world, world.buildings.get(factory.building));
      world.factories.delete(factory.id);
    }
  }
}

/** Later attempts put up with more climbing. */
function isEasilyJoined({ map }: World, a: FactorySite, b: FactorySite, attempt: number): boolean {
  if ((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y) < STARTER_BEELINE * STARTER_BEELINE) return false;
  const access = (site: FactorySite): Area => (site.yard === null ? grown(site, 2) : yardOf(site, site.yard));
  return hasEasyRoute(map, access(a), access(b), {
    longest: manhattan(a, b) + 6,
    mostClimbs: Math.floor(attempt / 4),
  });
}

/** Route searches are dear, and a site that several have failed to reach is best given up. */
function limited(accepts: (site: FactorySite) => boolean): (site: FactorySite) => boolean {
  let left = 12;
  return (site) => left-- > 0 && accepts(site);
}
