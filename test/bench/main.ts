// `npm run bench`: measures generation and panning, and prints each figure as a ratio to its budget.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpus } from 'node:os';
import { chromium } from '@playwright/test';
import { launchOptions } from '../../.ci/chromium.js';
import { hasPak64, PAK64 } from '../support/outside.ts';
import { bundled, pak64 } from '../support/paksets.ts';
import { measureGeneration } from './generation.ts';
import { measurePanning } from './panning.ts';
import { measureWorkshop } from './workshop.ts';

const GENERATION_BUDGET_SECONDS = 2;
const FRAME_BUDGET_MS = 4;
const WORKSHOP_BUDGET_MS = 1000;
const WINDOW = { width: 1280, height: 800 };

function report(work: string, value: number, budget: number, unit: string, note = '') {
  const figures = `${value.toFixed(2).padStart(6)} ${unit.padEnd(2)}  ${(value / budget).toFixed(2)} × budget`;
  console.log(`${work.padEnd(44)}${figures}  ${value > budget ? 'MISSED  ' : ''}${note}`);
}

async function benchPanning(name: string, options: string[]) {
  const command = ['--import', 'tsx', 'src/cli/main.ts', 'play', '--port', '0', ...options];
  const server = spawn(process.execPath, command, { stdio: ['ignore', 'pipe', 'ignore'] });
  const browser = await chromium.launch(launchOptions());
  try {
    const address = String(await once(server.stdout, 'data')).trim();
    const page = await browser.newPage({ viewport: WINDOW });
    await page.goto(`${address}?new&size=256&seed=1`);
    await page.waitForFunction(() => window.waybill?.session, null, { timeout: 120_000 });
    for (const { zoom, p95Ms, frames, drawCalls } of await measurePanning(page)) {
      const note = `${frames} frames, at most ${drawCalls} draw calls`;
      report(`${name}: panning at zoom ${zoom.toFixed(2)}, p95`, p95Ms, FRAME_BUDGET_MS, 'ms', note);
    }
  } finally {
    await browser.close();
    server.kill();
  }
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
const paksets = [{ name: 'Waybill', open: bundled, options: [] }];
if (hasPak64()) paksets.push({ name: 'pak64', open: pak64, options: ['--pak', PAK64] });
for (const { name, open } of paksets) {
  const { seconds } = measureGeneration((await open()).catalog, 256);
  report(`${name}: generating 256²`, seconds, GENERATION_BUDGET_SECONDS, 's');
}
for (const { name, options } of paksets) await benchPanning(name, options);

const { pngMs, datMs } = await measureWorkshop();
report('Workshop: a saved PNG to its preview', pngMs, WORKSHOP_BUDGET_MS, 'ms');
report('Workshop: a saved dat to its preview', datMs, WORKSHOP_BUDGET_MS, 'ms');
