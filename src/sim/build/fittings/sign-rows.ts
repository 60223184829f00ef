// Rows of one-way signals along a course.

import { bitOf, countBits } from '../../../base/direction.ts';
import type { Mode, SignType } from '../../../pak/types/index.ts';
import type { Command } from '../../command-types.ts';
import { requireInteger, type Prepared } from '../../preparation.ts';
import { Refused } from '../../refusals.ts';
import type { CompanyId } from '../../world/ids.ts';
import { isSignal, isTrafficLight, signOn } from '../../world/signs.ts';
import { findWay, hasTwoWays, wayModeOf } from '../../world/ways.ts';
import type { World } from '../../world/world.ts';
import { inTurn } from '../bills.ts';
import type { SignalRow } from '../command-fields.ts';
import { directionsOfLeg, requireCourse, type Course, type Leg } from '../courses.ts';
import { isPlanned, wayOnSite } from '../sites.ts';
import { mayAlter, type WayJob } from '../way-rules.ts';
import { isTramTrack, typeOfWay } from '../way-types.ts';
import { directionsAfter, noWorks, type WayWorks } from '../way-works.ts';
import { mayChange, prepareSign, requireSignType } from './signs.ts';

const SPACING = { least: 2, most: 64 };

export interface SignRow {
  type: SignType;
  spacing: number;
}

export function requireSignRow(world: World, { type: name, spacing }: SignalRow, mode?: Mode): SignRow {
  const type = requireSignType(world, name);
  if (isTrafficLight(type) || type.role === 'private') throw new Refused('unknownType');
  if (mode && wayModeOf(mode) !== wayModeOf(type.mode)) throw new Refused('wrongMode');
  return { type, spacing: requireInteger(spacing, SPACING.least, SPACING.most) };
}

export function prepareBuildSigns(
  world: World,
  company: CompanyId,
  command: Command<'buildSigns'>,
): Prepared {
  const row = requireSignRow(world, { type: command.sign, spacing: command.spacing });
  const course = requireCourse(world, row.type.mode, command.from, command.to);
  if (course.length < 2) throw new Refused('tooShort');
  const job = { world, company, type: typeOfWay(world, findWay(world.map, course[0].site, row.type.mode)) };
  const signs = prepareSignRow(job, noWorks(), course, row);
  if (signs.length > 0) return inTurn(signs);
  const hasPlace = course.some((leg) => takesSign(job, noWorks(), leg));
  throw new Refused(hasPlace ? 'alreadyBuilt' : 'needsPlainWay');
}

/** A train that waits at a signal should block no road, and stops have their own rules for waiting. */
function takesSign(job: WayJob, works: WayWorks, { site, bridge }: Leg): boolean {
  const { map } = job.world;
  if (bridge || countBits(directionsAfter(job, works, site)) !== 2) return false;
  if (isPlanned(site)) return true;
  const way = wayOnSite(job, site);
  const isShared = way === 0 ? map.grounds.firstWay[site] !== 0 : hasTwoWays(map, site);
  return (
    (!isShared || isTramTrack(job.type)) &&
    map.grounds.building[site] === 0 &&
    (way === 0 || mayAlter(job.company, map.ways.columns.owner[way]))
  );
}

/**
 * Counts back from the course's end, where a signal guards whatever the course runs into. It leaves a whole block
 * after the start, so that a train at the first signal is clear of the junction behind it. Signals that stand on
 * the course already are kept, and turned to face along it.
 */
export function prepareSignRow(job: WayJob, works: WayWorks, course: Course, row: SignRow): Prepared[] {
  const { world, company } = job;
  const lengthOf = (leg: Leg): number => leg.bridge?.squares.length ?? 1;
  const signs: Prepared[] = [];
  let fromStart = course.reduce((sum, leg) => sum + lengthOf(leg), 0);
  let sinceLast = Infinity;
  for (const leg of course.toReversed()) {
    const { site, leaving } = leg;
    fromStart -= lengthOf(leg);
    sinceLast += lengthOf(leg);
    const directions = directionsAfter(job, works, site);
    const governs = leaving === null ? directions & ~directionsOfLeg(leg) : bitOf(leaving);
    const old = isPlanned(site) || leg.bridge ? undefined : signOn(world, site, row.type.mode);
    const isDue = sinceLast === Infinity || (sinceLast >= row.spacing && fromStart >= row.spacing);
    const isTurnable = old && (isSignal(old.type) || old.type.role === 'oneWay') && mayChange(company, old);
    if (old ? !isTurnable || countBits(directions) !== 2 : !isDue || !takesSign(job, works, leg)) continue;
    const sign = prepareSign(world, company, old?.type ?? row.type, { site, directions, governs });
    if (sign) signs.push(sign);
    sinceLast = 0;
  }
  return signs;
}
