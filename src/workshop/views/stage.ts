// Keeps the preview's canvases: it repaints them when something changes, and the moving ones as time passes.

import { html, type TemplateResult } from 'lit-html';
import type { ImageId } from '../../pak/types/index.ts';
import { spritesAt } from '../preview/figure.ts';
import { paint, spriteUnder, type Painting } from '../preview/painter.ts';

const FRAME_MS = 40;

export class Stage {
  isPlaying = !matchMedia('(prefers-reduced-motion: reduce)').matches;
  private readonly canvases: HTMLCanvasElement[] = [];
  private paintings: Painting[] = [];
  private ms = 0;
  private lastFrameMs = 0;
  private request = 0;

  get moves(): boolean {
    return this.paintings.some(({ figure }) => typeof figure.sprites === 'function');
  }

  show(paintings: Painting[]): void {
    this.paintings = paintings;
    paintings.forEach((painting, index) => {
      paint((this.canvases[index] ??= document.createElement('canvas')), painting, this.ms);
    });
    cancelAnimationFrame(this.request);
    this.lastFrameMs = performance.now();
    if (this.moves && this.isPlaying) this.request = requestAnimationFrame(() => this.advance());
  }

  view(onPick: (image: ImageId | undefined) => void): TemplateResult[] {
    return this.paintings.map(({ setting, figure, area }, index) => {
      const canvas = this.canvases[index];
      const pick = ({ clientX, clientY }: MouseEvent): void => {
        const box = canvas.getBoundingClientRect();
        const scale = (area.right - area.left) / box.width;
        const point = {
          x: area.left + (clientX - box.left) * scale,
          y: area.top + (clientY - box.top) * scale,
        };
        onPick(spriteUnder(setting, spritesAt(figure, this.ms), point)?.image);
      };
      return html`<figure @click=${pick}>
        ${canvas}
        <figcaption>${figure.caption}</figcaption>
      </figure>`;
    });
  }

  private advance(): void {
    this.request = requestAnimationFrame(() => this.advance());
    const passedMs = performance.now() - this.lastFrameMs;
    if (passedMs < FRAME_MS || !this.canvases[0].checkVisibility()) return;
    this.lastFrameMs += passedMs;
    this.ms += Math.min(passedMs, 5 * FRAME_MS);
    this.paintings.forEach((painting, index) => {
      if (typeof painting.figure.sprites === 'function') paint(this.canvases[index], painting, this.ms);
    });
  }
}
