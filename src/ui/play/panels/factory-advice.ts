// Puts into words why a factory is idle, and what would raise its output.

import { html, nothing, type TemplateResult } from 'lit-html';
import { Hourglass, Zap } from 'lucide';
import type { BoostView, FactoryOutlook, FactoryView, HindranceView } from '../../../worker/protocol.ts';
import { formatDate, formatNumber } from '../../kit/format.ts';
import type { Play } from '../context.ts';
import { nameOf } from '../words.ts';
import { button, link, meter, note, section } from './parts.ts';
import { formatPower } from './power.ts';

function sentenceOf(play: Play, hindrance: HindranceView): TemplateResult {
  const good = nameOf(play.session, hindrance.good).toLowerCase();
  const partner = hindrance.partner && link(play, hindrance.partner);
  const noStop = 'no stop for freight lies within reach. Build one beside it.';
  if (hindrance.kind === 'lacks') {
    return html`It has no ${good}:
    ${
      {
        onItsWay: 'a delivery is on its way. More or larger vehicles would bring it sooner.',
        noSupplier: 'no factory supplies it.',
        noStop,
        supplierHasNoStop: html`${partner} could supply it, but has no stop for freight.`,
        noRoute: html`no line brings it from ${partner}.`,
        supplierIdle: html`${partner} lacks supplies itself.`,
        supplierShort: html`${partner} has none to spare just now.`,
      }[hindrance.cause]
    }`;
  }
  return html`Its ${good} is piling up:
  ${
    {
      noConsumer: 'no factory buys it.',
      noStop,
      consumerHasNoStop: html`${partner} would buy it, but has no stop for freight.`,
      noRoute: html`no line takes it to ${partner}.`,
      consumersFull: html`${partner} has all that it can use. Serve another buyer, or help that one to use
      more.`,
      stopFull: 'its stop is full. Run more vehicles, or enlarge the stop.',
    }[hindrance.cause]
  }`;
}

export function stateOf(play: Play, { activity, outlook }: FactoryView): TemplateResult[] {
  const { hindrances, workPercent, obsolete } = outlook;
  const isSlow = workPercent > 0 && workPercent < 100;
  const heading = activity === 'working' ? (isSlow ? `Working at ${workPercent}%.` : 'Working.') : 'Idle.';
  const reasons = hindrances.map((each) => html`<span class="reason">${sentenceOf(play, each)}</span>`);
  const notes = [
    note(hindrances.length > 0 ? 'warning' : 'info', html`<strong>${heading}</strong> ${reasons}`),
  ];
  if (!obsolete) return notes;
  const successors = obsolete.upgrades.map((name) => nameOf(play.session, name)).join(' or ');
  const fate = successors ? `close, or be rebuilt as ${successors},` : 'close';
  const hope = successors ? ' The busier it is, the likelier a rebuild.' : '';
  return [
    ...notes,
    note('warning', `Obsolete: it will ${fate} by ${formatDate(obsolete.lastMonth)}.${hope}`, Hourglass),
  ];
}

function powerAdvice(
  play: Play,
  { substation, standsIn }: FactoryOutlook,
  { got, wanted }: BoostView,
): unknown {
  if (!substation) {
    const through = standsIn ? html`, or anywhere in ${link(play, standsIn)},` : '';
    return html`It would take ${formatPower(wanted)}. Build a substation beside it${through} and join that to
    a power station.`;
  }
  const through = substation.town ? html` through ${link(play, substation.town)}` : '';
  const more = got < wanted ? ' Its network needs more power.' : '';
  return html`It gets ${formatPower(got)} of the ${formatPower(wanted)} that it can use${through}.${more}`;
}

function boostRow(play: Play, outlook: FactoryOutlook, boost: BoostView): TemplateResult {
  const { kind, percent, mostPercent, got, wanted } = boost;
  const label = { electricity: 'Electricity', passengers: 'Workers and visitors', mail: 'Mail' }[kind];
  const more = got < wanted ? ` Carry ${kind} between a town and a stop near it.` : '';
  const arrivals = `${formatNumber(got)} of the ${formatNumber(wanted)} that it wants a month.${more}`;
  return html`<div class="cargo well">
    ${meter(label, percent, mostPercent, `+${percent}% of +${mostPercent}%`)}
    <p class="muted">${kind === 'electricity' ? powerAdvice(play, outlook, boost) : arrivals}</p>
    ${kind === 'electricity' ? networkButton(play, outlook) : nothing}
  </div>`;
}

function networkButton(play: Play, { substation }: FactoryOutlook): unknown {
  if (!substation) return nothing;
  const open = (): void => play.show({ kind: 'power', at: substation.at });
  return html`<div>${button('Power network', open, { icon: Zap, look: 'small' })}</div>`;
}

export function generation(play: Play, outlook: FactoryOutlook): unknown {
  if (!outlook.generates) return nothing;
  const { kw, mostKw, takenKw } = outlook.generates;
  const use = outlook.substation
    ? `Its network takes ${formatPower(takenKw)}.`
    : 'Nobody gets it. Build a substation beside it, and run a power line to one at a factory.';
  return section(
    'Generates',
    html`<div class="cargo well">
      ${meter('Electricity', kw, mostKw, `${formatPower(kw)} of ${formatPower(mostKw)}`)}
      <p class="muted">${use}</p>
      ${networkButton(play, outlook)}
    </div>`,
  );
}

export function raisers(play: Play, outlook: FactoryOutlook): unknown {
  const { boosts, growth } = outlook;
  if (boosts.length === 0 && !growth) return nothing;
  const label = growth?.by === 'fields' ? 'Fields' : 'Expansions';
  return section(
    'What raises its output',
    boosts.map((boost) => boostRow(play, outlook, boost)),
    growth &&
      html`<div class="cargo well">
        ${meter(label, growth.count, growth.most, `${growth.count} of ${growth.most}`)}
        ${growth.count < growth.most ? html`<p class="muted">It grows as long as it is kept working.</p>` : nothing}
      </div>`,
  );
}
