import { ARROW } from "./parse-rule.js";
import { SourceSpan } from "./source-span.js";

export const DEFINE = /^#?define\s+/;
export const DIRECTIVE = /^#?(\p{L}+)\s*[:=]|^#(ignore)\b/u;

const COMMENT = new RegExp(
  [
    // Only a block comment that begins a line may span lines, since "/" is also the turtle's roll command.
    /(?<=^|\n)\/\*[\s\S]{0,5000}?\*\/|\/\*.{0,500}?\*\//,
    // A "#" begins a comment, except in the directives `#define` and `#ignore`.
    /(?<=^|\s)#(?!define\s|ignore\b).*/,
    /(?<=^|\n)\/\/.*/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);
/** A define or directive that holds no turtle symbols, so that "//" in it can only begin a comment. */
const LINE_WITHOUT_SYMBOLS = /^\s*(?:#?define\s|#?(?!(?:axiom|ignore)\s*[:=])\p{L}{2,}\s*[:=]|[nδ]\s*[:=])/iu;
/** Among turtle symbols "//" is two rolls, so with a word after it the author may have meant either. */
const AMBIGUOUS_COMMENT = /(?<=\s)\/\/ ?(?!f+\b)\p{L}\p{Ll}{2}/u;
/** The comma in a heading such as `n=5, δ=25.7°`, as printed in *The Algorithmic Beauty of Plants*. */
const HEADING_COMMA = /,(?=\s*δ\s*=)/;

/** Splits a grammar into its rules and directives. A line of symbols that is indented further continues the last. */
export function splitStatements(text: string): SourceSpan[] {
  const statements: { text: string; line: number; column: number; indent: number }[] = [];
  for (const [index, line] of normalise(text).split("\n").map(stripTrailingComment).entries()) {
    const indent = line.search(/\S/);
    const last = statements.at(-1);
    if (last && (indent < 0 || (indent > last.indent && !startsStatement(line.trim())))) {
      last.text += `\n${line}`;
    } else if (indent >= 0) {
      let column = 1;
      for (const part of line.split(HEADING_COMMA)) {
        statements.push({ text: part, line: index + 1, column, indent });
        column += part.length + 1;
      }
    }
  }
  return statements.map((statement) => finishStatement(new SourceSpan(statement)));
}

function stripTrailingComment(line: string): string {
  const at = line.indexOf("//");
  return at >= 0 && LINE_WITHOUT_SYMBOLS.test(line) && !ARROW.test(line.slice(0, at)) ? line.slice(0, at) : line;
}

/** Drops a trailing comma, which would pass for a symbol, and refuses what may be a comment. */
function finishStatement(statement: SourceSpan): SourceSpan {
  const ambiguous = statement.text.search(AMBIGUOUS_COMMENT);
  if (ambiguous >= 0)
    statement
      .slice(ambiguous)
      .throwError('"//" rolls twice here. Start a comment with "#", or write the rolls as "/ /".');
  return statement.text.endsWith(",") ? statement.slice(0, statement.text.length - 1) : statement;
}

/** Undoes typesetting and blanks out comments, leaving every character in its line and column. */
function normalise(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replace(/[−–—‐‑]/g, "-")
    .replace(/[‘’′]/g, "'")
    .replace(/[°◦\u00ad\u200b\u2060\ufeff]|(?!\s)\p{Cc}/gu, " ")
    .replaceAll("∗", "*")
    .replaceAll("∧", "^")
    .replaceAll("∼", "~")
    .replace(COMMENT, (comment) => comment.replace(/[^\n]/g, " "));
}

function startsStatement(line: string): boolean {
  return ARROW.test(line) || DEFINE.test(line) || DIRECTIVE.test(line);
}
