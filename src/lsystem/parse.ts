import { SkerryError } from "../core/errors.js";
import { createVector } from "../core/geometry.js";
import { hasContext, type LSystem, type Rule } from "./grammar.js";
import { LIMITS } from "./limits.js";
import { evaluate, parseDirective } from "./parse-directive.js";
import { ARROW, parseRule } from "./parse-rule.js";
import { NAME, parseSuccessor } from "./parse-symbols.js";
import { Passage } from "./passage.js";
import { DEFINE, DIRECTIVE, splitStatements } from "./statements.js";

/** Reads a grammar written as in *The Algorithmic Beauty of Plants*. */
export function parseLSystem(text: string): LSystem {
  return parseWithDefines(text, {});
}

/** Reads a grammar with `overrides` in place of its own defines of those names, so one file gives many forms. */
export function parseWithDefines(text: string, overrides: Readonly<Record<string, number>>): LSystem {
  if (typeof text !== "string") throw new SkerryError("invalid-argument", "parseLSystem: text must be a string.");
  const start = new Passage({ text: "", line: 1, column: 1 });
  if (text.length > LIMITS.text) {
    start.refuse(`A grammar may have ${LIMITS.text} characters, and this has ${text.length}.`, "limit-exceeded");
  }
  const statements = splitStatements(text);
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
  if (system.axiom.symbols.length === 0) start.refuse('The grammar has no axiom. Add a line such as "axiom: F".');
  return system;
}

function readDefines(statements: Passage[], overrides: Readonly<Record<string, number>>): Map<string, number> {
  const constants = new Map(Object.entries(overrides));
  for (const statement of statements) {
    const keyword = DEFINE.exec(statement.text);
    if (!keyword) continue;
    const rest = statement.slice(keyword[0].length);
    const [name] = NAME.exec(rest.text) ?? rest.refuse('Expected a name, as in "define r = 0.9".');
    const value = rest.slice(name.length);
    if (Object.hasOwn(overrides, name)) continue;
    constants.set(name, evaluate(value.slice(value.text.startsWith("=") ? 1 : 0), constants));
  }
  return constants;
}

function createEmptySystem(start: Passage): LSystem {
  return {
    axiom: parseSuccessor(start, {}),
    rules: [],
    ignored: new Set(),
    steps: 1,
    angle: 90,
    tropism: { vector: createVector(), strength: 0 },
    bark: "smooth",
    colours: [
      [122, 98, 74],
      [92, 138, 58],
    ],
    shapes: new Map(),
  };
}

/** As in the book, a rule with context is tried before any without, wherever it is written. */
function addRule({ rules }: LSystem, rule: Rule): void {
  const siblings = rules[rule.predecessor.symbol] ?? [];
  siblings.splice(hasContext(rule) ? siblings.findLastIndex(hasContext) + 1 : siblings.length, 0, rule);
  rules[rule.predecessor.symbol] = siblings;
}
