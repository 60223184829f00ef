// Shows fares as figures that rise from where they were paid.

import type { Payment } from '../../worker/protocol.ts';
import type { Viewport } from '../viewport.ts';

const MOST_SHOWN = 24;
const LEAST_TILE_PX = 10;
const LIFETIME_MS = 2200;
/** Fares paid on one square within this time are shown as one. */
const MERGING_MS = 700;
const CREDITS = new Intl.NumberFormat('en', { maximumFractionDigits: 0, signDisplay: 'always' });

export class Payments {
  readonly element = document.createElement('div');
  private readonly shown = new Map<HTMLElement, Payment & { since: number }>();

  add(payment: Payment, viewport: Viewport): void {
    const now = performance.now();
    for (const [figure, other] of this.shown) {
      if (other.x !== payment.x || other.y !== payment.y || now - other.since > MERGING_MS) continue;
      other.amount += payment.amount;
      figure.textContent = CREDITS.format(other.amount / 100);
      return;
    }
    const { x, y } = viewport.toScreen(viewport.positionOf(payment));
    const isInView = x >= 0 && y >= 0 && x <= viewport.width && y <= viewport.height;
    if (
      !isInView ||
      viewport.tilePx < LEAST_TILE_PX ||
      this.shown.size >= MOST_SHOWN ||
      Math.abs(payment.amount) < 50
    )
      return;
    const figure = this.element.appendChild(document.createElement('div'));
    figure.className = 'map-payment';
    figure.style.animationDuration = `${LIFETIME_MS}ms`;
    figure.textContent = CREDITS.format(payment.amount / 100);
    this.shown.set(figure, { ...payment, since: now });
    this.update(viewport);
    setTimeout(() => {
      this.shown.delete(figure);
      figure.remove();
    }, LIFETIME_MS);
  }

  update(viewport: Viewport): void {
    for (const [figure, payment] of this.shown) {
      const { x, y } = viewport.toScreen(viewport.positionOf(payment));
      figure.style.transform = `translate(${Math.round(x)}px, ${Math.round(y - 0.5 * viewport.tilePx)}px)`;
    }
  }
}
