// Views of power networks, and what can be built for them.

import { objectCharges, wayUpkeep } from '../../sim/build/upkeep.ts';
import { defaultWay } from '../../sim/build/way-types.ts';
import { balancePower, revenueFor, type NetworkBalance } from '../../sim/power/balance.ts';
import { isTaken } from '../../sim/power/handlers.ts';
import {
  clientsAt,
  isSource,
  substationCharges,
  type Client,
  type Substation,
} from '../../sim/power/substations.ts';
import { perMonth, ticksPerMonth } from '../../sim/world/calendar.ts';
import { NO_GROUND, type CompanyId, type GroundId } from '../../sim/world/ids.ts';
import type { Place } from '../../sim/world/map.ts';
import { objectsOn } from '../../sim/world/tile-objects.ts';
import { findWay } from '../../sim/world/ways.ts';
import type { World } from '../../sim/world/world.ts';
import { factoryLink, linkOrNull, sum, townLink } from './links.ts';
import type { ClientLink, Offer, PowerNetworkView, SubstationView } from './types.ts';

export function substationOffers(world: World): Offer[] {
  if (!defaultWay(world, 'power')) return [];
  const { price, upkeep } = substationCharges(world);
  return [
    {
      kind: 'substation',
      name: 'Substation',
      mode: 'power',
      price,
      upkeep: perMonth(world, upkeep),
      capacity: 0,
    },
  ];
}

function clientLink(world: World, client: Client): ClientLink | null {
  return client.kind === 'town'
    ? linkOrNull(world.towns.find(client.id), townLink)
    : linkOrNull(world.factories.find(client.id), factoryLink);
}

function choicesOn(world: World, ground: GroundId): ClientLink[] {
  return clientsAt(world, ground)
    .filter((client) => !isTaken(world, client, ground))
    .flatMap((client) => clientLink(world, client) ?? []);
}

export function substationChoices(world: World, at: Place): ClientLink[] {
  const ground = world.map.groundAt(at);
  return ground === NO_GROUND ? [] : choicesOn(world, ground);
}

export function powerNetworks(world: World, company: CompanyId, at: Place | undefined): PowerNetworkView[] {
  const { map } = world;
  const isOwn = (ground: GroundId): boolean =>
    map.ways.columns.owner[findWay(map, ground, 'power')] === company;
  return balancePower(world)
    .networks.filter(({ network: { grounds } }) =>
      at ? grounds.includes(map.groundAt(at)) : grounds.some(isOwn),
    )
    .map((balance) => networkView(world, company, balance));
}

function networkView(world: World, company: CompanyId, balance: NetworkBalance): PowerNetworkView {
  const { map } = world;
  const { network, supplyKw, demandKw, sources, drains } = balance;
  const flows = new Map([...sources, ...drains].map((flow) => [flow.substation, flow]));
  const substationView = (substation: Substation): SubstationView => ({
    at: map.placeOf(substation.ground),
    mine: substation.owner === company,
    client: clientLink(world, substation.client),
    isSource: isSource(world, substation.client),
    kw: flows.get(substation)?.kw ?? 0,
    wantedKw: flows.get(substation)?.wantedKw ?? 0,
    choices: choicesOn(world, substation.ground),
  });
  const upkeepOn = (ground: GroundId): number => {
    const line = findWay(map, ground, 'power');
    if (map.ways.columns.owner[line] !== company) return 0;
    // Where a line crosses another way, the objects on the ground are that way's.
    const objects = map.ways.columns.next[map.grounds.firstWay[ground]] === 0 ? objectsOn(map, ground) : [];
    return wayUpkeep(world, line) + sum(objects, (row) => objectCharges(world, row).upkeep);
  };
  const soldKw = sum(drains, ({ substation, kw }) => (substation.owner === company ? kw : 0));
  return {
    at: map.placeOf(network.substations[0]?.ground ?? network.grounds[0]),
    tiles: network.grounds.map((ground) => map.placeOf(ground)),
    supplyKw,
    demandKw,
    revenue: revenueFor(world, soldKw, ticksPerMonth(world)),
    upkeep: perMonth(world, sum(network.grounds, upkeepOn)),
    substations: network.substations.map(substationView),
  };
}
