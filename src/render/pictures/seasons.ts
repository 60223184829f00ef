// Which of an object's seasonal pictures shows in a month.

import type { MonthIndex } from '../../pak/types/index.ts';

const SUMMER = 0;
const AUTUMN = 1;
const WINTER = 2;
const SPRING = 3;
const SNOW = 4;
const SEASON_OF_MONTH = [
  WINTER,
  WINTER,
  WINTER,
  SPRING,
  SPRING,
  SUMMER,
  SUMMER,
  SUMMER,
  SUMMER,
  AUTUMN,
  AUTUMN,
  WINTER,
];

/** For objects with so many sets of pictures, the set for summer, autumn, winter, spring and snow. */
const SET_OF_SEASON = [
  [0, 0, 0, 0, 0],
  [0, 0, 0, 0, 1],
  [0, 0, 0, 0, 1],
  [0, 1, 2, 3, 2],
  [0, 1, 2, 3, 4],
];

export function seasonalSet<Pictures>(
  sets: Pictures[],
  month: MonthIndex,
  isSnowy: boolean,
): Pictures | undefined {
  const season = isSnowy ? SNOW : SEASON_OF_MONTH[month % 12];
  return sets[SET_OF_SEASON[Math.min(sets.length, SET_OF_SEASON.length) - 1]?.[season]];
}

/** For pictures that are spread evenly over the year, with the one for snow last. */
export function pictureOfYear(count: number, hasSnow: boolean, month: MonthIndex, isSnowy: boolean): number {
  if (hasSnow && isSnowy) return count - 1;
  return Math.floor((((month % 12) + 0.5) * (hasSnow ? count - 1 : count)) / 12);
}

const MONTHS_PER_AGE_STEP = 64;
const AGE_OF_STEP = [0, 1, 2, 3, 3, 3, 3, 3, 3, 4];

export function treeAge(planted: MonthIndex, month: MonthIndex): number {
  const step = Math.max(0, Math.floor((month - planted) / MONTHS_PER_AGE_STEP));
  return AGE_OF_STEP[Math.min(step, AGE_OF_STEP.length - 1)];
}
