// The sheet of keys and mouse gestures.

import { html } from 'lit-html';
import { Keyboard } from 'lucide';
import { ACTIONS, type Action } from '../actions.ts';
import type { Panel } from './frame.ts';
import { facts, section, type Fact } from './parts.ts';

/** What the table of actions does not hold, by group. */
const GESTURES: Record<Action['group'], [label: string, keys: string[]][]> = {
  View: [
    ['Move the map', ['Drag', 'Arrows', 'WASD']],
    ['…while building', ['Right drag']],
    ['Zoom at the pointer', ['Wheel']],
  ],
  Build: [
    ['Choose from the palette', ['1–0']],
    ['Turn a paste, slope or building', ['R']],
    ['Build straight', ['Ctrl']],
    ['Put the tool down', ['Right click']],
  ],
  Palettes: [],
  Time: [],
  Panels: [],
  Game: [['Cancel, close, menu', ['Esc']]],
};

function fact(label: string, keys: string[]): Fact {
  return [label, keys.map((key) => html` <kbd>${key}</kbd>`)];
}

export function openKeys(panel: Panel): void {
  const groups = Object.entries(GESTURES).map(([group, gestures]) => {
    const actions = Object.values<Action>(ACTIONS).filter((action) => action.group === group);
    return section(
      group,
      facts(
        ...gestures.map(([label, keys]) => fact(label, keys)),
        ...actions.map(({ label, keys }) => fact(label, keys.slice(0, 1))),
      ),
    );
  });
  panel.draw({
    title: 'Keys',
    icon: Keyboard,
    size: 'widest',
    body: html`<div class="key-sheet">${groups}</div>`,
  });
}
