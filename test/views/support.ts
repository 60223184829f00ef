// Asks a sandbox's world questions as the player.

import { PLAYER } from '../../src/sim/world/ids.ts';
import { answer } from '../../src/worker/views/answer.ts';
import type { Query } from '../../src/worker/views/types.ts';
import type { Sandbox } from '../support/sandbox.ts';

export const TRAIN = ['engine', 'wagon', 'wagon', 'wagon'];

export const ask = <Asked extends Query>(game: Sandbox, query: Asked) => answer(game.world, PLAYER, query);
