import { expect, test } from "vitest";
import * as z from "zod/mini";
import { listSchema, sideSchema } from "../../src/elements/map.js";
import { rulesSchema } from "../../src/elements/rules/schema.js";
import { toJsonSchema } from "../../src/formats/to-json-schema.js";
import { levelSchema } from "../../src/island/level.js";
import { grammarSchema } from "../../src/swarm/grammar/parse.js";

test.each<[string, z.ZodMiniType]>([
  ["a level", levelSchema],
  ["a swarm grammar", grammarSchema],
  ["a rule set", rulesSchema],
  ["the parts of a map", z.object({ side: sideSchema, list: listSchema })],
  ["a list of fixed length", z.array(z.number()).check(z.length(3))],
])("the JSON Schema of %s is the one that zod writes", (_, schema) => {
  const fromZod = JSON.stringify(z.toJSONSchema(schema, { io: "input" })).replaceAll('"oneOf":', '"anyOf":');
  expect(toJsonSchema(schema)).toStrictEqual(JSON.parse(fromZod));
});

test("a type that the conversion does not cover is refused", () => {
  expect(() => toJsonSchema(z.date())).toThrow('no case for zod\'s type "date"');
});
