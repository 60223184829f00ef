// The questions that the interface may ask about the world, and their answers. Pakset names come untranslated.

import type { Point } from '../../base/direction.ts';
import type { Cents, Mode, MonthIndex } from '../../pak/types/index.ts';
import type { Command, Plan, ScheduleStop } from '../../sim/command-types.ts';
import type { Refusal } from '../../sim/refusals.ts';
import type { Hindrance, RouteFault } from '../../sim/traffic/hindrance.ts';
import type {
  ConvoyState,
  Factory,
  FactoryMonth,
  Ledger,
  ServiceMonth,
  StopMonth,
  TownMonth,
} from '../../sim/world/entities.ts';
import type { BuildingId, ConvoyId, FactoryId, LineId, StopId, TownId } from '../../sim/world/ids.ts';
import type { Place } from '../../sim/world/map.ts';
import type { EstateViews } from './estate-types.ts';
import type { FactoryOutlook, IndustryViews } from './industry-types.ts';

export type { Hindrance, RouteFault };
export type * from './estate-types.ts';
export type * from './industry-types.ts';
import type { GrowthView, PeopleViews, WishView } from './people-types.ts';

export * from './people-types.ts';

interface LinkIds {
  stop: StopId;
  line: LineId;
  convoy: ConvoyId;
  town: TownId;
  factory: FactoryId;
  depot: BuildingId;
}
export type LinkKind = keyof LinkIds;

/** Enough to name an entity and open its panel. A factory's or depot's name is that of its type. */
export type Link<Kind extends LinkKind = LinkKind> = {
  [Each in Kind]: { kind: Each; id: LinkIds[Each]; name: string };
}[Kind];

/** What building something costs on bare land; for what is dragged, per tile. Tram track has the mode 'tram'. */
export interface Offer {
  kind:
    | 'way'
    | 'elevated'
    | 'runway'
    | 'bridge'
    | 'tunnel'
    | 'wayObject'
    | 'sign'
    | 'stop'
    | 'dock'
    | 'extension'
    | 'depot'
    | 'substation';
  name: string;
  mode: Mode;
  price: Cents;
  /** Per game month. */
  upkeep: Cents;
  /** A stop's room for waiting cargo; otherwise 0. */
  capacity: number;
}

export interface TileView {
  at: Required<Place>;
  water: boolean;
  /** An index into CLIMATES. */
  climate: number;
  trees: number;
  /** `owner` is a company's name. */
  ways: { type: string; mode: Mode; speedKmh: number; owner: string | null; mine: boolean }[];
  building: { type: string; built: MonthIndex; people: number } | null;
  /** The stop, depot or factory that stands here, or whose field this is. */
  partOf: Link<'stop' | 'depot' | 'factory'> | null;
  town: Link<'town'> | null;
  /** The stops whose catchment holds this tile. */
  servedBy: Link<'stop'>[];
}

export interface FactoryGoods {
  factory: Link<'factory'>;
  makes: string[];
  needs: string[];
}

/** What lies within reach of some tiles. */
export interface CatchmentView {
  tiles: Place[];
  people: number;
  factories: FactoryGoods[];
}

export interface Platform {
  /** Where a schedule should point. */
  at: Required<Place>;
  mode: Mode;
  tiles: number;
}

export interface StopView {
  link: Link<'stop'>;
  at: Place;
  mine: boolean;
  platforms: Platform[];
  /** For each kind of cargo that it accepts. */
  stores: { cargo: 'passengers' | 'mail' | 'freight'; waiting: number; capacity: number }[];
  waiting: {
    good: string;
    amount: number;
    /** Largest first. `via` is null for a direct trip. */
    groups: { amount: number; destination: Link<'stop'> | null; via: Link<'stop'> | null }[];
  }[];
  lines: Link<'line'>[];
  catchment: CatchmentView;
  wishes: WishView[];
  months: StopMonth[];
}

/** A place that a line can call at. With neither stop nor depot it is a waypoint. */
export interface CallView {
  at: Required<Place>;
  stop: Link<'stop'> | null;
  depot: Link<'depot'> | null;
}

export type Orders = Required<Omit<ScheduleStop, keyof Place>>;

export interface EntryView extends CallView, Orders {
  /** A stop with no building in its catchment and no other line: nothing will get on or off there. */
  isDeserted: boolean;
  /** The goods that factories here would send to a factory at another stop of the schedule. */
  supplies: string[];
  /** The tiles to the next entry; null where no way leads there, and `fault` says why. */
  route: Place[] | null;
  fault: RouteFault | null;
}

export interface ScheduleView {
  entries: EntryView[];
  /** What there is to carry between its stops, likeliest first. */
  goods: string[];
  /** In tiles; null where length does not matter. */
  shortestPlatform: number | null;
  hasSignals: boolean;
}

export interface GoodLoad {
  good: string;
  amount: number;
  capacity: number;
}

export interface ConvoyRow {
  link: Link<'convoy'>;
  line: Link<'line'> | null;
  state: ConvoyState;
  loadPercent: number;
  /** Over the last twelve months. */
  profit: Cents;
}

export interface LineView {
  link: Link<'line'>;
  mode: Mode;
  mine: boolean;
  schedule: ScheduleView;
  /** How many of the schedule's entries the player chose; any others make the return trip. */
  outward: number;
  returnTrip: boolean;
  evenSpacing: boolean;
  roundTripTicks: number;
  convoys: ConvoyRow[];
  /** Those of its newest convoy, to buy more of the same. */
  vehicles: string[];
  months: ServiceMonth[];
}

export interface ConvoyView extends ConvoyRow {
  mode: Mode;
  mine: boolean;
  at: Place;
  vehicles: string[];
  /** The stop that it is heading for or loading at, or the depot that it was sent to. Null for a waypoint. */
  target: Link<'stop' | 'depot'> | null;
  /** The depot that it is inside. */
  depot: Link<'depot'> | null;
  blockedBy: Link<'convoy'> | null;
  /** Why it is not moving, and where the cause is. */
  hindrance: Hindrance | null;
  withdrawn: boolean;
  /** The vehicles that it will change to. */
  replacement: string[] | null;
  speedKmh: number;
  topSpeedKmh: number;
  loads: GoodLoad[];
  bound: { good: string; amount: number; to: Link<'stop'> | null }[];
  /** What selling it would bring. */
  value: Cents;
  /** The lines that it could be moved to. */
  otherLines: Link<'line'>[];
  months: ServiceMonth[];
}

export interface TownView {
  link: Link<'town'>;
  at: Place;
  population: number;
  buildings: number;
  /** The share of its people who live within reach of one of the company's passenger stops. */
  coveredPercent: number;
  stops: Link<'stop'>[];
  growth: GrowthView;
  months: TownMonth[];
}

export interface Partner {
  factory: Link<'factory'>;
  at: Place;
  tiles: Place[];
  goods: string[];
  distance: number;
}

export interface FactoryView {
  link: Link<'factory'>;
  at: Place;
  tiles: Place[];
  town: Link<'town'> | null;
  activity: Factory['activity'];
  /** In whole units; `perMonth` at full production. */
  inputs: (GoodLoad & { perMonth: number; inTransit: number })[];
  outputs: (GoodLoad & { perMonth: number })[];
  suppliers: Partner[];
  consumers: Partner[];
  stops: Link<'stop'>[];
  months: FactoryMonth[];
  outlook: FactoryOutlook;
}

export interface DepotView {
  link: Link<'depot'>;
  at: Place;
  mode: Mode;
  mine: boolean;
  town: Link<'town'> | null;
  parked: { link: Link<'convoy'>; vehicles: string[]; value: Cents; state: ConvoyState }[];
  /** The company's lines of its mode. */
  lines: Link<'line'>[];
}

/** What the game offers to build so that some vehicles can run on a line. */
export interface LineWorks {
  command: Command<'batch'>;
  plan: Plan;
  /** Of the depot, new or old. */
  at: Place;
  depot: boolean;
  wires: boolean;
}

/** A convoy that is being put together. */
export interface ConsistView {
  /** Those asked about, with the followers that they cannot do without. */
  vehicles: string[];
  /** Every vehicle of the mode that can be had now, and whether it may be coupled next. */
  choices: { name: string; fits: boolean }[];
  /** Why it could not run; null if it could. */
  fault: Refusal | null;
  capacity: { good: string; capacity: number }[];
  loadedSpeedKmh: number;
  /** In sixteenths of a tile. */
  length: number;
  price: Cents;
  /** Per tile, and per game month. */
  runningCost: Cents;
  upkeep: Cents;
  /** Per tile, when it is full and the way does not slow it. */
  fullFare: Cents;
}

export interface FinancesView {
  name: string;
  colours: [number, number];
  cash: Cents;
  /** What its vehicles would sell for. */
  fleetValue: Cents;
  /** The fixed costs that will be charged when the month ends. */
  upkeepDue: Cents;
  /** The running month first; three years at most. */
  months: Ledger[];
  thisYear: Ledger;
}

export interface LineRow {
  link: Link<'line'>;
  mode: Mode;
  convoys: number;
  /** Over the last twelve months. */
  profit: Cents;
}

export interface StopRow {
  link: Link<'stop'>;
  at: Place;
  waiting: number;
  crowded: boolean;
  lines: number;
}

export interface TownRow {
  link: Link<'town'>;
  at: Place;
  population: number;
}

export interface FactoryRow extends Omit<FactoryGoods, 'factory'> {
  link: Link<'factory'>;
  at: Place;
  town: string;
  activity: Factory['activity'];
  /** In tiles; null if it has no consumer. */
  nearestConsumer: number | null;
}

/** How far a new company has come. */
export interface MilestonesView {
  stops: boolean;
  line: boolean;
  convoy: boolean;
  fare: boolean;
  freight: boolean;
}

/** For each kind of query: what it states, and what it is answered with. Null answers for what is gone. */
interface Views extends EstateViews, IndustryViews, PeopleViews {
  offers: [object, Offer[]];
  tile: [{ at: Place }, TileView | null];
  /** Of a stop that would stand on these tiles. */
  catchment: [{ tiles: Place[] }, CatchmentView];
  /** The tiles that the company's stops around a point reach already. */
  covered: [{ near: Point }, Place[]];
  stop: [{ id: StopId }, StopView | null];
  line: [{ id: LineId }, LineView | null];
  convoy: [{ id: ConvoyId }, ConvoyView | null];
  town: [{ id: TownId }, TownView | null];
  factory: [{ id: FactoryId }, FactoryView | null];
  depot: [{ id: BuildingId }, DepotView | null];
  schedule: [{ mode: Mode; stops: ScheduleStop[]; returnTrip?: boolean }, ScheduleView];
  /** Where a line would call for a click on a tile or a stop's name. `modes` are all that could call there. */
  call: [{ target: Place | StopId; mode: Mode | null }, (CallView & { mode: Mode; modes: Mode[] }) | null];
  /** The company's nearest depot from which a way leads to the line. */
  depotForLine: [{ line: LineId; vehicles?: string[] }, Link<'depot'> | null];
  lineWorks: [{ line: LineId; vehicles: string[] }, LineWorks | null];
  /** The free tiles around a point on which this depot or dock could be built. */
  buildingSites: [{ building: string; near: Point }, Place[]];
  /** Where a vehicle could carry one of `goods`, its fare is reckoned for that. */
  consist: [{ mode: Mode; vehicles: string[]; goods?: string[] }, ConsistView];
  finances: [object, FinancesView];
  lines: [object, LineRow[]];
  convoys: [object, ConvoyRow[]];
  stops: [object, StopRow[]];
  towns: [object, TownRow[]];
  factories: [object, FactoryRow[]];
  milestones: [object, MilestonesView];
  /** The company's convoys that find no route, wait for each other in a circle, or have waited for a month. */
  stuckConvoys: [object, Link<'convoy'>[]];
}

export type QueryKind = keyof Views;
export type Query<Kind extends QueryKind = QueryKind> = {
  [Each in Kind]: { kind: Each } & Views[Each][0];
}[Kind];
export type AnswerTo<Asked extends { kind: QueryKind }> = Views[Asked['kind']][1];
export type Answer = AnswerTo<Query>;
