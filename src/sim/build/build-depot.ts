// The command that builds a depot.

import { bitOf, countBits, firstDirection, opposite, type Direction } from '../../base/direction.ts';
import { FLAT } from '../../base/slope.ts';
import type { BuildingType } from '../../pak/types/index.ts';
import type { Command } from '../command-types.ts';
import { requireGround, requireOnSale, requireType, type Prepared } from '../preparation.ts';
import { Refused, type RefusalCode } from '../refusals.ts';
import { reconsiderPathsOver } from '../traffic/dispatch.ts';
import { layoutFacing, placeBuilding } from '../world/buildings.ts';
import type { CompanyId, GroundId } from '../world/ids.ts';
import { TUNNEL, WATER, type Place } from '../world/map.ts';
import { findWay, hasTwoWays, waySlope } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { inTurn } from './bills.ts';
import { isCatenary, prepareWayObject, wayObjectsOn } from './fittings/way-objects.ts';
import { buildingPrice, buildingUpkeep } from './prices.ts';
import { isPlanned, placeOfSite, profileOf, siteAt, siteBeside, type Site } from './sites.ts';
import { addLink, spurDirection } from './spur.ts';
import { isRunway } from './structures/headroom.ts';
import { mayUse, obstacleTo, type WayJob } from './way-rules.ts';
import { BUILDABLE_MODES, defaultWay } from './way-types.ts';
import { noWorks, prepareWorks } from './way-works.ts';

/** Whether a stop or depot was drawn for where it would stand. */
export function obstacleOfLevel({ map }: World, type: BuildingType, site: Site): RefusalCode | null {
  const isUnderground = !isPlanned(site) && map.grounds.kind[site] === TUNNEL && !map.isSurface(site);
  if (isUnderground) return type.underground === 'never' ? 'notUnderground' : null;
  return type.underground === 'only' ? 'onlyUnderground' : null;
}

export function prepareBuildDepot(
  world: World,
  company: CompanyId,
  { building, at }: Command<'buildDepot'>,
): Prepared {
  const { map } = world;
  const type = requireType(world, 'building', building);
  if (type.role !== 'depot' || !BUILDABLE_MODES.includes(type.mode)) throw new Refused('unknownType');
  requireOnSale(world, type);
  const ground = requireGround(world, at);
  if (map.grounds.building[ground] !== 0) throw new Refused('buildingInTheWay', at);
  const obstacle = obstacleOfLevel(world, type, ground);
  if (obstacle) throw new Refused(obstacle, at);
  if (world.caches.occupancy.isHeld(ground)) throw new Refused('vehicleInTheWay', at);

  if (type.mode === 'water' && map.grounds.kind[ground] === WATER) {
    return prepareShed(world, company, type, ground, 0);
  }
  const way = findWay(map, ground, type.mode);
  if (way === 0 && type.mode === 'water') throw new Refused('needsOpenWater', at);
  if (way === 0) return prepareOnSpur(world, company, type, ground, at);

  const { directions, owner } = map.ways.columns;
  if (hasTwoWays(map, ground)) throw new Refused('wayInTheWay', at);
  if (waySlope(map, ground) !== FLAT) throw new Refused('needsFlat', at);
  if (!mayUse(company, owner[way])) throw new Refused('notYours', at);
  if (isRunway(world, ground)) throw new Refused('needsTaxiway', at);
  if (countBits(directions[way]) !== 1) throw new Refused('needsDepotSite', at);
  return prepareShed(world, company, type, ground, layoutFacing(firstDirection(directions[way])));
}

function prepareShed(
  world: World,
  company: CompanyId,
  type: BuildingType,
  site: Site,
  facing: number,
): Prepared {
  const layout = facing % type.layouts;
  const place = placeOfSite(world, site);
  return {
    cost: buildingPrice(world, type),
    upkeep: buildingUpkeep(world, type),
    ghosts: [{ ...place, z: profileOf(world, site).z, kind: 'building', building: type.name, layout }],
    perform: () => {
      reconsiderPathsOver(world, new Set([world.map.groundAt(place)]));
      return [placeBuilding(world, { ...place, layout, type: type.name, owner: company }).id];
    },
  };
}

/** On the land if a way there can be joined, or else on a deck beside an elevated way. */
function prepareOnSpur(
  world: World,
  company: CompanyId,
  type: BuildingType,
  ground: GroundId,
  at: Place,
): Prepared {
  const { map } = world;
  const jobs = [false, true]
    .flatMap((elevated) => defaultWay(world, type.mode, 0, elevated) ?? [])
    .map((way): WayJob => ({ world, company, type: way }));
  if (jobs.length === 0) throw new Refused('notAvailable');
  const obstacle =
    obstacleTo(jobs[0], ground, 0) ?? (map.grounds.firstWay[ground] === 0 ? null : 'wayInTheWay');
  if (obstacle) throw new Refused(obstacle === 'badSlope' ? 'needsFlat' : obstacle, at);
  if (map.grounds.slope[ground] !== FLAT) throw new Refused('needsFlat', at);

  for (const job of jobs) {
    const site = siteAt(job, ground);
    const isFree = site === ground || (isPlanned(site) && !obstacleTo(job, site, 0));
    const exit = isFree ? spurDirection(job, site) : undefined;
    if (exit === undefined) continue;
    const works = noWorks();
    addLink(job, works, site, exit);
    const shed = prepareShed(world, company, type, site, layoutFacing(exit));
    return inTurn([prepareWorks(job, works), ...wiresForSpur(job, site, exit), shed]);
  }
  throw new Refused('needsDepotSite', at);
}

function wiresForSpur(job: WayJob, site: Site, exit: Direction): Prepared[] {
  const { world, company } = job;
  const junction = siteBeside(job, site, exit);
  const wire = wayObjectsOn(world, junction, job.type.mode).find(({ type }) => isCatenary(type))?.type;
  if (!wire) return [];
  return [
    prepareWayObject(world, company, wire, site, bitOf(exit)),
    prepareWayObject(world, company, wire, junction, bitOf(opposite(exit))),
  ].filter((step) => step !== null);
}
