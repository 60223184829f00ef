// The game on screen: its session, the interface over it and its saves.

import { createStore } from 'zustand/vanilla';
import { messageOf } from '../../base/errors.ts';
import { confirmDialog, noticeDialog } from '../kit/dialog.ts';
import { mountPlay } from '../play/play.ts';
import type { WorkerSession } from '../session.ts';
import { Saver, type Origin } from './saver.ts';

/** No game means the title screen. */
export const stage = createStore<{ game: Game | null }>(() => ({ game: null }));

/** What the game's interface asks of the screens around it. */
export const requests = new EventTarget();

/** Holds a map and what lies over it. It stays invisible until `data-shown` is set. */
export function createLayer(): { layer: HTMLElement; mapElement: HTMLElement } {
  const layer = Object.assign(document.createElement('div'), { className: 'game-layer' });
  const mapElement = Object.assign(document.createElement('div'), { className: 'game-map' });
  layer.append(mapElement);
  document.body.prepend(layer);
  return { layer, mapElement };
}

export class Game {
  readonly session: WorkerSession;
  readonly saver: Saver;

  private readonly layer: HTMLElement;
  private readonly unmountPlay: () => void;
  /** The speed to return to, while a menu holds the game still. */
  private heldSpeed: number | null = null;

  constructor(session: WorkerSession, layer: HTMLElement, origin: Origin) {
    this.session = session;
    this.layer = layer;
    this.saver = new Saver(session, origin, () => (this.heldSpeed ?? session.status.getState().speed) === 0);
    session.onFailure = (error): void => void this.explainFailure(error);

    const root = Object.assign(document.createElement('div'), { className: 'game-interface' });
    layer.append(root);
    layer.dataset.shown = 'game';
    this.unmountPlay = mountPlay(root, session, {
      openMenu: () => void requests.dispatchEvent(new Event('menu')),
      quickSave: () => void requests.dispatchEvent(new Event('quickSave')),
    });
  }

  /** Pauses until the promise settles. */
  async holdDuring(wait: Promise<unknown>): Promise<void> {
    if (this.heldSpeed !== null) return;
    const speed = this.session.status.getState().speed;
    this.heldSpeed = speed;
    this.session.setSpeed(0);
    await wait;
    this.heldSpeed = null;
    this.session.setSpeed(speed);
  }

  /** Autosaves; where that is off or fails, asks. False if the player would rather stay. */
  async prepareToLeave(): Promise<boolean> {
    if (await this.saver.autosave(true)) return true;
    return confirmDialog({
      title: 'Leave without saving?',
      message: 'What has happened since this game was last saved will be lost.',
      action: 'Leave',
      danger: true,
    });
  }

  close(): void {
    this.saver.stop();
    this.unmountPlay();
    this.session.close();
    this.layer.remove();
  }

  private async explainFailure(error: unknown): Promise<void> {
    this.saver.stop();
    console.error(error);
    await noticeDialog(
      'The game has stopped',
      `A fault in Waybill stopped the simulation: ${messageOf(error)}`,
      'Your saves are unharmed. Continue from the title screen to go back to the latest one.',
    );
    if (stage.getState().game === this) showGame(null);
  }
}

/** Closes the game that was on screen. */
export function showGame(game: Game | null): void {
  stage.getState().game?.close();
  stage.setState({ game });
}
