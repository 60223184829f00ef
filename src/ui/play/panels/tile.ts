// The panel of a house, a piece of way or plain ground.

import { html, nothing } from 'lit-html';
import { House, LandPlot } from 'lucide';
import type { BuildingRole } from '../../../pak/types/index.ts';
import type { Place, TileView } from '../../../worker/protocol.ts';
import { formatNumber, yearOf } from '../../kit/format.ts';
import type { Session } from '../../session-types.ts';
import type { Play } from '../context.ts';
import { MAP_COLOURS } from '../map-colours.ts';
import { buildingPicture } from '../pictures.ts';
import { formatSpeed, nameOf, typeNamed } from '../words.ts';
import type { Panel } from './frame.ts';
import { chips, drawing, facts, link, section, type Fact } from './parts.ts';

/** In the order of CLIMATES. */
const CLIMATE_WORDS = [
  'Shore',
  'Desert',
  'Tropical',
  'Mediterranean',
  'Temperate',
  'Tundra',
  'Alpine',
  'Arctic',
];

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

/** A translation that is longer than this is a description, as many paksets give for their houses. */
const LONGEST_TITLE = 32;

export function openTile(play: Play, panel: Panel, at: Place): void {
  const { session } = play;
  session.view.setHighlights(panel.key, [{ tiles: [at], colour: MAP_COLOURS.chosen, style: 'area' }]);
  const draw = drawing<TileView>(panel, (tile) => {
    const type = tile.building && !tile.partOf && typeNamed(session, 'building', tile.building.type);
    const role = type ? (ROLE_WORDS[type.role] ?? 'Building') : undefined;
    const lines = type ? describe(session, type.name) : [];
    const titled = lines.length > 0 && lines[0].length <= LONGEST_TITLE;
    const description = lines.slice(titled ? 1 : 0).join(' ');
    return {
      kind: titled ? role : undefined,
      title: titled ? lines[0] : (role ?? groundTitle(session, tile)),
      icon: type ? House : LandPlot,
      at: tile.at,
      body: [
        type ? html`<div class="portrait well">${buildingPicture(session, type)}</div>` : nothing,
        description ? html`<p>${description}</p>` : nothing,
        details(play, tile),
        section('Within reach of', chips(play, tile.servedBy, 'No stop.')),
      ],
    };
  });
  panel.own(play.poll({ kind: 'tile', at }, draw));
}

/** The lines of a building's translation. None where the pakset only has a code such as `RES_01_23`. */
function describe(session: Session, name: string): string[] {
  const words = nameOf(session, name);
  const isCode = /\d/.test(name) && words.toLowerCase() === name.replaceAll('_', ' ').toLowerCase();
  const lines = session.translate(name).split(/\\n|\n/);
  return isCode ? [] : lines.map((line) => line.trim()).filter(Boolean);
}

function groundTitle(session: Session, { ways, water, trees }: TileView): string {
  if (ways.length > 0) return nameOf(session, ways[0].type);
  if (water) return 'Water';
  return trees > 0 ? 'Woodland' : 'Open land';
}

function details(play: Play, { building, ways, town, partOf, at, climate, water }: TileView): unknown {
  const wayFacts = ways
    .filter(({ speedKmh }) => speedKmh > 0)
    .map(({ type, speedKmh, owner }): Fact => [
      nameOf(play.session, type),
      `${formatSpeed(speedKmh)}, ${owner ?? 'public'}`,
    ]);
  return facts(
    partOf && ['Part of', link(play, partOf)],
    town && [building ? 'Town' : 'Nearest town', link(play, town)],
    building && building.people > 0 && ['People', formatNumber(building.people)],
    building && ['Built', yearOf(building.built)],
    ...wayFacts,
    !building && !water && ['Climate', CLIMATE_WORDS[climate]],
    ['Position', `${at.x}, ${at.y}, height ${formatNumber(at.z)}`],
  );
}
