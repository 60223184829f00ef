// Where each region's borders run, where its name goes, and which towns lie in it.

import { manhattan } from '../../base/direction.ts';
import { regionAt, regionsOf, type Region } from '../../sim/regions/regions.ts';
import type { Place } from '../../sim/world/map.ts';
import type { World } from '../../sim/world/world.ts';
import { sum, townLink } from './links.ts';
import type { RegionView } from './people-types.ts';

/** Along each side of a region, to find the middle of what shows of it. */
const SAMPLES = 16;

export function regionViews(world: World): RegionView[] {
  return regionsOf(world).map((stated, index) => {
    // The first region takes whatever the others leave.
    const region =
      index > 0 ? stated : { ...stated, left: 0, top: 0, right: world.map.width, bottom: world.map.height };
    const holds = ({ x, y }: Place): boolean => regionAt(world, x, y) === index;
    return {
      name: region.name,
      at: middleOf(region, holds),
      borders: runsOf(rimOf(region), holds),
      towns: [...world.towns].filter(holds).map(townLink),
    };
  });
}

/** Clockwise, and back to the start. */
function rimOf({ left, top, right, bottom }: Region): Place[] {
  if (right <= left || bottom <= top) return [];
  const rim: Place[] = [];
  for (let x = left; x < right - 1; x++) rim.push({ x, y: top });
  for (let y = top; y < bottom - 1; y++) rim.push({ x: right - 1, y });
  for (let x = right - 1; x > left; x--) rim.push({ x, y: bottom - 1 });
  for (let y = bottom - 1; y >= top; y--) rim.push({ x: left, y });
  return rim;
}

function runsOf(places: Place[], holds: (place: Place) => boolean): Place[][] {
  const runs: Place[][] = [[]];
  for (const place of places) {
    if (holds(place)) runs[runs.length - 1].push(place);
    else if (runs[runs.length - 1].length > 0) runs.push([]);
  }
  return runs.filter((run) => run.length > 1);
}

function middleOf({ left, top, right, bottom }: Region, holds: (place: Place) => boolean): Place | null {
  const samples = Array.from({ length: SAMPLES * SAMPLES }, (_, index) => ({
    x: left + Math.floor((((index % SAMPLES) + 0.5) * (right - left)) / SAMPLES),
    y: top + Math.floor(((Math.floor(index / SAMPLES) + 0.5) * (bottom - top)) / SAMPLES),
  })).filter(holds);
  const mean = {
    x: sum(samples, ({ x }) => x) / samples.length,
    y: sum(samples, ({ y }) => y) / samples.length,
  };
  return samples.sort((a, b) => manhattan(a, mean) - manhattan(b, mean))[0] ?? null;
}
