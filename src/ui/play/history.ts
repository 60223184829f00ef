// Undo and redo: their buttons, and the notice that says why a step cannot be taken back, and where.

import { html, nothing, type TemplateResult } from 'lit-html';
import { Ban, Redo2, Undo2, X } from 'lucide';
import type { CommandKind, StepSummary } from '../../worker/protocol.ts';
import { formatMoney } from '../kit/format.ts';
import { icon } from '../kit/icon.ts';
import { toast } from '../kit/toast.ts';
import type { Play } from './context.ts';
import { MAP_COLOURS } from './map-colours.ts';
import { button, iconButton } from './panels/parts.ts';

type Direction = 'undo' | 'redo';

const OBSTACLE = 'history obstacle';
const PREVIEW = 'history preview';

const STEP_WORDS: [words: string, commands: CommandKind[]][] = [
  ['way', ['buildWay']],
  ['bridge', ['buildBridge']],
  ['tunnel', ['buildTunnel']],
  ['stop', ['buildStop']],
  ['depot', ['buildDepot']],
  ['catenary', ['buildWayObject']],
  ['sign or signal', ['buildSign', 'buildSigns', 'setSign']],
  ['substation', ['buildSubstation']],
  ['joining of stops', ['joinStops']],
  ['handover', ['makePublic']],
  ['removal', ['remove', 'removeWay', 'removeWayObject', 'removeTown', 'removeFactory']],
  ['landscaping', ['raiseLand', 'lowerLand', 'levelLand', 'setSlope', 'changeWater', 'makeLake']],
  ['planting', ['plantTrees', 'placeGroundObject']],
  ['headquarters', ['buildHeadquarters']],
  ['label', ['placeLabel']],
  ['purchase of a house', ['buyHouse']],
  ['work on a town', ['foundTown', 'growTown', 'placeBuilding']],
  ['work on an industry', ['buildFactory', 'linkFactories', 'unlinkFactories']],
  ['change of climate', ['paintClimate']],
  ['paste', ['paste']],
];

function wordsFor({ command }: StepSummary): string {
  return STEP_WORDS.find(([, commands]) => commands.includes(command as CommandKind))?.[0] ?? 'construction';
}

export function dismissObstacle({ session, state }: Play): void {
  if (!state.getState().obstacle) return;
  state.setState({ obstacle: null });
  session.view.setHighlights(OBSTACLE, []);
}

export async function stepHistory(play: Play, direction: Direction): Promise<void> {
  const { view, status } = play.session;
  const step = status.getState().history[direction];
  view.setHighlights(PREVIEW, []);
  const { refusal, cost, ghosts } = await play.apply({ kind: direction });
  if (refusal?.code === 'nothingToUndo' || refusal?.code === 'nothingToRedo') return toast(refusal.reason);
  if (!refusal) {
    const at = ghosts[ghosts.length >> 1];
    const money = cost === 0 ? '' : ` ${formatMoney(-cost, { signed: true })}`;
    if (at) play.markers.float(at, `${direction === 'undo' ? 'Undone' : 'Redone'}${money}`);
    return;
  }
  play.state.setState({ obstacle: { direction, reason: refusal.reason } });
  const at = refusal.at ?? step?.at;
  if (!at) return;
  view.lookAt(at);
  view.setHighlights(OBSTACLE, [{ tiles: [at], colour: MAP_COLOURS.gap, style: 'area' }]);
}

export function obstacleBar(play: Play): unknown {
  const { obstacle } = play.state.getState();
  if (!obstacle) return nothing;
  const skip = (): unknown => play.perform({ kind: 'skipUndo' });
  return html`<div class="strip surface" role="alert">
    <span class="tip-refusal">${icon(Ban)} Cannot ${obstacle.direction}.</span>
    <span>${obstacle.reason}</span>
    ${obstacle.direction === 'undo' ? button('Let this step stand', skip, { look: 'small' }) : nothing}
    ${iconButton('Dismiss', X, () => dismissObstacle(play))}
  </div>`;
}

function historyButton(play: Play, direction: Direction): TemplateResult {
  const { session } = play;
  const step = session.status.getState().history[direction];
  const [verb, key, money] =
    direction === 'undo' ? ['Undo', 'Ctrl+Z', 'refunds'] : ['Redo', 'Ctrl+Y', 'costs'];
  const label = step ? `${verb} the ${wordsFor(step)}` : `Nothing to ${direction}`;
  const price = step && step.cost > 0 ? `: ${money} ${formatMoney(step.cost)}` : '';

  async function preview({ currentTarget }: PointerEvent): Promise<void> {
    const { ghosts: tiles } = await session.plan({ kind: direction });
    if (!(currentTarget as Element).matches(':hover')) return;
    session.view.setHighlights(PREVIEW, [{ tiles, colour: MAP_COLOURS.route, style: 'area' }]);
  }

  return html`<button
    class="button icon-only small"
    aria-label=${label}
    title="${label}${price} (${key})"
    ?disabled=${!step}
    @click=${() => stepHistory(play, direction)}
    @pointerenter=${preview}
    @pointerleave=${() => session.view.setHighlights(PREVIEW, [])}
  >
    ${icon(direction === 'undo' ? Undo2 : Redo2)}
  </button>`;
}

export function historyButtons(play: Play): TemplateResult {
  return html`<div class="history">${historyButton(play, 'undo')}${historyButton(play, 'redo')}</div>`;
}
