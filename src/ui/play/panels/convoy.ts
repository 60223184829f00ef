// The panel of a convoy.

import { html, nothing, type TemplateResult } from 'lit-html';
import { Banknote, Copy, Hourglass, Video, Warehouse, Wrench } from 'lucide';
import type { ConvoyId, ConvoyView, Link } from '../../../worker/protocol.ts';
import { formatMoney, formatNumber } from '../../kit/format.ts';
import type { Play } from '../context.ts';
import { amountOf, cargoKey, formatSpeed, nameOf, typeNamed, vehicleIcon } from '../words.ts';
import { profitChart } from './chart.ts';
import type { Panel } from './frame.ts';
import { doing, hindranceMarkers, remedies } from './hindrance.ts';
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
      prospects(play, convoy),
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
      play.markers.set(panel.key, hindranceMarkers(convoy?.hindrance ?? null));
      draw(convoy);
    }),
  );
  panel.own(() => followed && session.view.follow(null));
}

function prospects(play: Play, { withdrawn, replacement }: ConvoyView): unknown {
  if (withdrawn) return note('info', 'Withdrawn: it takes nothing more on board, and is sold once empty.');
  if (!replacement) return nothing;
  return note('info', `Once empty, it goes to a depot to become ${nameOf(play.session, replacement[0])}.`);
}

function load(play: Play, { loads, bound }: ConvoyView): TemplateResult {
  const { session } = play;
  return html`
    ${loads.map(({ good, amount, capacity }) =>
      meter(
        nameOf(session, cargoKey(typeNamed(session, 'good', good))),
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
  const clone = (): unknown => play.perform({ kind: 'cloneConvoy', convoy });
  const withdraw = (): unknown => play.perform({ kind: 'withdrawConvoy', convoy, on: !view.withdrawn });
  return html`
    ${view.line || parked ? button('Clone', clone, { icon: Copy, look: 'small' }) : nothing}
    ${view.line ? button('Withdraw', withdraw, { icon: Hourglass, look: 'small', pressed: view.withdrawn }) : nothing}
    ${
      parked
        ? button('Refit', refit, { icon: Wrench, look: 'small' })
        : button('To depot', sendHome, {
            icon: Warehouse,
            look: 'small',
            disabled: !view.line && view.target?.kind === 'depot',
          })
    }
    ${button('Sell', () => sellConvoy(play, self), { icon: Banknote, look: 'small danger' })}
  `;
}
