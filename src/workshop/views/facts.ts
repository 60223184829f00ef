// An object's numbers and words as the game read them.

import { html, type TemplateResult } from 'lit-html';
import type { PakObject } from '../../pak/types/index.ts';
import { formatDate, formatNumber } from '../../ui/kit/format.ts';

const PICTURE_FIELDS = [
  'images',
  'loadedImages',
  'icon',
  'cursor',
  'tiles',
  'open',
  'closed',
  'type',
  'name',
];
const money = (cents: number): string => formatNumber(cents / 100, 2);
const FORMATS: Record<string, (value: number) => string> = {
  introduced: formatDate,
  retired: formatDate,
  price: money,
  upkeep: money,
  runningCost: money,
  upgradePrice: money,
  gear: (gear) => `${formatNumber(gear / 64, 2)} : 1`,
};

function inWords(value: unknown): string {
  if (value === null) return 'none';
  if (Array.isArray(value)) return value.map(inWords).join(', ');
  if (typeof value !== 'object') return String(value);
  return `(${Object.entries(value)
    .map(([key, part]) => `${key} ${inWords(part)}`)
    .join(', ')})`;
}

function factsOf(object: object): [string, string][] {
  return Object.entries(object).flatMap(([key, value]: [string, unknown]): [string, string][] => {
    if (key === 'building' || key === 'extended') return factsOf(value as object);
    const text = typeof value === 'number' && key in FORMATS ? FORMATS[key](value) : inWords(value);
    const label = key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
    return PICTURE_FIELDS.includes(key) || text === '' ? [] : [[label, text]];
  });
}

export function factsView(object: PakObject): TemplateResult {
  return html`<dl class="facts">
    ${factsOf(object).map(
      ([label, text]) =>
        html`<dt class="muted">${label}</dt>
          <dd>${text}</dd>`,
    )}
  </dl>`;
}
