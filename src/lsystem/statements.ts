import { ARROW } from "./parse-rule.js";
import { Passage } from "./passage.js";

export const DEFINE = /^#?define\s+/;
export const DIRECTIVE = /^#?(\p{L}+)\s*[:=]|^#(ignore)\b/u;

const COMMENT = new RegExp(
  [
    // The book's own fit on a line. Only one that begins a line may run on, since / is also a roll.
    /(?<=^|\n)\/\*[\s\S]{0,5000}?\*\/|\/\*.{0,500}?\*\//,
    // `#define` and `#ignore` are the book's directives.
    /(?<=^|\s)#(?!define\s|ignore\b).*/,
    /(?<=^|\n)\/\/.*/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);
/** In a line of numbers or names, two slashes cannot be rolls. */
const NO_SYMBOLS = /^\s*(?:#?define\s|#?(?!(?:axiom|ignore)\s*[:=])\p{L}{2,}\s*[:=]|[nδ]\s*[:=])/iu;
/** Among symbols they can, so a word after them may be meant either way. */
const DOUBTFUL_COMMENT = /(?<=\s)\/\/ ?(?!f+\b)\p{L}\p{Ll}{2}/u;
/** The comma in the book's heading, `n=5, δ=25.7°`. */
const HEADING_COMMA = /,(?=\s*δ\s*=)/;

/** Splits a grammar into its rules and directives. A line of symbols that is indented further continues the last. */
export function splitStatements(text: string): Passage[] {
  const statements: { text: string; line: number; column: number; indent: number }[] = [];
  for (const [index, line] of normalise(text).split("\n").map(withoutRemark).entries()) {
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
  return statements.map((statement) => tidy(new Passage(statement)));
}

function withoutRemark(line: string): string {
  const at = line.indexOf("//");
  return at >= 0 && NO_SYMBOLS.test(line) && !ARROW.test(line.slice(0, at)) ? line.slice(0, at) : line;
}

/** Drops a trailing comma, which would pass for a symbol, and refuses what may be a comment. */
function tidy(statement: Passage): Passage {
  const doubt = statement.text.search(DOUBTFUL_COMMENT);
  if (doubt >= 0)
    statement.slice(doubt).refuse('"//" rolls twice here. Start a comment with "#", or write the rolls as "/ /".');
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
