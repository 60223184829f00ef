// Builds a bridge, a tunnel, a signalled double track, a harbour and an airport by mouse; then undoes and pastes.

import type { Page } from '@playwright/test';
import type { Point } from '../../src/base/direction.ts';
import type { Command, Place, Plan } from '../../src/worker/protocol.ts';
import { beside, cash, cheapest, findSite, openPalette, palette, takeCard } from './support/building.ts';
import { button, expect, test, waitForGame } from './support/page.ts';
import { ask, clickTile, cursorTip, dragTiles, pointAt, tool } from './support/player.ts';

const ghostsOf = ({ ghosts }: Plan, kind: string) => ghosts.filter((ghost) => ghost.kind === kind);
const placeOf = ({ x, y, z }: Place) => ({ x, y, z });

/** Does something by hand, and waits until it has been paid for. */
async function paying(page: Page, work: () => Promise<void>, price?: number) {
  const before = await cash(page);
  await work();
  await expect.poll(() => cash(page)).toBeLessThan(before);
  if (price !== undefined) expect(before - (await cash(page))).toBe(price);
}

async function expectTrackOn(page: Page, places: Place[]) {
  for (const at of places.map(placeOf)) {
    const tile = (await ask(page, { kind: 'tile', at }))!;
    expect(tile.at).toEqual(at);
    expect(tile.ways).toContainEqual(expect.objectContaining({ mode: 'rail', mine: true }));
  }
}

test('bridge, tunnel, double track, harbour and airport; undo and paste', async ({ page }) => {
  await page.goto('./?new&size=64&seed=1&year=1980&towns=1&forest=0');
  await waitForGame(page);
  await button(page, 'Pause').click();
  await button(page, 'Hide first steps').click();
  await button(page, 'Zoom out').click();

  await test.step('a bridge', async () => {
    const bridge = await cheapest(page, 'rail', 'bridge');
    const { at, plan } = await findSite(
      page,
      (from) => ({ kind: 'buildBridge', bridge: bridge.name, from, to: beside(from, 4) }),
      (found) => ghostsOf(found, 'bridge').length === 5,
    );
    await openPalette(page, 'Rail', 'Bridges and tunnels');
    await takeCard(page, bridge.title);
    await paying(page, () => dragTiles(page, at, beside(at, 4)), plan.cost);
    await expectTrackOn(
      page,
      plan.ghosts.filter((ghost) => ghost.kind === 'bridge' && ghost.part === 'deck'),
    );
  });

  await test.step('a tunnel', async () => {
    const tunnel = await cheapest(page, 'rail', 'tunnel');
    const { at, plan } = await findSite(
      page,
      (from) => ({ kind: 'buildTunnel', tunnel: tunnel.name, from }),
      ({ ghosts }) => ghosts.length >= 4 && ghosts.length <= 9 && ghosts[0].y > ghosts[1].y,
    );
    await takeCard(page, tunnel.title);
    await paying(page, () => clickTile(page, at), plan.cost);
    await expectTrackOn(page, ghostsOf(plan, 'tunnel'));
    await expect(page.getByRole('group', { name: 'Underground view' })).toContainText('Sliced at height');
  });

  await test.step('a signalled double track', async () => {
    const track = await cheapest(page, 'rail', 'way');
    const { at, plan } = await findSite(
      page,
      (from) => ({ kind: 'buildWay', way: track.name, from, to: beside(from, 11), doubleTrack: true }),
      ({ ghosts }) =>
        ghosts.every(({ z }) => z === ghosts[0].z) && new Set(ghosts.map(({ y }) => y)).size === 2,
    );
    await openPalette(page, 'Rail', 'Basics');
    await expect(page.getByRole('group', { name: 'Underground view' })).toBeHidden();
    await takeCard(page, track.title);
    await palette(page).getByRole('switch', { name: 'Double track' }).check();
    await palette(page).getByRole('combobox', { name: 'Spacing' }).selectOption('3 tiles between signals');
    await clickTile(page, at);
    await paying(page, () => clickTile(page, beside(at, 11)));
    const pieces = ghostsOf(plan, 'way');
    await expectTrackOn(page, pieces);
    const fittings = await Promise.all(
      pieces.map((piece) => ask(page, { kind: 'fittings', at: placeOf(piece) })),
    );
    const signalled = pieces.filter((_, index) => fittings[index].signs.length > 0);
    expect(signalled.length).toBeGreaterThan(ghostsOf(plan, 'sign').length);
    expect(new Set(signalled.map(({ y }) => y)).size).toBe(2);
  });

  await test.step('a harbour', async () => {
    const dock = await cheapest(page, 'water', 'dock', ({ name }) => name === 'ferry_pier');
    const shipyard = await cheapest(page, 'water', 'depot');
    const { at } = await findSite(page, (from) => ({
      kind: 'batch',
      commands: [
        { kind: 'buildStop', building: dock.name, from },
        { kind: 'buildDepot', building: shipyard.name, at: beside(from, 2, 2) },
      ],
    }));
    await openPalette(page, 'Water');
    await takeCard(page, dock.title);
    await paying(page, () => clickTile(page, at));
    await takeCard(page, shipyard.title);
    await paying(page, () => clickTile(page, beside(at, 2, 2)));
    expect(await ask(page, { kind: 'tile', at })).toMatchObject({ partOf: { kind: 'stop' } });
    expect(await ask(page, { kind: 'tile', at: beside(at, 2, 2) })).toMatchObject({
      partOf: { kind: 'depot' },
    });
  });

  const [runway, taxiway, gate, hangar] = await Promise.all(
    (['runway', 'way', 'stop', 'depot'] as const).map((kind) => cheapest(page, 'air', kind)),
  );
  const airportAt = (at: Point): Command => ({
    kind: 'batch',
    commands: [
      { kind: 'buildWay', way: runway.name, from: at, to: beside(at, 4) },
      { kind: 'buildWay', way: taxiway.name, from: beside(at, 2), to: beside(at, 2, 2) },
      { kind: 'buildStop', building: gate.name, from: beside(at, 2, 2) },
      { kind: 'buildDepot', building: hangar.name, at: beside(at, 3, 1) },
    ],
  });
  const { at: airport, plan: airportPlan } = await findSite(page, airportAt);
  const stopCount = async () => (await ask(page, { kind: 'stops' })).length;

  await test.step('an airport', async () => {
    const before = await cash(page);
    await openPalette(page, 'Air');
    await takeCard(page, runway.title);
    await paying(page, () => dragTiles(page, airport, beside(airport, 4)));
    await takeCard(page, taxiway.title);
    await paying(page, () => dragTiles(page, beside(airport, 2), beside(airport, 2, 2)));
    await takeCard(page, gate.title);
    await pointAt(page, beside(airport, 1));
    await expect(cursorTip(page).locator('.tip-refusal')).toBeVisible();
    await paying(page, () => clickTile(page, beside(airport, 2, 2)));
    await takeCard(page, hangar.title);
    await paying(page, () => clickTile(page, beside(airport, 3, 1)));
    expect(before - (await cash(page))).toBe(airportPlan.cost);
    expect(await stopCount()).toBe(2);
  });

  await test.step('undo and redo', async () => {
    const before = await cash(page);
    await tool(page, 'Undo the depot').click();
    await expect(tool(page, 'Undo the stop')).toBeEnabled();
    await page.keyboard.press('Control+z');
    await expect.poll(stopCount).toBe(1);
    expect(await cash(page)).toBeGreaterThan(before);
    await page.keyboard.press('Control+y');
    await page.keyboard.press('Control+Shift+Z');
    await expect(tool(page, 'Nothing to redo')).toBeDisabled();
    expect([await stopCount(), await cash(page)]).toEqual([2, before]);
  });

  await test.step('copy the airport, turn it and paste it', async () => {
    await page.keyboard.press('Control+c');
    await dragTiles(page, airport, beside(airport, 4, 2));
    await expect(palette(page).getByRole('button', { pressed: true })).toContainText('5 × 3 tiles');
    await page.keyboard.press('r');
    // Turned clockwise, the runway lies along the east side, and the gate west of its middle.
    const { at } = await findSite(page, (middle) => ({
      kind: 'batch',
      commands: [
        { kind: 'buildWay', way: runway.name, from: beside(middle, 1, -2), to: beside(middle, 1, 2) },
        {
          kind: 'buildWay',
          way: taxiway.name,
          from: beside(middle, 1),
          to: beside(middle, -1),
          straight: true,
        },
        { kind: 'buildStop', building: gate.name, from: beside(middle, -1) },
        { kind: 'buildDepot', building: hangar.name, at: beside(middle, 0, 1) },
      ],
    }));
    await paying(page, () => clickTile(page, at));
    expect(await ask(page, { kind: 'tile', at: beside(at, -1) })).toMatchObject({
      building: { type: gate.name },
    });
    expect(await ask(page, { kind: 'tile', at: beside(at, 1, 2) })).toMatchObject({
      ways: [{ type: runway.name }],
    });
  });
});
