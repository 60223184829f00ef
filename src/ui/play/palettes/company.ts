// The palette of a company's own property.

import { Briefcase, House, Move, Tag } from 'lucide';
import type { Play } from '../context.ts';
import { askName } from '../name-dialog.ts';
import { buildingPicture } from '../pictures.ts';
import { switchesOf, turnControl } from '../switches.ts';
import { squareOf } from '../tools/shapes.ts';
import { typeNamed } from '../words.ts';
import { buttonItem, iconItem, strokeOf, type Item, type ItemStroke, type Page } from './item.ts';

function headquartersItems(play: Play): Item[] {
  const { session } = play;
  const { estate } = play.state.getState();
  const placing = (type: string, move: boolean, hint: string): ItemStroke => ({
    command({ to }) {
      const { quarters } = switchesOf(play);
      const layout = quarters === null ? undefined : quarters % typeNamed(session, 'building', type).layouts;
      return { kind: 'buildHeadquarters', at: squareOf(to), move, layout };
    },
    hint,
  });
  const turning = { turns: true, controls: [turnControl(play)] };
  const items: Item[] = [];
  const next = estate?.nextHeadquarters;
  const present = estate?.headquarters;
  if (next) {
    const name = present ? 'Grander headquarters' : 'Headquarters';
    const hint = present ? 'Click the present one to rebuild it, or free land.' : 'Click free, level land.';
    items.push({
      id: 'headquarters',
      name,
      detail: present ? 'Replaces the old' : 'Your company’s seat',
      picture: () => buildingPicture(session, typeNamed(session, 'building', next)),
      tool: () => strokeOf(play, name, placing(next, false, hint)),
      ...turning,
    });
  }
  if (present) {
    const stroke = placing(present.type, true, 'Click free, level land.');
    items.push(iconItem(play, ['Move headquarters', 'Builds it anew', Move], stroke, turning));
  }
  return items;
}

export function companyPages(play: Play): Page[] {
  const label = iconItem(play, ['Label', 'A note on the map', Tag], {
    command: ({ to }) => ({ kind: 'placeLabel', at: squareOf(to), name: 'Label' }),
    async finish({ to }) {
      const name = await askName('New label', 'Place label');
      return name === null ? null : { kind: 'placeLabel', at: squareOf(to), name };
    },
    hint: 'Click a tile, then write its text.',
  });
  const house = iconItem(play, ['Buy a house', 'Keeps it as it is', House], {
    aim: 'building',
    command: ({ to }) => ({ kind: 'buyHouse', at: squareOf(to) }),
    hint: 'Click a home, shop or works.',
  });
  const companies = buttonItem('Companies', 'Found or switch', Briefcase, () =>
    play.show({ kind: 'companies' }),
  );
  const groups = [
    { heading: 'Headquarters', items: headquartersItems(play) },
    { heading: 'Property', items: [label, house] },
    { heading: 'Overview', items: [companies] },
  ];
  return [{ title: 'Company', groups }];
}
