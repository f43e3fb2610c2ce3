import { compileExpression, ExpressionError } from "../../core/expression.js";
import type { JsonPath } from "../../formats/json-path.js";
import { LIMITS } from "../limits.js";
import type { AgentSettings } from "./agent-schema.js";
import type { SwarmGrammar } from "./schema.js";
import { describeUnknownType, typeNamesOf } from "./type-names.js";
import { READ_ONLY_VARIABLES, variableNames } from "./variable-names.js";
import { isPersistSymbol, partsOf, splitNames } from "./word-parts.js";
import type { Word } from "./word-schema.js";

// A swarm grammar is an L-system of boids. Its types are agents, which move, and artifacts, which stay where they are
// put. A rule's successor, `becomes`, is a word of such types, in which ψ or `self` keeps the agent alive.

const MAX_TYPES = 256;
const RESERVED_NAMES = [...variableNames({}), "true", "false", "null", "this"];
const TWO_HEIGHTS_MESSAGE = "y and altitude both say how high it is. Keep one.";

export interface GrammarError {
  readonly path: JsonPath;
  readonly message: string;
}

type GrammarErrors = Generator<GrammarError>;

/** Finds the errors that a swarm grammar's schema cannot, such as unknown type names and bad expressions. */
export function* findGrammarErrors(grammar: SwarmGrammar): GrammarErrors {
  const { agents, parameters, start, terrain } = grammar;
  if (typeNamesOf(grammar).length > MAX_TYPES)
    return yield { path: [], message: `it may have ${MAX_TYPES} types. Use fewer.` };
  if (Object.keys(parameters).length > LIMITS.parameters)
    return yield { path: ["parameters"], message: `there may be ${LIMITS.parameters}. Use fewer.` };
  if (terrain.size / terrain.spacing > LIMITS.terrainCells)
    yield { path: ["terrain", "spacing"], message: `a side may have ${LIMITS.terrainCells} cells. Raise it.` };
  yield* checkDeclarations(grammar);
  if (typeof start === "string") for (const type of splitNames(start)) yield* checkTypeName(grammar, type, ["start"]);
  else
    for (const [index, actor] of start.entries()) {
      yield* checkTypeName(grammar, actor.type, ["start", index, "type"]);
      if (actor.y !== undefined && actor.altitude !== undefined)
        yield { path: ["start", index], message: TWO_HEIGHTS_MESSAGE };
    }
  for (const [name, agent] of Object.entries(agents)) yield* checkAgent(grammar, agent, ["agents", name]);
}

function* checkDeclarations({ agents, artifacts, parameters }: SwarmGrammar): GrammarErrors {
  for (const [group, types] of Object.entries({ agents, artifacts })) {
    for (const [name, { anchor, terrainInfluence }] of Object.entries(types)) {
      const path = [group, name];
      if (!/^\p{L}[\p{L}\p{M}\p{N}_-]*$/u.test(name) || isPersistSymbol(name))
        yield { path, message: "a type's name is one word that starts with a letter, and is not ψ or self." };
      if (group === "artifacts" && Object.hasOwn(agents, name))
        yield { path, message: "an agent has this name too. Rename one." };
      if (anchor && terrainInfluence > 0)
        yield { path, message: "it cannot both shape the ground and be anchored. Take out one of the two." };
    }
  }
  for (const name of Object.keys(parameters))
    if (!/^[A-Za-z]\w*$/.test(name) || RESERVED_NAMES.includes(name))
      yield {
        path: ["parameters", name],
        message: `its name must be one word, and none of ${RESERVED_NAMES.join(", ")}.`,
      };
}

function* checkAgent(
  grammar: SwarmGrammar,
  { neighbours, energy, rules }: AgentSettings,
  path: JsonPath,
): GrammarErrors {
  for (const type of Object.keys(neighbours)) yield* checkTypeName(grammar, type, [...path, "neighbours", type]);
  if (energy.atZero) yield* checkSuccessor(grammar, energy.atZero.becomes, [...path, "energy", "atZero", "becomes"]);
  for (const [index, rule] of rules.entries()) {
    const here = [...path, "rules", index];
    for (const key of ["near", "notNear"] as const) {
      const types = splitNames(rule[key]?.types ?? "");
      if (rule[key] && types.length === 0) yield { path: [...here, key, "types"], message: "name at least one type." };
      for (const type of types) yield* checkTypeName(grammar, type, [...here, key, "types"]);
    }
    if (rule.when) yield* checkExpression(grammar, rule.when, [...here, "when"]);
    yield* checkSuccessor(grammar, rule.becomes, [...here, "becomes"]);
  }
}

function* checkSuccessor(grammar: SwarmGrammar, word: Word, path: JsonPath): GrammarErrors {
  const parts = partsOf(word);
  const persistCount = parts.reduce((sum, { type, count = 1 }) => sum + (isPersistSymbol(type) ? count : 0), 0);
  if (persistCount > 1)
    yield { path, message: `it has the persist symbol ψ ${persistCount} times, and an agent can be kept only once.` };
  const settable = variableNames(grammar.parameters).filter((name) => !READ_ONLY_VARIABLES.includes(name));
  for (const [index, { type, set = {} }] of parts.entries()) {
    if (!isPersistSymbol(type)) yield* checkTypeName(grammar, type, typeof word === "string" ? path : [...path, index]);
    if (grammar.version > 1 && Object.hasOwn(set, "y") && Object.hasOwn(set, "altitude"))
      yield { path: [...path, index, "set"], message: TWO_HEIGHTS_MESSAGE };
    for (const [name, value] of Object.entries(set)) {
      const here = [...path, index, "set", name];
      if (!settable.includes(name))
        yield {
          path: here,
          message: `it cannot be set. Add it to "parameters", or use one of ${settable.join(", ")}.`,
        };
      if (typeof value === "string") yield* checkExpression(grammar, value, here);
    }
  }
}

function* checkTypeName(grammar: SwarmGrammar, type: string, path: JsonPath): GrammarErrors {
  if (!Object.hasOwn(grammar.agents, type) && !Object.hasOwn(grammar.artifacts, type))
    yield { path, message: describeUnknownType(type, typeNamesOf(grammar)) };
}

function* checkExpression({ parameters }: SwarmGrammar, text: string, path: JsonPath): GrammarErrors {
  try {
    compileExpression(text, { variables: variableNames(parameters) });
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    yield { path, message: error.message };
  }
}
