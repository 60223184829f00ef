// The palette that shapes and plants the land.

import {
  ArrowDownToLine,
  ArrowUpFromLine,
  ChevronsDown,
  ChevronsUp,
  Equal,
  Mountain,
  RectangleHorizontal,
  Stone,
  Trees,
  TriangleRight,
  Undo,
  Waves,
  WavesArrowDown,
  WavesArrowUp,
  type IconNode,
} from 'lucide';
import type { Direction } from '../../../base/direction.ts';
import { FLAT, rampTowards } from '../../../base/slope.ts';
import { NO_IMAGE, type TreeType } from '../../../pak/types/index.ts';
import type { Command } from '../../../worker/protocol.ts';
import type { Play } from '../context.ts';
import { image } from '../pictures.ts';
import { climateControl, switchesOf, turnControl } from '../switches.ts';
import { isOneSquare, sizeOf, squareOf } from '../tools/shapes.ts';
import type { Stroke } from '../tools/stroke.ts';
import { climatesOf, nameOf } from '../words.ts';
import { iconItem, strokeOf, type Item, type ItemStroke, type Page } from './item.ts';

/** Of a tree's five ages. */
const FULL_GROWN = 3;

export function areaHint(idle: string): (stroke: Stroke) => string {
  return (stroke) => (isOneSquare(stroke) ? idle : sizeOf(stroke));
}

function shifting(kind: 'raiseLand' | 'lowerLand'): ItemStroke {
  function command(stroke: Stroke): Command {
    const { from, to, corner } = stroke;
    if (isOneSquare(stroke)) return { kind, at: { ...squareOf(to), corner } };
    const height = (from.z ?? 0) + (kind === 'raiseLand' ? 1 : -1);
    return { kind: 'levelLand', from: squareOf(from), to: squareOf(to), height };
  }
  return { aim: 'corner', command, hint: areaHint('Click a corner, or drag over an area.') };
}

function heightItems(play: Play): Item[] {
  return [
    iconItem(play, ['Raise', 'The land follows', ArrowUpFromLine], shifting('raiseLand')),
    iconItem(play, ['Lower', 'The land follows', ArrowDownToLine], shifting('lowerLand')),
    iconItem(play, ['Level', 'Flattens an area', Equal], {
      command: ({ from, to }) => ({ kind: 'levelLand', from: squareOf(from), to: squareOf(to) }),
      hint: areaHint('Drag from a tile that has the height you want.'),
    }),
  ];
}

function waterItems(play: Play): Item[] {
  const change = (by: 1 | -1, hint: string): ItemStroke => ({
    command: ({ to }) => ({ kind: 'changeWater', at: squareOf(to), by }),
    hint,
  });
  return [
    iconItem(play, ['Lake', 'Floods level land', Waves], {
      command: ({ from, to }) => ({ kind: 'makeLake', from: squareOf(from), to: squareOf(to) }),
      hint: areaHint('Click, or drag over level land.'),
    }),
    iconItem(play, ['Raise water', 'Fills a hollow', WavesArrowUp], change(1, 'Click a lake or a hollow.')),
    iconItem(play, ['Lower water', 'Drains a lake', WavesArrowDown], change(-1, 'Click a lake.')),
  ];
}

function slopeItems(play: Play): Item[] {
  const item = (card: [string, string, IconNode], slope: Command<'setSlope'>['slope'], turns = false): Item =>
    iconItem(
      play,
      card,
      {
        command: ({ to: at }) => ({ kind: 'setSlope', at, slope }),
        hint: turns ? 'Click a tile or the dead end of a way. R turns the slope.' : 'Click a tile.',
      },
      { turns, controls: turns ? [turnControl(play)] : [] },
    );
  const uphill = (switchesOf(play).quarters ?? 0) as Direction;
  return [
    item(['Gentle slope', 'One height', TriangleRight], rampTowards(uphill, 1), true),
    item(['Steep slope', 'Two heights', Mountain], rampTowards(uphill, 2), true),
    item(['Flatten', 'At its lowest corner', RectangleHorizontal], FLAT),
    item(['Lift tile', 'With walls', ChevronsUp], 'up'),
    item(['Sink tile', 'With walls', ChevronsDown], 'down'),
    item(['Restore', 'Fits its neighbours', Undo], 'restore'),
  ];
}

function planting(play: Play, tree?: string): ItemStroke {
  const { anyClimate } = switchesOf(play);
  return {
    command: ({ from, to }) => ({
      kind: 'plantTrees',
      from: squareOf(from),
      to: squareOf(to),
      tree,
      anyClimate,
    }),
    hint: areaHint('Click, or drag over an area.'),
  };
}

function treeItem(play: Play, tree: TreeType): Item {
  const name = nameOf(play.session, tree.name);
  return {
    id: `tree ${tree.name}`,
    name,
    detail: climatesOf(tree.climates),
    picture: () => image(play.session, [{ image: tree.images[0]?.[FULL_GROWN] ?? NO_IMAGE }], 4.5),
    tool: () => strokeOf(play, name, planting(play, tree.name)),
    controls: [climateControl(play)],
  };
}

export function landPages(play: Play): Page[] {
  const { tree: trees, ground_obj: groundObjects } = play.session.pakset.catalog.objects;
  const mixed = iconItem(play, ['Trees', 'Suit the climate', Trees], planting(play));
  const rocks = iconItem(play, ['Rocks and ponds', 'Suit the climate', Stone], {
    command: ({ to }) => ({ kind: 'placeGroundObject', at: squareOf(to) }),
    hint: 'Click open land.',
  });
  const nature = [
    ...(trees.length > 0 ? [mixed] : []),
    ...(groundObjects.some(({ speedKmh }) => speedKmh === 0) ? [rocks] : []),
  ];
  return [
    {
      title: 'Land',
      groups: [
        { heading: 'Height', items: heightItems(play) },
        { heading: 'Water', items: waterItems(play) },
        { heading: 'Nature', items: nature },
      ],
    },
    { title: 'Slopes', groups: [{ heading: 'One tile alone', items: slopeItems(play) }] },
    { title: 'Trees', groups: [{ heading: 'Kinds', items: trees.map((tree) => treeItem(play, tree)) }] },
  ];
}
