// The questions with which towns, stops, journeys, fares and regions explain themselves, and their answers.

import type { Cents, Mode } from '../../pak/types/index.ts';
import type { Need } from '../../sim/towns/development.ts';
import type { Obstacle, Purpose } from '../../sim/world/entities/people.ts';
import type { Place } from '../../sim/world/map.ts';
import type { Link } from './types.ts';

export type { Need, Obstacle, Purpose };

export interface GrowthView {
  /** In people a month. */
  rate: number;
  needs: Need[];
  /** From 0 to 100, and the people a month that it costs. */
  congestion: number;
  lostToJams: number;
  /** It has neither a free plot nor room for a street. */
  hemmedIn: boolean;
  /** How its passengers fared, over this month and the last. */
  trips: Record<'carried' | 'walked' | 'drove' | 'noStop' | 'noRoute' | 'crowded' | 'tooSlow', number>;
  /** Null under Standard's rules. `filled` is the share of last month's commuters that its jobs got. */
  work: { jobs: number; filled: number; visitors: number } | null;
  region: string | null;
}

/** Over this month and the last. */
export interface WishView {
  amount: number;
  purpose: Purpose;
  obstacle: Obstacle;
  /** A sight has no link, and is named by its type. */
  to: Link<'town' | 'factory'> | { kind: 'sight'; name: string };
  at: Place;
}

/** Times are in seconds, and null under Standard's rules. */
export interface JourneyLeg {
  /** Null for a walk. */
  line: Link<'line'> | null;
  mode: Mode;
  /** Null at the journey's two ends. */
  from: Link<'stop'> | null;
  to: Link<'stop'> | null;
  path: Place[];
  waitSeconds: number | null;
  seconds: number | null;
}

export interface JourneyView {
  /** Why there is no journey by public transport; null if there is one, or if the places are a short walk apart. */
  obstacle: Obstacle | null;
  legs: JourneyLeg[];
  /** The stops within reach of each end. */
  nearStart: Link<'stop'>[];
  nearEnd: Link<'stop'>[];
  /** People would walk instead. */
  walks: boolean;
  /** Null under Standard's rules. `willing` is the share of travellers who accept a journey that long. */
  times: {
    transit: number | null;
    walking: number;
    driving: number | null;
    willing: Record<Purpose, number>;
  } | null;
}

export interface FareQuestion {
  km: number;
  speedKmh: number;
  mode: Mode;
  travelClass: number;
  /** Null leaves it out of account. */
  comfort: number | null;
}

export interface FaresView {
  metresPerTile: number;
  /** The speed that earns the plain fare; null under Extended's rules, where speed earns nothing. */
  referenceSpeedKmh: number | null;
  /** What passengers expect on such a ride; null under Standard's rules. */
  expectedComfort: number | null;
  /** For one unit; not rounded. */
  fares: { good: string; fare: Cents }[];
}

export interface RegionView {
  name: string;
  /** Null if higher regions cover all of it. */
  at: Place | null;
  borders: Place[][];
  towns: Link<'town'>[];
}

export interface PeopleViews {
  /** Null in a world without towns. */
  journey: [{ from: Place; to: Place; travelClass: number }, JourneyView | null];
  fares: [FareQuestion, FaresView];
  regions: [object, RegionView[]];
}
