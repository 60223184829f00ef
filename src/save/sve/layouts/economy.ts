// The layouts of towns, factories, stops and packets of cargo.

import {
  absent,
  before,
  changed,
  flag,
  HISTORY_MONTHS,
  i16,
  i32,
  i64,
  i8,
  list,
  mapped,
  name,
  place,
  point,
  record,
  reversedSeries,
  series,
  since,
  terminated,
  text,
  times,
  u16,
  u8,
  unused,
  valueOf,
  when,
  type Field,
  type ValueOf,
} from './fields.ts';

const MOST_GOODS = 256;
const MOST_PACKETS = 1_000_000;

const townMonth = record({
  population: i64,
  growthBuildingsAndCars: unused(times(3, i64)),
  passengersCarried: i64,
  passengersWalked: since(120_001, i64),
  passengers: i64,
  mailCarried: i64,
  mailWalked: since(120_001, i64),
  mail: i64,
  goods: i64,
  goodsWanted: i64,
  power: unused(i64),
});
const factoryTargets = unused(list(i32, unused(point, times(3, i32))), i32);

export const town = record({
  name: text,
  at: point,
  limitsAndOwner: unused(times(5, i32)),
  citizens: i32,
  jobs: i32,
  homes: i32,
  growth: since(112_009, unused(i64)),
  years: unused(times(12, townMonth)),
  months: times(HISTORY_MONTHS, townMonth),
  chartsAndGrowthFactors: unused(i32, since(120_001, times(6, i64))),
  mayGrow: since(102_002, flag),
  hallRoad: since(102_003, unused(point)),
  targets: since(110_005, unused(factoryTargets, factoryTargets)),
  timers: since(122_001, unused(times(3, i32))),
});

const storeHistory = record({
  stored: unused(series),
  /** Units received or shipped. */
  moved: series,
  /** Used or made, in the units of `stock`; from 0.120.1, times the good's factor. */
  worked: series,
  rest: unused(since(112_001, series), i64),
});

/** `stock` counts 1024ths: of the good's units or, from 0.120.1, of the factory's production. */
function store(extra: Field<unknown>): Field<SavedStore> {
  return record({
    good: name,
    stock: i32,
    extra: unused(before(110_005, i32), extra),
    history: since(110_005, storeHistory),
    turn: since(122_001, unused(i32)),
  });
}

export interface SavedStore {
  good: string;
  stock: number;
  history: ValueOf<typeof storeHistory> | undefined;
}

const factoryHistory = record({
  production: unused(times(7, series)),
  passengers: series,
  mailSent: unused(times(2, series)),
  mail: series,
  sums: unused(times(6, i64), i32, times(2, times(66, i16))),
});

const factoryHead = record({
  type: name,
  at: place,
  layout: u8,
  progress: since(122_001, unused(times(4, i32), flag, times(3, i32), u8)),
});

const factoryTail = record({
  outputs: list(i32, store(before(110_005, times(2, i32))), MOST_GOODS),
  owner: unused(i32),
  productivity: i32,
  power: unused(before(110_005, i32), before(120_004, unused(i32, since(120_001, i32)))),
  consumers: list(i32, point),
  activeConsumers: since(112_002, unused(i32)),
  fields: list(u16, record({ at: point, variant: since(102_003, u16) })),
  towns: unused(list(i32, i32)),
  expansions: since(110_005, u16),
  history: since(110_005, factoryHistory),
  activity: since(110_007, unused(u8)),
  name: since(110_007, name),
});

export type SavedFactory = ValueOf<typeof factoryHead> & { inputs: SavedStore[] } & ValueOf<
    typeof factoryTail
  >;

/** From `just_in_time` 2 on, each input also holds its open orders. */
export function factory(justInTime: number): Field<SavedFactory> {
  const inputs = list(i32, store(justInTime >= 2 ? since(120_001, i32) : absent), MOST_GOODS);
  return (input) => ({ ...factoryHead(input), inputs: inputs(input), ...factoryTail(input) });
}

/** A stop's number or, in older saves, its first square. */
const stopReference = changed(110_006, point, u16);
export type StopReference = ValueOf<typeof stopReference>;

export const packet = record({
  amount: i32,
  isForFactory: since(110_005, mapped(i8, Boolean)),
  category: unused(u8),
  good: name,
  destination: stopReference,
  via: stopReference,
  target: point,
});
export type SavedPacket = ValueOf<typeof packet>;

const category = record({
  marker: name,
  packets: when(valueOf('marker'), list(changed(112_003, u16, i32), packet, MOST_PACKETS)),
});

export const stop = record({
  id: since(110_006, u16),
  owner: i32,
  tiles: terminated(place, ({ x, y }) => x === -1 && y === -1),
  waiting: mapped(
    terminated(category, ({ marker }) => marker === ''),
    (categories) => categories.flatMap(({ packets }) => packets ?? []),
  ),
  arrived: reversedSeries,
  departed: reversedSeries,
  waited: unused(series),
  happy: reversedSeries,
  crowded: reversedSeries,
  noRoute: reversedSeries,
  convoys: reversedSeries,
  walked: since(111_001, unused(series)),
  permissions: since(124_005, u16),
});
