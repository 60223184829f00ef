// The toolbar along the bottom, with the open palette and the strips above it.

import { html, nothing, render, type TemplateResult } from 'lit-html';
import {
  Briefcase,
  Building2,
  Bus,
  CableCar,
  Copy,
  Ellipsis,
  Factory,
  Magnet,
  MapPin,
  Mountain,
  MousePointer2,
  Package,
  PencilRuler,
  Pickaxe,
  Plane,
  Route,
  Ship,
  Signpost,
  TrainFront,
  TrainTrack,
  TramFront,
  Truck,
  Zap,
  type IconNode,
} from 'lucide';
import { MODES } from '../../pak/types/index.ts';
import { PLAYER, type Status } from '../../worker/protocol.ts';
import { icon } from '../kit/icon.ts';
import { ACTIONS, hintOf, isPaletteOpen, type Action } from './actions.ts';
import { isEditing } from './building-state.ts';
import type { ListKind, PaletteName, Play, Stopper } from './context.ts';
import { historyButtons, obstacleBar } from './history.ts';
import { isModeOffered } from './offers.ts';
import { keyBadge, palette } from './palette.ts';
import { openPalette } from './palettes/pages.ts';
import { button } from './panels/parts.ts';
import { depthBar } from './view-layers.ts';

type Entry = [palette: PaletteName & keyof typeof ACTIONS, shape: IconNode];

const ON_THE_BAR: Entry[] = [
  ['road', Truck],
  ['rail', TrainTrack],
  ['tram', TramFront],
  ['water', Ship],
  ['air', Plane],
  ['power', Zap],
  ['land', Mountain],
];

const UNDER_MORE: Entry[] = [
  ['narrowgauge', TrainFront],
  ['monorail', CableCar],
  ['maglev', Magnet],
  ['company', Briefcase],
  ['blueprints', Copy],
  ['editor', PencilRuler],
];

export function mountToolbar(play: Play, element: HTMLElement): Stopper {
  const draw = (): void => void render(toolbar(play), element);
  const shown = ({ history, company, companies }: Status): string =>
    JSON.stringify([history, companies[company]]);
  const stoppers = [
    play.state.subscribe(({ activity }, before) => {
      draw();
      if (activity === before.activity) return;
      element
        .querySelector('.card[aria-pressed=true]')
        ?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    }),
    play.session.status.subscribe((now, before) => shown(now) !== shown(before) && draw()),
  ];
  draw();
  return () => stoppers.forEach((stop) => stop());
}

function toolbar(play: Play): TemplateResult {
  const open = openPalette(play);
  const list = (of: ListKind, shape: IconNode): TemplateResult =>
    toolButton(play, ACTIONS[of], shape, play.isShown({ kind: 'list', of }));
  return html`
    <div class="strips">${obstacleBar(play)}${depthBar(play)}${companyBar(play)}</div>
    ${open ? html`<div class="palette-row">${palette(play, open)}</div>` : nothing}
    <nav class="toolbar surface" aria-label="Tools">
      ${toolButton(play, ACTIONS.inspect, MousePointer2, play.state.getState().activity.kind === 'inspect')}
      ${paletteButtons(play, ON_THE_BAR)} ${more(play)} ${list('lines', Route)}
      ${paletteButtons(play, [['remove', Pickaxe]])} ${historyButtons(play)}
      <span class="divider"></span>
      ${list('towns', Building2)} ${list('factories', Factory)} ${list('convoys', Bus)}
      ${list('stops', MapPin)}
      ${toolButton(play, ACTIONS.journey, Signpost, play.isShown({ kind: 'journey' }))}
      ${toolButton(play, ACTIONS.goods, Package, play.isShown({ kind: 'goods' }))}
    </nav>
  `;
}

/** Without the modes that the pakset or the year lacks. */
function paletteButtons(play: Play, entries: Entry[]): TemplateResult[] {
  const isLacking = (name: PaletteName): boolean =>
    MODES.some((mode) => mode === name && !isModeOffered(play, mode));
  return entries
    .filter(([name]) => !isLacking(name))
    .map(([name, shape]) => toolButton(play, ACTIONS[name], shape, isPaletteOpen(play, name)));
}

function more(play: Play): TemplateResult {
  const isInUse = UNDER_MORE.some(([name]) => isPaletteOpen(play, name));
  const close = (event: Event): void => (event.currentTarget as HTMLElement).hidePopover();
  return html`
    <button class="button quiet tool" aria-pressed=${isInUse} title="More tools" popovertarget="more-tools">
      ${icon(Ellipsis)}<span>More</span>
    </button>
    <div id="more-tools" class="more-tools surface" popover @click=${close}>
      ${paletteButtons(play, UNDER_MORE)}
    </div>
  `;
}

function toolButton(play: Play, action: Action, shape: IconNode, pressed: boolean): TemplateResult {
  return html`<button
    class="button quiet tool ${action.group === 'Panels' ? 'opens-panel' : ''}"
    aria-pressed=${pressed}
    title=${hintOf(action)}
    @click=${() => action.run(play)}
  >
    ${icon(shape)}<span>${action.label}</span>${keyBadge(action.keys[0])}
  </button>`;
}

/** Says whose money is being spent, unless it is the first company's. */
function companyBar(play: Play): unknown {
  const state = play.state.getState();
  if (isEditing(state)) {
    return html`<div class="strip surface" role="status">
      ${icon(PencilRuler)}<span>Editing the map as the public service</span>
      ${button('Done', () => ACTIONS.inspect.run(play), { look: 'small' })}
    </div>`;
  }
  if (state.company === PLAYER) return nothing;
  return html`<div class="strip surface" role="status">
    ${icon(Briefcase)}<span>Playing as ${play.session.status.getState().companies[state.company]}</span>
    ${button('Switch', () => play.show({ kind: 'companies' }), { look: 'small' })}
  </div>`;
}
