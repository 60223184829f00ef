// The commands that direct and dispose of convoys.

import type { Command } from '../command-types.ts';
import { requireOwn, type Prepared } from '../preparation.ts';
import { Refused } from '../refusals.ts';
import { NO_GROUND, type CompanyId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { convoyValue } from './consist.ts';
import { convoyCanReach, depotServing, depotsNear, nearestDepot } from './depots.ts';
import { sendHome } from './dispatch.ts';
import { deleteConvoy, enterDepot } from './fleet.ts';
import { startOf, targetOf } from './itinerary.ts';
import { joinLine, requireEntrances } from './line-joining.ts';
import { groundOf } from './path.ts';

export function prepareAssignLine(
  world: World,
  company: CompanyId,
  command: Command<'assignLine'>,
): Prepared {
  const convoy = requireOwn(world.convoys, command.convoy, company);
  const line = requireOwn(world.lines, command.line, company);
  const [entry] = requireEntrances(world, line, startOf(world, convoy), (to) =>
    convoyCanReach(world, convoy, to),
  );
  return { perform: () => joinLine(world, convoy, line, entry) };
}

export function prepareSendToDepot(
  world: World,
  company: CompanyId,
  command: Command<'sendToDepot'>,
): Prepared {
  const convoy = requireOwn(world.convoys, command.convoy, company);
  if (convoy.state === 'depot') throw new Refused('alreadyParked');
  if (!nearestDepot(world, convoy)) throw new Refused('noDepot');
  return { perform: () => sendHome(world, convoy) };
}

export function prepareTowConvoy(world: World, company: CompanyId, command: Command<'towConvoy'>): Prepared {
  const convoy = requireOwn(world.convoys, command.convoy, company);
  const isStuck = convoy.state === 'noRoute' || world.caches.occupancy.circleOf(convoy).length > 0;
  if (!isStuck) throw new Refused('notStuck');
  const start = startOf(world, convoy);
  const to = targetOf(world, convoy);
  const serving = to === NO_GROUND ? undefined : depotServing(world, company, start, to);
  const depot = serving ?? depotsNear(world, company, convoy.mode, groundOf(start.from)).at(0);
  if (!depot) throw new Refused('noDepot');
  return { perform: () => enterDepot(world, convoy, depot) };
}

export function prepareWithdrawConvoy(
  world: World,
  company: CompanyId,
  command: Command<'withdrawConvoy'>,
): Prepared {
  const convoy = requireOwn(world.convoys, command.convoy, company);
  if (convoy.line === null) throw new Refused('noLine');
  return {
    perform: () => {
      convoy.withdrawn = command.on;
      world.caches.agenda.wakeWaiters(convoy.blockedAt);
    },
  };
}

export function prepareSellConvoy(
  world: World,
  company: CompanyId,
  command: Command<'sellConvoy'>,
): Prepared {
  const convoy = requireOwn(world.convoys, command.convoy, company);
  return {
    cost: -convoyValue(world, convoy),
    account: 'vehicles',
    upkeep: -world.caches.consists.of(convoy).upkeep,
    perform: () => deleteConvoy(world, convoy),
  };
}
