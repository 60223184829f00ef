// The one dispatcher for commands. Planning and applying share their preparation, so a price shown is the price paid.

import { preparePaste } from './blueprints/paste.ts';
import { BUILD_HANDLERS } from './build/handlers.ts';
import type { Command, CommandKind, Outcome, Plan } from './command-types.ts';
import { EDITOR_HANDLERS } from './editor/handlers.ts';
import { ESTATE_HANDLERS, IDENTITY_HANDLERS } from './estate/handlers.ts';
import { prepareEstateRemoval } from './estate/removal.ts';
import { book } from './finance/books.ts';
import { LAND_HANDLERS } from './land/handlers.ts';
import { POWER_HANDLERS } from './power/handlers.ts';
import type { Handlers, Prepared } from './preparation.ts';
import { refusal, Refused } from './refusals.ts';
import { announceWayChanges } from './traffic/dispatch.ts';
import { TRAFFIC_HANDLERS } from './traffic/handlers.ts';
import { prepareBatch } from './undo/batch.ts';
import { HISTORY_HANDLERS } from './undo/handlers.ts';
import { Journal } from './undo/journal.ts';
import { addStep } from './undo/steps.ts';
import { perMonth } from './world/calendar.ts';
import { PUBLIC_SERVICE, type CompanyId } from './world/ids.ts';
import type { World } from './world/world.ts';

/** Whatever these change becomes a step of the company's history. */
const CONSTRUCTION = {
  ...BUILD_HANDLERS,
  ...POWER_HANDLERS,
  ...LAND_HANDLERS,
  ...ESTATE_HANDLERS,
  ...EDITOR_HANDLERS,
  ...({
    remove: (world, company, command) =>
      prepareEstateRemoval(world, company, command) ?? BUILD_HANDLERS.remove(world, company, command),
    batch: (world, company, { commands }) => prepareBatch(world, company, commands, prepare),
    paste: (world, company, command) => preparePaste(world, company, command, prepare),
  } satisfies Handlers<'remove' | 'batch' | 'paste'>),
};

const HANDLERS: Handlers<CommandKind> = {
  ...CONSTRUCTION,
  ...IDENTITY_HANDLERS,
  ...TRAFFIC_HANDLERS,
  ...HISTORY_HANDLERS,
};

export const COMMAND_KINDS = Object.keys(HANDLERS) as CommandKind[];

function prepare<Kind extends CommandKind>(
  world: World,
  company: CompanyId,
  command: Command<Kind>,
): Prepared {
  try {
    if (!Object.hasOwn(HANDLERS, command.kind)) throw new Refused('badValue');
    return HANDLERS[command.kind](world, company, command);
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    return { refusal: error.refusal, perform: () => {} };
  }
}

function planOf(world: World, company: CompanyId, prepared: Prepared): Plan {
  const { cost = 0, upkeep = 0, ghosts = [] } = prepared;
  const isTooDear = company !== PUBLIC_SERVICE && cost > 0 && cost > world.company(company).cash;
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
  const journal = command.kind in CONSTRUCTION ? new Journal(world) : null;
  try {
    const prepared = prepare(world, company, command);
    const planned = planOf(world, company, prepared);
    if (planned.refusal) return { ...planned, created: [] };
    journal?.cover(prepared);
    const created = prepared.perform() ?? [];
    book(world, company, prepared.account ?? 'construction', -planned.cost);
    announceWayChanges(world);
    if (journal) addStep(world, company, journal.stepOf(command, prepared));
    return { ...planned, created };
  } finally {
    journal?.close();
  }
}
