// Times the workshop from saving a file to the preview showing it.

import { cp, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { launchOptions } from '../../.ci/chromium.js';
import { BUNDLED_PAKSET } from '../../src/cli/pak-files.ts';
import { BLUE, GREEN, RED, blocks, busDat, previewShows, serveSample } from '../workshop/sample.ts';

const ROUNDS = 5;

/** The slowest of each kind of change, in a folder that also holds the whole bundled pakset. */
export async function measureWorkshop(): Promise<{ pngMs: number; datMs: number }> {
  const folder = await mkdtemp(join(tmpdir(), 'waybill-workshop-'));
  const { server, address } = await serveSample(folder);
  await cp(BUNDLED_PAKSET, join(folder, 'waybill'), { recursive: true });
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    page.setDefaultTimeout(300_000);
    await page.goto(address);
    await previewShows(page, RED);
    const time = async (name: string, content: string | Uint8Array, colour: number) => {
      const startMs = performance.now();
      await writeFile(join(folder, name), content);
      await previewShows(page, colour);
      return performance.now() - startMs;
    };
    const slowest = { pngMs: 0, datMs: 0 };
    for (let round = 0; round < ROUNDS; round++) {
      const colour = GREEN + round;
      slowest.pngMs = Math.max(slowest.pngMs, await time('bus.png', blocks(colour), colour));
      slowest.datMs = Math.max(slowest.datMs, await time('bus.dat', busDat('spare'), BLUE));
      slowest.datMs = Math.max(slowest.datMs, await time('bus.dat', busDat('bus'), colour));
    }
    return slowest;
  } finally {
    await browser.close();
    server.kill();
    await rm(folder, { recursive: true });
  }
}
