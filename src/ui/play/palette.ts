// Draws the open palette: its tabs, the switches of the item in hand, and its cards.

import { html, nothing, type TemplateResult } from 'lit-html';
import { keyed } from 'lit-html/directives/keyed.js';
import { formatMoney } from '../kit/format.ts';
import type { Play } from './context.ts';
import type { Group, Item } from './palettes/item.ts';
import { itemsOf, keyOfItem, takeItem, turnToPage, type OpenPalette } from './palettes/pages.ts';

export function keyBadge(key: string): TemplateResult {
  return html`<span class="key" ?data-shifted=${key.startsWith('Shift+')} aria-hidden="true"
    >${key.replace('Shift+', '⇧')}</span
  >`;
}

export function palette(play: Play, open: OpenPalette): TemplateResult {
  const { name, page, item } = open;
  const all = itemsOf(page);
  const group = ({ heading, items }: Group): TemplateResult =>
    html`<div class="palette-group" role="group" aria-label=${heading}>
      <span class="eyebrow" aria-hidden="true">${heading}</span>
      <div>${items.map((each) => card(play, open, each, all.indexOf(each)))}</div>
    </div>`;
  const cards = html`<div class="palette-cards" @wheel=${scrollSideways}>
    ${page?.groups.map(group) ?? html`<p class="muted">Nothing of this kind can be built this year.</p>`}
  </div>`;
  return html`<section class="palette surface" aria-label="Palette">
    <header>
      ${tabs(play, open)}
      <div class="palette-switches">${item?.controls?.map((control) => control())}</div>
    </header>
    ${keyed(`${name} ${page?.title}`, cards)}
  </section>`;
}

function tabs(play: Play, { name, pages, page }: OpenPalette): TemplateResult {
  return html`<div class="palette-tabs" role="tablist">
    ${pages.map(
      (each) =>
        html`<button role="tab" aria-selected=${each === page} @click=${() => turnToPage(play, name, each)}>
          ${each.title}
        </button>`,
    )}
  </div>`;
}

function scrollSideways(event: WheelEvent): void {
  (event.currentTarget as HTMLElement).scrollLeft += event.deltaY;
}

function card(play: Play, open: OpenPalette, item: Item, index: number): TemplateResult {
  const { name, detail, price, upkeep } = item;
  const key = keyOfItem(index);
  const monthly = upkeep === undefined ? '' : `. Upkeep ${formatMoney(upkeep)} a month.`;
  return html`<button
    class="card"
    aria-pressed=${item.tool ? item === open.item : nothing}
    title="${name}${detail && ': '}${detail}${monthly}"
    @click=${() => takeItem(play, open.name, item)}
  >
    <span class="card-picture">${item.picture()}</span>
    <span class="card-name">${name}</span>
    <span class="card-detail muted">${detail}</span>
    ${price === undefined ? nothing : html`<strong class="number">${formatMoney(price)}</strong>`}
    ${key && keyBadge(key)}
  </button>`;
}
