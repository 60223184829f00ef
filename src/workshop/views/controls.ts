// The small controls and the table that the workshop's views share.

import { html, nothing, type TemplateResult } from 'lit-html';
import { live } from 'lit-html/directives/live.js';
import { CircleX, Download, TriangleAlert } from 'lucide';
import type { Finding } from '../../pak/check/findings.ts';
import { formatNumber } from '../../ui/kit/format.ts';
import { icon } from '../../ui/kit/icon.ts';
import { download, toCsv, type Cell } from '../files/download.ts';
import { refresh } from '../state.ts';

const MOST_ROWS = 300;

function valueOf(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

function labelled(label: string, control: TemplateResult): TemplateResult {
  return html`<label class="field"><span class="eyebrow">${label}</span>${control}</label>`;
}

/** Like the other controls here, it draws the page again after `set`. */
export function select<Value>(
  label: string,
  options: (readonly [value: Value, text: string])[],
  chosen: Value,
  set: (value: Value) => unknown,
): TemplateResult {
  const change = (event: Event): void => {
    set(options[(event.target as HTMLSelectElement).selectedIndex][0]);
    refresh();
  };
  const items = options.map(
    ([value, text]) => html`<option .selected=${live(value === chosen)}>${text}</option>`,
  );
  return labelled(
    label,
    html`<select aria-label=${label} @change=${change}>
      ${items}
    </select>`,
  );
}

export function asOptions<Word extends string>(words: readonly Word[]): [Word, string][] {
  return words.map((word) => [word, word]);
}

/** The file's name comes first, since a narrow list cuts off the end. */
export function fileOptions(paths: string[]): [string, string][] {
  return paths.map((path) => [path, path.replace(/^(.*)\/(.*)$/, '$2 — $1')]);
}

export function numberField(
  label: string,
  value: number,
  { min, max }: { min: number; max: number },
  set: (value: number) => unknown,
): TemplateResult {
  const input = (event: Event): void => {
    if (!(event.target as HTMLInputElement).checkValidity()) return;
    set(Number(valueOf(event)));
    refresh();
  };
  return labelled(
    label,
    html`<input type="number" required min=${min} max=${max} .value=${String(value)} @input=${input} />`,
  );
}

export function textField(
  type: 'search' | 'color',
  label: string,
  value: string,
  set: (text: string) => unknown,
): TemplateResult {
  const input = (event: Event): void => {
    set(valueOf(event));
    refresh();
  };
  return labelled(label, html`<input type=${type} .value=${value} @input=${input} />`);
}

export function toggle(label: string, isOn: boolean, set: (isOn: boolean) => unknown): TemplateResult {
  const click = (): void => {
    set(!isOn);
    refresh();
  };
  return html`<button class="button" aria-pressed=${isOn} @click=${click}>${label}</button>`;
}

export function matches(search: string, text: string): boolean {
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.toLowerCase().includes(word));
}

export function severityMark(severity: Finding['severity']): TemplateResult {
  return html`<span class="severity" data-severity=${severity} role="img" aria-label=${severity}
    >${icon(severity === 'error' ? CircleX : TriangleAlert)}</span
  >`;
}

export function csvButton(name: string, rows: () => Cell[][]): TemplateResult {
  return html`<button class="button" @click=${() => download(`${name}.csv`, toCsv(rows()))}>
    ${icon(Download)}CSV
  </button>`;
}

export function moreNote(shown: number, total: number): TemplateResult | typeof nothing {
  return total > shown
    ? html`<p class="muted">The first ${shown} of ${formatNumber(total)}; the CSV holds them all.</p>`
    : nothing;
}

/** The first row holds the headings. */
export function table([headings, ...rows]: Cell[][]): TemplateResult {
  const align = (column: number): string => (typeof rows[0]?.[column] === 'number' ? 'number' : '');
  return html`<table>
      <thead>
        <tr>
          ${headings.map((heading, column) => html`<th class=${align(column)}>${heading}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.slice(0, MOST_ROWS).map(
          (row) =>
            html`<tr>
              ${row.map((cell, column) => html`<td class=${align(column)}>${cell}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
    ${moreNote(MOST_ROWS, rows.length)}`;
}
