// The panel of a town.

import { Building2 } from 'lucide';
import type { TownId, TownView } from '../../../worker/protocol.ts';
import { formatNumber } from '../../kit/format.ts';
import type { Play } from '../context.ts';
import { chart } from './chart.ts';
import type { Panel } from './frame.ts';
import { chips, drawing, figures, section } from './parts.ts';
import { growthSection, tripsSection } from './town-growth.ts';

export function openTown(play: Play, panel: Panel, id: TownId): void {
  const draw = drawing<TownView>(panel, (town) => {
    const { months } = town;
    return {
      kind: town.growth.region ? `Town in ${town.growth.region}` : 'Town',
      title: town.link.name,
      icon: Building2,
      at: town.at,
      rename: (name) => play.perform({ kind: 'rename', what: 'town', id, name }),
      body: [
        figures(
          ['People', formatNumber(town.population)],
          ['Buildings', formatNumber(town.buildings)],
          ['Near your stops', `${town.coveredPercent}%`],
        ),
        growthSection(town.growth),
        tripsSection(town.growth),
        section('Your stops', chips(play, town.stops, 'You have no stop here yet.')),
        chart(
          play,
          'count',
          {
            label: 'Wanted to travel',
            values: months.map((each) => each.passengers),
            colour: 'text',
            shape: 'line',
          },
          {
            label: 'Set out',
            values: months.map((each) => each.passengersCarried),
            colour: 'positive',
            shape: 'bars',
          },
        ),
      ],
    };
  });
  panel.own(play.poll({ kind: 'town', id }, draw));
}
