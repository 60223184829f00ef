// Views of lines, and of schedules that are still being put together.

import { MAIL, PASSENGERS, type Mode } from '../../pak/types/index.ts';
import { kindOf } from '../../sim/cargo/goods.ts';
import { stopOn } from '../../sim/cargo/stops.ts';
import type { ScheduleStop } from '../../sim/command-types.ts';
import { groundOf } from '../../sim/traffic/path.ts';
import { routeBetween } from '../../sim/traffic/routes.ts';
import { convoysOfLine } from '../../sim/traffic/schedules.ts';
import type { Stop } from '../../sim/world/entities.ts';
import { NO_GROUND, type CompanyId, type GroundId, type LineId } from '../../sim/world/ids.ts';
import type { Place } from '../../sim/world/map.ts';
import type { World } from '../../sim/world/world.ts';
import { convoyRow } from './convoys.ts';
import { goodsTraded } from './factories.ts';
import { copyMonths, lineLink, linkOrNull, ownedBy, stopLink, yearsProfit } from './links.ts';
import { platformAt } from './stops.ts';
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

function routeOf(world: World, mode: Mode, from: GroundId, to: GroundId): Place[] | null {
  if (from === NO_GROUND || to === NO_GROUND) return null;
  if (from === to) return [];
  return routeBetween(world, mode, from, to)?.map((step) => world.map.placeOf(groundOf(step))) ?? null;
}

export function scheduleView(world: World, mode: Mode, schedule: ScheduleStop[]): ScheduleView {
  const grounds = schedule.map((place) => world.map.groundAt(place));
  const stops = grounds.map((ground) => stopOn(world, ground));
  const distinct = [...new Set(stops)].filter((stop) => stop !== undefined);
  const supplies = new Map(distinct.map((stop) => [stop, suppliesOf(world, stop, distinct)]));

  const entries = schedule.map(({ x, y, z = 0, minLoadPercent = 0, maxWaitTicks = 0 }, index): EntryView => {
    const [ground, stop] = [grounds[index], stops[index]];
    return {
      at: ground === NO_GROUND ? { x, y, z } : world.map.placeOf(ground),
      stop: linkOrNull(stop, stopLink),
      minLoadPercent,
      maxWaitTicks,
      supplies: (stop && supplies.get(stop)) ?? [],
      route: routeOf(world, mode, ground, grounds[(index + 1) % grounds.length]),
    };
  });
  const isTaken = (good: string): boolean =>
    distinct.filter((stop) => world.caches.stops.accepts(stop, kindOf(good))).length >= 2;
  // A lorry and its trailers load from the kerb, however short the stop is.
  const platforms = mode === 'road' ? [] : grounds.filter((_, index) => stops[index]);
  const lengths = platforms.map((ground) => platformAt(world, ground, mode).length);
  return {
    entries,
    goods: [...new Set([...supplies.values()].flat()), ...[PASSENGERS, MAIL].filter(isTaken)],
    shortestPlatform: lengths.length === 0 ? null : Math.min(...lengths),
  };
}

export function lineView(world: World, company: CompanyId, id: LineId): LineView | null {
  const line = world.lines.find(id);
  if (!line) return null;
  const convoys = convoysOfLine(world, line);
  const stops = line.entries.map(({ ground, ...orders }) => ({ ...world.map.placeOf(ground), ...orders }));
  return {
    link: lineLink(line),
    mode: line.mode,
    mine: line.owner === company,
    schedule: scheduleView(world, line.mode, stops),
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
