import { POP, PUSH } from "./grammar.js";
import type { Word } from "./word.js";

export const NO_NEIGHBOUR = -1;

/** Each symbol's left context in a bracketed word: the index of the symbol before it on the path to the root. */
export function leftNeighbours({ symbols }: Word, ignored: ReadonlySet<number>): Int32Array {
  const neighbours = new Int32Array(symbols.length);
  const stack: number[] = [];
  for (let index = 0, last = NO_NEIGHBOUR; index < symbols.length; index++) {
    const symbol = symbols[index];
    neighbours[index] = last;
    if (symbol === PUSH) stack.push(last);
    else if (symbol === POP) last = stack.pop() ?? NO_NEIGHBOUR;
    else if (!ignored.has(symbol)) last = index;
  }
  return neighbours;
}

/** What a right context needs in order to step into a branch and out again. */
export interface Branches {
  /** For each symbol, the index of the `[` that comes straight after it, or `NO_NEIGHBOUR`. */
  readonly openings: Int32Array;
  /** For each `[`, the index of its `]`. */
  readonly closings: Int32Array;
}

export function findBranches({ symbols }: Word, ignored: ReadonlySet<number>): Branches {
  const openings = new Int32Array(symbols.length);
  const closings = new Int32Array(symbols.length);
  const ends: number[] = [];
  for (let index = symbols.length - 1, opening = NO_NEIGHBOUR; index >= 0; index--) {
    const symbol = symbols[index];
    openings[index] = opening;
    if (symbol === POP) ends.push(index);
    if (symbol === PUSH) {
      closings[index] = ends.pop() ?? NO_NEIGHBOUR;
      opening = index;
    } else if (symbol === POP || !ignored.has(symbol)) opening = NO_NEIGHBOUR;
  }
  return { openings, closings };
}

/** Each symbol's right context: the index of the next symbol on the same branch, skipping side branches. */
export function rightNeighbours({ symbols }: Word, ignored: ReadonlySet<number>): Int32Array {
  const neighbours = new Int32Array(symbols.length);
  const stack: number[] = [];
  for (let index = symbols.length - 1, last = NO_NEIGHBOUR; index >= 0; index--) {
    const symbol = symbols[index];
    neighbours[index] = last;
    if (symbol === POP) {
      stack.push(last);
      last = NO_NEIGHBOUR;
    } else if (symbol === PUSH) last = stack.pop() ?? NO_NEIGHBOUR;
    else if (!ignored.has(symbol)) last = index;
  }
  return neighbours;
}
