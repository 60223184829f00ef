// The panel of the company's books, name and colours.

import { html, type TemplateResult } from 'lit-html';
import { Briefcase, Landmark } from 'lucide';
import { COMPANY_COLOURS } from '../../../pak/company-colours.ts';
import type { Cents } from '../../../pak/types/index.ts';
import type { FinancesView, Ledger } from '../../../worker/protocol.ts';
import { formatMoney, formatNumber } from '../../kit/format.ts';
import type { Play } from '../context.ts';
import { profitChart } from './chart.ts';
import type { Panel } from './frame.ts';
import { button, drawing, figures, profit } from './parts.ts';

const SWATCH_SHADE = 4;

function fares(ledger: Ledger): Cents {
  return ledger.passengerFares + ledger.mailFares + ledger.freightFares + ledger.power;
}

function costs(ledger: Ledger): Cents {
  return ledger.running + ledger.vehicleUpkeep + ledger.upkeep + ledger.tolls;
}

function whole(amount: Cents): string {
  return formatMoney(amount, { decimals: 0 });
}

const ROWS: [label: string, cell: (ledger: Ledger) => unknown, look?: 'total'][] = [
  ['Passenger fares', (ledger) => whole(ledger.passengerFares)],
  ['Mail', (ledger) => whole(ledger.mailFares)],
  ['Freight', (ledger) => whole(ledger.freightFares)],
  ['Electricity', (ledger) => whole(ledger.power)],
  ['Running vehicles', (ledger) => whole(ledger.running + ledger.vehicleUpkeep)],
  ['Upkeep of ways and stops', (ledger) => whole(ledger.upkeep)],
  ['Tolls earned and paid', (ledger) => whole(ledger.tolls)],
  ['Profit', (ledger) => profit(fares(ledger) + costs(ledger)), 'total'],
  ['Construction', (ledger) => whole(ledger.construction)],
  ['Vehicles bought and sold', (ledger) => whole(ledger.vehicles)],
  [
    'Change in cash',
    (ledger) => profit(fares(ledger) + costs(ledger) + ledger.construction + ledger.vehicles),
    'total',
  ],
  ['Passengers carried', (ledger) => formatNumber(ledger.passengers)],
  ['Mail and freight carried', (ledger) => formatNumber(ledger.mail + ledger.freight)],
];

export function openFinances(play: Play, panel: Panel): void {
  const draw = drawing<FinancesView>(panel, (view) => ({
    kind: 'Finances',
    title: view.name,
    icon: Landmark,
    size: 'wide',
    rename: (name) => play.perform({ kind: 'rename', what: 'company', name }),
    body: [
      figures(
        ['Cash', whole(view.cash)],
        ['Vehicles are worth', whole(view.fleetValue)],
        ['Profit this year', profit(fares(view.thisYear) + costs(view.thisYear))],
      ),
      books(view),
      html`<p class="muted">
        ${whole(view.upkeepDue)} is due when the month ends, for upkeep and the vehicles’ fixed costs.
      </p>`,
      profitChart(
        play,
        view.months.map((ledger) => ({ income: fares(ledger), costs: costs(ledger) })),
      ),
      html`<details>
        <summary>Company colours</summary>
        ${swatches(play, view.colours, 0)} ${swatches(play, view.colours, 1)}
      </details>`,
    ],
    footer: button('Companies', () => play.show({ kind: 'companies' }), { icon: Briefcase }),
  }));
  panel.own(play.poll({ kind: 'finances' }, draw));
}

function books({ months, thisYear }: FinancesView): TemplateResult {
  const columns = [months[0], months.at(1), thisYear];
  return html`<table class="books tight">
    <thead>
      <tr>
        <td></td>
        ${['This month', 'Last month', 'This year'].map((head) => html`<th class="number">${head}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${ROWS.map(
        ([label, cell, look]) =>
          html`<tr class=${look ?? ''}>
            <th scope="row">${label}</th>
            ${columns.map((ledger) => html`<td class="number">${ledger ? cell(ledger) : '–'}</td>`)}
          </tr>`,
      )}
    </tbody>
  </table>`;
}

function swatches(play: Play, current: [number, number], slot: 0 | 1): TemplateResult {
  const label = slot === 0 ? 'Main colour' : 'Second colour';
  const choose = (family: number): unknown =>
    play.perform({ kind: 'setColours', colours: slot === 0 ? [family, current[1]] : [current[0], family] });
  return html`<div class="swatches" role="group" aria-label=${label}>
    <span class="eyebrow" aria-hidden="true">${label}</span>
    ${COMPANY_COLOURS.map(
      (shades, family) =>
        html`<button
          aria-label="${label} ${family + 1}"
          aria-pressed=${family === current[slot]}
          style="background: #${shades[SWATCH_SHADE].toString(16).padStart(6, '0')}"
          @click=${() => choose(family)}
        ></button>`,
    )}
  </div>`;
}
