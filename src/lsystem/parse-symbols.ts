import type { Scope } from "../core/expression.js";
import type { Pattern, Successor } from "./grammar.js";
import { LIMITS } from "./limits.js";
import type { SourceSpan } from "./source-span.js";

/** One symbol as it stands in the text, such as `A(x, 2)`, with its parameters not yet compiled. */
interface SymbolToken {
  readonly character: string;
  readonly offset: number;
  readonly parameters: readonly SourceSpan[];
}

export const NAME = /^[\p{L}_][\p{L}\w]*/u;
/** The commands D (set the step) and R (set the angle) may leave out the parentheses, as in `D0.3` or `R90`. */
const BARE_NUMBER = /^(\d+(\.\d+)?|\.\d+)/;

/** Reads the axiom or the right-hand side of a rule, and compiles the expressions of its parameters. */
export function parseSuccessor(span: SourceSpan, scope: Scope): Successor {
  const tokens = readSymbols(span);
  checkBrackets(span, tokens);
  const colon = tokens.find(({ character }) => character === ":");
  if (colon)
    span.slice(colon.offset).throwError('A weight or condition goes before the arrow: "(0.5) A : x > 1 -> B".');
  const expressions = tokens.flatMap(({ parameters }) => parameters);
  return {
    symbols: Uint16Array.from(tokens, ({ character }) => character.charCodeAt(0)),
    arities: Uint8Array.from(tokens, ({ parameters }) => parameters.length),
    parameters: expressions.map((expression) => expression.compile(scope)),
    locations: { symbols: tokens.map(({ offset }) => span.slice(offset, offset + 1)), parameters: expressions },
    cost: expressions.reduce((sum, { tokenCount }) => sum + tokenCount, tokens.length),
    place: span.place,
  };
}

/** Reads the symbols that a rule matches, and adds the names of their parameters to `variables`. */
export function parsePatterns(span: SourceSpan, variables: string[]): Pattern[] {
  const tokens = readSymbols(span);
  checkBrackets(span, tokens);
  return tokens.map(({ character, parameters }) => {
    const firstSlot = variables.length;
    for (const name of parameters) {
      if (NAME.exec(name.text)?.[0] !== name.text) name.throwError('Left of "->" a parameter is a name, as in A(x).');
      if (variables.includes(name.text)) name.throwError(`"${name.text}" is used twice in this rule. Rename one.`);
      variables.push(name.text);
    }
    return { symbol: character.charCodeAt(0), arity: parameters.length, firstSlot };
  });
}

function readSymbols(span: SourceSpan): SymbolToken[] {
  const { text } = span;
  const tokens: SymbolToken[] = [];
  for (let next = 0; next < text.length; ) {
    const offset = next++;
    const character = text[offset];
    if (/\s/.test(character)) continue;
    if ("()".includes(character)) span.slice(offset).throwError(`This "${character}" belongs to no symbol. Remove it.`);
    const rest = text.slice(next);
    const number = "DR".includes(character) ? BARE_NUMBER.exec(rest) : null;
    const opening = /^\s*\(/.exec(rest);
    if (opening && "[]".includes(character)) span.slice(next).throwError("A bracket takes no parameters. Remove them.");
    let parameters: SourceSpan[] = [];
    if (number) {
      parameters = [span.slice(next, next + number[0].length)];
      next += number[0].length;
    } else if (opening) {
      const start = next + opening[0].length;
      next = span.closingParenthesis(start - 1) + 1;
      parameters = splitParameters(span.slice(start, next - 1));
    }
    tokens.push({ character, offset, parameters });
  }
  return tokens;
}

function splitParameters(list: SourceSpan): SourceSpan[] {
  const parameters: SourceSpan[] = [];
  for (let rest: SourceSpan | undefined = list; rest; ) {
    if (parameters.length === LIMITS.parametersPerSymbol) {
      rest.throwError(`A symbol may have ${LIMITS.parametersPerSymbol} parameters. Use fewer.`, "limit-exceeded");
    }
    [parameters[parameters.length], rest] = rest.splitAt(",");
    if (rest?.text === "") break;
  }
  return parameters;
}

/** Brackets that balance in every rule balance in every word, so nothing later needs to check. */
function checkBrackets(span: SourceSpan, tokens: readonly SymbolToken[]): void {
  const open: number[] = [];
  for (const { character, offset } of tokens) {
    if (character === "[") open.push(offset);
    if (character === "]" && open.pop() === undefined) span.slice(offset).throwError('This "]" has no "[". Add one.');
  }
  if (open.length > 0) span.slice(open[0]).throwError('This "[" is never closed. Add a "]".');
}
