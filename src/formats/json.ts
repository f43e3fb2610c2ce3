import {
  createScanner,
  findNodeAtLocation,
  getNodeValue,
  type Node,
  parseTree,
  printParseErrorCode,
  visit,
} from "jsonc-parser";
import { SkerryError, type SkerryErrorCode } from "../core/errors.js";
import { decodeText, describePosition, isLegacyEncoding } from "../core/text.js";
import type { JsonPath, Locate } from "./json-path.js";

const MAX_DEPTH = 32;
const PARSE_OPTIONS = { allowTrailingComma: true };
/** Spaces that JSON forbids but web pages, word processors and input methods insert, and the Ctrl-Z of DOS files. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: Ctrl-Z is meant
const NON_STANDARD_SPACE = /[^\S \t\r\n]|[\u200b\u2060\x1a]/g;

/** Read as Windows-1252, another code page gives runs of non-ASCII letters, and damaged UTF-8 gives pairs like Ã¤. */
const GARBLED_TEXT = /[^\0-~]{3}|[ÂÃ][^\0-~À-ÿ]/;

const SYNTAX_MESSAGES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'this is not a JSON value. Keys and text need straight double quotes, as in "seed": "skagen"',
  InvalidNumberFormat: "this is not a number. Write it like 12 or 0.5",
  UnexpectedEndOfNumber: "this number is not finished. Write it like 12 or 0.5",
  PropertyNameExpected: "a key in double quotes should come here",
  ValueExpected: "a value should come here",
  ColonExpected: "a colon should come here",
  CommaExpected: "a comma should come before this",
  CloseBraceExpected: "a closing } is missing",
  CloseBracketExpected: "a closing ] is missing",
  EndOfFileExpected: "there is more text after the closing }. Remove it",
  UnexpectedEndOfComment: "a comment is not closed with */",
  UnexpectedEndOfString: 'a closing " is missing',
  InvalidCharacter: "text may not hold a tab or another control character. Take it out",
  InvalidUnicode: "a backslash in text must be doubled. In a path, use / instead",
  InvalidEscapeCharacter: "a backslash in text must be doubled. In a path, use / instead",
};

export interface JsonDocument {
  readonly value: unknown;
  /** Gives the line and column of a path, for messages. */
  readonly locate: Locate;
}

/** Reads JSON that may have comments and trailing commas. `fileLabel` names the file in messages. */
export function parseJson(source: string | Uint8Array, fileLabel: string, code: SkerryErrorCode): JsonDocument {
  const text = normaliseSpaces(decodeText(source));
  const fail = (offset: number, problem: string): never => {
    throw new SkerryError(code, `${fileLabel}, ${describePosition(text, offset)}: ${problem}.`);
  };
  const garbledOffset = isLegacyEncoding(source) ? findGarbled(text) : undefined;
  if (garbledOffset !== undefined)
    fail(garbledOffset, "these letters are damaged, or in an old code page. Save the file as UTF-8");
  checkSyntax(text, fail);
  const root = parseTree(text, undefined, PARSE_OPTIONS) as Node;
  const locate = (path: JsonPath): string => {
    const node = findNodeAtLocation(root, [...path]);
    if (!node) return locate(path.slice(0, -1));
    return describePosition(text, node.parent?.type === "property" ? node.parent.offset : node.offset);
  };
  return { value: getNodeValue(root), locate };
}

/** Replaces non-standard spaces outside strings. Every character keeps its line and column. */
function normaliseSpaces(text: string): string {
  if (text.search(NON_STANDARD_SPACE) < 0) return text;
  const normalise = ([token]: Token): string =>
    token.startsWith('"') ? token : token.replace(NON_STANDARD_SPACE, " ");
  return Array.from(tokensOf(text), normalise).join("");
}

/** The offset of the first garbled string. Only strings matter: a misread seed would give another island. */
function findGarbled(text: string): number | undefined {
  for (const [token, offset] of tokensOf(text)) if (token.startsWith('"') && GARBLED_TEXT.test(token)) return offset;
  return undefined;
}

type Token = [text: string, offset: number];

function* tokensOf(text: string): Generator<Token> {
  const scanner = createScanner(text);
  for (let start = 0; start < text.length; start = scanner.getPosition()) {
    scanner.scan();
    yield [text.slice(start, scanner.getPosition()), start];
  }
}

/**
 * Throws at the first syntax error, duplicate key or excess of nesting. By itself, jsonc-parser would carry on past
 * errors, recurse without limit, and keep only the last of two equal keys.
 */
function checkSyntax(text: string, fail: (offset: number, problem: string) => never): void {
  // For each open bracket: the keys seen so far in an object, or undefined for an array.
  const stack: (Set<string> | undefined)[] = [];
  const enter = (offset: number, keys?: Set<string>): void => {
    if (stack.push(keys) > MAX_DEPTH) fail(offset, `brackets are nested more than ${MAX_DEPTH} deep. Close some`);
  };
  const leave = (): void => void stack.pop();
  const onObjectProperty = (key: string, offset: number): void => {
    const keys = stack[stack.length - 1];
    // In a record, where any name may be a key, zod would silently drop this one.
    if (key === "__proto__") fail(offset, 'unknown key "__proto__". Choose another name');
    if (keys?.has(key)) fail(offset, `the key ${JSON.stringify(key.slice(0, 40))} is given twice. Keep one`);
    keys?.add(key);
  };
  visit(
    text,
    {
      onObjectBegin: (offset) => enter(offset, new Set()),
      onArrayBegin: (offset) => enter(offset),
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty,
      onError: (error, offset) =>
        fail(offset, SYNTAX_MESSAGES[printParseErrorCode(error)] ?? "this does not belong here"),
    },
    PARSE_OPTIONS,
  );
}
