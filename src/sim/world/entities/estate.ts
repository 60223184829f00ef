// Companies, buildings and labels.

import type { Point } from '../../../base/direction.ts';
import type { Cents, MonthIndex } from '../../../pak/types/index.ts';
import type { BuildingId, CompanyId, FactoryId, GroundId, LabelId, StopId, TownId } from '../ids.ts';

/** A month's money, income positive and spending negative, and the units that its convoys unloaded. */
export interface Ledger {
  passengerFares: Cents;
  mailFares: Cents;
  freightFares: Cents;
  running: Cents;
  /** The vehicles' fixed monthly costs. */
  vehicleUpkeep: Cents;
  upkeep: Cents;
  /** Received for the use of its ways, less those paid for other companies'. */
  tolls: Cents;
  /** For the electricity that its substations delivered. */
  power: Cents;
  construction: Cents;
  vehicles: Cents;
  passengers: number;
  mail: number;
  freight: number;
}

export interface Company {
  id: CompanyId;
  name: string;
  /** Two of the 28 colour families. */
  colours: [number, number];
  cash: Cents;
  months: Ledger[];
}

/** Its coordinates are those of its north-west tile. */
export interface Building extends Point {
  id: BuildingId;
  /** A building's name, or a factory's if `factory` is set. */
  type: string;
  z: number;
  layout: number;
  owner: CompanyId;
  built: MonthIndex;
  town: TownId | null;
  factory: FactoryId | null;
  stop: StopId | null;
  /** What its foundations replaced, to be restored on demolition. */
  levelled: { ground: GroundId; height: number; slope: number }[];
}

/** A company's note on a square. */
export interface Label extends Point {
  id: LabelId;
  /** Any text: never markup. */
  name: string;
  owner: CompanyId;
}
