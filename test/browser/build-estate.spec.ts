// The rest of the toolbar, on level land: signs, landscaping, property, companies, blueprints and the map editor.

import type { Page } from '@playwright/test';
import { beside, cash, cheapest, findSite, openPalette, palette, takeCard } from './support/building.ts';
import { button, dialog, expect, test, waitForGame } from './support/page.ts';
import { ask, clickTile, dragTiles, makeLine, panel, tool } from './support/player.ts';

async function startGame(page: Page) {
  await page.goto('./?new&size=64&seed=1&year=1980&towns=1&hilliness=0&water=0&rivers=0&forest=0');
  await waitForGame(page);
  await button(page, 'Pause').click();
  await button(page, 'Zoom out').click();
}

/** The north-west corner of 7 × 7 free tiles. */
async function findOpenLand(page: Page) {
  const height = (await ask(page, { kind: 'tile', at: { x: 32, y: 32 } }))!.at.z + 1;
  const { at } = await findSite(page, (from) => ({
    kind: 'levelLand',
    from,
    to: beside(from, 6, 6),
    height,
  }));
  return at;
}

async function giveName(page: Page, name: string) {
  await dialog(page, /^New label|^Found a|^Keep as/)
    .getByLabel('Name')
    .fill(name);
  await page.keyboard.press('Enter');
}

test.beforeEach(({ page }) => startGame(page));

test('signs are set, removed by kind, and kept in a blueprint', async ({ page }) => {
  const junction = beside(await findOpenLand(page), 3, 3);
  const signsOn = async (at = junction) => (await ask(page, { kind: 'fittings', at })).signs;
  const gate = beside(junction, 2);
  await openPalette(page, 'Road');
  await dragTiles(page, beside(junction, -1), beside(junction, 3));
  await dragTiles(page, junction, beside(junction, 0, 2));
  await openPalette(page, 'Road', 'Signs');
  await palette(page)
    .getByRole('button', { name: /For junctions/ })
    .click();
  await clickTile(page, junction);
  await palette(page)
    .getByRole('button', { name: /Bars other companies/ })
    .click();
  await clickTile(page, gate);

  await test.step('set the lights and the gate', async () => {
    await tool(page, 'Inspect').click();
    await clickTile(page, junction);
    await panel(page, /./).getByLabel('East–west').fill('20');
    await page.keyboard.press('Enter');
    await expect.poll(signsOn).toMatchObject([{ green: { northSouth: 8, eastWest: 20 } }]);
    await clickTile(page, gate);
    await panel(page, /./).getByRole('checkbox').last().click();
    await expect.poll(() => signsOn(gate)).toMatchObject([{ companies: [0, 1] }]);
  });

  await test.step('keep a blueprint', async () => {
    await openPalette(page, 'Blueprints');
    await dragTiles(page, beside(junction, -1), beside(junction, 3, 2));
    await button(page, 'Keep as blueprint').click();
    await giveName(page, '<b>Lights</b>');
    await expect(palette(page).getByRole('button', { pressed: true })).toContainText('<b>Lights</b>');
  });

  await test.step('remove the signs alone', async () => {
    await openPalette(page, 'Remove');
    await takeCard(page, 'Signs');
    await dragTiles(page, beside(junction, -1), beside(junction, 3, 1));
    await expect.poll(async () => [await signsOn(), await signsOn(gate)]).toEqual([[], []]);
    expect((await ask(page, { kind: 'tile', at: gate }))!.ways).toHaveLength(1);
  });

  await test.step('paste the blueprint in another game', async () => {
    await startGame(page);
    await openPalette(page, 'Blueprints');
    await takeCard(page, '<b>Lights</b>');
    await clickTile(page, beside(junction, 1, 1));
    await expect.poll(signsOn).toMatchObject([{ green: { northSouth: 8, eastWest: 20 } }]);
  });
});

test('land, property, a second company and the map editor', async ({ page }) => {
  const land = await findOpenLand(page);
  const estate = () => ask(page, { kind: 'estate' });
  const tile = async (dx: number, dy: number) =>
    (await ask(page, { kind: 'tile', at: beside(land, dx, dy) }))!;

  await test.step('raise a plateau and plant it', async () => {
    const { z } = (await tile(1, 1)).at;
    await openPalette(page, 'Land');
    await dragTiles(page, beside(land, 1, 1), beside(land, 2, 2));
    await expect.poll(async () => (await tile(2, 2)).at.z).toBe(z + 1);
    await takeCard(page, 'Trees');
    await clickTile(page, beside(land, 2, 2));
    await expect.poll(async () => (await tile(2, 2)).trees).toBe(1);
  });

  await test.step('build headquarters and place a label', async () => {
    await openPalette(page, 'Company');
    await clickTile(page, beside(land, 5, 5));
    await takeCard(page, 'Label');
    await clickTile(page, beside(land, 1, 5));
    await giveName(page, 'Future yard');
    await expect
      .poll(estate)
      .toMatchObject({ headquarters: { at: beside(land, 5, 5) }, labels: [{ name: 'Future yard' }] });
  });

  await test.step('found a company, which has its own money and history', async () => {
    await takeCard(page, 'Companies');
    await button(page, 'Found a company').click();
    await giveName(page, 'Rival Lines');
    await expect(page.getByText('Playing as Rival Lines')).toBeVisible();
    await expect(tool(page, 'Nothing to undo')).toBeDisabled();
    await openPalette(page, 'Road');
    await takeCard(page, (await cheapest(page, 'road', 'way')).title);
    await dragTiles(page, beside(land, 1, 4), beside(land, 1, 6));
    await expect.poll(async () => (await tile(1, 6)).ways).toMatchObject([{ owner: 'Rival Lines' }]);
    await panel(page, 'Companies').getByRole('button', { name: 'Play as' }).first().click();
    await expect(tool(page, 'Undo the label')).toBeEnabled();
  });

  await test.step('the editor founds a town at no cost to the player', async () => {
    const before = await cash(page);
    await openPalette(page, 'Map editor');
    await expect(page.getByText('Editing the map as the public service')).toBeVisible();
    const { at } = await findSite(page, (site) => ({ kind: 'foundTown', at: site, population: 300 }));
    await clickTile(page, at);
    await expect.poll(() => ask(page, { kind: 'towns' })).toHaveLength(2);
    await takeCard(page, 'Remove');
    await clickTile(page, beside(land, 5, 5));
    await button(page, 'Done').click();
    await expect.poll(estate).toMatchObject({ headquarters: null });
    expect(await cash(page)).toBe(before);
  });

  await test.step('a refused undo says why, and can be passed over', async () => {
    await page.keyboard.press('Control+z');
    await tool(page, 'Undo the headquarters').click();
    await expect(page.getByRole('alert')).toContainText('Cannot undo');
    await button(page, 'Let this step stand').click();
    await expect(page.getByRole('alert')).toBeHidden();
    await expect(tool(page, 'Undo the planting')).toBeEnabled();
  });
});

test('tram stops on a street make a tram line, which is offered its shed and wires', async ({ page }) => {
  const land = await findOpenLand(page);
  const [west, east] = [beside(land, 0, 3), beside(land, 6, 3)];
  for (const [name, mode] of [
    ['Road', 'road'],
    ['Tram', 'tram'],
  ] as const) {
    await openPalette(page, name);
    await takeCard(page, (await cheapest(page, mode, 'way')).title);
    await dragTiles(page, west, east);
  }
  await takeCard(page, (await cheapest(page, 'tram', 'stop')).title);
  const stops = [beside(west, 1), beside(east, -1)];
  for (const stop of stops) await clickTile(page, stop);
  await expect.poll(() => ask(page, { kind: 'stops' })).toHaveLength(2);

  await makeLine(page, stops);
  const shop = panel(page, 'Buy vehicles');
  await shop
    .getByRole('group', { name: 'Trams' })
    .getByRole('button', { name: /electric/ })
    .first()
    .click();
  await shop.getByRole('button', { name: /^Build depot and wires, buy and start/ }).click();
  await expect(panel(page, /^Line: /)).toContainText('1 convoy');
  await page.evaluate(() => window.waybill.session!.advance(40_000));
  const [{ link }] = await ask(page, { kind: 'lines' });
  expect((await ask(page, { kind: 'line', id: link.id }))!.months[0].tiles).toBeGreaterThan(8);
});
