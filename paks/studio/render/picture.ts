/** A rectangle of pixels with 24-bit colour and 8-bit alpha. */
import { CELL_PX } from './camera.ts';
import { channels, ordinary, toByte } from './colours.ts';

export class Picture {
  readonly width: number;
  readonly height: number;
  readonly colours: Uint32Array;
  readonly alphas: Uint8Array;

  constructor(width = CELL_PX, height = CELL_PX) {
    this.width = width;
    this.height = height;
    this.colours = new Uint32Array(width * height);
    this.alphas = new Uint8Array(width * height);
  }

  set(x: number, y: number, colour: number, alpha = 255): void {
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return;
    this.colours[y * this.width + x] = colour;
    this.alphas[y * this.width + x] = toByte(alpha);
  }

  isEmpty(): boolean {
    return this.alphas.every((alpha) => alpha === 0);
  }

  /** Visits every pixel that is not fully transparent. */
  forEach(visit: (x: number, y: number, colour: number, alpha: number) => void): void {
    this.alphas.forEach((alpha, index) => {
      if (alpha > 0) visit(index % this.width, Math.floor(index / this.width), this.colours[index], alpha);
    });
  }

  /** Lays another picture over this one. */
  draw(other: Picture, left = 0, top = 0): this {
    other.forEach((x, y, colour, alpha) => {
      const index = (y + top) * this.width + x + left;
      const below = ((this.alphas[index] ?? 0) * (255 - alpha)) / 255;
      if (below === 0) return this.set(x + left, y + top, colour, alpha);
      const under = channels(this.colours[index]);
      const [red, green, blue] = channels(colour).map(
        (c, i) => (c * alpha + under[i] * below) / (alpha + below),
      );
      return this.set(x + left, y + top, ordinary(red, green, blue), alpha + below);
    });
    return this;
  }
}

/** A cell whose pixels come from a function; it returns undefined for transparent ones. */
export function painted(colourAt: (x: number, y: number) => number | undefined): Picture {
  const picture = new Picture();
  for (let y = 0; y < CELL_PX; y++) {
    for (let x = 0; x < CELL_PX; x++) {
      const colour = colourAt(x, y);
      if (colour !== undefined) picture.set(x, y, colour);
    }
  }
  return picture;
}
