// A player's hands on the map. The game is only read, to know where to point; the mouse and keys do the rest.

import type { Page } from '@playwright/test';
import type { AnswerTo, Place, Query } from '../../../src/worker/protocol.ts';
import { expect } from './page.ts';

/** The part of the test window that the bars, the palette and a narrow panel leave free. */
const FREE = { left: 270, top: 90, right: 640, bottom: 376 };
const MIDDLE = { x: (FREE.left + FREE.right) / 2, y: (FREE.top + FREE.bottom) / 2 };
/** From one corner of the window to the other, nearly. */
const LONGEST_DRAG = { x: 440, y: 230 };

export function ask<Asked extends Query>(page: Page, query: Asked) {
  return page.evaluate((asked) => window.waybill.session!.query(asked), query as Query) as Promise<
    AnswerTo<Asked>
  >;
}

export const panel = (page: Page, name: string | RegExp) =>
  page.locator('.desk').getByRole('dialog', { name });
export const tool = (page: Page, name: string) =>
  page.getByRole('navigation', { name: 'Tools' }).getByRole('button', { name, exact: true });
export const cursorTip = (page: Page) => page.locator('.cursor-tip');

export const screenPosition = (page: Page, place: Place) =>
  page.evaluate((at) => window.waybill.session!.view.screenPositionOf(at), place);

/** Drags the map with the right button until the place lies in the free part of the window. */
export async function bringIntoView(page: Page, place: Place, margin = 0) {
  await expect(async () => {
    const { x, y } = await screenPosition(page, place);
    const isAcross = x > FREE.left + margin && x < FREE.right - margin;
    if (isAcross && y > FREE.top + margin && y < FREE.bottom - margin) return;
    const dx = Math.max(-LONGEST_DRAG.x, Math.min(LONGEST_DRAG.x, MIDDLE.x - x));
    const dy = Math.max(-LONGEST_DRAG.y, Math.min(LONGEST_DRAG.y, MIDDLE.y - y));
    await page.mouse.move(MIDDLE.x, MIDDLE.y);
    await page.mouse.down({ button: 'right' });
    await page.mouse.move(MIDDLE.x + dx, MIDDLE.y + dy);
    await page.mouse.up({ button: 'right' });
    throw new Error(`Tile ${place.x}, ${place.y} is not in view yet.`);
  }).toPass({ intervals: [0], timeout: 60_000 });
}

/** Waits until the view knows the ground there, which it learns a snapshot after the camera has moved. */
export async function pointAt(page: Page, place: Place) {
  await bringIntoView(page, place);
  await page.waitForFunction(
    (at) => {
      const { view } = window.waybill.session!;
      const { ground } = view.pick(view.screenPositionOf(at));
      return ground?.x === at.x && ground.y === at.y;
    },
    place,
    { polling: 50 },
  );
  const { x, y } = await screenPosition(page, place);
  await page.mouse.move(x, y);
}

export async function clickTile(page: Page, place: Place) {
  await pointAt(page, place);
  await page.mouse.down();
  await page.mouse.up();
}

/** For tiles a short way apart. */
export async function dragTiles(page: Page, from: Place, to: Place) {
  await bringIntoView(page, from, 100);
  await pointAt(page, from);
  await page.mouse.down();
  const { x, y } = await screenPosition(page, to);
  await page.mouse.move(x, y);
  await page.mouse.up();
}

/** Opens a mode's palette if it is not open, and takes the first item of a group that says `text`. */
export async function takeFromPalette(
  page: Page,
  mode: 'Road' | 'Rail',
  group: string,
  text: string | RegExp,
) {
  if ((await tool(page, mode).getAttribute('aria-pressed')) !== 'true') await tool(page, mode).click();
  const cards = page
    .getByRole('region', { name: 'Palette' })
    .getByRole('group', { name: group })
    .getByRole('button');
  await cards.filter({ hasText: text }).first().click();
}

export async function makeLine(page: Page, stops: Place[]) {
  await tool(page, 'Lines').click();
  await panel(page, 'Lines').getByRole('button', { name: 'New line' }).click();
  const editor = panel(page, 'New line');
  for (const [index, stop] of stops.entries()) {
    await clickTile(page, stop);
    await expect(editor.getByRole('listitem')).toHaveCount(index + 1);
  }
  await editor.getByRole('button', { name: 'Finish line' }).click();
}

/** In the open shop: takes the dearest vehicle that fits from each of these shelves in turn, and buys the convoy. */
export async function buyConvoy(page: Page, shelves: string[]) {
  const shop = panel(page, 'Buy vehicles');
  const coupled = shop.getByRole('group', { name: 'Convoy', exact: true }).getByRole('button');
  for (const name of shelves) {
    const before = await coupled.count();
    await shop.getByRole('group', { name }).getByRole('button', { disabled: false }).last().click();
    await expect(coupled).not.toHaveCount(before);
  }
  await shop.getByRole('button', { name: /^Buy and start/ }).click();
  await expect(panel(page, /^Line: /)).toContainText('1 convoy');
}
