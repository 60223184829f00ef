// The handler of each command that builds or removes.

import type { Handlers } from '../preparation.ts';
import type { BuildCommands } from './command-fields.ts';
import { prepareBuildDepot } from './build-depot.ts';
import { prepareBuildStop } from './build-stop.ts';
import { prepareBuildWay } from './build-way.ts';
import { prepareRemove, prepareRemoveWay } from './remove.ts';

export const BUILD_HANDLERS: Handlers<keyof BuildCommands> = {
  buildWay: prepareBuildWay,
  buildStop: prepareBuildStop,
  buildDepot: prepareBuildDepot,
  remove: prepareRemove,
  removeWay: prepareRemoveWay,
};
