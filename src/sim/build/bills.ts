// Adds up the parts of a command.

import type { Cents } from '../../pak/types/index.ts';
import type { Prepared } from '../preparation.ts';
import type { CompanyId } from '../world/ids.ts';

/** Several checked steps as one, performed in order. It creates what they create. */
export function inTurn(steps: Prepared[]): Prepared {
  return {
    cost: steps.reduce((sum, step) => sum + (step.cost ?? 0), 0),
    upkeep: steps.reduce((sum, step) => sum + (step.upkeep ?? 0), 0),
    ghosts: steps.flatMap((step) => step.ghosts ?? []),
    refusal: steps.find((step) => step.refusal)?.refusal ?? null,
    perform: () => steps.flatMap((step) => step.perform() ?? []),
  };
}

/** The part of something's upkeep that a company pays. */
export function shareOf(company: CompanyId, owner: CompanyId, upkeep: Cents): Cents {
  return owner === company ? upkeep : 0;
}
