// The handler of each of the map editor's commands.

import type { Command } from '../command-types.ts';
import type { Handlers } from '../preparation.ts';
import { Refused } from '../refusals.ts';
import { PUBLIC_SERVICE } from '../world/ids.ts';
import { preparePaintClimate } from './climates.ts';
import type { EditorCommands } from './command-fields.ts';
import {
  prepareBuildFactory,
  prepareLinkFactories,
  prepareRemoveFactory,
  prepareUnlinkFactories,
} from './factories.ts';
import { prepareFoundTown, prepareGrowTown, preparePlaceBuilding, prepareRemoveTown } from './towns.ts';

type Handler<Kind extends keyof EditorCommands> = Handlers<keyof EditorCommands>[Kind];

function publicOnly<Kind extends keyof EditorCommands>(handler: Handler<Kind>): Handler<Kind> {
  const guarded: Handlers<Kind>[Kind] = (world, company, command: Command<Kind>) => {
    if (company !== PUBLIC_SERVICE) throw new Refused('editorOnly');
    return handler(world, company, command);
  };
  return guarded as Handler<Kind>;
}

export const EDITOR_HANDLERS: Handlers<keyof EditorCommands> = {
  foundTown: publicOnly<'foundTown'>(prepareFoundTown),
  growTown: publicOnly<'growTown'>(prepareGrowTown),
  removeTown: publicOnly<'removeTown'>(prepareRemoveTown),
  placeBuilding: publicOnly<'placeBuilding'>(preparePlaceBuilding),
  buildFactory: publicOnly<'buildFactory'>(prepareBuildFactory),
  linkFactories: publicOnly<'linkFactories'>(prepareLinkFactories),
  unlinkFactories: publicOnly<'unlinkFactories'>(prepareUnlinkFactories),
  removeFactory: publicOnly<'removeFactory'>(prepareRemoveFactory),
  paintClimate: publicOnly<'paintClimate'>(preparePaintClimate),
};
