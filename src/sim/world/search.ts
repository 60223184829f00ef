// The one pathfinder (A*). Its users say what a node is and what moves cost.

import { MinHeap } from '../../base/heap.ts';

export type Visit = (node: number, cost: number) => void;

export interface SearchProblem {
  start(visit: Visit): void;
  expand(node: number, visit: Visit): void;
  /** The cost still to come. Above the true cost it trades the best route for speed. */
  estimate(node: number): number;
  isGoal(node: number): boolean;
  /** Gives up after expanding this many nodes. */
  budget: number;
}

interface Reached {
  node: number;
  cost: number;
  from: Reached | null;
  done: boolean;
}

/** The nodes from a start to a goal, or null. */
export function search(problem: SearchProblem): number[] | null {
  const reached = new Map<number, Reached>();
  const open = new MinHeap();
  let current: Reached | null = null;

  const visit: Visit = (node, moveCost) => {
    const cost = (current?.cost ?? 0) + moveCost;
    const known = reached.get(node);
    if (known && (known.done || known.cost <= cost)) return;
    reached.set(node, { node, cost, from: current, done: false });
    open.push(cost + problem.estimate(node), node);
  };

  problem.start(visit);
  for (let expanded = 0; open.size > 0 && expanded < problem.budget;) {
    const next = reached.get(open.pop());
    if (!next || next.done) continue;
    if (problem.isGoal(next.node)) return trace(next);
    next.done = true;
    current = next;
    problem.expand(next.node, visit);
    expanded++;
  }
  return null;
}

function trace(goal: Reached): number[] {
  const nodes: number[] = [];
  for (let at: Reached | null = goal; at; at = at.from) nodes.push(at.node);
  return nodes.reverse();
}
