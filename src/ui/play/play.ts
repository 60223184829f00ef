// Puts the in-game interface together over a running game.

import { createStore } from 'zustand/vanilla';
import type { Command, Outcome } from '../../worker/protocol.ts';
import { toast } from '../kit/toast.ts';
import type { Session } from '../session-types.ts';
import { pressKey, setSpeed } from './actions.ts';
import { followBuilding } from './building-state.ts';
import type { Play, PlayState, Shell, Stopper } from './context.ts';
import { CursorTip } from './cursor-tip.ts';
import { mountFactoryNotices } from './factory-notices.ts';
import { mountGuidance } from './guidance.ts';
import { dismissObstacle } from './history.ts';
import { listenToKeys } from './keyboard.ts';
import { listenToMap } from './map-input.ts';
import { Markers } from './markers.ts';
import { stopBuilding } from './offers.ts';
import { openPalette } from './palettes/pages.ts';
import { Desk, keyOf } from './panels/desk.ts';
import { Poller } from './poller.ts';
import { applyPreferences, loadPreferences } from './preferences.ts';
import { USUAL_SWITCHES } from './switches.ts';
import { mountToolbar } from './toolbar.ts';
import { inspectTool } from './tools/inspect.ts';
import type { Tool } from './tools/tool.ts';
import { mountTopBar } from './top-bar.ts';
import { depthShown } from './view-layers.ts';
import './styles/hud.css';
import './styles/palette.css';
import './styles/panels.css';
import './styles/panel-parts.css';
import './styles/schedule.css';
import './styles/people.css';
import './styles/shop.css';

/** `root` lies over the session's map. Returns a function that takes the interface away again. */
export function mountPlay(root: HTMLElement, session: Session, shell: Shell): Stopper {
  const desk = new Desk();
  const poller = new Poller(session);
  const play = createPlay(session, shell, desk, poller);
  const [top, guidance, bottom] = ['top-bar', 'guidance', 'bottom-bar'].map(createLayer);
  const layers = createLayer('play');
  const notices = layers.appendChild(createLayer('factory-notices'));
  layers.append(play.markers.element, top, guidance, bottom, desk.element, play.tip.element);
  layers.addEventListener('click', releaseFocus, { capture: true });
  root.append(layers);

  const stoppers = [
    () => desk.closeAll(),
    play.poll({ kind: 'offers' }, (offers) => play.state.setState({ offers })),
    applyPreferences(play),
    followBuilding(play, () => poller.refresh()),
    mountTopBar(play, top),
    mountToolbar(play, bottom),
    mountGuidance(play, guidance),
    mountFactoryNotices(play, notices),
    handleInput(play, desk),
    play.markers.stop,
    () => poller.stop(),
    () => layers.remove(),
  ];

  setSpeed(play, 1);
  return () => stoppers.forEach((stop) => stop());
}

function createLayer(className: string): HTMLElement {
  return Object.assign(document.createElement('div'), { className });
}

/** A button that kept the focus after a mouse click would take the space bar, which pauses. */
function releaseFocus(event: MouseEvent): void {
  if (event.detail > 0) (event.target as Element).closest<HTMLElement>('button, [role=switch]')?.blur();
}

function createPlay(session: Session, shell: Shell, desk: Desk, poller: Poller): Play {
  const state = createStore<PlayState>(() => ({
    activity: { kind: 'inspect' },
    offers: [],
    ways: {},
    signs: {},
    switches: USUAL_SWITCHES,
    company: session.status.getState().company,
    estate: null,
    clipboard: null,
    blueprints: [],
    obstacle: null,
    underground: 'off',
    digging: null,
    blocks: false,
    panels: [],
    usualSpeed: 1,
    preferences: loadPreferences(),
  }));

  async function apply(command: Command): Promise<Outcome> {
    const outcome = await session.apply(command);
    if (outcome.refusal) return outcome;
    dismissObstacle(play);
    poller.refresh();
    return outcome;
  }

  async function perform(command: Command): Promise<Outcome | null> {
    const outcome = await apply(command);
    if (outcome.refusal) toast(outcome.refusal.reason, 'error');
    return outcome.refusal ? null : outcome;
  }

  const play: Play = {
    session,
    shell,
    state,
    tip: new CursorTip(),
    markers: new Markers(session.view),
    show: (subject) => desk.open(play, subject),
    hide: (subject) => desk.close(subject),
    isShown: (subject) => state.getState().panels.includes(keyOf(subject)),
    apply,
    perform,
    poll: (query, listener) => poller.add(query, listener),
  };
  return play;
}

function toolFor(play: Play): Tool {
  const { activity } = play.state.getState();
  return activity.kind === 'pick' ? activity.tool : (openPalette(play)?.item?.tool?.() ?? inspectTool(play));
}

function handleInput(play: Play, desk: Desk): Stopper {
  const { mapElement, view } = play.session;
  let tool = toolFor(play);

  /** Undoes the innermost thing that the player is in the middle of building. */
  function putToolDown(): boolean {
    if (tool.cancel?.()) return true;
    if (play.state.getState().activity.kind !== 'build') return false;
    stopBuilding(play);
    return true;
  }

  function escape(): void {
    const popover = document.querySelector<HTMLElement>('.play :popover-open');
    if (popover) popover.hidePopover();
    else if (play.state.getState().obstacle) dismissObstacle(play);
    else if (!putToolDown() && !desk.closeUnpinned()) play.shell.openMenu();
  }

  const map = listenToMap(play, () => tool, putToolDown);
  const stopKeys = listenToKeys(view, (key, repeated) => {
    if (key !== 'Escape') return pressKey(play, key, repeated);
    if (!repeated) escape();
    return true;
  });
  const stopSwitching = play.state.subscribe((now, before) => {
    const isSwitched = now.activity.kind === 'build' && now.switches !== before.switches;
    if (now.activity !== before.activity || isSwitched) {
      tool.dispose();
      tool = toolFor(play);
    } else if (depthShown(now) !== depthShown(before)) {
      // The stroke goes on, but is planned anew for the new depth.
      tool.hover(null);
    } else {
      return;
    }
    mapElement.toggleAttribute('data-building', tool.press !== undefined);
    map.refresh();
  });
  return () => {
    stopSwitching();
    stopKeys();
    map.stop();
    tool.dispose();
  };
}
