// What the Power palette has that the others do not.

import { html, type TemplateResult } from 'lit-html';
import { Network, Zap } from 'lucide';
import { NO_IMAGE } from '../../pak/types/index.ts';
import { substationPicture } from '../../render/pictures/power-pictures.ts';
import { SUBSTATION_LOOK, type Offer } from '../../worker/protocol.ts';
import { icon } from '../kit/icon.ts';
import type { Session } from '../session-types.ts';
import type { Play } from './context.ts';
import { buttonItem, type Item } from './palettes/item.ts';
import { image, wayPicture } from './pictures.ts';
import { typeNamed } from './words.ts';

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

export function networksItem(play: Play): Item {
  return buttonItem('Your networks', 'Load and earnings', Network, () => play.show({ kind: 'power' }));
}
