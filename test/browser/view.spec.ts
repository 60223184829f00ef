import type { Page } from '@playwright/test';
import { expect, test, waitForGame } from './support/page.ts';

const settled = (page: Page) => page.locator('.map-view[data-settled=true]').waitFor();
/** A part of the window that the interface leaves free. */
const picture = (page: Page) => page.screenshot({ clip: { x: 300, y: 120, width: 420, height: 360 } });

test.beforeEach(async ({ page }) => {
  await page.goto('./?new&size=64&seed=1');
  await waitForGame(page);
  await page.evaluate(() => {
    const session = window.waybill.session!;
    session.setSpeed(0);
    session.view.setOptions({ names: false });
  });
  await settled(page);
});

test('the town hall and its ground are picked from all four sides', async ({ page }) => {
  for (const rotation of [0, 1, 2, 3]) {
    await page.evaluate((turns) => window.waybill.session!.view.setCamera({ rotation: turns }), rotation);
    await settled(page);
    const { home, pick, east } = await page.evaluate(() => {
      const { view, info } = window.waybill.session!;
      const [from, to] = [0, 1].map((dx) =>
        view.screenPositionOf({ x: info.home.x + dx, y: info.home.y, z: 99 }),
      );
      const direction = [Math.sign(to.x - from.x), Math.sign(to.y - from.y)];
      return { home: info.home, pick: view.pick(view.screenPositionOf(info.home)), east: direction };
    });
    expect(pick.ground).toMatchObject(home);
    expect(pick.thing?.kind).toBe('building');
    expect(east).toEqual(
      [
        [1, 1],
        [-1, 1],
        [-1, -1],
        [1, -1],
      ][rotation],
    );
  }
});

test('a paused game draws nothing, and its picture comes back after the context is lost', async ({
  page,
}) => {
  const before = await picture(page);
  const draws = await page.evaluate(async () => {
    const gl = document.querySelector<HTMLCanvasElement>('.map-view canvas')!.getContext('webgl2')!;
    const draw = gl.drawElements.bind(gl);
    let count = 0;
    gl.drawElements = (...parameters) => {
      count++;
      draw(...parameters);
    };
    const { status } = window.waybill.session!;
    for (let snapshot = 0; snapshot < 4; snapshot++)
      await new Promise((resolve) => status.subscribe(resolve));
    return count;
  });
  expect(draws).toBe(0);

  const loser = await page.evaluateHandle(() => {
    const canvas = document.querySelector<HTMLCanvasElement>('.map-view canvas')!;
    return canvas.getContext('webgl2')!.getExtension('WEBGL_lose_context')!;
  });
  await loser.evaluate((extension) => extension.loseContext());
  await page.locator('.map-view[data-settled=false]').waitFor();
  await loser.evaluate((extension) => extension.restoreContext());
  await settled(page);
  expect((await picture(page)).equals(before)).toBe(true);
});
