// What the workshop shows: the open files, and the author's choices of tab, object and picture.

import { createStore } from 'zustand/vanilla';
import { labelOf } from '../pak/project/entry.ts';
import type { Shelved } from '../ui/shell/library.ts';
import type { Contents } from './contents.ts';
import type { Item } from './reader-worker.ts';
import type { Workspace } from './workspace.ts';

export const TABS = ['Objects', 'Problems', 'Images', 'Reports'] as const;

export interface State {
  workspace: Workspace | null;
  library: Shelved[];
  tab: (typeof TABS)[number];
  /** The label of the object in the preview. */
  chosen: string;
  /** The key of the picture that the arrow keys move. */
  picture: string;
  /** A new object makes the editor go there, even to the same line. */
  place: { file: string; line: number } | null;
}

export const state = createStore<State>(() => ({
  workspace: null,
  library: [],
  tab: 'Objects',
  chosen: '',
  picture: '',
  place: null,
}));

/** Draws the page again after a change to something that the store does not hold. */
export function refresh(): void {
  state.setState({});
}

/** While its name is being typed, an object is known by its place. */
export function chosenItem({ items }: Contents): Item | undefined {
  const { chosen, place } = state.getState();
  return items.find(({ object }) => labelOf(object) === chosen) ?? (place ? itemAt(items, place) : undefined);
}

function itemAt(items: Item[], { file, line }: { file: string; line: number }): Item | undefined {
  const inFile = items.filter((item) => item.file === file);
  return inFile.findLast((item) => item.line <= line) ?? inFile[0];
}

export function choose({ object, file, line }: Item): void {
  state.setState({ tab: 'Objects', chosen: labelOf(object), picture: '', place: { file, line } });
}

export function goTo({ items }: Contents, { file, line }: { file: string; line: number }): void {
  const item = itemAt(items, { file, line });
  state.setState({
    tab: 'Objects',
    chosen: item ? labelOf(item.object) : '',
    picture: '',
    place: { file, line },
  });
}
