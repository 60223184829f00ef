// The panel that lists the companies, founds new ones and switches between them, with one's own property.

import { html, nothing, type TemplateResult } from 'lit-html';
import { Briefcase, Building, Plus, Tag, type IconNode } from 'lucide';
import type { EstateView, Place } from '../../../worker/protocol.ts';
import { formatMoney } from '../../kit/format.ts';
import { icon } from '../../kit/icon.ts';
import type { Play } from '../context.ts';
import { askName } from '../name-dialog.ts';
import type { Panel } from './frame.ts';
import { button, section } from './parts.ts';

export function openCompanies(play: Play, panel: Panel): void {
  let view: EstateView | null = null;

  async function found(): Promise<void> {
    const name = await askName('Found a company', 'Found');
    const outcome = name === null ? null : await play.perform({ kind: 'foundCompany', name });
    if (outcome) play.state.setState({ company: outcome.created[0] });
  }

  function draw(): void {
    if (!view) return;
    panel.draw({
      title: 'Companies',
      icon: Briefcase,
      body: [table(play, view), property(play, view)],
      footer: button('Found a company', found, { icon: Plus }),
    });
  }

  panel.own(
    play.poll({ kind: 'estate' }, (answer) => {
      view = answer;
      draw();
    }),
  );
  panel.own(play.state.subscribe(({ company }, before) => company !== before.company && draw()));
}

function table({ state }: Play, { companies }: EstateView): TemplateResult {
  const row = ({ id, name, cash }: EstateView['companies'][number]): TemplateResult =>
    html`<tr>
      <th scope="row">${name}</th>
      <td class="number">${formatMoney(cash, { decimals: 0 })}</td>
      <td class="number">
        ${
          id === state.getState().company
            ? html`<strong>Playing</strong>`
            : button('Play as', () => state.setState({ company: id }), { look: 'small' })
        }
      </td>
    </tr>`;
  return html`<table class="books">
    <tbody>
      ${companies.map(row)}
    </tbody>
  </table>`;
}

function property(play: Play, { headquarters, labels }: EstateView): unknown {
  if (!headquarters && labels.length === 0) return nothing;
  const chip = (name: string, shape: IconNode, at: Place): TemplateResult => {
    const visit = (): void => {
      play.session.view.lookAt(at);
      play.show({ kind: 'tile', at });
    };
    return html`<button class="chip" @click=${visit}>
      ${icon(shape)}<span class="truncate">${name}</span>
    </button>`;
  };
  return section(
    'Your headquarters and labels',
    html`<div class="chips">
      ${headquarters && chip('Headquarters', Building, headquarters.at)}
      ${labels.map(({ name, at }) => chip(name, Tag, at))}
    </div>`,
  );
}
