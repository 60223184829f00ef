// Companies' money. All of it moves through `book`.

import type { Cents } from '../../pak/types/index.ts';
import { monthlyUpkeep } from '../build/upkeep.ts';
import { perMonth } from '../world/calendar.ts';
import type { Convoy, Ledger, ServiceMonth } from '../world/entities.ts';
import { blankLedger } from '../world/history.ts';
import type { CompanyId } from '../world/ids.ts';
import type { World } from '../world/world.ts';

export type Account = Exclude<keyof Ledger, 'passengers' | 'mail' | 'freight'>;

export function book(world: World, company: CompanyId, account: Account, amount: Cents): void {
  const books = world.company(company);
  books.cash += amount;
  books.months[0][account] += amount;
}

/** Books a convoy's income or cost, with the work that it stands for, to it, its line and its company. */
export function bookService(
  world: World,
  convoy: Convoy,
  account: Account,
  amount: Cents,
  work: 'carried' | 'tiles',
  units: number,
): void {
  book(world, convoy.owner, account, amount);
  addTo(convoy.months[0], amount, work, units);
  const line = world.lines.find(convoy.line);
  if (line) addTo(line.months[0], amount, work, units);
}

function addTo(month: ServiceMonth, amount: Cents, work: 'carried' | 'tiles', units: number): void {
  if (amount > 0) month.income += amount;
  else month.costs += amount;
  if (work === 'tiles') month.tiles += units;
  else month.carried += units;
}

export function faresOf(ledger: Ledger): Cents {
  return ledger.passengerFares + ledger.mailFares + ledger.freightFares;
}

/** Fares and power less running costs and upkeep; construction and vehicles are investments. */
export function operatingProfit(ledger: Ledger): Cents {
  return (
    faresOf(ledger) + ledger.running + ledger.vehicleUpkeep + ledger.upkeep + ledger.tolls + ledger.power
  );
}

/** Charges the month's fixed costs and opens a new page. */
export function closeBooks(world: World): void {
  for (const convoy of world.convoys) {
    bookService(
      world,
      convoy,
      'vehicleUpkeep',
      -perMonth(world, world.caches.consists.of(convoy).upkeep),
      'tiles',
      0,
    );
  }
  for (const company of world.companies) {
    if (!company) continue;
    book(world, company.id, 'upkeep', -monthlyUpkeep(world, company.id));
    company.months.unshift(blankLedger());
  }
}
