// The part of a town's panel that says what makes it grow and what holds it back.

import { html, nothing, type TemplateResult } from 'lit-html';
import type { GrowthView, Need } from '../../../worker/protocol.ts';
import { formatCount, formatNumber, formatPercent } from '../../kit/format.ts';
import { facts, meter, note, section } from './parts.ts';

type Trouble = 'noStop' | 'noRoute' | 'crowded' | 'tooSlow' | 'drove';

const NEED_NAMES: Record<Need['kind'], string> = {
  passengers: 'Passengers',
  mail: 'Mail',
  goods: 'Goods',
  power: 'Power',
};

const TROUBLES: Record<Trouble, [label: string, advice: string]> = {
  noStop: ['Had no stop nearby', 'Too many people live far from a stop. Cover more of the town.'],
  noRoute: ['Found no route', 'People cannot get where they want to go. Each stop says where that is.'],
  crowded: ['Found the stop full', 'Stops are too full. Add vehicles, or enlarge the stops.'],
  tooSlow: ['Found it too slow', 'Journeys take too long. Run more often, faster or more directly.'],
  drove: ['Drove', 'People take their cars. Only quick and frequent lines win them back.'],
};

const ADVICE: Record<Exclude<Need['kind'], 'passengers'>, string> = {
  mail: 'Its mail is not carried. Run post vans between stops that take mail.',
  goods: 'Its shops and other consumers are short of goods. Deliver what they need.',
  power: 'It is short of electricity. Feed a substation in the town from a power station.',
};

/** Less than this many people a month is not worth a word. */
const NOTICEABLE = 0.5;

function lossOf({ got, wanted, worth }: Need): number {
  return worth * (1 - got / wanted);
}

function adviceFor({ trips }: GrowthView, { kind }: Need): string {
  if (kind !== 'passengers') return ADVICE[kind];
  const [worst] = (Object.keys(TROUBLES) as Trouble[]).sort((a, b) => trips[b] - trips[a]);
  return TROUBLES[worst][1];
}

function verdict(growth: GrowthView): TemplateResult {
  const [worst] = growth.needs.toSorted((a, b) => lossOf(b) - lossOf(a));
  if (!worst) return note('info', 'Nobody has tried to travel yet.');
  if (growth.lostToJams > Math.max(NOTICEABLE, lossOf(worst))) {
    return note('warning', 'Traffic jams hold it back most. Win drivers over with quicker lines.');
  }
  if (lossOf(worst) < NOTICEABLE) return note('info', 'It gets all that it needs.');
  return note('warning', html`<strong>What holds it back most:</strong> ${adviceFor(growth, worst)}`);
}

export function growthSection(growth: GrowthView): TemplateResult {
  const best = growth.needs.reduce((total, need) => total + need.worth, 0);
  const rate = Math.round(growth.rate);
  const pace = rate > 0 ? `Growing by ${formatCount(rate, 'person', 'people')} a month` : 'Hardly growing';
  return section(
    'Growth',
    html`<p>
      <strong>${pace}</strong>${Math.round(best) > rate ? `, of a possible ${formatNumber(best)}` : ''}.
    </p>`,
    growth.needs.map(({ kind, got, wanted }) =>
      meter(NEED_NAMES[kind], got, wanted, formatPercent(got / wanted)),
    ),
    verdict(growth),
    growth.hemmedIn
      ? note('warning', 'There is no free land beside its streets: it can only build upwards.')
      : nothing,
  );
}

export function tripsSection({ trips, work, congestion }: GrowthView): TemplateResult {
  const troubles = (Object.keys(TROUBLES) as Trouble[]).filter((trouble) => trips[trouble] > 0);
  return section(
    'Trips this month and last',
    facts(
      ['Took public transport', formatNumber(trips.carried)],
      ['Walked', formatNumber(trips.walked)],
      ...troubles.map((trouble): [string, string] => [TROUBLES[trouble][0], formatNumber(trips[trouble])]),
      congestion > 0 && ['Congestion', `${congestion}%`],
      work && ['Jobs', `${formatNumber(work.jobs)}, ${formatPercent(work.filled)} filled`],
      work && ['Visitor demand', formatNumber(work.visitors)],
    ),
  );
}
