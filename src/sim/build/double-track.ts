// Finds room for two tracks side by side, joined by a crossover at each end.

import { bitOf, opposite, turn, type Direction } from '../../base/direction.ts';
import { Refused } from '../refusals.ts';
import { isAvailable } from '../world/content.ts';
import { NO_GROUND } from '../world/ids.ts';
import { SIGNED, wayModeOf } from '../world/ways.ts';
import { findBridge } from './bridges.ts';
import type { SignalRow } from './command-fields.ts';
import { directionsOfLeg, sitesOf, worksOf, type Course, type Leg } from './courses.ts';
import { isPlanned, siteAt, siteBeside, squareOfSite, wayOnSite, type Site } from './sites.ts';
import { findCourse, type RouteOptions } from './way-router.ts';
import { obstacleTo, type WayJob } from './way-rules.ts';
import { priceWorks } from './way-works.ts';

export interface DoubleTrack {
  /** From end to end of the stroke. */
  main: Course;
  /** From the crossover at which it leaves `main` to the one at which it rejoins it. */
  second: Course;
  /** The two between those crossovers, by the traffic that they carry. Both run as the stroke does. */
  outward: Course;
  inward: Course;
}

/** Quarter turns from the stroke's heading to the second track. */
const RIGHT = 1;
const LEFT = -1;
const DEFAULT_SPACING = 8;
/** Two crossovers, and a signal between them. */
const SHORTEST = 3;

/** The cheapest plain signals of the mode, or else its one-way signs. */
export function signalsForDoubleTrack({ world, type }: WayJob): SignalRow {
  const onSale = world.content
    .all('roadsign')
    .filter((sign) => wayModeOf(sign.mode) === wayModeOf(type.mode) && isAvailable(sign, world.month))
    .sort((a, b) => a.price - b.price);
  const sign = onSale.find(({ role }) => role === 'signal') ?? onSale.find(({ role }) => role === 'oneWay');
  if (!sign) throw new Refused('notAvailable');
  return { type: sign.name, spacing: DEFAULT_SPACING };
}

export function findDoubleTrack(job: WayJob, from: Site, to: Site, options: RouteOptions): DoubleTrack {
  if (job.type.mode === 'water' || job.type.mode === 'air') throw new Refused('wrongMode');
  const { building } = job.world.map.grounds;
  const pairs = [RIGHT, LEFT].flatMap((hand) => {
    // The stroke may start or end in a single-track station.
    const admits = (leg: Leg): boolean =>
      leg.entering === null ||
      (!isPlanned(leg.site) && building[leg.site] !== 0) ||
      legsBeside(job, leg, hand) !== null;
    const main = findCourse(job, from, to, { ...options, admits });
    return (main && pairUp(job, main, hand)) ?? [];
  });
  // Above all it carries on from a double track that is there.
  const joins = ({ second }: DoubleTrack): number =>
    [second[1], second[second.length - 2]].filter(({ site }) => wayOnSite(job, site) !== 0).length;
  const price = ({ main, second }: DoubleTrack): number => priceWorks(job, worksOf(main, second)).cost;
  const singleTiles = ({ main, second }: DoubleTrack): number =>
    main.findIndex(({ site }) => site === second[0].site) +
    main.length -
    main.findIndex(({ site }) => site === second.at(-1)?.site);
  const [best] = pairs.sort(
    (a, b) => joins(b) - joins(a) || singleTiles(a) - singleTiles(b) || price(a) - price(b),
  );
  if (!best) throw new Refused('noRoomForTwo');
  return best;
}

/** The site on the next square and the same level, which on a slope does not meet this one edge to edge. */
function siteAlongside(job: WayJob, site: Site, side: Direction): Site {
  const { map } = job.world;
  const square = map.surfaceBeside(squareOfSite(job.world, site), side);
  if (square === NO_GROUND) return NO_GROUND;
  if (isPlanned(site) || map.isSurface(site) || job.type.system === 'elevated') return siteAt(job, square);
  return map.groundAt({ ...map.placeOf(square), z: map.grounds.height[site] });
}

/** The second track's legs beside one of the first's: three round the outside of a bend, none on its inside. */
function legsBeside(job: WayJob, leg: Leg, hand: number): Leg[] | null {
  const entering = leg.entering ?? leg.leaving;
  const leaving = leg.leaving ?? leg.entering;
  if (entering === null || leaving === null) return null;
  const side = turn(entering, hand);
  if (leaving === side) {
    const before = siteBeside(job, leg.site, opposite(entering));
    const corner = before === NO_GROUND ? NO_GROUND : siteAlongside(job, before, side);
    return corner === NO_GROUND || obstacleTo(job, corner, bitOf(opposite(entering)) | bitOf(leaving))
      ? null
      : [];
  }

  const first = siteAlongside(job, leg.bridge?.squares[0] ?? leg.site, side);
  if (first === NO_GROUND) return null;
  if (leg.bridge) {
    const bridge = findBridge(job, [leg.bridge.type], first, entering);
    const isTwin = bridge?.squares.length === leg.bridge.squares.length;
    return bridge && isTwin
      ? [{ site: bridge.squares[bridge.squares.length - 1], entering, leaving, bridge }]
      : null;
  }
  const legs: Leg[] = [{ site: first, entering, leaving: entering }];
  if (leaving !== entering) {
    const corner = siteBeside(job, first, entering);
    const last = corner === NO_GROUND ? NO_GROUND : siteBeside(job, corner, leaving);
    if (last === NO_GROUND) return null;
    legs.push({ site: corner, entering, leaving }, { site: last, entering: leaving, leaving });
  }
  const isOpen = (each: Leg): boolean => !obstacleTo(job, each.site, directionsOfLeg(each));
  const goesOn = leg.leaving === null || siteBeside(job, legs[legs.length - 1].site, leaving) !== NO_GROUND;
  return goesOn && legs.every(isOpen) ? legs : null;
}

/** Whether a crossover can lead from a leg to the second track, which runs on the given heading there. */
function takesCrossover(job: WayJob, leg: Leg, heading: Direction | null, hand: number): boolean {
  if (leg.bridge || heading === null) return false;
  const side = turn(heading, hand);
  if (directionsOfLeg(leg) & bitOf(side)) return false;
  const other = siteBeside(job, leg.site, side);
  const isSigned = (site: Site): boolean =>
    (job.world.map.ways.columns.flags[wayOnSite(job, site)] & SIGNED) !== 0;
  return (
    other !== NO_GROUND &&
    ![leg.site, other].some(isSigned) &&
    !obstacleTo(job, leg.site, directionsOfLeg(leg) | bitOf(side)) &&
    !obstacleTo(job, other, bitOf(opposite(side)) | bitOf(heading))
  );
}

function pairUp(job: WayJob, main: Course, hand: number): DoubleTrack | null {
  const start = main.findIndex((leg) => takesCrossover(job, leg, leg.leaving, hand));
  const end = main.findLastIndex((leg) => takesCrossover(job, leg, leg.entering, hand));
  if (start < 0 || end - start + 1 < SHORTEST) return null;
  const own = [
    { ...main[start], entering: null },
    ...main.slice(start + 1, end),
    { ...main[end], leaving: null },
  ];

  const beside: Leg[] = [];
  for (const leg of own) {
    const legs = legsBeside(job, leg, hand);
    if (!legs) return null;
    for (const each of legs) {
      // On the inside of a bend the legs before and after it share one site.
      const previous = beside.at(-1);
      if (previous?.site === each.site) previous.leaving = each.leaving;
      else beside.push(each);
    }
  }
  const [first, last] = [beside[0], beside[beside.length - 1]];
  if (first.entering === null || last.leaving === null) return null;
  first.entering = turn(first.entering, hand);
  last.leaving = turn(last.leaving, -hand);
  const second = [
    { site: own[0].site, entering: null, leaving: first.entering },
    ...beside,
    { site: own[own.length - 1].site, entering: last.leaving, leaving: null },
  ];

  const sites = [...sitesOf(main), ...sitesOf(beside)];
  if (beside.length < SHORTEST || new Set(sites).size < sites.length || !isContinuous(job, second))
    return null;
  const lanes = [own.slice(1, -1), beside.slice(1, -1)];
  const [outward, inward] = hand === (job.world.settings.drive_left ? LEFT : RIGHT) ? lanes.reverse() : lanes;
  return { main, second, outward, inward };
}

function isContinuous(job: WayJob, course: Course): boolean {
  return course.every((leg, index) => {
    const next = course.at(index + 1);
    if (!leg.bridge && obstacleTo(job, leg.site, directionsOfLeg(leg))) return false;
    if (!next || leg.leaving === null) return true;
    const reached = siteBeside(job, leg.site, leg.leaving);
    return next.entering === leg.leaving && reached === (next.bridge?.squares[0] ?? next.site);
  });
}
