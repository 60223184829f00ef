// The command that builds a way of any mode.

import { axisOf, bitOf, DIRECTIONS } from '../../base/direction.ts';
import type { Command } from '../command-types.ts';
import { requireGround, type Prepared } from '../preparation.ts';
import { refusal, Refused } from '../refusals.ts';
import type { CompanyId } from '../world/ids.ts';
import type { Place } from '../world/map.ts';
import type { World } from '../world/world.ts';
import { inTurn } from './bills.ts';
import { courseAlong, reverseCourse, worksOf, type Course } from './courses.ts';
import { findDoubleTrack, signalsForDoubleTrack } from './double-track.ts';
import { prepareSignRow, requireSignRow } from './fittings/sign-rows.ts';
import { isPlanned, placeOfSite, siteAt, type Site } from './sites.ts';
import { addLink, continuesDeadEnd } from './spur.ts';
import { findCourse, type RouteOptions } from './way-router.ts';
import { obstacleTo, type WayJob } from './way-rules.ts';
import { requireWayType } from './way-types.ts';
import { prepareWorks, priceWorks, type WayWorks } from './way-works.ts';

export function wayJob(world: World, company: CompanyId, name: string): WayJob {
  return { world, company, type: requireWayType(world, name) };
}

export function prepareBuildWay(world: World, company: CompanyId, command: Command<'buildWay'>): Prepared {
  const job = wayJob(world, company, command.way);
  const from = requireEnd(job, command.from);
  const to = requireEnd(job, command.to);
  if (from === to) throw new Refused('tooShort');
  const isRunway = job.type.system === 'runway';
  if (isRunway && command.from.x !== command.to.x && command.from.y !== command.to.y)
    throw new Refused('needsRow');
  const options = { straight: command.straight || isRunway, diagonal: command.diagonal };
  const signals = command.signals ?? (command.doubleTrack ? signalsForDoubleTrack(job) : undefined);
  const row = signals && requireSignRow(world, signals, job.type.mode);

  const pair = command.doubleTrack ? findDoubleTrack(job, from, to, options) : null;
  const course = pair?.main ?? requireSingleCourse(job, from, to, options, command);
  const works = { ...worksOf(course, pair?.second ?? []), replaces: command.replace };
  if (job.type.system === 'elevated') joinRamps(job, works, course);

  const lanes = pair ? [pair.outward, reverseCourse(pair.inward)] : [course];
  const signs = row ? lanes.flatMap((lane) => prepareSignRow(job, works, lane, row)) : [];
  const changes = signs.length > 0 || priceWorks(job, works).changes;
  return {
    ...inTurn([prepareWorks(job, works), ...signs]),
    refusal: changes ? null : refusal('alreadyBuilt'),
  };
}

function requireSingleCourse(
  job: WayJob,
  from: Site,
  to: Site,
  options: RouteOptions,
  command: Command<'buildWay'>,
): Course {
  const follows = command.replace && !options.straight && !isPlanned(from) && !isPlanned(to);
  const existing = follows ? courseAlong(job.world.map, job.type.mode, from, to) : null;
  const course = existing ?? findCourse(job, from, to, options);
  if (!course) throw new Refused(options.straight ? 'noStraightRoute' : 'noWayRoute', command.to);
  return course;
}

/** A ramp or a hilltop's way cannot be pointed at from the deck's height, so an elevated way joins those ahead. */
function joinRamps(job: WayJob, works: WayWorks, course: Course): void {
  for (const { site, entering } of [course, reverseCourse(course)].map((run) => run[run.length - 1])) {
    if (entering === null || !isPlanned(site) || !continuesDeadEnd(job, site, entering)) continue;
    if (!obstacleTo(job, site, axisOf(entering))) addLink(job, works, site, entering);
  }
}

/** Names the obstacle on an end tile at once, where a search would only fail slowly and vaguely. */
function requireEnd(job: WayJob, place: Place): Site {
  const site = siteAt(job, requireGround(job.world, place));
  const [first, ...others] = DIRECTIONS.map((direction) => obstacleTo(job, site, bitOf(direction)));
  if (first && others.every(Boolean)) throw new Refused(first, placeOfSite(job.world, site));
  return site;
}
