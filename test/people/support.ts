// Toy worlds for travellers, under either rule set.

import { newTrip, setDown } from '../../src/sim/cargo/packets.ts';
import { addTown, addTownBuilding, populationOf } from '../../src/sim/towns/town.ts';
import { at, Sandbox } from '../support/sandbox.ts';
import { toyCatalog, toyObjects } from '../support/toy-catalog.ts';

export const sum = (months, figure: string) => months.reduce((total, month) => total + month[figure], 0);

/** The reference's example. */
export const STAGES = [
  { value: 60, lengthKm: 16 },
  { value: 50, lengthKm: 32 },
  { value: 47, lengthKm: 0 },
];

/** `changes` alters toy objects by name; with `like`, it adds a new one. */
export function toyGame({ rules = 'extended', settings = {}, changes = {}, catalog = {}, ...more } = {}) {
  const objects = toyObjects();
  const all = { office: { like: 'house', role: 'shop' }, ...changes };
  for (const [name, { like, ...change }] of Object.entries(all)) {
    const model = objects.find((object) => object.name === (like ?? name));
    if (like) objects.push({ ...model, ...change, name });
    else Object.assign(model, change);
  }
  return new Sandbox({ catalog: toyCatalog({ rules, ...catalog }, objects), settings, year: 1900, ...more });
}

export function seats(classCapacities: number[], more = {}) {
  const capacity = classCapacities.reduce((total, each) => total + each);
  return {
    capacity,
    extended: { classCapacities, comfort: [], standingCapacity: 0, cateringLevel: 0, ...more },
  };
}

/** A road along y = 15 with a depot at its west end, and stops at these x. */
export function highStreet(game: Sandbox, ...xs: number[]) {
  game.way('road', [1, 15], [45, 15]);
  const stops = xs.map((x) => game.stop('bus stop', [x, 15]));
  const depot = game.depot('garage', [1, 15]);
  const serve = (calls: number[], vehicle = 'bus', count = 1) => {
    const line = game.line('road', ...calls.map((x) => [x, 15]));
    return { line, convoys: game.buy(depot, line, [vehicle], count) };
  };
  return { stops, depot, serve };
}

/** A town with a row of eight buildings of one type on both sides of the road, around x. */
export function settlement(game: Sandbox, x: number, type = 'house') {
  const { world } = game;
  const town = addTown(world, `Town ${world.towns.nextId}`, at([x, 14]));
  for (const y of [14, 16]) {
    for (let dx = -1; dx < 3; dx++) addTownBuilding(world, town, { type, layout: 0, x: x + dx, y });
  }
  town.citizens = (town.homes + town.jobs) / 2;
  town.months[0].population = populationOf(world, town);
  return town;
}

export function send(game: Sandbox, from, to, amount: number, { good = 'Passagiere', travelClass = 0 } = {}) {
  const trip = game.world.rules.carriage.isTimed ? { trip: newTrip(game.world, travelClass) } : {};
  setDown(game.world, from, { good, amount, destination: to.id, factory: null, ...trip });
}
