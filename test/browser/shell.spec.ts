// The screens around the game: new worlds, saves and paksets.

import { readFile, writeFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { hasPak64 } from '../support/outside.ts';
import {
  button,
  dialog,
  dropFiles,
  expect,
  gameHash,
  installPak64,
  openMenu,
  openTitle,
  reloadAndContinue,
  saveGame,
  startGame,
  test,
  waitForGame,
} from './support/page.ts';

async function openPausedGame(page: Page) {
  await page.goto('./?new&size=64&seed=1');
  await waitForGame(page);
  await page.keyboard.press('Space');
  await openMenu(page);
}

async function exportGame(page: Page) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Export as file').click(),
  ]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

test('the preview follows the seed', async ({ page }) => {
  await openTitle(page);
  await button(page, 'New game').click();
  const preview = page.getByRole('figure', { name: 'Preview' });
  const pictureFor = async (seed: string) => {
    await page.getByLabel('Seed').fill(seed);
    await expect(preview).toHaveAttribute('aria-busy', 'false');
    return preview.locator('canvas').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  };
  const first = await pictureFor('1');
  expect(await pictureFor('2')).not.toBe(first);
  expect(await pictureFor('1')).toBe(first);
});

test('a saved game continues after a reload, where it was left', async ({ page }) => {
  await openPausedGame(page);
  const camera = { x: 20, y: 30, zoom: 0.5, rotation: 1 };
  await page.evaluate((to) => window.waybill.session!.view.setCamera(to), camera);
  await saveGame(page, '<b>Coal</b>');
  const hash = await gameHash(page);

  await reloadAndContinue(page);
  expect(await gameHash(page)).toBe(hash);
  expect(await page.evaluate(() => ({ ...window.waybill.session!.view.camera }))).toEqual(camera);

  await openMenu(page);
  await button(page, 'Save game').click();
  await expect(dialog(page, 'Save game').getByRole('listitem')).toContainText('<b>Coal</b>');
  await expect(dialog(page, 'Save game').locator('img')).toHaveJSProperty('naturalWidth', 320);
  await button(page, 'Save').click();
  await expect(dialog(page, 'Replace “<b>Coal</b>”?')).toBeVisible();
});

test('an exported game imports, and a bad file leaves the running game alone', async ({ page }) => {
  await openPausedGame(page);
  const exported = await exportGame(page);
  expect(exported).toMatch(/\.waybill$/);
  const exportedHash = await gameHash(page);
  await page.evaluate(() => window.waybill.session!.advance(3200));
  const laterHash = await gameHash(page);
  expect(laterHash).not.toBe(exportedHash);

  const badFiles = { 'cut.waybill': (await readFile(exported)).subarray(0, -40), 'notes.txt': 'Buy milk' };
  for (const [name, content] of Object.entries(badFiles)) {
    await writeFile(test.info().outputPath(name), content);
    await dropFiles(page, [test.info().outputPath(name)]);
    await expect(dialog(page, 'The game could not be opened')).toContainText(name);
    await button(page, 'OK').click();
    expect(await gameHash(page)).toBe(laterHash);
  }

  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Import a file').click(),
  ]);
  await chooser.setFiles(exported);
  await waitForGame(page);
  expect(await gameHash(page)).toBe(exportedHash);
});

test('pak64 dropped as a zip is kept, and its saves ask for it once it is removed', async ({ page }) => {
  test.skip(!hasPak64(), 'needs pak64');
  await openTitle(page);
  await installPak64(page);
  await page.reload();
  await startGame(page);
  expect(await page.evaluate(() => window.waybill.session!.pakset.catalog.name)).toBe('pak64');

  await openMenu(page);
  const exported = await exportGame(page);
  await button(page, 'Paksets').click();
  await expect(page.getByRole('radio', { name: /^pak64\s+773 objects/ })).toBeChecked();
  await button(page, 'Remove pak64').click();
  await button(page, 'Remove').click();
  await expect(page.getByRole('radio')).toHaveCount(1);
  await dropFiles(page, [exported]);
  await expect(dialog(page, 'The game could not be opened')).toContainText('needs the pakset “pak64”');
});
