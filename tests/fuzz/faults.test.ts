import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { describePosition } from "../../src/core/text.js";
import { createMap, parseMap, parseRules, parseScenario } from "../../src/elements/index.js";
import { parseStand } from "../../src/forest/index.js";
import { readNumberGrid } from "../../src/formats/number-grid.js";
import { parseLevel, readHeightmap } from "../../src/index.js";
import { derive, parseLSystem } from "../../src/lsystem/index.js";
import { loadSwarm, parseSwarm } from "../../src/swarm/index.js";
import { refusal } from "../support/islands.js";

const grass = parseRules("grass");
const rules = (change) => parseRules(JSON.stringify({ ...grass, ...change }));
const keys = (count) => Object.fromEntries(Array.from({ length: count }, (_, index) => [`k${index}`, {}]));
const exclusions = (list) => parseLevel(JSON.stringify({ forest: { exclusions: list } }));
const polygons = (point) => Array(10).fill({ polygon: Array(1000).fill(point) });
const grid = (text) => readNumberGrid(Buffer.from(text), "a.txt");
const image = (name, head, part, count) => readHeightmap(Buffer.from(head + part.repeat(count), "latin1"), { name });

test.each([
  [
    "a list of very many wrong items",
    () => exclusions(Array(6000).fill({})),
    "forest.exclusions (line 1, column 12): must be a list of 0 to 1000 items, but it is a list of 6000.",
  ],
  [
    "many lists of wrong items",
    () => exclusions(polygons([1e9, 0])),
    "forest.exclusions[0].polygon[0][0] (line 1, column 39): must be a number from -10000000 to 10000000 (m), but it is 1000000000.",
  ],
  [
    "an unknown key in a large file",
    () => exclusions([...polygons([0, 0]), { x: 0, z: 0, radios: 1 }]),
    /^forest.exclusions\[10\].radios \(line 1, column \d+\): unknown key. Did you mean "radius"\?.*$/,
  ],
  [
    "an object of very many keys",
    () => parseSwarm(JSON.stringify({ agents: keys(5001), start: "k1" })),
    "agents (line 1, column 2): it has more than 5000 keys. Use fewer.",
  ],
  [
    "a type called __proto__",
    () => parseSwarm('{"start":"","agents":{"__proto__":{}}}'),
    'The swarm grammar, line 1, column 23: unknown key "__proto__". Choose another name.',
  ],
  [
    "an unknown key where a number would also do",
    () => parseSwarm('{"start":"A","agents":{"A":{"neighbours":{"A":{"toString":1}}}}}'),
    /unknown key. The keys here are \w/,
  ],
  ["a key with a line break in it", () => parseLevel('{"a\\nb":1}'), /^a\\nb \(line 1, column 2\): unknown key.*$/],
  [
    "an animal as wide as a town",
    () => parseLevel('{"fauna":{"species":[{"name":"giant","body":{"radius":10000}}]}}'),
    /body.radius .*must be a number from 0.01 to 20 \(m\)/,
  ],
  ["a property called __proto__", () => rules({ properties: ["__proto__"] }), /"__proto__" is taken/],
  ["a property called true", () => rules({ properties: ["humidity", "fuel", "true"] }), /"true" is taken/],
  ["a rule set with no properties", () => rules({ properties: [] }), /^properties .*a list of 1 to 16 items.*$/],
  ["a property with a space", () => rules({ properties: ["dry fuel"] }), /must be a name of up to 32 letters/],
  ["a cell type with a space", () => rules({ types: { "dry grass": {} } }), /this key must be a name of up to 32/],
  [
    "a map with an object for a number",
    () => parseMap(JSON.stringify(createMap({ width: 1, height: 1 })).replace("[200]", "[{}]")),
    "The map's mass at (0, 0) (line 1, column 105) must be a number from 1 to 1000, but it is an object.",
  ],
  ["a save that is all brackets", () => loadSwarm("[".repeat(3_800_001)), /holds more than any swarm can/],
  [
    "a save with a number for a list",
    () => loadSwarm(JSON.stringify({ ...JSON.parse(readFileSync("tests/swarm/save-v1.json", "utf8")), actors: [1] })),
    "actors[0]: must be a list of 6 items, but it is 1.",
  ],
  [
    "a scenario of 201 waypoints",
    () => parseScenario(`W0\n${"B(1,1,1,1)\n".repeat(201)}`),
    "The scenario (line 202, column 1): A scenario may have 200 waypoints. Use fewer.",
  ],
  ["a scenario that is all title", () => parseScenario(`${"a\n".repeat(9000)}(`), /line 9001, column 1\): Found "\("/],
  [
    "a context as long as its word",
    () => derive(parseLSystem(`axiom: ${"A".repeat(9000)}\nsteps: 2\n${"B".repeat(9000)} < A -> A`)),
    "line 3, column 1: Step 2 passes the limit of 100,000,000 operations. Use fewer steps.",
  ],
  ["a grid with a million digits", () => grid(`${"1".repeat(1e6)}x`), /line 1: "1{30}" is not a number/],
  ["a grid with 1e999", () => grid("1 2\n3 1e999"), /line 2: "1e999" is not a number/],
  ["a survey of too many lines", () => parseStand(`x,y${"\n".repeat(250_001)}`), /more than 250000 lines/],
  [
    "a survey with an endless line",
    () => parseStand(`x  y\n1  2 ${"ab ".repeat(4000)}`),
    /line 2: a line may have 10000/,
  ],
  [
    "a PNG of empty chunks",
    () => image("a.png", "\x89PNG\r\n\x1a\n", "\0\0\0\0IDAT\0\0\0\0", 200_001),
    /200000 chunks/,
  ],
  ["a JPEG of empty segments", () => image("a.jpg", "\xff\xd8", "\xff\xfe\0\x02", 10_001), /10000 segments/],
])("%s is refused in few words", async (_, work, expected) => {
  const { message } = await refusal(work);
  if (typeof expected === "string") expect(message).toBe(expected);
  else expect(message).toMatch(expected);
});

test("a large level that is sound is read whole", () => {
  expect(exclusions(polygons([3, 4])).forest.exclusions).toEqual(polygons([3, 4]));
});

test("thousands of ignore lines add up", () => {
  const symbols = Array.from({ length: 9000 }, (_, index) => String.fromCharCode(0x4e00 + index));
  expect(parseLSystem(`axiom: A\nignore: ${symbols.join("\nignore: ")}`).ignored.size).toBe(9000);
});

test("a waypoint at -0 is at 0", () => {
  expect(parseScenario("W0 B(-0,1,1,1)")).toEqual(parseScenario("W0 B(0,1,1,1)"));
});

test("a position counts CRLF, CR and LF as one line each", () => {
  expect(describePosition("a\r\nb\rc\nde", 8)).toBe("line 4, column 2");
});
