// The toolbar along the bottom, and the palette that opens above it.

import { html, nothing, render, type TemplateResult } from 'lit-html';
import {
  Building2,
  Bus,
  Factory,
  MapPin,
  MousePointer2,
  Package,
  Pickaxe,
  Route,
  Signpost,
  TrainTrack,
  Truck,
  Zap,
  type IconNode,
} from 'lucide';
import type { Mode } from '../../pak/types/index.ts';
import type { Offer } from '../../worker/protocol.ts';
import { formatMoney } from '../kit/format.ts';
import { icon } from '../kit/icon.ts';
import { ACTIONS, hintOf, type Action } from './actions.ts';
import type { ListKind, Play, Stopper } from './context.ts';
import { chooseOffer, currentWay, keyOfOffer, paletteOf } from './offers.ts';
import { buildingPicture, wayPicture } from './pictures.ts';
import { describePowerOffer, networksCard, POWER_HEADINGS } from './power-palette.ts';
import { acceptedCargo, formatSpeed, nameOf, typeNamed } from './words.ts';

export function mountToolbar(play: Play, element: HTMLElement): Stopper {
  const draw = (): void => void render(toolbar(play), element);
  draw();
  return play.state.subscribe(draw);
}

function toolbar(play: Play): TemplateResult {
  const { activity } = play.state.getState();
  const building = activity.kind === 'build' ? activity.mode : null;
  const list = (of: ListKind, shape: IconNode): TemplateResult =>
    toolButton(play, ACTIONS[of], shape, play.isShown({ kind: 'list', of }));
  return html`
    ${activity.kind === 'build' ? palette(play, activity.mode, activity.offer) : nothing}
    <nav class="toolbar surface" aria-label="Tools">
      ${toolButton(play, ACTIONS.inspect, MousePointer2, activity.kind === 'inspect')}
      ${toolButton(play, ACTIONS.road, Truck, building === 'road')}
      ${toolButton(play, ACTIONS.rail, TrainTrack, building === 'rail')}
      ${toolButton(play, ACTIONS.power, Zap, building === 'power')} ${list('lines', Route)}
      ${toolButton(play, ACTIONS.remove, Pickaxe, activity.kind === 'remove')}
      <span class="divider"></span>
      ${list('towns', Building2)} ${list('factories', Factory)} ${list('convoys', Bus)}
      ${list('stops', MapPin)}
      ${toolButton(play, ACTIONS.journey, Signpost, play.isShown({ kind: 'journey' }))}
      ${toolButton(play, ACTIONS.goods, Package, play.isShown({ kind: 'goods' }))}
    </nav>
  `;
}

function toolButton(play: Play, action: Action, shape: IconNode, pressed: boolean): TemplateResult {
  return html`<button
    class="button quiet tool ${action.group === 'Panels' ? 'opens-panel' : ''}"
    aria-pressed=${pressed}
    title=${hintOf(action)}
    @click=${() => action.run(play)}
  >
    ${icon(shape)}<span>${action.label}</span><span class="key" aria-hidden="true">${action.keys[0]}</span>
  </button>`;
}

function headingsOf(mode: Mode): [Offer['kind'], string][] {
  if (mode === 'power') return POWER_HEADINGS;
  return [
    ['way', mode === 'road' ? 'Roads' : 'Track'],
    ['stop', mode === 'road' ? 'Stops' : 'Platforms'],
    ['depot', 'Depots'],
  ];
}

function palette(play: Play, mode: Mode, chosen: Offer | null): TemplateResult {
  const offers = paletteOf(play.session, play.state.getState().offers, mode);
  const groups = headingsOf(mode).map(([kind, heading]) => {
    const cards = offers.flatMap((offer, index) =>
      offer.kind === kind
        ? offerCard(play, offer, index, offer.kind === chosen?.kind && offer.name === chosen.name)
        : [],
    );
    if (cards.length === 0) return nothing;
    return html`<div class="palette-group" role="group" aria-label=${heading}>
      <span class="eyebrow" aria-hidden="true">${heading}</span>
      <div>${cards}</div>
    </div>`;
  });
  return html`<section class="palette surface" aria-label="Palette" @wheel=${scrollSideways}>
    ${offers.length > 0 ? groups : html`<p class="muted">Nothing of this kind can be built this year.</p>`}
    ${mode === 'power' ? networksCard(play) : nothing}
  </section>`;
}

function scrollSideways(event: WheelEvent): void {
  (event.currentTarget as HTMLElement).scrollLeft += event.deltaY;
}

function offerCard(play: Play, offer: Offer, index: number, pressed: boolean): TemplateResult {
  const { picture, detail } = describe(play, offer);
  const name = nameOf(play.session, offer.name);
  const key = keyOfOffer(index);

  return html`<button
    class="card"
    aria-pressed=${pressed}
    title="${name}: ${detail}. Upkeep ${formatMoney(offer.upkeep)} a month."
    @click=${() => chooseOffer(play, offer)}
  >
    <span class="card-picture">${picture}</span>
    <span class="card-name">${name}</span>
    <span class="card-detail muted">${detail}</span>
    <strong class="number">${formatMoney(offer.price)}</strong>
    ${key && html`<span class="key" aria-hidden="true">${key.replace('Shift+', '⇧')}</span>`}
  </button>`;
}

function describe(play: Play, offer: Offer): { picture: TemplateResult; detail: string } {
  const { session } = play;
  if (offer.mode === 'power') return describePowerOffer(session, offer);
  if (offer.kind === 'way') {
    const way = typeNamed(session, 'way', offer.name);
    return { picture: wayPicture(session, way), detail: formatSpeed(way.speedKmh) };
  }
  const building = typeNamed(session, 'building', offer.name);
  const under = currentWay(play, offer.mode);
  const cargo = acceptedCargo(building.accepts);
  const takes =
    cargo.length === 0
      ? 'Lengthens a stop'
      : `${offer.capacity} ${cargo.length === 3 ? 'of any cargo' : cargo.join(', ')}`;
  return {
    picture: buildingPicture(session, building, under && typeNamed(session, 'way', under.name)),
    detail: offer.kind === 'depot' ? 'Sells vehicles' : takes,
  };
}
