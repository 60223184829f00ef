/** The procedural materials, and the one palette that all models share. */
import { blend, NIGHT_LIGHTS, PRIMARY_SHADES, SECONDARY_SHADES, shaded } from '../render/colours.ts';
import type { Material, Spot } from '../render/model.ts';
import { ease, hash, noise, tileNoise, wrap } from '../render/noise.ts';

export function paint(colour: number, gloss = 0): Material {
  return { paint: (): number => colour, gloss };
}

function textured(colour: number, tone: (spot: Spot) => number): Material {
  return { paint: (spot): number => shaded(colour, tone(spot)) };
}

/** Walls are a little darker where rain splashes them. */
const damp = (z: number): number => 0.88 + 0.12 * ease(0, 1.6, Math.abs(z));

export function plaster(colour: number): Material {
  return textured(colour, ({ u, v, z }) => damp(z) * (1 + 0.03 * noise(u * 1.3, v * 0.5)));
}

/** Staggered courses of blocks, each in its own tone. */
function coursed(colour: number, width: number, height: number, variety: number, joint: number): Material {
  return textured(colour, ({ u, v }) => {
    const row = Math.floor(v / height);
    const tone =
      1 + variety * (hash(Math.floor(u / width + row / 2), row) - 0.5) + 0.04 * noise(u * 0.45, v * 0.45, 3);
    return wrap(v / height) < 0.3 ? tone * joint : tone;
  });
}

export const brick = (colour: number): Material => coursed(colour, 0.75, 0.4, 0.2, 1.1);
export const masonry = (colour: number): Material => coursed(colour, 1.25, 0.6, 0.17, 0.88);
export const tiles = (colour: number): Material => coursed(colour, 0.6, 0.62, 0.17, 0.76);

/** Upright boards or corrugations. */
export function ribbed(colour: number, pitch = 0.5, depth = 0.8): Material {
  return textured(colour, ({ u, v }) => {
    const tone = 1 + 0.1 * (hash(Math.floor(u / pitch)) - 0.5) + 0.04 * noise(u * 0.4, v * 0.4);
    return wrap(u / pitch) < 0.33 ? tone * depth : tone;
  });
}

export const clapboard = (colour: number): Material => coursed(colour, 4, 0.5, 0.07, 0.82);

/** Loose stuff: gravel, coal, earth. */
export function grainy(colour: number, variety = 0.12): Material {
  return textured(
    colour,
    ({ x, y, z }) => 1 + variety * (tileNoise(x - z, y - z, 40) + 0.5 * tileNoise(x - z, y - z, 9, 2)),
  );
}

export function flagstones(colour: number, size = 2): Material {
  return textured(colour, ({ x, y }) => {
    const tone = 1 + 0.07 * (hash(Math.floor(x / size), Math.floor(y / size)) - 0.5);
    return wrap(x / size) < 0.1 || wrap(y / size) < 0.1 ? tone * 0.89 : tone;
  });
}

function exact(shades: readonly number[], colour: number, gloss = 0): Material {
  return { paint: (): number => colour, exact: shades, gloss };
}

export const RED_BRICK = brick(0xb0603f);
export const DARK_BRICK = brick(0x8c5040);
export const YELLOW_BRICK = brick(0xd2b074);
export const SANDSTONE = masonry(0xdcc79c);
export const GREY_STONE = masonry(0xaaa394);
export const CREAM = plaster(0xf3e4c0);
export const WHITEWASH = plaster(0xf5f0e4);
export const OCHRE = plaster(0xe9be6e);
export const ROSE = plaster(0xe5ab94);
export const SAGE = plaster(0xb9c8a4);
export const SKY_BLUE = plaster(0xadc6d4);
export const CONCRETE = plaster(0xc6c1b5);

export const RED_TILES = tiles(0xbb6240);
export const BROWN_TILES = tiles(0x96573e);
export const MOSSY_TILES = tiles(0x7d7560);
export const SLATE = tiles(0x687382);
export const THATCH = textured(
  0xbf9d5c,
  ({ u, v }) => 1 + 0.1 * noise(u * 4, v * 0.8) + 0.06 * noise(u, v * 1.5, 1),
);
export const COPPER = ribbed(0x68a892, 0.8, 0.88);
export const TIN = ribbed(0x939ba0, 0.6);
export const RUSTY_TIN = ribbed(0xa3644a, 0.6);
export const FELT = grainy(0x85827e, 0.05);

export const TRIM = paint(0xf4efe2);
export const TIMBER = ribbed(0x9a7148);
export const DARK_TIMBER = paint(0x543c2c);
export const FRESH_WOOD = clapboard(0xe6c386);
export const BARK = grainy(0x6f5238, 0.18);
export const IRON = paint(0x34373c, 0.25);
export const STEEL = paint(0x9ca3aa, 0.4);
export const BRASS = paint(0xe0b44e, 0.6);
export const SOOT = { ...paint(0x1c1b1e), bare: true };
export const RED = paint(0xbf3b2e, 0.2);
export const GREEN = paint(0x356b4e, 0.2);
export const BLUE = paint(0x34608f, 0.2);
export const YELLOW = paint(0xeebd3f, 0.2);

export const COAL = grainy(0x393940, 0.4);
export const GRAIN = grainy(0xe3bd5c);
export const GRAVEL = grainy(0xcdbb98, 0.06);
export const EARTH = grainy(0x8a6a48, 0.1);
export const CINDERS = grainy(0x797067, 0.09);
export const LAWN = grainy(0x7ba846, 0.05);
export const PAVING = flagstones(0xc9c0ae);
export const COBBLES = flagstones(0xaba291, 0.8);
export const POOL: Material = {
  paint: ({ x, y }) => blend(0x4c93b4, 0x8cc6d8, ease(0, 1, noise(x, y * 2))),
  bare: true,
};

export const GLASS: Material = {
  paint: ({ u, v }) => blend(0x46586a, 0x7f9db4, ease(-0.4, 1, noise(u * 0.5 + v * 0.4, v * 0.3))),
  gloss: 0.3,
};
export const SKYLIGHT = { ...ribbed(0xa5c8d8, 0.9, 0.68), gloss: 0.15 };
export const LIT_GLASS = exact([NIGHT_LIGHTS.window], NIGHT_LIGHTS.window);
export const LAMP = exact([NIGHT_LIGHTS.whiteLamp], 0xfff8e0);
export const HEADLAMP = exact([NIGHT_LIGHTS.yellowLamp], 0xfff0a0);
export const RED_LAMP = exact([NIGHT_LIGHTS.redLamp], 0xd03028);
export const GREEN_LAMP = exact([NIGHT_LIGHTS.greenLamp], 0x30c040);
/** Edge pixels cannot take a company's colour, so they blend with a neutral grey instead. */
export const COMPANY = exact(PRIMARY_SHADES, 0x70747a, 0.25);
export const COMPANY_TRIM = exact(SECONDARY_SHADES, 0x9c9684, 0.25);

/** Lets a yard fray into the grass around it; the sizes are those of the whole plot. */
export function frayed(material: Material, width: number, depth: number): Material {
  return {
    paint(spot): number {
      const margin = Math.min(width / 2 - Math.abs(spot.x), depth / 2 - Math.abs(spot.y));
      spot.alpha = ease(0.2, 0.9, margin + 0.5 * noise(spot.x * 0.7, spot.y * 0.7) - 0.3);
      return material.paint(spot);
    },
  };
}
