// What a row of vehicles adds up to: whether it may be coupled, and its power, weight, length and worth.

import { ANY_VEHICLE, type Cents, type Mode, type VehicleType } from '../../pak/types/index.ts';
import { categoryOf } from '../cargo/goods.ts';
import type { RefusalCode } from '../refusals.ts';
import type { WayNeeds } from '../rules/operation.ts';
import type { Convoy, Vehicle } from '../world/entities.ts';
import type { ConvoyId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { mediumOf } from './modes.ts';
import { STEPS_PER_LENGTH } from './path.ts';
import { balancingSpeed, kmhOf, speedOf, type Traction } from './physics.ts';

/** Null stands for the convoy's front or rear end. */
export function canCouple(leader: VehicleType | null, trailer: VehicleType | null): boolean {
  const allows = (names: (string | null)[], other: VehicleType | null): boolean =>
    names.length === 0 ||
    names.includes(other?.name ?? null) ||
    (other !== null && names.includes(ANY_VEHICLE));
  return (!leader || allows(leader.trailers, trailer)) && (!trailer || allows(trailer.leaders, leader));
}

export function maxVehicles({ settings }: World, mode: Mode): number {
  return {
    road: settings.max_road_convoi_length,
    track: settings.max_rail_convoi_length,
    water: settings.max_ship_convoi_length,
    air: settings.max_air_convoi_length,
  }[mediumOf(mode)];
}

/** Why these vehicles, front first, make no convoy of a mode; null if they do. */
export function consistFault(world: World, mode: Mode, types: VehicleType[]): RefusalCode | null {
  if (types.length === 0) return 'noVehicles';
  if (types.some((type) => type.mode !== mode)) return 'wrongMode';
  if (types.length > maxVehicles(world, mode)) return 'tooLong';
  if (!types.every((type, index) => canCouple(types[index - 1] ?? null, type))) return 'badCoupling';
  if (!canCouple(types[types.length - 1], null)) return 'incompleteConvoy';
  return types.some((type) => type.powerKw > 0) ? null : 'noEngine';
}

export interface Consist extends Traction {
  types: VehicleType[];
  lengthSteps: number;
  /** Of its slowest vehicle. */
  topSpeedKmh: number;
  /** What its power allows on the level when it is full. Standard's fares go by this. */
  loadedSpeedKmh: number;
  runningCost: Cents;
  /** Per nominal month. */
  upkeep: Cents;
  /** The cargo categories for which it has room. */
  categories: number[];
  needs: WayNeeds;
}

export function measureConsist(world: World, types: VehicleType[], cargoKg = 0): Consist {
  const sum = (part: (type: VehicleType) => number): number =>
    types.reduce((all, type) => all + part(type), 0);
  const carriers = types.filter((type) => type.capacity > 0 && world.content.find('good', type.good));
  const power = sum((type) => type.powerKw * type.gear);
  const emptyKg = sum((type) => type.weightKg);
  const payloadKg = sum((type) => type.capacity * (world.content.find('good', type.good)?.weightKg ?? 0));
  const topSpeedKmh = Math.max(1, Math.min(...types.map((type) => type.speedKmh)));
  const flies = types.some((type) => type.mode === 'air');
  const full = { power, weightKg: emptyKg + Math.max(payloadKg, cargoKg) };
  return {
    types,
    power,
    weightKg: emptyKg + cargoKg,
    lengthSteps: sum((type) => type.length * STEPS_PER_LENGTH),
    topSpeedKmh,
    loadedSpeedKmh:
      types.length === 0 ? 0 : flies ? topSpeedKmh : kmhOf(balancingSpeed(full, speedOf(topSpeedKmh))),
    runningCost: sum((type) => type.runningCost),
    upkeep: sum((type) => type.upkeep),
    needs: needsOf(types),
    categories: [...new Set(carriers.map((type) => categoryOf(world, type.good)))],
  };
}

function needsOf(types: VehicleType[]): WayNeeds {
  const needs = { catenary: false, axleLoadTonnes: 0, permissive: 0, prohibitive: 255 };
  for (const { engine, powerKw, axleLoadTonnes, constraints } of types) {
    needs.catenary ||= engine === 'electric' && powerKw > 0;
    needs.axleLoadTonnes = Math.max(needs.axleLoadTonnes, axleLoadTonnes);
    needs.permissive |= constraints.permissive;
    needs.prohibitive &= constraints.prohibitive;
  }
  return needs;
}

const MONTHLY_VALUE_KEPT = 0.997;

export function resaleValue(world: World, convoy: Convoy, vehicle: Vehicle): Cents {
  const used = convoy.hasDriven ? world.settings.used_vehicle_reduction : 0;
  let value = (world.content.get('vehicle', vehicle.type).price * (1000 - used)) / 1000;
  for (let month = vehicle.bought; month < world.month; month++) value *= MONTHLY_VALUE_KEPT;
  return Math.floor(value);
}

export function convoyValue(world: World, convoy: Convoy): Cents {
  const vehicles = [...convoy.vehicles, ...(convoy.replacement ?? [])];
  return vehicles.reduce((total, vehicle) => total + resaleValue(world, convoy, vehicle), 0);
}

/** Each convoy's measurements, kept until its vehicles or their loads change. */
export class Consists {
  private readonly world: World;
  private readonly known = new Map<ConvoyId, Consist>();

  constructor(world: World) {
    this.world = world;
  }

  of(convoy: Convoy): Consist {
    let consist = this.known.get(convoy.id);
    if (!consist) this.known.set(convoy.id, (consist = this.measure(convoy)));
    return consist;
  }

  forget(convoy: Convoy): void {
    this.known.delete(convoy.id);
  }

  isFresh(): boolean {
    const describe = (consist: Consist): string =>
      JSON.stringify({ ...consist, types: consist.types.map((type) => type.name) });
    return [...this.known].every(([id, consist]) => {
      const convoy = this.world.convoys.find(id);
      return convoy && describe(consist) === describe(this.measure(convoy));
    });
  }

  private measure({ vehicles }: Convoy): Consist {
    const { content } = this.world;
    let cargoKg = 0;
    for (const { loads } of vehicles) {
      for (const load of loads) cargoKg += load.amount * content.get('good', load.good).weightKg;
    }
    const types = vehicles.map((vehicle) => content.get('vehicle', vehicle.type));
    return measureConsist(this.world, types, cargoKg);
  }
}
