// What holds a factory back, what would raise its output, and the chain that it is part of.

import type { FactoryType } from '../../pak/types/index.ts';
import { lastMonthOf, upgradesOf } from '../../sim/industry/closure.ts';
import { downstreamOf, makes } from '../../sim/industry/contracts.ts';
import { hindrancesOf, isServed } from '../../sim/industry/diagnosis.ts';
import { areaOfFactory } from '../../sim/industry/fields.ts';
import {
  boostsOf,
  FACTOR_SCALE,
  typeOfFactory,
  visitorsArrived,
  visitorsWanted,
  WHOLE,
} from '../../sim/industry/output.ts';
import { balancePower, type Supply } from '../../sim/power/balance.ts';
import { generatedKw, ratingKw } from '../../sim/power/demand.ts';
import type { Factory } from '../../sim/world/entities.ts';
import type { FactoryId } from '../../sim/world/ids.ts';
import type { World } from '../../sim/world/world.ts';
import { factoryLink, linkOrNull, nearestTownLink, townLink } from './links.ts';
import type { BoostView, ChainView, FactoryOutlook, IndustryViews } from './types.ts';

export function factoryOutlook(world: World, factory: Factory): FactoryOutlook {
  const type = typeOfFactory(world, factory);
  const power = balancePower(world);
  const supply = power.factories.get(factory.id);
  const source = power.networks
    .flatMap(({ sources }) => sources)
    .find(({ substation }) => substation.client.id === factory.id);
  const substation = (source ?? supply?.through[0])?.substation;
  const town = world.rules.electricity.feedsTowns ? world.towns.find(factory.town) : undefined;
  const lastMonth = lastMonthOf(world, type);
  return {
    workPercent: Math.ceil((100 * factory.rate) / WHOLE),
    hindrances: hindrancesOf(world, factory).map((hindrance) => ({
      ...hindrance,
      partner: linkOrNull(world.factories.find(hindrance.partner), factoryLink),
    })),
    boosts: boostViews(world, factory, type, supply),
    generates: type.makesElectricity
      ? {
          kw: generatedKw(world, factory, type),
          mostKw: ratingKw(world, factory, type),
          takenKw: source?.kw ?? 0,
        }
      : null,
    substation: linkOrNull(substation, ({ ground, client }) => ({
      at: world.map.placeOf(ground),
      town: client.kind === 'town' ? linkOrNull(town, townLink) : null,
    })),
    standsIn: linkOrNull(town, townLink),
    growth: growthOf(factory, type),
    obsolete:
      lastMonth === null ? null : { lastMonth, upgrades: upgradesOf(world, factory).map(({ name }) => name) },
    chain: chainView(world, factory),
  };
}

function boostViews(
  world: World,
  factory: Factory,
  type: FactoryType,
  supply: Supply | undefined,
): BoostView[] {
  const boosts = boostsOf(world, factory, type, supply?.share ?? 0);
  const percent = (boost: number): number => Math.round((100 * boost) / FACTOR_SCALE);
  const view = (kind: BoostView['kind'], got: number, wanted: number): BoostView => {
    return { kind, percent: percent(boosts[kind]), mostPercent: percent(type.boost[kind]), got, wanted };
  };
  const rating = type.makesElectricity ? 0 : ratingKw(world, factory, type);
  return [
    view('electricity', Math.round((rating * (supply?.share ?? 0)) / WHOLE), rating),
    ...(['passengers', 'mail'] as const).map((kind) =>
      view(kind, visitorsArrived(world, factory, kind), visitorsWanted(world, factory, type, kind)),
    ),
  ].filter(({ mostPercent, wanted }) => mostPercent > 0 && wanted > 0);
}

function growthOf(factory: Factory, { fields, expansion }: FactoryType): FactoryOutlook['growth'] {
  if (fields) return { by: 'fields', count: factory.fields.length, most: fields.max };
  const expands = expansion.times > 0 && expansion.probability > 0;
  return expands ? { by: 'expansions', count: factory.expansions, most: expansion.times } : null;
}

/** All that supplies it and all that it supplies, directly or not. */
function chainView(world: World, factory: Factory): ChainView {
  const upstream = new Set([factory.id]);
  for (const id of upstream) for (const next of world.factories.get(id).suppliers) upstream.add(next);
  const ids = new Set([...upstream, ...downstreamOf(world, factory)]);
  const members = [...ids].sort((a, b) => a - b).map((id) => world.factories.get(id));

  // Each stands one step before its furthest consumer's. The map editor can link factories in a circle.
  const steps = new Map<FactoryId, number>();
  const stepsToEnd = ({ id, consumers }: Factory): number => {
    if (!steps.has(id)) {
      steps.set(id, 0);
      const onward = consumers
        .filter((next) => ids.has(next))
        .map((next) => stepsToEnd(world.factories.get(next)));
      steps.set(id, 1 + Math.max(-1, ...onward));
    }
    return steps.get(id) ?? 0;
  };
  const longest = Math.max(...members.map(stepsToEnd));

  const nodes = members.map((member) => {
    const { x, y, width, height } = areaOfFactory(world, member);
    return {
      link: factoryLink(member),
      at: { x: x + (width >> 1), y: y + (height >> 1) },
      stage: longest - stepsToEnd(member),
      activity: member.activity,
      mapColour: typeOfFactory(world, member).mapColour,
    };
  });
  const edges = members.flatMap((supplier) =>
    supplier.consumers
      .filter((to) => ids.has(to))
      .map((to) => {
        const consumer = world.factories.get(to);
        const goods = typeOfFactory(world, consumer)
          .inputs.map(({ good }) => good)
          .filter((good) => makes(typeOfFactory(world, supplier), good));
        return {
          from: supplier.id,
          to,
          goods,
          isServed: goods.some((good) => isServed(world, supplier, consumer, good)),
        };
      }),
  );
  return { nodes, edges };
}

export function factoryNews(world: World): IndustryViews['factoryNews'][1] {
  return world.industry.news.map((item) => ({ ...item, town: nearestTownLink(world, item)?.name ?? null }));
}
