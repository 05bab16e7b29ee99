/** A number of two octets in network order. Octets that are not there count as zero. */
export function uint16(bytes: Uint8Array, at: number): number {
  return bytes[at]! << 8 | bytes[at + 1]!;
}

export function uint32(bytes: Uint8Array, at: number): number {
  return (uint16(bytes, at) << 16 | uint16(bytes, at + 2)) >>> 0;
}

/** Octets of which a capture may have kept only the first. */
export interface Captured {
  readonly bytes: Uint8Array;
  /** How many there were. */
  readonly size: number;
}

export function uncut(bytes: Uint8Array): Captured {
  return { bytes, size: bytes.length };
}

const NO_BYTES = new Uint8Array();

/** Octets that wait to be read. It reuses one buffer, so a view lasts until the next `push`. */
export class OctetQueue {
  #buffer = NO_BYTES;
  #start = 0;
  #end = 0;

  get length(): number {
    return this.#end - this.#start;
  }

  get bytes(): Uint8Array {
    return this.#buffer.subarray(this.#start, this.#end);
  }

  push(bytes: Uint8Array): void {
    if (this.#end + bytes.length > this.#buffer.length) {
      const { length } = this;
      if (length + bytes.length > this.#buffer.length) {
        const grown = new Uint8Array(2 * length + bytes.length);
        grown.set(this.bytes);
        this.#buffer = grown;
      } else this.#buffer.copyWithin(0, this.#start, this.#end);
      this.#start = 0;
      this.#end = length;
    }
    this.#buffer.set(bytes, this.#end);
    this.#end += bytes.length;
  }

  take(count: number): Uint8Array {
    return this.#buffer.subarray(this.#start, this.#start += count);
  }

  /** Empties the queue and gives up its memory. */
  release(): void {
    this.#buffer = NO_BYTES;
    this.#start = this.#end = 0;
  }
}
