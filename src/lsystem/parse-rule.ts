import type { Pattern, Rule } from "./grammar.js";
import { parsePatterns, parseSuccessor } from "./parse-symbols.js";
import type { SourceSpan } from "./source-span.js";

export const ARROW = /->|→/;
/** *The Algorithmic Beauty of Plants* labels its rules `p1:`, `p2:` and so on. */
const LABEL = /^p[\d₀-₉]+\s*:/;
/** That book's mark for any context, or no condition. */
const ANY = "*";

/** Reads `(weight) left < symbol > right : condition -> successor`. Only the symbol and the arrow are required. */
export function parseRule(statement: SourceSpan, constants: ReadonlyMap<string, number>): Rule {
  const arrow = ARROW.exec(statement.text) ?? statement.throwError('Expected a rule, as in "F -> FF", or "axiom: F".');
  const body = statement.slice(arrow.index + arrow[0].length);
  const secondArrow = ARROW.exec(body.text);
  if (secondArrow)
    body.slice(secondArrow.index).throwError("A rule has one arrow. Start a new line for the next rule.");

  const head = statement.slice(LABEL.exec(statement.text)?.[0].length ?? 0, arrow.index);
  const weightLength = head.text.startsWith("(") ? head.closingParenthesis(0) + 1 : 0;
  const [patterns, condition] = head.slice(weightLength).splitAt(":");
  const [beforeRight, rightText] = patterns.splitAt(">");
  const [first, second] = beforeRight.splitAt("<");
  const [leftText, predecessorText] = second ? [first, second] : [undefined, first];

  const bracket = beforeRight.text.search(/[[\]]/);
  if (bracket >= 0) beforeRight.slice(bracket).throwError("Only a right context can match a bracket. Remove it.");

  const variables: string[] = [];
  const predecessors = parsePatterns(predecessorText, variables);
  if (predecessors.length !== 1) {
    predecessorText.throwError('A rule rewrites exactly one symbol. Write its neighbours as context: "A < B > C".');
  }
  // Reversed, because a context is matched from the predecessor outward.
  const left = parseContext(leftText, variables).reverse();
  const right = parseContext(rightText, variables);
  const scope = { variables, constants };
  return {
    predecessor: predecessors[0],
    left,
    right,
    condition: condition && condition.text !== ANY ? condition.compile(scope) : undefined,
    weight: weightLength > 0 ? head.slice(0, weightLength).compile(scope) : undefined,
    successor: parseSuccessor(body, scope),
    variableCount: variables.length,
    // The work of trying the rule once, which counts toward the limit that stops a runaway grammar.
    // A run of letters is one token, but in a context each letter is a symbol to match.
    cost: head.tokenCount + Math.max(0, left.length - 1) + Math.max(0, right.length - 1),
    place: statement.place, // line and column, for later errors
  };
}

function parseContext(span: SourceSpan | undefined, variables: string[]): Pattern[] {
  if (!span || span.text === ANY) return [];
  if (span.text === "") span.throwError('A context is missing here. Name a symbol, or write "*" for any.');
  return parsePatterns(span, variables);
}
