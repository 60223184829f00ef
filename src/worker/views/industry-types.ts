// The answers about chains, boosts and power networks.

import type { Cents } from '../../pak/types/index.ts';
import type { GlutCause, LackCause } from '../../sim/industry/diagnosis.ts';
import type { Factory, FactoryNews } from '../../sim/world/entities.ts';
import type { FactoryId } from '../../sim/world/ids.ts';
import type { Place } from '../../sim/world/map.ts';
import type { Link } from './types.ts';

export type HindranceView = { good: string; partner: Link<'factory'> | null } & (
  { kind: 'lacks'; cause: LackCause } | { kind: 'glut'; cause: GlutCause }
);

/** One of the things that can raise a factory's output. Electricity counts in kilowatts, the others by the month. */
export interface BoostView {
  kind: 'electricity' | 'passengers' | 'mail';
  percent: number;
  mostPercent: number;
  got: number;
  wanted: number;
}

export interface ChainView {
  /** Stage 0 holds the raw materials. */
  nodes: {
    link: Link<'factory'>;
    at: Place;
    stage: number;
    activity: Factory['activity'];
    mapColour: number;
  }[];
  /** `isServed` where the goods have a way of getting there. */
  edges: { from: FactoryId; to: FactoryId; goods: string[]; isServed: boolean }[];
}

export interface FactoryOutlook {
  /** Of full work, just now. */
  workPercent: number;
  hindrances: HindranceView[];
  boosts: BoostView[];
  /** For a power station. */
  generates: { kw: number; mostKw: number; takenKw: number } | null;
  /** A substation that it draws on or feeds, and the town whose it is if it has none of its own. */
  substation: { at: Place; town: Link<'town'> | null } | null;
  /** The town through which it could be fed. */
  standsIn: Link<'town'> | null;
  growth: { by: 'fields' | 'expansions'; count: number; most: number } | null;
  /** Once it is obsolete: the month by which it will be gone, and what it may become. */
  obsolete: { lastMonth: number; upgrades: string[] } | null;
  chain: ChainView;
}

export type ClientLink = Link<'factory' | 'town'>;

export interface SubstationView {
  at: Required<Place>;
  mine: boolean;
  /** Null if what it served has gone. */
  client: ClientLink | null;
  isSource: boolean;
  kw: number;
  wantedKw: number;
  /** All that it could serve, its client included. */
  choices: ClientLink[];
}

export interface PowerNetworkView {
  /** One of its tiles. */
  at: Required<Place>;
  tiles: Place[];
  supplyKw: number;
  demandKw: number;
  /** The company's, for a game month like this moment. */
  revenue: Cents;
  upkeep: Cents;
  substations: SubstationView[];
}

/** For each kind of query: what it states, and what it is answered with. */
export interface IndustryViews {
  /** The network on a tile; without `at`, all in which the company has a part. */
  powerNetworks: [{ at?: Place }, PowerNetworkView[]];
  /** What a new substation there could serve, the usual choice first. */
  substationChoices: [{ at: Place }, ClientLink[]];
  /** The latest last. */
  factoryNews: [object, (FactoryNews & { town: string | null })[]];
}
