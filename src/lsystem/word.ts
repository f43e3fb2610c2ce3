import { POP, PUSH } from "./grammar.js";

/** A string of symbols, each with any number of parameters. */
export class Word {
  /** The number of symbols. */
  readonly length: number;
  readonly symbols: Uint16Array;
  /** Symbol i has the parameters from `starts[i]` up to `starts[i + 1]`. */
  readonly starts: Uint32Array;
  readonly parameters: Float64Array;

  constructor(length: number, parameterCount: number) {
    this.length = length;
    this.symbols = new Uint16Array(length);
    this.starts = new Uint32Array(length + 1);
    this.parameters = new Float64Array(parameterCount);
  }

  toString(): string {
    const { symbols, starts, parameters } = this;
    let text = "";
    for (let index = 0; index < this.length; index++) {
      text += String.fromCharCode(symbols[index]);
      if (starts[index + 1] > starts[index]) text += `(${parameters.subarray(starts[index], starts[index + 1])})`;
    }
    return text;
  }
}

/** The index of the `]` that ends the branch in which `index` lies, or the word's length on the main axis. */
export function endOfBranch({ symbols }: Word, index: number): number {
  for (let next = index, depth = 0; next < symbols.length; next++) {
    if (symbols[next] === PUSH) depth++;
    else if (symbols[next] === POP && depth-- === 0) return next;
  }
  return symbols.length;
}
