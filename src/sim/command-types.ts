// Every change that a company can make to the world, as plain data, and what planning one tells.

import type { Cents } from '../pak/types/index.ts';
import type { BlueprintCommands } from './blueprints/command-fields.ts';
import type { BuildCommands } from './build/command-fields.ts';
import type { Ghost as BuildGhost } from './build/ghosts.ts';
import type { EditorCommands } from './editor/command-fields.ts';
import type { EstateCommands, IdentityCommands } from './estate/command-fields.ts';
import type { LandCommands } from './land/command-fields.ts';
import type { LandGhost } from './land/ghosts.ts';
import type { PowerCommands } from './power/command-fields.ts';
import type { Refusal } from './refusals.ts';
import type { TrafficCommands } from './traffic/command-fields.ts';
import type { BatchCommands, HistoryCommands } from './undo/command-fields.ts';

export type * from './blueprints/command-fields.ts';
export type * from './build/command-fields.ts';
export type * from './build/ghosts.ts';
export type * from './editor/command-fields.ts';
export type * from './estate/command-fields.ts';
export type * from './land/command-fields.ts';
export type * from './power/command-fields.ts';
export type * from './traffic/command-fields.ts';
export type * from './undo/command-fields.ts';

export type CommandFields = BuildCommands &
  PowerCommands &
  LandCommands &
  EstateCommands &
  IdentityCommands &
  EditorCommands &
  TrafficCommands &
  BlueprintCommands &
  BatchCommands &
  HistoryCommands;

export type Ghost = BuildGhost | LandGhost;

export type CommandKind = keyof CommandFields;
export type Command<Kind extends CommandKind = CommandKind> = {
  [Each in Kind]: { kind: Each } & CommandFields[Each];
}[Kind];

export interface Plan {
  /** Null if the command can be applied. A refused plan may still have a cost and ghosts to show. */
  refusal: Refusal | null;
  /** Negative where it brings money in. */
  cost: Cents;
  /** What it adds to the company's costs each game month. */
  upkeep: Cents;
  /** The tiles that it touches. */
  ghosts: Ghost[];
}

export interface Outcome extends Plan {
  /** The IDs of what the command says it creates. */
  created: number[];
}
