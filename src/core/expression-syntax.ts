import jsep from "jsep";
import { SkerryError } from "./errors.js";

/** Short enough that no nesting can overflow the stack. */
export const MAX_EXPRESSION_LENGTH = 1000;

/** Parentheses are rewritten as a call to this name, because jsep drops them, and `-x^2` is not `(-x)^2`. */
export const GROUP = "$";

/** A mistake in an expression. Whoever embeds the expression turns `offset` into a place in its file. */
export class ExpressionError extends SkerryError {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super("invalid-grammar", message);
    this.offset = offset;
  }
}

const TOKEN = /[A-Za-z_]\w*\s*\(|[<>=!]=|&&|\|\||[\s\S]/g;
const ILLEGAL_CHARACTER = /[^\w\s.,()+\-*/%^<>=!&|?:≤≥≠·−–\u00c0-\u1fff]/;

// jsep's operator tables are global, and the host game may use jsep too, so the text is rewritten instead.
const RESPELLINGS: Record<string, string> = {
  "^": "**",
  "=": "==",
  "&": "&&",
  "|": "||",
  "(": `${GROUP}(`,
  "≤": "<=",
  "≥": ">=",
  "≠": "!=",
  "×": "*",
  "·": "*",
  "−": "-",
  "–": "-",
};

/**
 * @internal jsep's own types do not pass a strict check.
 */
export function parseExpression(text: string): jsep.Expression {
  if (text.length > MAX_EXPRESSION_LENGTH) {
    throw new ExpressionError(`An expression may have ${MAX_EXPRESSION_LENGTH} characters. Split this one.`, 0);
  }
  const illegal = ILLEGAL_CHARACTER.exec(text);
  if (illegal) throw new ExpressionError(`"${illegal[0]}" has no meaning in an expression. Remove it.`, illegal.index);

  let respelled = "";
  const offsets: number[] = [];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    respelled += RESPELLINGS[token] ?? token;
    while (offsets.length < respelled.length) offsets.push(index);
  }
  try {
    return jsep(respelled);
  } catch (error) {
    const { description, index } = error as { description: string; index: number };
    const cause = description.replace("**", "^").replace(/^Unexpected ?$/, "It ends too soon");
    const remedy = description.startsWith("Unexpected") ? " Finish it, or take that part out." : "";
    throw new ExpressionError(`${cause}.${remedy}`, offsets[index] ?? text.length);
  }
}
