// The panel of a house, a headquarters, a piece of way or plain ground.

import { html, nothing } from 'lit-html';
import { Briefcase, House, LandPlot, Tag } from 'lucide';
import type { BuildingRole } from '../../../pak/types/index.ts';
import type { FittingsView, Place, TileView } from '../../../worker/protocol.ts';
import { formatNumber, yearOf } from '../../kit/format.ts';
import type { Session } from '../../session-types.ts';
import type { Play } from '../context.ts';
import { MAP_COLOURS } from '../map-colours.ts';
import { showPalette } from '../palettes/pages.ts';
import { buildingPicture } from '../pictures.ts';
import { CLIMATE_WORDS, describeBuilding, formatSpeed, listOf, nameOf, typeNamed } from '../words.ts';
import { signSettings } from './fittings.ts';
import type { Panel, PanelContent } from './frame.ts';
import { button, chips, facts, link, section, type Fact } from './parts.ts';

const ROLE_WORDS: Partial<Record<BuildingRole, string>> = {
  home: 'Homes',
  shop: 'Shops and offices',
  works: 'Workshops',
  townHall: 'Town hall',
  monument: 'Monument',
  townAttraction: 'Attraction',
  countryAttraction: 'Attraction',
  headquarters: 'Headquarters',
};

export function openTile(play: Play, panel: Panel, at: Place): void {
  let tile: TileView | null = null;
  let fittings: FittingsView | null = null;
  const draw = (): void => void (tile && fittings && panel.draw(content(play, tile, fittings)));
  play.session.view.setHighlights(panel.key, [{ tiles: [at], colour: MAP_COLOURS.chosen, style: 'area' }]);
  panel.own(
    play.poll({ kind: 'tile', at }, (answer) => {
      tile = answer;
      if (tile) draw();
      else panel.close();
    }),
  );
  panel.own(
    play.poll({ kind: 'fittings', at }, (answer) => {
      fittings = answer;
      draw();
    }),
  );
}

function content(play: Play, tile: TileView, fittings: FittingsView): PanelContent {
  const { session } = play;
  const { label, owner, signs } = fittings;
  const type = tile.building && !tile.partOf ? typeNamed(session, 'building', tile.building.type) : null;
  const role = type ? (ROLE_WORDS[type.role] ?? 'Building') : undefined;
  const words = type && describeBuilding(session, type.name);
  const isOwnSeat = type?.role === 'headquarters' && owner?.mine;
  return {
    kind: label ? 'Label' : words?.title && role,
    title: label?.name ?? words?.title ?? role ?? groundTitle(session, tile),
    icon: label ? Tag : type ? House : LandPlot,
    at: tile.at,
    rename: label?.mine
      ? (name) => play.perform({ kind: 'rename', what: 'label', id: label.id, name })
      : undefined,
    body: [
      type ? html`<div class="portrait well">${buildingPicture(session, type)}</div>` : nothing,
      words?.description ? html`<p>${words.description}</p>` : nothing,
      signs.map((sign) => signSettings(play, tile.at, sign)),
      details(play, tile, fittings),
      section('Within reach of', chips(play, tile.servedBy, 'No stop.')),
    ],
    footer: isOwnSeat && [
      button('Rebuild or move', () => showPalette(play, 'company')),
      button('Companies', () => play.show({ kind: 'companies' }), { icon: Briefcase }),
    ],
  };
}

function groundTitle(session: Session, { ways, water, trees }: TileView): string {
  if (ways.length > 0) return nameOf(session, ways[0].type);
  if (water) return 'Water';
  return trees > 0 ? 'Woodland' : 'Open land';
}

function details(play: Play, tile: TileView, { owner: company, signs, wayObjects }: FittingsView): unknown {
  const { building, ways, town, partOf, at, climate, water } = tile;
  const fitted = [...wayObjects, ...signs.map(({ type }) => type)];
  const wayFacts = ways
    .filter(({ speedKmh }) => speedKmh > 0)
    .map(({ type, speedKmh, owner }): Fact => [
      nameOf(play.session, type),
      `${formatSpeed(speedKmh)}, ${owner ?? 'public'}`,
    ]);
  return facts(
    partOf && ['Part of', link(play, partOf)],
    company && ['Owner', company.name],
    town && [building ? 'Town' : 'Nearest town', link(play, town)],
    building && building.people > 0 && ['People', formatNumber(building.people)],
    building && ['Built', yearOf(building.built)],
    ...wayFacts,
    fitted.length > 0 && ['Fitted with', listOf(play.session, fitted)],
    !building && !water && ['Climate', CLIMATE_WORDS[climate]],
    ['Position', `${at.x}, ${at.y}, height ${formatNumber(at.z)}`],
  );
}
