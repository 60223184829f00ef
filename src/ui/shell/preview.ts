// The new world's picture: asks a worker for it, always for the latest options, and shows it with its towns.

import { html, nothing, type TemplateResult } from 'lit-html';
import { styleMap } from 'lit-html/directives/style-map.js';
import { messageOf } from '../../base/errors.ts';
import type { Catalog } from '../../pak/types/index.ts';
import type { WorldOptions, WorldPreview } from '../../worker/protocol.ts';
import { formatCount } from '../kit/format.ts';
import { startGameWorker } from './worker-link.ts';

const MAX_PIXELS = 384;
const MAX_NAMES = 8;
/** A name's room, as fractions of the picture's longer side. */
const NAME_ROOM = { across: 0.24, down: 0.07 };

interface Request {
  catalog: Catalog;
  options: WorldOptions;
}

export class Preview {
  private readonly worker = startGameWorker();
  private readonly canvas = document.createElement('canvas');
  private readonly onChange: () => void;
  private catalog: Catalog | null = null;
  private next: Request | null = null;
  private isWorking = false;
  private shown: { options: WorldOptions; towns: WorldPreview['towns'] } | null = null;
  private problem = '';

  constructor(onChange: () => void) {
    this.onChange = onChange;
  }

  request(catalog: Catalog, options: WorldOptions): void {
    this.next = { catalog, options };
    if (!this.isWorking) void this.work();
  }

  stop(): void {
    this.next = null;
    this.worker.stop();
  }

  view(): TemplateResult {
    const { shown } = this;
    const people = shown?.towns.reduce((sum, { population }) => sum + population, 0) ?? 0;
    const caption = shown
      ? `${formatCount(shown.towns.length, 'town')} · about ${formatCount(Number(people.toPrecision(2)), 'person', 'people')}`
      : 'Surveying the land…';
    return html`<figure class="preview" aria-label="Preview" aria-busy=${this.isWorking || !shown}>
      <div class="preview-frame well">${shown ? this.mapView(shown.options, shown.towns) : nothing}</div>
      <figcaption class=${this.problem ? 'negative' : 'muted'}>${this.problem || caption}</figcaption>
    </figure>`;
  }

  private mapView({ width, height }: WorldOptions, towns: WorldPreview['towns']): TemplateResult {
    const side = Math.max(width, height);
    const named: WorldPreview['towns'] = [];
    for (const town of towns) {
      const isCrowded = named.some(
        ({ x, y }) =>
          Math.abs(x - town.x) < NAME_ROOM.across * side && Math.abs(y - town.y) < NAME_ROOM.down * side,
      );
      if (!isCrowded && named.length < MAX_NAMES) named.push(town);
    }
    const size = { width: `${(width / side) * 100}%`, height: `${(height / side) * 100}%` };
    return html`<div class="preview-map" style=${styleMap(size)}>
      ${this.canvas}
      ${named.map(
        ({ x, y, name }) =>
          html`<span class="preview-town" style=${styleMap({ '--x': x / width, '--y': y / height })}
            >${name}</span
          >`,
      )}
    </div>`;
  }

  private async work(): Promise<void> {
    this.isWorking = true;
    while (this.next) {
      const request = this.next;
      this.next = null;
      this.onChange();
      this.problem = await this.draw(request).then(() => '', messageOf);
    }
    this.isWorking = false;
    this.onChange();
  }

  private async draw({ catalog, options }: Request): Promise<void> {
    if (catalog !== this.catalog) await this.worker.call((api) => api.useCatalog(catalog));
    this.catalog = catalog;
    const { width, height, rgba, towns } = await this.worker.call((api) => api.preview(options, MAX_PIXELS));
    Object.assign(this.canvas, { width, height });
    this.canvas.getContext('2d')?.putImageData(new ImageData(rgba.slice(), width, height), 0, 0);
    this.shown = { options, towns };
  }
}
