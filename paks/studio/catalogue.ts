/** Every object of the bundled pakset. */
import { COAL_CHAIN } from './objects/coal-chain.ts';
import { EDGES } from './objects/edges.ts';
import { ENERGY_CHAIN } from './objects/energy-chain.ts';
import { FARM_CHAINS } from './objects/farm-chains.ts';
import { FOOD_CHAIN } from './objects/food-chain.ts';
import { GOODS } from './objects/goods.ts';
import { GROUND } from './objects/ground.ts';
import { HOMES } from './objects/homes.ts';

import { LANDMARKS } from './objects/landmarks.ts';
import { MODERN_TOWNS } from './objects/modern-towns.ts';
import { NORTHERN_TOWNS } from './objects/northern-towns.ts';
import { NATURE } from './objects/nature.ts';
import { SHOPS } from './objects/shops.ts';
import { SIGHTS } from './objects/sights.ts';
import { SOUTHERN_TOWNS } from './objects/southern-towns.ts';
import { STEEL_CHAIN } from './objects/steel-chain.ts';
import { SUBURBS } from './objects/suburbs.ts';
import { TIMBER_CHAIN } from './objects/timber-chain.ts';
import { TOWN_TRADES } from './objects/town-trades.ts';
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
  NORTHERN_TOWNS,
  SOUTHERN_TOWNS,
  MODERN_TOWNS,
  LANDMARKS,
  SIGHTS,
  COAL_CHAIN,
  TIMBER_CHAIN,
  FOOD_CHAIN,
  STEEL_CHAIN,
  ENERGY_CHAIN,
  FARM_CHAINS,
  TOWN_TRADES,
  NATURE,
].flat();
