import * as z from "zod/mini";
import { SkerryError } from "../../core/errors.js";
import { checkOptionNames } from "../../core/options.js";
import { between, createRandom, pick, type Random, seedText } from "../../core/random.js";
import { checkSettings } from "../../formats/check-settings.js";
import { type Locate, locationSuffix } from "../../formats/json-path.js";
import type { Size } from "../automaton/grid.js";
import { checkSize, LIMITS } from "../limits.js";
import { checkNames, checkNumbers, listSchema, MAP_VERSION, sideSchema } from "../map.js";
import { checkRules } from "./parse.js";
import { isWhole, type Rules, type RulesInput, rangeOf } from "./schema.js";

/** A user-defined cellular automaton and its starting cells, as JSON. Lists go row by row, from the north-west. */
export interface RuleMap extends Size {
  readonly version: typeof MAP_VERSION;
  readonly rules: Rules;
  /** The name of each cell's type. */
  readonly types: string[];
  /** Each property's starting values. */
  readonly cells: Readonly<Record<string, number[]>>;
}

const schema = z.strictObject({
  version: z.literal(MAP_VERSION),
  width: sideSchema,
  height: sideSchema,
  rules: z.unknown(),
  types: listSchema,
  cells: z.record(z.string(), listSchema),
});

/** A map with a random type in each cell, and each property drawn from that type's range. */
export function createRuleMap(rules: RulesInput, given: Size & { readonly seed?: string | number }): RuleMap {
  const options = checkOptionNames("createRuleMap", given, ["width", "height", "seed"]);
  const size = checkSize("createRuleMap", options, LIMITS.ruleCells);
  return randomRuleMap(checkRules(rules), size, createRandom(seedText(options.seed ?? "skerry"), "rule map"));
}

export function randomRuleMap(rules: Rules, { width, height }: Size, random: Random): RuleMap {
  const names = Object.keys(rules.types);
  const types = Array.from({ length: width * height }, () => pick(random, names));
  const draw = (type: string, property: string): number => {
    const range = rangeOf(rules, type, property);
    return isWhole(range) ? Math.floor(between(random, range[0], range[1] + 1)) : between(random, range[0], range[1]);
  };
  const cells = rules.properties.map((property) => [property, types.map((type) => draw(type, property))]);
  return { version: MAP_VERSION, width, height, rules, types, cells: Object.fromEntries(cells) };
}

export function isRuleMap(map: unknown): map is RuleMap {
  return typeof map === "object" && map !== null && "rules" in map;
}

export function checkRuleMap(given: unknown, locate?: Locate): RuleMap {
  const checked = checkSettings({ noun: "map", schema, version: MAP_VERSION, code: "invalid-file" }, given, locate);
  const rules = checkRules(checked.rules, locate && ((path) => locate(["rules", ...path])));
  const map: RuleMap = { ...checked, rules };
  checkSize(`The map${locationSuffix(["width"], locate)}`, map, LIMITS.ruleCells);
  checkNames(map, { path: ["types"], locate }, map.types, Object.keys(rules.types));
  for (const name of rules.properties) {
    if (!Object.hasOwn(map.cells, name)) {
      const problem = `have no ${name}, which its rules need. Add a list of that name`;
      throw new SkerryError("invalid-file", `The map's cells${locationSuffix(["cells"], locate)} ${problem}.`);
    }
    checkNumbers(map, { path: ["cells", name], locate }, map.cells[name], [-1e9, 1e9]);
  }
  return map;
}
