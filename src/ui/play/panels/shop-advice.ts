// What the shop says about the convoy that is being put together.

import { html, nothing, type TemplateResult } from 'lit-html';
import type { ConsistView, LineView, Refusal } from '../../../worker/protocol.ts';
import { formatCount, formatMoney, formatNumber, formatPercent } from '../../kit/format.ts';
import type { Play } from '../context.ts';
import { cargoKey, formatSpeed, roomFor, typeNamed } from '../words.ts';
import { showWhere } from './hindrance.ts';
import { figures, note, type Fact } from './parts.ts';
import { isTrain } from './shop-shelves.ts';

const LENGTH_PER_TILE = 16;

export function consistFigures(
  { session }: Play,
  consist: ConsistView,
  line: LineView | null,
): TemplateResult {
  const { vehicles, capacity, loadedSpeedKmh, length, runningCost, upkeep, fullFare } = consist;
  const platform = line?.schedule.shortestPlatform;
  const tiles = formatNumber(length / LENGTH_PER_TILE, 1);
  const monthly = upkeep > 0 ? ` + ${formatMoney(upkeep)}/month` : '';
  const fit: Fact = platform
    ? ['Length, of platform', `${tiles} of ${formatCount(platform, 'tile')}`]
    : ['Length', `${tiles} tiles`];
  return figures(
    ['Carries', capacity.map((each) => roomFor(session, each.good, each.capacity)).join(', ') || 'Nothing'],
    ['Speed, loaded', formatSpeed(loadedSpeedKmh)],
    ...(platform || isTrain(typeNamed(session, 'vehicle', vehicles[0]).mode) ? [fit] : []),
    ['Running cost', `${formatMoney(runningCost)}/tile${monthly}`],
    ['Fares when full', `${formatMoney(fullFare)}/tile`],
  );
}

export interface Purchase {
  consist: ConsistView;
  line: LineView | null;
  refusal: Refusal | null;
  /** How many more convoys the line would have. */
  added: number;
}

/** The one thing most worth knowing before buying. */
export function remark(play: Play, { consist, line, refusal, added }: Purchase): TemplateResult {
  const { vehicles, length, capacity, runningCost, fullFare } = consist;
  const { shortestPlatform, goods = [], hasSignals } = line?.schedule ?? {};
  const keyOf = (good: string): string => cargoKey(typeNamed(play.session, 'good', good));
  if (vehicles.length === 0) return html`<span class="spacer"></span>`;
  if (refusal)
    return html`${note('danger', refusal.reason)} ${refusal.at ? showWhere(play, refusal.at) : nothing}`;
  if (capacity.length === 0) return note('info', 'Now add something to carry the load.');
  if (shortestPlatform && length > shortestPlatform * LENGTH_PER_TILE) {
    return note('warning', 'Longer than the shortest platform: what sticks out cannot load.');
  }
  if (line && !capacity.some((each) => goods.some((good) => keyOf(good) === keyOf(each.good)))) {
    return note('warning', 'This line has no such cargo to carry.');
  }
  if (line && shortestPlatform && !hasSignals && line.convoys.length + added > 1) {
    return note('warning', 'Without signals, two on one line end up blocking each other.');
  }
  if (fullFare <= runningCost) return note('warning', 'Even full, it costs more to run than it earns.');
  const breakEven = `Covers its running cost at ${formatPercent(runningCost / fullFare)} full on average.`;
  return html`<span class="spacer muted">${runningCost > 0 ? breakEven : ''}</span>`;
}
