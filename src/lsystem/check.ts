import { SkerryError } from "../core/errors.js";
import { type LSystem, rulesOf, SHAPE, successorsOf } from "./grammar.js";
import { isCommand } from "./turtle.js";

/** Refuses `A(1,2)` where the rules match only `A(x)`, since that symbol would silently never be rewritten. */
export function checkArities(system: LSystem): void {
  const known = aritiesInPatterns(system);
  for (const { symbols, arities, locations } of successorsOf(system)) {
    for (const [index, symbol] of symbols.entries()) {
      const arity = arities[index];
      const expected = system.rules[symbol]?.[0].predecessor.arity;
      // The turtle acts on its commands, and on a shape's name (the symbol after `~`), even if no rule matches them.
      const isForTurtle = symbols[index - 1] === SHAPE || (isCommand(symbol) && arity <= 1);
      if (expected === undefined || isForTurtle || known.get(symbol)?.has(arity)) continue;
      const given = `${String.fromCharCode(symbol)} has ${arity} parameter${arity === 1 ? "" : "s"} here`;
      const problem = `${given}, but its rule takes ${expected}. Make them agree.`;
      throw new SkerryError("invalid-grammar", `${locations.symbols[index].place}: ${problem}`);
    }
  }
}

/** For each symbol, the numbers of parameters with which it appears in any rule's predecessor or context. */
function aritiesInPatterns(system: LSystem): Map<number, Set<number>> {
  const known = new Map<number, Set<number>>();
  for (const { left, predecessor, right } of rulesOf(system)) {
    for (const { symbol, arity } of [...left, predecessor, ...right]) {
      known.set(symbol, (known.get(symbol) ?? new Set<number>()).add(arity));
    }
  }
  return known;
}

/**
 * `~L` draws the foliage shape L. This gives a message for each such name that no `shape:` line defines. The caller
 * decides whether that is an error.
 */
export function describeMissingShapes(system: LSystem): string[] {
  const messages = new Map<number, string>();
  for (const { symbols, locations } of successorsOf(system)) {
    for (const [index, symbol] of symbols.entries()) {
      if (symbols[index - 1] !== SHAPE || system.shapes.has(symbol) || messages.has(symbol)) continue;
      const name = String.fromCharCode(symbol);
      const remedy = `Add "shape: ${name} leaves 4f7a2a 9cc04e".`;
      messages.set(symbol, `${locations.symbols[index].place}: ~${name} has no shape. ${remedy}`);
    }
  }
  return [...messages.values()];
}
