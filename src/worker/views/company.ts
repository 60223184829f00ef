// Views of a company as a whole: its books, and how far it has come.

import { monthlyUpkeep } from '../../sim/build/upkeep.ts';
import { faresOf } from '../../sim/finance/books.ts';
import { convoyValue } from '../../sim/traffic/consist.ts';
import { perMonth } from '../../sim/world/calendar.ts';
import type { Ledger } from '../../sim/world/entities.ts';
import { blankLedger } from '../../sim/world/history.ts';
import type { CompanyId } from '../../sim/world/ids.ts';
import type { World } from '../../sim/world/world.ts';
import { copyMonths, ownedBy, sum } from './links.ts';
import type { FinancesView, MilestonesView } from './types.ts';

const MONTHS_SHOWN = 36;

export function financesView(world: World, company: CompanyId): FinancesView {
  const { name, colours, cash, months } = world.company(company);
  const convoys = ownedBy(world.convoys, company);
  const sinceJanuary = months.slice(0, (world.month % 12) + 1);
  const thisYear = blankLedger();
  for (const key of Object.keys(thisYear) as (keyof Ledger)[]) {
    thisYear[key] = sum(sinceJanuary, (ledger) => ledger[key]);
  }
  const fleetUpkeep = sum(convoys, (convoy) => perMonth(world, world.caches.consists.of(convoy).upkeep));
  return {
    name,
    colours: [...colours],
    cash,
    fleetValue: sum(convoys, (convoy) => convoyValue(world, convoy)),
    upkeepDue: monthlyUpkeep(world, company) + fleetUpkeep,
    months: copyMonths(months.slice(0, MONTHS_SHOWN)),
    thisYear,
  };
}

const STOPS_THAT_PAY = 4;

export function milestonesView(world: World, company: CompanyId): MilestonesView {
  const line = ownedBy(world.lines, company).length > 0;
  const { months } = world.company(company);
  return {
    stops: line || ownedBy(world.stops, company).length >= STOPS_THAT_PAY,
    line,
    convoy: ownedBy(world.convoys, company).some((convoy) => convoy.line !== null),
    fare: months.some((ledger) => faresOf(ledger) > 0),
    freight: months.some((ledger) => ledger.freight > 0),
  };
}
