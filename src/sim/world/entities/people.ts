// What the world remembers about its travellers: journey times, wishes that went unmet, and who is moving in.

import type { BuildingId, StopId, TownId } from '../ids.ts';

/** A time in seconds. Routes go by `known`, which changes only between months; the rest is being gathered. */
export interface Timing {
  /** -1 until a month has ended with samples. */
  known: number;
  total: number;
  samples: number;
}

/** Why a journey is not made by public transport. */
export const OBSTACLES = ['noStop', 'noStopThere', 'noRoute', 'tooDear', 'crowded', 'tooSlow'] as const;
export type Obstacle = (typeof OBSTACLES)[number];

export const PURPOSES = ['commuting', 'visiting'] as const;
export type Purpose = (typeof PURPOSES)[number];

/** Passengers who would have started at a stop. They were bound for a factory or sight, or else for a town. */
export interface Wish {
  town: TownId | null;
  building: BuildingId | null;
  purpose: Purpose;
  obstacle: Obstacle;
  thisMonth: number;
  lastMonth: number;
}

/** Entries may outlive what they refer to until the month ends. */
export interface PeopleRecords {
  /** By `line:stop:next stop`. */
  rides: Map<string, Timing>;
  /** By `category:stop:stop to get off at`. */
  waits: Map<string, Timing>;
  wishes: Map<StopId, Wish[]>;
  /** In 1024ths of a person: those who will move in once there are enough for a house. */
  newcomers: Map<TownId, number>;
  /** Towns with the same number are joined by road. */
  roadNetworks: Map<TownId, number>;
}

export function blankPeopleRecords(): PeopleRecords {
  return {
    rides: new Map(),
    waits: new Map(),
    wishes: new Map(),
    newcomers: new Map(),
    roadNetworks: new Map(),
  };
}
