import type { CompiledRule } from "../species/compile-rules.js";
import type { Rule, RuleOf } from "../species/rule-schema.js";
import type { BehaviourFunction } from "./behaviour-function.js";
import { runCustomBehaviour } from "./custom.js";
import { fleeFire } from "./flee-fire.js";
import { align, cohere, followGroupLeader, separate } from "./flocking.js";
import { graze } from "./graze.js";
import { hunt, pursuePrey } from "./hunt.js";
import { rest } from "./rest.js";
import { climb, orbitHome, patrol, restless, roam, stayHome } from "./roaming.js";
import { escort, shy } from "./visitors.js";

/** The function for each `kind` that a species can list in its `behaviours`. */
const BEHAVIOURS: { readonly [Name in Rule["kind"]]: BehaviourFunction<RuleOf<Name>> } = {
  wander: roam,
  "stay-home": stayHome,
  "orbit-home": orbitHome,
  restless,
  climb,
  "follow-path": patrol,
  separation: separate,
  alignment: align,
  cohesion: cohere,
  "follow-leader": followGroupLeader,
  shy,
  "flee-fire": fleeFire,
  pursue: pursuePrey,
  escort,
  hunt,
  rest,
  graze,
  custom: runCustomBehaviour,
};

/** The function for one entry of that list. */
export function behaviourFor({ rule }: CompiledRule): BehaviourFunction {
  return BEHAVIOURS[rule.kind] as BehaviourFunction;
}
