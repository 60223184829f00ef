// Tells what construction decides about an entity from what changes as the game runs, and rewinds the former.

import { blankFactoryMonth, blankStopMonth, blankTownMonth } from '../world/history.ts';
import { copyOf, type Pool } from '../world/pool.ts';
import type { World } from '../world/world.ts';
import { isSame } from './squares.ts';
import type { Built, EntityChange } from './steps.ts';

export type PoolName = keyof Built;
type Fields = Record<string, unknown>;

/** The fields that the running game changes, as they are in an entity that has just been made. */
const RUNNING: { [Name in PoolName]: (entity: Built[Name]) => Partial<Built[Name]> } = {
  buildings: () => ({}),
  labels: () => ({}),
  stops: () => ({ waiting: [], months: [blankStopMonth()] }),
  towns: () => ({ nextOrigin: 0, nextTripTick: 0, months: [blankTownMonth(0)] }),
  factories: ({ inputs, outputs }) => ({
    inputs: inputs.map((input) => ({ ...input, stock: 0, inTransit: 0 })),
    outputs: outputs.map((output) => ({ ...output, stock: 0 })),
    shipments: 0,
    activeRounds: 0,
    idleMonths: 0,
    rate: 0,
    town: null,
    market: null,
    activity: inputs.length > 0 ? 'noInput' : 'working',
    months: [blankFactoryMonth()],
  }),
};

export const POOL_NAMES = Object.keys(RUNNING) as PoolName[];

export function poolOf<Name extends PoolName>(world: World, name: Name): Pool<Built[Name]> {
  return world[name] as unknown as Pool<Built[Name]>;
}

/** A copy without cargo, statistics and timers. */
export function atRest<Name extends PoolName>(name: Name, entity: Built[Name]): Built[Name] {
  return copyOf({ ...entity, ...RUNNING[name](entity) });
}

function differingFields(a: object, b: object): string[] {
  return Object.keys(a).filter((key) => !isSame((a as Fields)[key], (b as Fields)[key]));
}

/** Whether an entity is still as the change expects to find it. A new name is no obstacle. */
export function fits<Name extends PoolName>(
  world: World,
  name: Name,
  { id, before, after }: EntityChange<Built[Name]>,
): boolean {
  const entity = poolOf(world, name).find(id as Built[Name]['id']);
  if (!entity || !before) return !entity && !before;
  // A town goes on growing, and takes the change on top of that.
  if (after && name === 'towns') return true;
  const since = differingFields(before, atRest(name, entity)).filter((key) => key !== 'name');
  return after ? !differingFields(before, after).some((key) => since.includes(key)) : since.length === 0;
}

/** Changes the fields that differ between two states of an entity. */
export function alter(entity: object, before: object, after: object): void {
  for (const key of differingFields(before, after)) {
    const [now, from, to] = [entity, before, after].map((each) => (each as Fields)[key]);
    (entity as Fields)[key] = isSame(now, from) ? copyOf(to) : merged(now, from, to);
  }
}

/** For a field that has moved on since: a count shifts by the difference, and a list gains and loses members. */
function merged(now: unknown, from: unknown, to: unknown): unknown {
  if (typeof now === 'number') return now + (to as number) - (from as number);
  if (!Array.isArray(now)) return now;
  const [old, wanted] = [new Set(from as number[]), new Set(to as number[])];
  const kept = now.filter((id) => wanted.has(id) || !old.has(id));
  return [...kept, ...[...wanted].filter((id) => !old.has(id))];
}
