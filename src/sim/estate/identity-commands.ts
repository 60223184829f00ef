// The commands that found companies, and change names and colours.

import type { Command } from '../command-types.ts';
import { requireInteger, requireName, requireOwn, type Prepared } from '../preparation.ts';
import { Refused } from '../refusals.ts';
import { yearOf } from '../world/calendar.ts';
import { blankLedger } from '../world/history.ts';
import { COMPANY_SLOTS, type CompanyId } from '../world/ids.ts';
import { yearlySetting } from '../world/settings.ts';
import type { World } from '../world/world.ts';

const COLOUR_FAMILIES = 28;
const SECOND_COLOUR_SHIFT = 3;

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
    case 'label':
      return requireOwn(world.labels, command.id, company);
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

export function prepareFoundCompany(world: World, _: CompanyId, command: Command<'foundCompany'>): Prepared {
  const { companies, content, settings } = world;
  const id = Array.from({ length: COMPANY_SLOTS }, (__, slot) => slot).find((slot) => !companies[slot]);
  if (id === undefined) throw new Refused('tooManyCompanies');
  const name = requireName(command.name ?? `Company ${id + 1}`);
  const cash = yearlySetting(content.catalog, 'starting_money', yearOf(world)) ?? settings.starting_money;
  let colour = 0;
  while (companies.some((other) => other?.colours[0] === colour)) colour++;
  return {
    perform: () => {
      const colours: [number, number] = [colour, (colour + SECOND_COLOUR_SHIFT) % COLOUR_FAMILIES];
      companies[id] = { id, name, colours, cash, months: [blankLedger()] };
      return [id];
    },
  };
}
