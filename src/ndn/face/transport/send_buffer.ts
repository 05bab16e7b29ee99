/** Holds what waits to be written, in two buffers: sends fill one while the other is written. */
export class SendBuffer {
  #filling = new Uint8Array(0);
  #spare = new Uint8Array(0);
  #size = 0;

  /** Copies the octets, and gives the offset of their end. */
  append(bytes: Uint8Array): number {
    const size = this.#size + bytes.length;
    if (size > this.#filling.length) {
      const grown = new Uint8Array(Math.max(size, 2 * this.#filling.length, 2048));
      grown.set(this.#filling.subarray(0, this.#size));
      this.#filling = grown;
    }
    this.#filling.set(bytes, this.#size);
    return this.#size = size;
  }

  /** Gives all that was appended. It stays as it is until the next call. */
  take(): Uint8Array {
    const buffer = this.#filling;
    const taken = buffer.subarray(0, this.#size);
    this.#filling = this.#spare;
    this.#spare = buffer;
    this.#size = 0;
    return taken;
  }
}
