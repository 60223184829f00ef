// What a pakset's simuconf.tab says about building towns and the roads between them.

import type { Catalog, WayType } from '../../pak/types/index.ts';
import { isAvailable } from '../world/content.ts';
import { yearOf } from '../world/calendar.ts';
import type { World } from '../world/world.ts';

const TIMELINE_ENTRIES = 10;

export function pakSetting(catalog: Catalog, key: string, fallback: number): number {
  const value = Number.parseInt(catalog.settings[key], 10);
  return Number.isFinite(value) ? value : fallback;
}

/** Today's road for streets, or for the open country. Undefined only if the pakset has no roads. */
export function publicRoadType(world: World, key: 'city_road' | 'intercity_road'): WayType | undefined {
  const { settings } = world.content.catalog;
  const roads = world.content.all('way').filter((way) => way.mode === 'road' && way.system === 'flat');
  const year = yearOf(world);
  const timeline = Array.from({ length: TIMELINE_ENTRIES }, (_, index) => settings[`${key}[${index}]`] ?? '')
    .flatMap((entry) => {
      const [name, from, until] = entry.split(',').map((part) => part.trim());
      // A year that is left out, or 0, stands for the road's own.
      return roads
        .filter((road) => road.name === name)
        .map((road) => ({
          road,
          from: Number.parseInt(from, 10) || Math.floor(road.introduced / 12),
          until: Number.parseInt(until, 10) || Math.ceil(road.retired / 12),
        }));
    })
    .sort((a, b) => b.from - a.from);
  const begun = timeline.filter((entry) => entry.from <= year);
  const dated = begun.find((entry) => year < entry.until) ?? begun[0] ?? timeline.at(-1);
  if (dated) return dated.road;

  const named = roads.find((road) => road.name === settings[`${key}_type`]);
  if (named) return named;
  const current = roads.filter((road) => isAvailable(road, world.month));
  const misfit = (road: WayType): number => Math.abs(road.speedKmh - world.settings.cityroad_speed);
  return (current.length > 0 ? current : roads).sort((a, b) => misfit(a) - misfit(b) || a.price - b.price)[0];
}
