/** Colours as 0xRRGGBB, and the exact values to which Simutrans gives a meaning. */
import { mix } from './noise.ts';

export const PRIMARY_SHADES = [
  0x244b67, 0x395e7c, 0x4c7191, 0x6084a7, 0x7497bd, 0x88abd3, 0x9cbee9, 0xb0d2ff,
];
export const SECONDARY_SHADES = [
  0x7b5803, 0x8e6f04, 0xa18605, 0xb49d07, 0xc6b408, 0xd9cb0a, 0xece20b, 0xfff90d,
];

export const NIGHT_LIGHTS = {
  window: 0x57656f,
  darkWindow: 0x4d4d4d,
  whiteLamp: 0xe3e3ff,
  yellowLamp: 0xffff53,
  redLamp: 0xff211d,
  greenLamp: 0x01dd01,
};

const UNUSED_SPECIALS = [
  0x7f9bf1, 0x6b6b6b, 0x9b9b9b, 0xb3b3b3, 0xc9c9c9, 0xdfdfdf, 0xc1b1d1, 0xff017f, 0x0101ff, 0xe7ffff,
];
const SPECIALS = new Set([
  ...PRIMARY_SHADES,
  ...SECONDARY_SHADES,
  ...Object.values(NIGHT_LIGHTS),
  ...UNUSED_SPECIALS,
]);

export function isSpecial(colour: number): boolean {
  return SPECIALS.has(colour);
}

export function toByte(value: number): number {
  return Math.max(0, Math.min(255, Math.round(value)));
}

/** Packs a colour that is meant to be ordinary, stepping aside if it happens to be special. */
export function ordinary(red: number, green: number, blue: number): number {
  const colour = (toByte(red) << 16) | (toByte(green) << 8) | toByte(blue);
  return isSpecial(colour) ? colour ^ 1 : colour;
}

export function channels(colour: number): [number, number, number] {
  return [(colour >> 16) & 255, (colour >> 8) & 255, colour & 255];
}

export function shaded(colour: number, factor: number): number {
  return ordinary(((colour >> 16) & 255) * factor, ((colour >> 8) & 255) * factor, (colour & 255) * factor);
}

export function blend(from: number, to: number, share: number): number {
  return ordinary(
    mix((from >> 16) & 255, (to >> 16) & 255, share),
    mix((from >> 8) & 255, (to >> 8) & 255, share),
    mix(from & 255, to & 255, share),
  );
}
