import { CUT, hasContext, type LSystem, rulesOf, type Successor, successorsOf } from "./grammar.js";
import { LIMITS, refuseGrowth } from "./limits.js";
import { Word } from "./word.js";

/** Bounds the table of what each symbol becomes, at one entry for each written symbol and step. */
const MAX_ENTRIES = 100_000;

/** Whether a symbol's fate depends only on the steps that are left: no parameters, context, chance or cuts. */
export function isPlain(system: LSystem, steps: number): boolean {
  const successors = successorsOf(system);
  return (
    rulesOf(system).every((rule) => !hasContext(rule) && !rule.condition && !rule.weight && rule.variableCount === 0) &&
    successors.every(({ symbols, parameters }) => parameters.length === 0 && !symbols.includes(CUT)) &&
    successors.reduce((sum, { symbols }) => sum + symbols.length, 0) * steps <= MAX_ENTRIES
  );
}

/** Derives a plain grammar depth first. Each symbol is worked out once for each depth, and copied from then on. */
export function expand(system: LSystem, steps: number): Word {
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
  let census = new Map<number, number>();
  let length = tally(census, axiom.symbols, 1);
  let culprit: Successor | undefined;
  for (let step = 1; step <= steps; step++) {
    const next = new Map<number, number>();
    length = 0;
    for (const [symbol, count] of census) {
      const successor = rules[symbol]?.[0].successor;
      if (successor && (!culprit || successor.cost > culprit.cost)) culprit = successor;
      length += tally(next, successor?.symbols ?? [symbol], count);
    }
    if (length > LIMITS.symbols) refuseGrowth(step, culprit ?? axiom, "symbols");
    census = next;
  }
  return new Word(length, 0, culprit ?? axiom);
}

/** Adds some copies of `symbols` to a census, and returns how many symbols that is. */
function tally(census: Map<number, number>, symbols: Uint16Array | number[], copies: number): number {
  for (const symbol of symbols) census.set(symbol, (census.get(symbol) ?? 0) + copies);
  return symbols.length * copies;
}
