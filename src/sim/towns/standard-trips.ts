// Standard's passengers and mail: each tile of a town in turn, to a real place, by the best route if there is one.

import { MAIL, PASSENGERS, type BuildingType } from '../../pak/types/index.ts';
import { categoryOf } from '../cargo/goods.ts';
import { visitorsWanted } from '../industry/output.ts';
import { groundsOfBuilding, typeOfBuilding } from '../world/buildings.ts';
import { ticksPerMonth } from '../world/calendar.ts';
import type { Building, Town } from '../world/entities.ts';
import type { World } from '../world/world.ts';
import { carOwnersPercent } from './cars.ts';
import {
  employersByTown,
  sightsAround,
  tilesOfTown,
  townsAround,
  type Employer,
} from './standard-destinations.ts';
import { spotOfBuilding, spotOnSquare, travel, type Party, type Plan, type Spot } from './travellers.ts';

/** At a passenger factor of 1, every tile of a town has its turn once in this many ticks. */
const TRIP_CYCLE_TICKS = 1 << 21;
/** Of a tile's turns, those that send passengers; the rest send mail. */
const PASSENGER_PERCENT = 75;
/** At most this many travel together to one place. */
const PARTY_SIZE = 7;
/** Towns send factories a little more than they ask for, and have done so shortly before the month ends. */
const OVERSUPPLY = 9 / 8;
const HEAD_START = 16 / 15;
/** Factories and sights answer each bag of mail with this many. */
const REPLIES = 3;

interface Destination {
  spot: Spot;
  kind: 'factory' | 'sight' | 'town';
}

function amountPerTurn({ level, role }: BuildingType, good: string): number {
  if (good !== MAIL) return (level + 6) >> 2;
  return ((role === 'shop' ? 2 * level : role === 'works' ? level >> 1 : level) + 8) >> 3;
}

/** Returns the ticks until the town's next turn. */
export function takeStandardTurn(world: World, town: Town): number {
  const tiles = world.caches.trips.within(town, tilesOfTown).items;
  if (tiles.length > 0 && world.settings.passenger_factor > 0) {
    town.nextOrigin = (town.nextOrigin + 1) % tiles.length;
    const good = world.random.chance(PASSENGER_PERCENT) ? PASSENGERS : MAIL;
    sendFrom(world, spotOnSquare(world, town, tiles[town.nextOrigin].square, good), good);
  }
  return Math.floor(TRIP_CYCLE_TICKS / (Math.max(1, tiles.length) * world.settings.passenger_factor + 1));
}

function sendFrom(world: World, origin: Spot, good: string): void {
  const type = typeOfBuilding(world, origin.building as Building);
  const month = origin.town.months[0];
  for (let rest = amountPerTurn(type, good); rest > 0; rest -= PARTY_SIZE) {
    const destination = chooseDestination(world, origin.town, good);
    if (!destination) continue;
    const { spot, kind } = destination;
    const amount = Math.min(rest, PARTY_SIZE);
    const purpose = kind === 'factory' ? 'commuting' : 'visiting';
    const party: Party = { good, amount, purpose, travelClass: 0, toleranceSeconds: Infinity, car: 'none' };
    if (kind === 'factory') month[good === MAIL ? 'factoryMail' : 'workers'] += amount;

    const plan = planStandardJourney(world, party, origin, spot);
    travel(world, party, origin, spot, plan);
    // Those left behind make the traffic in the streets, but arrive nowhere.
    if (plan.by === 'nothing' && good !== MAIL && world.random.chance(carOwnersPercent(world, 0))) {
      month.drove += amount;
    }
    if (kind === 'town' && spot.town === origin.town) continue;
    const back = { ...party, amount: good === MAIL && kind !== 'town' ? REPLIES * amount : amount };
    travel(world, back, spot, origin, planReturn(world, back, spot, origin, plan));
  }
}

/** Nobody comes back who did not get there. */
function planReturn(world: World, party: Party, from: Spot, to: Spot, outward: Plan): Plan {
  if (outward.by !== 'nothing') return planStandardJourney(world, party, from, to);
  if (from.stops.length === 0) return { by: 'nothing', obstacle: 'noStop' };
  return { by: 'nothing', obstacle: outward.obstacle === 'noStop' ? 'noStopThere' : outward.obstacle };
}

function chooseDestination(world: World, town: Town, good: string): Destination | undefined {
  const { random, settings } = world;
  const { trips } = world.caches;
  const employer = chooseEmployer(world, town, good);
  if (employer) {
    const works = world.buildings.get(world.factories.get(employer.factory).building);
    return { kind: 'factory', spot: spotOfBuilding(world, town, works, good) };
  }

  // The tourists' share is one of all trips, those to factories included.
  const { workers, factoryMail, passengers, mail } = town.months[0];
  const workersPercent = Math.floor(
    100 * (good === MAIL ? factoryMail / (mail + 1) : workers / (passengers + 1)),
  );
  const others = 100 - Math.min(settings.factory_worker_percentage, workersPercent);
  const isTourist = random.below(others) < settings.tourist_percentage;
  const sight = world.buildings.find((isTourist && trips.around(town, sightsAround).pick(random)) || null);
  if (sight) {
    const squares = groundsOfBuilding(world, sight);
    const host = world.towns.find(sight.town) ?? town;
    return { kind: 'sight', spot: spotOnSquare(world, host, squares[random.below(squares.length)], good) };
  }

  const other = world.towns.get(trips.around(town, townsAround).pick(random) ?? town.id);
  const tile = trips.within(other, tilesOfTown).pick(random);
  return tile && { kind: 'town', spot: spotOnSquare(world, other, tile.square, good) };
}

/** Undefined while the factories have had their due for the month so far, or their share of the town's trips. */
function chooseEmployer(world: World, town: Town, good: string): Employer | undefined {
  const month = town.months[0];
  const [sent, all] = good === MAIL ? [month.factoryMail, month.mail] : [month.workers, month.passengers];
  const employers = world.caches.trips.ofWorld(employersByTown)[town.id];
  if (!employers || 100 * sent >= world.settings.factory_worker_percentage * (all + 1)) return undefined;
  const dueOf = ({ factory: id, share }: Employer): number => {
    const factory = world.factories.get(id);
    const type = world.content.get('factory', factory.type);
    return Math.ceil(
      OVERSUPPLY * share * visitorsWanted(world, factory, type, good === MAIL ? 'mail' : 'passengers'),
    );
  };
  const elapsed = Math.min(1, (HEAD_START * (world.tick % ticksPerMonth(world))) / ticksPerMonth(world));
  const due = employers.reduce((total, employer) => total + dueOf(employer), 0);
  return sent < due * elapsed ? world.random.pickWeighted(employers, dueOf) : undefined;
}

export function planStandardJourney(world: World, { good }: Party, from: Spot, to: Spot): Plan {
  const { stops, networks } = world.caches;
  if (from.stops.length === 0) return { by: 'nothing', obstacle: 'noStop' };
  if (to.stops.length === 0) return { by: 'nothing', obstacle: 'noStopThere' };
  // Those within reach of one stop at both ends walk.
  if (from.stops.some((stop) => to.stops.includes(stop))) return { by: 'foot' };

  const category = categoryOf(world, good);
  const roomy = from.stops.filter((stop) => stops.roomFor(stop, good) > 0);
  const journey = networks.bestJourney(category, roomy, to.stops);
  if (journey) return { by: 'transit', ...journey };
  return {
    by: 'nothing',
    obstacle: networks.bestJourney(category, from.stops, to.stops) ? 'crowded' : 'noRoute',
  };
}
