// The importer's second stage: makes a running world from a Simutrans save's records.

import type { Catalog } from '../../../pak/types/index.ts';
import { findFault } from '../../../sim/integrity.ts';
import { announceWayChanges } from '../../../sim/traffic/dispatch.ts';
import { SaveFault } from '../../container.ts';
import { upgrade, versionOf } from '../../section.ts';
import { SECTIONS } from '../../sections.ts';
import type { SavedGame } from '../read/game.ts';
import { importTownsAndBuildings } from './buildings.ts';
import { importConvoys, refundSpareVehicles } from './convoys.ts';
import { importFactories } from './factories.ts';
import type { Job } from './job.ts';
import { importLand, importTrees } from './land.ts';
import { importLines } from './lines.ts';
import { connectPower } from './power.ts';
import { startJob } from './start.ts';
import { importStops } from './stops.ts';
import { importWays } from './ways.ts';

export function buildWorld(game: SavedGame, catalog: Catalog): Job {
  const job = startJob(game, catalog);
  const { world } = job;
  const grounds = importLand(job);
  importTrees(job);
  importWays(job, grounds);
  importTownsAndBuildings(job, grounds);
  importFactories(job);
  connectPower(job, grounds);
  announceWayChanges(world);
  const findStop = importStops(job, grounds);
  importConvoys(job, importLines(job), findStop);
  refundSpareVehicles(job, grounds);
  world.caches.townsChanged();
  world.caches.servicesChanged();

  const fault = findFault(world);
  if (fault) throw new SaveFault(`the save is damaged: ${fault}`);
  // A world that could not be saved and opened again is refused now, not after hours of play.
  for (const section of SECTIONS) upgrade(section, versionOf(section), section.write(world));
  return job;
}
