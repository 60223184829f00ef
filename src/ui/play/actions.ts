// Everything that a key can do. The bars' buttons and the sheet of keys are drawn from the same table.

import type { Speed } from '../../worker/protocol.ts';
import { startCopying, startPasting } from './clipboard.ts';
import type { ListKind, PaletteName, Play, Subject } from './context.ts';
import { stepHistory } from './history.ts';
import { stopBuilding } from './offers.ts';
import { itemsOf, keyOfItem, openPalette, showPalette, takeItem, turnToPage } from './palettes/pages.ts';
import { togglePreference } from './preferences.ts';
import { turnItem } from './switches.ts';
import { stepSlice, toggleUnderground } from './view-layers.ts';

export interface Action {
  label: string;
  /** The first is the one shown. */
  keys: string[];
  group: 'Time' | 'View' | 'Build' | 'Palettes' | 'Panels' | 'Game';
  /** Goes on acting while its key is held. */
  repeats?: boolean;
  run(play: Play): void;
}

/** Unbounded, a small world would run through a decade in the time that it takes to press the key again. */
export const FAST_FORWARD: Speed = 200;
export const SPEEDS: readonly Speed[] = [0, 1, 3, 10, FAST_FORWARD];
const ZOOM_STEP = Math.SQRT2;

export function setSpeed({ session, state }: Play, speed: Speed): void {
  if (speed > 0 && speed < FAST_FORWARD) state.setState({ usualSpeed: speed });
  session.setSpeed(speed);
}

function toggleSpeed(play: Play, special: Speed): void {
  const isOn = play.session.status.getState().speed === special;
  setSpeed(play, isOn ? play.state.getState().usualSpeed : special);
}

function stepSpeed(play: Play, step: number): void {
  const speed = SPEEDS[SPEEDS.indexOf(play.session.status.getState().speed) + step];
  if (speed !== undefined) setSpeed(play, speed);
}

export function isPaletteOpen({ state }: Play, palette: PaletteName): boolean {
  const { activity } = state.getState();
  return activity.kind === 'build' && activity.palette === palette;
}

function paletteAction(label: string, keys: string[], palette: PaletteName): Action {
  const run = (play: Play): void =>
    isPaletteOpen(play, palette) ? stopBuilding(play) : showPalette(play, palette);
  return { label, keys, group: 'Palettes', run };
}

function nextPage(play: Play): void {
  const open = openPalette(play);
  if (open?.page)
    turnToPage(play, open.name, open.pages[(open.pages.indexOf(open.page) + 1) % open.pages.length]);
}

function panelAction(label: string, key: string, subject: Subject): Action {
  return {
    label,
    keys: [key],
    group: 'Panels',
    run(play): void {
      if (play.isShown(subject)) return play.hide(subject);
      stopBuilding(play);
      play.show(subject);
    },
  };
}

function listAction(label: string, key: string, of: ListKind): Action {
  return panelAction(label, key, { kind: 'list', of });
}

export const ACTIONS = {
  pause: { label: 'Pause', keys: ['Space', 'P'], group: 'Time', run: (play) => toggleSpeed(play, 0) },
  slower: { label: 'Slower', keys: [','], group: 'Time', run: (play) => stepSpeed(play, -1) },
  faster: { label: 'Faster', keys: ['.'], group: 'Time', run: (play) => stepSpeed(play, 1) },
  fastForward: {
    label: 'Fast-forward',
    keys: ['F'],
    group: 'Time',
    run: (play) => toggleSpeed(play, FAST_FORWARD),
  },

  zoomIn: {
    label: 'Zoom in',
    keys: ['+', '=', 'PageUp'],
    group: 'View',
    repeats: true,
    run: ({ session }) => session.view.zoomBy(ZOOM_STEP),
  },
  zoomOut: {
    label: 'Zoom out',
    keys: ['-', 'PageDown'],
    group: 'View',
    repeats: true,
    run: ({ session }) => session.view.zoomBy(1 / ZOOM_STEP),
  },
  turnLeft: {
    label: 'Rotate left',
    keys: ['Q'],
    group: 'View',
    run: ({ session }) => session.view.rotateBy(-1),
  },
  turnRight: {
    label: 'Rotate right',
    keys: ['E'],
    group: 'View',
    run: ({ session }) => session.view.rotateBy(1),
  },
  seeThrough: {
    label: 'See through houses',
    keys: ['H'],
    group: 'View',
    run: (play) => togglePreference(play, 'seeThrough'),
  },
  grid: { label: 'Grid', keys: ['G'], group: 'View', run: (play) => togglePreference(play, 'grid') },
  underground: { label: 'Underground', keys: ['U'], group: 'View', run: toggleUnderground },
  sliceLower: { label: 'Slice lower', keys: ['['], group: 'View', run: (play) => stepSlice(play, -1) },
  sliceHigher: { label: 'Slice higher', keys: [']'], group: 'View', run: (play) => stepSlice(play, 1) },
  blocks: {
    label: 'Blocks and reservations',
    keys: ['K'],
    group: 'View',
    run: ({ state }) => state.setState({ blocks: !state.getState().blocks }),
  },

  inspect: { label: 'Inspect', keys: ['I'], group: 'Build', run: stopBuilding },
  road: paletteAction('Road', ['R'], 'road'),
  rail: paletteAction('Rail', ['T'], 'rail'),
  tram: paletteAction('Tram', ['Shift+T'], 'tram'),
  narrowgauge: paletteAction('Narrow gauge', ['Shift+N'], 'narrowgauge'),
  monorail: paletteAction('Monorail', ['Shift+M'], 'monorail'),
  maglev: paletteAction('Maglev', ['Shift+G'], 'maglev'),
  water: paletteAction('Water', ['Shift+W'], 'water'),
  air: paletteAction('Air', ['Shift+A'], 'air'),
  power: paletteAction('Power', ['Y'], 'power'),
  land: paletteAction('Land', ['Shift+L'], 'land'),
  company: paletteAction('Company', ['Shift+C'], 'company'),
  blueprints: paletteAction('Blueprints', ['Shift+B'], 'blueprints'),
  editor: paletteAction('Map editor', ['Shift+E'], 'editor'),
  remove: paletteAction('Remove', ['X', 'Delete'], 'remove'),
  nextPage: { label: 'Next tab of the palette', keys: ['/'], group: 'Build', run: nextPage },
  undo: { label: 'Undo', keys: ['Ctrl+Z'], group: 'Build', run: (play) => void stepHistory(play, 'undo') },
  redo: {
    label: 'Redo',
    keys: ['Ctrl+Y', 'Ctrl+Shift+Z'],
    group: 'Build',
    run: (play) => void stepHistory(play, 'redo'),
  },
  copy: { label: 'Copy an area', keys: ['Ctrl+C'], group: 'Build', run: startCopying },
  paste: { label: 'Paste', keys: ['Ctrl+V'], group: 'Build', run: startPasting },
  newLine: { label: 'New line', keys: ['N'], group: 'Build', run: (play) => play.show({ kind: 'schedule' }) },

  lines: listAction('Lines', 'L', 'lines'),
  convoys: listAction('Convoys', 'V', 'convoys'),
  stops: listAction('Stops', 'B', 'stops'),
  towns: listAction('Towns', 'O', 'towns'),
  factories: listAction('Factories', 'C', 'factories'),
  journey: panelAction('Journey', 'J', { kind: 'journey' }),
  goods: panelAction('Goods', 'Z', { kind: 'goods' }),
  regions: panelAction('Regions', ';', { kind: 'regions' }),
  finances: panelAction('Finances', 'M', { kind: 'finances' }),

  keys: { ...panelAction('Keys', '?', { kind: 'keys' }), keys: ['?', 'F1'], group: 'Game' },
  quickSave: { label: 'Quick save', keys: ['Ctrl+S'], group: 'Game', run: ({ shell }) => shell.quickSave() },
} satisfies Record<string, Action>;

/** "Zoom in (+)" */
export function hintOf(action: Action): string {
  return `${action.label} (${action.keys[0]})`;
}

/** False if the key means nothing. */
export function pressKey(play: Play, key: string, repeated: boolean): boolean {
  const open = openPalette(play);
  if (key === 'R' && open?.item?.turns) {
    turnItem(play);
    return true;
  }
  const action = Object.values<Action>(ACTIONS).find(({ keys }) => keys.includes(key));
  if (action) {
    if (!repeated || action.repeats) action.run(play);
    return true;
  }
  const item = itemsOf(open?.page).find((_, index) => keyOfItem(index) === key);
  if (open && item) takeItem(play, open.name, item);
  return item !== undefined;
}
