// The command that builds a blueprint. `GameApi.copyArea` makes one, and `turnBlueprint` turns it.

import type { Point } from '../../base/direction.ts';
import type { Blueprint } from './blueprint.ts';

export interface BlueprintCommands {
  /**
   * Builds a blueprint with its north-west square on `at`: all or nothing, and one step of the history. What
   * already stands there is kept and joined. With `level`, the land is first given the shape that it had under
   * the original.
   */
  paste: { blueprint: Blueprint; at: Point; level?: boolean };
}
