// The note beside the pointer that tells a build's price, or why it is refused.

import { nothing, render, type TemplateResult } from 'lit-html';
import type { Point } from '../../base/direction.ts';

const GAP = 20;

export class CursorTip {
  readonly element = document.createElement('div');
  private at: Point = { x: 0, y: 0 };

  constructor() {
    this.element.className = 'cursor-tip';
    this.element.role = 'status';
    this.element.hidden = true;
  }

  show(content: TemplateResult | null): void {
    render(content ?? nothing, this.element);
    this.element.hidden = content === null;
    this.moveTo(this.at);
  }

  /** Draws the eye to a refusal that the player has clicked on regardless. */
  shake(): void {
    if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    this.element.animate({ translate: ['0', '-5px', '5px', '-3px', '0'] }, 240);
  }

  moveTo(at: Point): void {
    this.at = at;
    const { element } = this;
    if (element.hidden || !element.parentElement) return;
    const { offsetWidth: width, offsetHeight: height } = element;
    const fitsRight = at.x + GAP + width < element.parentElement.clientWidth;
    const x = fitsRight ? at.x + GAP : at.x - GAP - width;
    // Above the pointer by preference, since the palette lies below.
    const y = at.y - GAP - height > 0 ? at.y - GAP - height : at.y + GAP;
    element.style.transform = `translate(${Math.round(Math.max(0, x))}px, ${Math.round(y)}px)`;
  }
}
