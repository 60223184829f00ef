// Pans the real page over a town at several zooms, and reads from Chromium's trace what each frame's scripts cost.

import type { Page } from '@playwright/test';

/** From one street to the whole map; 26 pixels is about the narrowest tile drawn in detail at 1920×1080. */
const TILE_WIDTHS_PX = [256, 128, 64, 26, 8];
const FRAMES_PER_ZOOM = 120;
const PIXELS_PER_STEP = 16;
const SCRIPT_EVENTS = [
  'FireAnimationFrame',
  'TimerFire',
  'HandlePostMessage',
  'FunctionCall',
  'RunMicrotasks',
];

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  ts: number;
  dur?: number;
  tdur?: number;
  args?: { data?: { message?: string } };
}

/** Runs in the page, and marks each animation frame and each draw call in the trace. */
const PAN = `(frames, pixels) => new Promise((resolve) => {
  const { view } = window.waybill.session;
  const context = WebGL2RenderingContext.prototype;
  const { drawElements } = context;
  let hasDrawn = false;
  context.drawElements = function (...parameters) {
    hasDrawn = true;
    console.timeStamp('draw');
    drawElements.apply(this, parameters);
  };
  let angle = 0;
  const step = () => {
    console.timeStamp('frame');
    if (hasDrawn) frames--;
    hasDrawn = false;
    if (frames === 0) {
      context.drawElements = drawElements;
      return resolve();
    }
    requestAnimationFrame(step);
    // A circle that reaches beyond the window, so that new chunks keep coming into view.
    angle += pixels / 500;
    view.panBy(pixels * Math.cos(angle), pixels * Math.sin(angle));
  };
  requestAnimationFrame(step);
})`;

/** For each animation frame that drew: the processor time of all script on the page's thread until the next one. */
function drawnFrames(events: TraceEvent[]) {
  const markOf = (event: TraceEvent) => (event.name === 'TimeStamp' ? event.args?.data?.message : undefined);
  const first = events.find((event) => markOf(event) === 'frame')!;
  const own = events.filter(({ pid, tid }) => pid === first.pid && tid === first.tid);
  const frames: { ms: number; drawCalls: number }[] = [];
  let countedUntil = 0;
  for (const event of own.sort((a, b) => a.ts - b.ts || (b.dur ?? 0) - (a.dur ?? 0))) {
    if (markOf(event) === 'frame') frames.push({ ms: 0, drawCalls: 0 });
    const frame = frames.at(-1);
    if (frame && markOf(event) === 'draw') frame.drawCalls++;
    if (!frame || !SCRIPT_EVENTS.includes(event.name) || event.ts < countedUntil) continue;
    countedUntil = event.ts + (event.dur ?? 0);
    frame.ms += (event.tdur ?? event.dur ?? 0) / 1000;
  }
  return frames.filter(({ drawCalls }) => drawCalls > 0);
}

/** The page must show a game, which is set running. Snapshots and the interface's own work count too. */
export async function measurePanning(
  page: Page,
): Promise<{ zoom: number; p95Ms: number; frames: number; drawCalls: number }[]> {
  const browser = page.context().browser()!;
  const results = [];
  for (const tileWidth of TILE_WIDTHS_PX) {
    const zoom = await page.evaluate((width) => {
      const session = window.waybill.session!;
      session.setSpeed(0);
      session.view.setCamera({ ...session.info.home, zoom: width / session.pakset.catalog.tileSize });
      return session.view.camera.zoom;
    }, tileWidth);
    await page.locator('.map-view[data-settled=true]').waitFor({ timeout: 120_000 });
    await page.evaluate(() => window.waybill.session!.setSpeed(1));
    await browser.startTracing(page, { categories: ['devtools.timeline', 'v8.execute'] });
    await page.evaluate(`(${PAN})(${FRAMES_PER_ZOOM}, ${PIXELS_PER_STEP})`);
    const frames = drawnFrames(JSON.parse(String(await browser.stopTracing())).traceEvents);
    const times = frames.map(({ ms }) => ms).sort((a, b) => a - b);
    results.push({
      zoom,
      p95Ms: times[Math.ceil(0.95 * times.length) - 1],
      frames: frames.length,
      drawCalls: Math.max(...frames.map(({ drawCalls }) => drawCalls)),
    });
  }
  return results;
}
