import type { Scope } from "../core/expression.js";
import type { Pattern, Successor } from "./grammar.js";
import { LIMITS } from "./limits.js";
import type { Passage } from "./passage.js";

interface WrittenSymbol {
  readonly character: string;
  readonly offset: number;
  readonly parameters: readonly Passage[];
}

export const NAME = /^[\p{L}_][\p{L}\w]*/u;
/** The number in `D0.3` or `R90`, which is short for a parameter. */
const BARE_NUMBER = /^(\d+(\.\d+)?|\.\d+)/;

export function parseSuccessor(passage: Passage, scope: Scope): Successor {
  const written = readSymbols(passage);
  requireBalance(passage, written);
  const colon = written.find(({ character }) => character === ":");
  if (colon) passage.slice(colon.offset).refuse('A weight or condition goes before the arrow: "(0.5) A : x > 1 -> B".');
  const expressions = written.flatMap(({ parameters }) => parameters);
  return {
    symbols: Uint16Array.from(written, ({ character }) => character.charCodeAt(0)),
    arities: Uint8Array.from(written, ({ parameters }) => parameters.length),
    parameters: expressions.map((expression) => expression.compile(scope)),
    written: { symbols: written.map(({ offset }) => passage.slice(offset, offset + 1)), parameters: expressions },
    cost: expressions.reduce((sum, { terms }) => sum + terms, written.length),
    place: passage.place,
  };
}

/** Reads the symbols that a rule looks for, and adds the names of their parameters to `variables`. */
export function parsePatterns(passage: Passage, variables: string[]): Pattern[] {
  const written = readSymbols(passage);
  requireBalance(passage, written);
  return written.map(({ character, parameters }) => {
    const firstSlot = variables.length;
    for (const name of parameters) {
      if (NAME.exec(name.text)?.[0] !== name.text) name.refuse('Left of "->" a parameter is a name, as in A(x).');
      if (variables.includes(name.text)) name.refuse(`"${name.text}" is used twice in this rule. Rename one.`);
      variables.push(name.text);
    }
    return { symbol: character.charCodeAt(0), arity: parameters.length, firstSlot };
  });
}

function readSymbols(passage: Passage): WrittenSymbol[] {
  const { text } = passage;
  const written: WrittenSymbol[] = [];
  for (let next = 0; next < text.length; ) {
    const offset = next++;
    const character = text[offset];
    if (/\s/.test(character)) continue;
    if ("()".includes(character)) passage.slice(offset).refuse(`This "${character}" belongs to no symbol. Remove it.`);
    const rest = text.slice(next);
    const number = "DR".includes(character) ? BARE_NUMBER.exec(rest) : null;
    const opening = /^\s*\(/.exec(rest);
    if (opening && "[]".includes(character)) passage.slice(next).refuse("A bracket takes no parameters. Remove them.");
    let parameters: Passage[] = [];
    if (number) {
      parameters = [passage.slice(next, next + number[0].length)];
      next += number[0].length;
    } else if (opening) {
      const start = next + opening[0].length;
      next = passage.closing(start - 1) + 1;
      parameters = splitParameters(passage.slice(start, next - 1));
    }
    written.push({ character, offset, parameters });
  }
  return written;
}

function splitParameters(list: Passage): Passage[] {
  const parameters: Passage[] = [];
  for (let rest: Passage | undefined = list; rest; ) {
    if (parameters.length === LIMITS.parametersPerSymbol) {
      rest.refuse(`A symbol may have ${LIMITS.parametersPerSymbol} parameters. Use fewer.`, "limit-exceeded");
    }
    [parameters[parameters.length], rest] = rest.splitAt(",");
    if (rest?.text === "") break;
  }
  return parameters;
}

/** Brackets that balance in every rule balance in every word, so nothing later needs to check. */
function requireBalance(passage: Passage, written: readonly WrittenSymbol[]): void {
  const open: number[] = [];
  for (const { character, offset } of written) {
    if (character === "[") open.push(offset);
    if (character === "]" && open.pop() === undefined) passage.slice(offset).refuse('This "]" has no "[". Add one.');
  }
  if (open.length > 0) passage.slice(open[0]).refuse('This "[" is never closed. Add a "]".');
}
