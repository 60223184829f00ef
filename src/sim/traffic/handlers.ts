// The handler of each command that runs lines and convoys.

import type { Handlers } from '../preparation.ts';
import type { TrafficCommands } from './command-fields.ts';
import {
  prepareAssignLine,
  prepareBuyConvoy,
  prepareRefitConvoy,
  prepareSellConvoy,
  prepareSendToDepot,
} from './convoy-commands.ts';
import { prepareCreateLine, prepareDeleteLine, prepareEditLine } from './line-commands.ts';

export const TRAFFIC_HANDLERS: Handlers<keyof TrafficCommands> = {
  createLine: prepareCreateLine,
  editLine: prepareEditLine,
  deleteLine: prepareDeleteLine,
  buyConvoy: prepareBuyConvoy,
  refitConvoy: prepareRefitConvoy,
  assignLine: prepareAssignLine,
  sendToDepot: prepareSendToDepot,
  sellConvoy: prepareSellConvoy,
};
