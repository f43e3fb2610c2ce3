import { parseColour } from "../core/colour.js";
import { createVector } from "../core/geometry.js";
import { nearestName } from "../core/nearest-name.js";
import { BARK_STYLES, type Colour, FOLIAGE_STYLES, type LSystem } from "./grammar.js";
import { LIMITS } from "./limits.js";
import { parseSuccessor } from "./parse-symbols.js";
import type { SourceSpan } from "./source-span.js";

const VERSION = 1;

type Constants = ReadonlyMap<string, number>;
type Directive = (value: SourceSpan, constants: Constants, system: LSystem) => Partial<LSystem>;

/**
 * The `name: value` lines of an L-system's text. `shape` declares foliage: its symbol, style, and base and tip colours.
 */
const DIRECTIVES: Record<string, Directive> = {
  version: (value, constants) => checkVersion(value, evaluate(value, constants)),
  axiom: (value, constants) => ({ axiom: parseSuccessor(value, { constants }) }),
  steps: (value, constants) => ({ steps: parseSteps(value, constants) }),
  angle: (value, constants) => ({ angle: evaluate(value, constants) }),
  // The set is changed in place, since a copy for each line would take quadratic time.
  ignore: (value, _, { ignored }) => ({
    ignored: symbolsOf(value).reduce((set, symbol) => set.add(symbol), ignored as Set<number>),
  }),
  tropism: (value, constants) => {
    const [x, y, z, strength] = wordsOf(value, 4, "tropism: 0 -1 0 0.22").map((word) => evaluate(word, constants));
    return { tropism: { vector: createVector(x, y, z), strength } };
  },
  bark: (value) => ({ bark: parseChoice(value, BARK_STYLES) }),
  colours: (value) => ({ colours: (value.text ? value.words() : [value]).map(readColour) }),
  shape: (value, _, { shapes }) => {
    const [name, style, inner, outer] = wordsOf(value, 4, "shape: L leaves 4f7a2a 9cc04e");
    if (name.text.length > 1) name.throwError("A shape is named by one symbol. Shorten this name.");
    const shape = { kind: parseChoice(style, FOLIAGE_STYLES), inner: readColour(inner), outer: readColour(outer) };
    return { shapes: new Map(shapes).set(name.text.charCodeAt(0), shape) };
  },
};

/** The names that *The Algorithmic Beauty of Plants* uses for these directives. */
const ALIASES = new Map(Object.entries({ w: "axiom", ω: "axiom", n: "steps", δ: "angle" }));

/** Reads `name: value`, and returns what it changes in the system. */
export function parseDirective(
  name: SourceSpan,
  value: SourceSpan,
  constants: Constants,
  system: LSystem,
): Partial<LSystem> {
  const key = ALIASES.get(name.text) ?? name.text.toLowerCase();
  if (Object.hasOwn(DIRECTIVES, key)) return DIRECTIVES[key](value, constants, system);
  const nearest = nearestName(key, Object.keys(DIRECTIVES));
  return name.throwError(`"${name.text}" is not a directive. Did you mean "${nearest}", or is a rule's "->" missing?`);
}

function checkVersion(span: SourceSpan, version: number): Partial<LSystem> {
  if (version === VERSION) return {};
  const remedy = version > VERSION ? "Update Skerry to open it." : `Write "version: ${VERSION}".`;
  return span.throwError(`This grammar is version ${version}, and this Skerry reads version ${VERSION}. ${remedy}`);
}

/** Evaluates a constant expression while parsing. */
export function evaluate(span: SourceSpan, constants: Constants): number {
  const refuseRandom = (): never => span.throwError("random() needs a seed. Move it into the axiom or a rule.");
  const value = span.compile({ constants })(new Float64Array(0), refuseRandom);
  return Number.isFinite(value) ? value : span.throwError(`This comes to ${value}. Make it a finite number.`);
}

function parseSteps(value: SourceSpan, constants: Constants): number {
  const steps = evaluate(value, constants);
  if (!Number.isInteger(steps) || steps < 0) value.throwError(`steps must be a whole number, 0 or more, not ${steps}.`);
  if (steps > LIMITS.steps) value.throwError(`A grammar may take ${LIMITS.steps} steps. Use fewer.`, "limit-exceeded");
  return steps;
}

function symbolsOf(value: SourceSpan): number[] {
  return [...value.text.replace(/\s/g, "")].map((character) => character.charCodeAt(0));
}

function wordsOf(value: SourceSpan, count: number, example: string): SourceSpan[] {
  const words = value.words();
  return words.length === count ? words : value.throwError(`Expected ${count} values, as in "${example}".`);
}

function parseChoice<Choice extends string>(word: SourceSpan, choices: readonly Choice[]): Choice {
  return choices.find((choice) => choice === word.text) ?? word.throwError(`Expected one of ${choices.join(", ")}.`);
}

function readColour(word: SourceSpan): Colour {
  if (!/^[\da-f]{6}$/i.test(word.text)) word.throwError('Expected six hex digits with no "#", as in 4f7a2a.');
  return parseColour(`#${word.text}`);
}
