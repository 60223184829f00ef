// The pages of a mode's palette. The first holds all that a simple line needs.

import { Combine, Handshake } from 'lucide';
import type { Mode } from '../../../pak/types/index.ts';
import type { Offer } from '../../../worker/protocol.ts';
import type { Play } from '../context.ts';
import { offersOf } from '../offers.ts';
import { networksItem } from '../power-palette.ts';
import { pairOf } from '../tools/pairs.ts';
import { iconItem, type Group, type Item, type Page } from './item.ts';
import { offerItem } from './offer-items.ts';

const HEADINGS: Partial<Record<Mode, [ways: string, stops: string, signs: string]>> = {
  road: ['Roads', 'Stops', 'Signs'],
  tram: ['Track', 'Stops', 'Signals'],
  water: ['Canals', 'Canal stops', 'Signs'],
  air: ['Taxiways', 'Gates', 'Signs'],
  power: ['Lines', 'Stops', 'Signs'],
};

export function modePages(play: Play, mode: Mode): Page[] {
  const [ways, stops, signs] = HEADINGS[mode] ?? ['Track', 'Platforms', 'Signals'];
  const group = (heading: string, kind: Offer['kind']): Group => ({
    heading,
    items: offersOf(play, mode, kind).map((offer) => offerItem(play, mode, offer)),
  });
  const structures = {
    title: 'Bridges and tunnels',
    groups: [group('Bridges', 'bridge'), group('Tunnels', 'tunnel'), group('Elevated', 'elevated')],
  };
  if (mode === 'power') {
    const overview = { heading: 'Overview', items: [networksItem(play)] };
    const groups = [group(ways, 'way'), group('Substations', 'substation'), overview];
    return [{ title: 'Basics', groups }, structures];
  }
  return [
    {
      title: 'Basics',
      groups: [
        group('Docks', 'dock'),
        group(ways, 'way'),
        group('Runways', 'runway'),
        group(stops, 'stop'),
        group('Depots', 'depot'),
      ],
    },
    structures,
    { title: signs, groups: [group(signs, 'sign')] },
    { title: 'Wires', groups: [group('Catenary and fences', 'wayObject')] },
    {
      title: 'Stations',
      groups: [group('Extensions', 'extension'), { heading: 'Stops', items: stopItems(play) }],
    },
  ];
}

function stopItems(play: Play): Item[] {
  return [
    iconItem(
      play,
      ['Join stops', 'Makes one of two', Combine],
      pairOf(
        play,
        'stop',
        ['Click the stop that keeps its name.', 'Now click the stop that joins it.'],
        (stop, other) => ({ kind: 'joinStops', stop, other }),
      ),
    ),
    iconItem(play, ['Make public', 'Opens it to all', Handshake], {
      command: ({ to: at }) => ({ kind: 'makePublic', at }),
      hint: 'Click one of your stops or ways. The public service takes over its upkeep.',
    }),
  ];
}
