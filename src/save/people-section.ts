// The section of a save that holds measured journey times, unmet wishes and towns' pending growth.

import * as v from 'valibot';
import { OBSTACLES, PURPOSES, type PeopleRecords } from '../sim/world/entities/people.ts';
import type { BuildingId, StopId, TownId } from '../sim/world/ids.ts';
import { between, count, id } from './schemas/parts.ts';
import type { Section } from './section.ts';

type Entries<Table> = Table extends Map<infer Key, infer Value> ? [Key, Value][] : never;
type Saved = { [Name in keyof PeopleRecords]: Entries<PeopleRecords[Name]> };

const timing = v.object({ known: between(-1, Number.MAX_SAFE_INTEGER), total: count, samples: count });
const timings = v.array(v.tuple([v.string(), timing]));
const byTown = v.array(v.tuple([id<TownId>(), count]));
const wish = v.object({
  town: v.nullable(id<TownId>()),
  building: v.nullable(id<BuildingId>()),
  purpose: v.picklist(PURPOSES),
  obstacle: v.picklist(OBSTACLES),
  thisMonth: count,
  lastMonth: count,
});

export const people: Section<Saved> = {
  name: 'people',
  migrations: [],
  schema: v.object({
    rides: timings,
    waits: timings,
    wishes: v.array(v.tuple([id<StopId>(), v.array(wish)])),
    newcomers: byTown,
    roadNetworks: byTown,
  }),
  write: ({ people: { rides, waits, wishes, newcomers, roadNetworks } }) => ({
    data: {
      rides: [...rides],
      waits: [...waits],
      wishes: [...wishes],
      newcomers: [...newcomers],
      roadNetworks: [...roadNetworks],
    },
    columns: {},
  }),
  read(world, { data }) {
    world.people = {
      rides: new Map(data.rides),
      waits: new Map(data.waits),
      wishes: new Map(data.wishes),
      newcomers: new Map(data.newcomers),
      roadNetworks: new Map(data.roadNetworks),
    };
  },
};
