// What a palette is made of: pages, their groups, and the items that a player takes in hand.

import type { IconNode } from 'lucide';
import type { Cents } from '../../../pak/types/index.ts';
import type { Offer } from '../../../worker/protocol.ts';
import { icon } from '../../kit/icon.ts';
import type { Play } from '../context.ts';
import type { Control } from '../switches.ts';
import { StrokeTool, type StrokeKind } from '../tools/stroke.ts';
import type { Tool } from '../tools/tool.ts';

export interface Item {
  /** Unique within its palette. */
  id: string;
  name: string;
  detail: string;
  /** Drawn only once its page is open. */
  picture(): unknown;
  price?: Cents;
  upkeep?: Cents;
  offer?: Offer;
  /** What the mouse does while it is in hand. */
  tool?(): Tool;
  /** For an item without a tool, which is a plain button. */
  run?(): unknown;
  /** Shown beside the palette's tabs while it is in hand. */
  controls?: Control[];
  /** R turns it. */
  turns?: boolean;
  showsBlocks?: boolean;
}

export interface Group {
  heading: string;
  items: Item[];
}

export interface Page {
  title: string;
  groups: Group[];
}

export type ItemStroke = Omit<StrokeKind, 'title' | 'click' | 'hint'> & {
  /** A click is a whole stroke unless this says otherwise. */
  click?: StrokeKind['click'];
  hint: string | StrokeKind['hint'];
};

export function strokeOf(play: Play, title: string, { click = 'applies', hint, ...rest }: ItemStroke): Tool {
  return new StrokeTool(play, { ...rest, title, click, hint: typeof hint === 'string' ? () => hint : hint });
}

/** An item that every pakset has, pictured by an icon. */
export function iconItem(
  play: Play,
  [name, detail, shape]: [name: string, detail: string, shape: IconNode],
  stroke: ItemStroke,
  more: Partial<Item> = {},
): Item {
  return {
    id: name,
    name,
    detail,
    picture: () => icon(shape),
    tool: () => strokeOf(play, name, stroke),
    ...more,
  };
}

export function buttonItem(name: string, detail: string, shape: IconNode, run: () => unknown): Item {
  return { id: name, name, detail, picture: () => icon(shape), run };
}
