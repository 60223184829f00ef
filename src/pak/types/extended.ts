// What only Extended's objects say. An object of a Standard pakset has no `extended` group.

import type { Cents } from './common.ts';

export interface ExtendedVehicle {
  /** From the lowest class up; they add up to the vehicle's capacity. */
  classCapacities: number[];
  /** One per class. */
  comfort: number[];
  standingCapacity: number;
  cateringLevel: number;
  /** 0: derived from the power. */
  tractiveEffortKn: number;
  /** Null where unset, like the two below. */
  brakeForceKn: number | null;
  minLoadingSeconds: number | null;
  maxLoadingSeconds: number | null;
  bidirectional: boolean;
  canLeadFromRear: boolean;
  tilting: boolean;
  /** The vehicles that it can be rebuilt into. */
  upgrades: string[];
  /** Of rebuilding another vehicle into this one. */
  upgradePrice: Cents;
  onlyAsUpgrade: boolean;
  /** 0: no limit. */
  rangeKm: number;
  minRunwayMetres: number;
}

export interface ExtendedBuilding {
  /** Residents of a home, visitors of anything else. Null, here and below: derived from the level. */
  people: number | null;
  jobs: number | null;
  mail: number | null;
  /** Weights from the lowest class up; empty for even shares. */
  classProportions: number[];
  jobClassProportions: number[];
}

export interface ExtendedFactory {
  /** Of production; applies where `demand.electricity` is null. */
  electricityPercent: number;
  /** Null: no limit. */
  maxConsumerDistanceKm: number | null;
  maxSupplierDistanceKm: number | null;
  /** The factories that it can become. */
  upgrades: string[];
  fieldOutputDivider: number;
}

export interface ExtendedBridge {
  /** Of a whole convoy. */
  maxWeightTonnes: number;
  /** False where the way on it is drawn separately. */
  drawsOwnWay: boolean;
  /** The way that is laid on it. */
  way: string | null;
}

export interface ExtendedSign {
  aspects: number;
  maxSpeedKmh: number;
}
