// Places castles, ruins and other sights in the open country.

import { FLAT } from '../../base/slope.ts';
import type { BuildingType } from '../../pak/types/index.ts';
import { keepsItsDistance } from '../industry/siting.ts';
import { suitsRegion } from '../regions/regions.ts';
import { canBuildOn, grown, squaresOf, suitsClimate, type Area } from '../towns/plots.ts';
import { footprint, placeBuilding } from '../world/buildings.ts';
import { isAvailable } from '../world/content.ts';
import type { World } from '../world/world.ts';

const TOWNS_PER_ATTRACTION = 3;
const TRIES = 120;

export function placeAttractions(world: World): void {
  const { content, random } = world;
  const offered = content
    .all('building')
    .filter((type) => type.role === 'countryAttraction' && type.chance > 0 && isAvailable(type, world.month));
  const wanted = Math.ceil(world.towns.size / TOWNS_PER_ATTRACTION);
  let unused: BuildingType[] = [];
  for (let placed = 0, tries = 0; placed < wanted && tries < 3 * wanted; tries++) {
    if (unused.length === 0) unused = offered.slice();
    const type = random.pickWeighted(unused, ({ chance }) => chance);
    if (!type) return;
    unused.splice(unused.indexOf(type), 1);
    const layout = random.below(type.layouts);
    const site = findViewpoint(world, type, layout);
    if (!site) continue;
    placeBuilding(world, { type: type.name, x: site.x, y: site.y, layout });
    placed++;
  }
  world.caches.townsChanged();
}

/** The highest of a few level sites that have room for a stop beside them. */
function findViewpoint(world: World, type: BuildingType, layout: number): Area | undefined {
  const { map, random } = world;
  const heightOf = ({ x, y }: Area): number => map.grounds.height[map.surfaceAt(x, y)];
  const sites: Area[] = [];
  for (let tries = 0; tries < TRIES && sites.length < 4; tries++) {
    const site = { x: random.below(map.width), y: random.below(map.height), ...footprint(type, layout) };
    const grounds = grown(site, 1);
    if (!suitsClimate(map, type, map.surfaceAt(site.x, site.y)) || !canBuildOn(map, grounds)) continue;
    if (!suitsRegion(world, type, site.x, site.y)) continue;
    const isLevel = squaresOf(map, grounds).every((square) => map.grounds.slope[square] === FLAT);
    if (isLevel && keepsItsDistance(world, site)) sites.push(site);
  }
  return sites.sort((a, b) => heightOf(b) - heightOf(a))[0];
}
