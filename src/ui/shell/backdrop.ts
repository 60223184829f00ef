// The living world behind the title screen.

import { proxy } from 'comlink';
import { defaultWorldOptions } from '../../worker/protocol.ts';
import { openSession, type WorkerSession } from '../session.ts';
import { createLayer } from './game.ts';
import { chosenIn, listLibrary, openShelved } from './library.ts';
import { Cancelled, startGameWorker } from './worker-link.ts';

const WORLD = { ...defaultWorldOptions(96, 96, 1), towns: 4, townSize: 2400, industries: 2 };
/** A player who knows what to click should not wait for a world that nobody will see. */
const DELAY_MS = 400;
const DRIFT = { radiusPixels: 220, lapMs: 180_000 };

/** Without a GPU every frame takes the processor from the menus, so the picture stands still. */
function mayMove(): boolean {
  if (matchMedia('(prefers-reduced-motion: reduce)').matches) return false;
  const context = document
    .createElement('canvas')
    .getContext('webgl2', { failIfMajorPerformanceCaveat: true });
  if (!context) return false;
  const names = context.getExtension('WEBGL_debug_renderer_info');
  const renderer = String(context.getParameter(names?.UNMASKED_RENDERER_WEBGL ?? context.RENDERER));
  context.getExtension('WEBGL_lose_context')?.loseContext();
  return !/swiftshader|llvmpipe|software|basic render/i.test(renderer);
}

function drift({ view }: WorkerSession, signal: AbortSignal): void {
  let angle = 0;
  let lastMs = performance.now();
  const step = (nowMs: number): void => {
    if (signal.aborted) return;
    const turn = (Math.min(100, nowMs - lastMs) / DRIFT.lapMs) * 2 * Math.PI;
    const distance = turn * DRIFT.radiusPixels;
    angle += turn;
    lastMs = nowMs;
    view.panBy(Math.cos(angle) * distance, (Math.sin(angle) * distance) / 2);
    requestAnimationFrame(step);
  };
  requestAnimationFrame(step);
}

async function show(signal: AbortSignal): Promise<void> {
  const pakset = await openShelved(chosenIn(await listLibrary()));
  signal.throwIfAborted();
  const worker = startGameWorker(signal);
  const { layer, mapElement } = createLayer();
  signal.addEventListener('abort', () => layer.remove());
  await worker.call((api) => api.useCatalog(pakset.catalog));
  const info = await worker.call((api) =>
    api.create(
      WORLD,
      proxy(() => undefined),
    ),
  );
  const session = await openSession({ worker, info, pakset, mapElement, camera: null });
  if (signal.aborted) return session.close();
  signal.addEventListener('abort', () => session.close());
  session.view.setOptions({ names: false, dayAndNight: false });
  // The poster covers the left of the window.
  session.view.panBy(layer.clientWidth / 6, 0);
  layer.dataset.shown = 'backdrop';
  if (!mayMove()) return;
  session.start(1);
  drift(session, signal);
}

/** Returns a function that takes it away. The title works without it, so a failure is only logged. */
export function showBackdrop(): () => void {
  const lifetime = new AbortController();
  const timer = setTimeout(() => {
    show(lifetime.signal).catch((error: unknown) => lifetime.signal.aborted || console.warn(error));
  }, DELAY_MS);
  return () => {
    clearTimeout(timer);
    lifetime.abort(new Cancelled());
  };
}
