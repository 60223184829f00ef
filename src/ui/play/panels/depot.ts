// The panel of a depot, with the convoys inside it.

import { html, type TemplateResult } from 'lit-html';
import { Banknote, Plus, Warehouse, Wrench } from 'lucide';
import type { BuildingId, DepotView } from '../../../worker/protocol.ts';
import type { Play } from '../context.ts';
import { nameOfLink } from '../words.ts';
import type { Panel } from './frame.ts';
import { button, drawing, link, menu, section } from './parts.ts';
import { convoyPicture, sellConvoy, stateBadge } from './service.ts';

export function openDepot(play: Play, panel: Panel, id: BuildingId): void {
  const draw = drawing<DepotView>(panel, (depot) => {
    const buy = (): void => play.show({ kind: 'shop', mode: depot.mode, depot: id });
    const parked = depot.parked.map((convoy) => parkedConvoy(play, depot, convoy));
    return {
      kind: depot.town ? `Depot near ${depot.town.name}` : 'Depot',
      title: nameOfLink(play.session, depot.link),
      icon: Warehouse,
      at: depot.at,
      body: section(
        'Inside',
        parked.length > 0 ? parked : html`<p class="muted">No convoy is parked here.</p>`,
      ),
      footer: depot.mine && button('Buy vehicles', buy, { icon: Plus, look: 'primary' }),
    };
  });
  panel.own(play.session.watch({ kind: 'depot', id }, draw));
}

function parkedConvoy(play: Play, depot: DepotView, parked: DepotView['parked'][number]): TemplateResult {
  const { link: self, vehicles, state } = parked;
  const convoy = self.id;
  const refit = (): void =>
    play.show({ kind: 'shop', mode: depot.mode, depot: depot.link.id, refit: convoy, vehicles });
  return html`<div class="parked">
    <div class="entry">${link(play, self)} ${stateBadge(state)}</div>
    ${convoyPicture(play, vehicles)}
    <div class="row" ?hidden=${!depot.mine}>
      ${menu('Start on', depot.lines, ({ id }) => play.perform({ kind: 'assignLine', convoy, line: id }))}
      ${button('Refit', refit, { icon: Wrench, look: 'small', disabled: state !== 'depot' })}
      ${button('Sell', () => sellConvoy(play, self), { icon: Banknote, look: 'small danger' })}
    </div>
  </div>`;
}
