import { scramble } from "./hash.js";

/** A running 64-bit digest of numbers, sensitive to every bit and to their order. Not for security. */
export class Checksum {
  private low = 0x2545f491;
  private high = 0x4f6cdd1d;
  private readonly scratch = new DataView(new ArrayBuffer(8));

  add(...values: number[]): void {
    for (const value of values) {
      // Adding 0 turns −0 into 0. Engines give NaN different bits, so it counts as a number that no sum comes to.
      this.scratch.setFloat64(0, Number.isNaN(value) ? -Number.MIN_VALUE : value + 0);
      this.addWord(this.scratch.getInt32(0));
      this.addWord(this.scratch.getInt32(4));
    }
  }

  addFloats(values: Float32Array): void {
    const words = new Int32Array(values.buffer, values.byteOffset, values.length);
    for (let index = 0; index < words.length; index++) this.addWord(words[index]);
  }

  toString(): string {
    return [this.high, this.low].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
  }

  private addWord(word: number): void {
    this.low = scramble(this.low ^ word);
    this.high = (Math.imul(this.high, 0x01000193) + this.low) | 0;
  }
}
