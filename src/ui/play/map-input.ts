// Turns the pointer and the wheel over the map into panning, zooming and calls on the current tool.

import type { Point } from '../../base/direction.ts';
import type { Play, Stopper } from './context.ts';
import type { Pointer, Tool } from './tools/tool.ts';

const LEFT = 0;
const RIGHT = 2;
/** A press that moves less than this many pixels is a click. */
const CLICK_SLACK = 5;
const ZOOM_PER_WHEEL_PIXEL = 0.002;
/** A trackpad's pinch arrives as small wheel events with Ctrl held. */
const ZOOM_PER_PINCH_PIXEL = 0.01;
const PIXELS_PER_WHEEL_LINE = 33;
const MOST_ZOOM_PER_EVENT = 0.5;

interface Grab {
  button: number;
  start: Point;
  last: Point;
  moved: boolean;
}

export interface MapInput {
  /** Tells the tool again where the pointer is, after the tool has changed. */
  refresh(): void;
  stop: Stopper;
}

/** `stepBack` is what a right click does. */
export function listenToMap(play: Play, currentTool: () => Tool, stepBack: () => void): MapInput {
  const { mapElement: map, view } = play.session;
  const listening = new AbortController();
  const { signal } = listening;
  let screen: Point | null = null;
  let straight = false;
  let grab: Grab | null = null;
  let stroking = false;

  function track(event: MouseEvent): Point {
    const box = map.getBoundingClientRect();
    screen = { x: event.clientX - box.left, y: event.clientY - box.top };
    straight = event.ctrlKey || event.metaKey;
    play.tip.moveTo(screen);
    return screen;
  }

  function pointerAt(at: Point): Pointer {
    return { ...view.pick(at), screen: at, straight };
  }

  function refresh(): void {
    if (!grab?.moved) currentTool().hover(screen && pointerAt(screen));
  }

  function press(button: number, at: Point): void {
    const tool = currentTool();
    if (button === LEFT && tool.press) {
      stroking = true;
      tool.press(pointerAt(at));
    } else {
      grab ??= { button, start: at, last: at, moved: false };
    }
  }

  function release(button: number, at: Point): void {
    if (button === LEFT && stroking) {
      stroking = false;
      // Letting go over a panel or the toolbar is how people abandon a drag.
      if (isOverMap(at)) currentTool().release(pointerAt(at));
      else currentTool().cancel?.();
    } else if (grab?.button === button) {
      const { moved } = grab;
      letGo();
      if (!moved && button === LEFT) currentTool().release(pointerAt(at));
      if (!moved && button === RIGHT) stepBack();
      refresh();
    }
  }

  function isOverMap(at: Point): boolean {
    const box = map.getBoundingClientRect();
    return map.contains(document.elementFromPoint(at.x + box.left, at.y + box.top));
  }

  function letGo(): void {
    grab = null;
    delete map.dataset.panning;
  }

  function move(at: Point): void {
    if (grab && (grab.moved || Math.hypot(at.x - grab.start.x, at.y - grab.start.y) > CLICK_SLACK)) {
      grab.moved = true;
      map.dataset.panning = '';
      view.panBy(at.x - grab.last.x, at.y - grab.last.y);
      grab.last = at;
    }
    refresh();
  }

  /** A second button that goes down or up during a drag is reported as a move. */
  function onPointer(event: PointerEvent): void {
    const at = track(event);
    if (event.type === 'pointerdown') map.setPointerCapture(event.pointerId);
    if (event.button < 0) move(at);
    else if (event.buttons & ([1, 4, 2][event.button] ?? 0)) press(event.button, at);
    else release(event.button, at);
  }

  function onWheel(event: WheelEvent): void {
    event.preventDefault();
    const pixels =
      event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE);
    const change = -pixels * (event.ctrlKey ? ZOOM_PER_PINCH_PIXEL : ZOOM_PER_WHEEL_PIXEL);
    const limited = Math.max(-MOST_ZOOM_PER_EVENT, Math.min(MOST_ZOOM_PER_EVENT, change));
    view.zoomBy(Math.exp(limited), track(event));
  }

  function onModifier(event: KeyboardEvent): void {
    if (straight === (event.ctrlKey || event.metaKey)) return;
    straight = !straight;
    refresh();
  }

  function onLeave(): void {
    screen = null;
    refresh();
  }

  function onCancel(): void {
    letGo();
    stroking = false;
    currentTool().cancel?.();
  }

  for (const type of ['pointerdown', 'pointermove', 'pointerup'] as const) {
    map.addEventListener(type, onPointer, { signal });
  }
  map.addEventListener('pointerleave', onLeave, { signal });
  map.addEventListener('pointercancel', onCancel, { signal });
  map.addEventListener('wheel', onWheel, { signal, passive: false });
  map.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
  window.addEventListener('keydown', onModifier, { signal });
  window.addEventListener('keyup', onModifier, { signal });
  const stopFollowingCamera = view.onCameraChange(refresh);
  map.classList.add('play-map');

  return {
    refresh,
    stop(): void {
      listening.abort();
      stopFollowingCamera();
      map.classList.remove('play-map');
    },
  };
}
