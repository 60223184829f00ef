// What happens to industry at the turn of a month: factories retire, and new chains come as the world grows.

import type { Town } from '../world/entities.ts';
import type { World } from '../world/world.ts';
import { ChainBuilder } from './chains.ts';
import { isDueToClose, retireFactory } from './closure.ts';
import { findTowns } from './factory.ts';
import { announce } from './news.ts';

/** A town brings a chain at `industry_increase_every` people, and at each of so many doublings. */
const MILESTONES = 8;
/** Of the months in which industry lags behind the population, those in which a chain is tried. */
const CATCH_UP_PERCENT = 25;
/** No factory is upgraded while there are this many percent of the number that the population calls for. */
const CROWDED_PERCENT = 150;
const TRIES_PER_CHAIN = 3;

/** Call once the new month's pages have been opened. */
export function turnIndustryMonth(world: World): void {
  const { factories, rules } = world;
  for (const factory of factories) {
    findTowns(world, factory);
    factory.idleMonths = factory.months[1]?.produced === 0 ? factory.idleMonths + 1 : 0;
  }
  // It surveys the whole map, which few months have a use for.
  let surveyed: ChainBuilder | undefined;
  const builder = (): ChainBuilder =>
    (surveyed ??= new ChainBuilder(world, undefined, (factory) => announce(world, 'opened', factory)));

  const target = targetCount(world);
  if (rules.factoryLife.closes) {
    for (const { id } of [...factories].filter((factory) => isDueToClose(world, factory))) {
      const factory = factories.find(id);
      if (factory) retireFactory(world, factory, builder(), 100 * factories.size <= CROWDED_PERCENT * target);
    }
  }
  if (rules.factoryLife.growth === 'milestones') {
    for (const town of world.towns) if (hasPassedMilestone(world, town)) addIndustry(world, builder(), town);
  } else if (factories.size < target && world.random.chance(CATCH_UP_PERCENT)) addIndustry(world, builder());
}

/** As many factories for each inhabitant as the world had in its first month with both. */
function targetCount({ towns, factories, industry }: World): number {
  let population = 0;
  for (const town of towns) population += town.months[0].population;
  if (industry.firstFactories === 0 || industry.firstPopulation === 0) {
    industry.firstFactories = factories.size;
    industry.firstPopulation = population;
  }
  if (industry.firstPopulation === 0) return industry.firstFactories;
  return Math.floor((industry.firstFactories * population) / industry.firstPopulation);
}

function hasPassedMilestone({ settings }: World, { months }: Town): boolean {
  const [now, ...earlier] = months.map(({ population }) => population);
  const record = Math.max(...earlier);
  for (let doubling = 0; earlier.length > 0 && doubling < MILESTONES; doubling++) {
    const milestone = settings.industry_increase_every * (1 << doubling);
    if (record < milestone && milestone <= now) return true;
  }
  return false;
}

/** A power station if electricity is scarce; otherwise a chain, of a kind that the world has few of. */
function addIndustry(world: World, builder: ChainBuilder, town?: Town): void {
  if (builder.buildPowerStationIfScarce()) return;
  const standing = (name: string): number => [...world.factories].filter(({ type }) => type === name).length;
  for (let attempt = 0; attempt < TRIES_PER_CHAIN; attempt++) {
    const type = world.random.pickWeighted(builder.types.endConsumers, ({ name, chance }) =>
      Math.ceil((chance * 16) / (1 + standing(name))),
    );
    if (!type || builder.buildChain(type, town)) return;
  }
}
