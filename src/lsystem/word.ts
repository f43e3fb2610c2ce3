import { POP, PUSH, type SourceLocation } from "./grammar.js";

/** What an L-system derives: a string of symbols, each with any number of parameters. */
export class Word {
  /** The number of symbols. */
  readonly length: number;
  readonly symbols: Uint16Array;
  /** Symbol i has the parameters from `starts[i]` up to `starts[i + 1]`. */
  readonly starts: Uint32Array;
  readonly parameters: Float64Array;
  /** The location of the rule that added most to the word, for the error if the word is too large to draw. */
  readonly origin: SourceLocation;

  constructor(length: number, parameterCount: number, origin: SourceLocation) {
    this.origin = origin;
    this.length = length;
    this.symbols = new Uint16Array(length);
    this.starts = new Uint32Array(length + 1);
    this.parameters = new Float64Array(parameterCount);
  }

  toString(): string {
    const { symbols, starts, parameters } = this;
    const letters = decodeSymbols(symbols);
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
function decodeSymbols(symbols: Uint16Array): string {
  let allBits = 0;
  for (let index = 0; index < symbols.length; index++) allBits |= symbols[index];
  return allBits < 128
    ? new TextDecoder().decode(new Uint8Array(symbols))
    : new TextDecoder("utf-16le").decode(symbols);
}

/** The index of the `]` that ends the branch in which `index` lies, or the word's length on the main axis. */
export function endOfBranch({ symbols }: Word, index: number): number {
  for (let next = index, depth = 0; next < symbols.length; next++) {
    if (symbols[next] === PUSH) depth++;
    else if (symbols[next] === POP && depth-- === 0) return next;
  }
  return symbols.length;
}
