// The tools that build stops, docks, extensions and depots.

import { html, nothing, type TemplateResult } from 'lit-html';
import { Factory, TriangleAlert, Users } from 'lucide';
import type { Direction } from '../../../base/direction.ts';
import { ACCEPTS_FREIGHT, ACCEPTS_MAIL, ACCEPTS_PASSENGERS } from '../../../pak/types/index.ts';
import type { Highlight } from '../../../render/map-view-types.ts';
import type { CatchmentView, Offer, Place } from '../../../worker/protocol.ts';
import { formatCount } from '../../kit/format.ts';
import { icon } from '../../kit/icon.ts';
import type { Session } from '../../session-types.ts';
import type { Play } from '../context.ts';
import { MAP_COLOURS } from '../map-colours.ts';
import { currentWay } from '../offers.ts';
import { switchesOf } from '../switches.ts';
import { nameOf, tradeOf, typeNamed, wayWord } from '../words.ts';
import { endOfRow, squaresBetween } from './shapes.ts';
import { StrokeTool, type Extras, type Stroke } from './stroke.ts';
import type { Tool } from './tool.ts';

/** A stop that is drawn from four sides stands on a dead end. */
const TERMINAL_LAYOUTS = 4;

export function stopTool(play: Play, { name: building, mode }: Offer): Tool {
  const { session } = play;
  const { accepts, layouts } = typeNamed(session, 'building', building);
  const closesWay = layouts === TERMINAL_LAYOUTS;
  // A bus stop belongs on a street; a click beside one should not leave a stranded piece of road.
  const isOnStreet = mode === 'road' || mode === 'tram';
  const laysWay = !isOnStreet || closesWay || (accepts & ACCEPTS_FREIGHT) !== 0;
  const isDragged = !isOnStreet && !closesWay && mode !== 'water' && mode !== 'air';
  const way = laysWay ? currentWay(play, mode)?.name : undefined;

  function hint(stroke: Stroke): string {
    if (closesWay) return `Click beside a ${wayWord(mode)}, or on its dead end.`;
    if (!laysWay) return `Click a straight piece of ${wayWord(mode)}.`;
    if (!isDragged) return `Click a ${wayWord(mode)} or beside one, or drag on open land.`;
    if (!stroke.begun) return 'Drag its length, on track or on open land.';
    return `${formatCount(squaresBetween(stroke.from, endOfRow(stroke)).length, 'tile')} long`;
  }

  return new StrokeTool(play, {
    title: nameOf(session, building),
    click: isDragged ? 'starts' : 'applies',
    command: (stroke) => ({ kind: 'buildStop', building, from: stroke.from, to: endOfRow(stroke), way }),
    hint,
    extras: (stroke) => reachOf(session, squaresBetween(stroke.from, endOfRow(stroke)), accepts),
  });
}

const ANNEX_HINTS: Record<string, string> = {
  dock: 'Green tiles on the shore will do.',
  flatDock: 'Green tiles on the shore will do. R turns it.',
  extension: 'Click flat land that touches one of your stops.',
};

/** For a dock or an extension. */
export function annexTool(play: Play, { name: building }: Offer): Tool {
  const { session } = play;
  const { accepts, role } = typeNamed(session, 'building', building);
  const facing = (switchesOf(play).quarters ?? undefined) as Direction | undefined;
  return new StrokeTool(play, {
    title: nameOf(session, building),
    click: 'applies',
    command: ({ to }) => ({ kind: 'buildStop', building, from: to, facing }),
    hint: () => ANNEX_HINTS[role],
    async extras({ to }) {
      const reach = await reachOf(session, [to], accepts);
      if (role !== 'extension') reach.highlights?.push(await sitesNear(session, building, to));
      return reach;
    },
  });
}

async function sitesNear(session: Session, building: string, near: Place): Promise<Highlight> {
  const tiles = await session.query({ kind: 'buildingSites', building, near });
  return { tiles, colour: MAP_COLOURS.site, style: 'area' };
}

async function reachOf(session: Session, tiles: Place[], accepts: number): Promise<Extras> {
  const [catchment, covered] = await Promise.all([
    session.query({ kind: 'catchment', tiles }),
    session.query({ kind: 'covered', near: tiles[0] }),
  ]);
  return {
    ...(accepts === 0
      ? { warning: 'It takes no cargo by itself. The Stations tab has buildings that do.' }
      : { note: servedNote(session, catchment, accepts) }),
    highlights: [
      { tiles: covered, colour: MAP_COLOURS.covered, style: 'area' },
      { tiles: catchment.tiles, colour: MAP_COLOURS.catchment, style: 'area' },
    ],
  };
}

function servedNote(session: Session, catchment: CatchmentView, accepts: number): TemplateResult {
  const people = accepts & (ACCEPTS_PASSENGERS | ACCEPTS_MAIL) ? catchment.people : 0;
  const forFreight = (accepts & ACCEPTS_FREIGHT) !== 0;
  const { factories } = catchment;
  if (people === 0 && factories.length === 0) {
    const wanted = accepts === ACCEPTS_FREIGHT ? 'No factory' : 'Nobody';
    return html`<p class="tip-warning">${icon(TriangleAlert)}<span>${wanted} within reach</span></p>`;
  }
  return html`
    ${people > 0 ? html`<p>${icon(Users)}<span>Reaches ${formatCount(people, 'person', 'people')}</span></p>` : nothing}
    ${factories.map(
      (each) =>
        html`<p>
          ${icon(Factory)}
          <span>
            ${nameOf(session, each.factory.name)}:
            ${forFreight ? tradeOf(session, each) : 'its workers, but not its freight'}
          </span>
        </p>`,
    )}
  `;
}

export function depotTool(play: Play, { name: building, mode }: Offer): Tool {
  return new StrokeTool(play, {
    title: nameOf(play.session, building),
    click: 'applies',
    command: ({ to }) => ({ kind: 'buildDepot', building, at: to }),
    hint: () =>
      mode === 'water'
        ? 'Click open water, or the dead end of a canal.'
        : `Click beside a ${wayWord(mode)}, or on its dead end. Green tiles will do.`,
    extras: async ({ to }) => ({ highlights: [await sitesNear(play.session, building, to)] }),
  });
}
