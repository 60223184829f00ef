// Towns send out passengers and mail: each building in turn, to a real place, by the best route if there is one.

import { MAIL, PASSENGERS } from '../../pak/types/index.ts';
import { categoryOf, kindOf } from '../cargo/goods.ts';
import { addWaiting } from '../cargo/packets.ts';
import { footprint, typeOfBuilding } from '../world/buildings.ts';
import type { Building, Stop, Town } from '../world/entities.ts';
import type { World } from '../world/world.ts';
import { mailPerTurn, PASSENGER_PERCENT, passengersPerTurn, TRIP_CYCLE_TICKS } from './destinations.ts';

/** At most this many travel together to one place. */
const PARTY_SIZE = 7;

interface Destination {
  building: Building;
  /** The town from which as many set out the other way; null if nobody returns. */
  returnsFrom: Town | null;
}

export function runTowns(world: World): void {
  const { trips } = world.caches;
  for (let town = trips.takeDue(); town; town = trips.takeDue()) {
    const turns = town.buildings.length * world.settings.passenger_factor + 1;
    town.nextTripTick += Math.max(1, Math.floor(TRIP_CYCLE_TICKS / turns));
    trips.requeue(town);
    if (town.buildings.length === 0) continue;
    town.nextOrigin = (town.nextOrigin + 1) % town.buildings.length;
    sendFrom(world, town, world.buildings.get(town.buildings[town.nextOrigin]));
  }
}

function sendFrom(world: World, town: Town, origin: Building): void {
  const type = typeOfBuilding(world, origin);
  const good = world.random.chance(PASSENGER_PERCENT) ? PASSENGERS : MAIL;
  const origins = stopsNear(world, origin, good);
  for (let rest = good === MAIL ? mailPerTurn(type) : passengersPerTurn(type); rest > 0; rest -= PARTY_SIZE) {
    const amount = Math.min(rest, PARTY_SIZE);
    const destination = chooseDestination(world, town);
    if (!destination) continue;
    const destinations = stopsNear(world, destination.building, good);
    travel(world, town, good, amount, origins, destinations);
    if (destination.returnsFrom) travel(world, destination.returnsFrom, good, amount, destinations, origins);
  }
}

function chooseDestination(world: World, town: Town): Destination | undefined {
  const { random, caches, settings } = world;
  const targets = caches.trips.targetsOf(town);
  const drawn = random.below(100);

  const factory = drawn < targets.workerPercent ? targets.factories.pick(random) : undefined;
  if (factory) return { building: world.buildings.get(factory.building), returnsFrom: town };

  const sight = drawn >= 100 - settings.tourist_percentage ? targets.attractions.pick(random) : undefined;
  if (sight) return { building: sight, returnsFrom: world.towns.find(sight.town) ?? town };

  const other = targets.towns.pick(random) ?? town;
  const building = caches.trips.targetsOf(other).buildings.pick(random);
  return building && { building, returnsFrom: other === town ? null : other };
}

/** The stops that take a good and whose catchment holds any of a building's tiles. */
function stopsNear(world: World, building: Building, good: string): Stop[] {
  const { stops } = world.caches;
  const { width, height } = footprint(typeOfBuilding(world, building), building.layout);
  const near: Stop[] = [];
  for (let y = building.y; y < building.y + height; y++) {
    for (let x = building.x; x < building.x + width; x++) {
      for (const stop of stops.covering(world.map.surfaceAt(x, y))) {
        if (!near.includes(stop) && stops.accepts(stop, kindOf(good))) near.push(stop);
      }
    }
  }
  return near;
}

function travel(
  world: World,
  town: Town,
  good: string,
  amount: number,
  origins: Stop[],
  destinations: Stop[],
): void {
  const { stops, networks } = world.caches;
  const isMail = good === MAIL;
  town.months[0][isMail ? 'mail' : 'passengers'] += amount;
  // Those within reach of one stop at both ends walk.
  if (origins.length === 0 || origins.some((stop) => destinations.includes(stop))) return;

  const roomy = origins.filter((stop) => stops.roomFor(stop, good) > 0);
  const journey = networks.bestJourney(categoryOf(world, good), roomy, destinations);
  if (!journey) {
    const barred = networks.bestJourney(categoryOf(world, good), origins, destinations);
    if (!isMail) (barred?.from ?? origins[0]).months[0][barred ? 'crowded' : 'noRoute'] += amount;
    return;
  }
  addWaiting(world, journey.from, { good, amount, destination: journey.to.id, factory: null });
  town.months[0][isMail ? 'mailCarried' : 'passengersCarried'] += amount;
  if (!isMail) journey.from.months[0].happy += amount;
}
