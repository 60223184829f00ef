// A world's figures as the command line prints them. Other programs rely on these names, units and signs.

import { hashWorld } from '../save/hash.ts';
import { faresOf } from '../sim/finance/books.ts';
import { yearOf } from '../sim/world/calendar.ts';
import { PLAYER } from '../sim/world/ids.ts';
import type { World } from '../sim/world/world.ts';
import { sum } from './views/links.ts';

export interface Census {
  width: number;
  height: number;
  year: number;
  /** 1 to 12. */
  month: number;
  towns: { name: string; x: number; y: number }[];
  factories: { type: string; x: number; y: number }[];
  stops: { name: string }[];
  convoys: number;
  vehicles: number;
  lines: number;
  hash: string;
}

export function takeCensus(world: World): Census {
  return {
    width: world.map.width,
    height: world.map.height,
    year: yearOf(world),
    month: (world.month % 12) + 1,
    towns: [...world.towns].map(({ name, x, y }) => ({ name, x, y })),
    factories: [...world.factories].map(({ type, x, y }) => ({ type, x, y })),
    stops: [...world.stops].map(({ name }) => ({ name })),
    convoys: world.convoys.size,
    vehicles: sum(world.convoys, (convoy) => convoy.vehicles.length),
    lines: sum(world.lines, (line) => (line.isOwnSchedule ? 0 : 1)),
    hash: hashWorld(world),
  };
}

/** Money is in whole credits, and costs are negative. */
export interface MonthReport {
  hash: string;
  citizens: number;
  generated: number;
  passengers: number;
  goods: number;
  waiting: number;
  income: number;
  running: number;
  upkeep: number;
}

/** For the month that has just ended. */
export function reportMonth(world: World): MonthReport {
  const ledger = world.company(PLAYER).months[1];
  const credits = (cents: number): number => Math.trunc(cents / 100);
  return {
    hash: hashWorld(world),
    citizens: sum(world.towns, (town) => town.months[0].population),
    generated: sum(world.towns, (town) => town.months[1].passengers),
    passengers: ledger.passengers,
    goods: ledger.freight,
    waiting: sum(world.stops, (stop) => sum(stop.waiting, (packet) => packet.amount)),
    income: credits(faresOf(ledger)),
    running: credits(ledger.running + ledger.vehicleUpkeep),
    upkeep: credits(ledger.upkeep),
  };
}
