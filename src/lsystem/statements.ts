import { ARROW } from "./parse-rule.js";
import { Passage } from "./passage.js";

export const DEFINE = /^#?define\s+/;
export const DIRECTIVE = /^#?(\p{L}+)\s*[:=]|^#(ignore)\b/u;

/** `#define` and `#ignore` are the book's directives, not comments. Its own comments fit on a line. */
const COMMENT = /\/\*.{0,500}?\*\/|(?<=^|\s)#(?!define\s|ignore\b).*/g;
/** The comma in the book's heading, `n=5, δ=25.7°`. */
const HEADING_COMMA = /,(?=\s*δ\s*=)/;

/** Splits a grammar into its rules and directives. A line of symbols that is indented further continues the last. */
export function splitStatements(text: string): Passage[] {
  const statements: { text: string; line: number; column: number; indent: number }[] = [];
  for (const [index, line] of normalise(text).split("\n").entries()) {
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
  return statements.map((statement) => new Passage(statement));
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
