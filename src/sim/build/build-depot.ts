// The command that builds a depot.

import { countBits, firstDirection } from '../../base/direction.ts';
import { FLAT } from '../../base/slope.ts';
import type { BuildingType, Mode } from '../../pak/types/index.ts';
import type { Command } from '../command-types.ts';
import { requireGround, requireOnSale, requireType, type Prepared } from '../preparation.ts';
import { Refused, type RefusalCode } from '../refusals.ts';
import { layoutFacing, placeBuilding } from '../world/buildings.ts';
import { isAvailable } from '../world/content.ts';
import type { CompanyId, GroundId } from '../world/ids.ts';
import { LAND } from '../world/map.ts';
import { findWay, hasTwoWays } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { buildingPrice, buildingUpkeep } from './prices.ts';
import { addLink, spurDirection } from './spur.ts';
import { mayUse, obstacleTo, PLAYABLE_MODES, type WayJob } from './way-rules.ts';
import { ghostsOfWorks, layWorks, priceWorks, type WayWorks } from './way-works.ts';

export function requireWayBuilding(world: World, name: string, role: 'stop' | 'depot'): BuildingType {
  const type = requireType(world, 'building', name);
  const isBuildable = type.role === role && PLAYABLE_MODES.includes(type.mode) && type.underground !== 'only';
  if (!isBuildable) throw new Refused('unknownType');
  return requireOnSale(world, type);
}

export function prepareBuildDepot(
  world: World,
  company: CompanyId,
  command: Command<'buildDepot'>,
): Prepared {
  const { map } = world;
  const type = requireWayBuilding(world, command.building, 'depot');
  const ground = requireGround(world, command.at);
  const job = cheapestWay(world, company, type.mode);
  const obstacle = obstacleToDepot(job, ground);
  if (obstacle) throw new Refused(obstacle, command.at);

  const works: WayWorks = { pieces: new Map(), bridges: [], upgrades: false };
  const existing = map.ways.columns.directions[findWay(map, ground, type.mode)];
  const exit = existing === 0 ? spurDirection(job, ground) : firstDirection(existing);
  if (exit === undefined || countBits(existing) > 1) throw new Refused('needsDepotSite', command.at);
  if (existing === 0) addLink(job, works, ground, exit);

  const site = { ...map.placeOf(ground), layout: layoutFacing(exit) % type.layouts };
  const spur = priceWorks(job, works);
  return {
    cost: spur.cost + buildingPrice(world, type),
    upkeep: spur.upkeep + buildingUpkeep(world, type),
    ghosts: [...ghostsOfWorks(job, works), { ...site, kind: 'building', building: type.name }],
    perform: () => {
      layWorks(job, works);
      return [placeBuilding(world, { ...site, type: type.name, owner: company }).id];
    },
  };
}

function obstacleToDepot(job: WayJob, ground: GroundId): RefusalCode | null {
  const { map, caches } = job.world;
  const way = findWay(map, ground, job.type.mode);
  if (map.grounds.building[ground] !== 0) return 'buildingInTheWay';
  const obstacle = obstacleTo(job, ground, 0);
  if (obstacle) return obstacle === 'badSlope' ? 'needsFlat' : obstacle;
  if (hasTwoWays(map, ground)) return 'wayInTheWay';
  if (map.grounds.kind[ground] !== LAND || map.grounds.slope[ground] !== FLAT) return 'needsFlat';
  if (way !== 0 && !mayUse(job.company, map.ways.columns.owner[way])) return 'notYours';
  return caches.occupancy.isHeld(ground) ? 'vehicleInTheWay' : null;
}

function cheapestWay(world: World, company: CompanyId, mode: Mode): WayJob {
  const [type] = world.content
    .all('way')
    .filter((way) => way.mode === mode && way.system === 'flat' && isAvailable(way, world.month))
    .sort((a, b) => Number(a.icon < 0) - Number(b.icon < 0) || a.price - b.price);
  if (!type) throw new Refused('notAvailable');
  return { world, company, type };
}
