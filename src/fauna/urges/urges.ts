import type { Rule, RuleOf } from "../species-schema.js";
import { followTheLeader, keepApart, keepInLine, keepTogether } from "./company.js";
import { graze } from "./graze.js";
import { orbitHome, roam, stayHome } from "./roaming.js";
import type { Urge } from "./urge.js";
import { escort, shy } from "./visitors.js";

const URGES: { readonly [Kind in Rule["kind"]]: Urge<RuleOf<Kind>> } = {
  wander: roam,
  "stay-home": stayHome,
  "orbit-home": orbitHome,
  separation: keepApart,
  alignment: keepInLine,
  cohesion: keepTogether,
  "follow-leader": followTheLeader,
  shy,
  escort,
  graze,
};

export function urgeFor(rule: Rule): Urge {
  return URGES[rule.kind] as Urge;
}
