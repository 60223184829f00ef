// The one dispatcher for commands. Planning and applying share their preparation, so a price shown is the price paid.

import { BUILD_HANDLERS } from './build/handlers.ts';
import type { Command, CommandKind, Outcome, Plan } from './command-types.ts';
import { ESTATE_HANDLERS } from './estate/handlers.ts';
import { book } from './finance/books.ts';
import type { Handlers, Prepared } from './preparation.ts';
import { refusal, Refused } from './refusals.ts';
import { announceWayChanges } from './traffic/dispatch.ts';
import { TRAFFIC_HANDLERS } from './traffic/handlers.ts';
import { perMonth } from './world/calendar.ts';
import type { CompanyId } from './world/ids.ts';
import type { World } from './world/world.ts';

const HANDLERS: Handlers<CommandKind> = { ...BUILD_HANDLERS, ...ESTATE_HANDLERS, ...TRAFFIC_HANDLERS };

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
