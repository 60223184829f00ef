// What stops add up to: their capacity, what they accept, and the squares and factories in their catchment.

import type { Point } from '../../base/direction.ts';
import { buildingOn, groundsOfBuilding, isDock, typeOfBuilding } from '../world/buildings.ts';
import type { Bounds, Stop } from '../world/entities.ts';
import { NO_GROUND, type FactoryId, type GroundId, type StopId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { ACCEPTS, CARGO_KINDS, kindOf, type CargoKind } from './goods.ts';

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
  /** What counts instead under `separate_halt_capacities`: only the buildings that take the kind. */
  capacities: Record<CargoKind, number>;
  bounds: Bounds;
  centre: Point;
  factories: FactoryId[];
  /** Ships may call on any open water in its catchment. */
  hasDock: boolean;
}

/** A factory at sea is its own stop. */
const OFFSHORE = { accepts: ACCEPTS.passengers | ACCEPTS.mail | ACCEPTS.freight, capacity: 256 };
const NO_STOPS: readonly Stop[] = [];

function boundsOf(tiles: Point[]): Bounds {
  const xs = tiles.map(({ x }) => x);
  const ys = tiles.map(({ y }) => y);
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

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

  capacityFor(stop: Stop, kind: CargoKind): number {
    const { capacity, capacities } = this.factsOf(stop);
    return this.world.settings.separate_halt_capacities ? capacities[kind] : capacity;
  }

  /** How much more of a good may set out from a stop. */
  roomFor(stop: Stop, good: string): number {
    const kind = kindOf(good);
    return this.accepts(stop, kind) ? this.capacityFor(stop, kind) - waitingAmount(stop, good) : 0;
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
    const grounds = buildings.flatMap((building) => groundsOfBuilding(world, building));
    const tiles = grounds.map((ground) => world.map.placeOf(ground));
    const bounds = boundsOf(tiles);
    const facts: StopFacts = {
      grounds,
      accepts: 0,
      capacity: 0,
      capacities: { passengers: 0, mail: 0, freight: 0 },
      bounds,
      centre: { x: (bounds.left + bounds.right) >> 1, y: (bounds.top + bounds.bottom) >> 1 },
      factories: [],
      hasDock: false,
    };
    for (const building of buildings) {
      const type = typeOfBuilding(world, building);
      const isOffshore = building.factory !== null;
      const accepts = isOffshore ? OFFSHORE.accepts : type.accepts;
      const capacity = isOffshore ? OFFSHORE.capacity : type.capacity * type.width * type.height;
      facts.accepts |= accepts;
      facts.capacity += capacity;
      for (const kind of CARGO_KINDS) if (accepts & ACCEPTS[kind]) facts.capacities[kind] += capacity;
      facts.hasDock ||= isOffshore || isDock(type);
    }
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
