import { closeSync, openSync, readSync } from "node:fs";

/** Reads one file after another into the same memory, since memory that is used for the first time is slow. */
export class FileBytes {
  #buffer = Buffer.alloc(0);

  /** The bytes are valid until the next call. `size` is only a guess: a pipe has none, and a file may have grown. */
  read(path: string, size: number): Buffer {
    const descriptor = openSync(path, "r");
    try {
      for (let length = 0; ; ) {
        if (this.#buffer.length <= Math.max(size, length)) {
          const larger = Buffer.allocUnsafeSlow(2 * Math.max(size, length) + 1);
          this.#buffer.copy(larger, 0, 0, length);
          this.#buffer = larger;
        }
        const count = readSync(descriptor, this.#buffer, length, this.#buffer.length - length, null);
        if (count === 0) return this.#buffer.subarray(0, length);
        length += count;
      }
    } finally {
      closeSync(descriptor);
    }
  }
}
