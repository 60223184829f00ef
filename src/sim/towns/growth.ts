// Founds towns and grows them outwards from the centre, street by street and house by house.

import { DIRECTIONS, type Point } from '../../base/direction.ts';
import { MinHeap } from '../../base/heap.ts';
import type { BuildingType, CityRule, WayType } from '../../pak/types/index.ts';
import { typeOfBuilding } from '../world/buildings.ts';
import type { Town } from '../world/entities.ts';
import { NO_GROUND, type BuildingId, type GroundId } from '../world/ids.ts';
import { findWay, followWay, SIDEWALK } from '../world/ways.ts';
import type { World } from '../world/world.ts';
import { anyRuleFires, DEFAULT_HOUSE_RULES, DEFAULT_ROAD_RULES } from './city-rules.ts';
import { findFrontage, type Frontage } from './frontage.ts';
import { currentBuildings, HouseChooser, isSingle, mayRebuild, suitingTypes } from './houses.ts';
import { landmarksDue, peopleOf } from './landmarks.ts';
import { publicRoadType } from './pak-settings.ts';
import { canBuildOn, grown, hasRoad, isReserved, isVacant, squaresOf, type Area } from './plots.ts';
import { StreetPlan } from './street-plan.ts';
import { adoptRoad, centreOf, joinableSides, layStreet, mainStreetsOf, wouldClump } from './streets.ts';
import { addTown, addTownBuilding, clearForRebuilding, populationOf } from './town.ts';

/** How far beyond its buildings a town counts roads as its own. */
const OUTSKIRTS = 4;
const FIRST_STREET_REACH = 3;
const MOST_WAITING = 30;
const DEFAULT_RENOVATION_PERCENT = 12;

// Sites take their turn by distance from the centre, in tiles. These add to that distance.
const SITE_SCATTER = 1;
const STREET_DELAY = 0.48;
/** Both grow with the distance, which leaves gardens between the outer houses. */
const DELAY_PER_TILE = 0.45;
const RETRY_DELAY = 0.1;
/** Houses line the roads that lead out of a town. */
const COUNTRY_ROAD_PULL = 0.85;
const TRIES_PER_SITE = 40;
/** In play: the sites that one search may look at, and by how many people a rebuilt house may exceed the need. */
const MOST_LOOKS_IN_PLAY = 1500;
const SPARE_ROOM_IN_PLAY = 30;
const CANDIDATES_IN_PLAY = 16;

/** In play a town grows by a few people at a time, with little work to a step; `civic.ts` sees to its landmarks. */
type Pace = 'atOnce' | 'inPlay';

/**
 * Builds a hall fit for `population` and the streets past it; `growTown` brings the people.
 * The crossing is at `centre`. Undefined if there is no room, or the pakset has no roads.
 */
export function foundTown(world: World, name: string, centre: Point, population: number): Town | undefined {
  const { map } = world;
  const street = publicRoadType(world, 'city_road');
  const hall = chooseHall(world, centre, population);
  const { width, height } = hall ?? { width: 1, height: 1 };
  const site = { x: centre.x + 1, y: centre.y - height, width, height };
  const crossing = { ...centre, width: 1, height: 1 };
  if (!street || !canBuildOn(map, site) || !canBuildOn(map, crossing)) return undefined;

  const town = addTown(world, name, site);
  if (hall) addTownBuilding(world, town, { type: hall.name, x: site.x, y: site.y, layout: 0 });
  layStreet(world, street, map.surfaceAt(centre.x, centre.y));
  for (const side of DIRECTIONS) {
    let square = map.surfaceAt(centre.x, centre.y);
    for (let length = 0; length < FIRST_STREET_REACH; length++) {
      square = map.surfaceBeside(square, side);
      if (!isVacant(map, square) || joinableSides(map, square).length === 0) break;
      layStreet(world, street, square);
    }
  }
  return town;
}

function chooseHall(world: World, centre: Point, population: number): BuildingType | undefined {
  const halls = suitingTypes(world, currentBuildings(world, ['townHall']), centre);
  const smallest = Math.min(...halls.map((type) => type.minPopulation));
  const earned = halls.filter((type) => type.minPopulation <= Math.max(smallest, population));
  const grandest = Math.max(...earned.map((type) => type.minPopulation));
  return world.random.pick(earned.filter((type) => type.minPopulation >= 0.95 * grandest));
}

export { centreOf };

/** The road squares in and just around a town that can be reached from its centre. */
export function streetsOf(world: World, town: Town): GroundId[] {
  const { map } = world;
  const { left, top, right, bottom } = town.bounds;
  const streets = new Set(mainStreetsOf(world, town));
  for (const ground of streets) {
    for (const side of DIRECTIONS) {
      const next = followWay(map, ground, 'road', side);
      if (next === NO_GROUND) continue;
      const beyond = Math.max(
        left - map.xOf(next),
        map.xOf(next) - right,
        top - map.yOf(next),
        map.yOf(next) - bottom,
      );
      if (beyond <= OUTSKIRTS) streets.add(next);
    }
  }
  return [...streets].filter((ground) => hasRoad(map, ground));
}

/**
 * Adds people to a town and builds for them. Those too few for another house wait for the next call; those
 * for whom there is no room at all stay away.
 */
export function growTown(world: World, town: Town, people: number, pace: Pace = 'atOnce'): void {
  const street = publicRoadType(world, 'city_road');
  if (!street || people <= 0) return;
  const before = populationOf(world, town);
  const growth = new Growth(world, town, street, before, before + people, pace);
  const { houses, roads } = world.content.catalog.cityRules;
  growth.renovate(Number.parseInt(world.content.catalog.cityRules.settings.renovation_percentage, 10));
  growth.spread(
    houses.length > 0 ? houses : DEFAULT_HOUSE_RULES,
    roads.length > 0 ? roads : DEFAULT_ROAD_RULES,
  );
  // Rules that fit nowhere must not stop a town, and one that is hemmed in builds upwards.
  growth.spread(DEFAULT_HOUSE_RULES, DEFAULT_ROAD_RULES);
  growth.renovate(100);
  const waiting = Math.min(growth.unhoused, MOST_WAITING);
  town.citizens = Math.max(0, Math.ceil((town.homes + town.jobs) / 2) + waiting);
}

/** One spell of building. */
class Growth {
  /** People who still need a roof. */
  unhoused: number;
  private readonly pace: Pace;
  private readonly world: World;
  private readonly town: Town;
  private readonly street: WayType;
  private readonly plan: StreetPlan;
  private readonly houses: HouseChooser;
  private readonly landmarks: BuildingType[];
  private sites = new MinHeap();
  private readonly tries = new Map<GroundId, number>();

  constructor(world: World, town: Town, street: WayType, from: number, to: number, pace: Pace) {
    this.pace = pace;
    this.world = world;
    this.town = town;
    this.street = street;
    this.plan = new StreetPlan(centreOf(world, town));
    this.houses = new HouseChooser(world, this.plan, to);
    this.landmarks =
      pace === 'inPlay' ? [] : landmarksDue(world, town, town.buildings.length > 1 ? from : 0, to);
    this.unhoused = to;
    for (const id of town.buildings)
      this.unhoused -= peopleOf(typeOfBuilding(world, world.buildings.get(id)));
  }

  private get isDone(): boolean {
    return this.unhoused < MOST_WAITING / 2;
  }

  /** Gives some of the houses that the town has outgrown a taller successor. */
  renovate(percent: number): void {
    const { world, town } = this;
    const chance = Number.isFinite(percent) ? percent : DEFAULT_RENOVATION_PERCENT;
    const spare = this.pace === 'inPlay' ? SPARE_ROOM_IN_PLAY : 0;
    for (const id of this.candidates()) {
      if (this.isDone) return;
      const building = world.buildings.get(id);
      const old = typeOfBuilding(world, building);
      if (!mayRebuild(world, building) || !world.random.chance(chance)) continue;
      if (chance < 100 && old.level + 1 > this.houses.levelAt(building)) continue;
      const type = this.houses.choose(building, (other) => isSingle(other) && other.level > old.level);
      if (!type || peopleOf(type) - peopleOf(old) > this.unhoused + spare) continue;
      clearForRebuilding(world, town, building);
      this.unhoused += peopleOf(old);
      const site = findFrontage(world.map, type, building, () => true);
      this.build(type, site ?? { ...building, width: 1, height: 1, layout: 0 });
    }
  }

  /** In play only a few are looked at, so that most growth goes into new houses and streets. */
  private candidates(): BuildingId[] {
    const { buildings } = this.town;
    if (this.pace === 'atOnce') return buildings.slice();
    const first = this.world.random.below(buildings.length);
    return [...buildings.slice(first), ...buildings.slice(0, first)].slice(0, CANDIDATES_IN_PLAY);
  }

  spread(houseRules: readonly CityRule[], roadRules: readonly CityRule[]): void {
    if (this.isDone) return;
    const { world, plan } = this;
    const { map } = world;
    this.sites = new MinHeap();
    this.tries.clear();
    for (const square of streetsOf(world, this.town)) this.offerSitesBeside(square);
    // Without any house to build, streets would run on for ever.
    let streetsLeft = 20 + this.unhoused / 4;
    let looksLeft = this.pace === 'inPlay' ? MOST_LOOKS_IN_PLAY : Infinity;

    while (!this.isDone && this.sites.size > 0 && looksLeft-- > 0) {
      const turn = this.sites.lowestPriority;
      const square = this.sites.pop();
      if (!isVacant(map, square)) continue;
      const x = map.xOf(square);
      const y = map.yOf(square);
      const isLane = plan.isLane(x, y) && !wouldClump(map, x, y) && joinableSides(map, square).length > 0;
      if (!anyRuleFires(world, isLane ? roadRules : houseRules, x, y)) {
        const tries = (this.tries.get(square) ?? 0) + 1;
        this.tries.set(square, tries);
        if (tries < TRIES_PER_SITE) this.sites.push(turn + RETRY_DELAY, square);
      } else if (!isLane) {
        this.settle({ x, y });
      } else if (streetsLeft-- > 0) {
        layStreet(world, this.street, square);
        this.offerSitesBeside(square);
      }
    }
  }

  private offerSitesBeside(road: GroundId): void {
    const { plan, world } = this;
    const { map } = world;
    const pull = map.ways.columns.flags[findWay(map, road, 'road')] & SIDEWALK ? 1 : COUNTRY_ROAD_PULL;
    for (const side of DIRECTIONS) {
      const square = map.surfaceBeside(road, side);
      if (this.tries.has(square) || !isVacant(map, square)) continue;
      const x = map.xOf(square);
      const y = map.yOf(square);
      if (isReserved(world, { x, y, width: 1, height: 1 })) continue;
      const remoteness = plan.remoteness(x, y);
      const delay = plan.isLane(x, y) ? STREET_DELAY : world.random.fraction() * SITE_SCATTER;
      this.tries.set(square, 0);
      this.sites.push(pull * remoteness + delay * (1 + DELAY_PER_TILE * remoteness), square);
    }
  }

  private settle(plot: Point): void {
    const { plan, landmarks } = this;
    const { map, random } = this.world;
    const covers = (area: Area, test: (x: number, y: number) => boolean): boolean =>
      squaresOf(map, area).some((square) => test(map.xOf(square), map.yOf(square)));

    const landmark = landmarks.length > 0 && random.chance(30) ? landmarks[0] : undefined;
    if (landmark) {
      const site = findFrontage(
        map,
        landmark,
        plot,
        (area) => !covers(area, (x, y) => plan.isMainStreet(x, y)),
      );
      landmarks.shift();
      if (site) return this.build(landmark, site);
      landmarks.push(landmark);
    }
    const fits = (type: BuildingType): Frontage | undefined =>
      findFrontage(
        map,
        type,
        plot,
        (area) =>
          isSingle(type) || !(covers(area, (x, y) => plan.isLane(x, y)) || isReserved(this.world, area)),
      );
    const type = this.houses.choose(plot, (other) => isSingle(other) || fits(other) !== undefined);
    const site = type && fits(type);
    if (type && site) this.build(type, site);
  }

  private build(type: BuildingType, site: Frontage): void {
    const { world } = this;
    addTownBuilding(world, this.town, { type: type.name, x: site.x, y: site.y, layout: site.layout });
    this.unhoused -= peopleOf(type);
    for (const square of squaresOf(world.map, grown(site, 1))) adoptRoad(world, this.street, square);
  }
}
