// Answers the interface's questions about the world, without changing it.

import type { CompanyId } from '../../sim/world/ids.ts';
import type { World } from '../../sim/world/world.ts';
import { callView } from './calls.ts';
import { financesView, milestonesView } from './company.ts';
import { convoyRow, convoyView, isStuck } from './convoys.ts';
import { consistView, depotView } from './depots.ts';
import { estateView, fittingsView } from './estate.ts';
import { factoryRows, factoryView } from './factories.ts';
import { factoryNews } from './factory-outlook.ts';
import { faresView } from './fares.ts';
import { journeyView } from './journeys.ts';
import { depotForLine, lineWorks } from './line-works.ts';
import { draftView, lineRows, lineView } from './lines.ts';
import { convoyLink, ownedBy } from './links.ts';
import { offers } from './offers.ts';
import { powerNetworks, substationChoices } from './power.ts';
import { regionViews } from './regions.ts';
import { buildingSites } from './sites.ts';
import { catchmentView, coveredTiles, stopRows, stopView } from './stops.ts';
import { tileView, townRows, townView } from './towns.ts';
import type { AnswerTo, Query, QueryKind } from './types.ts';

type Answerer<Asked extends { kind: QueryKind }> = (
  world: World,
  company: CompanyId,
  query: Asked,
) => AnswerTo<Asked>;

const ANSWERERS: { [Kind in QueryKind]: Answerer<Query<Kind>> } = {
  offers,
  estate: estateView,
  fittings: (world, company, { at }) => fittingsView(world, company, at),
  tile: (world, company, { at }) => tileView(world, company, at),
  catchment: (world, _, { tiles }) => catchmentView(world, tiles),
  covered: (world, company, { near }) => coveredTiles(world, company, near),
  stop: (world, company, { id }) => stopView(world, company, id),
  line: (world, company, { id }) => lineView(world, company, id),
  convoy: (world, company, { id }) => convoyView(world, company, id),
  town: (world, company, { id }) => townView(world, company, id),
  factory: (world, _, { id }) => factoryView(world, id),
  depot: (world, company, { id }) => depotView(world, company, id),
  schedule: (world, owner, { mode, stops, returnTrip }) =>
    draftView(world, { mode, owner }, stops, returnTrip),
  call: (world, company, { target, mode }) => callView(world, company, target, mode),
  depotForLine: (world, _, { line, vehicles = [] }) => depotForLine(world, line, vehicles),
  lineWorks: (world, _, { line, vehicles }) => lineWorks(world, line, vehicles),
  buildingSites: (world, company, { building, near }) => buildingSites(world, company, building, near),
  consist: (world, _, { mode, vehicles, goods = [] }) => consistView(world, mode, vehicles, goods),
  finances: financesView,
  lines: lineRows,
  convoys: (world, company) => ownedBy(world.convoys, company).map((convoy) => convoyRow(world, convoy)),
  stops: stopRows,
  towns: townRows,
  factories: factoryRows,
  factoryNews,
  powerNetworks: (world, company, { at }) => powerNetworks(world, company, at),
  substationChoices: (world, _, { at }) => substationChoices(world, at),
  journey: (world, _, { from, to, travelClass }) => journeyView(world, from, to, travelClass),
  fares: (world, _, question) => faresView(world, question),
  regions: regionViews,
  milestones: milestonesView,
  stuckConvoys: (world, company) =>
    ownedBy(world.convoys, company)
      .filter((convoy) => isStuck(world, convoy))
      .map(convoyLink),
};

export function answer<Asked extends Query>(world: World, company: CompanyId, query: Asked): AnswerTo<Asked> {
  const answerer = ANSWERERS[query.kind] as Answerer<Query>;
  return answerer(world, company, query) as AnswerTo<Asked>;
}
