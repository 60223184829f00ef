// The panel in which a line's stops are put together by clicking them on the map.

import { html, nothing, type TemplateResult } from 'lit-html';
import { ArrowUp, Check, MousePointerClick, Route, X } from 'lucide';
import type { Mode } from '../../../pak/types/index.ts';
import type { EntryView, LineId, ScheduleStop, StopId } from '../../../worker/protocol.ts';
import type { Activity, Play, Stopper } from '../context.ts';
import { stopBuilding } from '../offers.ts';
import { pickStopTool, platformOf, type PickedStop, type StopPicker } from '../tools/pick-stop.ts';
import { listOf, wayWord } from '../words.ts';
import type { Panel } from './frame.ts';
import { button, iconButton, note, select } from './parts.ts';
import { drawSchedule, nameOfEntry } from './service.ts';

interface DraftEntry extends EntryView {
  /** The player has set its load, so it gets no default. */
  settled: boolean;
}

const LOADS = [0, 25, 50, 75, 100];
/** As parts of a month. */
const WAITS: [number, string][] = [
  [0, 'however long'],
  [1 / 32, 'a day at most'],
  [1 / 8, '4 days at most'],
  [1 / 4, 'a week at most'],
  [1 / 2, '2 weeks at most'],
  [1, 'a month at most'],
];

/** Edits `line`, or starts a new one, perhaps with its first stop. */
export function openSchedule(play: Play, panel: Panel, from: { line?: LineId; first?: StopId }): void {
  void new ScheduleEditor(play, panel, from.line ?? null).start(from.first);
}

class ScheduleEditor implements StopPicker {
  private readonly play: Play;
  private readonly panel: Panel;
  private readonly line: LineId | null;
  private lineMode: Mode | null = null;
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
      this.entries = line.schedule.entries.map((entry) => ({ ...entry, settled: true }));
    }
    const stop = first === undefined ? null : await platformOf(session, first, null);
    if (stop) this.add(stop);
    else this.changed();
  }

  mode(): Mode | null {
    return this.lineMode;
  }

  objection({ link, mode }: PickedStop): string | null {
    if (this.lineMode && mode !== this.lineMode)
      return `This line needs stops on a ${wayWord(this.lineMode)}.`;
    return this.entries.at(-1)?.stop?.id === link.id ? 'This is the last stop already.' : null;
  }

  add({ link, at, mode }: PickedStop): void {
    this.lineMode = mode;
    const blank = { minLoadPercent: 0, maxWaitTicks: 0, supplies: [], route: [], settled: false };
    this.entries.push({ at, stop: link, ...blank });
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
    return this.entries.map(({ at, minLoadPercent, maxWaitTicks }) => ({
      ...at,
      minLoadPercent,
      maxWaitTicks,
    }));
  }

  private changed(): void {
    if (this.closed) return;
    if (this.entries.length === 0 && this.line === null) this.lineMode = null;
    this.stopPolling?.();
    const query = { kind: 'schedule', mode: this.lineMode ?? 'road', stops: this.stops() } as const;
    this.stopPolling = this.play.poll(query, ({ entries }) => this.learn(entries));
    this.draw();
  }

  private learn(answers: EntryView[]): void {
    const source = answers.findIndex(({ supplies }) => supplies.length > 0);
    this.entries.forEach((entry, index) => {
      const { stop, supplies, route } = answers[index];
      Object.assign(entry, { stop, supplies, route });
      if (!entry.settled) entry.minLoadPercent = index === source ? 100 : 0;
    });
    drawSchedule(this.play, this.panel, this.entries);
    this.draw();
  }

  private async save(): Promise<void> {
    const { play, line, lineMode: mode } = this;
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
      line === null ? { kind: 'createLine', mode, stops } : { kind: 'editLine', line, stops },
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
      'Click more stops, or finish. After the last stop, vehicles return to the first.',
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
        <ol class="schedule" ?hidden=${entries.length === 0}>
          ${entries.map((entry, index) => this.row(entry, index))}
        </ol>
        ${note('info', prompt, MousePointerClick)}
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
    const gap = `No ${wayWord(this.lineMode ?? 'road')} leads on to ${next}. You can build it now.`;
    return html`<li>
      <div class="entry">
        <strong class="truncate">${name}</strong>
        ${index > 0 ? iconButton(`Move ${name} up`, ArrowUp, moveUp) : nothing}
        ${iconButton(`Take ${name} out`, X, remove)}
      </div>
      ${entry.supplies.length > 0 ? html`<p class="muted">Loads ${listOf(play.session, entry.supplies)}</p>` : nothing}
      ${entry.stop ? this.waiting(entry, name) : nothing} ${entry.route ? nothing : note('danger', gap)}
    </li>`;
  }

  private waiting(entry: DraftEntry, name: string): TemplateResult {
    const set = (change: Partial<DraftEntry>): void => {
      Object.assign(entry, change, { settled: true });
      this.draw();
    };
    const loads = [...new Set([...LOADS, entry.minLoadPercent])].map((percent): [number, string] => [
      percent,
      percent === 0 ? 'Leave at once' : percent === 100 ? 'Wait until full' : `Wait for ${percent}%`,
    ]);
    const { ticksPerMonth } = this.play.session.info;
    const waits = WAITS.map(([months, text]): [number, string] => [months * ticksPerMonth, text]);
    if (!waits.some(([ticks]) => ticks === entry.maxWaitTicks))
      waits.push([entry.maxWaitTicks, 'as long as before']);
    return html`<div class="waiting">
      ${select(`Load at ${name}`, loads, entry.minLoadPercent, (minLoadPercent) => set({ minLoadPercent }))}
      ${
        entry.minLoadPercent > 0
          ? select(`Longest wait at ${name}`, waits, entry.maxWaitTicks, (maxWaitTicks) =>
              set({ maxWaitTicks }),
            )
          : nothing
      }
    </div>`;
  }
}
