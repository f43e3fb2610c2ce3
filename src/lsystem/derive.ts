import { requireWhole } from "../core/arguments.js";
import { SkerryError } from "../core/errors.js";
import { createRandom, type Random, seedText } from "../core/random.js";
import { expand, isPlain } from "./expand.js";
import { CUT, type LSystem, type Rule, rulesOf, type Successor } from "./grammar.js";
import { LIMITS, refuseGrowth } from "./limits.js";
import { Matcher, NO_RULE } from "./matcher.js";
import { endOfBranch, Word } from "./word.js";

export interface DeriveOptions {
  /** Overrides the grammar's own `steps`. */
  readonly steps?: number;
  /** Decides weighted rules and `random()`. */
  readonly seed?: string | number;
}

interface Derivation {
  readonly system: LSystem;
  readonly random: Random;
  readonly variables: Float64Array;
  step: number;
  work: number;
}

/** What one step will do, known before the next word is allocated. */
interface Plan {
  /** For each symbol: which of its rules applies, or `NO_RULE`, or `REMOVED`. */
  readonly choices: Int32Array;
  readonly length: number;
  readonly parameterCount: number;
  readonly changes: boolean;
  /** The costliest of the rules that apply, which is blamed if a limit is passed. */
  readonly culprit: Successor;
}

const REMOVED = -2;

/** Rewrites the axiom, all symbols at once, for a number of steps. The same seed gives the same word. */
export function derive(system: LSystem, { steps = system.steps, seed = "" }: DeriveOptions = {}): Word {
  requireWhole("derive", "steps", steps, 0, Number.MAX_SAFE_INTEGER);
  if (steps > LIMITS.steps) {
    throw new SkerryError("limit-exceeded", `derive: steps may be at most ${LIMITS.steps}, but it is ${steps}.`);
  }
  if (isPlain(system, steps)) return expand(system, steps);
  const variables = new Float64Array(rulesOf(system).reduce((most, rule) => Math.max(most, rule.variableCount), 0));
  const derivation = { system, random: createRandom(seedText(seed), "lsystem"), variables, step: 1, work: 0 };
  let word = new Word(system.axiom.symbols.length, system.axiom.parameters.length, system.axiom);
  writeSuccessor(derivation, system.axiom, word, 0);
  for (; derivation.step <= steps; derivation.step++) {
    const matcher = new Matcher(system, word, variables, derivation.random);
    const plan = planStep(derivation, word, matcher);
    if (plan.changes) word = rewrite(derivation, word, matcher, plan);
  }
  return word;
}

function planStep(derivation: Derivation, word: Word, matcher: Matcher): Plan {
  const { symbols, starts } = word;
  const { rules, axiom } = derivation.system;
  const { step } = derivation;
  const choices = new Int32Array(word.length);
  let length = 0;
  let parameterCount = 0;
  let culprit: Successor | undefined;
  let cuts = false;
  for (let index = 0; index < word.length; index++) {
    if (symbols[index] === CUT) {
      const end = endOfBranch(word, index);
      choices.fill(REMOVED, index, end);
      index = end - 1;
      cuts = true;
      continue;
    }
    const candidates = rules[symbols[index]];
    const choice = candidates ? matcher.choose(candidates, index) : NO_RULE;
    choices[index] = choice;
    if (candidates) for (const { cost } of candidates) derivation.work += cost;
    if (candidates && choice !== NO_RULE) {
      const { successor } = candidates[choice];
      if (!culprit || successor.cost > culprit.cost) culprit = successor;
      length += successor.symbols.length;
      parameterCount += successor.parameters.length;
      derivation.work += successor.cost;
    } else {
      const arity = starts[index + 1] - starts[index];
      length++;
      parameterCount += arity;
      derivation.work += 1 + arity;
    }
    if (length > LIMITS.symbols) refuseGrowth(step, culprit ?? word.origin, "symbols");
    if (parameterCount > LIMITS.parameters) refuseGrowth(step, culprit ?? word.origin, "parameters");
    if (derivation.work > LIMITS.work) refuseGrowth(step, culprit ?? candidates?.[0] ?? word.origin, "work");
  }
  return { choices, length, parameterCount, changes: cuts || culprit !== undefined, culprit: culprit ?? axiom };
}

function rewrite(derivation: Derivation, word: Word, matcher: Matcher, plan: Plan): Word {
  const { symbols, starts, parameters } = word;
  const next = new Word(plan.length, plan.parameterCount, plan.culprit);
  for (let index = 0, written = 0; index < word.length; index++) {
    const choice = plan.choices[index];
    if (choice === NO_RULE) {
      let slot = next.starts[written];
      for (let from = starts[index]; from < starts[index + 1]; from++) next.parameters[slot++] = parameters[from];
      next.symbols[written++] = symbols[index];
      next.starts[written] = slot;
    } else if (choice !== REMOVED) {
      const rule = (derivation.system.rules[symbols[index]] as Rule[])[choice];
      if (rule.variableCount > 0) matcher.bind(rule, index);
      writeSuccessor(derivation, rule.successor, next, written);
      written += rule.successor.symbols.length;
    }
  }
  return next;
}

function writeSuccessor({ variables, random }: Derivation, successor: Successor, word: Word, at: number): void {
  const { symbols, arities, parameters } = successor;
  const firstSlot = word.starts[at];
  for (let index = 0, slot = firstSlot; index < symbols.length; index++) {
    slot += arities[index];
    word.symbols[at + index] = symbols[index];
    word.starts[at + index + 1] = slot;
  }
  for (let index = 0; index < parameters.length; index++) {
    const value = parameters[index](variables, random);
    if (!Number.isFinite(value)) {
      const { place } = successor.written.parameters[index];
      throw new SkerryError("invalid-grammar", `${place}: This parameter comes to ${value}. Keep it finite.`);
    }
    word.parameters[firstSlot + index] = value;
  }
}
