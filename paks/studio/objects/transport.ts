/** Everything that a company builds or buys. */
import { AIRCRAFT } from '../fleet/aircraft.ts';
import { BUSES } from '../fleet/buses.ts';
import { CARRIAGES } from '../fleet/carriages.ts';
import { ENGINES } from '../fleet/engines.ts';
import { withAxleLimit } from '../fleet/extended.ts';
import { LIGHT_RAIL } from '../fleet/light-rail.ts';
import { LORRIES } from '../fleet/lorries.ts';
import { SHIPS } from '../fleet/ships.ts';
import { WAGONS } from '../fleet/wagons.ts';
import type { Entry } from '../output/entry.ts';
import { AIRPORTS } from './airports.ts';
import { BRIDGES } from './bridges.ts';
import { CATENARY } from './catenary.ts';
import { CROSSINGS } from './crossings.ts';
import { GUIDEWAYS } from './guideways.ts';
import { HARBOURS } from './harbours.ts';
import { LIGHT_RAIL_STOPS } from './light-rail-stops.ts';
import { POWER_LINES } from './power-lines.ts';
import { PRIVATE_CARS } from './private-cars.ts';
import { ROAD_SIGNS } from './road-signs.ts';
import { SIGNALS } from './signals.ts';
import { STATION_BUILDINGS } from './station-buildings.ts';
import { STOPS } from './stops.ts';
import { TUNNELS } from './tunnels.ts';
import { WAYS } from './ways.ts';

export const TRANSPORT: Entry[] = [
  WAYS,
  GUIDEWAYS,
  BRIDGES,
  TUNNELS,
  CROSSINGS,
  CATENARY,
  POWER_LINES,
  SIGNALS,
  ROAD_SIGNS,
  STOPS,
  LIGHT_RAIL_STOPS,
  STATION_BUILDINGS,
  HARBOURS,
  AIRPORTS,
  LIGHT_RAIL,
  SHIPS,
  AIRCRAFT,
  BUSES,
  LORRIES,
  ENGINES,
  CARRIAGES,
  WAGONS,
  PRIVATE_CARS,
]
  .flat()
  .map(withAxleLimit);
