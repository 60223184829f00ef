// Prepares several commands as one, by trying them out on a draft of the world.

import type { Command, Ghost } from '../command-types.ts';
import { book } from '../finance/books.ts';
import type { Prepared } from '../preparation.ts';
import { Refused, type Refusal } from '../refusals.ts';
import { announceWayChanges } from '../traffic/dispatch.ts';
import type { CompanyId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import { draftOf } from './draft.ts';
import { HISTORY_HANDLERS } from './handlers.ts';

const MAX_COMMANDS = 10_000;

export type Preparer = (world: World, company: CompanyId, command: Command) => Prepared;

/** Gives the commands one by one. The draft that it is handed shows the work of those before. */
export type Script = (draft: World) => Iterable<Command>;

export function prepareBatch(
  world: World,
  company: CompanyId,
  commands: Command[],
  prepare: Preparer,
): Prepared {
  const isBarred = ({ kind }: Command): boolean => kind === 'batch' || kind in HISTORY_HANDLERS;
  if (commands.length === 0 || commands.length > MAX_COMMANDS || commands.some(isBarred)) {
    throw new Refused('badBatch');
  }
  return prepareScript(world, company, () => commands, prepare);
}

/** Goes on after a refusal, so that the plan still shows all that can be built. */
export function prepareScript(world: World, company: CompanyId, script: Script, prepare: Preparer): Prepared {
  const draft = draftOf(world);
  const commands: Command[] = [];
  const ghosts = new Map<string, Ghost>();
  const bill = { cost: 0, upkeep: 0 };
  let refusal: Refusal | null = null;
  for (const command of script(draft)) {
    const part = prepare(draft, company, command);
    bill.cost += part.cost ?? 0;
    bill.upkeep += part.upkeep ?? 0;
    for (const ghost of part.ghosts ?? []) ghosts.set(keyOf(ghost), ghost);
    if (part.refusal) refusal ??= part.refusal;
    else performPart(draft, company, part);
    commands.push(command);
  }
  return {
    ...bill,
    refusal,
    ghosts: [...ghosts.values()],
    reachesFar: true,
    perform: () =>
      commands.flatMap((command) => performPart(world, company, prepare(world, company, command))),
  };
}

/** A later ghost replaces an earlier one of the same thing. */
function keyOf(ghost: Ghost): string {
  const { x, y, z, kind } = ghost;
  return kind === 'land' ? `${x} ${y}` : `${x} ${y} ${z} ${kind} ${kind === 'way' ? ghost.way : ''}`;
}

function performPart(world: World, company: CompanyId, part: Prepared): number[] {
  const created = part.perform() ?? [];
  // The whole is booked as construction in the end.
  book(world, company, part.account ?? 'construction', -(part.cost ?? 0));
  book(world, company, 'construction', part.cost ?? 0);
  announceWayChanges(world);
  return created;
}
