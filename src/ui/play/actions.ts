// Everything that a key can do. The bars' buttons and the sheet of keys are drawn from the same table.

import type { Mode } from '../../pak/types/index.ts';
import type { Speed } from '../../worker/protocol.ts';
import type { ListKind, Play, Subject } from './context.ts';
import { chooseOffer, keyOfOffer, paletteOf, startBuilding, stopBuilding } from './offers.ts';
import { togglePreference } from './preferences.ts';

export interface Action {
  label: string;
  /** The first is the one shown. */
  keys: string[];
  group: 'Time' | 'View' | 'Build' | 'Panels' | 'Game';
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

function togglePalette(play: Play, mode: Mode): void {
  const { activity } = play.state.getState();
  if (activity.kind === 'build' && activity.mode === mode) stopBuilding(play);
  else startBuilding(play, mode);
}

function toggleRemoval({ state }: Play): void {
  state.setState({ activity: { kind: state.getState().activity.kind === 'remove' ? 'inspect' : 'remove' } });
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

  inspect: { label: 'Inspect', keys: ['I'], group: 'Build', run: stopBuilding },
  road: { label: 'Road', keys: ['R'], group: 'Build', run: (play) => togglePalette(play, 'road') },
  rail: { label: 'Rail', keys: ['T'], group: 'Build', run: (play) => togglePalette(play, 'rail') },
  power: { label: 'Power', keys: ['Y'], group: 'Build', run: (play) => togglePalette(play, 'power') },
  remove: { label: 'Remove', keys: ['X', 'Delete'], group: 'Build', run: toggleRemoval },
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
  const action = Object.values<Action>(ACTIONS).find(({ keys }) => keys.includes(key));
  if (action) {
    if (!repeated || action.repeats) action.run(play);
    return true;
  }
  const { activity, offers } = play.state.getState();
  if (activity.kind !== 'build') return false;
  const offer = paletteOf(play.session, offers, activity.mode).find((_, index) => keyOfOffer(index) === key);
  if (offer) chooseOffer(play, offer);
  return offer !== undefined;
}
