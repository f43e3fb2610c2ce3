import * as z from "zod";
import { SkerryError } from "../../core/errors.js";
import { optionsOf } from "../../core/options.js";
import { between, createRandom, pick, type Random, seedText } from "../../core/random.js";
import { checkSettings } from "../../formats/check-settings.js";
import type { Size } from "../automaton/grid.js";
import { checkSize, LIMITS } from "../limits.js";
import { checkList, checkNumbers, listSchema, MAP_VERSION } from "../map.js";
import { checkRules } from "./parse.js";
import { isWhole, type Rules, type RulesInput, rangeOf } from "./schema.js";

/** A rectangle of cells that follow a designer's rules, as plain JSON. Each list goes row by row, from the north-west. */
export interface RuleMap extends Size {
  readonly version: typeof MAP_VERSION;
  readonly rules: Rules;
  readonly types: string[];
  /** Each property's starting values. */
  readonly cells: Readonly<Record<string, number[]>>;
}

const schema = z.strictObject({
  version: z.literal(MAP_VERSION),
  width: z.number(),
  height: z.number(),
  rules: z.unknown(),
  types: listSchema,
  cells: z.record(z.string(), listSchema),
});

/** A map with a random type in each cell, and each property drawn from that type's range. */
export function createRuleMap(rules: RulesInput, given: Size & { readonly seed?: string | number }): RuleMap {
  const options = optionsOf("createRuleMap", given, ["width", "height", "seed"]);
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

export function checkRuleMap(given: unknown): RuleMap {
  const checked = checkSettings({ noun: "map", schema, version: MAP_VERSION, code: "invalid-file" }, given);
  const map: RuleMap = { ...checked, rules: checkRules(checked.rules) };
  checkSize("The map", map, LIMITS.ruleCells);
  const types = Object.keys(map.rules.types);
  checkList(map, "types", map.types, (type) => types.includes(type), `one of ${types.join(", ")}`);
  for (const name of map.rules.properties) {
    if (!Object.hasOwn(map.cells, name))
      throw new SkerryError("invalid-file", `The map's cells have no ${name}, which its rules need.`);
    checkNumbers(map, name, map.cells[name], [-1e9, 1e9]);
  }
  return map;
}
