// The handler of each command that builds or removes.

import type { Handlers } from '../preparation.ts';
import { prepareBuildDepot } from './build-depot.ts';
import { prepareBuildStop } from './build-stop.ts';
import { prepareBuildWay } from './build-way.ts';
import type { BuildCommands } from './command-fields.ts';
import { prepareBuildSigns } from './fittings/sign-rows.ts';
import { prepareBuildSign, prepareSetSign } from './fittings/signs.ts';
import { prepareBuildWayObject, prepareRemoveWayObject } from './fittings/way-objects.ts';
import { prepareRemove, prepareRemoveWay } from './remove.ts';
import { prepareJoinStops, prepareMakePublic } from './stops/joining.ts';
import { prepareBuildBridge } from './structures/build-bridge.ts';
import { prepareBuildTunnel } from './structures/build-tunnel.ts';

export const BUILD_HANDLERS: Handlers<keyof BuildCommands> = {
  buildWay: prepareBuildWay,
  buildBridge: prepareBuildBridge,
  buildTunnel: prepareBuildTunnel,
  buildStop: prepareBuildStop,
  buildDepot: prepareBuildDepot,
  buildWayObject: prepareBuildWayObject,
  removeWayObject: prepareRemoveWayObject,
  buildSign: prepareBuildSign,
  buildSigns: prepareBuildSigns,
  setSign: prepareSetSign,
  joinStops: prepareJoinStops,
  makePublic: prepareMakePublic,
  remove: prepareRemove,
  removeWay: prepareRemoveWay,
};
