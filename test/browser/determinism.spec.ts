// The same seed and commands give the same world in Node and in Chromium, with or without a save in between.

import { hashWorld } from '../../src/save/hash.ts';
import { generateWorld } from '../../src/sim/generate/generate.ts';
import { defaultWorldOptions } from '../../src/sim/generate/options.ts';
import { advance } from '../../src/sim/step.ts';
import { ticksPerMonth } from '../../src/sim/world/calendar.ts';
import { Entrepreneur } from '../support/entrepreneur.ts';
import { bundled } from '../support/paksets.ts';
import {
  expect,
  gameHash,
  openMenu,
  reloadAndContinue,
  saveGame,
  test,
  waitForGame,
} from './support/page.ts';

const [SIZE, SEED] = [128, 3];

test('Node and Chromium play the same game, also across a save', async ({ page }) => {
  const world = generateWorld((await bundled()).catalog, defaultWorldOptions(SIZE, SIZE, SEED));
  const month = ticksPerMonth(world);
  await page.goto(`./?new&size=${SIZE}&seed=${SEED}`);
  await waitForGame(page);

  // The page has run for a moment by itself; Node catches up with wherever it paused.
  await page.evaluate(() => window.waybill.session.setSpeed(0));
  const pausedHash = await gameHash(page);
  await expect
    .poll(async () => {
      advance(world, (await page.evaluate(() => window.waybill.session.status.getState().tick)) - world.tick);
      return hashWorld(world);
    })
    .toBe(pausedHash);

  const builder = new Entrepreneur(world);
  const lines = [builder.buildBusLine(), builder.buildFreightRailway()];
  for (const command of builder.commands) {
    expect(await page.evaluate((each) => window.waybill.session.apply(each), command)).toMatchObject({
      refusal: null,
    });
  }
  const playBoth = async (ticks: number) => {
    advance(world, ticks);
    await page.evaluate((length) => window.waybill.session.advance(length), ticks);
    expect(await gameHash(page)).toBe(hashWorld(world));
  };
  await playBoth(2.5 * month);

  await openMenu(page);
  await saveGame(page, 'Half-way');
  await page.goto('./');
  await reloadAndContinue(page);
  await playBoth(3 * month);
  for (const line of lines) expect(line.months.some(({ income }) => income > 0)).toBe(true);
});
