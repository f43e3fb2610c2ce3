import { SkerryError, type SkerryErrorCode } from "../core/errors.js";
import { compileExpression, type Expression, ExpressionError, type Scope } from "../core/expression.js";

/** A stretch of grammar text, without the space around it, that knows where in the file it stands. */
export class Passage {
  readonly text: string;
  private readonly line: number;
  private readonly column: number;

  constructor(text: string, line: number, column: number) {
    this.text = text.trim();
    [this.line, this.column] = advance(text, text.length - text.trimStart().length, line, column);
  }

  get place(): string {
    return `Line ${this.line}, column ${this.column}`;
  }

  slice(start: number, end?: number): Passage {
    return new Passage(this.text.slice(start, end), ...advance(this.text, start, this.line, this.column));
  }

  /** The parts between spaces and commas. */
  words(): Passage[] {
    return [...this.text.matchAll(/[^\s,]+/g)].map(({ 0: word, index }) => this.slice(index, index + word.length));
  }

  /** Splits at the first `mark` outside parentheses. The second part is missing if there is none. */
  splitAt(mark: string): [before: Passage, after?: Passage] {
    for (let index = 0; index < this.text.length; index++) {
      if (this.text[index] === mark) return [this.slice(0, index), this.slice(index + 1)];
      if (this.text[index] === "(") index = this.closing(index);
    }
    return [this];
  }

  /** The index of the parenthesis that closes the one at `opening`. */
  closing(opening: number): number {
    for (let index = opening, depth = 0; index < this.text.length; index++) {
      if (this.text[index] === "(") depth++;
      if (this.text[index] === ")" && --depth === 0) return index;
    }
    return this.slice(opening).refuse('This "(" is never closed. Add a ")".');
  }

  compile(scope: Scope): Expression {
    try {
      return compileExpression(this.text, scope);
    } catch (error) {
      if (error instanceof ExpressionError) this.slice(error.offset).refuse(error.message);
      throw error;
    }
  }

  refuse(message: string, code: SkerryErrorCode = "invalid-grammar"): never {
    throw new SkerryError(code, `${this.place}: ${message}`);
  }
}

function advance(text: string, count: number, line: number, column: number): [line: number, column: number] {
  const lines = text.slice(0, count).split("\n");
  return [line + lines.length - 1, (lines.length > 1 ? 1 : column) + lines[lines.length - 1].length];
}
