// An adaptive binary arithmetic coder. Writing and reading share one interface, so a format is described once.

export interface BitCoder {
  /** Writes `bit` and returns it, or ignores it and returns the bit that it reads. */
  code(context: number, bit: boolean): boolean;
}

const CERTAIN = 1 << 16;
/** A context learns quickly at first, and then follows about this many of its latest bits. */
const MEMORY = 60;
const TOP_BYTE = 0xff000000;

/** Narrows an interval of 32-bit numbers by what each context has seen. */
abstract class Interval implements BitCoder {
  protected low = 0;
  protected high = 0xffffffff;
  private readonly chances: Uint16Array;
  private readonly counts: Uint8Array;

  constructor(contexts: number) {
    this.chances = new Uint16Array(contexts).fill(CERTAIN / 2);
    this.counts = new Uint8Array(contexts);
  }

  code(context: number, given: boolean): boolean {
    const chance = this.chances[context];
    const middle = this.low + Math.floor(((this.high - this.low) * chance) / CERTAIN);
    const bit = this.decide(middle, given);
    if (bit) this.high = middle;
    else this.low = middle + 1;
    const seen = this.counts[context];
    this.chances[context] = chance + ((bit ? CERTAIN - 32 : 32) - chance) / (seen + 2);
    if (seen < MEMORY) this.counts[context]++;
    while (((this.low ^ this.high) & TOP_BYTE) === 0) {
      this.shift();
      this.low = (this.low << 8) >>> 0;
      this.high = ((this.high << 8) | 255) >>> 0;
    }
    return bit;
  }

  protected abstract decide(middle: number, given: boolean): boolean;
  protected abstract shift(): void;
}

export class BitWriter extends Interval {
  private readonly bytes: number[] = [];

  finish(): Uint8Array {
    // The reader pads with zeros, which this last byte lifts into the interval.
    return Uint8Array.from([...this.bytes, (this.low >>> 24) + 1]);
  }

  protected decide(_middle: number, given: boolean): boolean {
    return given;
  }

  protected shift(): void {
    this.bytes.push(this.low >>> 24);
  }
}

export class BitReader extends Interval {
  private readonly bytes: Uint8Array;
  private position = 0;
  private value = 0;

  constructor(contexts: number, bytes: Uint8Array) {
    super(contexts);
    this.bytes = bytes;
    for (let i = 0; i < 4; i++) this.shift();
  }

  protected decide(middle: number): boolean {
    return this.value <= middle;
  }

  protected shift(): void {
    const next = this.position < this.bytes.length ? this.bytes[this.position++] : 0;
    this.value = ((this.value << 8) | next) >>> 0;
  }
}
