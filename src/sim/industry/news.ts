// The latest openings, closures and upgrades, for the player to be told of.

import type { Factory, FactoryNews } from '../world/entities.ts';
import type { World } from '../world/world.ts';

const NEWS_KEPT = 50;

export function announce(
  world: World,
  event: FactoryNews['event'],
  factory: Factory,
  was = factory.type,
): void {
  const { id, type, x, y } = factory;
  const { news } = world.industry;
  const serial = (news.at(-1)?.serial ?? 0) + 1;
  news.push({ serial, month: world.month, event, factory: id, type, was, x, y });
  if (news.length > NEWS_KEPT) news.shift();
}
