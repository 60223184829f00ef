// A company's history: its steps of construction, each as the difference that it made.

import type { Cents } from '../../pak/types/index.ts';
import type { Building, Factory, Label, Stop, Town } from '../world/entities.ts';
import type { CompanyId, LineId } from '../world/ids.ts';
import type { Place } from '../world/map.ts';
import type { World } from '../world/world.ts';
import type { HistorySummary, StepSummary } from './command-fields.ts';
import type { SquareState } from './squares.ts';

/** The oldest steps are forgotten beyond either limit. The latest is always kept. */
export const MAX_STEPS = 100;
const MAX_SQUARES = 50_000;

export interface Change<State> {
  before: State;
  after: State;
}

export interface SquareChange extends Change<SquareState> {
  square: number;
}

/** The pools that construction changes, and what each holds. */
export interface Built {
  buildings: Building;
  towns: Town;
  factories: Factory;
  stops: Stop;
  labels: Label;
}

/** Null where it did not exist. */
export interface EntityChange<Entity> extends Change<Entity | null> {
  id: number;
}

export type EntityChanges = { [Name in keyof Built]: EntityChange<Built[Name]>[] };

/** A schedule's entry with a place for its ground, whose ID may be another when it is rebuilt. */
export interface Call {
  at: Place;
  /** The entry's other fields. */
  orders: object;
}

export interface LineChange extends Change<Call[]> {
  id: LineId;
}

export interface Step {
  command: string;
  /** What it cost each company, by slot. */
  costs: Cents[];
  /** Per nominal month. */
  upkeep: Cents;
  squares: SquareChange[];
  entities: EntityChanges;
  lines: LineChange[];
}

/** The latest step is last in both. */
export interface History {
  done: Step[];
  undone: Step[];
}

export function addStep(world: World, company: CompanyId, step: Step): void {
  const isEmpty = [step.squares, ...Object.values(step.entities)].every((list) => list.length === 0);
  if (isEmpty) return;
  const done = [...(world.histories[company]?.done ?? []), step].slice(-MAX_STEPS);
  let squares = done.reduce((sum, each) => sum + each.squares.length, 0);
  while (squares > MAX_SQUARES && done.length > 1) squares -= done.shift()?.squares.length ?? 0;
  while (world.histories.length < company) world.histories.push(null);
  world.histories[company] = { done, undone: [] };
}

/** The step that leads from a step's end back to its start. */
export function reversed(step: Step): Step {
  const flip = <Each extends Change<unknown>>(changes: Each[]): Each[] =>
    changes.map((change) => ({ ...change, before: change.after, after: change.before }));
  const entities = Object.entries(step.entities).map(([name, changes]) => [
    name,
    flip<Change<unknown>>(changes),
  ]);
  return {
    command: step.command,
    costs: step.costs.map((cost) => 0 - cost),
    upkeep: 0 - step.upkeep,
    squares: flip(step.squares),
    entities: Object.fromEntries(entities),
    lines: flip(step.lines),
  };
}

/** A tile in the midst of the work, or null if it has none. */
export function placeOfStep({ map }: World, { squares, entities }: Step): Place | null {
  if (squares.length > 0) return map.placeOf(squares[squares.length >> 1].square);
  const [change] = [...entities.labels, ...entities.buildings, ...entities.factories, ...entities.towns];
  const entity = change?.after ?? change?.before;
  return entity ? { x: entity.x, y: entity.y } : null;
}

export function summariseHistory(world: World, company: CompanyId): HistorySummary {
  const summarise = (steps: Step[] = []): StepSummary | null => {
    const step = steps.at(-1);
    if (!step) return null;
    const { command, costs, squares } = step;
    const at = placeOfStep(world, step);
    return { command, cost: costs[company], tiles: squares.length, at, steps: steps.length };
  };
  const history = world.histories[company];
  return { undo: summarise(history?.done), redo: summarise(history?.undone) };
}
