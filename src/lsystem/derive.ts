import { requireWhole } from "../core/arguments.js";
import { SkerryError } from "../core/errors.js";
import { createRandom, type Random, seedText } from "../core/random.js";
import { expandD0L, isD0L } from "./expand-d0l.js";
import { CUT, type LSystem, type Rule, rulesOf, type Successor } from "./grammar.js";
import { LIMITS, throwLimitExceeded } from "./limits.js";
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
  /** Scratch space for the parameters that the current rule has bound. */
  readonly variables: Float64Array;
  step: number;
  /** Operations so far, which `LIMITS.work` bounds. */
  work: number;
}

/** The rules chosen for one step, and the size of the next word, so that limits are checked before it is allocated. */
interface StepPlan {
  /** For each symbol: the index of the rule that applies among its own, or `NO_RULE`, or `REMOVED`. */
  readonly choices: Int32Array;
  readonly length: number;
  readonly parameterCount: number;
  readonly changes: boolean;
  /** The costliest successor of the rules that apply. An error about a limit points at it. */
  readonly costliest: Successor;
}

/** The choice for a symbol that the cut symbol, `%`, removes with the rest of its branch. */
const REMOVED = -2;

/** Rewrites an L-system's axiom, all symbols at once, for a number of steps. The same seed gives the same word. */
export function derive(system: LSystem, { steps = system.steps, seed = "" }: DeriveOptions = {}): Word {
  requireWhole("derive", "steps", steps, 0, Number.MAX_SAFE_INTEGER);
  if (steps > LIMITS.steps) {
    throw new SkerryError("limit-exceeded", `derive: steps may be at most ${LIMITS.steps}, but it is ${steps}.`);
  }
  // A deterministic, context-free grammar has a faster, memoised path.
  if (isD0L(system, steps)) return expandD0L(system, steps);
  const variables = new Float64Array(rulesOf(system).reduce((max, rule) => Math.max(max, rule.variableCount), 0));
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

function planStep(derivation: Derivation, word: Word, matcher: Matcher): StepPlan {
  const { symbols, starts } = word;
  const { rules, axiom } = derivation.system;
  const { step } = derivation;
  const choices = new Int32Array(word.length);
  let length = 0;
  let parameterCount = 0;
  let costliest: Successor | undefined;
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
      if (!costliest || successor.cost > costliest.cost) costliest = successor;
      length += successor.symbols.length;
      parameterCount += successor.parameters.length;
      derivation.work += successor.cost;
    } else {
      const arity = starts[index + 1] - starts[index];
      length++;
      parameterCount += arity;
      derivation.work += 1 + arity;
    }
    if (length > LIMITS.symbols) throwLimitExceeded(step, costliest ?? word.origin, "symbols");
    if (parameterCount > LIMITS.parameters) throwLimitExceeded(step, costliest ?? word.origin, "parameters");
    if (derivation.work > LIMITS.work) throwLimitExceeded(step, costliest ?? candidates?.[0] ?? word.origin, "work");
  }
  return { choices, length, parameterCount, changes: cuts || costliest !== undefined, costliest: costliest ?? axiom };
}

function rewrite(derivation: Derivation, word: Word, matcher: Matcher, plan: StepPlan): Word {
  const { symbols, starts, parameters } = word;
  const next = new Word(plan.length, plan.parameterCount, plan.costliest);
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
      const { place } = successor.locations.parameters[index];
      throw new SkerryError("invalid-grammar", `${place}: This parameter comes to ${value}. Keep it finite.`);
    }
    word.parameters[firstSlot + index] = value;
  }
}
