// The palette that copies an area, pastes it, and keeps it under a name.

import { html, svg, type SVGTemplateResult, type TemplateResult } from 'lit-html';
import { Copy, Save, Trash2 } from 'lucide';
import type { Point } from '../../../base/direction.ts';
import { turnBlueprint, type Blueprint } from '../../../worker/protocol.ts';
import {
  COPY_ITEM,
  copyArea,
  forgetBlueprint,
  idOfBlueprint,
  keepBlueprint,
  PASTE_ITEM,
} from '../clipboard.ts';
import type { Play } from '../context.ts';
import { MAP_COLOURS } from '../map-colours.ts';
import { button } from '../panels/parts.ts';
import { switchesOf, toggle, turnControl, type Control } from '../switches.ts';
import { squaresBetween } from '../tools/shapes.ts';
import type { Extras } from '../tools/stroke.ts';
import { iconItem, strokeOf, type Item, type Page } from './item.ts';
import { areaHint } from './land.ts';

function outline(from: Point, to: Point): Extras {
  return { highlights: [{ tiles: squaresBetween(from, to), colour: MAP_COLOURS.catchment, style: 'area' }] };
}

/** From above: its ways thin, its stops and depots thick. */
function sketch({ width, height, ways, bridges, stops, depots }: Blueprint): TemplateResult {
  const line = (from: Point, to: Point): SVGTemplateResult =>
    svg`<path d="M${from.x} ${from.y}L${to.x} ${to.y}" />`;
  return html`<svg class="sketch" viewBox="-1 -1 ${width + 1} ${height + 1}" aria-hidden="true">
    <g>${[...ways, ...bridges].map(({ from, to }) => line(from, to))}</g>
    <g class="sketch-buildings">
      ${stops.map(({ from, to }) => line(from, to))} ${depots.map(({ at }) => line(at, at))}
    </g>
  </svg>`;
}

function pasteItem(play: Play, id: string, name: string, original: Blueprint, control: Control): Item {
  const { quarters, shapeLand: level } = switchesOf(play);
  const tool: Item['tool'] = () => {
    const blueprint = turnBlueprint(original, quarters ?? 0);
    const { width, height } = blueprint;
    const cornerFor = ({ x, y }: Point): Point => ({ x: x - (width >> 1), y: y - (height >> 1) });
    return strokeOf(play, name, {
      command: ({ to }) => ({ kind: 'paste', blueprint, at: cornerFor(to), level }),
      extras({ to }) {
        const at = cornerFor(to);
        return outline(at, { x: at.x + width - 1, y: at.y + height - 1 });
      },
      hint: 'Click to build it. R turns it.',
    });
  };
  return {
    id,
    name,
    detail: `${original.width} × ${original.height} tiles`,
    picture: () => sketch(original),
    tool,
    turns: true,
    controls: [
      toggle(
        play,
        'shapeLand',
        'Shape the land',
        'First gives the land the shape that it had under the original',
      ),
      turnControl(play),
      control,
    ],
  };
}

export function blueprintPages(play: Play): Page[] {
  const { clipboard, blueprints } = play.state.getState();
  const items = [
    iconItem(
      play,
      ['Copy', 'Ctrl+C', Copy],
      {
        click: 'starts',
        command: () => null,
        extras: ({ from, to }) => outline(from, to),
        finish: ({ from, to }) => copyArea(play, from, to).then(() => null),
        hint: areaHint('Drag over your ways, stops and signals. Tunnels are left out.'),
      },
      { id: COPY_ITEM },
    ),
  ];
  if (clipboard) {
    const keep = (): TemplateResult =>
      button('Keep as blueprint', () => keepBlueprint(play, clipboard), { icon: Save, look: 'small' });
    items.push(pasteItem(play, PASTE_ITEM, 'Paste', clipboard, keep));
  }
  const kept = blueprints.map(({ name, blueprint }) =>
    pasteItem(play, idOfBlueprint(name), name, blueprint, () =>
      button('Delete', () => forgetBlueprint(play, name), { icon: Trash2, look: 'small quiet' }),
    ),
  );
  const groups = [
    { heading: 'Clipboard', items },
    { heading: 'Your blueprints', items: kept },
  ];
  return [{ title: 'Blueprints', groups }];
}
