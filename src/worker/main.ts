// The worker's entry point: answers the page's calls for one game.

import { expose, transfer } from 'comlink';
import type { Catalog } from '../pak/types/index.ts';
import { looksLikeSimutrans } from '../save/container.ts';
import { readSave, readSummary } from '../save/save.ts';
import { generateWorld } from '../sim/generate/generate.ts';
import { previewWorld } from '../sim/generate/preview.ts';
import type { World } from '../sim/world/world.ts';
import type { GameApi, GameInfo } from './protocol.ts';
import { RunningGame } from './running-game.ts';
import { transferablesOf } from './scene/scene-writer.ts';

let chosenCatalog: Catalog | null = null;
let runningGame: RunningGame | null = null;

function catalog(): Catalog {
  if (!chosenCatalog) throw new Error('No pakset has been chosen.');
  return chosenCatalog;
}

function game(): RunningGame {
  if (!runningGame) throw new Error('No game is running.');
  return runningGame;
}

function start(world: World): GameInfo {
  runningGame?.setSpeed(0);
  runningGame = new RunningGame(world);
  return runningGame.info;
}

const api: GameApi = {
  useCatalog(chosen) {
    chosenCatalog = chosen;
  },
  preview: (options, maxPixels) => previewWorld(catalog(), options, maxPixels),
  async summarise(fileName, bytes) {
    if (!looksLikeSimutrans(bytes)) return readSummary(fileName, bytes);
    const { readSveHeader } = await import('../save/sve/import.ts');
    return { pakset: readSveHeader(fileName, bytes).pakset, fingerprint: null, camera: null };
  },
  create: (options, onProgress) => start(generateWorld(catalog(), options, onProgress)),
  async load(fileName, bytes) {
    if (!looksLikeSimutrans(bytes)) return start(readSave(fileName, bytes, catalog()));
    const { importSve } = await import('../save/sve/import.ts');
    const { world, version, view, remarks } = importSve(fileName, bytes, catalog());
    return { ...start(world), imported: { version, camera: { ...view, zoom: 1 }, remarks } };
  },
  save(camera) {
    const saved = game().save(camera);
    return transfer(saved, [saved.bytes.buffer as ArrayBuffer]);
  },
  setSpeed: (speed) => game().setSpeed(speed),
  actAs: (company) => game().actAs(company),
  plan: (command) => game().plan(command),
  apply: (command) => game().apply(command),
  copyArea: (corner, opposite) => game().copyArea(corner, opposite),
  query: (query) => game().query(query),
  snapshot(request) {
    const snapshot = game().snapshot(request);
    return transfer(snapshot, transferablesOf(snapshot.scene));
  },
  advance: (ticks) => game().advance(ticks),
  hash: () => game().hash(),
};

expose(api);
