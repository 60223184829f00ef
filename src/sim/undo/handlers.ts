// The commands that take a step of a company's history, backwards or forwards.

import { Refused } from '../refusals.ts';
import type { Handlers, Prepared } from '../preparation.ts';
import type { CompanyId } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import type { HistoryCommands } from './command-fields.ts';
import { prepareStep } from './replay.ts';
import { reversed, type History } from './steps.ts';

function prepareMove(world: World, company: CompanyId, from: keyof History, to: keyof History): Prepared {
  const history = world.histories[company];
  const step = history?.[from].at(-1);
  if (!history || !step) throw new Refused(from === 'done' ? 'nothingToUndo' : 'nothingToRedo');
  const prepared = prepareStep(world, company, from === 'done' ? reversed(step) : step);
  return {
    ...prepared,
    perform: () => {
      prepared.perform();
      history[from].pop();
      history[to].push(step);
    },
  };
}

export const HISTORY_HANDLERS: Handlers<keyof HistoryCommands> = {
  undo: (world, company) => prepareMove(world, company, 'done', 'undone'),
  redo: (world, company) => prepareMove(world, company, 'undone', 'done'),
  skipUndo: (world, company) => {
    const history = world.histories[company];
    if (!history?.done.length) throw new Refused('nothingToUndo');
    return { perform: () => void history.done.pop() };
  },
};
