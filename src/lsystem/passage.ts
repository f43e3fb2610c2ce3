import { SkerryError, type SkerryErrorCode } from "../core/errors.js";
import { compileExpression, type Expression, ExpressionError, type Scope } from "../core/expression.js";

/** A whole statement, and the line and column at which it starts. */
interface Origin {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

/** A stretch of grammar text, without the space around it, that knows where in the file it stands. */
export class Passage {
  readonly text: string;
  private readonly origin: Origin;
  private readonly offset: number;

  constructor(origin: Origin, text = origin.text, offset = 0) {
    this.origin = origin;
    this.text = text.trim();
    this.offset = offset + text.length - text.trimStart().length;
  }

  get place(): string {
    const { text, line, column } = this.origin;
    const lines = text.slice(0, this.offset).split("\n");
    return `line ${line + lines.length - 1}, column ${(lines.length > 1 ? 1 : column) + lines[lines.length - 1].length}`;
  }

  /** How many numbers, names and operators it holds, which is about what it costs to work out. */
  get terms(): number {
    return this.text.match(/[\p{L}\w.]+|[^\s(),]/gu)?.length ?? 0;
  }

  slice(start: number, end?: number): Passage {
    return new Passage(this.origin, this.text.slice(start, end), this.offset + Math.min(start, this.text.length));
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
