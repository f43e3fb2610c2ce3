import { POP, PUSH, type Written } from "./grammar.js";

/** A string of symbols, each with any number of parameters. */
export class Word {
  /** The number of symbols. */
  readonly length: number;
  readonly symbols: Uint16Array;
  /** Symbol i has the parameters from `starts[i]` up to `starts[i + 1]`. */
  readonly starts: Uint32Array;
  readonly parameters: Float64Array;
  /** The rule that did most to make it grow, which is blamed if it is too large to draw. */
  readonly origin: Written;

  constructor(length: number, parameterCount: number, origin: Written) {
    this.origin = origin;
    this.length = length;
    this.symbols = new Uint16Array(length);
    this.starts = new Uint32Array(length + 1);
    this.parameters = new Float64Array(parameterCount);
  }

  toString(): string {
    const { symbols, starts, parameters } = this;
    const letters = spell(symbols);
    let text = "";
    let printed = 0;
    for (let index = 0; starts[index] < parameters.length; index++) {
      if (starts[index + 1] === starts[index]) continue;
      text += `${letters.slice(printed, index + 1)}(${parameters.subarray(starts[index], starts[index + 1])})`;
      printed = index + 1;
    }
    return text + letters.slice(printed);
  }
}

/** Nearly every word is ASCII, which decodes several times faster from single bytes. */
function spell(symbols: Uint16Array): string {
  let bits = 0;
  for (let index = 0; index < symbols.length; index++) bits |= symbols[index];
  return bits < 128 ? new TextDecoder().decode(new Uint8Array(symbols)) : new TextDecoder("utf-16le").decode(symbols);
}

/** The index of the `]` that ends the branch in which `index` lies, or the word's length on the main axis. */
export function endOfBranch({ symbols }: Word, index: number): number {
  for (let next = index, depth = 0; next < symbols.length; next++) {
    if (symbols[next] === PUSH) depth++;
    else if (symbols[next] === POP && depth-- === 0) return next;
  }
  return symbols.length;
}
