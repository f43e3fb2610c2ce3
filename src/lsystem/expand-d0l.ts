import { CUT, hasContext, type LSystem, rulesOf, type Successor, successorsOf } from "./grammar.js";
import { LIMITS, throwLimitExceeded } from "./limits.js";
import { Word } from "./word.js";

/** Bounds the memo of expansions, which has at most one entry for each symbol in the grammar's text and each step. */
const MAX_MEMO_ENTRIES = 100_000;

/**
 * Whether a grammar is a D0L-system (deterministic and context-free), with no parameters or cut symbol (`%`), and
 * small enough to memoise. What a symbol becomes then depends only on the number of steps left.
 */
export function isD0L(system: LSystem, steps: number): boolean {
  const successors = successorsOf(system);
  return (
    rulesOf(system).every((rule) => !hasContext(rule) && !rule.condition && !rule.weight && rule.variableCount === 0) &&
    successors.every(({ symbols, parameters }) => parameters.length === 0 && !symbols.includes(CUT)) &&
    successors.reduce((sum, { symbols }) => sum + symbols.length, 0) * steps <= MAX_MEMO_ENTRIES
  );
}

/** Derives a D0L-system depth first. Each symbol is expanded once for each depth, and copied from then on. */
export function expandD0L(system: LSystem, steps: number): Word {
  const word = allocateWord(system, steps);
  const spans = Array.from({ length: steps + 1 }, () => new Map<number, [start: number, end: number]>());
  let end = 0;

  function write(symbol: number, stepsLeft: number): void {
    const successor = system.rules[symbol]?.[0].successor;
    const span = spans[stepsLeft].get(symbol);
    if (!successor || stepsLeft === 0) {
      word.symbols[end++] = symbol;
    } else if (span) {
      word.symbols.copyWithin(end, ...span);
      end += span[1] - span[0];
    } else {
      const start = end;
      for (const next of successor.symbols) write(next, stepsLeft - 1);
      spans[stepsLeft].set(symbol, [start, end]);
    }
  }

  for (const symbol of system.axiom.symbols) write(symbol, steps);
  return word;
}

/** Finds the final length by counting symbols, so a grammar that explodes is refused before anything is written. */
function allocateWord({ axiom, rules }: LSystem, steps: number): Word {
  let counts = new Map<number, number>();
  let length = addCounts(counts, axiom.symbols, 1);
  // The largest successor that is used. An error about a limit points at its place in the text.
  let costliest: Successor | undefined;
  for (let step = 1; step <= steps; step++) {
    const next = new Map<number, number>();
    length = 0;
    for (const [symbol, count] of counts) {
      const successor = rules[symbol]?.[0].successor;
      if (successor && (!costliest || successor.cost > costliest.cost)) costliest = successor;
      length += addCounts(next, successor?.symbols ?? [symbol], count);
    }
    if (length > LIMITS.symbols) throwLimitExceeded(step, costliest ?? axiom, "symbols");
    counts = next;
  }
  return new Word(length, 0, costliest ?? axiom);
}

/** Counts `copies` of each of `symbols`, and returns how many symbols that adds. */
function addCounts(counts: Map<number, number>, symbols: Uint16Array | number[], copies: number): number {
  for (const symbol of symbols) counts.set(symbol, (counts.get(symbol) ?? 0) + copies);
  return symbols.length * copies;
}
