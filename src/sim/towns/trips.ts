// Runs the towns: their travellers at every step, and their growth and their stops' patience in rounds.

import { reviewWaiting } from '../cargo/patience.ts';
import { publishTimings } from '../cargo/timings.ts';
import { ticksPerMonth, TICKS_PER_STEP } from '../world/calendar.ts';
import type { Pool } from '../world/pool.ts';
import type { World } from '../world/world.ts';
import { surveyRoads } from './cars.ts';
import { develop, ROUNDS_PER_MONTH } from './development.ts';
import { ageWishes } from './wishes.ts';

const MONTHS_PER_ROAD_SURVEY = 3;

export function runTowns(world: World): void {
  const { travel } = world.rules;
  if (travel.hasRivals && world.tick === TICKS_PER_STEP) surveyRoads(world);
  const { trips } = world.caches;
  for (let town = trips.takeDue(); town; town = trips.takeDue()) {
    town.nextTripTick += Math.max(1, travel.takeTurn(world, town));
    trips.requeue(town);
  }
  visitInTurn(world, world.towns, develop);
  visitInTurn(world, world.stops, reviewWaiting);
}

/** Each entity has its own step of the round, by its ID, so that no step does much. */
function visitInTurn<Entity extends { id: number }>(
  world: World,
  pool: Pool<Entity>,
  visit: (world: World, entity: Entity) => void,
): void {
  const steps = ticksPerMonth(world) / ROUNDS_PER_MONTH / TICKS_PER_STEP;
  for (let id = (world.tick / TICKS_PER_STEP) % steps; id < pool.nextId; id += steps) {
    const entity = pool.find(id);
    if (entity) visit(world, entity);
  }
}

export function endPeoplesMonth(world: World): void {
  const { newcomers } = world.people;
  publishTimings(world);
  ageWishes(world);
  for (const town of newcomers.keys()) if (!world.towns.find(town)) newcomers.delete(town);
  if (world.rules.travel.hasRivals && world.month % MONTHS_PER_ROAD_SURVEY === 0) surveyRoads(world);
}
