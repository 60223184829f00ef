// The commands that concern companies and what they own.

import type { ConvoyId, LineId, StopId, TownId } from '../world/ids.ts';

export interface EstateCommands {
  rename: { name: string } & (
    | { what: 'stop'; id: StopId }
    | { what: 'line'; id: LineId }
    | { what: 'convoy'; id: ConvoyId }
    | { what: 'town'; id: TownId }
    | { what: 'company' }
  );
  setColours: { colours: [number, number] };
}
