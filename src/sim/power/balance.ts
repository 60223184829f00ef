// Shares out each network's electricity, and pays for what is delivered. The balance is a pure function of the world.

import { book } from '../finance/books.ts';
import { instalment, PRODUCTION_ROUND_TICKS, typeOfFactory, WHOLE } from '../industry/output.ts';
import type { FactoryId, TownId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { consumptionPercent, factoryDemandKw, generatedKw, townDemandKw } from './demand.ts';
import type { PowerNetwork } from './grid.ts';
import { isSource, type Substation } from './substations.ts';

/** What passes through one substation. */
export interface Flow {
  substation: Substation;
  network: NetworkBalance;
  /** For a power station's, what it offers and what is taken. */
  wantedKw: number;
  kw: number;
}

export interface NetworkBalance {
  network: PowerNetwork;
  supplyKw: number;
  demandKw: number;
  sources: Flow[];
  /** Those whose clients are gone are in neither list. */
  drains: Flow[];
}

/** What a factory or town gets. `share` is in 1024ths; with no demand, it is what a small one would get. */
export interface Supply {
  wantedKw: number;
  kw: number;
  share: number;
  /** The substations that it draws on. */
  through: Flow[];
}

export interface PowerBalance {
  networks: NetworkBalance[];
  /** Only those that are connected. */
  factories: Map<FactoryId, Supply>;
  towns: Map<TownId, Supply>;
}

/** The share of each demand that a network meets: the same for all, whoever was connected first. */
export function coverOf({ supplyKw, demandKw }: NetworkBalance): number {
  if (supplyKw === 0) return 0;
  return supplyKw >= demandKw ? WHOLE : Math.floor((WHOLE * supplyKw) / demandKw);
}

export function balancePower(world: World): PowerBalance {
  const networks = connect(world);
  const balance: PowerBalance = { networks, factories: new Map(), towns: new Map() };
  const feeds = { factory: new Map<number, Flow[]>(), town: new Map<number, Flow[]>() };
  for (const flow of networks.flatMap(({ drains }) => drains)) {
    const { kind, id } = flow.substation.client;
    feeds[kind].set(id, [...(feeds[kind].get(id) ?? []), flow]);
  }
  if (feeds.factory.size + feeds.town.size === 0) return balance;

  const loads: [Supply, number[]][] = [];
  const draw = (through: Flow[], wantedKw: number): Supply => {
    const supply = { wantedKw, kw: 0, share: 0, through };
    const parts = split(wantedKw, through);
    through.forEach((flow, index) => {
      flow.wantedKw += parts[index];
      flow.network.demandKw += parts[index];
    });
    loads.push([supply, parts]);
    return supply;
  };
  const percent = feeds.town.size > 0 ? consumptionPercent(world) : 0;
  for (const [id, through] of feeds.town) {
    const town = world.towns.get(id as TownId);
    balance.towns.set(town.id, draw(through, townDemandKw(world, town, percent)));
  }
  for (const factory of world.factories) {
    const own = feeds.factory.get(factory.id);
    const towns = feeds.town.get(factory.town ?? 0);
    // Its own substation comes first, unless that one's network is dead.
    const through = towns && !own?.some(({ network }) => network.supplyKw > 0) ? towns : own;
    const type = typeOfFactory(world, factory);
    if (!through || type.makesElectricity) continue;
    balance.factories.set(factory.id, draw(through, factoryDemandKw(world, factory, type)));
  }

  for (const network of networks) {
    const { supplyKw, demandKw } = network;
    for (const flow of network.drains) flow.kw = partOf(flow.wantedKw, supplyKw, demandKw);
    for (const flow of network.sources) flow.kw = partOf(flow.wantedKw, demandKw, supplyKw);
  }
  for (const [supply, parts] of loads) {
    const { through, wantedKw } = supply;
    through.forEach(
      ({ network }, at) => (supply.kw += partOf(parts[at], network.supplyKw, network.demandKw)),
    );
    supply.share =
      wantedKw > 0
        ? Math.round((WHOLE * supply.kw) / wantedKw)
        : Math.max(...through.map(({ network }) => coverOf(network)));
  }
  return balance;
}

/** All of it if there is enough, otherwise in proportion. */
function partOf(wanted: number, available: number, needed: number): number {
  return available >= needed ? wanted : Math.floor(wanted * (available / needed));
}

/** A load falls on its substations by the strength of their networks, and evenly on those of one network. */
function split(load: number, through: Flow[]): number[] {
  if (through.length === 1) return [load];
  const weights = through.map(
    ({ network }) => network.supplyKw / through.filter((other) => other.network === network).length,
  );
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const parts = weights.map((weight) => Math.floor(load * (total > 0 ? weight / total : 1 / through.length)));
  parts[weights.indexOf(Math.max(...weights))] += load - parts.reduce((sum, part) => sum + part, 0);
  return parts;
}

/** Every network with its supply, but as yet no demand. */
function connect(world: World): NetworkBalance[] {
  const tapped = new Set<number>();
  return world.caches.power.networks.map((network) => {
    const balance: NetworkBalance = { network, supplyKw: 0, demandKw: 0, sources: [], drains: [] };
    for (const substation of network.substations) {
      const { client } = substation;
      const flow = { substation, network: balance, wantedKw: 0, kw: 0 };
      if (client.kind === 'factory' && isSource(world, client)) {
        const station = world.factories.get(client.id);
        if (!tapped.has(client.id))
          flow.wantedKw = generatedKw(world, station, typeOfFactory(world, station));
        tapped.add(client.id);
        balance.supplyKw += flow.wantedKw;
        balance.sources.push(flow);
      } else if (client.kind === 'town' ? world.towns.find(client.id) : world.factories.find(client.id)) {
        balance.drains.push(flow);
      }
    }
    return balance;
  });
}

/** A round's revenue in cents is kilowatts × this, over `1000 × cost_kw_per_credit`. */
const TARIFF = PRODUCTION_ROUND_TICKS;

/** Cents for so many ticks of delivery. */
export function revenueFor({ settings }: World, kw: number, ticks: number): number {
  return Math.floor((kw * ticks) / (1000 * settings.cost_kw_per_credit));
}

/** Books a round: substations earn their owners money, and towns note what they got. */
export function settlePower(world: World, balance: PowerBalance): void {
  for (const { drains } of balance.networks) {
    for (const { substation, kw } of drains) {
      const cents = instalment(world, kw * TARIFF, 1000 * world.settings.cost_kw_per_credit);
      if (world.companies[substation.owner]) book(world, substation.owner, 'power', cents);
    }
  }
  if (!world.rules.electricity.feedsTowns) return;
  const percent = consumptionPercent(world);
  for (const town of world.towns) {
    const supply = balance.towns.get(town.id);
    town.months[0].powerWanted += supply?.wantedKw ?? townDemandKw(world, town, percent);
    town.months[0].power += supply?.kw ?? 0;
  }
}
