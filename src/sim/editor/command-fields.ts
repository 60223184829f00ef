// The map editor's commands. Only the public service may give them, and they cost nothing.

import type { Point } from '../../base/direction.ts';
import type { CLIMATES } from '../../pak/types/index.ts';
import type { FactoryId, TownId } from '../world/ids.ts';

export interface EditorCommands {
  /** Creates a town with its hall on `at`, and about `population` people (300 by default). */
  foundTown: { at: Point; name?: string; population?: number };
  /** Builds for more people or, if `people` is negative, pulls down the newest houses. */
  growTown: { town: TownId; people: number };
  /** With its buildings; its streets stay. `remove` on a town hall does the same. */
  removeTown: { town: TownId };
  /**
   * `at` is its north-west tile. With `chain`, suppliers for its inputs, and theirs, are built wherever there is
   * room nearby. Creates the factories, this one first.
   */
  buildFactory: {
    factory: string;
    at: Point;
    layout?: number;
    chain?: boolean;
    anyClimate?: boolean;
    /** Units per nominal month, instead of the type's own. */
    productivity?: number;
  };
  /** Makes a contract between two factories, in whichever direction their goods allow. */
  linkFactories: { factories: [FactoryId, FactoryId] };
  unlinkFactories: { factories: [FactoryId, FactoryId] };
  /** With its fields, and the freight that is bound for it. `remove` on a factory does the same. */
  removeFactory: { factory: FactoryId };
  /**
   * Creates an attraction, monument, home, shop or works with its north-west tile on `at`. All but country
   * attractions join the nearest town. Without `layout` it faces a road if there is one.
   */
  placeBuilding: { building: string; at: Point; layout?: number; anyClimate?: boolean };
  /** On the rectangle between two squares. 'water' floods level land; any other climate drains shallow water. */
  paintClimate: { from: Point; to?: Point; climate: (typeof CLIMATES)[number] };
}
