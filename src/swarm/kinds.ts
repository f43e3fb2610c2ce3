import { compileExpression, type Expression } from "../core/expression.js";
import { Store } from "./actor.js";
import type { AgentSettings, RuleSettings } from "./grammar/agent-schema.js";
import { isPersist, namesIn, partsOf } from "./grammar/parts.js";
import type { ArtifactSettings, SwarmGrammar } from "./grammar/schema.js";
import type { Word } from "./grammar/word.js";
import { type Assignment, variablesOf } from "./variables.js";

/** A type of actor, with its names resolved and its expressions compiled. */
export interface Kind {
  readonly name: string;
  readonly index: number;
  readonly store: Store;
  readonly settings: AgentSettings | ArtifactSettings;
  /** An artifact has none. */
  behaviour?: Behaviour;
}

export interface Behaviour {
  readonly settings: AgentSettings;
  readonly rewriteEvery: number;
  readonly rules: readonly Rule[];
  readonly atZero?: Successor;
  readonly heeds: readonly Heed[];
}

/** How an agent takes one type of neighbour. */
export interface Heed {
  readonly kind: Kind;
  readonly influence: number;
  readonly alignment: number;
  readonly cohesion: number;
  readonly separation: number;
  readonly separationDistance: number;
  /** Its view, or less if nothing further off could make a difference. */
  readonly reach: number;
}

export interface Rule {
  readonly weight: number;
  readonly near: readonly Need[];
  readonly notNear: readonly Need[];
  readonly when?: Expression;
  readonly successor: Successor;
}

export interface Need {
  readonly kind: Kind;
  readonly count: number;
  readonly within: number;
}

export interface Successor {
  readonly births: readonly { readonly kind: Kind; readonly count: number; readonly set: readonly Assignment[] }[];
  readonly offspring: number;
  /** What is set on the agent if it persists, and undefined if it does not. */
  readonly persist?: readonly Assignment[];
}

interface Scope {
  readonly variables: readonly string[];
  kindOf(name: string): Kind;
}

/** The grammar must have been checked. */
export function compileKinds({ agents, artifacts, parameters, rewriteEvery }: SwarmGrammar): Map<string, Kind> {
  const all = [...Object.entries(agents), ...Object.entries(artifacts)];
  const kinds = new Map<string, Kind>(
    all.map(([name, settings], index) => [name, { name, index, store: new Store(), settings, behaviour: undefined }]),
  );
  const scope: Scope = { variables: variablesOf(parameters), kindOf: (name) => kinds.get(name) as Kind };
  for (const [name, settings] of Object.entries(agents)) {
    const { atZero } = settings.energy;
    scope.kindOf(name).behaviour = {
      settings,
      rewriteEvery: settings.rewriteEvery ?? rewriteEvery,
      rules: settings.rules.map((rule, index) => compileRule(rule, scope, `agents.${name}.rules[${index}]`)),
      atZero: atZero && compileWord(atZero.becomes, scope, `agents.${name}.energy.atZero`),
      heeds: compileHeeds(settings, scope, (other) => Object.hasOwn(agents, other)),
    };
  }
  return kinds;
}

function compileHeeds(agent: AgentSettings, scope: Scope, isAgent: (name: string) => boolean): Heed[] {
  const heeds = Object.entries(agent.neighbours)
    .map(([name, given]) => {
      const own = typeof given === "number" ? { influence: given } : given;
      return {
        name,
        influence: own.influence,
        alignment: own.alignment ?? agent.urges.alignment,
        cohesion: own.cohesion ?? agent.urges.cohesion,
        separation: own.separation ?? agent.urges.separation,
        view: own.view ?? agent.view,
        separationDistance: own.separationDistance ?? agent.separationDistance,
      };
    })
    .filter(({ influence }) => influence !== 0);
  const coheres = heeds.some(({ cohesion }) => cohesion !== 0);
  const aligns = heeds.some(({ alignment }) => alignment !== 0);
  return heeds.map(({ name, view, ...heed }) => {
    const reach = coheres || (aligns && isAgent(name)) ? view : Math.min(view, heed.separationDistance);
    return { ...heed, reach, kind: scope.kindOf(name) };
  });
}

function compileRule({ weight, near, notNear, when, becomes }: RuleSettings, scope: Scope, place: string): Rule {
  return {
    weight,
    near: compileNeeds(near, scope),
    notNear: compileNeeds(notNear, scope),
    when: when === undefined ? undefined : compileExpression(when, scope),
    successor: compileWord(becomes, scope, place),
  };
}

function compileNeeds(context: RuleSettings["near"], scope: Scope): Need[] {
  if (!context) return [];
  const names = namesIn(context.types);
  return [...new Set(names)].map((name) => ({
    kind: scope.kindOf(name),
    count: names.filter((each) => each === name).length,
    within: context.within,
  }));
}

function compileWord(word: Word, scope: Scope, place: string): Successor {
  const parts = partsOf(word).map(({ type, count = 1, set = {} }, index) => ({
    type,
    count,
    set: Object.entries(set).map(([name, value]) => ({
      slot: scope.variables.indexOf(name),
      value: typeof value === "number" ? () => value : compileExpression(value, scope),
      place: `${place}.becomes[${index}].set.${name}`,
    })),
  }));
  const births = parts
    .filter(({ type }) => !isPersist(type))
    .map(({ type, count, set }) => ({ kind: scope.kindOf(type), count, set }));
  const offspring = births.reduce((sum, { count }) => sum + count, 0);
  return { births, offspring, persist: parts.find(({ type }) => isPersist(type))?.set };
}
