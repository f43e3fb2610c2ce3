import { SkerryError } from "../core/errors.js";
import { createVector } from "../core/geometry.js";
import { decodeText } from "../core/text.js";
import { checkArities } from "./check.js";
import { hasContext, type LSystem, type Rule } from "./grammar.js";
import { LIMITS } from "./limits.js";
import { evaluate, parseDirective } from "./parse-directive.js";
import { ARROW, parseRule } from "./parse-rule.js";
import { NAME, parseSuccessor } from "./parse-symbols.js";
import { SourceSpan } from "./source-span.js";
import { DEFINE, DIRECTIVE, splitStatements } from "./statements.js";

/** Reads a grammar written as in *The Algorithmic Beauty of Plants*, from text or from the bytes of a file. */
export function parseLSystem(source: string | Uint8Array): LSystem {
  return parseWithDefines(source, {});
}

/** Reads a grammar with `overrides` in place of its own `define`s of those names, so one file gives many variants. */
export function parseWithDefines(source: string | Uint8Array, overrides: Readonly<Record<string, number>>): LSystem {
  const start = new SourceSpan({ text: "", line: 1, column: 1 });
  const statements = splitStatements(readText(source, start));
  const constants = readDefines(statements, overrides);
  const system = createEmptySystem(start);
  for (const statement of statements) {
    if (DEFINE.test(statement.text)) continue;
    const directive = ARROW.test(statement.text) ? null : DIRECTIVE.exec(statement.text);
    if (directive) {
      const name = directive[1] ?? directive[2];
      const at = statement.text.indexOf(name);
      const value = statement.slice(directive[0].length);
      Object.assign(system, parseDirective(statement.slice(at, at + name.length), value, constants, system));
    } else {
      addRule(system, parseRule(statement, constants));
    }
  }
  if (system.axiom.symbols.length === 0) start.throwError('The grammar has no axiom. Add a line such as "axiom: F".');
  checkArities(system);
  return system;
}

function readText(source: string | Uint8Array, start: SourceSpan): string {
  if (typeof source !== "string" && !ArrayBuffer.isView(source)) {
    throw new SkerryError("invalid-argument", "parseLSystem: the grammar must be a string or a Uint8Array.");
  }
  // No character takes more than four bytes, so a longer file is refused without being decoded.
  const text = source.length > 4 * LIMITS.text ? undefined : decodeText(source);
  if (text === undefined || text.length > LIMITS.text) {
    return start.throwError(
      `A grammar may have ${LIMITS.text.toLocaleString("en")} characters. Shorten it.`,
      "limit-exceeded",
    );
  }
  return text.includes("\0") ? start.throwError("This is not text. Save the grammar as plain text.") : text;
}

function readDefines(statements: SourceSpan[], overrides: Readonly<Record<string, number>>): Map<string, number> {
  const constants = new Map(Object.entries(overrides));
  for (const statement of statements) {
    const keyword = DEFINE.exec(statement.text);
    if (!keyword) continue;
    const rest = statement.slice(keyword[0].length);
    const [name] = NAME.exec(rest.text) ?? rest.throwError('Expected a name, as in "define r = 0.9".');
    const value = rest.slice(name.length);
    if (Object.hasOwn(overrides, name)) continue;
    constants.set(name, evaluate(value.slice(value.text.startsWith("=") ? 1 : 0), constants));
  }
  return constants;
}

function createEmptySystem(start: SourceSpan): LSystem {
  return {
    axiom: parseSuccessor(start, {}),
    rules: [],
    ignored: new Set(),
    steps: 1,
    angle: 90,
    tropism: { vector: createVector(), strength: 0 },
    bark: "smooth",
    // Bark brown and leaf green, in sRGB.
    colours: [
      [122, 98, 74],
      [92, 138, 58],
    ],
    shapes: new Map(),
  };
}

/** Adds a rule to its symbol's list. Rules with context are tried before any without, wherever they are written. */
function addRule({ rules }: LSystem, rule: Rule): void {
  const sameSymbol = rules[rule.predecessor.symbol] ?? [];
  sameSymbol.splice(hasContext(rule) ? sameSymbol.findLastIndex(hasContext) + 1 : sameSymbol.length, 0, rule);
  rules[rule.predecessor.symbol] = sameSymbol;
}
