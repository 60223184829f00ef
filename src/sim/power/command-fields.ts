// The commands for substations. Power lines, bridges and tunnels are built and removed like any other way.

import type { Place } from '../world/map.ts';
import type { Client } from './substations.ts';

export interface PowerCommands {
  /**
   * On level land or on the company's power line, with the piece of line under it; it joins loose ends beside it.
   * It serves a factory next to it or, under Extended rules, any town whose limits hold it. Without `client` that
   * is such a factory, or else the innermost town.
   */
  buildSubstation: { at: Place; client?: Client };
  /** Switches a substation to another of the factories and towns that it could serve. */
  setSubstation: { at: Place; client: Client };
}
