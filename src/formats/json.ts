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
const OPTIONS = { allowTrailingComma: true };
/** What web pages, word processors and input methods put for a space, and the mark that ends a DOS file. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: Ctrl-Z is meant
const ODD_SPACE = /[^\S \t\r\n]|[\u200b\u2060\x1a]/g;

/** Read as Windows-1252, another code page gives runs of odd letters, and damaged UTF-8 gives pairs such as Ã¤. */
const GARBLED = /[^\0-~]{3}|[ÂÃ][^\0-~À-ÿ]/;

const REMEDIES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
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
  readonly locate: Locate;
}

/** Reads JSON that may have comments and trailing commas. `what` names the file in messages. */
export function parseJson(source: string | Uint8Array, what: string, code: SkerryErrorCode): JsonDocument {
  const text = withPlainSpaces(decodeText(source));
  const fail = (offset: number, problem: string): never => {
    throw new SkerryError(code, `${what}, ${describePosition(text, offset)}: ${problem}.`);
  };
  const garbled = isLegacyEncoding(source) ? findGarbled(text) : undefined;
  if (garbled !== undefined) fail(garbled, "these letters are damaged, or in an old code page. Save the file as UTF-8");
  checkSyntax(text, fail);
  const root = parseTree(text, undefined, OPTIONS) as Node;
  const locate = (path: JsonPath): string => {
    const node = findNodeAtLocation(root, [...path]);
    if (!node) return locate(path.slice(0, -1));
    return describePosition(text, node.parent?.type === "property" ? node.parent.offset : node.offset);
  };
  return { value: getNodeValue(root), locate };
}

/** Leaves quoted text alone, and every character in its line and column. */
function withPlainSpaces(text: string): string {
  if (text.search(ODD_SPACE) < 0) return text;
  const plain = ([token]: Token): string => (token.startsWith('"') ? token : token.replace(ODD_SPACE, " "));
  return Array.from(tokensOf(text), plain).join("");
}

/** Only in quotes does it matter, where a misread seed would give another island. */
function findGarbled(text: string): number | undefined {
  for (const [token, offset] of tokensOf(text)) if (token.startsWith('"') && GARBLED.test(token)) return offset;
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

/** Stops at the first fault. The parser would go on, recurse without end, and keep only the last of two equal keys. */
function checkSyntax(text: string, fail: (offset: number, problem: string) => never): void {
  const open: (Set<string> | undefined)[] = [];
  const enter = (offset: number, keys?: Set<string>): void => {
    if (open.push(keys) > MAX_DEPTH) fail(offset, `brackets are nested more than ${MAX_DEPTH} deep. Close some`);
  };
  const leave = (): void => void open.pop();
  const onObjectProperty = (key: string, offset: number): void => {
    const keys = open[open.length - 1];
    // Where any name may be a key, zod would drop this one without a word.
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
      onError: (error, offset) => fail(offset, REMEDIES[printParseErrorCode(error)] ?? "this does not belong here"),
    },
    OPTIONS,
  );
}
