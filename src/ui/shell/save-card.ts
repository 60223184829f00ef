// How a stored game looks in a list and on the title screen.

import { html, type TemplateResult } from 'lit-html';
import { Map as MapIcon } from 'lucide';
import { formatAgo, formatDate, formatMoney } from '../kit/format.ts';
import { icon } from '../kit/icon.ts';
import type { SaveEntry } from '../storage/saves.ts';

const BADGES = { auto: 'Autosave', quick: 'Quick save' };

export function titleOf({ name, summary }: SaveEntry): string {
  return name || summary.company;
}

export function thumbnailOf({ thumbnail }: SaveEntry): TemplateResult {
  return thumbnail
    ? html`<img class="thumbnail" alt="" src=${thumbnail} draggable="false" />`
    : html`<span class="thumbnail">${icon(MapIcon)}</span>`;
}

export function dateAndCash({ summary }: SaveEntry): string {
  return `${formatDate(summary.month)} · ${formatMoney(summary.cash, { decimals: 0 })}`;
}

export function saveCard(entry: SaveEntry): TemplateResult {
  const { width, height, pakset } = entry.summary;
  return html`
    ${thumbnailOf(entry)}
    <span class="card-text">
      <span class="card-title">
        <strong class="truncate">${titleOf(entry)}</strong>
        ${entry.kind === 'named' ? '' : html`<span class="badge">${BADGES[entry.kind]}</span>`}
      </span>
      <span>${dateAndCash(entry)}</span>
      <span class="muted truncate">${width} × ${height} · ${pakset} · ${formatAgo(entry.savedAtMs)}</span>
    </span>
  `;
}
