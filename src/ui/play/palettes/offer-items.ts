// Turns what the pakset offers into a palette's items: picture, a few words, tool and switches.

import type { BridgeType, Mode, SignType } from '../../../pak/types/index.ts';
import { isTrafficLight, type Offer } from '../../../worker/protocol.ts';
import { formatCount } from '../../kit/format.ts';
import type { Play } from '../context.ts';
import { currentWay, idOfOffer } from '../offers.ts';
import {
  bridgePicture,
  buildingPicture,
  signPicture,
  tunnelPicture,
  wayObjectPicture,
  wayPicture,
} from '../pictures.ts';
import { describePowerOffer } from '../power-palette.ts';
import { spacingControl, toggle, turnControl } from '../switches.ts';
import { annexTool, depotTool, stopTool } from '../tools/build.ts';
import { signTool, standsInRows, wayObjectTool } from '../tools/fittings.ts';
import { substationTool } from '../tools/substation.ts';
import { bridgeTool, tunnelTool, wayControls, wayTool } from '../tools/ways.ts';
import { acceptedCargo, formatSpeed, nameOf, typeNamed } from '../words.ts';
import type { Item } from './item.ts';

type Traits = Omit<Item, 'id' | 'name'>;

const SIGN_WORDS: Record<SignType['role'], string> = {
  sign: 'A plain sign',
  oneWay: 'One way only',
  private: 'Bars other companies',
  choose: 'Finds a free platform',
  endOfChoose: 'Ends the choosing',
  signal: 'Guards one block',
  preSignal: 'Guards two blocks',
  prioritySignal: 'Claims the next block too',
  longBlockSignal: 'Guards past stops',
};

/** `mode` is the palette's, which may have borrowed the offer from another. */
export function offerItem(play: Play, mode: Mode, offer: Offer): Item {
  const { price, upkeep } = offer;
  const name = nameOf(play.session, offer.name);
  return { id: idOfOffer(offer), name, price, upkeep, offer, ...traitsOf(play, mode, offer) };
}

function traitsOf(play: Play, mode: Mode, offer: Offer): Traits {
  const { session } = play;
  switch (offer.kind) {
    case 'way':
    case 'elevated':
    case 'runway': {
      const way = typeNamed(session, 'way', offer.name);
      return {
        picture: () => wayPicture(session, way),
        detail: mode === 'power' ? describePowerOffer(session, offer).detail : formatSpeed(way.speedKmh),
        tool: () => wayTool(play, offer),
        controls: wayControls(play, offer),
      };
    }
    case 'bridge': {
      const bridge = typeNamed(session, 'bridge', offer.name);
      return {
        picture: () => bridgePicture(session, bridge),
        detail: bridgeWords(bridge),
        tool: () => bridgeTool(play, mode, offer),
      };
    }
    case 'tunnel': {
      const tunnel = typeNamed(session, 'tunnel', offer.name);
      return {
        picture: () => tunnelPicture(session, tunnel),
        detail: mode === 'power' ? 'Under hills' : formatSpeed(tunnel.speedKmh),
        tool: () => tunnelTool(play, mode, offer),
        controls: [
          toggle(play, 'portalOnly', 'Portal only', 'A click builds the portal and digs no further'),
        ],
      };
    }
    case 'substation': {
      const { picture, detail } = describePowerOffer(session, offer);
      return { picture: () => picture, detail, tool: () => substationTool(play) };
    }
    case 'wayObject':
    case 'sign':
      return fittingTraits(play, mode, offer);
    default:
      return buildingTraits(play, offer);
  }
}

function bridgeWords({ mode, speedKmh, maxLength }: BridgeType): string {
  const speed = mode === 'power' ? '' : formatSpeed(speedKmh);
  return [speed, maxLength > 0 && formatCount(maxLength, 'tile')].filter(Boolean).join(', ');
}

function signWords(sign: SignType): string {
  if (isTrafficLight(sign)) return 'For junctions';
  return sign.minSpeedKmh > 0 ? `At least ${formatSpeed(sign.minSpeedKmh)}` : SIGN_WORDS[sign.role];
}

function fittingTraits(play: Play, mode: Mode, offer: Offer): Traits {
  const { session } = play;
  const wayName = currentWay(play, mode)?.name;
  const way = wayName === undefined ? undefined : typeNamed(session, 'way', wayName);
  if (offer.kind === 'wayObject') {
    const type = typeNamed(session, 'way-object', offer.name);
    return {
      picture: () => wayObjectPicture(session, type, way),
      detail: type.ownMode === 'overhead' ? formatSpeed(type.speedKmh) : 'Along the way',
      tool: () => wayObjectTool(play, offer),
      controls: [toggle(play, 'replace', 'Replace', 'Also replaces faster catenary')],
    };
  }
  const sign = typeNamed(session, 'roadsign', offer.name);
  return {
    picture: () => signPicture(session, sign),
    detail: signWords(sign),
    tool: () => signTool(play, sign),
    controls: standsInRows(sign) ? [spacingControl(play)] : [],
    showsBlocks: !['road', 'water', 'air'].includes(mode),
  };
}

function buildingTraits(play: Play, offer: Offer): Traits {
  const { session } = play;
  const building = typeNamed(session, 'building', offer.name);
  const isAnnex = offer.kind === 'dock' || offer.kind === 'extension';
  const under = isAnnex || offer.mode === 'water' ? undefined : currentWay(play, offer.mode);
  const picture = (): unknown =>
    buildingPicture(session, building, under && typeNamed(session, 'way', under.name));
  if (offer.kind === 'depot')
    return { picture, detail: 'Sells vehicles', tool: () => depotTool(play, offer) };

  const cargo = acceptedCargo(building.accepts);
  const takes = `${offer.capacity} ${cargo.length === 3 ? 'of any cargo' : cargo.join(', ')}`;
  const withoutCargo = offer.mode === 'air' ? 'Needs a terminal' : 'Lengthens a stop';
  const room = cargo.length > 0 ? takes : isAnnex ? 'Widens a stop’s reach' : withoutCargo;
  const detail = building.underground === 'only' ? `${room}; in tunnels` : room;
  if (!isAnnex) return { picture, detail, tool: () => stopTool(play, offer) };
  const turns = building.role !== 'dock' && building.layouts > 1;
  return {
    picture,
    detail,
    turns,
    tool: () => annexTool(play, offer),
    controls: turns ? [turnControl(play)] : [],
  };
}
