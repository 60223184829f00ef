// Colours as hue, saturation and value, and the sets of special colours that an author paints with.

import { FIRST_LIGHT, FIRST_SECONDARY, SPECIAL_COLOURS, TRANSPARENT_COLOUR } from '../special-colours.ts';

/** Hue in degrees; the others from 0 to 1. */
export interface Hsv {
  hue: number;
  saturation: number;
  value: number;
}

const FIRST_GREY = 21;
const GREYS = 5;
const SOURCES = SPECIAL_COLOURS.map(({ source }) => source);
const LIGHTS = [
  ...SPECIAL_COLOURS.slice(FIRST_LIGHT, FIRST_GREY),
  ...SPECIAL_COLOURS.slice(FIRST_GREY + GREYS),
];

/** `night` holds what the `lights` turn into after dark. */
export const COLOUR_SETS: Record<string, number[]> = {
  primary: SOURCES.slice(0, FIRST_SECONDARY),
  secondary: SOURCES.slice(FIRST_SECONDARY, FIRST_LIGHT),
  greys: SOURCES.slice(FIRST_GREY, FIRST_GREY + GREYS),
  lights: LIGHTS.map(({ source }) => source),
  night: LIGHTS.map(({ night }) => night),
};

export function isReserved(colour: number): boolean {
  return colour === TRANSPARENT_COLOUR || SOURCES.includes(colour);
}

export function hexOf(colour: number): string {
  return `#${colour.toString(16).padStart(6, '0')}`;
}

export function hsvOf(colour: number): Hsv {
  const channels = [colour >> 16, (colour >> 8) & 255, colour & 255];
  const most = Math.max(...channels);
  const spread = most - Math.min(...channels);
  if (spread === 0) return { hue: 0, saturation: 0, value: most / 255 };
  const leading = channels.indexOf(most);
  const sixths = 2 * leading + (channels[(leading + 1) % 3] - channels[(leading + 2) % 3]) / spread;
  return { hue: ((sixths + 6) % 6) * 60, saturation: spread / most, value: most / 255 };
}

/** Never a special colour by accident: such a result is moved by one level of blue. */
export function plainColour({ hue, saturation, value }: Hsv): number {
  const channel = (start: number): number => {
    const sixths = (start + hue / 60) % 6;
    const dip = Math.max(0, Math.min(sixths, 4 - sixths, 1));
    return Math.round(255 * Math.min(1, Math.max(0, value)) * (1 - saturation * dip));
  };
  const colour = (channel(5) << 16) | (channel(3) << 8) | channel(1);
  return isReserved(colour) ? colour ^ 1 : colour;
}
