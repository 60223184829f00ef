// Obsolete factories close or are rebuilt as newer ones, and their partners find others to trade with.

import type { FactoryType } from '../../pak/types/index.ts';
import { kindOf } from '../cargo/goods.ts';
import { suitsRegion } from '../regions/regions.ts';
import { footprint, groundsOfBuilding } from '../world/buildings.ts';
import { isAvailable } from '../world/content.ts';
import { STOCK_SCALE, type Factory } from '../world/entities.ts';
import type { FactoryId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import type { ChainBuilder } from './chains.ts';
import { makes, needs } from './contracts.ts';
import { dropPackets, freshWorks, removeFactory, unlinkFactories } from './factory.ts';
import { areaOfFactory, removeFields, sowFields } from './fields.ts';
import { announce } from './news.ts';
import { FACTOR_SCALE, monthlyAmount, typeOfFactory } from './output.ts';
import { findYard } from './siting.ts';

/** With this `just_in_time`, factories also close once they have stood idle for so many months. */
const STRICT_JUST_IN_TIME = 5;
const MOST_IDLE_MONTHS = 60;
const RATED_MONTHS = 12;

/** The month by which it will have closed or been upgraded; null if it is not yet obsolete. */
export function lastMonthOf(world: World, type: FactoryType): number | null {
  const { retired } = type.building;
  if (!world.rules.factoryLife.closes || world.month < retired) return null;
  return retired + 12 * world.settings.max_years_obsolete;
}

/** Every month up to the last is as likely as any other. */
export function isDueToClose(world: World, factory: Factory): boolean {
  if (world.settings.just_in_time === STRICT_JUST_IN_TIME && factory.idleMonths > MOST_IDLE_MONTHS)
    return true;
  const last = lastMonthOf(world, typeOfFactory(world, factory));
  return last !== null && world.random.below(Math.max(0, last - world.month + 1)) === 0;
}

/** From 50 for a factory that stood idle to 100 for one that worked flat out over the last year. */
export function upgradePercent(world: World, factory: Factory): number {
  const full = Math.max(1, monthlyAmount(world, factory, FACTOR_SCALE)) * STOCK_SCALE;
  const rates = factory.months.slice(1, RATED_MONTHS + 1).map(({ produced }) => (100 * produced) / full);
  const mean = rates.reduce((sum, rate) => sum + rate, 0) / Math.max(1, rates.length);
  return Math.min(100, 50 + Math.floor(Math.max(mean, Math.max(0, ...rates) / 2) / 2));
}

/** The entries of its `upgrade[]` that could take its place today. */
export function upgradesOf(world: World, factory: Factory): FactoryType[] {
  const type = typeOfFactory(world, factory);
  const area = areaOfFactory(world, factory);
  return (type.extended?.upgrades ?? [])
    .flatMap((name) => world.content.find('factory', name) ?? [])
    .filter((next) => {
      const { width, height } = footprint(next.building, area.layout % next.building.layouts);
      return (
        width === area.width &&
        height === area.height &&
        next.makesElectricity === type.makesElectricity &&
        (next.location === 'water') === (type.location === 'water') &&
        isAvailable(next.building, world.month) &&
        suitsRegion(world, next.building, area.x, area.y)
      );
    });
}

/** It keeps its place, its stops and substation, and the stocks and partners that the new type has a use for. */
export function upgradeFactory(world: World, factory: Factory, next: FactoryType): void {
  const type = typeOfFactory(world, factory);
  dropPackets(
    world,
    (packet) =>
      packet.factory === factory.id && kindOf(packet.good) === 'freight' && !needs(next, packet.good),
  );
  removeFields(world, factory, factory.fields);
  const works = freshWorks(world, next);
  const carried = <Store>(stores: Store[], goods: { good: string }[], good: string): Store | undefined =>
    stores[goods.findIndex((each) => each.good === good)];
  Object.assign(factory, works, {
    inputs: next.inputs.map(({ good }, at) => carried(factory.inputs, type.inputs, good) ?? works.inputs[at]),
    outputs: next.outputs.map(
      ({ good }, at) => carried(factory.outputs, type.outputs, good) ?? works.outputs[at],
    ),
  });

  const building = world.buildings.get(factory.building);
  Object.assign(building, {
    type: next.name,
    layout: building.layout % next.building.layouts,
    built: world.month,
  });
  for (const ground of groundsOfBuilding(world, building)) world.map.touch(ground);
  const area = areaOfFactory(world, factory);
  sowFields(world, factory, next, { ...area, yard: findYard(world.map, area) ?? null });

  const endIfPointless = (supplier: Factory, consumer: Factory): void => {
    const maker = typeOfFactory(world, supplier);
    if (!typeOfFactory(world, consumer).inputs.some(({ good }) => makes(maker, good)))
      unlinkFactories(supplier, consumer);
  };
  for (const id of factory.suppliers) endIfPointless(world.factories.get(id), factory);
  for (const id of factory.consumers) endIfPointless(factory, world.factories.get(id));
  world.caches.townsChanged();
  announce(world, 'upgraded', factory, type.name);
}

function closeFactory(world: World, factory: Factory): void {
  announce(world, 'closed', factory);
  removeFactory(world, factory);
}

/** Upgrades or closes it. A partner that then can find no supplier, or no consumer, closes too. */
export function retireFactory(
  world: World,
  factory: Factory,
  builder: ChainBuilder,
  mayUpgrade: boolean,
): void {
  const { random } = world;
  const affected: FactoryId[] = [factory.id, ...factory.consumers, ...factory.suppliers];
  const isUpgraded = mayUpgrade && random.chance(upgradePercent(world, factory));
  const upgrades = isUpgraded ? upgradesOf(world, factory) : [];
  const next = random.pickWeighted(upgrades, ({ chance }) => Math.max(1, chance));
  if (next) upgradeFactory(world, factory, next);
  else closeFactory(world, factory);

  for (const id of affected) {
    const partner = world.factories.find(id);
    if (!partner || builder.mend(partner)) continue;
    affected.push(...partner.consumers, ...partner.suppliers);
    closeFactory(world, partner);
  }
}
