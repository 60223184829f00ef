// Regions: overlapping rectangles from simuconf.tab, which decide names and what may be built.

import type { BuildingType, Catalog, TabEntries } from '../../pak/types/index.ts';

/** `right` and `bottom` are exclusive. */
export interface Region {
  name: string;
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A world, or as much of one as regions need. */
export interface Mapped {
  content: { catalog: Pick<Catalog, 'settings'> };
  map: { width: number; height: number };
}

const MOST_REGIONS = 255;
/** A building's `regions` can name only the first so many. */
const NAMEABLE_REGIONS = 16;
const known = new WeakMap<Mapped, Region[]>();

/** By number. Empty where the pakset names none. */
export function regionsOf(world: Mapped): readonly Region[] {
  let regions = known.get(world);
  if (!regions) known.set(world, (regions = readRegions(world.content.catalog.settings, world.map)));
  return regions;
}

/** The highest region that holds a square; 0 if none does. */
export function regionAt(world: Mapped, x: number, y: number): number {
  const holds = ({ left, top, right, bottom }: Region): boolean =>
    left <= x && x < right && top <= y && y < bottom;
  return Math.max(0, regionsOf(world).findLastIndex(holds));
}

/** In a world without regions, anything may stand anywhere. */
export function suitsRegion(
  world: Mapped,
  type: Pick<BuildingType, 'regions'>,
  x: number,
  y: number,
): boolean {
  if (!type.regions || regionsOf(world).length === 0) return true;
  const region = regionAt(world, x, y);
  return region < NAMEABLE_REGIONS && (type.regions & (1 << region)) !== 0;
}

function readRegions(settings: TabEntries, { width, height }: Mapped['map']): Region[] {
  const regions: Region[] = [];
  for (let index = 0; index < MOST_REGIONS && settings[`region_name[${index}]`]; index++) {
    const corner = (key: string, whole: number): number[] => {
      const [x, y] = pairOf(settings[`${key}_percent[${index}]`]) ?? [whole, whole];
      return (
        pairOf(settings[`${key}[${index}]`]) ?? [
          Math.floor((x * width) / 100),
          Math.floor((y * height) / 100),
        ]
      );
    };
    const [left, top] = corner('region_upper_left', 0);
    const [right, bottom] = corner('region_lower_right', index === 0 ? 100 : 0);
    const name = settings[`region_name[${index}]`].replace(/^"(.*)"$/, '$1');
    regions.push({ name, left, top, right: Math.min(width, right), bottom: Math.min(height, bottom) });
  }
  return regions;
}

function pairOf(text: string | undefined): number[] | undefined {
  const numbers = (text ?? '').split(',').map((part) => Math.max(0, Number.parseInt(part, 10)));
  return numbers.length >= 2 && numbers.slice(0, 2).every(Number.isFinite) ? numbers : undefined;
}
