// Shows names over the map as page elements, leaving out those that would cover a more important one.

import { html, nothing, render, type TemplateResult } from 'lit-html';
import { repeat } from 'lit-html/directives/repeat.js';
import { styleMap } from 'lit-html/directives/style-map.js';
import type { Point } from '../../base/direction.ts';
import type { Catalog } from '../../pak/types/index.ts';
import type { SceneLabel, Status } from '../../worker/protocol.ts';
import type { Pick } from '../map-view-types.ts';
import { encloses, grown, overlaps, type Rectangle } from '../projection.ts';
import type { Viewport } from '../viewport.ts';
import { companyColour, cssColour, goodColour } from './colours.ts';

/** The tile width from which each kind is shown; its size in rem; and how high it floats, in tile widths. */
const KINDS = {
  town: { leastTilePx: 0, letter: 0.56, extra: 3, height: 1.6, lift: 0.75 },
  stop: { leastTilePx: 12, letter: 0.42, extra: 1.6, height: 1.3, lift: 0.5 },
  label: { leastTilePx: 7, letter: 0.42, extra: 1.4, height: 1.3, lift: 0.15 },
  factory: { leastTilePx: 7, letter: 0.42, extra: 1, height: 1.2, lift: 0.8 },
};
const MOST_LABELS = 70;
const MOST_BARS = 6;
/** Names are laid out this far beyond the window, so that panning mostly just shifts them all. */
const MARGIN_PX = 200;
const COUNT = new Intl.NumberFormat('en');

interface Placed {
  label: SceneLabel;
  text: string;
  /** The middle of its lower edge. */
  at: Point;
  box: Rectangle;
}

function importanceOf(label: SceneLabel, tilePx: number): number {
  if (label.kind === 'town') return label.population + (tilePx < 40 ? 2e9 : 1);
  return label.kind === 'stop' ? 1e9 : Number(label.kind === 'label');
}

export class Labels {
  readonly element = document.createElement('div');
  private readonly catalog: Catalog;
  private readonly translate: (text: string) => string;
  private readonly remPx = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
  private placed: Placed[] = [];
  private laidOut: {
    labels: SceneLabel[];
    colours: unknown;
    view: string;
    origin: Point;
    area: Rectangle;
  } | null = null;

  constructor(catalog: Catalog, translate: (text: string) => string) {
    this.catalog = catalog;
    this.translate = translate;
    this.element.className = 'map-labels';
  }

  update(labels: SceneLabel[], colours: Status['colours'], viewport: Viewport): void {
    const { origin, zoom, window } = viewport;
    const view = `${zoom} ${viewport.projection.rotation}`;
    let last = this.laidOut;
    if (
      last?.labels !== labels ||
      last.colours !== colours ||
      last.view !== view ||
      !encloses(last.area, window)
    ) {
      last = this.laidOut = { labels, colours, view, origin, area: grown(window, MARGIN_PX / zoom) };
      this.placed = this.layOut(labels, viewport);
      const keyOf = ({ label }: Placed): string => `${label.kind} ${label.id}`;
      render(
        repeat(this.placed, keyOf, (placed) => this.template(placed, colours)),
        this.element,
      );
    }
    this.element.style.translate = `${(last.origin.x - origin.x) * zoom}px ${(last.origin.y - origin.y) * zoom}px`;
  }

  /** `at` is within the window of the page. */
  pick(at: Point): Pick['thing'] {
    for (const [index, { label }] of this.placed.entries()) {
      if (label.kind === 'factory' || label.kind === 'label') continue;
      const { left, top, right, bottom } = this.element.children[index].getBoundingClientRect();
      if (at.x < left || at.x > right || at.y < top || at.y > bottom) continue;
      return label.kind === 'town'
        ? { kind: 'townLabel', id: label.id }
        : { kind: 'stopLabel', id: label.id };
    }
    return null;
  }

  private layOut(labels: SceneLabel[], viewport: Viewport): Placed[] {
    const { tilePx, width, height } = viewport;
    const area = grown({ left: 0, top: 0, right: width, bottom: height }, MARGIN_PX);
    const placed: Placed[] = [];
    const candidates = labels.filter(({ kind }) => tilePx >= KINDS[kind].leastTilePx);
    for (const label of candidates.sort((a, b) => importanceOf(b, tilePx) - importanceOf(a, tilePx))) {
      if (placed.length === MOST_LABELS) break;
      const kind = KINDS[label.kind];
      const ground = viewport.toScreen(viewport.positionOf(label));
      const text = label.kind === 'factory' ? this.translate(label.text) : label.text;
      const half = ((text.length * kind.letter + kind.extra) * this.remPx) / 2;
      const tall = kind.height * this.remPx;
      // Close up, a name that is in the way moves up rather than vanish.
      for (const lines of tilePx < 40 ? [0] : [0, 1, 2]) {
        const at = {
          x: Math.round(ground.x),
          y: Math.round(ground.y - kind.lift * tilePx - 4 - lines * (tall + 2)),
        };
        const box = { left: at.x - half, right: at.x + half, top: at.y - tall, bottom: at.y };
        if (!overlaps(box, area) || placed.some((other) => overlaps(other.box, box))) continue;
        placed.push({ label, text, at, box });
        break;
      }
    }
    return placed;
  }

  private template({ label, text, at }: Placed, colours: Status['colours']): TemplateResult {
    const colour = 'owner' in label ? cssColour(companyColour(colours, label.owner)) : undefined;
    const style = styleMap({ transform: `translate(${at.x}px, ${at.y}px)`, '--owner': colour });
    return html`<div class="map-label map-label-${label.kind}" style=${style}>
      <span>${text}</span>
      ${label.kind === 'town' ? html`<small>${COUNT.format(label.population)}</small>` : nothing}
      ${label.kind === 'stop' ? label.waiting.slice(0, MOST_BARS).map((waiting) => this.bar(waiting)) : nothing}
    </div>`;
  }

  /** Its height grows ever more slowly, and is full at about 500. */
  private bar({ good, amount }: { good: string; amount: number }): TemplateResult {
    const share = Math.min(1, Math.log2(2 + amount / 4) / 7).toFixed(2);
    return html`<i
      style=${styleMap({ '--share': share, '--good': cssColour(goodColour(this.catalog, good)) })}
    ></i>`;
  }
}
