// The commands that change names and company colours.

import type { Command } from '../command-types.ts';
import { requireInteger, requireName, requireOwn, type Prepared } from '../preparation.ts';
import { Refused } from '../refusals.ts';
import type { CompanyId } from '../world/ids.ts';
import type { World } from '../world/world.ts';

const COLOUR_FAMILIES = 28;

function bearerOfName(
  world: World,
  company: CompanyId,
  command: Command<'rename'>,
): { name: string } | undefined {
  switch (command.what) {
    case 'stop':
      return requireOwn(world.stops, command.id, company);
    case 'line':
      return requireOwn(world.lines, command.id, company);
    case 'convoy':
      return requireOwn(world.convoys, command.id, company);
    case 'town':
      return world.towns.find(command.id);
    case 'company':
      return world.company(company);
  }
}

export function prepareRename(world: World, company: CompanyId, command: Command<'rename'>): Prepared {
  const bearer = bearerOfName(world, company, command);
  if (!bearer) throw new Refused('gone');
  const name = requireName(command.name);
  return {
    perform: () => {
      bearer.name = name;
    },
  };
}

export function prepareSetColours(
  world: World,
  company: CompanyId,
  { colours }: Command<'setColours'>,
): Prepared {
  const first = requireInteger(colours[0], 0, COLOUR_FAMILIES - 1);
  const second = requireInteger(colours[1], 0, COLOUR_FAMILIES - 1);
  return {
    perform: () => {
      world.company(company).colours = [first, second];
    },
  };
}
