// The 31 exact colours that mean something in a pakset's pictures: company colours, lights and unshaded greys.

export interface SpecialColour {
  /** What an author paints, as 0xRRGGBB. */
  source: number;
  /** How it is shown by day; the same as `source` but for the purple lamp. */
  day: number;
  night: number;
}

/** Indexes 0 to 7 are the company's primary shades and 8 to 15 its secondary ones; these darken at night. */
export const FIRST_SECONDARY = 8;
/** From here on a colour does not darken: it turns from `day` to `night`. */
export const FIRST_LIGHT = 16;

/** The colour that stands for transparency. */
export const TRANSPARENT_COLOUR = 0xe7ffff;

function steady(colour: number): SpecialColour {
  return { source: colour, day: colour, night: colour };
}

function lit(day: number, night: number): SpecialColour {
  return { source: day, day, night };
}

export const SPECIAL_COLOURS: readonly SpecialColour[] = [
  ...[0x244b67, 0x395e7c, 0x4c7191, 0x6084a7, 0x7497bd, 0x88abd3, 0x9cbee9, 0xb0d2ff].map(steady),
  ...[0x7b5803, 0x8e6f04, 0xa18605, 0xb49d07, 0xc6b408, 0xd9cb0a, 0xece20b, 0xfff90d].map(steady),
  // Windows
  lit(0x57656f, 0xd3c380),
  lit(0x7f9bf1, 0x80c3d3),
  // Yellow, red and green lamps
  ...[0xffff53, 0xff211d, 0x01dd01].map(steady),
  // Greys for menus
  ...[0x6b6b6b, 0x9b9b9b, 0xb3b3b3, 0xc9c9c9, 0xdfdfdf].map(steady),
  // A white lamp and two more windows
  lit(0xe3e3ff, 0xffffe3),
  lit(0xc1b1d1, 0xd3c380),
  lit(0x4d4d4d, 0xd3c380),
  // Purple and blue lamps
  { source: 0xff017f, day: 0xe100e1, night: 0xe100e1 },
  steady(0x0101ff),
];
