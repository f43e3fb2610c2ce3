import type { Rule, RuleOf } from "../rule-schema.js";
import type { Species } from "../species-schema.js";
import { followTheLeader, keepApart, keepInLine, keepTogether } from "./company.js";
import { askHost } from "./custom.js";
import { fleeFire } from "./flee-fire.js";
import { graze } from "./graze.js";
import { chase, hunt } from "./hunt.js";
import { rest } from "./rest.js";
import { climb, orbitHome, patrol, restless, roam, stayHome } from "./roaming.js";
import type { Urge } from "./urge.js";
import { escort, shy } from "./visitors.js";

const URGES: { readonly [Kind in Rule["kind"]]: Urge<RuleOf<Kind>> } = {
  wander: roam,
  "stay-home": stayHome,
  "orbit-home": orbitHome,
  restless,
  climb,
  "follow-path": patrol,
  separation: keepApart,
  alignment: keepInLine,
  cohesion: keepTogether,
  "follow-leader": followTheLeader,
  shy,
  "flee-fire": fleeFire,
  pursue: chase,
  escort,
  hunt,
  rest,
  graze,
  custom: askHost,
};

/** A rule made ready to run. Rules differ in shape, and reading them in a hot loop would be slow. */
export interface Drive {
  readonly name: string;
  readonly urge: Urge;
  readonly rule: Rule;
  readonly weight: number;
  readonly speed: number;
  readonly inLeader: boolean;
  readonly inFollowers: boolean;
}

export function drivesOf({ behaviours }: Species): Drive[] {
  return behaviours.filter(({ weight }) => weight > 0).map(toDrive);
}

function toDrive(rule: Rule): Drive {
  const { kind, weight, speed, only } = rule;
  const name = rule.kind === "custom" ? rule.name : kind;
  return {
    name,
    urge: URGES[kind] as Urge,
    rule,
    weight,
    speed,
    inLeader: only !== "followers",
    inFollowers: only !== "leader",
  };
}
