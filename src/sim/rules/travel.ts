// The seam for towns' travellers: who sets out, how they choose to go, and what a town counts as being served.

import { planExtendedJourney, routeExtendedJourney } from '../towns/extended-journeys.ts';
import { takeExtendedTurn } from '../towns/extended-trips.ts';
import { planStandardJourney, takeStandardTurn } from '../towns/standard-trips.ts';
import type { Party, Plan, Spot } from '../towns/travellers.ts';
import type { Town } from '../world/entities.ts';
import type { World } from '../world/world.ts';

export interface TravelRules {
  /** Sends out a town's next travellers, and returns the ticks until its next turn. */
  takeTurn(world: World, town: Town): number;
  /** What a party would do, and what public transport offers it whatever its rivals. Neither changes anything. */
  plan(world: World, party: Party, from: Spot, to: Spot): Plan;
  route(world: World, party: Party, from: Spot, to: Spot): Plan;
  /**
   * People can walk and drive where no stop is. Walkers are then nobody's achievement, and jams slow a town's
   * growth.
   */
  hasRivals: boolean;
  /** Electricity is one of the things that towns grow by. */
  countsPower: boolean;
}

export const STANDARD_TRAVEL: TravelRules = {
  takeTurn: takeStandardTurn,
  plan: planStandardJourney,
  route: planStandardJourney,
  hasRivals: false,
  countsPower: false,
};

export const EXTENDED_TRAVEL: TravelRules = {
  takeTurn: takeExtendedTurn,
  plan: planExtendedJourney,
  route: routeExtendedJourney,
  hasRivals: true,
  countsPower: true,
};
