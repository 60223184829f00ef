// Why a company cannot be founded, or cannot have something.

export const ESTATE_REASONS = {
  tooManyCompanies: 'There is room for only 16 companies.',
  noGranderHeadquarters: 'There is no grander headquarters to build this year.',
  noHeadquartersYet: 'The company has no headquarters yet.',
  needsHouse: 'Only homes, shops and works can be bought.',
  houseAlreadyYours: 'You own this already.',
  publicCannotBuy: 'The public service does not buy houses.',
  needsOpenWater: 'This must stand in open water.',
} as const;
