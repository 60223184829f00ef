// The saved shapes of companies, buildings and labels.

import * as v from 'valibot';
import type { Building, Company, Label } from '../../sim/world/entities.ts';
import type { BuildingId, FactoryId, LabelId, StopId, TownId } from '../../sim/world/ids.ts';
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
    'power',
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

export const label: v.GenericSchema<Label> = v.object({
  id: id<LabelId>(),
  ...point,
  name: v.string(),
  owner,
});
