// What the Power palette has that the others do not.

import { html, type TemplateResult } from 'lit-html';
import { Network, Zap } from 'lucide';
import { NO_IMAGE } from '../../pak/types/index.ts';
import { substationPicture } from '../../render/pictures/power-pictures.ts';
import { SUBSTATION_LOOK, type Offer } from '../../worker/protocol.ts';
import { icon } from '../kit/icon.ts';
import type { Session } from '../session-types.ts';
import type { Play } from './context.ts';
import { image, wayPicture } from './pictures.ts';
import { typeNamed } from './words.ts';

export const POWER_HEADINGS: [Offer['kind'], string][] = [
  ['way', 'Lines'],
  ['substation', 'Substations'],
];

export function describePowerOffer(
  session: Session,
  offer: Offer,
): { picture: TemplateResult; detail: string } {
  if (offer.kind === 'way')
    return {
      picture: wayPicture(session, typeNamed(session, 'way', offer.name)),
      detail: 'Joins substations',
    };
  const drawn = substationPicture(session.pakset.catalog, SUBSTATION_LOOK.live, false);
  return {
    picture: drawn === NO_IMAGE ? html`${icon(Zap)}` : image(session, [{ image: drawn }], 4.5),
    detail: 'Connects a factory',
  };
}

export function networksCard(play: Play): TemplateResult {
  return html`<div class="palette-group" role="group" aria-label="Overview">
    <span class="eyebrow" aria-hidden="true">Overview</span>
    <div>
      <button class="card" @click=${() => play.show({ kind: 'power' })}>
        <span class="card-picture">${icon(Network)}</span>
        <span class="card-name">Your networks</span>
        <span class="card-detail muted">Load and earnings</span>
      </button>
    </div>
  </div>`;
}
