import { SkerryError } from "../core/errors.js";
import type { Random } from "../core/random.js";
import { hasContext, type LSystem, type Pattern, POP, PUSH, type Rule } from "./grammar.js";
import { type Branches, findBranches, leftNeighbours, NO_NEIGHBOUR, rightNeighbours } from "./neighbours.js";
import type { Word } from "./word.js";

export const NO_RULE = -1;

/** Finds which of an L-system's rules apply to the symbols of one word, and binds their parameters. */
export class Matcher {
  private readonly word: Word;
  private readonly ignored: ReadonlySet<number>;
  private readonly variables: Float64Array;
  private readonly random: Random;
  /** Each symbol's neighbours for context matching, built when a rule first needs them. */
  private left: Int32Array | undefined;
  private right: Int32Array | undefined;
  private branches: Branches | undefined;
  /** The index of the `]` of each branch that the right context has entered, outermost first. */
  private readonly branchEnds: number[] = [];

  constructor(system: LSystem, word: Word, variables: Float64Array, random: Random) {
    this.word = word;
    this.ignored = system.ignored;
    this.variables = variables;
    this.random = random;
  }

  /**
   * The index of the first rule that applies, or `NO_RULE`. If it has a weight, one of the weighted rules that apply is
   * drawn at random instead.
   */
  choose(rules: readonly Rule[], index: number): number {
    let chosen = NO_RULE;
    let total = 0;
    for (let candidate = 0; candidate < rules.length; candidate++) {
      const rule = rules[candidate];
      if (chosen !== NO_RULE && (!rule.weight || hasContext(rule) !== hasContext(rules[chosen]))) continue;
      if (!this.bind(rule, index) || (rule.condition && !rule.condition(this.variables, this.random))) continue;
      if (!rule.weight) return candidate;
      const weight = rule.weight(this.variables, this.random);
      if (!(weight >= 0 && weight < Infinity)) refuseWeight(rule, weight);
      // Weighted reservoir sampling: each rule replaces the choice with a chance of its share of the weight so far.
      total += weight;
      if (this.random() * total < weight) chosen = candidate;
    }
    return chosen;
  }

  /** Fills the rule's variables from the symbol at `index` and its context, if they fit its patterns. */
  bind(rule: Rule, index: number): boolean {
    if (!this.bindSymbol(rule.predecessor, index)) return false;
    if (rule.left.length > 0) {
      this.left ??= leftNeighbours(this.word, this.ignored);
      if (!this.bindContext(rule.left, this.left, index)) return false;
    }
    if (rule.right.length === 0) return true;
    this.right ??= rightNeighbours(this.word, this.ignored);
    return this.bindContext(rule.right, this.right, index);
  }

  private bindContext(patterns: readonly Pattern[], neighbours: Int32Array, index: number): boolean {
    let neighbour = index;
    let depth = 0;
    for (const pattern of patterns) {
      if (pattern.symbol === PUSH) {
        this.branches ??= findBranches(this.word, this.ignored);
        neighbour = this.branches.openings[neighbour];
        if (neighbour === NO_NEIGHBOUR) return false;
        this.branchEnds[depth++] = this.branches.closings[neighbour];
      } else if (pattern.symbol === POP) {
        // A context names only the start of a branch, so the rest of it is skipped.
        neighbour = this.branchEnds[--depth];
      } else {
        neighbour = neighbours[neighbour];
        if (neighbour === NO_NEIGHBOUR || !this.bindSymbol(pattern, neighbour)) return false;
      }
    }
    return true;
  }

  private bindSymbol({ symbol, arity, firstSlot }: Pattern, index: number): boolean {
    const { symbols, starts, parameters } = this.word;
    const start = starts[index];
    if (symbols[index] !== symbol || starts[index + 1] - start !== arity) return false;
    for (let offset = 0; offset < arity; offset++) this.variables[firstSlot + offset] = parameters[start + offset];
    return true;
  }
}

function refuseWeight({ place }: Rule, weight: number): never {
  throw new SkerryError("invalid-grammar", `${place}: This rule's weight is ${weight}. Make it 0 or more.`);
}
