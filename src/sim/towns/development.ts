// How fast a town grows, by the share of its passengers, mail, goods and power that it gets.

import type { Town, TownMonth } from '../world/entities.ts';
import type { World } from '../world/world.ts';
import { congestionOf } from './cars.ts';
import { addLandmarks, modernise, upgradeHall } from './civic.ts';
import { growTown } from './growth.ts';
import { housesOnOffer } from './houses.ts';
import { populationOf } from './town.ts';

export const ROUNDS_PER_MONTH = 8;
const NEWCOMER_SCALE = 1024;
/** A town builds once this many wait, and for no more than so many at a time. */
const FEWEST_NEWCOMERS = 4;
const MOST_NEWCOMERS = 120;
/** People a month for each point of the multipliers, fully served, before the growth factor divides them. */
const PEOPLE_PER_POINT = 50;
const VILLAGE_CITIZENS = 1000;
const CITY_CITIZENS = 10_000;

export interface Need {
  kind: 'passengers' | 'mail' | 'goods' | 'power';
  /** Over this month and the last. */
  got: number;
  wanted: number;
  /** The people a month that it brings when it is met in full. */
  worth: number;
}

/** A need that the town does not have hands its worth to the others. */
export function needsOf(world: World, town: Town): Need[] {
  const { settings } = world;
  const { hasRivals, countsPower } = world.rules.travel;
  const recent = (figure: keyof TownMonth): number =>
    town.months[0][figure] + (town.months[1]?.[figure] ?? 0);
  const trips = (kind: 'passengers' | 'mail', worth: number): Need => {
    const [all, carried, walked] = [recent(kind), recent(`${kind}Carried`), recent(`${kind}Walked`)];
    return hasRivals
      ? { kind, got: carried, wanted: all - walked, worth }
      : { kind, got: carried + walked, wanted: all, worth };
  };
  const supplies = (kind: 'goods' | 'power', worth: number): Need => {
    const wanted = recent(`${kind}Wanted`);
    return { kind, got: Math.min(wanted, recent(kind)), wanted, worth };
  };
  const all = [
    trips('passengers', settings.passenger_multiplier),
    trips('mail', settings.mail_multiplier),
    supplies('goods', settings.goods_multiplier),
    supplies('power', countsPower ? settings.electricity_multiplier : 0),
  ];
  const felt = all.filter(({ wanted, worth }) => wanted > 0 && worth > 0);
  const pointsOf = (needs: Need[]): number => needs.reduce((total, need) => total + need.worth, 0);
  const factor = growthFactorOf(world, town);
  const people = factor === 0 ? 0 : (PEOPLE_PER_POINT * pointsOf(all)) / factor;
  return felt.map((need) => ({ ...need, worth: (people * need.worth) / pointsOf(felt) }));
}

function growthFactorOf({ settings }: World, { citizens }: Town): number {
  if (citizens < VILLAGE_CITIZENS) return settings.growthfactor_villages;
  return citizens < CITY_CITIZENS ? settings.growthfactor_cities : settings.growthfactor_capitals;
}

/** The share of its growth that a town loses to traffic jams. */
export function jamLoss(world: World, town: Town): number {
  return world.rules.travel.hasRivals ? congestionOf(world, town) / 200 : 0;
}

/** In people a month. */
export function growthRate(world: World, town: Town): number {
  const earned = needsOf(world, town).reduce(
    (total, { got, wanted, worth }) => total + (worth * got) / wanted,
    0,
  );
  return earned * (1 - jamLoss(world, town));
}

function hasHouses(world: World): boolean {
  return housesOnOffer(world).length > 0;
}

/** One of a month's rounds. */
export function develop(world: World, town: Town): void {
  const gained = Math.round((growthRate(world, town) * NEWCOMER_SCALE) / ROUNDS_PER_MONTH);
  if (gained === 0 || !world.caches.trips.ofWorld(hasHouses)) return;
  const { newcomers } = world.people;
  const waiting = Math.min(MOST_NEWCOMERS * NEWCOMER_SCALE, (newcomers.get(town.id) ?? 0) + gained);
  const people = waiting < FEWEST_NEWCOMERS * NEWCOMER_SCALE ? 0 : Math.floor(waiting / NEWCOMER_SCALE);
  newcomers.set(town.id, waiting - people * NEWCOMER_SCALE);
  if (people === 0) return;

  const before = populationOf(world, town);
  modernise(world, town, before);
  growTown(world, town, people, 'inPlay');
  const after = populationOf(world, town);
  upgradeHall(world, town, after);
  addLandmarks(world, town, before, after);
}
