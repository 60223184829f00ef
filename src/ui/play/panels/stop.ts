// The panel of a stop.

import { html, nothing, type TemplateResult } from 'lit-html';
import { MapPin, Plus } from 'lucide';
import type { StopId, StopView } from '../../../worker/protocol.ts';
import { formatCount, formatMoney, formatNumber } from '../../kit/format.ts';
import type { Play } from '../context.ts';
import { MAP_COLOURS } from '../map-colours.ts';
import { amountOf, nameOf, tradeOf } from '../words.ts';
import type { Panel } from './frame.ts';
import { button, chips, drawing, facts, figures, link, meter, note, section } from './parts.ts';
import { wishesSection } from './stop-wishes.ts';

const STORE_NAMES = { passengers: 'Passengers', mail: 'Mail', freight: 'Freight' };
const GROUPS_SHOWN = 6;

export function openStop(play: Play, panel: Panel, id: StopId): void {
  const { session } = play;
  let outlined = 0;
  const draw = drawing<StopView>(panel, (stop) => {
    const { tiles } = stop.catchment;
    if (tiles.length !== outlined) {
      session.view.setHighlights(panel.key, [{ tiles, colour: MAP_COLOURS.catchment, style: 'area' }]);
      outlined = tiles.length;
    }
    return {
      kind: 'Stop',
      title: stop.link.name,
      icon: MapPin,
      at: stop.at,
      rename: stop.mine ? (name) => play.perform({ kind: 'rename', what: 'stop', id, name }) : undefined,
      body: [
        section('Waiting', stores(stop), waiting(play, stop)),
        section('Lines', chips(play, stop.lines, 'No line calls here, so nothing comes to wait.')),
        wishesSection(play, stop),
        section('Within reach', reach(play, stop)),
        traffic(stop),
      ],
      footer: button('New line from here', () => play.show({ kind: 'schedule', first: id }), {
        icon: Plus,
        look: stop.lines.length === 0 ? 'primary' : '',
      }),
    };
  });
  panel.own(session.watch({ kind: 'stop', id }, draw));
}

function isFull({ waiting: amount, capacity }: StopView['stores'][number]): boolean {
  return amount >= capacity;
}

function stores(stop: StopView): TemplateResult {
  const meters = stop.stores.map((store) => {
    const text = `${formatNumber(store.waiting)} of ${formatNumber(store.capacity)}`;
    return meter(STORE_NAMES[store.cargo], store.waiting, store.capacity, text, isFull(store));
  });
  const advice = note(
    'warning',
    'This stop is full. Add vehicles to its lines, or build more tiles onto it.',
  );
  return html`${meters}${stop.stores.some(isFull) ? advice : nothing}`;
}

function waiting(play: Play, stop: StopView): TemplateResult[] {
  return stop.waiting.map(({ good, amount, groups }) => {
    const rows = groups.slice(0, GROUPS_SHOWN).map(
      (group) =>
        html`<li>
          <span class="number">${formatNumber(group.amount)}</span>
          <span>
            to ${group.destination ? link(play, group.destination) : 'a stop that is gone'}
            ${group.via && html`<span class="muted">via</span> ${link(play, group.via)}`}
          </span>
        </li>`,
    );
    const more = groups.length - GROUPS_SHOWN;
    return html`<div class="cargo well">
      <strong>${nameOf(play.session, good)}: ${amountOf(play.session, good, amount)}</strong>
      <ul>
        ${rows}
      </ul>
      ${more > 0 ? html`<span class="muted">and for ${formatCount(more, 'more stop')}</span>` : nothing}
    </div>`;
  });
}

function reach(play: Play, { catchment }: StopView): TemplateResult {
  return html`
    <p>${formatCount(catchment.people, 'person', 'people')}</p>
    ${catchment.factories.map(
      (each) =>
        html`<p>${link(play, each.factory)} <span class="muted">${tradeOf(play.session, each)}</span></p>`,
    )}
  `;
}

function traffic({ months: [now], stores: kinds }: StopView): TemplateResult {
  const moods = figures(
    ['Set out happily', formatNumber(now.happy)],
    ['Found it crowded', formatNumber(now.crowded)],
    ['Found no route', formatNumber(now.noRoute)],
  );
  return section(
    'This month',
    kinds.some(({ cargo }) => cargo === 'passengers') ? moods : nothing,
    facts(
      ['Departed', formatNumber(now.departed)],
      ['Arrived', formatNumber(now.arrived)],
      ['Changed lines here', formatNumber(now.transferred)],
      now.tooSlow > 0 && ['Found it too slow', formatNumber(now.tooSlow)],
      now.gaveUp > 0 && ['Gave up waiting', formatNumber(now.gaveUp)],
      now.refunds > 0 && ['Refunded', formatMoney(now.refunds)],
    ),
  );
}
