// Every change that a company can make to the world, as plain data, and what planning one tells.

import type { DirectionBits } from '../base/direction.ts';
import type { Slope } from '../base/slope.ts';
import type { Cents, Mode } from '../pak/types/index.ts';
import type { Refusal } from './refusals.ts';
import type { BuildingId, ConvoyId, LineId, StopId, TownId } from './world/ids.ts';
import type { Place } from './world/map.ts';

export interface ScheduleStop extends Place {
  minLoadPercent?: number;
  maxWaitTicks?: number;
}

export interface CommandFields {
  /**
   * Finds its own route, with level crossings and bridges where they are needed. `straight` keeps to the
   * direct line instead.
   */
  buildWay: { way: string; from: Place; to: Place; straight?: boolean };
  /**
   * On each tile of the straight run from `from` to `to`, joining a stop of the same company that it touches.
   * With `way`, tiles that lack one get it in the same stroke. Creates the stop.
   */
  buildStop: { building: string; from: Place; to?: Place; way?: string };
  /** On a dead end; or on free flat land beside a way, to which it is then joined. Creates the depot. */
  buildDepot: { building: string; at: Place };
  /** Takes the topmost thing off a ground: stop or depot, bridge, way, house, field or trees. */
  remove: { at: Place };
  /** Takes up the way between two of its tiles, with the stops and bridges on it. */
  removeWay: { mode: Mode; from: Place; to: Place };

  /** Creates the line; without a name it is called after its stops. */
  createLine: { mode: Mode; stops: ScheduleStop[]; name?: string };
  editLine: { line: LineId; stops: ScheduleStop[] };
  /** Its convoys go to their nearest depot. */
  deleteLine: { line: LineId };

  /** Creates `count` convoys (1 by default). With a line they start at once, otherwise they stay parked. */
  buyConvoy: { depot: BuildingId; vehicles: string[]; line?: LineId; count?: number };
  /** Changes a parked convoy's vehicles, buying and selling the difference. */
  refitConvoy: { convoy: ConvoyId; vehicles: string[] };
  /** Moves a convoy to a line, starting it if it is parked. */
  assignLine: { convoy: ConvoyId; line: LineId };
  sendToDepot: { convoy: ConvoyId };
  sellConvoy: { convoy: ConvoyId };

  rename: { name: string } & (
    | { what: 'stop'; id: StopId }
    | { what: 'line'; id: LineId }
    | { what: 'convoy'; id: ConvoyId }
    | { what: 'town'; id: TownId }
    | { what: 'company' }
  );
  setColours: { colours: [number, number] };
}

export type CommandKind = keyof CommandFields;
export type Command<Kind extends CommandKind = CommandKind> = {
  [Each in Kind]: { kind: Each } & CommandFields[Each];
}[Kind];

/** One piece of the picture of what a command would do. `z` and `slope` are those that vehicles would drive on. */
export type Ghost = Required<Place> &
  (
    | { kind: 'way'; way: string; slope: Slope; directions: DirectionBits }
    | { kind: 'bridge'; bridge: string; slope: Slope; directions: DirectionBits; part: 'head' | 'deck' }
    | { kind: 'building'; building: string; layout: number }
    | { kind: 'removal' }
  );

export interface Plan {
  /** Null if the command can be applied. A refused plan may still have a cost and ghosts to show. */
  refusal: Refusal | null;
  /** Negative where it brings money in. */
  cost: Cents;
  /** What it adds to the company's costs each game month. */
  upkeep: Cents;
  /** The tiles that it touches. */
  ghosts: Ghost[];
}

export interface Outcome extends Plan {
  /** The IDs of what the command says it creates. */
  created: number[];
}
