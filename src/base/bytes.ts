// Reading little-endian numbers from bytes, joining bytes and hashing them.

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Every read past the end throws. */
export class ByteReader {
  position = 0;
  private readonly source: Uint8Array;
  private readonly view: DataView;

  constructor(source: Uint8Array) {
    this.source = source;
    this.view = viewOf(source);
  }

  get remaining(): number {
    return this.source.length - this.position;
  }

  u8(): number {
    return this.view.getUint8(this.advance(1));
  }

  i8(): number {
    return this.view.getInt8(this.advance(1));
  }

  u16(): number {
    return this.view.getUint16(this.advance(2), true);
  }

  i16(): number {
    return this.view.getInt16(this.advance(2), true);
  }

  u32(): number {
    return this.view.getUint32(this.advance(4), true);
  }

  i32(): number {
    return this.view.getInt32(this.advance(4), true);
  }

  /** Rounded beyond 2⁵³. */
  i64(): number {
    return Number(this.view.getBigInt64(this.advance(8), true));
  }

  /** A view, not a copy. */
  bytes(length: number): Uint8Array {
    const start = this.advance(length);
    return this.source.subarray(start, start + length);
  }

  private advance(length: number): number {
    if (length < 0 || length > this.remaining) throw new Error('the data ends too early');
    this.position += length;
    return this.position - length;
  }
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let position = 0;
  for (const part of parts) {
    whole.set(part, position);
    position += part.length;
  }
  return whole;
}

export function startsWithBytes(bytes: Uint8Array, prefix: ArrayLike<number>): boolean {
  for (let index = 0; index < prefix.length; index++) {
    if (bytes[index] !== prefix[index]) return false;
  }
  return true;
}

/** A 64-bit hash as 16 hexadecimal digits. It tells contents apart; it does not resist forgery. */
export function hashBytes(bytes: Uint8Array): string {
  const view = viewOf(bytes);
  let high = 0x243f6a88 ^ bytes.length;
  let low = 0x13198a2e;
  for (let index = 0; index < bytes.length;) {
    const whole = index + 4 <= bytes.length;
    const word = whole ? view.getInt32(index, true) : bytes[index];
    index += whole ? 4 : 1;
    high = Math.imul(high ^ word, 0x9e3779b1);
    high ^= high >>> 15;
    low = Math.imul(low + word + high, 0x85ebca6b);
    low ^= low >>> 13;
  }
  return [high, low].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}
