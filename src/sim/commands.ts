// The one dispatcher for commands. Planning and applying share their preparation, so a price shown is the price paid.

import { prepareBuildDepot } from './build/build-depot.ts';
import { prepareBuildStop } from './build/build-stop.ts';
import { prepareBuildWay } from './build/build-way.ts';
import { prepareRemove, prepareRemoveWay } from './build/remove.ts';
import type { Command, CommandKind, Outcome, Plan } from './command-types.ts';
import { book } from './finance/books.ts';
import { prepareRename, prepareSetColours } from './identity-commands.ts';
import type { Prepared } from './preparation.ts';
import { refusal, Refused } from './refusals.ts';
import {
  prepareAssignLine,
  prepareBuyConvoy,
  prepareRefitConvoy,
  prepareSellConvoy,
  prepareSendToDepot,
} from './traffic/convoy-commands.ts';
import { announceWayChanges } from './traffic/dispatch.ts';
import { prepareCreateLine, prepareDeleteLine, prepareEditLine } from './traffic/line-commands.ts';
import { perMonth } from './world/calendar.ts';
import type { CompanyId } from './world/ids.ts';
import type { World } from './world/world.ts';

type Handlers = {
  [Kind in CommandKind]: (world: World, company: CompanyId, command: Command<Kind>) => Prepared;
};

const HANDLERS: Handlers = {
  buildWay: prepareBuildWay,
  buildStop: prepareBuildStop,
  buildDepot: prepareBuildDepot,
  remove: prepareRemove,
  removeWay: prepareRemoveWay,
  createLine: prepareCreateLine,
  editLine: prepareEditLine,
  deleteLine: prepareDeleteLine,
  buyConvoy: prepareBuyConvoy,
  refitConvoy: prepareRefitConvoy,
  assignLine: prepareAssignLine,
  sendToDepot: prepareSendToDepot,
  sellConvoy: prepareSellConvoy,
  rename: prepareRename,
  setColours: prepareSetColours,
};

function prepare<Kind extends CommandKind>(
  world: World,
  company: CompanyId,
  command: Command<Kind>,
): Prepared {
  try {
    return HANDLERS[command.kind](world, company, command);
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    return { refusal: error.refusal, perform: () => {} };
  }
}

function planOf(world: World, company: CompanyId, prepared: Prepared): Plan {
  const { cost = 0, upkeep = 0, ghosts = [] } = prepared;
  const isTooDear = cost > 0 && cost > world.company(company).cash;
  return {
    refusal: prepared.refusal ?? (isTooDear ? refusal('notEnoughMoney') : null),
    cost,
    upkeep: perMonth(world, upkeep),
    ghosts,
  };
}

/** Says what a command would cost and touch, or why it would be refused. Changes nothing. */
export function plan(world: World, company: CompanyId, command: Command): Plan {
  return planOf(world, company, prepare(world, company, command));
}

/** Does all of a command or, if it is refused, none of it. */
export function apply(world: World, company: CompanyId, command: Command): Outcome {
  const prepared = prepare(world, company, command);
  const planned = planOf(world, company, prepared);
  if (planned.refusal) return { ...planned, created: [] };
  const created = prepared.perform() ?? [];
  book(world, company, prepared.account ?? 'construction', -planned.cost);
  announceWayChanges(world);
  return { ...planned, created };
}
