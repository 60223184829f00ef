// Plays the game from the title screen with mouse and keys alone: buses with a transfer, and a coal railway.

import type { Page } from '@playwright/test';
import { hasPak64 } from '../support/outside.ts';
import {
  expect,
  installPak64,
  openMenu,
  openTitle,
  reloadAndContinue,
  saveGame,
  startGame,
  test,
} from './support/page.ts';
import {
  ask,
  buyConvoy,
  clickTile,
  cursorTip,
  dragTiles,
  makeLine,
  panel,
  pointAt,
  takeFromPalette,
  tool,
} from './support/player.ts';
import { findBusStops, findCoalRailway, findRoadDepot } from './support/sites.ts';

const total = <Month>(months: Month[], part: (month: Month) => number) =>
  months.reduce((sum, month) => sum + part(month), 0);

/** Two lines that meet at the first stop, so that those going from one outer stop to the other must change. */
async function buildBusLines(page: Page) {
  const { stops, name } = await findBusStops(page);
  await takeFromPalette(page, 'Road', 'Stops', name);
  await pointAt(page, stops[0]);
  await expect(cursorTip(page)).toContainText(/¢\d.*Reaches [\d,]+ people/s);
  for (const stop of stops) await clickTile(page, stop);
  await expect.poll(() => ask(page, { kind: 'stops' })).toHaveLength(3);

  await makeLine(page, [stops[0], stops[1]]);
  await page.getByRole('button', { name: 'Place a depot' }).click();
  await clickTile(page, await findRoadDepot(page, stops[0]));
  await buyConvoy(page, ['Buses and lorries']);

  await makeLine(page, [stops[0], stops[2]]);
  await buyConvoy(page, ['Buses and lorries']);
  return stops[0];
}

/** Not every world has a coal mine, so it starts one after another until one does. Leaves it paused. */
async function startGameWithCoal(page: Page) {
  for (let seed = 1; seed <= 10; seed++) {
    await startGame(page, { size: 128, seed });
    await expect(page.getByRole('button', { name: '1× speed' })).toHaveAttribute('aria-pressed', 'true');
    await page.keyboard.press('Space');
    await expect(page.getByRole('button', { name: 'Pause' })).toHaveAttribute('aria-pressed', 'true');
    const site = await findCoalRailway(page);
    if (site) return site;
    await openTitle(page);
  }
  throw new Error('None of ten worlds has a coal mine that a railway can join to its consumer.');
}

async function buildCoalRailway(page: Page, site: Awaited<ReturnType<typeof startGameWithCoal>>) {
  await takeFromPalette(page, 'Rail', 'Platforms', site.platform);
  await dragTiles(page, site.source[0], site.source[1]);
  await dragTiles(page, site.target[0], site.target[1]);
  await expect.poll(() => ask(page, { kind: 'stops' })).toHaveLength(5);

  await takeFromPalette(page, 'Rail', 'Track', 'km/h');
  await clickTile(page, site.target[1]);
  await clickTile(page, site.source[1]);
  await takeFromPalette(page, 'Rail', 'Depots', 'Sells vehicles');
  await clickTile(page, site.depot);

  await makeLine(page, [site.source[0], site.target[0]]);
  await buyConvoy(page, ['Engines', 'Wagons', 'Wagons']);
  await expect(panel(page, /^Line: /)).toContainText('Waits for 100%');
}

/** Each line's fares since the game began. */
async function fares(page: Page) {
  const lines = await ask(page, { kind: 'lines' });
  const views = await Promise.all(lines.map(({ link }) => ask(page, { kind: 'line', id: link.id })));
  return views.map((line) => total(line!.months, ({ income }) => income));
}

async function expectAllToEarn(page: Page, before: number[]) {
  const earning = async () => (await fares(page)).map((income, line) => income > before[line]);
  await expect.poll(earning).toEqual([true, true, true]);
}

async function play(page: Page) {
  const railway = await startGameWithCoal(page);

  const hub = await test.step('build two bus lines', () => buildBusLines(page));
  await test.step('build a coal railway', () => buildCoalRailway(page, railway));

  await test.step('see them deliver and earn', async () => {
    const { partOf } = (await ask(page, { kind: 'tile', at: hub }))!;
    const changed = async () =>
      total(
        (await ask(page, { kind: 'stop', id: partOf!.id as never }))!.months,
        ({ transferred }) => transferred,
      );
    const received = async () =>
      total((await ask(page, { kind: 'factory', id: railway.consumer }))!.months, (month) => month.received);
    await page.getByRole('button', { name: 'Fast-forward' }).click();
    await expectAllToEarn(page, [0, 0, 0]);
    await expect.poll(changed).toBeGreaterThan(0);
    await expect.poll(received).toBeGreaterThan(0);
    await page.keyboard.press('Space');
    await expect(page.getByRole('region', { name: 'First steps' })).toContainText('You are in business');

    await page.getByRole('button', { name: /^Finances/ }).click();
    for (const name of [/^Passenger fares/, /^Freight/]) {
      await expect(panel(page, /^Finances/).getByRole('row', { name })).toContainText(/¢[1-9]/);
    }
  });

  await test.step('save, reload and go on', async () => {
    await openMenu(page);
    const saved = await fares(page);
    await saveGame(page, 'Buses and coal');
    await reloadAndContinue(page);
    await tool(page, 'Lines').click();
    await expect(panel(page, 'Lines').getByRole('row')).toHaveCount(1 + 3);
    const loaded = await fares(page);
    saved.forEach((income, line) => expect(loaded[line]).toBeGreaterThanOrEqual(income));
    await page.keyboard.press('f');
    await expectAllToEarn(page, loaded);
  });
}

test('buses with a transfer and a coal railway earn and survive a reload, on the bundled pakset', async ({
  page,
}) => {
  await openTitle(page);
  await play(page);
});

test('buses with a transfer and a coal railway earn and survive a reload, on pak64', async ({ page }) => {
  test.skip(!hasPak64(), 'pak64 is not installed.');
  await openTitle(page);
  await installPak64(page);
  await play(page);
});
