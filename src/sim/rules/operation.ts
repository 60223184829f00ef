// What Extended adds to running convoys: axle loads, way constraints, and the time that reversing takes.

import type { VehicleType, WayLimits } from '../../pak/types/index.ts';
import type { World } from '../world/world.ts';

/** What a convoy asks of a way. */
export interface WayNeeds {
  catenary: boolean;
  axleLoadTonnes: number;
  /** The constraint bits that any of its vehicles needs, and those that all of them satisfy. */
  permissive: number;
  prohibitive: number;
}

export interface OperatingRules {
  /** Why a way is closed to a convoy, or null. */
  forbids(world: World, needs: WayNeeds, way: WayLimits): 'tooHeavy' | 'wayConstraint' | null;
  /** By how much the way's speed limit is divided for it. */
  slowdown(world: World, needs: WayNeeds, way: WayLimits): number;
  reversingTicks(world: World, types: VehicleType[]): number;
}

export const STANDARD_OPERATION: OperatingRules = {
  forbids: () => null,
  slowdown: () => 1,
  reversingTicks: () => 0,
};

/** By `enforce_weight_limits`: the slowdown up to a tenth too heavy, and beyond that. Infinity forbids. */
const OVERWEIGHT = [
  [1, 1],
  [3, 10],
  [Infinity, Infinity],
  [3, Infinity],
];
const TICKS_PER_SECOND_METRE = 22_764;

function overweight({ settings }: World, needs: WayNeeds, way: WayLimits): number {
  if (needs.axleLoadTonnes <= way.axleLoadTonnes) return 1;
  return OVERWEIGHT[settings.enforce_weight_limits][
    needs.axleLoadTonnes * 10 <= way.axleLoadTonnes * 11 ? 0 : 1
  ];
}

function reversingSeconds({ settings }: World, types: VehicleType[]): number {
  const [first] = types;
  if (first.mode === 'road') return settings.road_reverse_time_seconds;
  if (first.mode === 'water' || first.mode === 'air') return 0;
  if (!first.extended?.bidirectional) return settings.turntable_reverse_time_seconds;
  const hasRearCab = types.length === 1 || types.at(-1)?.extended?.canLeadFromRear;
  return hasRearCab ? settings.unit_reverse_time_seconds : settings.hauled_reverse_time_seconds;
}

export const EXTENDED_OPERATION: OperatingRules = {
  forbids(world, needs, way) {
    const { permissive, prohibitive } = way.constraints;
    if (needs.permissive & ~permissive || prohibitive & ~needs.prohibitive) return 'wayConstraint';
    return overweight(world, needs, way) === Infinity ? 'tooHeavy' : null;
  },
  // A convoy that is on a forbidden way already must be able to crawl off it.
  slowdown: (world, needs, way) => Math.min(10, overweight(world, needs, way)),
  reversingTicks: (world, types) =>
    Math.floor((reversingSeconds(world, types) * TICKS_PER_SECOND_METRE) / world.settings.meters_per_tile),
};
