// Money and dates as the player reads them.

import { expect, it } from 'vitest';
import { formatDate, formatMoney } from '../../src/ui/kit/format.ts';

it('writes money from cents', () => {
  expect(formatMoney(20_000_000)).toBe('¢200,000');
  expect(formatMoney(-35)).toBe('−¢0.35');
  expect(formatMoney(1200, { signed: true })).toBe('+¢12');
  expect(formatMoney(125_000_000, { compact: true })).toBe('¢1.25M');
});

it('gives no sign to what rounds to nothing', () => {
  expect(formatMoney(-20, { decimals: 0 })).toBe('¢0');
  expect(formatMoney(0, { signed: true })).toBe('¢0');
});

it('counts months from January', () => {
  expect(formatDate(1930 * 12)).toBe('January 1930');
  expect(formatDate(1930 * 12 + 11, 'short')).toBe('Dec 1930');
});
