// Runs a line from its panels: timetable, return trip, the offered depot, cloning, spacing, replacing, and a gap.

import { generateWorld } from '../../src/sim/generate/generate.ts';
import { defaultWorldOptions } from '../../src/sim/generate/options.ts';
import { Entrepreneur } from '../support/entrepreneur.ts';
import { bundled } from '../support/paksets.ts';
import { expect, test, waitForGame } from './support/page.ts';
import { ask, clickTile, panel, tool } from './support/player.ts';

const [SIZE, SEED] = [128, 3];

test('a line is timetabled, given a depot, cloned, spaced and replaced, and says where it is cut', async ({
  page,
}) => {
  const builder = new Entrepreneur(
    generateWorld((await bundled()).catalog, defaultWorldOptions(SIZE, SIZE, SEED)),
  );
  builder.buildBusLine(3);
  const stops = builder.commands.filter(({ kind }) => kind === 'buildStop');
  await page.goto(`./?new&size=${SIZE}&seed=${SEED}`);
  await waitForGame(page);
  await page.evaluate(() => window.waybill.session.setSpeed(0));
  for (const command of stops) await page.evaluate((each) => window.waybill.session.apply(each), command);
  const advance = (ticks: number) => page.evaluate((length) => window.waybill.session.advance(length), ticks);

  await tool(page, 'Lines').click();
  await panel(page, 'Lines').getByRole('button', { name: 'New line' }).click();
  const editor = panel(page, 'New line');
  for (const [index, { from }] of stops.entries()) {
    await clickTile(page, from);
    await expect(editor.getByRole('listitem')).toHaveCount(index + 1);
  }
  await editor
    .getByLabel(/^Timetable at/)
    .nth(1)
    .selectOption('12 a month');
  await editor.getByRole('switch', { name: /^Return trip/ }).click();
  await editor.getByRole('button', { name: 'Finish line' }).click();

  const shop = panel(page, 'Buy vehicles');
  await expect(shop).toContainText('no depot yet');
  await shop.getByRole('group', { name: 'Buses and lorries' }).getByRole('button').last().click();
  await shop.getByRole('button', { name: /^Build depot, buy and start/ }).click();
  const line = panel(page, /^Line: /);
  await expect(line).toContainText('1 convoy');
  await expect(line).toContainText('12 a month');
  await expect(line.getByRole('listitem')).toHaveCount(4);

  await line.getByRole('button', { name: 'Bus 1' }).click();
  const convoy = panel(page, /^Convoy: /);
  await convoy.getByRole('button', { name: 'Clone' }).click();
  await convoy.getByRole('button', { name: / – / }).click();
  await expect(line).toContainText('2 convoys');
  await line.getByRole('switch', { name: /^Space evenly/ }).click();
  await advance(200_000);
  await expect(line).toContainText('one every');

  const [{ link }] = await ask(page, { kind: 'lines' });
  const vehicles = async () => (await ask(page, { kind: 'line', id: link.id })).vehicles;
  const before = await vehicles();
  await line.getByRole('button', { name: 'Replace all' }).click();
  const replacing = panel(page, 'Replace every convoy');
  await replacing.getByRole('group', { name: 'Buses and lorries' }).getByRole('button').first().click();
  await replacing.getByRole('button', { name: /^Replace ·/ }).click();
  await expect(line).toBeVisible();
  await advance(400_000);
  expect(await vehicles()).not.toEqual(before);

  // Cuts the first stop off on both sides, whenever no bus is in the way.
  const { x, y } = stops[0].from;
  for (const at of [
    { x: x - 1, y },
    { x: x + 1, y },
    { x, y: y - 1 },
    { x, y: y + 1 },
  ]) {
    const cut = () =>
      page.evaluate((place) => window.waybill.session.apply({ kind: 'remove', at: place, what: 'way' }), at);
    while ((await cut()).refusal?.code === 'vehicleInTheWay') await advance(3000);
  }
  await advance(200_000);
  await page.getByRole('button', { name: /stuck$/ }).click();
  await expect(convoy).toContainText('the road does not lead there');
  await convoy.getByRole('button', { name: 'Show where' }).click();
  await expect(page.getByText('No way on')).toBeVisible();
});
