// The saved shapes of companies and buildings.

import * as v from 'valibot';
import type { Building, Company } from '../../sim/world/entities.ts';
import type { BuildingId, FactoryId, StopId, TownId } from '../../sim/world/ids.ts';
import { between, colour, figures, id, integer, months, owner, point } from './parts.ts';

export const company: v.GenericSchema<Company> = v.object({
  id: owner,
  name: v.string(),
  colours: v.strictTuple([colour, colour]),
  cash: integer,
  months: months(
    'passengerFares',
    'mailFares',
    'freightFares',
    'running',
    'vehicleUpkeep',
    'upkeep',
    'tolls',
    'construction',
    'vehicles',
    'passengers',
    'mail',
    'freight',
  ),
});

export const building: v.GenericSchema<Building> = v.object({
  id: id<BuildingId>(),
  type: v.string(),
  ...point,
  z: integer,
  layout: between(0, 255),
  owner,
  built: integer,
  town: v.nullable(id<TownId>()),
  factory: v.nullable(id<FactoryId>()),
  stop: v.nullable(id<StopId>()),
  levelled: v.array(figures('ground', 'height', 'slope')),
});
