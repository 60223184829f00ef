// Chooses a town's houses: tall in the centre, cottages outside, and works together on one side.

import { DIRECTIONS, DX, DY, type Point } from '../../base/direction.ts';
import type { BuildingRole, BuildingType } from '../../pak/types/index.ts';
import { suitsRegion } from '../regions/regions.ts';
import { buildingOn, typeOfBuilding } from '../world/buildings.ts';
import { isAvailable } from '../world/content.ts';
import type { Building } from '../world/entities.ts';
import { NO_GROUND, NOBODY } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { suitsClimate } from './plots.ts';
import type { StreetPlan } from './street-plan.ts';

export const HOUSE_ROLES: readonly BuildingRole[] = ['home', 'shop', 'works'];

const LEVEL_FIT = 10_000;
const CLUSTER_BONUS = 8;

function centreLevel(population: number): number {
  return Math.min(30, 1 + Math.sqrt(population) / 12);
}

/** About how far the houses of so many people reach from the centre. */
export function townRadius(population: number): number {
  const peoplePerHouse = 6 * (1.8 + centreLevel(population) / 4);
  return 1 + Math.sqrt((0.55 * population) / peoplePerHouse);
}

/** The pakset's buildings for some roles that are built today; where there are none, those nearest in time. */
export function currentBuildings(world: World, roles: readonly BuildingRole[]): BuildingType[] {
  const all = world.content.all('building').filter((type) => roles.includes(type.role));
  const current = all.filter((type) => isAvailable(type, world.month));
  if (current.length > 0) return current;
  const monthsAway = (type: BuildingType): number =>
    Math.max(type.introduced - world.month, world.month - type.retired);
  const nearest = Math.min(...all.map(monthsAway));
  return all.filter((type) => monthsAway(type) <= nearest + 30 * 12);
}

export function housesOnOffer(world: World): BuildingType[] {
  return currentBuildings(world, HOUSE_ROLES).filter((type) => type.chance > 0);
}

/** Those meant for a site's region and climate. Where there are none, others must do. */
export function suitingTypes(world: World, types: BuildingType[], { x, y }: Point): BuildingType[] {
  const square = world.map.surfaceAt(x, y);
  const regional = narrowed(types, (type) => suitsRegion(world, type, x, y));
  return narrowed(regional, (type) => suitsClimate(world.map, type, square));
}

export function isSingle(type: BuildingType): boolean {
  return type.width * type.height === 1;
}

/** A town never touches a house that a company has bought. */
export function mayRebuild(world: World, building: Building): boolean {
  const type = typeOfBuilding(world, building);
  return building.owner === NOBODY && HOUSE_ROLES.includes(type.role) && isSingle(type);
}

export class HouseChooser {
  private readonly world: World;
  private readonly plan: StreetPlan;
  private readonly types: BuildingType[];
  private readonly radius: number;
  private readonly topLevel: number;

  /** `population` is what the town is growing to. */
  constructor(world: World, plan: StreetPlan, population: number) {
    this.world = world;
    this.plan = plan;
    this.types = housesOnOffer(world);
    this.radius = townRadius(population);
    this.topLevel = centreLevel(population);
  }

  levelAt(site: Point): number {
    const nearness = 1 - Math.min(1, this.outwardness(site));
    return 0.7 + 1.1 * this.topLevel * nearness * Math.sqrt(nearness);
  }

  /** Undefined if the pakset has no house that `accepts` lets through. */
  choose(site: Point, accepts: (type: BuildingType) => boolean): BuildingType | undefined {
    const { random } = this.world;
    const role = this.roleAt(site);
    const level = this.levelAt(site) * (0.7 + 0.6 * random.fraction());
    // A house from another region is built only where this one has none at all.
    const regional = narrowed(this.types, (type) => suitsRegion(this.world, type, site.x, site.y));
    let types = suitingTypes(this.world, regional.filter(accepts), site);
    types = narrowed(types, (type) => type.role === role && type.level <= 2 * level + 3);

    const neighbours = this.neighboursOf(site);
    const clusters = neighbours.reduce((bits, type) => bits | type.clusters, 0);
    return random.pickWeighted(types, (type) => {
      const miss = 1 + Math.abs(type.level - level) / (1 + level / 6);
      const company = type.clusters & clusters ? CLUSTER_BONUS : neighbours.includes(type) ? 0.3 : 1;
      return Math.ceil((LEVEL_FIT * company * Math.sqrt(type.chance)) / (miss * miss * miss * miss));
    });
  }

  /** 0 at the centre and 1 at the town's expected edge. */
  private outwardness({ x, y }: Point): number {
    return this.plan.remoteness(x, y) / this.radius;
  }

  private roleAt(site: Point): BuildingRole {
    const { plan, world } = this;
    const out = this.outwardness(site);
    const side = plan.trait(0) & 3;
    const towardsWorks = (site.x - plan.origin.x) * DX[side] + (site.y - plan.origin.y) * DY[side];
    const isWorksQuarter =
      out > 0.45 &&
      towardsWorks > 0.62 * (Math.abs(site.x - plan.origin.x) + Math.abs(site.y - plan.origin.y));
    if (isWorksQuarter && world.random.chance(Math.min(75, 18 * this.topLevel))) return 'works';
    return world.random.chance(Math.max(6, 65 - 90 * out)) ? 'shop' : 'home';
  }

  private neighboursOf({ x, y }: Point): BuildingType[] {
    const { world } = this;
    return DIRECTIONS.flatMap((side) => {
      const square = world.map.surfaceAt(x + DX[side], y + DY[side]);
      const building = square === NO_GROUND ? undefined : buildingOn(world, square);
      return building ? [typeOfBuilding(world, building)] : [];
    });
  }
}

/** Those that pass, or all of them if none does. */
export function narrowed<T>(items: T[], passes: (item: T) => boolean): T[] {
  const passed = items.filter(passes);
  return passed.length > 0 ? passed : items;
}
