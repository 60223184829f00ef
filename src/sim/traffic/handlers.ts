// The handler of each command that runs lines and convoys.

import type { Handlers } from '../preparation.ts';
import type { TrafficCommands } from './command-fields.ts';
import {
  prepareAssignLine,
  prepareSellConvoy,
  prepareSendToDepot,
  prepareTowConvoy,
  prepareWithdrawConvoy,
} from './convoy-commands.ts';
import {
  prepareCreateLine,
  prepareDeleteLine,
  prepareEditLine,
  prepareSpaceEvenly,
} from './line-commands.ts';
import {
  prepareBuyConvoy,
  prepareCloneConvoy,
  prepareRefitConvoy,
  prepareReplaceFleet,
} from './purchase-commands.ts';

export const TRAFFIC_HANDLERS: Handlers<keyof TrafficCommands> = {
  createLine: prepareCreateLine,
  editLine: prepareEditLine,
  deleteLine: prepareDeleteLine,
  spaceEvenly: prepareSpaceEvenly,
  cloneConvoy: prepareCloneConvoy,
  replaceFleet: prepareReplaceFleet,
  withdrawConvoy: prepareWithdrawConvoy,
  towConvoy: prepareTowConvoy,
  buyConvoy: prepareBuyConvoy,
  refitConvoy: prepareRefitConvoy,
  assignLine: prepareAssignLine,
  sendToDepot: prepareSendToDepot,
  sellConvoy: prepareSellConvoy,
};
