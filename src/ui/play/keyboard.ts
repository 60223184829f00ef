// Hands key presses to actions, and pans the map while an arrow or W, A, S or D is held.

import type { Point } from '../../base/direction.ts';
import type { MapView } from '../../render/map-view-types.ts';
import type { Stopper } from './context.ts';

const PAN_PIXELS_PER_MS = 0.9;
const LONGEST_FRAME_MS = 100;

/** By physical key, so that the cluster keeps its shape on every keyboard layout. */
const PAN_KEYS: Record<string, Point> = {
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
  ArrowLeft: { x: 1, y: 0 },
  ArrowRight: { x: -1, y: 0 },
  KeyW: { x: 0, y: 1 },
  KeyS: { x: 0, y: -1 },
  KeyA: { x: 1, y: 0 },
  KeyD: { x: -1, y: 0 },
};

/** A press as actions name it: `R`, `Space`, `Ctrl+S`, `Shift+T`, `Shift+1`, `?`. */
function nameOfKey(event: KeyboardEvent): string {
  const character = event.key === ' ' ? 'Space' : event.key;
  const digit = /^Digit(\d)$/.exec(event.code)?.[1];
  const key = digit ?? (character.length === 1 ? character.toUpperCase() : character);
  const name = event.shiftKey && /^[A-Z\d]$/.test(key) ? `Shift+${key}` : key;
  return event.ctrlKey || event.metaKey ? `Ctrl+${name}` : name;
}

function belongsElsewhere(event: KeyboardEvent): boolean {
  if (event.defaultPrevented || event.altKey || document.querySelector('dialog:modal')) return true;
  const { target } = event;
  if (!(target instanceof HTMLElement)) return false;
  if (target.matches('input:not([type=checkbox]), select, textarea')) return true;
  return event.key === ' ' && target.matches('button, summary, input');
}

/** `act` says whether the key meant something. */
export function listenToKeys(view: MapView, act: (key: string, repeated: boolean) => boolean): Stopper {
  const listening = new AbortController();
  const { signal } = listening;
  const held = new Set<string>();
  let frame = 0;
  let pannedAt = 0;

  function pan(): void {
    const now = performance.now();
    const distance = Math.min(LONGEST_FRAME_MS, now - pannedAt) * PAN_PIXELS_PER_MS;
    pannedAt = now;
    const steps = [...held].map((code) => PAN_KEYS[code]);
    const x = Math.sign(steps.reduce((sum, step) => sum + step.x, 0));
    const y = Math.sign(steps.reduce((sum, step) => sum + step.y, 0));
    if (x !== 0 || y !== 0) view.panBy(x * distance, y * distance);
  }

  function panEachFrame(): void {
    pan();
    frame = held.size > 0 ? requestAnimationFrame(panEachFrame) : 0;
  }

  function onDown(event: KeyboardEvent): void {
    if (belongsElsewhere(event)) return;
    const name = nameOfKey(event);
    if (act(name, event.repeat)) {
      event.preventDefault();
    } else if (Object.hasOwn(PAN_KEYS, event.code) && !event.metaKey) {
      event.preventDefault();
      if (held.size === 0) pannedAt = performance.now();
      held.add(event.code);
      frame ||= requestAnimationFrame(panEachFrame);
    }
  }

  function onUp(event: KeyboardEvent): void {
    // A tap may be over before the next frame.
    if (held.has(event.code)) pan();
    held.delete(event.code);
  }

  window.addEventListener('keydown', onDown, { signal });
  window.addEventListener('keyup', onUp, { signal });
  window.addEventListener('blur', () => held.clear(), { signal });
  return () => {
    listening.abort();
    cancelAnimationFrame(frame);
  };
}
