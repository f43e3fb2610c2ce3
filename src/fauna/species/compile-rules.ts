import type { Rule } from "./rule-schema.js";

/**
 * One entry of a species' `behaviours` list, with the keys that every entry has copied out. Rules differ in shape, so
 * reading those keys from them in the steering loop would be slow.
 */
export interface CompiledRule {
  readonly rule: Rule;
  /** The behaviour's `kind`, or a custom behaviour's name. */
  readonly name: string;
  readonly weight: number;
  readonly speed: number;
  /** Whether the rule applies to a group's leader, and to the rest of the group. */
  readonly forLeader: boolean;
  readonly forFollowers: boolean;
}

/** Prepares a species' rules for steering, and drops those with no weight. */
export function compileRules(rules: readonly Rule[]): CompiledRule[] {
  return rules.filter(({ weight }) => weight > 0).map(compileRule);
}

function compileRule(rule: Rule): CompiledRule {
  const { weight, speed, only } = rule;
  const name = rule.kind === "custom" ? rule.name : rule.kind;
  return { rule, name, weight, speed, forLeader: only !== "followers", forFollowers: only !== "leader" };
}
