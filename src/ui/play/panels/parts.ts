// The pieces that panels are made of.

import { html, nothing, type TemplateResult } from 'lit-html';
import { live } from 'lit-html/directives/live.js';
import { CircleAlert, Info, TriangleAlert, type IconNode } from 'lucide';
import type { Cents } from '../../../pak/types/index.ts';
import type { Link } from '../../../worker/protocol.ts';
import { formatMoney } from '../../kit/format.ts';
import { icon } from '../../kit/icon.ts';
import type { Play } from '../context.ts';
import { LINK_ICONS, nameOfLink } from '../words.ts';
import type { Panel, PanelContent } from './frame.ts';

/** A listener that draws each answer, and closes the panel once its subject is gone. */
export function drawing<View>(
  panel: Panel,
  content: (view: View) => PanelContent,
): (view: View | null) => void {
  return (view) => (view === null ? panel.close() : panel.draw(content(view)));
}

export function link(play: Play, to: Link): TemplateResult {
  const name = nameOfLink(play.session, to);
  return html`<button class="link" title=${name} @click=${() => play.show(to)}>${name}</button>`;
}

/** Links side by side, each with its icon. */
export function chips(play: Play, links: Link[], ifNone: string): TemplateResult {
  if (links.length === 0) return html`<p class="muted">${ifNone}</p>`;
  return html`<div class="chips">
    ${links.map(
      (to) =>
        html`<button class="chip" @click=${() => play.show(to)}>
          ${icon(LINK_ICONS[to.kind])}<span class="truncate">${nameOfLink(play.session, to)}</span>
        </button>`,
    )}
  </div>`;
}

export function section(heading: string, ...content: unknown[]): TemplateResult {
  return html`<section class="panel-section">
    <h3 class="eyebrow">${heading}</h3>
    ${content}
  </section>`;
}

export type Fact = [label: string, value: unknown];

/** A few large figures side by side. */
export function figures(...items: Fact[]): TemplateResult {
  return html`<dl class="figures">${definitions(items)}</dl>`;
}

/** Labelled lines; false leaves one out. */
export function facts(...items: (Fact | false | null)[]): TemplateResult {
  return html`<dl class="facts">${definitions(items.filter((item) => Array.isArray(item)))}</dl>`;
}

function definitions(items: Fact[]): TemplateResult[] {
  return items.map(
    ([label, value]) =>
      html`<div>
        <dt>${label}</dt>
        <dd>${value}</dd>
      </div>`,
  );
}

export function meter(
  label: string,
  value: number,
  most: number,
  text: unknown,
  alarm = false,
): TemplateResult {
  return html`<div class="meter" ?data-alarm=${alarm}>
    <span>${label}</span><span class="number">${text}</span>
    <progress aria-label=${label} .value=${most > 0 ? Math.min(1, value / most) : 0}></progress>
  </div>`;
}

const NOTE_ICONS = { info: Info, warning: TriangleAlert, danger: CircleAlert };

export function note(tone: keyof typeof NOTE_ICONS, content: unknown, shape?: IconNode): TemplateResult {
  return html`<p class="note" data-tone=${tone}>
    ${icon(shape ?? NOTE_ICONS[tone])}<span>${content}</span>
  </p>`;
}

export function profit(amount: Cents): TemplateResult {
  const text = formatMoney(amount, { signed: true, decimals: 0 });
  const tone = Math.abs(amount) < 50 ? '' : amount > 0 ? 'positive' : 'negative';
  return html`<span class="number ${tone}">${text}</span>`;
}

export interface ButtonOptions {
  icon?: IconNode;
  /** Classes of the kit's button: primary, danger, quiet, small. */
  look?: string;
  disabled?: boolean;
  pressed?: boolean;
}

export function button(label: string, onClick: () => unknown, options: ButtonOptions = {}): TemplateResult {
  return html`<button
    class="button ${options.look ?? ''}"
    ?disabled=${options.disabled}
    aria-pressed=${options.pressed ?? nothing}
    @click=${onClick}
  >
    ${options.icon && icon(options.icon)}${label}
  </button>`;
}

export function iconButton(
  label: string,
  shape: IconNode,
  onClick: () => unknown,
  disabled = false,
): TemplateResult {
  return html`<button
    class="button icon-only small"
    aria-label=${label}
    title=${label}
    ?disabled=${disabled}
    @click=${onClick}
  >
    ${icon(shape)}
  </button>`;
}

export function toggle(
  label: string,
  isOn: boolean,
  onChange: (isOn: boolean) => unknown,
  detail = '',
): TemplateResult {
  return html`<label class="toggle">
    <input type="checkbox" role="switch" .checked=${live(isOn)} @change=${() => onChange(!isOn)} />
    <span>${label} <span class="muted">${detail && `(${detail})`}</span></span>
  </label>`;
}

export function select<Value>(
  label: string,
  choices: [Value, string][],
  chosen: Value,
  onChange: (value: Value) => void,
): TemplateResult {
  const change = (event: Event): void =>
    onChange(choices[(event.target as HTMLSelectElement).selectedIndex][0]);
  return html`<select aria-label=${label} @change=${change}>
    ${choices.map(([value, text]) => html`<option .selected=${value === chosen}>${text}</option>`)}
  </select>`;
}

/** A drop-down that acts on a choice and then shows its prompt again. */
export function menu<Item extends { name: string }>(
  prompt: string,
  items: Item[],
  onChoose: (item: Item) => unknown,
): TemplateResult {
  const change = (event: Event): void => {
    const field = event.target as HTMLSelectElement;
    const item = items[field.selectedIndex - 1];
    field.selectedIndex = 0;
    field.blur();
    if (item) onChoose(item);
  };
  return html`<select class="menu" aria-label=${prompt} ?disabled=${items.length === 0} @change=${change}>
    <option hidden>${prompt}…</option>
    ${items.map(({ name }) => html`<option>${name}</option>`)}
  </select>`;
}
