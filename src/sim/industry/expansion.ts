// A factory that keeps working grows: by a field, or else by a step of productivity.

import type { FactoryType } from '../../pak/types/index.ts';
import type { Factory } from '../world/entities.ts';
import type { World } from '../world/world.ts';
import { spawnField } from './fields.ts';

const ROUNDS_PER_TRY = 256;
const CERTAIN = 10_000;

/** A type's probability is for one round of work, but the rounds are drawn for together. */
function isLucky({ random }: World, probability: number): boolean {
  for (let round = 0; probability > 0 && round < ROUNDS_PER_TRY; round++) {
    if (random.below(CERTAIN) < probability) return true;
  }
  return false;
}

export function countActiveRound(world: World, factory: Factory, type: FactoryType): void {
  factory.activeRounds = (factory.activeRounds + 1) % ROUNDS_PER_TRY;
  if (factory.activeRounds !== 0) return;
  const { fields, expansion } = type;
  if (fields) {
    if (factory.fields.length < fields.max && isLucky(world, fields.probability))
      spawnField(world, factory, type);
  } else if (factory.expansions < expansion.times && isLucky(world, expansion.probability)) {
    factory.productivity += expansion.minimum + world.random.below(expansion.range);
    factory.expansions++;
  }
}
