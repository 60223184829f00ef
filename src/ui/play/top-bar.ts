// The bar along the top: menu, date, speed, cash and the view's controls.

import { html, render, type TemplateResult } from 'lit-html';
import { live } from 'lit-html/directives/live.js';
import {
  Eye,
  FastForward,
  Keyboard,
  Map as MapIcon,
  Menu,
  Pause,
  RotateCcw,
  RotateCw,
  TrendingDown,
  TrendingUp,
  ZoomIn,
  ZoomOut,
  type IconNode,
} from 'lucide';
import type { Speed, Status } from '../../worker/protocol.ts';
import { formatDate, formatMoney } from '../kit/format.ts';
import { icon } from '../kit/icon.ts';
import { ACTIONS, FAST_FORWARD, hintOf, setSpeed, SPEEDS, type Action } from './actions.ts';
import type { Play, Stopper } from './context.ts';
import { togglePreference, type Preferences } from './preferences.ts';
import { depthShown, toggleSlice } from './view-layers.ts';

const PROGRESS_STEPS = 100;

const SWITCHES: [keyof Preferences, string, Action?][] = [
  ['names', 'Names'],
  ['dayAndNight', 'Day and night'],
  ['grid', ACTIONS.grid.label, ACTIONS.grid],
  ['seeThrough', ACTIONS.seeThrough.label, ACTIONS.seeThrough],
  ['firstSteps', 'First steps'],
];

export function mountTopBar(play: Play, element: HTMLElement): Stopper {
  const { status } = play.session;
  const draw = (): void => void render(topBar(play, status.getState()), element);
  const shown = ({ month, monthProgress, speed, cash, profit }: Status): string =>
    [month, Math.floor(monthProgress * PROGRESS_STEPS), speed, cash, profit.thisMonth].join();
  const stoppers = [
    play.state.subscribe(draw),
    status.subscribe((now, before) => {
      if (shown(now) !== shown(before)) draw();
    }),
  ];
  draw();
  return () => stoppers.forEach((stop) => stop());
}

function topBar(play: Play, status: Status): TemplateResult {
  return html`
    <div class="bar surface">
      <button
        class="button icon-only"
        aria-label="Menu"
        title="Menu (Esc)"
        @click=${() => play.shell.openMenu()}
      >
        ${icon(Menu)}
      </button>
      <div class="date">
        <span>${formatDate(status.month)}</span>
        <progress aria-label="Month" .value=${status.monthProgress}></progress>
      </div>
      <div class="segmented" role="group" aria-label="Speed">
        ${SPEEDS.map((speed) => speedButton(play, speed))}
      </div>
    </div>
    <div class="bar surface">${cashButton(play, status)}</div>
    <div class="bar surface">
      ${actionButton(play, ACTIONS.turnLeft, RotateCcw)} ${actionButton(play, ACTIONS.turnRight, RotateCw)}
      ${actionButton(play, ACTIONS.zoomOut, ZoomOut)} ${actionButton(play, ACTIONS.zoomIn, ZoomIn)}
      <button
        class="button icon-only"
        aria-label="View options"
        title="View options"
        popovertarget="view-options"
      >
        ${icon(Eye)}
      </button>
      <div id="view-options" class="view-options surface" popover>${switches(play)}</div>
      ${actionButton(play, ACTIONS.regions, MapIcon)} ${actionButton(play, ACTIONS.keys, Keyboard)}
    </div>
  `;
}

function actionButton(play: Play, action: Action, shape: IconNode): TemplateResult {
  return html`<button
    class="button icon-only"
    aria-label=${action.label}
    title=${hintOf(action)}
    @click=${() => action.run(play)}
  >
    ${icon(shape)}
  </button>`;
}

function speedButton(play: Play, speed: Speed): TemplateResult {
  const special = speed === 0 ? ACTIONS.pause : speed === FAST_FORWARD ? ACTIONS.fastForward : null;
  return html`<button
    aria-pressed=${play.session.status.getState().speed === speed}
    aria-label=${special?.label ?? `${speed}× speed`}
    title=${special ? hintOf(special) : `${hintOf(ACTIONS.slower)}, ${hintOf(ACTIONS.faster).toLowerCase()}`}
    @click=${() => (special ? special.run(play) : setSpeed(play, speed))}
  >
    ${special ? icon(speed === 0 ? Pause : FastForward) : `${speed}×`}
  </button>`;
}

function cashButton(play: Play, { cash, profit }: Status): TemplateResult {
  const whole = { signed: true, decimals: 0 } as const;
  const { thisMonth, lastMonth } = profit;
  const tone = thisMonth === 0 ? 'muted' : thisMonth > 0 ? 'positive' : 'negative';
  return html`<button
    class="button quiet cash"
    title="${hintOf(ACTIONS.finances)}. Profit last month: ${formatMoney(lastMonth, whole)}"
    @click=${() => ACTIONS.finances.run(play)}
  >
    <span class="visually-hidden">Finances</span>
    <strong class="number ${cash < 0 ? 'negative' : ''}">${formatMoney(cash, { decimals: 0 })}</strong>
    <span class="number ${tone}">
      ${icon(thisMonth < 0 ? TrendingDown : TrendingUp)} ${formatMoney(thisMonth, whole)}
      <small class="muted">this month</small>
    </span>
  </button>`;
}

function switches(play: Play): TemplateResult[] {
  const state = play.state.getState();
  const depth = depthShown(state);
  const { underground, blocks } = ACTIONS;
  const toggleAll = (): void =>
    play.state.setState({ underground: depth === 'all' ? 'off' : 'all', digging: null });
  return [
    viewSwitch(underground.label, depth === 'all', toggleAll, underground.keys[0]),
    viewSwitch('Slice at a height', typeof depth === 'number', () => toggleSlice(play), '[ ]'),
    viewSwitch(blocks.label, state.blocks, () => blocks.run(play), blocks.keys[0]),
    ...SWITCHES.map(([option, label, action]) =>
      viewSwitch(label, state.preferences[option], () => togglePreference(play, option), action?.keys[0]),
    ),
  ];
}

function viewSwitch(label: string, isOn: boolean, toggle: () => void, key?: string): TemplateResult {
  return html`<label>
    <input type="checkbox" role="switch" .checked=${live(isOn)} @change=${toggle} />
    <span>${label}</span>
    ${key && html`<kbd aria-hidden="true">${key}</kbd>`}
  </label>`;
}
