// The palette of removal: anything, or one kind of thing alone.

import { Cable, House, Pickaxe, Signpost, TrainFrontTunnel, TrainTrack, Trees } from 'lucide';
import type { Mode } from '../../../pak/types/index.ts';
import type { Command, Removable } from '../../../worker/protocol.ts';
import type { Play } from '../context.ts';
import { squaresBetween } from '../tools/shapes.ts';
import { samePlace, type Stroke } from '../tools/stroke.ts';
import { iconItem, type Item, type ItemStroke, type Page } from './item.ts';

/** Each square of a sweep is planned by itself first. */
const MOST_SWEPT = 400;

/** The mode that both ends of a stroke have. */
async function modeAlong({ session }: Play, { from, to }: Stroke): Promise<Mode> {
  const [first, last] = await Promise.all([from, to].map((at) => session.query({ kind: 'tile', at })));
  const modes = first?.ways.map((way) => way.mode) ?? [];
  return modes.find((mode) => last?.ways.some((way) => way.mode === mode)) ?? modes[0] ?? 'road';
}

function along(
  play: Play,
  kind: 'removeWay' | 'removeWayObject',
  hint: string,
  what?: Removable,
): ItemStroke {
  async function command(stroke: Stroke): Promise<Command> {
    const { from, to } = stroke;
    return samePlace(from, to)
      ? { kind: 'remove', at: to, what }
      : { kind, mode: await modeAlong(play, stroke), from, to };
  }
  return { command, hint };
}

/** Takes one kind of thing off every square of an area that has one to take. */
function sweep({ session }: Play, what: Removable, hint: string): ItemStroke {
  async function command({ from, to }: Stroke): Promise<Command | null> {
    const single: Command = { kind: 'remove', at: to, what };
    if (samePlace(from, to)) return single;
    const squares = squaresBetween(from, to);
    if (squares.length > MOST_SWEPT) return null;
    const all = squares.map((at): Command => ({ kind: 'remove', at, what }));
    const plans = await Promise.all(all.map((each) => session.plan(each)));
    // A building of several tiles goes with the first of them.
    const pictures = plans.map(({ ghosts }) => JSON.stringify(ghosts));
    const commands = all.filter(
      (_, index) => !plans[index].refusal && pictures.indexOf(pictures[index]) === index,
    );
    return commands.length > 0 ? { kind: 'batch', commands } : single;
  }
  return {
    command,
    hint,
    extras: ({ from, to }) =>
      squaresBetween(from, to).length > MOST_SWEPT
        ? { warning: `At most ${MOST_SWEPT} tiles at a time.` }
        : {},
  };
}

export function removeItem(play: Play): Item {
  const stroke = along(play, 'removeWay', 'Click a thing, or drag along a road or track.');
  return iconItem(play, ['Remove', 'The topmost thing', Pickaxe], stroke);
}

export function removalPages(play: Play): Page[] {
  const only = [
    iconItem(
      play,
      ['Signs', 'And signals', Signpost],
      sweep(play, 'sign', 'Click one, or drag over an area.'),
    ),
    iconItem(
      play,
      ['Catenary', 'And fences', Cable],
      along(play, 'removeWayObject', 'Click a tile, or drag along the way.', 'wayObject'),
    ),
    iconItem(
      play,
      ['Buildings', 'Stops, depots, houses', House],
      sweep(play, 'building', 'Click one, or drag over an area.'),
    ),
    iconItem(
      play,
      ['Ways', 'With what is on them', TrainTrack],
      along(play, 'removeWay', 'Click a tile, or drag along the way.', 'way'),
    ),
    iconItem(
      play,
      ['Trees', 'And rocks', Trees],
      sweep(play, 'vegetation', 'Click a tile, or drag over an area.'),
    ),
    iconItem(play, ['Whole tunnel', 'With all its branches', TrainFrontTunnel], {
      command: ({ to: at }) => ({ kind: 'remove', at, what: 'way', wholeTunnel: true }),
      hint: 'Click a portal.',
    }),
  ];
  const groups = [
    { heading: 'Anything', items: [removeItem(play)] },
    { heading: 'Only', items: only },
  ];
  return [{ title: 'Remove', groups }];
}
