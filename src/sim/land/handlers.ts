// The handler of each command that shapes or plants the land.

import type { Handlers } from '../preparation.ts';
import type { LandCommands } from './command-fields.ts';
import { prepareLevelLand, prepareLowerLand, prepareRaiseLand } from './corners.ts';
import { preparePlaceGroundObject, preparePlantTrees } from './planting.ts';
import { prepareSetSlope } from './slopes.ts';
import { prepareChangeWater, prepareMakeLake } from './water.ts';

export const LAND_HANDLERS: Handlers<keyof LandCommands> = {
  raiseLand: prepareRaiseLand,
  lowerLand: prepareLowerLand,
  levelLand: prepareLevelLand,
  setSlope: prepareSetSlope,
  changeWater: prepareChangeWater,
  makeLake: prepareMakeLake,
  plantTrees: preparePlantTrees,
  placeGroundObject: preparePlaceGroundObject,
};
