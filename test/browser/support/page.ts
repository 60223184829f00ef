// What every browser test needs: a page that fails on errors, and the ways through the menus.

import { readFile, writeFile } from 'node:fs/promises';
import { test as base, expect, type Page } from '@playwright/test';
import { zipSync } from 'fflate';
import { listFiles } from '../../../src/cli/pak-files.ts';
import { PAK64 } from '../../support/outside.ts';

export { expect };

/** Fails if the page logs or throws an error. A test that expects one takes it out of `errors`. */
export const test = base.extend<{ errors: string[] }>({
  errors: [
    async ({ page }, use) => {
      const errors: string[] = [];
      page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      await use(errors);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
});

/** The innermost open dialog's button, or the page's if none is open. */
export function button(page: Page, name: string | RegExp) {
  return page.locator('body, dialog[open]').last().getByRole('button', { name, exact: true });
}

export const dialog = (page: Page, name: string | RegExp) => page.getByRole('dialog', { name, exact: true });

export async function openTitle(page: Page) {
  await page.goto('./');
  await expect(button(page, 'New game')).toBeVisible();
}

export async function waitForGame(page: Page) {
  await page.waitForFunction(() => window.waybill?.session && !document.querySelector('dialog[open]'));
}

/** From the title screen or the game's menu, on the chosen pakset. `size` is one that the dialog offers. */
export async function startGame(page: Page, { size = 64, seed = 1, year = 0 } = {}) {
  await button(page, 'New game').click();
  await page.getByLabel('Width').selectOption(String(size));
  await page.getByLabel('Seed').fill(String(seed));
  if (year) await page.getByLabel('Starting year').fill(String(year));
  await button(page, 'Start game').click();
  await waitForGame(page);
}

export async function openMenu(page: Page) {
  await page.getByRole('button', { name: /^Menu/ }).click();
  await expect(dialog(page, 'Menu')).toBeVisible();
}

/** From the open menu, which stays open. */
export async function saveGame(page: Page, name: string) {
  await button(page, 'Save game').click();
  await dialog(page, 'Save game').getByLabel('Name').fill(name);
  await page.keyboard.press('Enter');
  await expect(dialog(page, 'Save game')).toBeHidden();
}

export async function reloadAndContinue(page: Page) {
  await page.reload();
  await button(page, /^Continue/).click();
  await waitForGame(page);
}

export const gameHash = (page: Page) => page.evaluate(() => window.waybill.session!.hash());

/** Drags files or folders in from outside the browser, by default onto the middle of the window. */
export async function dropFiles(page: Page, files: string[], at = { x: 512, y: 320 }) {
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await browser.send('Input.dispatchDragEvent', { type, data, ...at });
  }
  await browser.detach();
}

/** Drops Debian's pak64 as a zip, which makes it the chosen pakset. Guard its use with `hasPak64()`. */
export async function installPak64(page: Page) {
  const files = await listFiles(PAK64);
  const entries = await Promise.all(
    files.map(async ({ path }) => [`pak64/${path}`, await readFile(`${PAK64}/${path}`)]),
  );
  const zip = test.info().outputPath('pak64.zip');
  await writeFile(zip, zipSync(Object.fromEntries(entries), { level: 1 }));
  await dropFiles(page, [zip]);
  await expect(dialog(page, 'Installing pak64.zip')).toBeVisible();
  await expect(page.getByRole('dialog', { name: /^Installing|^Nothing was installed/ })).toBeHidden();
}
