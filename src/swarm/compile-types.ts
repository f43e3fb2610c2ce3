import { compileExpression } from "../core/expression.js";
import { ActorStorage } from "./actor-storage.js";
import type { ActorType, FlockingRule, ProximityCondition, Rule, Successor } from "./actor-type.js";
import type { AgentSettings, RuleSettings } from "./grammar/agent-schema.js";
import { orderAssignments } from "./grammar/order-assignments.js";
import type { SwarmGrammar } from "./grammar/schema.js";
import { variableNames } from "./grammar/variable-names.js";
import { isPersistSymbol, partsOf, splitNames } from "./grammar/word-parts.js";
import type { Word } from "./grammar/word-schema.js";

/** What compiling one rule needs to know of the whole grammar. */
interface Scope {
  readonly version: SwarmGrammar["version"];
  readonly variables: readonly string[];
  typeNamed(name: string): ActorType;
}

/**
 * Compiles the symbols of a checked swarm grammar, an L-system of boids, and returns them by name. Agents move and are
 * rewritten by rules, and artifacts stay where they are put.
 */
export function compileTypes(grammar: SwarmGrammar): Map<string, ActorType> {
  const { version, agents, artifacts, parameters, rewriteEvery } = grammar;
  const types = new Map<string, ActorType>(
    [...Object.entries(agents), ...Object.entries(artifacts)].map(([name, settings], index) => [
      name,
      { name, index, storage: new ActorStorage(), settings, behaviour: undefined },
    ]),
  );
  const scope: Scope = {
    version,
    variables: variableNames(parameters),
    typeNamed: (name) => types.get(name) as ActorType,
  };
  for (const [name, settings] of Object.entries(agents)) {
    // What the agent becomes once its energy is spent.
    const { atZero } = settings.energy;
    scope.typeNamed(name).behaviour = {
      settings,
      rewriteEvery: settings.rewriteEvery ?? rewriteEvery,
      rules: settings.rules.map((rule, index) => compileRule(rule, scope, `agents.${name}.rules[${index}]`)),
      atZero: atZero && compileSuccessor(atZero.becomes, scope, `agents.${name}.energy.atZero`),
      flockingRules: compileFlockingRules(settings, scope, (other) => Object.hasOwn(agents, other)),
    };
  }
  return types;
}

/** One rule for each type of neighbour. The agent's own steering weights (`urges`) are the defaults. */
function compileFlockingRules(agent: AgentSettings, scope: Scope, isAgent: (name: string) => boolean): FlockingRule[] {
  const flockingRules = Object.entries(agent.neighbours)
    .map(([name, given]) => {
      const overrides = typeof given === "number" ? { influence: given } : given;
      return {
        name,
        influence: overrides.influence,
        alignment: overrides.alignment ?? agent.urges.alignment,
        cohesion: overrides.cohesion ?? agent.urges.cohesion,
        separation: overrides.separation ?? agent.urges.separation,
        view: overrides.view ?? agent.view,
        separationDistance: overrides.separationDistance ?? agent.separationDistance,
      };
    })
    .filter(({ influence }) => influence !== 0);
  const usesCohesion = flockingRules.some(({ cohesion }) => cohesion !== 0);
  const usesAlignment = flockingRules.some(({ alignment }) => alignment !== 0);
  return flockingRules.map(({ name, view, ...rule }) => {
    const searchRadius =
      usesCohesion || (usesAlignment && isAgent(name)) ? view : Math.min(view, rule.separationDistance);
    return { ...rule, searchRadius, type: scope.typeNamed(name) };
  });
}

function compileRule({ weight, near, notNear, when, becomes }: RuleSettings, scope: Scope, path: string): Rule {
  return {
    weight,
    near: compileProximity(near, scope),
    notNear: compileProximity(notNear, scope),
    when: when === undefined ? undefined : compileExpression(when, scope),
    successor: compileSuccessor(becomes, scope, path),
  };
}

function compileProximity(context: RuleSettings["near"], scope: Scope): ProximityCondition[] {
  if (!context) return [];
  const names = splitNames(context.types);
  return [...new Set(names)].map((name) => ({
    type: scope.typeNamed(name),
    count: names.filter((each) => each === name).length,
    within: context.within,
  }));
}

/** Compiles a rule's right-hand side. A persist symbol in it keeps the agent alive beside its offspring. */
function compileSuccessor(word: Word, scope: Scope, path: string): Successor {
  const parts = partsOf(word).map(({ type, count = 1, set = {} }, index) => ({
    type,
    count,
    set: orderAssignments(set, scope.version).map((stage) =>
      stage.map((name) => {
        const value = set[name];
        return {
          slot: scope.variables.indexOf(name),
          value: typeof value === "number" ? () => value : compileExpression(value, scope),
          path: `${path}.becomes[${index}].set.${name}`,
        };
      }),
    ),
  }));
  const products = parts
    .filter(({ type }) => !isPersistSymbol(type))
    .map(({ type, count, set }) => ({ type: scope.typeNamed(type), count, set }));
  const offspringCount = products.reduce((sum, { count }) => sum + count, 0);
  return { products, offspringCount, persist: parts.find(({ type }) => isPersistSymbol(type))?.set };
}
