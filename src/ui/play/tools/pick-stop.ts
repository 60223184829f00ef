// The tool with which stops are clicked, on their tiles or their labels, to put a line together.

import { html } from 'lit-html';
import { Ban } from 'lucide';
import type { Mode } from '../../../pak/types/index.ts';
import type { Link, Place, StopId } from '../../../worker/protocol.ts';
import { icon } from '../../kit/icon.ts';
import type { Session } from '../../session-types.ts';
import type { Play } from '../context.ts';
import { Latest, type Pointer, type Tool } from './tool.ts';

export interface PickedStop {
  link: Link<'stop'>;
  at: Required<Place>;
  mode: Mode;
}

export interface StopPicker {
  /** Null until the first stop has settled it. */
  mode(): Mode | null;
  /** Why this stop cannot come next, or null. */
  objection(stop: PickedStop): string | null;
  add(stop: PickedStop): void;
}

/** A stop's longest platform, of `mode` if it has one. */
export async function platformOf(
  session: Session,
  id: StopId,
  mode: Mode | null,
): Promise<PickedStop | null> {
  const stop = await session.query({ kind: 'stop', id });
  const platform = stop?.platforms.find((each) => each.mode === mode) ?? stop?.platforms[0];
  return stop && platform ? { link: stop.link, at: platform.at, mode: platform.mode } : null;
}

export function pickStopTool({ session, tip }: Play, picker: StopPicker): Tool {
  const looking = new Latest();
  let hovered = '';
  /** Clicks are handled in order, however fast they come. */
  let clicks = Promise.resolve();

  async function stopUnder({ thing, ground }: Pointer): Promise<PickedStop | null> {
    if (thing?.kind === 'stopLabel') return platformOf(session, thing.id, picker.mode());
    for (const at of [ground, thing?.kind === 'building' ? thing.at : null]) {
      const tile = at && (await session.query({ kind: 'tile', at }));
      if (tile?.partOf?.kind !== 'stop') continue;
      const mode = picker.mode() ?? tile.ways[0]?.mode;
      if (tile.ways.some((way) => way.mode === mode)) return { link: tile.partOf, at: tile.at, mode };
      return platformOf(session, tile.partOf.id, picker.mode());
    }
    return null;
  }

  function describe(stop: PickedStop | null): void {
    session.view.setCursor(stop?.at ?? null);
    session.mapElement.toggleAttribute('data-clickable', stop !== null);
    if (!stop) return tip.show(html`<p class="muted">Click a stop or its name.</p>`);
    const objection = picker.objection(stop);
    tip.show(html`
      <strong>${stop.link.name}</strong>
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
