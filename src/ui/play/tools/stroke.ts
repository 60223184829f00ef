// A tool that plans a command between two tiles, shows its ghost and price, and applies it on release.

import { html, nothing, type TemplateResult } from 'lit-html';
import { Ban, TriangleAlert } from 'lucide';
import type { Highlight } from '../../../render/map-view-types.ts';
import type { Command, Place, Plan } from '../../../worker/protocol.ts';
import { formatMoney } from '../../kit/format.ts';
import { icon } from '../../kit/icon.ts';
import type { Play } from '../context.ts';
import { MAP_COLOURS } from '../map-colours.ts';
import { Latest, type Pointer, type Tool } from './tool.ts';

export interface Stroke {
  from: Place;
  to: Place;
  straight: boolean;
  /** The corner of `to` that is nearest the pointer, for a tool that aims at corners. */
  corner?: number;
  /** The player has pressed on `from`, and is not merely pointing at it. */
  begun: boolean;
}

export interface Extras {
  note?: TemplateResult;
  warning?: string;
  highlights?: Highlight[];
}

export interface StrokeKind {
  title: string;
  /** Whether a click without a drag is a whole stroke, or fixes the start for a second click. */
  click: 'applies' | 'starts';
  /** What the pointer means, if not the ground: the building whose picture it is on, or the nearest corner. */
  aim?: 'building' | 'corner';
  /** Null while there is nothing to plan yet. */
  command(stroke: Stroke): Command | null | Promise<Command | null>;
  hint(stroke: Stroke): string;
  /** More to show with the plan. */
  extras?(stroke: Stroke): Extras | Promise<Extras>;
  /** Gives what the release applies, where that is not what was planned. */
  finish?(stroke: Stroke): Promise<Command | null>;
  /** The pointer has left the tile on which it was pressed. */
  dragged?(stroke: Stroke): void;
  applied?(stroke: Stroke): void;
}

const HIGHLIGHTS = 'stroke';

export function samePlace(a: Place, b: Place): boolean {
  return a.x === b.x && a.y === b.y && a.z === b.z;
}

export class StrokeTool implements Tool {
  private readonly play: Play;
  private readonly kind: StrokeKind;
  private readonly planning = new Latest();
  private start: Place | null = null;
  /** The start was fixed by a whole click, so the next release ends the stroke. */
  private clicked = false;
  private pointer: Pointer | null = null;
  /** The stroke that is on show, as text. */
  private shown = '';
  private disposed = false;

  constructor(play: Play, kind: StrokeKind) {
    this.play = play;
    this.kind = kind;
  }

  hover(pointer: Pointer | null): void {
    this.pointer = pointer;
    const stroke = this.strokeTo(pointer);
    const key = JSON.stringify(stroke);
    if (key === this.shown) return;
    this.shown = key;
    if (!stroke) return this.clear();
    this.play.session.view.setCursor(stroke.to);
    this.planning.run(
      () => this.plan(stroke),
      ([plan, extras]) => this.show(stroke, plan, extras),
    );
    if (!samePlace(stroke.from, stroke.to)) this.kind.dragged?.(stroke);
  }

  press(pointer: Pointer): void {
    this.start ??= this.placeUnder(pointer);
    this.hover(pointer);
  }

  release(pointer: Pointer): void {
    const stroke = this.strokeTo(pointer);
    if (!stroke?.begun) return void this.cancel();
    if (this.kind.click === 'starts' && !this.clicked && samePlace(stroke.from, stroke.to)) {
      this.clicked = true;
      return;
    }
    this.start = null;
    this.clicked = false;
    void this.apply(stroke);
  }

  cancel(): boolean {
    const begun = this.start !== null;
    this.start = null;
    this.clicked = false;
    this.hover(this.pointer);
    return begun;
  }

  dispose(): void {
    this.disposed = true;
    this.clear();
  }

  private placeUnder({ ground, thing }: Pointer): Place | null {
    return this.kind.aim === 'building' && thing?.kind === 'building' ? thing.at : ground;
  }

  private strokeTo(pointer: Pointer | null): Stroke | null {
    const to = pointer && this.placeUnder(pointer);
    if (!to) return null;
    const corner = this.kind.aim === 'corner' ? pointer.corner : undefined;
    return { from: this.start ?? to, to, corner, straight: pointer.straight, begun: this.start !== null };
  }

  private async plan(stroke: Stroke): Promise<[Plan | null, Extras]> {
    const command = await this.kind.command(stroke);
    return Promise.all([command && this.play.session.plan(command), this.kind.extras?.(stroke) ?? {}]);
  }

  private async apply(stroke: Stroke): Promise<void> {
    const command = await (this.kind.finish ?? this.kind.command)(stroke);
    const outcome = command && (await this.play.apply(command));
    if (this.disposed) return;
    if (!outcome) return this.hover(this.pointer);
    if (!outcome.refusal) this.kind.applied?.(stroke);
    if (this.start) return;
    // What happened stays on show until the pointer moves to another tile.
    this.shown = JSON.stringify(this.strokeTo(this.pointer));
    this.clear();
    if (outcome.refusal) {
      this.show(stroke, outcome, {});
      this.play.tip.shake();
    } else if (outcome.cost !== 0) {
      this.play.markers.float(stroke.to, formatMoney(-outcome.cost, { signed: true }));
    }
  }

  private show(stroke: Stroke, plan: Plan | null, { note, warning, highlights = [] }: Extras): void {
    const { view } = this.play.session;
    const refusal = plan?.refusal;
    view.setGhosts(plan?.ghosts ?? [], Boolean(refusal));
    const fault: Highlight[] = refusal?.at
      ? [{ tiles: [refusal.at], colour: MAP_COLOURS.gap, style: 'area' }]
      : [];
    view.setHighlights(HIGHLIGHTS, [...highlights, ...fault]);
    this.play.tip.show(html`
      <div class="tip-head"><strong>${this.kind.title}</strong>${plan && price(plan)}</div>
      ${refusal ? html`<p class="tip-refusal">${icon(Ban)}<span>${refusal.reason}</span></p>` : note}
      ${warning && html`<p class="tip-warning">${icon(TriangleAlert)}<span>${warning}</span></p>`}
      <p class="muted">${this.kind.hint(stroke)}</p>
    `);
  }

  private clear(): void {
    const { view } = this.play.session;
    this.planning.forget();
    view.setCursor(null);
    view.setGhosts([], false);
    view.setHighlights(HIGHLIGHTS, []);
    this.play.tip.show(null);
  }
}

function price({ cost, upkeep, refusal }: Plan): TemplateResult | typeof nothing {
  if (refusal && cost === 0) return nothing;
  const monthly = html`<small class="muted">+ ${formatMoney(upkeep)} a month</small>`;
  return html`<span class="number"
    ><strong>${formatMoney(cost)}</strong> ${upkeep > 0 ? monthly : nothing}</span
  >`;
}
