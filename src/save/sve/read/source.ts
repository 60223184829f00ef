// The unpacked bytes of a Simutrans save, the limits on them, and the section to blame when they are wrong.

import { SaveFault } from '../../container.ts';
import { unpack } from './unpack.ts';

/** A built-up 4096² game unpacks to about 300 MiB. */
const MAX_UNPACKED_BYTES = 2 * 1024 ** 3;
/** Ways, buildings, packets and the like: all that is kept but bare land and trees. */
const MAX_RECORDS = 12_000_000;
/** After the game come only a scenario's state, chat and window positions. */
const MAX_TRAILING_BYTES = 32 * 1024 ** 2;

export class Source {
  section = 'header';
  private readonly pieces: Iterator<Uint8Array>;
  private piece: Uint8Array = new Uint8Array(0);
  private offset = 0;
  private unpacked = 0;
  private records = 0;

  constructor(file: Uint8Array) {
    this.pieces = unpack(file);
  }

  fault(cause: string): SaveFault {
    return new SaveFault(`the save is damaged in its ${this.section}: ${cause}`);
  }

  byte(): number {
    while (this.offset === this.piece.length) if (!this.advance()) throw this.fault('it has been cut short');
    return this.piece[this.offset++];
  }

  countRecord(): void {
    if (++this.records > MAX_RECORDS) throw this.fault(`it holds more than ${MAX_RECORDS} things`);
  }

  /** Unpacks the rest, so that the container's checksum is seen. */
  finish(): void {
    const limit = this.unpacked + MAX_TRAILING_BYTES;
    while (this.advance())
      if (this.unpacked > limit) throw this.fault('it goes on long after the game has ended');
  }

  private advance(): boolean {
    let next;
    try {
      next = this.pieces.next();
    } catch {
      throw this.fault('its compressed data is corrupt or cut short');
    }
    if (next.done) return false;
    this.piece = next.value;
    this.offset = 0;
    this.unpacked += this.piece.length;
    if (this.unpacked > MAX_UNPACKED_BYTES) throw this.fault('it unpacks to more than 2 GiB');
    return true;
  }
}
