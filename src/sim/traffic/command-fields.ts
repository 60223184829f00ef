// The commands that run lines and convoys.

import type { Mode } from '../../pak/types/index.ts';
import type { BuildingId, ConvoyId, LineId } from '../world/ids.ts';
import type { Place } from '../world/map.ts';

export interface ScheduleStop extends Place {
  minLoadPercent?: number;
  maxWaitTicks?: number;
}

export interface TrafficCommands {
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
}
