// Takes things from a palette's tabs, and finds by planning where a command would be accepted.

import type { Page } from '@playwright/test';
import type { Point } from '../../../src/base/direction.ts';
import type { Command, Offer, Plan } from '../../../src/worker/protocol.ts';
import { expect } from './page.ts';
import { ask, tool } from './player.ts';

export const palette = (page: Page) => page.getByRole('region', { name: 'Palette' });
export const cash = async (page: Page) => (await ask(page, { kind: 'finances' })).cash;
export const beside = ({ x, y }: Point, dx: number, dy = 0) => ({ x: x + dx, y: y + dy });

export async function openPalette(page: Page, name: string, tab?: string) {
  await expect(tool(page, 'Road')).toBeVisible();
  if (!(await tool(page, name).isVisible())) await tool(page, 'More').click();
  if ((await tool(page, name).getAttribute('aria-pressed')) !== 'true') await tool(page, name).click();
  else if ((await tool(page, 'More').getAttribute('aria-pressed')) === 'true')
    await tool(page, 'More').click();
  if (tab) await palette(page).getByRole('tab', { name: tab }).click();
}

export async function takeCard(page: Page, name: string) {
  const title = page.locator('.card-name').getByText(name, { exact: true });
  await palette(page).getByRole('button').filter({ has: title }).first().click();
}

/** The cheapest of a kind: its name for commands, and its title on the card. */
export async function cheapest(
  page: Page,
  mode: Offer['mode'],
  kind: Offer['kind'],
  suits = (_: Offer) => true,
) {
  const offers = await ask(page, { kind: 'offers' });
  const [{ name }] = offers
    .filter((offer) => offer.mode === mode && offer.kind === kind && suits(offer))
    .sort((a, b) => a.price - b.price);
  return { name, title: await page.evaluate((key) => window.waybill.session!.translate(key), name) };
}

/** The square nearest the map's middle for which a command is accepted, and its plan is as wanted. */
export async function findSite(page: Page, commandAt: (at: Point) => Command, isWanted = (_: Plan) => true) {
  const size = await page.evaluate(() => window.waybill.session!.info.width);
  const fromMiddle = ({ x, y }: Point) => Math.hypot(x - size / 2, y - size / 2);
  const squares = Array.from({ length: size * size }, (_, index) => ({
    x: index % size,
    y: Math.floor(index / size),
  })).sort((a, b) => fromMiddle(a) - fromMiddle(b));
  while (squares.length > 0) {
    const some = squares.splice(0, 100);
    const answer = await page.evaluate(
      async (text) => {
        const commands: Command[] = JSON.parse(text);
        return JSON.stringify(await Promise.all(commands.map((each) => window.waybill.session!.plan(each))));
      },
      JSON.stringify(some.map(commandAt)),
    );
    const plans: Plan[] = JSON.parse(answer);
    const index = plans.findIndex((plan) => !plan.refusal && isWanted(plan));
    if (index >= 0) return { at: some[index], plan: plans[index] };
  }
  throw new Error(`There is no site for ${JSON.stringify(commandAt({ x: 0, y: 0 }))}.`);
}
