// Imports factories with their stocks, fields and contracts.

import type { FactoryType } from '../../../pak/types/index.ts';
import { addFactory, linkFactories } from '../../../sim/industry/factory.ts';
import { FACTOR_SCALE } from '../../../sim/industry/output.ts';
import { buildingOn, squaresUnder } from '../../../sim/world/buildings.ts';
import type { Factory, FactoryMonth } from '../../../sim/world/entities.ts';
import { NO_GROUND, PUBLIC_SERVICE } from '../../../sim/world/ids.ts';
import { addObject, clearVegetation, FIELD } from '../../../sim/world/tile-objects.ts';
import type { SavedFactory, SavedStore } from '../layouts/economy.ts';
import { HISTORY_MONTHS } from '../layouts/fields.ts';
import { isFree } from './buildings.ts';
import { factoryAt, groundAt, lookUp, resolve, withoutBlankPast, type Job } from './job.ts';

export function importFactories(job: Job): void {
  const { game, world, report } = job;
  const factories = game.factories.map((saved) => factoryFrom(job, saved));
  game.factories.forEach((saved, index) => {
    const supplier = factories[index];
    if (!supplier) return;
    const consumers = game.settings.crossConnect
      ? [...world.factories].filter((other) => canSupply(job, supplier, other))
      : saved.consumers.map((at) => factoryAt(job, at));
    for (const consumer of consumers) {
      if (consumer) linkFactories(supplier, consumer);
      else report.note('A contract with a factory that is not there was left out');
    }
  });
}

function canSupply({ world }: Job, supplier: Factory, consumer: Factory): boolean {
  const { outputs } = world.content.get('factory', supplier.type);
  const { inputs } = world.content.get('factory', consumer.type);
  return supplier !== consumer && outputs.some(({ good }) => inputs.some((input) => input.good === good));
}

function factoryFrom(job: Job, saved: SavedFactory): Factory | undefined {
  const { world, frame, report } = job;
  const type = resolve(job, 'factory', saved.type);
  if (!type) return undefined;
  const site = frame.site(type.building, saved.at, saved.layout % Math.max(1, type.building.layouts));
  if (!isFree(job, squaresUnder(world, type.building, site))) {
    report.note(`A "${type.name}" did not fit its site, and was left out`);
    return undefined;
  }
  const factory = addFactory(world, type, site, site.layout);
  // The save lists the stop of a factory at sea with all the others.
  const building = world.buildings.get(factory.building);
  if (building.stop !== null) world.stops.delete(building.stop);
  building.stop = null;

  factory.productivity = Math.max(0, saved.productivity);
  factory.expansions = saved.expansions ?? 0;
  factory.months = withoutBlankPast(
    Array.from({ length: HISTORY_MONTHS }, (_, age) => monthOf(job, saved, type, age)),
  );
  fillStores(job, saved.inputs, type.inputs, factory.inputs);
  fillStores(job, saved.outputs, type.outputs, factory.outputs);
  for (const field of saved.fields) addField(job, factory, type, field);
  if (saved.name && saved.name !== saved.type)
    report.note(`The factory named "${saved.name}" now goes by its type’s name`);
  return factory;
}

function fillStores(
  job: Job,
  saved: SavedStore[],
  stated: { good: string; factor: number }[],
  stores: { stock: number }[],
): void {
  for (const { good, stock } of saved) {
    const name = lookUp(job.world.content, 'good', good)?.name;
    const index = stated.findIndex((each) => each.good === name);
    if (stock <= 0) continue;
    if (index < 0)
      job.report.note(`A stock of "${good}" was left out, as its factory no longer has a store for it`);
    else if (job.game.version < 120_001) stores[index].stock = stock;
    else stores[index].stock = Math.floor((stock * stated[index].factor) / FACTOR_SCALE);
  }
}

function monthOf({ game }: Job, saved: SavedFactory, type: FactoryType, age: number): FactoryMonth {
  const moved = (stores: SavedStore[]): number =>
    stores.reduce((sum, { history }) => sum + (history?.moved[age] ?? 0), 0);
  const worked = (saved.outputs[0] ?? saved.inputs[0])?.history?.worked[age] ?? 0;
  const factor = (type.outputs[0] ?? type.inputs[0])?.factor || FACTOR_SCALE;
  return {
    produced: Math.floor((worked * (game.version < 120_001 ? FACTOR_SCALE : 1)) / factor),
    received: moved(saved.inputs),
    shipped: moved(saved.outputs),
    passengers: saved.history?.passengers[age] ?? 0,
    mail: saved.history?.mail[age] ?? 0,
  };
}

/** The saved productivity already counts its fields. */
function addField(
  job: Job,
  factory: Factory,
  type: FactoryType,
  saved: SavedFactory['fields'][number],
): void {
  const { world } = job;
  const { map, content } = world;
  const square = groundAt(job, saved.at);
  const classes = type.fields?.classes ?? [];
  const variant = saved.variant !== undefined && saved.variant < classes.length ? saved.variant : 0;
  const picture = content.indexOf('field', classes[variant]?.field);
  if (picture < 0 || square === NO_GROUND || buildingOn(world, square) || map.grounds.firstWay[square] !== 0)
    return job.report.note(`A field of "${type.name}" was left out`);
  clearVegetation(map, square);
  addObject(map, square, { kind: FIELD, type: picture, owner: PUBLIC_SERVICE, variant, data: factory.id });
  factory.fields.push(square);
  factory.fieldStorage += classes[variant].storage;
}
