// The tools that build ways, stops and depots, and the one that removes things.

import { html, nothing, type TemplateResult } from 'lit-html';
import { Factory, TriangleAlert, Users } from 'lucide';
import { ACCEPTS_FREIGHT, ACCEPTS_MAIL, ACCEPTS_PASSENGERS } from '../../../pak/types/index.ts';
import type { CatchmentView, Command, Offer, Place } from '../../../worker/protocol.ts';
import { formatCount } from '../../kit/format.ts';
import { icon } from '../../kit/icon.ts';
import type { Session } from '../../session-types.ts';
import type { Play } from '../context.ts';
import { MAP_COLOURS } from '../map-colours.ts';
import { currentWay } from '../offers.ts';
import { nameOf, tradeOf, typeNamed, wayWord } from '../words.ts';
import { samePlace, StrokeTool, type Extras, type Stroke } from './stroke.ts';
import { substationTool } from './substation.ts';
import type { Tool } from './tool.ts';

/** A stop that is drawn from four sides stands on a dead end. */
const TERMINAL_LAYOUTS = 4;

export function buildTool(play: Play, offer: Offer): Tool {
  if (offer.kind === 'way') return wayTool(play, offer);
  if (offer.kind === 'substation') return substationTool(play);
  return offer.kind === 'stop' ? stopTool(play, offer) : depotTool(play, offer);
}

function wayTool(play: Play, { name: way }: Offer): Tool {
  return new StrokeTool(play, {
    title: nameOf(play.session, way),
    click: 'starts',
    command: ({ from, to, straight }) =>
      samePlace(from, to) ? null : { kind: 'buildWay', way, from, to, straight },
    hint: ({ begun }) => (begun ? 'Hold Ctrl to go straight. Esc cancels.' : 'Drag, or click both ends.'),
  });
}

/** The end of the straight row that comes closest to the pointer. */
function endOfRow({ from, to }: Stroke): Place {
  if (from.x === to.x || from.y === to.y) return to;
  return Math.abs(to.x - from.x) >= Math.abs(to.y - from.y) ? { x: to.x, y: from.y } : { x: from.x, y: to.y };
}

function tilesOfRow(from: Place, to: Place): Place[] {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  return Array.from({ length: Math.abs(dx + dy) + 1 }, (_, step) => ({
    x: from.x + step * Math.sign(dx),
    y: from.y + step * Math.sign(dy),
  }));
}

function stopTool(play: Play, { name: building, mode }: Offer): Tool {
  const { session } = play;
  const { accepts, layouts } = typeNamed(session, 'building', building);
  const closesWay = layouts === TERMINAL_LAYOUTS;
  // A bus stop belongs on a street; a click beside one should not leave a stranded piece of road.
  const laysWay = mode !== 'road' || closesWay || (accepts & ACCEPTS_FREIGHT) !== 0;
  const way = laysWay ? currentWay(play, mode)?.name : undefined;

  function hint(stroke: Stroke): string {
    if (closesWay) return `Click beside a ${wayWord(mode)}, or on its dead end.`;
    if (mode === 'road')
      return laysWay
        ? 'Click a road or beside one, or drag on open land.'
        : 'Click a straight piece of road.';
    if (!stroke.begun) return 'Drag its length, on track or on open land.';
    return `${formatCount(tilesOfRow(stroke.from, endOfRow(stroke)).length, 'tile')} long`;
  }

  async function extras(stroke: Stroke): Promise<Extras> {
    const [catchment, covered] = await Promise.all([
      session.query({ kind: 'catchment', tiles: tilesOfRow(stroke.from, endOfRow(stroke)) }),
      session.query({ kind: 'covered', near: stroke.from }),
    ]);
    return {
      note: servedNote(session, catchment, accepts),
      highlights: [
        { tiles: covered, colour: MAP_COLOURS.covered, style: 'area' },
        { tiles: catchment.tiles, colour: MAP_COLOURS.catchment, style: 'area' },
      ],
    };
  }

  return new StrokeTool(play, {
    title: nameOf(session, building),
    click: mode === 'road' ? 'applies' : 'starts',
    command: (stroke) => ({ kind: 'buildStop', building, from: stroke.from, to: endOfRow(stroke), way }),
    hint,
    extras,
  });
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

function depotTool(play: Play, { name: building, mode }: Offer): Tool {
  return new StrokeTool(play, {
    title: nameOf(play.session, building),
    click: 'applies',
    command: ({ to }) => ({ kind: 'buildDepot', building, at: to }),
    hint: () => `Click beside a ${wayWord(mode)}, or on its dead end. Green tiles will do.`,
    async extras({ to: near }) {
      const tiles = await play.session.query({ kind: 'depotSites', building, near });
      return { highlights: [{ tiles, colour: MAP_COLOURS.site, style: 'area' }] };
    },
  });
}

export function removeTool(play: Play): Tool {
  async function command({ from, to }: Stroke): Promise<Command> {
    if (samePlace(from, to)) return { kind: 'remove', at: to };
    const [first, last] = await Promise.all([from, to].map((at) => play.session.query({ kind: 'tile', at })));
    const modes = first?.ways.map((way) => way.mode) ?? [];
    const shared = modes.find((mode) => last?.ways.some((way) => way.mode === mode));
    return { kind: 'removeWay', mode: shared ?? modes[0] ?? 'road', from, to };
  }
  return new StrokeTool(play, {
    title: 'Remove',
    click: 'applies',
    command,
    hint: () => 'Click a thing, or drag along a road or track.',
  });
}
