// Views of lines, and of schedules that are still being put together.

import { MAIL, PASSENGERS, type Mode } from '../../pak/types/index.ts';
import { kindOf } from '../../sim/cargo/goods.ts';
import type { ScheduleStop } from '../../sim/command-types.ts';
import { entryAt, stopOfCall, type Caller } from '../../sim/traffic/calls.ts';
import { planFlight } from '../../sim/traffic/flight.ts';
import { findRouteFault } from '../../sim/traffic/hindrance.ts';
import { mediumOf } from '../../sim/traffic/modes.ts';
import { groundOf, passage } from '../../sim/traffic/path.ts';
import { routeBetween } from '../../sim/traffic/routes.ts';
import { convoysOfLine, outwardEntries, withReturnTrip } from '../../sim/traffic/schedules.ts';
import type { Line, ScheduleEntry, Stop } from '../../sim/world/entities.ts';
import type { CompanyId, GroundId, LineId } from '../../sim/world/ids.ts';
import type { Place } from '../../sim/world/map.ts';
import { isSignal, signOn } from '../../sim/world/signs.ts';
import type { World } from '../../sim/world/world.ts';
import { callGround, describeCall } from './calls.ts';
import { convoyRow } from './convoys.ts';
import { goodsTraded } from './factories.ts';
import { copyMonths, lineLink, ownedBy, yearsProfit } from './links.ts';
import { catchmentView, platformAt } from './stops.ts';
import type { EntryView, LineRow, LineView, ScheduleView } from './types.ts';

/** What the factories at one stop make for their consumers at the others. */
function suppliesOf(world: World, stop: Stop, all: Stop[]): string[] {
  const { stops } = world.caches;
  if (!stops.accepts(stop, 'freight')) return [];
  const reached = all
    .filter((other) => other !== stop && stops.accepts(other, 'freight'))
    .flatMap((other) => stops.factsOf(other).factories);
  const goods = stops.factsOf(stop).factories.flatMap((id) => {
    const supplier = world.factories.get(id);
    return supplier.consumers
      .filter((consumer) => reached.includes(consumer))
      .flatMap((consumer) => goodsTraded(world, supplier, world.factories.get(consumer)));
  });
  return [...new Set(goods)];
}

function isDeserted(world: World, stop: Stop, line: Caller): boolean {
  const tiles = world.caches.stops.factsOf(stop).grounds.map((ground) => world.map.placeOf(ground));
  const { people, factories } = catchmentView(world, tiles);
  const callsHere = (other: Line): boolean =>
    other.entries.some((entry) => stopOfCall(world, other, entry) === stop);
  return (
    people === 0 &&
    factories.length === 0 &&
    ![...world.lines].some((other) => other !== line && callsHere(other))
  );
}

function legOf(world: World, mode: Mode, from: GroundId, to: GroundId): Pick<EntryView, 'route' | 'fault'> {
  const start = { mode, speedKmh: 1, from: passage(from, 0, 0), exit: 'any' } as const;
  const route =
    routeBetween(world, mode, from, to) ?? (mode === 'air' ? planFlight(world, start, to)?.route : null);
  if (!route) return { route: null, fault: findRouteFault(world, start, to) };
  return { route: route.map((step) => world.map.placeOf(groundOf(step))), fault: null };
}

/** Of the stops that a player has picked; the entries of a return trip follow those. */
export function draftView(
  world: World,
  line: Caller,
  picked: ScheduleStop[],
  returnTrip = false,
): ScheduleView {
  const entries = picked.map(({ x, y, z, ...orders }) => ({
    ...entryAt(callGround(world, line, { x, y, z }) ?? world.map.surfaceAt(x, y)),
    ...orders,
  }));
  return scheduleView(world, line, returnTrip ? withReturnTrip(world, line, entries) : entries);
}

function scheduleView(world: World, line: Caller, schedule: ScheduleEntry[]): ScheduleView {
  const { mode } = line;
  const grounds = schedule.map(({ ground }) => ground);
  const stops = schedule.map((entry) => stopOfCall(world, line, entry));
  const distinct = [...new Set(stops)].filter((stop) => stop !== undefined);
  const supplies = new Map(distinct.map((stop) => [stop, suppliesOf(world, stop, distinct)]));

  const entries = schedule.map(({ ground, lastDeparture: _, ...orders }, index): EntryView => {
    const stop = stops[index];
    return {
      ...describeCall(world, line, ground),
      ...orders,
      isDeserted: stop !== undefined && isDeserted(world, stop, line),
      supplies: (stop && supplies.get(stop)) ?? [],
      ...legOf(world, mode, ground, grounds[(index + 1) % grounds.length]),
    };
  });
  const isSignalled = (place: Place): boolean => {
    const sign = signOn(world, world.map.groundAt(place), mode);
    return sign !== undefined && isSignal(sign.type);
  };
  const isTaken = (good: string): boolean =>
    distinct.filter((stop) => world.caches.stops.accepts(stop, kindOf(good))).length >= 2;
  const platforms = mediumOf(mode) !== 'track' ? [] : grounds.filter((_, index) => stops[index]);
  const lengths = platforms.map((ground) => platformAt(world, ground, mode).length);
  return {
    entries,
    goods: [...new Set([...supplies.values()].flat()), ...[PASSENGERS, MAIL].filter(isTaken)],
    hasSignals: entries.some(({ route }) => route?.some(isSignalled)),
    shortestPlatform: lengths.length === 0 ? null : Math.min(...lengths),
  };
}

export function lineView(world: World, company: CompanyId, id: LineId): LineView | null {
  const line = world.lines.find(id);
  if (!line) return null;
  const convoys = convoysOfLine(world, line);
  return {
    link: lineLink(line),
    mode: line.mode,
    mine: line.owner === company,
    schedule: scheduleView(world, line, line.entries),
    outward: outwardEntries(line).length,
    returnTrip: line.returnTrip,
    evenSpacing: line.evenSpacing,
    roundTripTicks: line.roundTripTicks,
    convoys: convoys.map((convoy) => convoyRow(world, convoy)),
    vehicles: convoys.at(-1)?.vehicles.map(({ type }) => type) ?? [],
    months: copyMonths(line.months),
  };
}

export function lineRows(world: World, company: CompanyId): LineRow[] {
  const counts = new Map<LineId | null, number>();
  for (const { line } of world.convoys) counts.set(line, (counts.get(line) ?? 0) + 1);
  return ownedBy(world.lines, company).map((line) => ({
    link: lineLink(line),
    mode: line.mode,
    convoys: counts.get(line.id) ?? 0,
    profit: yearsProfit(line.months),
  }));
}
