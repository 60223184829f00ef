// The panel in which a line's stops are put together by clicking them on the map.

import { html, nothing, type TemplateResult } from 'lit-html';
import { ArrowUp, Check, MousePointerClick, Route, X } from 'lucide';
import type { Mode } from '../../../pak/types/index.ts';
import type { EntryView, LineId, Orders, ScheduleStop, StopId } from '../../../worker/protocol.ts';
import type { Activity, Play, Stopper } from '../context.ts';
import { stopBuilding } from '../offers.ts';
import { pickStopTool, type PickedCall, type StopPicker } from '../tools/pick-stop.ts';
import { listOf } from '../words.ts';
import type { Panel } from './frame.ts';
import { faultNote } from './hindrance.ts';
import { button, iconButton, note, select, toggle } from './parts.ts';
import { NO_ORDERS, orderFields, ordersOf } from './schedule-orders.ts';
import { desertedNote, drawSchedule, nameOfEntry } from './service.ts';

interface DraftEntry extends EntryView {
  /** The player has set its load, so it gets no default. */
  settled: boolean;
}

const FLEET_WORDS: Partial<Record<Mode, string>> = {
  road: 'Buses and lorries',
  rail: 'Trains',
  tram: 'Trams',
  narrowgauge: 'Narrow-gauge trains',
  monorail: 'Monorails',
  maglev: 'Maglevs',
  water: 'Ships',
  air: 'Aircraft',
};

/** Edits `line`, or starts a new one, perhaps with its first stop. */
export function openSchedule(play: Play, panel: Panel, from: { line?: LineId; first?: StopId }): void {
  void new ScheduleEditor(play, panel, from.line ?? null).start(from.first);
}

class ScheduleEditor implements StopPicker {
  private readonly play: Play;
  private readonly panel: Panel;
  private readonly line: LineId | null;
  private lineMode: Mode | null = null;
  /** Those that could call at the first stop. */
  private modes: Mode[] = [];
  private returnTrip = false;
  private title = 'New line';
  private entries: DraftEntry[] = [];
  private stopPolling: Stopper | null = null;
  private saving = false;
  private closed = false;

  constructor(play: Play, panel: Panel, line: LineId | null) {
    this.play = play;
    this.panel = panel;
    this.line = line;
  }

  async start(first: StopId | undefined): Promise<void> {
    const { session } = this.play;
    this.takeMouse();
    const line = this.line === null ? null : await session.query({ kind: 'line', id: this.line });
    if (line) {
      this.title = line.link.name;
      this.lineMode = line.mode;
      this.returnTrip = line.returnTrip;
      this.entries = line.schedule.entries
        .slice(0, line.outward)
        .map((entry) => ({ ...entry, settled: true }));
    }
    const stop =
      first === undefined ? null : await session.query({ kind: 'call', target: first, mode: null });
    if (stop) this.add(stop);
    else this.changed();
  }

  mode(): Mode | null {
    return this.lineMode;
  }

  objection({ at, stop, mode }: PickedCall): string | null {
    const last = this.entries.at(-1);
    if (!stop && !last) return 'Start with a stop.';
    if (this.lineMode && mode !== this.lineMode) return `${FLEET_WORDS[this.lineMode]} cannot call here.`;
    const isLast = stop ? last?.stop?.id === stop.id : last?.at.x === at.x && last.at.y === at.y;
    return isLast ? 'This is the last entry already.' : null;
  }

  add({ mode, modes, ...call }: PickedCall): void {
    if (this.lineMode === null) this.modes = modes;
    this.lineMode = mode;
    this.entries.push({
      ...call,
      ...NO_ORDERS,
      supplies: [],
      route: [],
      fault: null,
      isDeserted: false,
      settled: false,
    });
    this.changed();
  }

  /** The player may leave to build a missing stop or piece of way; picking resumes afterwards. */
  private takeMouse(): void {
    const { state } = this.play;
    const activity: Activity = { kind: 'pick', tool: pickStopTool(this.play, this) };
    state.setState({ activity });
    const stopResuming = state.subscribe((now) => {
      if (now.activity.kind === 'inspect') state.setState({ activity });
    });
    this.panel.own(() => {
      this.closed = true;
      this.stopPolling?.();
      stopResuming();
      if (state.getState().activity === activity) stopBuilding(this.play);
    });
  }

  private stops(): ScheduleStop[] {
    return this.entries.map((entry) => ({ ...entry.at, ...ordersOf(entry) }));
  }

  private changed(): void {
    if (this.closed) return;
    if (this.entries.length === 0 && this.line === null) this.lineMode = null;
    this.stopPolling?.();
    const query = {
      kind: 'schedule',
      mode: this.lineMode ?? 'road',
      stops: this.stops(),
      returnTrip: this.returnTrip,
    } as const;
    this.stopPolling = this.play.poll(query, ({ entries }) => this.learn(entries));
    this.draw();
  }

  private learn(answers: EntryView[]): void {
    const source = answers.findIndex(({ supplies }) => supplies.length > 0);
    this.entries.forEach((entry, index) => {
      const { at, stop, depot, supplies, route, fault, isDeserted } = answers[index];
      Object.assign(entry, { at, stop, depot, supplies, route, fault, isDeserted });
      if (!entry.settled) entry.minLoadPercent = index === source ? 100 : 0;
    });
    drawSchedule(this.play, this.panel, answers);
    this.draw();
  }

  private async save(): Promise<void> {
    const { play, line, lineMode: mode, returnTrip } = this;
    if (!mode || this.saving) return;
    this.saving = true;
    // The answer to the last click may still be on its way, and with it the default load.
    const asked = this.stops();
    const { entries } = await play.session.query({ kind: 'schedule', mode, stops: asked });
    if (entries.length === this.entries.length && !this.closed) this.learn(entries);
    const stops = this.stops();
    // A line runs in a circle anyway, so closing it by hand would call at the first stop twice.
    if (stops.length > 2 && entries[0].stop && entries[0].stop.id === entries.at(-1)?.stop?.id) stops.pop();
    const outcome = await play.perform(
      line === null
        ? { kind: 'createLine', mode, stops, returnTrip }
        : { kind: 'editLine', line, stops, returnTrip },
    );
    this.saving = false;
    if (!outcome) return;
    play.show(
      line === null ? { kind: 'shop', mode, line: outcome.created[0] as LineId } : { kind: 'line', id: line },
    );
    this.panel.close();
  }

  private draw(): void {
    const { entries, line } = this;
    const prompt = [
      'Click the first stop on the map, or its name.',
      'Now click the next stop.',
      'Click more stops, or finish. A click on a depot or on the way adds a visit or a waypoint.',
    ][Math.min(2, entries.length)];
    const cancel = (): void => {
      if (line !== null) this.play.show({ kind: 'line', id: line });
      this.panel.close();
    };
    this.panel.draw({
      kind: line === null ? undefined : 'Edit stops',
      title: this.title,
      icon: Route,
      body: html`
        ${this.modeChoice()}
        <ol class="schedule" ?hidden=${entries.length === 0}>
          ${entries.map((entry, index) => this.row(entry, index))}
        </ol>
        ${entries.length > 2 ? this.returnSwitch() : nothing} ${note('info', prompt, MousePointerClick)}
      `,
      footer: html`
        ${button(line === null ? 'Finish line' : 'Save', () => this.save(), {
          icon: Check,
          look: 'primary',
          disabled: entries.length < 2,
        })}
        ${button('Cancel', cancel)}
      `,
    });
  }

  private row(entry: DraftEntry, index: number): TemplateResult {
    const { entries, play } = this;
    const name = nameOfEntry(entry);
    const next = nameOfEntry(entries[(index + 1) % entries.length]);
    const moveUp = (): void => {
      entries.splice(index - 1, 2, entry, entries[index - 1]);
      this.changed();
    };
    const remove = (): void => {
      entries.splice(index, 1);
      this.changed();
    };
    const order = (change: Partial<Orders>): void => {
      Object.assign(entry, change, { settled: true });
      this.draw();
    };
    return html`<li>
      <div class="entry">
        <strong class="truncate">${name}</strong>
        ${index > 0 ? iconButton(`Move ${name} up`, ArrowUp, moveUp) : nothing}
        ${iconButton(`Take ${name} out`, X, remove)}
      </div>
      ${entry.supplies.length > 0 ? html`<p class="muted">Loads ${listOf(play.session, entry.supplies)}</p>` : nothing}
      ${entry.stop ? orderFields(entry, name, play.session.info.ticksPerMonth, order) : nothing}
      ${desertedNote(entry)}
      ${entry.fault ? faultNote(play, entry.fault, this.lineMode ?? 'road', next) : nothing}
    </li>`;
  }

  /** Where several kinds of vehicle share the first stop, as buses and trams do. */
  private modeChoice(): unknown {
    if (this.modes.length < 2 || this.entries.length === 0) return nothing;
    const choices = this.modes.map((mode): [Mode | null, string] => [mode, FLEET_WORDS[mode] ?? mode]);
    const choose = (mode: Mode | null): void => {
      this.lineMode = mode;
      this.changed();
    };
    return html`<label class="row">Line for ${select('Line for', choices, this.lineMode, choose)}</label>`;
  }

  private returnSwitch(): TemplateResult {
    const change = (isOn: boolean): void => {
      this.returnTrip = isOn;
      this.changed();
    };
    const detail = this.returnTrip ? 'back through the same stops' : 'now straight back to the first stop';
    return toggle('Return trip', this.returnTrip, change, detail);
  }
}
