// Towns, stops, journeys and fares explain themselves to a player with mouse and keys.

import { expect, openTitle, startGame, test } from './support/page.ts';
import { ask, clickTile, panel } from './support/player.ts';
import { findBusStops, findRoadDepot } from './support/sites.ts';

test('a journey, a stop, a town and the goods say how things stand', async ({ page }) => {
  await openTitle(page);
  await startGame(page, { size: 128 });
  const { stops } = await findBusStops(page);
  const plan = async () => {
    await clickTile(page, stops[1]);
    await clickTile(page, stops[2]);
  };

  await page.keyboard.press('j');
  await plan();
  await expect(panel(page, 'Journey')).toContainText(
    /No stop for passengers is within reach of A|people walk/,
  );

  await page.evaluate(async (places) => {
    const session = window.waybill.session!;
    const { objects } = session.pakset.catalog;
    const isBusStop = ({ role, mode, accepts }) => role === 'stop' && mode === 'road' && accepts & 1;
    const building = objects.building.filter(isBusStop).sort((a, b) => a.introduced - b.introduced)[0].name;
    for (const at of places) await session.apply({ kind: 'buildStop', building, from: at, to: at });
  }, stops);
  await page.evaluate(
    async ([at, ...places]) => {
      const session = window.waybill.session!;
      const { objects } = session.pakset.catalog;
      const { month } = session.status.getState();
      const fits = ({ mode, introduced, retired }) =>
        mode === 'road' && introduced <= month && month < retired;
      const building = objects.building.find((type) => type.role === 'depot' && fits(type))!.name;
      const bus = objects.vehicle.find(
        (type) => type.good === 'Passagiere' && type.powerKw > 0 && fits(type),
      )!.name;
      const [depot] = (await session.apply({ kind: 'buildDepot', building, at })).created;
      for (const end of places.slice(1)) {
        const [line] = (await session.apply({ kind: 'createLine', mode: 'road', stops: [places[0], end] }))
          .created;
        await session.apply({ kind: 'buyConvoy', depot, line, vehicles: [bus], count: 1 });
      }
    },
    [await findRoadDepot(page, stops[0]), ...stops],
  );
  const [first, second] = await ask(page, { kind: 'lines' });
  await expect(panel(page, 'Journey').getByRole('listitem')).toContainText([
    first.link.name,
    second.link.name,
  ]);

  await page.keyboard.press('Escape');
  await page.keyboard.press('f');
  await page.keyboard.press('b');
  const [hub] = await ask(page, { kind: 'stops' });
  await panel(page, 'Stops').getByRole('button', { name: hub.link.name, exact: true }).click();
  await expect(panel(page, /^Stop: /)).toContainText(/Left behind.*(commuter|visitor)s? for/s);
  await page.keyboard.press('Space');

  await page.keyboard.press('o');
  const [town] = await ask(page, { kind: 'towns' });
  await panel(page, 'Towns').getByRole('button', { name: town.link.name, exact: true }).click();
  await expect(panel(page, /^Town/)).toContainText('What holds it back most');

  await page.keyboard.press('z');
  const goods = panel(page, 'Goods and fares');
  const fare = goods.getByRole('row', { name: /^Coal/ }).getByRole('cell').last();
  await expect(fare).not.toHaveText('¢0.00');
  await goods.getByLabel('Distance in km').fill('0');
  await expect(fare).toHaveText('¢0.00');
});
