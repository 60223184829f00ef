// The layouts of vehicles, convoys, lines and their schedules.

import type { Mode } from '../../../pak/types/index.ts';
import { packet } from './economy.ts';
import {
  absent,
  before,
  changed,
  constant,
  flag,
  i16,
  i32,
  i8,
  i64,
  list,
  mapped,
  name,
  place,
  point,
  record,
  reversedSeries,
  series,
  since,
  tagged,
  text,
  times,
  u16,
  u32,
  u8,
  unused,
  valueOf,
  when,
  type Field,
  type ValueOf,
} from './fields.ts';

const MOST_VEHICLES = 255;
const MOST_ROUTE_TILES = 1_000_000;

const entry = record({
  at: place,
  /** Above 100, the excess counts fixed departures a month. */
  minLoadPercent: u8,
  /** In 65,536ths of a month. */
  wait: since(122_001, u16),
  /** The binary logarithm of that, or 0. */
  waitShift: before(122_001, u8),
});
export type SavedEntry = ValueOf<typeof entry>;

const schedule = record({
  current: changed(101_001, i32, u8),
  entries: list(changed(101_001, i32, u8), entry, 255),
});

const vehicleBody = record({
  offsetsAndOwner: unused(times(3, i8)),
  at: place,
  bought: i32,
  step: u8,
  motion: unused(u8, i16, i32),
  /** Direction bits: two of them in a bend. */
  heading: i32,
  lastHeading: unused(i32),
  loadCount: i32,
  /** Of the tile after the one that it is on. */
  routeIndex: u16,
  past: unused(flag, before(112_009, place)),
  next: place,
  type: name,
  loads: list(valueOf('loadCount'), packet),
  lastStop: changed(112_008, point, place),
  hasDriven: since(110_000, flag),
});

export type SavedVehicle = ValueOf<typeof vehicleBody> & { mode: Mode; flightPhase: number | undefined };

function vehicleOf(mode: Mode, flightPhase: Field<number | undefined> = absent): Field<SavedVehicle> {
  return (input) => ({ ...vehicleBody(input), mode, flightPhase: flightPhase(input) });
}

const flight = record({ phase: i32, heightsAndIndexes: unused(times(2, i16), times(3, i32)) });
const aircraft = vehicleOf(
  'air',
  mapped(flight, ({ phase }) => phase),
);

export const vehicle = tagged('vehicle', {
  32: vehicleOf('road'),
  33: vehicleOf('rail'),
  34: vehicleOf('water'),
  35: aircraft,
  36: vehicleOf('monorail'),
  66: vehicleOf('road'),
  67: vehicleOf('rail'),
  68: vehicleOf('monorail'),
  69: vehicleOf('maglev'),
  70: vehicleOf('narrowgauge'),
  80: vehicleOf('water'),
  81: aircraft,
});

function serviceHistory(convoyCounts: Field<unknown>): Field<ServiceHistory> {
  return record({
    capacity: unused(series),
    carried: reversedSeries,
    convoys: unused(convoyCounts),
    income: reversedSeries,
    costs: reversedSeries,
    profit: unused(series),
    tiles: since(102_003, reversedSeries),
    speedAndTolls: unused(since(111_001, series), since(112_008, series)),
  });
}

export interface ServiceHistory {
  carried: number[];
  income: number[];
  costs: number[];
  tiles: number[] | undefined;
}

export const convoy = record({
  /** No line has the number 0, or before 0.110 the number 65,535. */
  line: u16,
  id: since(112_003, unused(u16)),
  vehicleCount: i32,
  pause: unused(i32, flag),
  owner: i32,
  speed: i32,
  wantedSpeed: unused(i32, i32),
  state: i32,
  lastHeading: unused(i32),
  route: list(
    mapped(i32, (last) => last + 1),
    place,
    MOST_ROUTE_TILES,
  ),
  name: text,
  vehicles: list(valueOf('vehicleCount'), vehicle, MOST_VEHICLES),
  schedule: when(flag, schedule),
  history: serviceHistory(absent),
  odometer: since(102_003, unused(i64)),
  home: place,
  lastStop: unused(place, i16),
  waitTicksLeft: i32,
  overtaking: unused(i8),
  takesNoLoad: since(102_001, flag),
  withdrawn: changed(102_001, constant(false), flag),
  legTiles: since(111_001, u32),
  legLimitSumKmh: since(111_001, u32),
  signals: unused(since(111_002, i32), since(111_003, times(2, u16))),
});
export type SavedConvoy = ValueOf<typeof convoy>;

const LINE_MODES: Mode[] = [
  'none',
  'road',
  'rail',
  'water',
  'air',
  'monorail',
  'tram',
  'maglev',
  'narrowgauge',
];

export const line = record({
  mode: mapped(i32, (kind) => LINE_MODES[kind] ?? 'none'),
  name: text,
  id: u16,
  schedule,
  history: serviceHistory(series),
  withdrawn: since(102_002, unused(flag)),
});
