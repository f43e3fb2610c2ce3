import { SkerryError, type SkerryErrorCode } from "../core/errors.js";
import { compileExpression, type Expression, ExpressionError, type Scope } from "../core/expression.js";

/** A whole statement, and the line and column at which it starts. */
interface Statement {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

/** A trimmed piece of a grammar's text that knows its line and column, so that errors can point at it. */
export class SourceSpan {
  readonly text: string;
  private readonly statement: Statement;
  /** Where `text` starts within the statement. */
  private readonly offset: number;

  constructor(statement: Statement, text = statement.text, offset = 0) {
    this.statement = statement;
    this.text = text.trim();
    this.offset = offset + text.length - text.trimStart().length;
  }

  /** As in "line 3, column 7". */
  get place(): string {
    const { text, line, column } = this.statement;
    const lines = text.slice(0, this.offset).split("\n");
    return `line ${line + lines.length - 1}, column ${(lines.length > 1 ? 1 : column) + lines[lines.length - 1].length}`;
  }

  /** The count of numbers, names and operators in the text, as an estimate of the cost of evaluating it. */
  get tokenCount(): number {
    return this.text.match(/[\p{L}\w.]+|[^\s(),]/gu)?.length ?? 0;
  }

  slice(start: number, end?: number): SourceSpan {
    return new SourceSpan(this.statement, this.text.slice(start, end), this.offset + Math.min(start, this.text.length));
  }

  /** The parts between spaces and commas. */
  words(): SourceSpan[] {
    return [...this.text.matchAll(/[^\s,]+/g)].map(({ 0: word, index }) => this.slice(index, index + word.length));
  }

  /** Splits at the first `separator` outside parentheses. The second part is missing if there is none. */
  splitAt(separator: string): [before: SourceSpan, after?: SourceSpan] {
    for (let index = 0; index < this.text.length; index++) {
      if (this.text[index] === separator) return [this.slice(0, index), this.slice(index + 1)];
      if (this.text[index] === "(") index = this.closingParenthesis(index);
    }
    return [this];
  }

  /** The index of the parenthesis that closes the one at `opening`. */
  closingParenthesis(opening: number): number {
    for (let index = opening, depth = 0; index < this.text.length; index++) {
      if (this.text[index] === "(") depth++;
      if (this.text[index] === ")" && --depth === 0) return index;
    }
    return this.slice(opening).throwError('This "(" is never closed. Add a ")".');
  }

  /** Compiles the text as an arithmetic expression. */
  compile(scope: Scope): Expression {
    try {
      return compileExpression(this.text, scope);
    } catch (error) {
      if (error instanceof ExpressionError) this.slice(error.offset).throwError(error.message);
      throw error;
    }
  }

  /** Throws an error that begins with this span's line and column. */
  throwError(message: string, code: SkerryErrorCode = "invalid-grammar"): never {
    throw new SkerryError(code, `${this.place}: ${message}`);
  }
}
