// Blank monthly records, and the turning of the page at a month's end.

import type { FactoryMonth, Ledger, ServiceMonth, StopMonth, TownMonth } from './entities.ts';

/** Companies keep all their months; everything else keeps this many. */
export const MONTHS_KEPT = 24;

export function blankLedger(): Ledger {
  return {
    passengerFares: 0,
    mailFares: 0,
    freightFares: 0,
    running: 0,
    vehicleUpkeep: 0,
    upkeep: 0,
    tolls: 0,
    power: 0,
    construction: 0,
    vehicles: 0,
    passengers: 0,
    mail: 0,
    freight: 0,
  };
}

export function blankTownMonth(population: number): TownMonth {
  return {
    population,
    passengers: 0,
    passengersCarried: 0,
    passengersWalked: 0,
    drove: 0,
    noStop: 0,
    noRoute: 0,
    crowded: 0,
    tooSlow: 0,
    workers: 0,
    mail: 0,
    mailCarried: 0,
    mailWalked: 0,
    factoryMail: 0,
    goods: 0,
    goodsWanted: 0,
    power: 0,
    powerWanted: 0,
  };
}

export function blankFactoryMonth(): FactoryMonth {
  return { produced: 0, received: 0, shipped: 0, passengers: 0, mail: 0 };
}

export function blankStopMonth(): StopMonth {
  return {
    arrived: 0,
    departed: 0,
    transferred: 0,
    convoys: 0,
    happy: 0,
    crowded: 0,
    noRoute: 0,
    tooSlow: 0,
    gaveUp: 0,
    refunds: 0,
  };
}

export function blankServiceMonth(): ServiceMonth {
  return { income: 0, costs: 0, carried: 0, tiles: 0 };
}

export function startMonth<Month>(months: Month[], blank: Month): void {
  months.unshift(blank);
  months.length = Math.min(months.length, MONTHS_KEPT);
}
