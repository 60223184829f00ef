// Powers a factory with mouse and keys, and follows what the panels say about it.

import { readFile, writeFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { zipSync } from 'fflate';
import { manhattan } from '../../src/base/direction.ts';
import { listFiles } from '../../src/cli/pak-files.ts';
import type { FactoryView } from '../../src/worker/protocol.ts';
import { hasPak64, PAK64 } from '../support/outside.ts';
import { dialog, dropFiles, expect, installPak64, openTitle, startGame, test } from './support/page.ts';
import { ask, clickTile, cursorTip, panel, pointAt, tool } from './support/player.ts';

async function factoryViews(page: Page) {
  const rows = await ask(page, { kind: 'factories' });
  return Promise.all(rows.map(({ link }) => ask(page, { kind: 'factory', id: link.id })));
}

/** A power station that needs no fuel, and the nearest mine or well that would gain by it. */
async function findPair(page: Page) {
  const raw = (await factoryViews(page)).filter(({ inputs }) => inputs.length === 0);
  const station = raw.find(({ outlook }) => outlook.generates);
  const [works] = raw
    .filter(({ outlook }) => outlook.boosts.some(({ kind }) => kind === 'electricity'))
    .sort((a, b) => manhattan(a.at, station.at) - manhattan(b.at, station.at));
  return { station, works };
}

/** In front of the factory if possible, where it can be seen. */
function findSubstationSite(page: Page, { tiles }: FactoryView) {
  const beside = [1, -1].flatMap((step) =>
    tiles.flatMap(({ x, y }) => [
      { x: x + step, y },
      { x, y: y + step },
    ]),
  );
  return page.evaluate(async (sites) => {
    const plans = await Promise.all(
      sites.map((at) => window.waybill.session!.plan({ kind: 'buildSubstation', at })),
    );
    return sites[plans.findIndex(({ refusal }) => !refusal)];
  }, beside);
}

test('a power station is wired to a factory', async ({ page }) => {
  test.skip(!hasPak64());
  await openTitle(page);
  await installPak64(page);
  await startGame(page, { size: 128, seed: 2, year: 2010 });
  await page.keyboard.press('Space');
  const { station, works } = await findPair(page);
  const sites = [await findSubstationSite(page, station), await findSubstationSite(page, works)];

  await tool(page, 'Power').click();
  const palette = page.getByRole('region', { name: 'Palette' });
  await palette.getByRole('button', { name: /Substation/ }).click();
  for (const site of sites) {
    await pointAt(page, site);
    await expect(cursorTip(page)).toContainText('Connects');
    await clickTile(page, site);
  }
  await palette.getByRole('group', { name: 'Lines' }).getByRole('button').first().click();
  for (const site of sites) await clickTile(page, site);
  await expect.poll(() => ask(page, { kind: 'powerNetworks' })).toHaveLength(1);

  await page.keyboard.press('Escape');
  await page.keyboard.press('Space');
  await clickTile(page, sites[1]);
  const network = panel(page, 'Power network');
  await expect(network).toContainText(/All demand is met|Short of power/);
  await network.locator('.link').last().click();
  const factory = page.locator('.desk').getByRole('dialog');
  await expect(factory).toContainText(/It gets [\d.,]+ MW of/);
  await expect.poll(async () => (await ask(page, { kind: 'finances' })).thisYear.power).toBeGreaterThan(0);

  await factory
    .getByRole('group', { name: 'Chain' })
    .getByRole('button', { name: /No supplies/ })
    .last()
    .click();
  await expect(factory).toContainText(/Idle\.\s+It has no .*no stop for freight/s);
});

test('under Extended rules a substation by a shop can be switched to the whole town', async ({ page }) => {
  test.skip(!hasPak64());
  const files = await Promise.all(
    (await listFiles(PAK64)).map(async ({ path }) => {
      const added = path.endsWith('simuconf.tab') ? 'rules = extended\n' : '';
      return [`pak64/${path}`, Buffer.concat([Buffer.from(added), await readFile(`${PAK64}/${path}`)])];
    }),
  );
  const zip = test.info().outputPath('pak64.zip');
  await writeFile(zip, zipSync(Object.fromEntries(files), { level: 0 }));
  await openTitle(page);
  await dropFiles(page, [zip]);
  await expect(dialog(page, 'Installing pak64.zip')).toBeVisible();
  await expect(dialog(page, 'Installing pak64.zip')).toBeHidden();
  await startGame(page, { size: 128, seed: 2, year: 2010 });
  const shop = (await factoryViews(page)).find(({ outlook }) => outlook.standsIn);

  await tool(page, 'Power').click();
  await page
    .getByRole('region', { name: 'Palette' })
    .getByRole('button', { name: /Substation/ })
    .click();
  await clickTile(page, await findSubstationSite(page, shop));
  const network = panel(page, 'Power network');
  const town = shop.outlook.standsIn.name;
  await network.getByRole('combobox', { name: 'Connects' }).selectOption(`${town} (whole town)`);
  await expect(network.getByRole('button', { name: town })).toBeVisible();
});
