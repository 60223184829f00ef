// The panel of a convoy.

import { html, nothing, type TemplateResult } from 'lit-html';
import { Banknote, LocateFixed, Video, Warehouse, Wrench } from 'lucide';
import type { ConvoyId, ConvoyView, Link, Place } from '../../../worker/protocol.ts';
import { formatMoney, formatNumber } from '../../kit/format.ts';
import type { Play } from '../context.ts';
import { amountOf, formatSpeed, nameOf, vehicleIcon, wayWord } from '../words.ts';
import { profitChart } from './chart.ts';
import type { Panel } from './frame.ts';
import { button, drawing, facts, link, menu, meter, note, section } from './parts.ts';
import { convoyPicture, earnings, sellConvoy } from './service.ts';

export function openConvoy(play: Play, panel: Panel, id: ConvoyId): void {
  const { session } = play;
  let followed = false;
  const follow = (): void => {
    followed = true;
    session.view.follow(id);
  };
  const draw = drawing<ConvoyView>(panel, (convoy) => ({
    kind: 'Convoy',
    title: convoy.link.name,
    icon: vehicleIcon(convoy.mode),
    at: convoy.at,
    rename: convoy.mine ? (name) => play.perform({ kind: 'rename', what: 'convoy', id, name }) : undefined,
    body: [
      convoyPicture(play, convoy.vehicles),
      html`<div class="doing">${doing(play, convoy)}</div>`,
      remedies(play, convoy),
      facts(
        ['Line', convoy.line ? link(play, convoy.line) : 'None'],
        ['Speed', `${formatNumber(convoy.speedKmh)} of ${formatSpeed(convoy.topSpeedKmh)}`],
        ['Value', formatMoney(convoy.value)],
      ),
      convoy.mine && convoy.otherLines.length > 0 ? lineMenu(play, convoy) : nothing,
      convoy.loads.length > 0 ? section('Load', load(play, convoy)) : nothing,
      earnings(convoy.months),
      profitChart(play, convoy.months),
    ],
    footer: html`
      ${convoy.depot ? nothing : button('Follow', follow, { icon: Video, look: 'small' })}
      ${convoy.mine ? orders(play, convoy) : nothing}
    `,
  }));
  panel.own(
    session.watch({ kind: 'convoy', id }, (convoy) => {
      const gap = convoy && gapOf(convoy);
      play.markers.set(panel.key, gap ? [{ at: gap, text: 'No way on', tone: 'bad' }] : []);
      draw(convoy);
    }),
  );
  panel.own(() => followed && session.view.follow(null));
}

function doing(play: Play, convoy: ConvoyView): TemplateResult {
  const named = (to: Link | null, otherwise: string): unknown => (to ? link(play, to) : otherwise);
  const target = named(convoy.target, 'a waypoint');
  const depot = named(convoy.depot, 'its depot');
  const blocker = named(convoy.blockedBy, 'other traffic');
  if (convoy.hindrance?.kind === 'circle') {
    return note(
      'danger',
      html`It and ${blocker} are waiting for each other. They need a ${wayWord(convoy.mode)} each.`,
    );
  }
  switch (convoy.state) {
    case 'depot':
      return note('info', html`Parked in ${depot}. Give it a line to start it.`);
    case 'leaving':
      return note('info', html`Waiting in ${depot} until ${blocker} clears the way out.`);
    case 'driving':
      return note('info', html`On its way to ${target}.`);
    case 'blocked':
      return note('warning', html`Waiting for ${blocker} to clear the way to ${target}.`);
    case 'loading': {
      const until = convoy.waitsForPercent === 100 ? 'full' : `${convoy.waitsForPercent}% full`;
      return note(
        'info',
        html`Loading at ${target}${convoy.waitsForPercent > 0 ? ` until it is ${until}` : ''}.`,
      );
    }
    case 'noRoute':
      if (!convoy.line && !convoy.target) return note('danger', 'It has no line, and cannot reach a depot.');
      return note('danger', html`Cannot reach ${target}. Look for a gap in the ${wayWord(convoy.mode)}.`);
  }
}

/** The last tile that a convoy without a route could reach. */
function gapOf({ state, hindrance }: ConvoyView): Place | null {
  return state === 'noRoute' && hindrance && 'at' in hindrance ? hindrance.at : null;
}

function remedies(play: Play, convoy: ConvoyView): unknown {
  const gap = gapOf(convoy);
  const tow = (): unknown => play.perform({ kind: 'towConvoy', convoy: convoy.link.id });
  if (gap)
    return button('Show where', () => play.session.view.lookAt(gap), { icon: LocateFixed, look: 'small' });
  if (convoy.hindrance?.kind !== 'circle' || !convoy.mine) return nothing;
  return button('Tow it to a depot', tow, { icon: Warehouse, look: 'small' });
}

function load(play: Play, { loads, bound }: ConvoyView): TemplateResult {
  const { session } = play;
  return html`
    ${loads.map(({ good, amount, capacity }) =>
      meter(
        nameOf(session, good),
        amount,
        capacity,
        `${formatNumber(amount)} of ${amountOf(session, good, capacity)}`,
      ),
    )}
    ${bound.map(
      ({ good, amount, to }) =>
        html`<p class="muted">
          ${amountOf(session, good, amount)} ${nameOf(session, good).toLowerCase()} to
          ${to ? link(play, to) : 'a stop that is gone'}
        </p>`,
    )}
  `;
}

function lineMenu(play: Play, { link: { id: convoy }, state, otherLines }: ConvoyView): TemplateResult {
  const prompt = state === 'depot' ? 'Start on a line' : 'Move to another line';
  const assign = ({ id: line }: Link<'line'>): unknown => play.perform({ kind: 'assignLine', convoy, line });
  return html`<div class="row">${menu(prompt, otherLines, assign)}</div>`;
}

function orders(play: Play, view: ConvoyView): TemplateResult {
  const { link: self, mode, vehicles, depot } = view;
  const convoy = self.id;
  const parked = view.state === 'depot';
  const refit = (): void => play.show({ kind: 'shop', mode, depot: depot?.id, refit: convoy, vehicles });
  const sendHome = (): unknown => play.perform({ kind: 'sendToDepot', convoy });
  return html`
    ${
      parked
        ? button('Refit', refit, { icon: Wrench, look: 'small' })
        : button('To depot', sendHome, {
            icon: Warehouse,
            look: 'small',
            disabled: view.target?.kind === 'depot',
          })
    }
    ${button('Sell', () => sellConvoy(play, self), { icon: Banknote, look: 'small danger' })}
  `;
}
