// The searchable gallery of an author's objects.

import { html, nothing, type TemplateResult } from 'lit-html';
import { repeat } from 'lit-html/directives/repeat.js';
import { compareText } from '../../base/text.ts';
import { mapColour } from '../../pak/company-colours.ts';
import { hexOf } from '../../pak/paint/colours.ts';
import { labelOf } from '../../pak/project/entry.ts';
import { Projection } from '../../render/projection.ts';
import type { Contents } from '../contents.ts';
import { SEASONS } from '../preview/figure.ts';
import { emblemOf } from '../preview/figures.ts';
import { measure, paint, type Look } from '../preview/painter.ts';
import type { Item } from '../reader-worker.ts';
import { choose, refresh } from '../state.ts';
import { matches, select, severityMark, textField } from './controls.ts';

const PAGE = 48;
const THUMBNAIL_PX = 64;
const LOOK: Look = { isNight: false, colours: [0, 3], layers: 'both', hasGrid: false };

const filter = { search: '', type: '', shown: PAGE };
const thumbnails = new WeakMap<Item, HTMLCanvasElement>();

function thumbnail({ pakset }: Contents, item: Item): HTMLCanvasElement {
  const kept = thumbnails.get(item);
  if (kept) return kept;
  const canvas = Object.assign(document.createElement('canvas'), { width: 24, height: 24 });
  const projection = Projection.of(pakset.catalog);
  const setting = { pakset, projection, month: SEASONS.Summer, isSnowy: false, load: -1, train: [] };
  const emblem = emblemOf(setting, item.object);
  if (item.object.type === 'good')
    canvas.style.background = hexOf(mapColour(item.object.mapColour) ?? 0x808080);
  if (emblem) {
    const figure = { ...emblem, tiles: [] };
    const area = measure(setting, figure);
    const fit = THUMBNAIL_PX / Math.max(area.right - area.left, area.bottom - area.top);
    const zoom = Math.min(fit, projection.tileSize <= THUMBNAIL_PX ? 2 : 1);
    paint(canvas, { setting, figure, area, zoom, look: LOOK }, 0);
  }
  thumbnails.set(item, canvas);
  return canvas;
}

function searchText({ object, file }: Item): string {
  return `${labelOf(object)} ${file} ${'mode' in object ? object.mode : ''} ${'role' in object ? object.role : ''}`;
}

function card(contents: Contents, item: Item, isChosen: boolean): TemplateResult {
  const next = contents.items[contents.items.indexOf(item) + 1];
  const end = next?.file === item.file ? next.line : Infinity;
  const own = contents.findings.filter(
    ({ file, line }) => file === item.file && line >= Math.max(1, item.line) && line < end,
  );
  const worst = own.find(({ severity }) => severity === 'error') ?? own[0];
  return html`<button
    class="gallery-card"
    aria-pressed=${isChosen}
    title=${labelOf(item.object)}
    @click=${() => choose(item)}
  >
    <span class="gallery-picture">${thumbnail(contents, item)}</span>
    <span class="truncate">${item.object.name}</span>
    ${worst ? severityMark(worst.severity) : nothing}
  </button>`;
}

export function galleryView(contents: Contents, chosen: Item | undefined): TemplateResult {
  const counts = new Map<string, number>();
  for (const { object } of contents.items) counts.set(object.type, (counts.get(object.type) ?? 0) + 1);
  if (!counts.has(filter.type)) filter.type = '';
  const types = [...counts]
    .sort(([a], [b]) => compareText(a, b))
    .map(([type, count]) => [type, `${type} (${count})`] as const);
  const found = contents.items.filter(
    (item) => (!filter.type || item.object.type === filter.type) && matches(filter.search, searchText(item)),
  );
  const showMore = (): void => {
    filter.shown += PAGE;
    refresh();
  };
  const scroll = ({ currentTarget }: Event): void => {
    const { scrollTop, scrollHeight, clientHeight } = currentTarget as HTMLElement;
    if (found.length > filter.shown && scrollTop + 2 * clientHeight > scrollHeight) showMore();
  };
  return html`<section class="workshop-pane gallery" aria-label="Gallery">
    <div class="workshop-controls">
      ${textField('search', 'Search', filter.search, (search) => Object.assign(filter, { search, shown: PAGE }))}
      ${select('Type', [['', `All (${contents.items.length})`], ...types], filter.type, (type) => Object.assign(filter, { type, shown: PAGE }))}
    </div>
    <div class="gallery-cards" @scroll=${scroll}>
      ${repeat(
        found.slice(0, filter.shown),
        ({ object }) => labelOf(object),
        (item) => card(contents, item, item === chosen),
      )}
      ${found.length > filter.shown ? html`<button class="button" @click=${showMore}>More</button>` : nothing}
      ${found.length === 0 ? html`<p class="muted">No object found.</p>` : nothing}
    </div>
  </section>`;
}
