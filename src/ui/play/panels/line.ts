// The panel of a line.

import { html, nothing, type TemplateResult } from 'lit-html';
import { ListOrdered, Plus, RefreshCw, Route, Trash2 } from 'lucide';
import type { EntryView, LineId, LineView } from '../../../worker/protocol.ts';
import { confirmDialog } from '../../kit/dialog.ts';
import { formatCount } from '../../kit/format.ts';
import type { Play } from '../context.ts';
import { profitChart } from './chart.ts';
import type { Panel } from './frame.ts';
import { faultNote } from './hindrance.ts';
import { button, drawing, iconButton, link, note, profit, section, toggle } from './parts.ts';
import { formatSpan } from './schedule-orders.ts';
import { desertedNote, drawSchedule, earnings, nameOfEntry, stateBadge } from './service.ts';

export function openLine(play: Play, panel: Panel, id: LineId): void {
  let onMap = '';
  const draw = drawing<LineView>(panel, (line) => {
    const { entries } = line.schedule;
    const text = JSON.stringify(entries);
    if (text !== onMap) drawSchedule(play, panel, entries);
    onMap = text;
    return {
      kind: 'Line',
      title: line.link.name,
      icon: Route,
      at: entries[0]?.at,
      rename: line.mine ? (name) => play.perform({ kind: 'rename', what: 'line', id, name }) : undefined,
      body: [
        earnings(line.months),
        advice(line),
        section('Stops', stops(play, line)),
        section(
          formatCount(line.convoys.length, 'convoy'),
          convoys(play, line),
          line.mine && line.convoys.length > 1 ? spacing(play, line) : nothing,
        ),
        profitChart(play, line.months),
      ],
      footer: line.mine && actions(play, line),
    };
  });
  panel.own(play.poll({ kind: 'line', id }, draw));
}

/** Only after two losing months in a row, since a first one may just be short of a delivery. */
function advice({ months, schedule }: LineView): unknown {
  const recent = months.slice(1, 3);
  if (recent.length < 2 || recent.some(({ income, costs }) => income + costs >= 0)) return nothing;
  const cure = schedule.entries.some(({ supplies }) => supplies.length > 0)
    ? 'Wait for a full load at the supplier, and see in the factories’ panels whether they work.'
    : 'People ride only to places that your stops reach: add stops, link it to another line, or run fewer convoys.';
  return note('warning', `It is losing money. ${cure}`);
}

function stops(play: Play, { schedule: { entries }, mode }: LineView): TemplateResult {
  const badge = (text: string): TemplateResult => html`<span class="badge">${text}</span>`;
  const row = (entry: EntryView, index: number): TemplateResult => {
    const next = nameOfEntry(entries[(index + 1) % entries.length]);
    return html`<li>
      <div class="entry">
        ${entry.stop ? link(play, entry.stop) : nameOfEntry(entry)}
        ${entry.minLoadPercent > 0 ? badge(`Waits for ${entry.minLoadPercent}%`) : nothing}
        ${entry.departuresPerMonth > 0 ? badge(`${entry.departuresPerMonth} a month`) : nothing}
      </div>
      ${desertedNote(entry)} ${entry.fault ? faultNote(play, entry.fault, mode, next) : nothing}
    </li>`;
  };
  return html`<ol class="schedule">
    ${entries.map(row)}
  </ol>`;
}

function spacing(
  play: Play,
  { link: { id: line }, evenSpacing, roundTripTicks, convoys: fleet }: LineView,
): TemplateResult {
  const headway = formatSpan(roundTripTicks / fleet.length, play.session.info.ticksPerMonth);
  const detail = evenSpacing && roundTripTicks > 0 ? `one every ${headway}` : '';
  return toggle('Space evenly', evenSpacing, (on) => play.perform({ kind: 'spaceEvenly', line, on }), detail);
}

function convoys(play: Play, line: LineView): TemplateResult {
  if (line.convoys.length === 0) return note('warning', 'Nothing runs on this line yet. Add a vehicle.');
  return html`<div class="scrolls">
    <table class="tight">
      <thead class="visually-hidden">
        <tr>
          ${['Convoy', 'State', 'Load', 'Profit in twelve months'].map((head) => html`<th>${head}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${line.convoys.map(
          (convoy) =>
            html`<tr>
              <td class="fills">${link(play, convoy.link)}</td>
              <td>${stateBadge(convoy.state)}</td>
              <td class="number muted">${convoy.loadPercent}% full</td>
              <td class="number">${profit(convoy.profit)}</td>
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}

function actions(play: Play, { link: { id, name }, mode, vehicles }: LineView): TemplateResult {
  const remove = async (): Promise<void> => {
    const message = 'Its convoys go to their nearest depot. The stops stay.';
    if (await confirmDialog({ title: `Delete ${name}?`, message, action: 'Delete', danger: true })) {
      await play.perform({ kind: 'deleteLine', line: id });
    }
  };
  const replace = (): void => play.show({ kind: 'shop', mode, line: id, replace: true });
  const buy = (): void => play.show({ kind: 'shop', mode, line: id, vehicles });
  return html`
    ${button('Add vehicles', buy, { icon: Plus, look: 'primary' })}
    ${button('Edit stops', () => play.show({ kind: 'schedule', line: id }), { icon: ListOrdered })}
    ${vehicles.length > 0 ? button('Replace all', replace, { icon: RefreshCw }) : nothing}
    <span class="spacer"></span>
    ${iconButton('Delete line', Trash2, remove)}
  `;
}
