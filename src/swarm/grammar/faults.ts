import { compileExpression, ExpressionError } from "../../core/expression.js";
import type { JsonPath } from "../../formats/json-path.js";
import { LIMITS } from "../limits.js";
import { READ_ONLY, variablesOf } from "../variables.js";
import type { AgentSettings } from "./agent-schema.js";
import { isPersist, namesIn, partsOf } from "./parts.js";
import type { SwarmGrammar } from "./schema.js";
import { describeUnknownType, typesOf } from "./types.js";
import type { Word } from "./word.js";

const MAX_TYPES = 256;
const RESERVED = [...variablesOf({}), "true", "false", "null", "this"];

export interface Fault {
  readonly path: JsonPath;
  readonly message: string;
}

type Faults = Generator<Fault>;

/** What is wrong in how the parts of a grammar fit together. */
export function* faultsIn(grammar: SwarmGrammar): Faults {
  const { agents, parameters, start, terrain } = grammar;
  if (typesOf(grammar).length > MAX_TYPES)
    return yield { path: [], message: `it may have ${MAX_TYPES} types. Use fewer.` };
  if (Object.keys(parameters).length > LIMITS.parameters)
    return yield { path: ["parameters"], message: `there may be ${LIMITS.parameters}. Use fewer.` };
  if (terrain.size / terrain.spacing > LIMITS.terrainCells)
    yield { path: ["terrain", "spacing"], message: `a side may have ${LIMITS.terrainCells} cells. Raise it.` };
  yield* inDeclarations(grammar);
  if (typeof start === "string") for (const type of namesIn(start)) yield* inType(grammar, type, ["start"]);
  else
    for (const [index, actor] of start.entries()) {
      yield* inType(grammar, actor.type, ["start", index, "type"]);
      if (actor.y !== undefined && actor.altitude !== undefined)
        yield { path: ["start", index], message: "y and altitude both say how high it is. Keep one." };
    }
  for (const [name, agent] of Object.entries(agents)) yield* inAgent(grammar, agent, ["agents", name]);
}

function* inDeclarations({ agents, artifacts, parameters }: SwarmGrammar): Faults {
  for (const [group, types] of Object.entries({ agents, artifacts })) {
    for (const [name, { anchor, terrainInfluence }] of Object.entries(types)) {
      const path = [group, name];
      if (!/^\p{L}[\p{L}\p{M}\p{N}_-]*$/u.test(name) || isPersist(name))
        yield { path, message: "a type's name is one word that starts with a letter, and is not ψ or self." };
      if (group === "artifacts" && Object.hasOwn(agents, name))
        yield { path, message: "an agent has this name too. Rename one." };
      if (anchor && terrainInfluence > 0)
        yield { path, message: "it cannot both shape the ground and be anchored. Take out one of the two." };
    }
  }
  for (const name of Object.keys(parameters))
    if (!/^[A-Za-z]\w*$/.test(name) || RESERVED.includes(name))
      yield {
        path: ["parameters", name],
        message: `its name must be one word, and none of ${RESERVED.join(", ")}.`,
      };
}

function* inAgent(grammar: SwarmGrammar, { neighbours, energy, rules }: AgentSettings, path: JsonPath): Faults {
  for (const type of Object.keys(neighbours)) yield* inType(grammar, type, [...path, "neighbours", type]);
  if (energy.atZero) yield* inWord(grammar, energy.atZero.becomes, [...path, "energy", "atZero", "becomes"]);
  for (const [index, rule] of rules.entries()) {
    const here = [...path, "rules", index];
    for (const key of ["near", "notNear"] as const) {
      const types = namesIn(rule[key]?.types ?? "");
      if (rule[key] && types.length === 0) yield { path: [...here, key, "types"], message: "name at least one type." };
      for (const type of types) yield* inType(grammar, type, [...here, key, "types"]);
    }
    if (rule.when) yield* inExpression(grammar, rule.when, [...here, "when"]);
    yield* inWord(grammar, rule.becomes, [...here, "becomes"]);
  }
}

function* inWord(grammar: SwarmGrammar, word: Word, path: JsonPath): Faults {
  const parts = partsOf(word);
  const persists = parts.reduce((sum, { type, count = 1 }) => sum + (isPersist(type) ? count : 0), 0);
  if (persists > 1)
    yield { path, message: `it has the persist symbol ψ ${persists} times, and an agent can be kept only once.` };
  const settable = variablesOf(grammar.parameters).filter((name) => !READ_ONLY.includes(name));
  for (const [index, { type, set = {} }] of parts.entries()) {
    if (!isPersist(type)) yield* inType(grammar, type, typeof word === "string" ? path : [...path, index]);
    for (const [name, value] of Object.entries(set)) {
      const here = [...path, index, "set", name];
      if (!settable.includes(name))
        yield {
          path: here,
          message: `it cannot be set. Add it to "parameters", or use one of ${settable.join(", ")}.`,
        };
      if (typeof value === "string") yield* inExpression(grammar, value, here);
    }
  }
}

function* inType(grammar: SwarmGrammar, type: string, path: JsonPath): Faults {
  if (!Object.hasOwn(grammar.agents, type) && !Object.hasOwn(grammar.artifacts, type))
    yield { path, message: describeUnknownType(type, typesOf(grammar)) };
}

function* inExpression({ parameters }: SwarmGrammar, text: string, path: JsonPath): Faults {
  try {
    compileExpression(text, { variables: variablesOf(parameters) });
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    yield { path, message: error.message };
  }
}
