// Opens a save of Simutrans Standard. Load this module on demand: no first download should carry it.

import type { Point } from '../../base/direction.ts';
import type { Catalog } from '../../pak/types/index.ts';
import type { World } from '../../sim/world/world.ts';
import { blamingFile } from '../save.ts';
import { buildWorld } from './build/world.ts';
import { readGame } from './read/game.ts';
import { openSve, type Header } from './read/header.ts';

export interface Imported {
  world: World;
  version: string;
  /** Where its player was looking, and the quarter turns of the view. */
  view: Point & { rotation: number };
  /** A sentence on each kind of thing that was replaced or left out. */
  remarks: string[];
}

export function readSveHeader(fileName: string, bytes: Uint8Array): Header {
  return blamingFile(fileName, () => openSve(bytes).header);
}

export function importSve(fileName: string, bytes: Uint8Array, catalog: Catalog): Imported {
  return blamingFile(fileName, () => {
    const { game, world, frame, report } = buildWorld(readGame(bytes), catalog);
    const { x, y } = frame.point(game.ending.view);
    const within = (value: number, size: number): number => Math.max(0, Math.min(size - 1, value));
    const view = { x: within(x, frame.width), y: within(y, frame.height), rotation: frame.rotation };
    return { world, version: game.header.version, view, remarks: report.remarks };
  });
}
