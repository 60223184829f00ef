// What stops add up to: their capacity, what they accept, and the squares and factories in their catchment.

import type { Point } from '../../base/direction.ts';
import { buildingOn, groundsOfBuilding, typeOfBuilding } from '../world/buildings.ts';
import type { Stop } from '../world/entities.ts';
import { NO_GROUND, type FactoryId, type GroundId, type StopId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { ACCEPTS, kindOf, type CargoKind } from './goods.ts';

export function stopOn(world: World, ground: GroundId): Stop | undefined {
  return world.stops.find(buildingOn(world, ground)?.stop ?? null);
}

/** The squares that stops on these tiles would serve. */
export function catchmentOf(world: World, tiles: Point[]): Set<number> {
  const reach = world.settings.station_coverage;
  const squares = new Set<number>();
  for (const { x, y } of tiles) {
    for (let dy = -reach; dy <= reach; dy++) {
      for (let dx = -reach; dx <= reach; dx++) squares.add(world.map.surfaceAt(x + dx, y + dy));
    }
  }
  squares.delete(NO_GROUND);
  return squares;
}

export function waitingAmount(stop: Stop, good: string): number {
  let amount = 0;
  for (const packet of stop.waiting) if (packet.good === good) amount += packet.amount;
  return amount;
}

export interface StopFacts {
  grounds: GroundId[];
  /** ACCEPTS_… bits. */
  accepts: number;
  /** For each good. Beyond it nothing new sets out from here, though transfers are still taken. */
  capacity: number;
  factories: FactoryId[];
  /** Ships may call on any open water in its catchment. */
  hasDock: boolean;
}

/** A factory at sea is its own stop. */
const OFFSHORE = { accepts: ACCEPTS.passengers | ACCEPTS.mail | ACCEPTS.freight, capacity: 256 };
const NO_STOPS: readonly Stop[] = [];

export class StopIndex {
  private readonly world: World;
  private readonly facts = new Map<StopId, StopFacts>();
  private readonly bySquare = new Map<number, Stop[]>();
  private readonly byFactory = new Map<FactoryId, Stop[]>();

  constructor(world: World) {
    this.world = world;
    for (const stop of world.stops) this.add(stop);
  }

  factsOf(stop: Stop): StopFacts {
    const facts = this.facts.get(stop.id);
    if (!facts) throw new Error(`Stop ${stop.id} is missing from the index.`);
    return facts;
  }

  accepts(stop: Stop, kind: CargoKind): boolean {
    return (this.factsOf(stop).accepts & ACCEPTS[kind]) !== 0;
  }

  /** How much more of a good may set out from a stop. */
  roomFor(stop: Stop, good: string): number {
    return this.accepts(stop, kindOf(good)) ? this.factsOf(stop).capacity - waitingAmount(stop, good) : 0;
  }

  /** By ID. */
  covering(square: number): readonly Stop[] {
    return this.bySquare.get(square) ?? NO_STOPS;
  }

  /** The stops whose catchment holds any of a factory's tiles, by ID. */
  serving(factory: FactoryId): readonly Stop[] {
    return this.byFactory.get(factory) ?? NO_STOPS;
  }

  isFresh(): boolean {
    return new StopIndex(this.world).describe() === this.describe();
  }

  private describe(): string {
    const squares = [...this.bySquare].map(([square, stops]) => [square, stops.map((stop) => stop.id)]);
    return JSON.stringify([[...this.facts], squares]);
  }

  private add(stop: Stop): void {
    const { world } = this;
    const buildings = stop.buildings.map((id) => world.buildings.get(id));
    const facts: StopFacts = { grounds: [], accepts: 0, capacity: 0, factories: [], hasDock: false };
    for (const building of buildings) {
      const type = typeOfBuilding(world, building);
      const isOffshore = building.factory !== null;
      facts.grounds.push(...groundsOfBuilding(world, building));
      facts.accepts |= isOffshore ? OFFSHORE.accepts : type.accepts;
      facts.capacity += isOffshore ? OFFSHORE.capacity : type.capacity * type.width * type.height;
      facts.hasDock ||= isOffshore || type.role === 'dock' || type.role === 'flatDock';
    }
    const tiles = facts.grounds.map((ground) => world.map.placeOf(ground));
    for (const square of catchmentOf(world, tiles)) {
      this.bySquare.set(square, [...this.covering(square), stop]);
      const factory = buildingOn(world, square)?.factory ?? null;
      if (factory === null || facts.factories.includes(factory)) continue;
      facts.factories.push(factory);
      this.byFactory.set(factory, [...this.serving(factory), stop]);
    }
    this.facts.set(stop.id, facts);
  }
}
