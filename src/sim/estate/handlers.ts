// The handler of each command that concerns companies and what they own.

import type { Handlers } from '../preparation.ts';
import type { EstateCommands, IdentityCommands } from './command-fields.ts';
import { prepareFoundCompany, prepareRename, prepareSetColours } from './identity-commands.ts';
import { prepareBuildHeadquarters, prepareBuyHouse, preparePlaceLabel } from './property.ts';

export const IDENTITY_HANDLERS: Handlers<keyof IdentityCommands> = {
  rename: prepareRename,
  setColours: prepareSetColours,
  foundCompany: prepareFoundCompany,
};

export const ESTATE_HANDLERS: Handlers<keyof EstateCommands> = {
  buildHeadquarters: prepareBuildHeadquarters,
  placeLabel: preparePlaceLabel,
  buyHouse: prepareBuyHouse,
};
