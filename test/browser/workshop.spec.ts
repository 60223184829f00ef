// The workshop, as an author uses it.

import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { zipSync } from 'fflate';
import { decodePng } from '../../src/pak/source/png.ts';
import { bytesOf, load } from '../pak/build.ts';
import { BLUE, GREEN, RED, SAMPLE, blocks, busDat, previewShows, serveSample } from '../workshop/sample.ts';
import { button, dropFiles, expect, openTitle, test } from './support/page.ts';

async function downloaded(page: Page, name: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFile(await download.path());
}

test('follows a dat and a PNG that change under `waybill play --pak`', async ({ page }) => {
  const folder = test.info().outputPath('pakset');
  const { server, address } = await serveSample(folder);
  try {
    await page.goto(address);
    await previewShows(page, RED);
    await writeFile(join(folder, 'bus.png'), blocks(GREEN));
    await previewShows(page, GREEN);
    await writeFile(join(folder, 'broken.pak'), 'not a pak');
    await writeFile(join(folder, 'bus.dat'), `${busDat('spare')}wieght=5\n`);
    await previewShows(page, BLUE);
    await expect(page.getByLabel('Text of bus.dat')).toContainText('wieght');
    await expect(page.locator('.cm-lintRange-warning')).toContainText(['wieght']);
    await page.getByRole('tab', { name: /^Problems/ }).click();
    await expect(page.getByRole('row', { name: /broken\.pak/ })).toContainText('not a Simutrans object file');
    expect(String(await downloaded(page, 'CSV'))).toContain('"warning","bus.dat",7,"unknown-key"');

    await writeFile(join(folder, 'notes.txt'), 'private');
    expect((await page.request.get(new URL('source/notes.txt', address).href)).status()).toBe(404);
    await page.goto('about:blank');
  } finally {
    server.kill();
  }
});

test('follows a picked folder, and saves a nudged offset into it', async ({ page }) => {
  const write = (name: string, content: string | Uint8Array) =>
    page.evaluate(
      async ([path, bytes]) => {
        const folder = await (
          await navigator.storage.getDirectory()
        ).getDirectoryHandle('mine', { create: true });
        const stream = await (await folder.getFileHandle(path, { create: true })).createWritable();
        await stream.write(Uint8Array.from(bytes));
        await stream.close();
      },
      [name, [...bytesOf(content)]] as const,
    );
  // A test cannot work the system's picker, so it hands over a folder of the browser's own.
  await page.addInitScript(() => {
    const showDirectoryPicker = async () =>
      (await navigator.storage.getDirectory()).getDirectoryHandle('mine');
    Object.assign(window, { showDirectoryPicker });
  });
  await page.goto('./?workshop');
  await write('bus.dat', busDat('bus').replaceAll('\n', '\r\n'));
  await write('bus.png', blocks(RED));
  await button(page, 'Open folder').click();
  await previewShows(page, RED);
  await write('bus.png', blocks(GREEN));
  await previewShows(page, GREEN);

  const offsets = page.getByLabel('Picture and offset');
  await offsets.selectOption({ label: 'emptyimage[w] (0, 0)' });
  await page.getByRole('group', { name: 'Pictures' }).focus();
  for (const key of ['ArrowRight', 'ArrowRight', 'Shift+ArrowUp']) await page.keyboard.press(key);
  await expect(offsets).toContainText('emptyimage[w] (2, -8)');
  await button(page, 'Save').click();
  await expect(button(page, 'Save')).toBeHidden();
  const saved = await page.evaluate(async () => {
    const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle('mine');
    return (await (await folder.getFileHandle('bus.dat')).getFile()).text();
  });
  expect(saved).toBe(busDat('bus').replace('<$0>', '<$0>,2,-8').replaceAll('\n', '\r\n'));
});

test('opens a zip over a pakset, compiles it, recolours its sheet and tries it in a game', async ({
  page,
}) => {
  const scripts: string[] = [];
  page.on('request', (request) => scripts.push(request.url()));
  await openTitle(page);
  expect(scripts.filter((url) => /\/page-/.test(url))).toEqual([]);
  await button(page, 'Workshop').click();
  await expect(button(page, 'Open folder')).toBeVisible();
  expect(scripts.some((url) => /\/page-/.test(url))).toBe(true);

  const zip = test.info().outputPath('bus.zip');
  await writeFile(
    zip,
    zipSync({ 'bus.dat': bytesOf(`${busDat('bus')}cell_size=64`), 'bus.png': SAMPLE['bus.png'] }),
  );
  await dropFiles(page, [zip]);
  await previewShows(page, RED);
  const compiled = await load({ 'bus.pak': await downloaded(page, 'Download .pak') });
  expect(compiled.catalog.objects.vehicle).toMatchObject([{ name: 'Test bus', speedKmh: 50 }]);

  await page.getByRole('tab', { name: 'Images' }).click();
  await page.getByLabel('Tool', { exact: true }).selectOption({ label: 'Replace a hue' });
  await page.getByLabel('New hue').fill('120');
  expect(decodePng(await downloaded(page, 'Download PNG'))).toEqual(decodePng(blocks(GREEN)));

  await page.getByRole('tab', { name: 'Objects' }).click();
  await page.getByLabel('Add-on for').selectOption({ label: 'Waybill' });
  await button(page, 'Try in game').click();
  await expect(page.getByText('Test bus is in the sandbox.')).toBeVisible();
  await button(page, 'Back to the workshop').click();
  await expect(page.getByRole('heading', { name: 'Test bus' })).toBeVisible();
});
