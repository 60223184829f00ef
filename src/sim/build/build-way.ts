// The command that builds a road or track.

import { bitOf, DIRECTIONS } from '../../base/direction.ts';
import type { Command } from '../command-types.ts';
import { requireGround, requireOnSale, requireType, type Prepared } from '../preparation.ts';
import { refusal, Refused } from '../refusals.ts';
import type { CompanyId, GroundId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { routeWay } from './way-router.ts';
import { obstacleTo, PLAYABLE_MODES, type WayJob } from './way-rules.ts';
import { ghostsOfWorks, layWorks, priceWorks } from './way-works.ts';

export function wayJob(world: World, company: CompanyId, name: string): WayJob {
  const type = requireType(world, 'way', name);
  if (type.system !== 'flat' || !PLAYABLE_MODES.includes(type.mode)) throw new Refused('unknownType');
  return { world, company, type: requireOnSale(world, type) };
}

export function prepareBuildWay(world: World, company: CompanyId, command: Command<'buildWay'>): Prepared {
  const job = wayJob(world, company, command.way);
  const from = requireGround(world, command.from);
  const to = requireGround(world, command.to);
  requireEnd(job, from);
  requireEnd(job, to);
  if (from === to) throw new Refused('tooShort');

  const works = routeWay(job, from, to, command.straight ?? false);
  if (!works) throw new Refused(command.straight ? 'noStraightRoute' : 'noWayRoute', command.to);
  const { cost, upkeep, changes } = priceWorks(job, works);
  return {
    cost,
    upkeep,
    ghosts: ghostsOfWorks(job, works),
    refusal: changes ? null : refusal('alreadyBuilt'),
    perform: () => layWorks(job, works),
  };
}

/** Names the obstacle on an end tile at once, where a search would only fail slowly and vaguely. */
function requireEnd(job: WayJob, ground: GroundId): void {
  const [first, ...others] = DIRECTIONS.map((direction) => obstacleTo(job, ground, bitOf(direction)));
  if (first && others.every(Boolean)) throw new Refused(first, job.world.map.placeOf(ground));
}
