// Builds whole industry chains, from an end consumer back to its raw materials, and mends those that have broken.

import { manhattan, type Point } from '../../base/direction.ts';
import type { FactoryInput, FactoryType } from '../../pak/types/index.ts';
import { narrowed } from '../towns/houses.ts';
import { grown, type Area } from '../towns/plots.ts';
import type { Factory, Town } from '../world/entities.ts';
import type { World } from '../world/world.ts';
import { ChainTypes } from './chain-types.ts';
import {
  downstreamOf,
  furthestApart,
  located,
  mayTrade,
  needs,
  spareOutput,
  suppliersOf,
} from './contracts.ts';
import { addFactory, linkFactories, removeFactory } from './factory.ts';
import { sowFields } from './fields.ts';
import { typeOfFactory } from './output.ts';
import { hasEasyRoute, Landmasses } from './overland.ts';
import { findCountrySite, findTownSite, standsInTown, yardOf, type FactorySite } from './siting.ts';

const NEAREST_SUPPLIER = 20;
const FURTHEST_SUPPLIER = 75;
/** A factory with goods to spare takes on consumers this far away. */
const FURTHEST_CONTRACT = 120;
/** For an input that asks for as many as it takes. */
const MOST_SUPPLIERS = 6;
const STARTER_DISTANCE = { nearest: 28, furthest: 48 };
const STARTER_BEELINE = 26;
const STARTER_TRIES = 24;
const TOWNS_TRIED = 6;

/** Where to look for a site, and a further test that it must pass. */
interface Wish {
  around: Point;
  nearest: number;
  furthest: number;
  lenient: boolean;
  /** In tiles from `around`: what the distance keys allow. */
  limit?: number;
  accepts?: (site: Point) => boolean;
}

export class ChainBuilder {
  readonly types: ChainTypes;
  private readonly world: World;
  private readonly landmasses: Landmasses;
  private readonly onOpened: ((factory: Factory) => void) | undefined;
  /** Those of the chain in hand, which are taken back if it cannot be completed. */
  private readonly placed: Factory[] = [];

  constructor(world: World, landmasses = new Landmasses(world.map), onOpened?: (factory: Factory) => void) {
    this.world = world;
    this.types = new ChainTypes(world);
    this.landmasses = landmasses;
    this.onOpened = onOpened;
  }

  /** Builds nothing unless every input of every member gets a supplier. */
  buildChain(consumer: FactoryType, near?: Point): boolean {
    const site =
      this.findSite(consumer, {
        around: near ?? this.anyAnchor(),
        nearest: 8,
        furthest: 40,
        lenient: false,
      }) ?? this.findSite(consumer, { around: this.anyAnchor(), nearest: 8, furthest: 150, lenient: false });
    return this.conclude(site !== undefined && this.buildSupplied(consumer, site) !== undefined);
  }

  /** While power stations could meet less than `electric_promille` of what the factories would take. */
  buildPowerStationIfScarce(stations = this.types.powerStations): boolean {
    const { world } = this;
    let [supply, demand] = [0, 0];
    for (const factory of world.factories) {
      const type = typeOfFactory(world, factory);
      const rating = world.rules.electricity.ratingKw(world, type, factory.productivity);
      if (type.makesElectricity) supply += rating;
      else if (type.boost.electricity > 0) demand += rating;
    }
    if (supply * 1000 >= demand * world.settings.electric_promille) return false;
    const type = world.random.pickWeighted(stations, ({ chance }) => chance);
    return type !== undefined && this.buildChain(type);
  }

  /** A raw producer and an end consumer near a place, with easy land between them. Returns the consumer's type. */
  buildStarter(near: Point): FactoryType | undefined {
    const { world } = this;
    for (const { consumer, producer } of this.types.simplePairs()) {
      for (const lenient of [false, true]) {
        for (let attempt = 0; attempt < STARTER_TRIES; attempt++) {
          const wish = { around: near, nearest: 10, furthest: 30 + 6 * attempt, lenient };
          const consumerSite = this.findSite(consumer, wish);
          if (!consumerSite) continue;
          const factory = this.place(consumer, consumerSite);
          const limit = furthestApart(world, producer, located(world, factory), consumer.inputs[0].good);
          const accepts = (site: FactorySite): boolean =>
            manhattan(site, factory) <= limit && isEasilyJoined(world, site, consumerSite, attempt);
          const search = { around: consumerSite, ...STARTER_DISTANCE, accepts: limited(accepts) };
          const site = findCountrySite(world, producer, search, lenient);
          if (site) linkFactories(this.place(producer, site), factory);
          else this.takeBack(0);
          if (this.conclude(site !== undefined)) return consumer;
        }
      }
    }
    return undefined;
  }

  /** Finds or builds a supplier for each input that has none, and a consumer if it has none. False if it cannot. */
  mend(factory: Factory): boolean {
    const { world } = this;
    const type = typeOfFactory(world, factory);
    const isSupplied = type.inputs.every(
      (input) => suppliersOf(world, factory, input.good).length > 0 || this.resupply(factory, input),
    );
    const sellsGoods = type.outputs.length > 0 && !type.makesElectricity;
    const isWhole = isSupplied && (!sellsGoods || factory.consumers.length > 0 || this.findOutlet(factory));
    if (!isWhole) this.takeBack(0);
    return this.conclude(isWhole);
  }

  private resupply(consumer: Factory, input: FactoryInput): boolean {
    if (this.supply(consumer, input)) return true;
    // One that is busy, far away or itself obsolete is better than none.
    const [nearest] = this.possibleSuppliers(consumer, input.good);
    if (nearest) linkFactories(nearest, consumer);
    return nearest !== undefined;
  }

  private findOutlet(supplier: Factory): boolean {
    const { world } = this;
    const seller = located(world, supplier);
    const buys = (type: FactoryType, { x, y }: Point): boolean =>
      seller.type.outputs.some(({ good }) => mayTrade(world, seller, { type, x, y }, good));
    const [standing] = [...world.factories]
      .filter(
        (other) => buys(typeOfFactory(world, other), other) && !downstreamOf(world, other).has(supplier.id),
      )
      .sort((a, b) => manhattan(a, supplier) - manhattan(b, supplier));
    if (standing) {
      linkFactories(supplier, standing);
      return true;
    }
    // Nobody founds a business on a supplier that is itself on its way out.
    if (world.month >= seller.type.building.retired) return false;
    return this.types.endConsumers.some((type) => {
      if (!seller.type.outputs.some(({ good }) => needs(type, good))) return false;
      const accepts = (site: Point): boolean => buys(type, site);
      const wish = { around: supplier, nearest: 10, furthest: FURTHEST_SUPPLIER, lenient: false, accepts };
      const site = this.findSite(type, wish);
      return site !== undefined && this.buildSupplied(type, site, supplier) !== undefined;
    });
  }

  private buildSupplied(type: FactoryType, site: FactorySite, firstSupplier?: Factory): Factory | undefined {
    const mark = this.placed.length;
    const factory = this.place(type, site);
    if (firstSupplier) linkFactories(firstSupplier, factory);
    if (type.inputs.every((input) => this.supply(factory, input))) return factory;
    this.takeBack(mark);
    return undefined;
  }

  /** Adds suppliers until the demand is met or the input has its number. True if it has at least one. */
  private supply(consumer: Factory, { good, factor, suppliers }: FactoryInput): boolean {
    const { world } = this;
    let count = suppliersOf(world, consumer, good).length;
    let demand = count > 0 ? 0 : consumer.productivity * factor;
    for (; count < (suppliers || MOST_SUPPLIERS) && (count === 0 || demand > 0); count++) {
      const supplier = this.findSpare(consumer, good, demand) ?? this.buildProducer(consumer, good);
      if (!supplier) break;
      demand -= spareOutput(world, supplier, good);
      linkFactories(supplier, consumer);
    }
    return count > 0;
  }

  /** Those that stand and are not yet its suppliers, nearest first. None of them would close a circle. */
  private possibleSuppliers(consumer: Factory, good: string): Factory[] {
    const { world } = this;
    const buyer = located(world, consumer);
    const downstream = downstreamOf(world, consumer);
    return [...world.factories]
      .filter(
        (other) =>
          !downstream.has(other.id) &&
          !consumer.suppliers.includes(other.id) &&
          mayTrade(world, located(world, other), buyer, good),
      )
      .sort((a, b) => manhattan(a, consumer) - manhattan(b, consumer));
  }

  private findSpare(consumer: Factory, good: string, demand: number): Factory | undefined {
    const producers = this.types.producersOf(good, typeOfFactory(this.world, consumer));
    return this.possibleSuppliers(consumer, good).find(
      (other) =>
        producers.some(({ name }) => name === other.type) &&
        manhattan(other, consumer) <= FURTHEST_CONTRACT &&
        manhattan(other, consumer) >= NEAREST_SUPPLIER &&
        spareOutput(this.world, other, good) >= demand / 2 &&
        this.landmasses.areJoined(other, consumer),
    );
  }

  private buildProducer(consumer: Factory, good: string): Factory | undefined {
    const { world } = this;
    const buyer = located(world, consumer);
    const all = this.types.producersOf(good, buyer.type);
    // Whatever can be reached over land comes first, and so does what finds the surroundings that it asks for.
    const overland = narrowed(all, (type) => type.location !== 'water');
    const rounds = [
      { untried: [...overland], lenient: false },
      { untried: all.filter((type) => !overland.includes(type)), lenient: false },
      { untried: [...overland], lenient: true },
    ];
    for (const { untried, lenient } of rounds) {
      while (untried.length > 0) {
        const type = world.random.pickWeighted(untried, ({ chance }) => chance) ?? untried[0];
        untried.splice(untried.indexOf(type), 1);
        const limit = furthestApart(world, type, buyer, good);
        const nearest = lenient ? NEAREST_SUPPLIER / 2 : NEAREST_SUPPLIER;
        const wish = { around: consumer, nearest, furthest: FURTHEST_SUPPLIER, lenient, limit };
        // A type that is bound to other regions may have to stand far away.
        const site =
          this.findSite(type, wish) ??
          (type.building.regions
            ? this.findSite(type, { ...wish, furthest: world.map.width + world.map.height })
            : undefined);
        const built = site && this.buildSupplied(type, site);
        if (built) return built;
      }
    }
    return undefined;
  }

  private findSite(type: FactoryType, wish: Wish): FactorySite | undefined {
    const { world, landmasses } = this;
    const { around, lenient, limit = Infinity } = wish;
    const furthest = Math.min(wish.furthest, limit);
    const nearest = Math.min(wish.nearest, furthest >> 1);
    const isAtSea = type.location === 'water' || !landmasses.areJoined(around, around);
    const isReachable = (site: Point): boolean => isAtSea || landmasses.areJoined(site, around);
    const accepts = (site: Point): boolean =>
      isReachable(site) && manhattan(site, around) <= limit && (wish.accepts?.(site) ?? true);
    if (!standsInTown(type))
      return findCountrySite(world, type, { around, nearest, furthest, accepts }, lenient);

    const remoteness = (town: Town): number =>
      manhattan(town, around) + FURTHEST_SUPPLIER * this.factoriesIn(town);
    const towns = [...world.towns]
      .filter((town) => manhattan(town, around) <= 2 * furthest && isReachable(town))
      .map((town) => ({ town, remoteness: remoteness(town) }))
      .sort((a, b) => a.remoteness - b.remoteness);
    for (const { town } of towns.slice(0, TOWNS_TRIED)) {
      const site = findTownSite(world, type, town, lenient, accepts);
      if (site) return site;
    }
    return undefined;
  }

  private factoriesIn({ bounds }: Town): number {
    return [...this.world.factories].filter(
      ({ x, y }) =>
        x >= bounds.left - 4 && x <= bounds.right + 4 && y >= bounds.top - 4 && y <= bounds.bottom + 4,
    ).length;
  }

  /** A large town with little industry around it; any point at all in a world without towns. */
  private anyAnchor(): Point {
    const { map, random, towns, factories } = this.world;
    const crowding = (town: Town): number =>
      [...factories].filter((factory) => manhattan(factory, town) < FURTHEST_SUPPLIER).length;
    const [town] = Array.from({ length: 3 }, () =>
      random.pickWeighted([...towns], ({ buildings }) => buildings.length),
    )
      .filter((picked) => picked !== undefined)
      .sort((a, b) => crowding(a) - crowding(b));
    return town ?? { x: random.below(map.width), y: random.below(map.height) };
  }

  private place(type: FactoryType, site: FactorySite): Factory {
    const factory = addFactory(this.world, type, site, site.layout);
    sowFields(this.world, factory, type, site);
    this.placed.push(factory);
    return factory;
  }

  /** Removes the factories placed since a mark. */
  private takeBack(mark: number): void {
    for (const factory of this.placed.splice(mark)) removeFactory(this.world, factory);
  }

  private conclude(succeeded: boolean): boolean {
    for (const factory of this.placed.splice(0)) this.onOpened?.(factory);
    return succeeded;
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
