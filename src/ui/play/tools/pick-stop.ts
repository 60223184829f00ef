// The tool with which stops are clicked, on their tiles or their labels, to put a line together.

import { html } from 'lit-html';
import { Ban } from 'lucide';
import type { Mode } from '../../../pak/types/index.ts';
import type { AnswerTo } from '../../../worker/protocol.ts';
import { icon } from '../../kit/icon.ts';
import type { Play } from '../context.ts';
import { nameOfEntry } from '../panels/service.ts';
import { Latest, type Pointer, type Tool } from './tool.ts';

export type PickedCall = NonNullable<AnswerTo<{ kind: 'call' }>>;

export interface StopPicker {
  /** Null until the first stop has settled it. */
  mode(): Mode | null;
  /** Why this cannot come next, or null. */
  objection(call: PickedCall): string | null;
  add(call: PickedCall): void;
}

export function pickStopTool({ session, tip }: Play, picker: StopPicker): Tool {
  const looking = new Latest();
  let hovered = '';
  /** Clicks are handled in order, however fast they come. */
  let clicks = Promise.resolve();

  /** A stop or depot whose picture is hit wins over the way behind it. */
  async function stopUnder({ thing, ground }: Pointer): Promise<PickedCall | null> {
    const targets =
      thing?.kind === 'stopLabel' ? [thing.id] : [ground, thing?.kind === 'building' ? thing.at : null];
    const calls = await Promise.all(
      targets.map((target) =>
        target === null ? null : session.query({ kind: 'call', target, mode: picker.mode() }),
      ),
    );
    return calls.find((call) => call?.stop ?? call?.depot) ?? calls[0];
  }

  function describe(call: PickedCall | null): void {
    session.view.setCursor(call?.at ?? null);
    session.mapElement.toggleAttribute('data-clickable', call !== null);
    if (!call) return tip.show(html`<p class="muted">Click a stop or its name.</p>`);
    const objection = picker.objection(call);
    tip.show(html`
      <strong>${nameOfEntry(call)}</strong>
      ${
        objection
          ? html`<p class="tip-refusal">${icon(Ban)}<span>${objection}</span></p>`
          : html`<p class="muted">Click to add it to the line.</p>`
      }
    `);
  }

  function clear(): void {
    looking.forget();
    session.view.setCursor(null);
    session.mapElement.removeAttribute('data-clickable');
    tip.show(null);
  }

  return {
    hover(pointer): void {
      const key = JSON.stringify([pointer?.thing, pointer?.ground]);
      if (key === hovered) return;
      hovered = key;
      if (pointer) looking.run(() => stopUnder(pointer), describe);
      else clear();
    },
    release(pointer): void {
      clicks = clicks.then(async () => {
        const stop = await stopUnder(pointer);
        if (!stop || picker.objection(stop)) return tip.shake();
        picker.add(stop);
        clear();
      });
    },
    dispose: clear,
  };
}
