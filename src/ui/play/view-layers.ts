// Looking under the ground: the whole underground, or a slice at one height.

import { html, nothing } from 'lit-html';
import { ChevronDown, ChevronUp, Layers, X } from 'lucide';
import type { ViewOptions } from '../../render/map-view-types.ts';
import { formatNumber } from '../kit/format.ts';
import { icon } from '../kit/icon.ts';
import type { Play, PlayState } from './context.ts';
import { iconButton } from './panels/parts.ts';

const HEIGHTS = { least: -120, most: 127 };

/** The player's own choice comes before the slice that digging has opened. */
export function depthShown({ underground, digging }: PlayState): ViewOptions['underground'] {
  return underground === 'off' ? (digging ?? 'off') : underground;
}

export function toggleUnderground({ state }: Play): void {
  state.setState({ underground: depthShown(state.getState()) === 'off' ? 'all' : 'off', digging: null });
}

/** The first step slices at the ground in the middle of the window. */
export function stepSlice({ session, state }: Play, step: number): void {
  const { clientWidth, clientHeight } = session.mapElement;
  const depth = depthShown(state.getState());
  const height =
    typeof depth === 'number'
      ? depth + step
      : (session.view.pick({ x: clientWidth / 2, y: clientHeight / 2 }).ground?.z ?? 0);
  state.setState({ underground: Math.max(HEIGHTS.least, Math.min(HEIGHTS.most, height)) });
}

export function toggleSlice(play: Play): void {
  if (typeof depthShown(play.state.getState()) === 'number') toggleUnderground(play);
  else stepSlice(play, 0);
}

/** Says that the view is not the usual one, and leads out of it. */
export function depthBar(play: Play): unknown {
  const depth = depthShown(play.state.getState());
  if (depth === 'off') return nothing;
  return html`<div class="strip surface" role="group" aria-label="Underground view">
    ${icon(Layers)}
    <span>${depth === 'all' ? 'Underground' : `Sliced at height ${formatNumber(depth)}`}</span>
    ${iconButton('Slice lower ([)', ChevronDown, () => stepSlice(play, -1))}
    ${iconButton('Slice higher (])', ChevronUp, () => stepSlice(play, 1))}
    ${iconButton('Back to the surface (U)', X, () => toggleUnderground(play))}
  </div>`;
}
