/** Every object of the bundled pakset. */
import { COAL_CHAIN } from './objects/coal-chain.ts';
import { EDGES } from './objects/edges.ts';
import { FOOD_CHAIN } from './objects/food-chain.ts';
import { GOODS } from './objects/goods.ts';
import { GROUND } from './objects/ground.ts';
import { HOMES } from './objects/homes.ts';

import { LANDMARKS } from './objects/landmarks.ts';
import { NATURE } from './objects/nature.ts';
import { SHOPS } from './objects/shops.ts';
import { SUBURBS } from './objects/suburbs.ts';
import { TIMBER_CHAIN } from './objects/timber-chain.ts';
import { TRANSPORT } from './objects/transport.ts';
import { WORKSHOPS } from './objects/workshops.ts';
import type { Entry } from './output/entry.ts';

export const CATALOGUE: Entry[] = [
  GROUND,
  EDGES,
  GOODS,
  TRANSPORT,
  HOMES,
  SUBURBS,
  SHOPS,
  WORKSHOPS,
  LANDMARKS,
  COAL_CHAIN,
  TIMBER_CHAIN,
  FOOD_CHAIN,
  NATURE,
].flat();
