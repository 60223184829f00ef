// The in-game controls beyond the first lines: camera, cancelling, removal, panels, and managing what runs.

import type { Page } from '@playwright/test';
import { button, dialog, expect, test, waitForGame } from './support/page.ts';
import {
  ask,
  bringIntoView,
  buyConvoy,
  clickTile,
  cursorTip,
  dragTiles,
  makeLine,
  panel,
  pointAt,
  screenPosition,
  takeFromPalette,
  tool,
} from './support/player.ts';
import { findOpenRow } from './support/sites.ts';

test.beforeEach(async ({ page }) => {
  await page.goto('./?new&size=64&seed=1&hilliness=0&water=0&rivers=0&forest=0');
  await waitForGame(page);
  await button(page, 'Pause').click();
});

const camera = (page: Page) => page.evaluate(() => ({ ...window.waybill.session!.view.camera }));
const cash = async (page: Page) => (await ask(page, { kind: 'finances' })).cash;

test('the camera follows mouse and keys, and Esc backs out a step at a time', async ({ page }) => {
  const row = await findOpenRow(page, 5);
  await pointAt(page, row[0]);
  const before = await screenPosition(page, row[0]);
  await page.mouse.down();
  await page.mouse.move(before.x + 40, before.y + 20);
  await page.mouse.up();
  const dragged = await screenPosition(page, row[0]);
  expect(Math.hypot(dragged.x - before.x - 40, dragged.y - before.y - 20)).toBeLessThan(2);
  await expect(panel(page, /./)).toHaveCount(0);

  const { zoom } = await camera(page);
  await page.mouse.wheel(0, 200);
  await expect.poll(async () => (await camera(page)).zoom).toBeLessThan(zoom * 0.8);
  const zoomed = await screenPosition(page, row[0]);
  expect(Math.hypot(zoomed.x - dragged.x, zoomed.y - dragged.y)).toBeLessThan(3);
  await page.keyboard.press('ArrowLeft', { delay: 50 });
  await expect.poll(async () => (await screenPosition(page, row[0])).x).toBeGreaterThan(zoomed.x + 10);
  await page.keyboard.press('e');
  await expect.poll(async () => (await camera(page)).rotation).toBe(1);

  const money = await cash(page);
  await page.keyboard.press('o');
  await page.keyboard.press('r');
  await clickTile(page, row[0]);
  await pointAt(page, row[2]);
  await expect(cursorTip(page)).toContainText(/¢[1-9]/);
  await page.keyboard.press('Escape');
  await expect(cursorTip(page)).toContainText('Drag, or click both ends.');
  await page.keyboard.press('Escape');
  await expect(tool(page, 'Inspect')).toHaveAttribute('aria-pressed', 'true');
  await expect(panel(page, 'Towns')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(panel(page, 'Towns')).toBeHidden();
  await page.keyboard.press('Escape');
  await expect(dialog(page, 'Menu')).toBeVisible();
  await page.keyboard.press('r');
  await expect(page.locator('.palette')).toHaveCount(0);
  expect(await cash(page)).toBe(money);
});

test('panels can be renamed, moved and pinned, and a name stays text', async ({ page }) => {
  const name = '<img src=x> r t';
  await tool(page, 'Towns').click();
  await panel(page, 'Towns').getByRole('cell').getByRole('button').first().click();
  await expect(panel(page, 'Towns')).toBeHidden();
  const town = panel(page, /^Town[ :]/);
  await town.getByRole('button', { name: 'Rename' }).click();
  await page.keyboard.type(name);
  await page.keyboard.press('Enter');
  await expect(town.getByRole('heading', { level: 2 })).toHaveText(name);
  await expect(tool(page, 'Inspect')).toHaveAttribute('aria-pressed', 'true');

  const { x, y } = (await town.boundingBox())!;
  await page.mouse.move(x + 25, y + 25);
  await page.mouse.down();
  await page.mouse.move(x - 475, y + 45);
  await page.mouse.up();
  expect(await town.boundingBox()).toMatchObject({ x: x - 500, y: y + 20 });
  await town.getByRole('button', { name: 'Keep open' }).click();
  await page.keyboard.press('m');
  await page.keyboard.press('o');
  await expect(panel(page, 'Towns')).toContainText(name);
  await expect(town).toBeVisible();
  await expect(panel(page, /^Finances/)).toBeHidden();
});

test('a line is broken, mended, edited and wound up', async ({ page }) => {
  const row = await findOpenRow(page, 9);
  await page.keyboard.press('-');
  await takeFromPalette(page, 'Road', 'Stops', 'passengers');
  await clickTile(page, row[2]);
  await expect(cursorTip(page)).toContainText('must be built on a road');
  await takeFromPalette(page, 'Road', 'Roads', 'km/h');
  await clickTile(page, row[0]);
  await clickTile(page, row[8]);
  await takeFromPalette(page, 'Road', 'Stops', 'passengers');
  for (const index of [1, 3, 8]) await clickTile(page, row[index]);
  await takeFromPalette(page, 'Road', 'Depots', 'Sells vehicles');
  await clickTile(page, row[0]);
  await makeLine(page, [row[1], row[8]]);
  await buyConvoy(page, ['Buses and lorries']);
  const line = panel(page, /^Line: /);
  const convoy = panel(page, /^Convoy: /);

  await test.step('take up a stretch, and mend it', async () => {
    await tool(page, 'Remove').click();
    await dragTiles(page, row[5], row[6]);
    await expect(line).toContainText('the road does not lead there');
    await page.keyboard.press('f');
    await page.getByRole('button', { name: 'Bus 1 is stuck' }).click();
    await expect(convoy).toContainText('Cannot reach');
    await tool(page, 'Road').click();
    await bringIntoView(page, row[5]);
    await dragTiles(page, row[4], row[7]);
    await expect(page.getByRole('button', { name: 'Bus 1 is stuck' })).toBeHidden();
    await page.keyboard.press('Space');
    await tool(page, 'Inspect').click();
  });

  await test.step('add a stop', async () => {
    await convoy.getByRole('definition').getByRole('button').click();
    await line.getByRole('button', { name: 'Edit stops' }).click();
    const editor = panel(page, /^Edit stops/);
    await expect(editor.getByRole('listitem')).toHaveCount(2);
    await clickTile(page, row[3]);
    await expect(editor.getByRole('listitem')).toHaveCount(3);
    await editor
      .getByRole('combobox', { name: /^Load at/ })
      .last()
      .selectOption('Wait for 50%');
    await editor.getByRole('combobox', { name: /^Longest wait/ }).selectOption('1 day at most');
    await editor.getByRole('button', { name: /^Move/ }).last().click();
    await editor.getByRole('button', { name: 'Save' }).click();
    await expect(line.getByRole('listitem').nth(1)).toContainText('Waits for 50%');
  });

  await test.step('park, refit and sell the bus, and delete the line', async () => {
    await line.getByRole('button', { name: 'Bus 1' }).click();
    await convoy.getByRole('button', { name: 'To depot' }).click();
    await page.keyboard.press('f');
    await convoy.getByRole('button', { name: 'Refit' }).click();
    const [{ link }] = await ask(page, { kind: 'convoys' });
    const vehicles = async () => (await ask(page, { kind: 'convoy', id: link.id }))!.vehicles;
    const before = await vehicles();
    const shop = panel(page, 'Refit convoy');
    await shop.getByRole('button', { name: 'Clear' }).click();
    await shop.getByRole('group', { name: 'Buses and lorries' }).getByRole('button').first().click();
    await shop.getByRole('button', { name: /^Refit/ }).click();
    await expect.poll(vehicles).not.toEqual(before);

    await panel(page, /^Depot/)
      .getByRole('button', { name: 'Sell' })
      .click();
    await dialog(page, 'Sell Bus 1?').getByRole('button', { name: 'Sell' }).click();
    await expect(panel(page, /^Depot/)).toContainText('No convoy is parked here.');
    await tool(page, 'Lines').click();
    await panel(page, 'Lines').getByRole('cell').getByRole('button').click();
    await line.getByRole('button', { name: 'Delete line' }).click();
    await button(page, 'Delete').click();
    await expect(line).toBeHidden();
    expect(await ask(page, { kind: 'lines' })).toEqual([]);
  });
});
