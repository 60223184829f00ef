// Starts the page: the title screen, or the game that the address asks for.

import { messageOf } from '../base/errors.ts';
import { toast } from './kit/toast.ts';
import type { WorkerSession } from './session.ts';
import { asksForWorkshop, readNewGameRequest } from './shell/address.ts';
import { acceptDrops } from './shell/drop.ts';
import { requests, stage } from './shell/game.ts';
import { DEFAULT_SIDE, randomSeed, startNewGame } from './shell/launch.ts';
import { openMenu } from './shell/menu.ts';
import { quickSave } from './shell/save-screens.ts';
import { explainFailure } from './shell/task.ts';
import { showTitle } from './shell/title.ts';
import { Cancelled } from './shell/worker-link.ts';
import { settings } from './storage/settings.ts';
import './styles/shell.css';
import './styles/title.css';

declare global {
  interface Window {
    /** For the console, tests and benchmarks. The session is null on the title screen. */
    waybill: { readonly session: WorkerSession | null };
  }
}

function applyTheme(): void {
  document.documentElement.dataset.theme = settings.getState().theme;
}

async function followAddress(): Promise<void> {
  try {
    const request = readNewGameRequest(location.search, { side: DEFAULT_SIDE, seed: randomSeed() });
    if (!request) return;
    // Reloading should offer to continue this game, not throw it away for a new one.
    history.replaceState(null, '', location.pathname);
    await startNewGame(request.options, request.pakset);
  } catch (error) {
    explainFailure('This link does not work', error);
  }
}

function showTitleBetweenGames(): void {
  let hideTitle: (() => void) | undefined;
  const update = (): void => {
    hideTitle?.();
    hideTitle = stage.getState().game ? undefined : showTitle();
  };
  stage.subscribe(update);
  update();
}

window.waybill = {
  get session(): WorkerSession | null {
    return stage.getState().game?.session ?? null;
  },
};
window.addEventListener('unhandledrejection', (event) => {
  // Closing a game calls off whatever its panels were still asking.
  if (event.reason instanceof Cancelled) event.preventDefault();
  else toast(`Something went wrong: ${messageOf(event.reason)}`, 'error');
});
requests.addEventListener('menu', openMenu);
requests.addEventListener('quickSave', () => void quickSave());
settings.subscribe(applyTheme);
applyTheme();

// The workshop has an entry of its own, and takes the title screen's place.
if (!asksForWorkshop(location.search)) {
  acceptDrops();
  void followAddress().then(showTitleBetweenGames);
}
