// Extended's passengers and mail: residents of some class go to work or pay visits, if they can get there in time.

import { MAIL, PASSENGERS } from '../../pak/types/index.ts';
import { classCount } from '../cargo/seating.ts';
import { typeOfBuilding } from '../world/buildings.ts';
import { ticksPerMonth } from '../world/calendar.ts';
import type { Building, Town } from '../world/entities.ts';
import type { Purpose } from '../world/entities/people.ts';
import type { World } from '../world/world.ts';
import { carOwnersPercent } from './cars.ts';
import { planExtendedJourney } from './extended-journeys.ts';
import { censusOf, townsInReach } from './occupants.ts';
import { spotOfBuilding, travel, type Party, type Plan, type Spot } from './travellers.ts';

/** Parties are of one to three. */
const MEAN_PARTY = 2;
/** A town looks up at least this often, in case it has grown. */
const LONGEST_PAUSE_TICKS = 1 << 14;
/** A job draws commuters this many times as often as a resident leaves home. */
const SHIFTS = 2;
/** The share of a month's commuters for whom there is work when it begins. */
const OPENING_VACANCIES = 1 / 8;
/** How often a destination is drawn again because it has no vacancy, or nothing for the travellers' class. */
const DRAWS = 8;

/** Monthly figures are stated for `base_bits_per_month` and `base_meters_per_tile`. */
function perTick({ settings }: World, hundredths: number): number {
  const scale = settings.meters_per_tile / settings.base_meters_per_tile;
  return (hundredths * scale) / 100 / (1 << settings.base_bits_per_month);
}

/** The commuters that a town's jobs take in a month. */
export function commutersWanted(world: World, town: Town): number {
  const rate = perTick(world, world.settings.passenger_trips_per_month_hundredths);
  return Math.ceil(SHIFTS * censusOf(world, town).jobs.total * rate * ticksPerMonth(world));
}

function hasVacancies(world: World, town: Town): boolean {
  const elapsed = (world.tick % ticksPerMonth(world)) / ticksPerMonth(world);
  return town.months[0].workers < commutersWanted(world, town) * Math.min(1, elapsed + OPENING_VACANCIES);
}

/** Returns the ticks until the town's next turn. */
export function takeExtendedTurn(world: World, town: Town): number {
  const { random, settings } = world;
  const census = censusOf(world, town);
  const trips =
    (census.residents.total * perTick(world, settings.passenger_trips_per_month_hundredths)) / MEAN_PARTY;
  const bags = census.mail.total * perTick(world, settings.mail_packets_per_month_hundredths);
  const pause = Math.min(LONGEST_PAUSE_TICKS, Math.max(1, Math.floor(1 / (trips + bags))));
  const drawn = random.fraction() / pause;
  const good = drawn < trips ? PASSENGERS : MAIL;
  const origin = drawn < trips + bags ? census[good === MAIL ? 'mail' : 'residents'].pick(random) : undefined;
  if (origin !== undefined)
    sendFrom(world, spotOfBuilding(world, town, world.buildings.get(origin), good), good);
  return pause;
}

/** In seconds. Most are nearer the least than the most. */
function drawTolerance({ random, settings }: World, purpose: Purpose): number {
  const least = settings[`min_${purpose}_tolerance`];
  const most = Math.max(least, settings[`range_${purpose}_tolerance`]);
  return Math.floor(60 * (least + (most - least) * Math.min(random.fraction(), random.fraction())));
}

/** The share of travellers whose tolerance, drawn as above, covers a journey. */
export function willingShare({ settings }: World, purpose: Purpose, seconds: number): number {
  const least = settings[`min_${purpose}_tolerance`];
  const span = Math.max(0, settings[`range_${purpose}_tolerance`] - least);
  const excess = seconds / 60 - least;
  if (excess <= 0) return 1;
  const left = Math.max(0, 1 - excess / span);
  return left * left;
}

function drawParty(world: World, home: Building, good: string): Party {
  const { random, settings } = world;
  const classes = Array.from({ length: classCount(world, good) }, (_, index) => index);
  const shares = typeOfBuilding(world, home).extended?.classProportions ?? [];
  const travelClass =
    random.pickWeighted(classes, (index) => shares[index] ?? 0) ?? random.below(classes.length);
  if (good === MAIL) {
    return { good, amount: 1, purpose: 'visiting', travelClass, toleranceSeconds: Infinity, car: 'none' };
  }
  const purpose = random.chance(settings.commuting_trip_chance_percent) ? 'commuting' : 'visiting';
  const hasCar = random.chance(carOwnersPercent(world, travelClass));
  return {
    good,
    amount: 1 + random.below(2 * MEAN_PARTY - 1),
    purpose,
    travelClass,
    toleranceSeconds: drawTolerance(world, purpose),
    car: !hasCar ? 'none' : random.chance(settings.always_prefer_car_percent) ? 'preferred' : 'owned',
  };
}

/** A building attracts each class in proportion to its share there. */
function suitsClass(world: World, building: Building, { good, purpose, travelClass }: Party): boolean {
  const { extended } = typeOfBuilding(world, building);
  const shares = (purpose === 'commuting' ? extended?.jobClassProportions : extended?.classProportions) ?? [];
  const largest = Math.max(0, ...shares);
  return good === MAIL || largest === 0 || world.random.below(largest) < (shares[travelClass] ?? 0);
}

function drawDestination(world: World, origin: Spot, party: Party): Spot | undefined {
  const { random, caches } = world;
  const figure = party.good === MAIL ? 'mail' : party.purpose === 'commuting' ? 'jobs' : 'visitors';
  for (let tries = 0; tries < DRAWS; tries++) {
    const town = world.towns.get(
      caches.trips.around(origin.town, townsInReach).pick(random) ?? origin.town.id,
    );
    if (figure === 'jobs' && !hasVacancies(world, town)) continue;
    const building = world.buildings.find(censusOf(world, town)[figure].pick(random) ?? null);
    if (building && building !== origin.building && suitsClass(world, building, party)) {
      return spotOfBuilding(world, town, building, party.good);
    }
  }
  return undefined;
}

/** Passengers try a few places, and if none can be reached it is the first that they miss. */
function sendFrom(world: World, origin: Spot, good: string): void {
  const party = drawParty(world, origin.building as Building, good);
  const most = good === MAIL ? 1 : world.settings[`max_alternative_destinations_${party.purpose}`];
  let chosen: { spot: Spot; plan: Plan } | undefined;
  for (let left = 1 + world.random.below(most); left > 0; left--) {
    const spot = drawDestination(world, origin, party);
    const plan = spot && planExtendedJourney(world, party, origin, spot);
    if (!spot || !plan) continue;
    if (!chosen || plan.by !== 'nothing') chosen = { spot, plan };
    if (plan.by !== 'nothing') break;
  }
  if (!chosen) return;
  const { spot, plan } = chosen;
  travel(world, party, origin, spot, plan);
  if (plan.by === 'nothing' || good === MAIL) return;
  if (party.purpose === 'commuting') spot.town.months[0].workers += party.amount;
  travel(world, party, spot, origin, planReturn(world, party, spot, origin, plan));
}

/** People come home the way they went, however long it takes. */
function planReturn(world: World, party: Party, from: Spot, to: Spot, outward: Plan): Plan {
  if (outward.by === 'car') return { by: 'car', obstacle: null };
  if (outward.by !== 'transit') return outward;
  const hasRoom = world.caches.stops.roomFor(outward.to, party.good) > 0;
  if (hasRoom) return { by: 'transit', from: outward.to, to: outward.from };
  return planExtendedJourney(world, { ...party, car: 'none' }, from, to);
}
