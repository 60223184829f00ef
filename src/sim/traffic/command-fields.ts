// The commands that run lines and convoys.

import type { Mode } from '../../pak/types/index.ts';
import type { BuildingId, ConvoyId, LineId } from '../world/ids.ts';
import type { Place } from '../world/map.ts';

/** Any tile of a stop (the right platform or berth is found), a depot, or a tile of way or water as a waypoint. */
export interface ScheduleStop extends Place {
  minLoadPercent?: number;
  maxWaitTicks?: number;
  /** Fixed departures, evenly spread over the month, the first `offsetTicks` into it. */
  departuresPerMonth?: number;
  offsetTicks?: number;
}

export interface TrafficCommands {
  /** Creates the line; without a name it is called after its stops. */
  createLine: { mode: Mode; stops: ScheduleStop[]; name?: string; returnTrip?: boolean };
  /** With `returnTrip`, which stays as it was if left out, `stops` lists the way out only. */
  editLine: { line: LineId; stops: ScheduleStop[]; returnTrip?: boolean };
  spaceEvenly: { line: LineId; on: boolean };
  /** Its convoys go to their nearest depot. */
  deleteLine: { line: LineId };

  /** Creates `count` convoys (1 by default). With a line they start at once, otherwise they stay parked. */
  buyConvoy: { depot: BuildingId; vehicles: string[]; line?: LineId; count?: number };
  /** Changes a parked convoy's vehicles, buying and selling the difference. */
  refitConvoy: { convoy: ConvoyId; vehicles: string[] };
  /** Moves a convoy to a line, starting it if it is parked. */
  assignLine: { convoy: ConvoyId; line: LineId };
  /** Creates `count` copies (1 by default) on the same line, starting from the nearest depot. */
  cloneConvoy: { convoy: ConvoyId; count?: number };
  /** Pays for new vehicles now; each convoy delivers what it carries, changes at a depot and goes on. */
  replaceFleet: { line: LineId; vehicles: string[] };
  /** It delivers what it carries and is then sold. `on: false` calls that off. */
  withdrawConvoy: { convoy: ConvoyId; on: boolean };
  /** It leaves its line and parks, keeping its cargo. */
  sendToDepot: { convoy: ConvoyId };
  /** Lifts a convoy that has no route or waits in a circle into a depot, from which it starts again with its cargo. */
  towConvoy: { convoy: ConvoyId };
  sellConvoy: { convoy: ConvoyId };
}
