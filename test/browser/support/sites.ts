// Searches a generated world for places to build, by questions and plans alone. Each function runs in the page.

import type { Page } from '@playwright/test';
import type { Place } from '../../../src/worker/protocol.ts';

/** Three well-peopled, connected places for bus stops in the largest town, whose catchments do not overlap. */
export function findBusStops(page: Page) {
  return page.evaluate(async () => {
    const session = window.waybill.session!;
    const { home, coverage } = session.info;
    const { building: buildings } = session.pakset.catalog.objects;
    const offers = await session.query({ kind: 'offers' });
    const stop = buildings.find(
      (type) =>
        type.mode === 'road' &&
        type.accepts & 1 &&
        type.layouts !== 4 &&
        offers.some(({ name }) => name === type.name),
    )!;
    const around = Array.from({ length: 25 * 25 }, (_, index) => ({
      x: home.x + (index % 25) - 12,
      y: home.y + Math.floor(index / 25) - 12,
    }));
    const rated = await Promise.all(
      around.map(async (at) => {
        const { refusal, ghosts } = await session.plan({ kind: 'buildStop', building: stop.name, from: at });
        if (refusal) return [];
        const { people } = await session.query({ kind: 'catchment', tiles: [at] });
        return { at: { ...at, z: ghosts[0].z }, people };
      }),
    );
    const chosen: Place[] = [];
    for (const { at } of rated.flat().sort((a, b) => b.people - a.people)) {
      const isApart = chosen.every(
        ({ x, y }) => Math.max(Math.abs(x - at.x), Math.abs(y - at.y)) > 2 * coverage,
      );
      if (chosen.length === 3 || !isApart) continue;
      const { entries } = await session.query({ kind: 'schedule', mode: 'road', stops: [...chosen, at] });
      if (entries.every(({ route }) => route !== null)) chosen.push(at);
    }
    if (chosen.length < 3) throw new Error('The largest town has no room for three bus stops.');
    return { stops: chosen, name: session.translate(stop.name) };
  });
}

/** The nearest tile on which a road depot can stand, joined to the street at `near`. */
export function findRoadDepot(page: Page, near: Place) {
  return page.evaluate(async (centre) => {
    const session = window.waybill.session!;
    const offers = await session.query({ kind: 'offers' });
    const depot = offers.find(({ kind, mode }) => kind === 'depot' && mode === 'road')!;
    const distance = ({ x, y }: Place) => Math.abs(x - centre.x) + Math.abs(y - centre.y);
    const around = Array.from({ length: 31 * 31 }, (_, index) => ({
      x: centre.x + (index % 31) - 15,
      y: centre.y + Math.floor(index / 31) - 15,
    })).sort((a, b) => distance(a) - distance(b));
    for (const at of around) {
      const { refusal, ghosts } = await session.plan({ kind: 'buildDepot', building: depot.name, at });
      for (const { x, y, z } of refusal ? [] : ghosts) {
        const { entries } = await session.query({
          kind: 'schedule',
          mode: 'road',
          stops: [{ x, y, z }, centre],
        });
        if (entries[0].route) return { ...at, z: ghosts.at(-1)!.z };
      }
    }
    throw new Error('There is no room for a road depot.');
  }, near);
}

/**
 * A platform of three tiles at a coal mine and one at its consumer, each from its buffer to its open end, such
 * that track can join the open ends and a depot fits behind the mine's buffer. Null if there are none.
 */
export function findCoalRailway(page: Page) {
  return page.evaluate(async () => {
    const session = window.waybill.session!;
    const { catalog } = session.pakset;
    const coal = catalog.objects.good.find(({ name }) => /^coal$/i.test(session.translate(name)))!.name;
    const offers = (await session.query({ kind: 'offers' })).filter(({ mode }) => mode === 'rail');
    offers.sort((a, b) => a.price - b.price);
    const way = offers.findLast(({ kind }) => kind === 'way')!.name;
    const takesFreight = (name: string) =>
      catalog.objects.building.some((type) => type.name === name && type.accepts & 4);
    const building = offers.find(({ kind, name }) => kind === 'stop' && takesFreight(name))!.name;
    const distance = (a: Place, b: Place) => Math.abs(a.x - b.x) + Math.abs(a.y - b.y);

    /** Rows of five level, bare tiles: room for a depot, the platform, and the first tile of open track. */
    async function rowsAt(factory: { id: number; at: Place }, towards: Place) {
      const rows = Array.from({ length: 17 * 17 * 4 }, (_, index) => {
        const [dx, dy] = [
          [1, 0],
          [-1, 0],
          [0, 1],
          [0, -1],
        ][index & 3];
        const x = factory.at.x + ((index >> 2) % 17) - 8;
        const y = factory.at.y + Math.floor((index >> 2) / 17) - 8;
        return [0, 1, 2, 3, 4].map((step) => ({ x: x + step * dx, y: y + step * dy }));
      }).sort((a, b) => distance(a[4], towards) - distance(b[4], towards));
      const good: Place[][] = [];
      for (let start = 0; start < rows.length && good.length < 6; start += 100) {
        const checked = await Promise.all(
          rows.slice(start, start + 100).map(async (row) => {
            const { refusal, ghosts } = await session.plan({
              kind: 'buildStop',
              building,
              way,
              from: row[0],
              to: row[4],
            });
            if (refusal) return [];
            const { factories } = await session.query({ kind: 'catchment', tiles: row.slice(1, 4) });
            const isNear = factories.some((each) => each.factory.id === factory.id);
            return isNear ? [row.map((tile) => ({ ...tile, z: ghosts[0].z }))] : [];
          }),
        );
        good.push(...checked.flat());
      }
      return good.slice(0, 6);
    }

    const pairs = [];
    for (const { link, makes, needs } of await session.query({ kind: 'factories' })) {
      if (!makes.includes(coal) || needs.length > 0) continue;
      const mine = (await session.query({ kind: 'factory', id: link.id }))!;
      pairs.push(
        ...mine.consumers.filter(({ goods }) => goods.includes(coal)).map((buyer) => ({ mine, buyer })),
      );
    }
    for (const { mine, buyer } of pairs.sort((a, b) => a.buyer.distance - b.buyer.distance)) {
      const sources = await rowsAt({ id: mine.link.id, at: mine.at }, buyer.at);
      const targets = await rowsAt({ id: buyer.factory.id, at: buyer.at }, mine.at);
      for (const [source, target] of sources.flatMap((one) => targets.map((other) => [one, other]))) {
        const { refusal, ghosts } = await session.plan({
          kind: 'buildWay',
          way,
          from: source[4],
          to: target[4],
        });
        const kept = [...source.slice(0, 4), ...target.slice(0, 4)];
        if (refusal || ghosts.some((ghost) => kept.some((tile) => distance(tile, ghost) === 0))) continue;
        return {
          coal,
          consumer: buyer.factory.id,
          platform: session.translate(building),
          depot: source[0],
          source: [source[1], source[3]],
          target: [target[1], target[3]],
        };
      }
    }
    return null;
  });
}

/** A row of level tiles from west to east, with nothing built on or beside it, near the largest town. */
export function findOpenRow(page: Page, length: number) {
  return page.evaluate(async (tiles) => {
    const session = window.waybill.session!;
    const { width, height, home } = session.info;
    const views = await Promise.all(
      Array.from({ length: width * height }, (_, square) =>
        session.query({ kind: 'tile', at: { x: square % width, y: Math.floor(square / width) } }),
      ),
    );
    const isOpen = (x: number, y: number, z: number) => {
      const tile = x >= 0 && x < width ? views[y * width + x] : null;
      return (
        tile && tile.at.z === z && !tile.water && !tile.building && !tile.partOf && tile.ways.length === 0
      );
    };
    const distance = ({ x, y }: Place) => Math.abs(x - home.x) + Math.abs(y - home.y);
    const row = views
      .map((view) => view!.at)
      .sort((a, b) => distance(a) - distance(b))
      .map((start) => Array.from({ length: tiles }, (_, step) => ({ ...start, x: start.x + step })))
      .find((places) =>
        places.every(({ x, y, z }) =>
          [-1, 0, 1].every((dx) => [-1, 0, 1].every((dy) => isOpen(x + dx, y + dy, z))),
        ),
      );
    if (!row) throw new Error('This world has no open ground.');
    return row;
  }, length);
}
