// The handler of each command that concerns companies and what they own.

import type { Handlers } from '../preparation.ts';
import type { EstateCommands } from './command-fields.ts';
import { prepareRename, prepareSetColours } from './identity-commands.ts';

export const ESTATE_HANDLERS: Handlers<keyof EstateCommands> = {
  rename: prepareRename,
  setColours: prepareSetColours,
};
