// One panel's window: its title, which may be renamed, its buttons, and being dragged about.

import { html, nothing, render, type TemplateResult } from 'lit-html';
import { LocateFixed, Pencil, Pin, X, type IconNode } from 'lucide';
import type { Place } from '../../../worker/protocol.ts';
import { icon } from '../../kit/icon.ts';
import type { Play, Stopper } from '../context.ts';

export interface PanelContent {
  /** What kind of thing it shows, above the title. */
  kind?: string;
  title: string;
  icon: IconNode;
  body: unknown;
  /** Stays in view below the body. */
  footer?: unknown;
  /** Where "Show on map" goes. */
  at?: Place;
  rename?: (name: string) => void;
  size?: 'wide' | 'widest';
}

/** What a panel's code sees of its window. */
export interface Panel {
  /** Unique among open panels, to file highlights and markers under. */
  readonly key: string;
  draw(content: PanelContent): void;
  scrollToEnd(): void;
  close(): void;
  /** Calls `stop` when the panel closes. */
  own(stop: Stopper): void;
}

const LONGEST_NAME = 80;
/** Longer titles are set smaller. */
const LONG_TITLE = 18;
/** So much of a panel's head stays inside the window wherever it is dragged. */
const KEPT_IN_VIEW = 120;

export class Frame implements Panel {
  readonly element = document.createElement('section');
  readonly key: string;
  pinned = false;
  private readonly play: Play;
  private readonly stoppers: Stopper[] = [];
  private content: PanelContent | null = null;
  private renaming = false;
  private closed = false;

  constructor(play: Play, key: string) {
    this.play = play;
    this.key = key;
    this.element.className = 'panel surface';
    this.element.role = 'dialog';
    this.element.tabIndex = -1;
    this.element.hidden = true;
    this.own(() => {
      play.session.view.setHighlights(key, []);
      play.markers.set(key, []);
    });
  }

  draw(content: PanelContent): void {
    if (this.closed) return;
    this.content = content;
    this.element.hidden = false;
    this.element.ariaLabel = content.kind ? `${content.kind}: ${content.title}` : content.title;
    this.element.dataset.size = content.size ?? 'normal';
    render(
      html`
        <header class="panel-head" @pointerdown=${(event: PointerEvent) => this.drag(event)}>
          <span class="panel-icon">${icon(content.icon)}</span>
          <div class="panel-title">
            ${content.kind && html`<span class="eyebrow">${content.kind}</span>`} ${this.title(content)}
          </div>
          ${this.buttons(content)}
        </header>
        <div class="panel-body">${content.body}</div>
        ${content.footer ? html`<footer class="panel-foot">${content.footer}</footer>` : nothing}
      `,
      this.element,
    );
  }

  scrollToEnd(): void {
    const body = this.element.querySelector('.panel-body');
    body?.scrollTo({ top: body.scrollHeight });
  }

  own(stop: Stopper): void {
    if (this.closed) stop();
    else this.stoppers.push(stop);
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.element.remove();
    for (const stop of this.stoppers) stop();
  }

  /** By its top right corner, since panels open at the right and differ in width. */
  moveTo(right: number, top: number): void {
    const widest = innerWidth - KEPT_IN_VIEW;
    this.element.style.setProperty('--right', `${Math.max(0, Math.min(widest, right))}px`);
    this.element.style.setProperty('--top', `${Math.max(0, Math.min(innerHeight - KEPT_IN_VIEW, top))}px`);
  }

  private redraw(): void {
    if (this.content) this.draw(this.content);
  }

  private title({ title, rename }: PanelContent): TemplateResult {
    if (!this.renaming) return html`<h2 class=${title.length > LONG_TITLE ? 'long' : ''}>${title}</h2>`;
    const finish = (name: string): void => {
      if (!this.renaming) return;
      this.renaming = false;
      if (name !== '' && name !== title) rename?.(name);
      this.redraw();
    };
    const onKey = (event: KeyboardEvent): void => {
      if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
      event.preventDefault();
      finish(event.key === 'Enter' ? (event.target as HTMLInputElement).value.trim() : '');
    };
    return html`<input
      aria-label="Name"
      maxlength=${LONGEST_NAME}
      value=${title}
      @keydown=${onKey}
      @blur=${(event: FocusEvent) => finish((event.target as HTMLInputElement).value.trim())}
    />`;
  }

  private buttons({ at, rename }: PanelContent): TemplateResult {
    const startRenaming = (): void => {
      this.renaming = true;
      this.redraw();
      const field = this.element.querySelector('input');
      field?.focus();
      field?.select();
    };
    const togglePin = (): void => {
      this.pinned = !this.pinned;
      this.redraw();
    };
    return html`
      ${rename && headButton('Rename', Pencil, startRenaming)}
      ${at && headButton('Show on map', LocateFixed, () => this.play.session.view.lookAt(at))}
      ${headButton('Keep open', Pin, togglePin, this.pinned)} ${headButton('Close', X, () => this.close())}
    `;
  }

  private drag(down: PointerEvent): void {
    if (down.button !== 0 || (down.target as Element).closest('button, input')) return;
    const head = down.currentTarget as HTMLElement;
    const box = this.element.getBoundingClientRect();
    const move = (event: PointerEvent): void =>
      this.moveTo(
        innerWidth - box.right - (event.clientX - down.clientX),
        box.top + event.clientY - down.clientY,
      );
    head.setPointerCapture(down.pointerId);
    head.addEventListener('pointermove', move);
    head.addEventListener('lostpointercapture', () => head.removeEventListener('pointermove', move), {
      once: true,
    });
  }
}

function headButton(label: string, shape: IconNode, onClick: () => void, pressed?: boolean): TemplateResult {
  return html`<button
    class="button icon-only small"
    aria-label=${label}
    title=${label}
    aria-pressed=${pressed ?? nothing}
    @click=${onClick}
  >
    ${icon(shape)}
  </button>`;
}
