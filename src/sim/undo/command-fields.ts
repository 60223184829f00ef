// The commands that group other commands, and that take construction back. Each company has its own history.

import type { Cents } from '../../pak/types/index.ts';
import type { Command } from '../command-types.ts';
import type { Place } from '../world/map.ts';

export interface HistoryCommands {
  /** Takes back the company's latest construction, and refunds what it cost. */
  undo: Record<never, never>;
  /** Brings back what was last undone, at its old price. New construction ends that chance. */
  redo: Record<never, never>;
  /** Lets the latest construction stand for good, so that `undo` reaches the steps before it. */
  skipUndo: Record<never, never>;
}

export interface BatchCommands {
  /**
   * Several commands, each seeing the work of those before it: all or nothing, and one step of the history.
   * Creates what they create, in order. It cannot hold the three commands above.
   */
  batch: { commands: Command[] };
}

/** What `undo` or `redo` would take next. Plan the command for its ghosts, and to learn if it is refused. */
export interface StepSummary {
  /** The kind of command that did the work; for a batch, that of its first. */
  command: string;
  /** What the work cost. */
  cost: Cents;
  tiles: number;
  at: Place | null;
  /** How many steps there are in this direction, with this one. */
  steps: number;
}

export interface HistorySummary {
  undo: StepSummary | null;
  redo: StepSummary | null;
}
