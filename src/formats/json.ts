import { findNodeAtLocation, getNodeValue, type ParseError, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import { SkerryError, type SkerryErrorCode } from "../core/errors.js";
import { describePosition } from "../core/text.js";

const MAX_DEPTH = 32;

const REMEDIES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'this is not a JSON value. Keys and text need straight double quotes, as in "seed": "skagen"',
  InvalidNumberFormat: "this is not a number. Write it like 12 or 0.5",
  PropertyNameExpected: "a key in double quotes should come here",
  ValueExpected: "a value should come here",
  ColonExpected: "a colon should come here",
  CommaExpected: "a comma should come before this",
  CloseBraceExpected: "a closing } is missing",
  CloseBracketExpected: "a closing ] is missing",
  EndOfFileExpected: "there is more text after the closing }",
  UnexpectedEndOfComment: "a comment is not closed with */",
  UnexpectedEndOfString: 'a closing " is missing',
  InvalidEscapeCharacter: "a backslash in text must be doubled. In a path, use / instead",
};

export type JsonPath = readonly (string | number)[];

export interface JsonDocument {
  readonly value: unknown;
  /** The line and column of the key or item at a path, or of the nearest thing that encloses it. */
  locate(path: JsonPath): string;
}

/** Reads JSON that may have comments and trailing commas. `what` names the file in messages. */
export function parseJson(text: string, what: string, code: SkerryErrorCode): JsonDocument {
  const fail = (offset: number, problem: string): never => {
    throw new SkerryError(code, `${what}, ${describePosition(text, offset)}: ${problem}.`);
  };
  checkStructure(text, fail);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  if (errors.length > 0 || !root) {
    const { error, offset } = errors[0];
    return fail(offset, REMEDIES[printParseErrorCode(error)] ?? "this character is not allowed here");
  }
  const locate = (path: JsonPath): string => {
    const node = findNodeAtLocation(root, [...path]);
    if (!node) return locate(path.slice(0, -1));
    return describePosition(text, node.parent?.type === "property" ? node.parent.offset : node.offset);
  };
  return { value: getNodeValue(root), locate };
}

/** The parser recurses, and keeps only the last of two equal keys, so both are ruled out first. */
function checkStructure(text: string, fail: (offset: number, problem: string) => never): void {
  const open: Set<string>[] = [];
  const enter = (offset: number): void => {
    if (open.push(new Set()) > MAX_DEPTH) fail(offset, `brackets are nested more than ${MAX_DEPTH} deep`);
  };
  const leave = (): void => void open.pop();
  const onObjectProperty = (key: string, offset: number): void => {
    const keys = open[open.length - 1];
    if (keys.has(key)) fail(offset, `the key ${JSON.stringify(key.slice(0, 40))} is given twice. Keep one`);
    keys.add(key);
  };
  visit(text, { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave, onObjectProperty });
}
