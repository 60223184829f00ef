// The layouts of companies with their accounts and lines, and of what follows them at the end of a save.

import type { Ledger } from '../../../sim/world/entities.ts';
import { blankLedger } from '../../../sim/world/history.ts';
import {
  before,
  changed,
  flag,
  HISTORY_MONTHS,
  i32,
  i64,
  i8,
  list,
  mapped,
  name,
  place,
  point,
  record,
  since,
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
import { line } from './traffic.ts';

export const HUMAN = 1;
const MOST_PERIODS = 64;

/** Fares were one sum, whatever was carried. */
const oldLedger: Field<Ledger> = mapped(
  record({
    construction: i64,
    running: i64,
    vehicles: i64,
    fares: i64,
    upkeep: i64,
    sums: unused(times(3, i64), before(102_003, times(4, i64))),
    power: i64,
    passengers: i64,
    mail: i64,
    freight: i64,
    counts: unused(times(2, i64)),
    tolls: since(110_007, i64),
  }),
  ({ construction, running, vehicles, fares, upkeep, power, passengers, mail, freight, tolls = 0 }) => ({
    ...blankLedger(),
    passengerFares: fares,
    running,
    upkeep,
    tolls,
    power,
    construction,
    vehicles,
    passengers,
    mail,
    freight,
  }),
);

const oldAccounts = record({
  years: unused(times(12, oldLedger)),
  months: times(HISTORY_MONTHS, oldLedger),
  startingMoney: since(102_003, unused(i64)),
});

function table<Value>(size: string, item: Field<Value>): Field<Value[]> {
  return list(valueOf(size), item, MOST_PERIODS);
}

/** The tables state their own sizes. Those by branch hold the sum of all branches first. */
const tables = record({
  cash: i64,
  overdraftAndStart: unused(i32, i64),
  years: i8,
  months: i8,
  branches: i8,
  totals: i8,
  accounts: i8,
  wealth: unused(table('years', table('totals', i64)), table('months', table('totals', i64))),
  byYear: unused(table('branches', table('years', table('accounts', i64)))),
  byMonth: table('branches', table('months', table('accounts', i64))),
});

const POWER_BRANCH = 10;
const COLUMNS = {
  passengerFares: 0,
  mailFares: 1,
  freightFares: 2,
  tollsReceived: 4,
  running: 6,
  vehicleUpkeep: 7,
  upkeep: 8,
  tollsPaid: 9,
  vehicles: 12,
  construction: 13,
  passengers: 18,
  mail: 19,
  freight: 20,
};

function ledgerOf(all: number[], powerBranch: number[] = []): Ledger {
  const ledger = blankLedger();
  const figure = (account: keyof typeof COLUMNS, row = all): number => row[COLUMNS[account]] ?? 0;
  for (const account in ledger) Object.assign(ledger, { [account]: figure(account as keyof typeof COLUMNS) });
  ledger.tolls = figure('tollsReceived') + figure('tollsPaid');
  // Electricity is booked as its branch's freight.
  ledger.power = figure('freightFares', powerBranch);
  ledger.freightFares -= ledger.power;
  return ledger;
}

const accounts = mapped(tables, ({ cash, byMonth }) => ({
  cash,
  months: (byMonth[0] ?? []).map((all, month) => ledgerOf(all, byMonth[POWER_BRANCH]?.[month])),
}));

const company = record({
  oldCash: before(112_005, i64),
  overdraft: before(112_005, unused(i32)),
  colours: times(2, u8),
  stopCount: before(112_003, unused(i32)),
  accounts: changed(112_005, oldAccounts, accounts),
  isActive: flag,
  headquarters: unused(i32, point),
  lines: list(i32, line),
  password: since(102_003, unused(times(20, u8))),
  name: since(102_004, text),
  age: since(112_002, unused(u16)),
});
export type SavedCompany = ValueOf<typeof company>;

const computerOptions = since(111_001, unused(i32, times(4, flag)));

const freightPlans = record({
  sites: unused(i32, times(4, point), times(3, i32)),
  modes: before(111_001, times(3, flag)),
  choices: unused(i32, times(3, place), times(7, name)),
  failures: unused(list(i32, unused(place, place, name))),
  harbour: since(110_001, point),
});

const passengerPlans = record({
  state: i32,
  modes: before(111_001, unused(i32, flag, flag)),
  sites: unused(times(2, point), i32, times(2, point), times(2, place)),
  bus: since(122_001, name),
});

const scriptState = record({ rotation: u8, script: text, state: when(valueOf('script'), text) });

function followedBy(plans: Field<unknown>): Field<SavedCompany> {
  return mapped(record({ company, plans }), (both) => both.company);
}

/** By the kind that the settings give each slot. */
export const COMPANY_KINDS: Partial<Record<number, Field<SavedCompany>>> = {
  [HUMAN]: company,
  2: followedBy(since(102_002, unused(computerOptions, freightPlans))),
  3: followedBy(since(102_002, unused(computerOptions, passengerPlans))),
  4: followedBy(unused(computerOptions, scriptState)),
};

const message = unused(text, i32, changed(123_002, point, place), changed(120_005, u16, i32), i32);

export const ending = record({
  messages: since(102_005, list(u16, message)),
  view: record({ x: i32, y: i32 }),
  worldHistory: unused(times(2 * 12 * 12, i64)),
  scenario: u16,
});
