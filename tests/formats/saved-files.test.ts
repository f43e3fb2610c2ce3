import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { createMap, createRuleMap, parseMap, parseRules, parseScenario } from "../../src/elements/index.js";
import { ANIMAL_FORMAT } from "../../src/fauna/species/species-schema.js";
import { SPECIES_FORMAT } from "../../src/forest/species-schema.js";
import { parseSettings } from "../../src/formats/parse-settings.js";
import { parseLevel } from "../../src/index.js";
import { derive, parseLSystem } from "../../src/lsystem/index.js";
import { createSwarm, parseSwarm } from "../../src/swarm/index.js";
import { refusal, terrainOf } from "../support/islands.js";

const utf16 = (text) => Buffer.from(text, "utf16le");
const SAVINGS = {
  "text with a mark": (text) => `\ufeff${text}`,
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16 LE with CRLF": (text) => utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  "UTF-16 BE": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16 LE with no mark": utf16,
  "UTF-16 BE with no mark": (text) => utf16(text).swap16(),
  CR: (text) => text.replaceAll("\n", "\r"),
  "no-break spaces at the start of lines": (text) => text.replace(/^ +/gm, (indent) => "\u00a0".repeat(indent.length)),
  "a DOS ending": (text) => `${text}\x1a`,
};

/** `wrong` and `broken` each replace the first of something: with a value that is not allowed, and with bad syntax. */
function json(read, value, wrong) {
  const clean = JSON.stringify(value, null, 2);
  const remarked = `// Åland, 島\n/* Two\n lines */\n${clean.replace(/([^[{,])\n/g, "$1, // last\n")}\n`;
  return { read, clean, remarked, wrong, broken: ['"version": ', '"version" 1', "1", /a colon should come here/] };
}

const shipped = (path) => JSON.parse(readFileSync(path, "utf8"));
const grow = (source, seed) => derive(parseLSystem(source), { seed }).toString();
const size = { width: 2, height: 1 };

const KINDS = {
  level: json(parseLevel, { version: 1, seed: "остров 島", wind: { speed: 3 } }, [
    '"speed": 3',
    '"speed": 99',
    '"',
    /from 0 to 60/,
  ]),
  "tree species": json((source) => parseSettings(SPECIES_FORMAT, source), shipped("assets/species/oak.json"), [
    '"like": "oak"',
    '"like": "elm"',
    '"',
    /must be "pine" or/,
  ]),
  "animal species": json((source) => parseSettings(ANIMAL_FORMAT, source), shipped("assets/species/goat.json"), [
    '"version": 1',
    '"version": 2',
    '"',
    /Update Skerry/,
  ]),
  "swarm grammar": json(parseSwarm, shipped("assets/swarms/tree.json"), [
    '"becomes": "ψ Wood"',
    '"becomes": "ψ Wod"',
    '"',
    /Did you mean "Wood"/,
  ]),
  "rule set": json(parseRules, shipped("assets/rules/grass.json"), [
    '"to": "fuel',
    '"to": "fool',
    '"',
    /Did you mean "fuel"/,
  ]),
  map: json(parseMap, createMap(size), ["200", "-5", "-", /from 1 to 1000/]),
  "rule-defined map": json(parseMap, createRuleMap(parseRules("grass"), size), [
    '"set": "fuel"',
    '"set": "fool"',
    '"',
    /Did you mean "fuel"/,
  ]),
  "L-system": {
    read: grow,
    clean: "define r = 0.5\nsteps: 2\naxiom: A(1,2)\nA(x,y) -> F(x)\n  // [A(x*r,y)]",
    remarked:
      "// Åland, 島\n/* Two\n lines */\ndefine r = 0.5 // half\nsteps: 2, // few\naxiom: A(1,2,), # start\nA(x,y) -> F(x) /* stem */\n  // [A(x*r,y)],\n",
    wrong: ["steps: 2", "steps: 2.5", "2", /must be a whole number/],
    broken: ["F(x)", "F(x)]", "]", /Add one/],
  },
  scenario: {
    read: parseScenario,
    clean: "W1\nB(1,1,1,1)-(3,3,1,10)\nF(7,5,1,17)",
    remarked: "// Åland (島)\n/* Two\n lines */\nW1, # east\nB(1,1,1,1,)-(3,3,1,10), // fire\n  F(7,5,1,17),\n",
    wrong: ["(7,5,1,", "(7,5,99,", "9", /from 0 to 32/],
    broken: ["F(7", "F[7", "[", /expected a waypoint/],
  },
};

describe.each(Object.entries(KINDS))("a %s", (_, { read, clean, remarked, wrong, broken }) => {
  test("reads the same with comments and trailing commas, however it was saved", () => {
    const expected = read(clean);
    for (const [name, save] of Object.entries(SAVINGS)) expect(read(save(remarked)), name).toEqual(expected);
  });

  test.each([
    ["a wrong value", wrong],
    ["bad syntax", broken],
  ])("with %s gives the line, the column and a remedy, however it was saved", async (_, [old, put, mark, remedy]) => {
    const lines = remarked.slice(0, remarked.indexOf(old)).split("\n");
    const place = `line ${lines.length}, column ${lines.at(-1).length + put.indexOf(mark) + 1}\\b`;
    for (const [name, save] of Object.entries(SAVINGS)) {
      const { message } = await refusal(() => read(save(remarked.replace(old, put))));
      expect(message, name).toMatch(new RegExp(`${place}.*${remedy.source}`));
    }
  });
});

test.each([
  ["Windows-1251", "\xee\xf1\xf2\xf0\xee\xe2"],
  ["UTF-8 with a stray byte", "sk\xc3\xa4gen \xeb"],
])("a seed in %s is refused, though a comment may be", async (_, letters) => {
  const level = (text) => parseLevel(Buffer.from(text, "latin1"));
  expect((await refusal(() => level(`{"seed":"${letters}"}`))).message).toMatch(/line 1, column 9: .*as UTF-8/);
  expect(level(`{"seed":"a\xe7\xe3o"} // ${letters}`).seed).toBe("ação");
});

test("a no-break space in quotes is kept", () => {
  expect(parseLevel('{"seed":\u00a0"a\u00a0b",\u3000"version":\u00a01}').seed).toBe("a\u00a0b");
});

test("among symbols, two slashes before a word are refused as they may be a comment or two rolls", async () => {
  expect((await refusal(() => grow("axiom: F\nF -> FF // grows"))).message).toMatch(/^line 2, column 9: .*with "#"/);
  expect(grow("axiom: F // F // ffff")).toBe("F//F//ffff");
});

test.each([
  [
    "a level",
    async (seed) => {
      const terrain = await terrainOf({ size: 128, spacing: 8 }, seed);
      return [-30, -10, 10, 30].map((x) => terrain.heightAt(x, 20)).join();
    },
  ],
  ["an L-system", (seed) => grow("axiom: F(random(0,1))", seed)],
  [
    "a rule-defined map",
    (seed) => createRuleMap(parseRules("grass"), { width: 9, height: 1, seed }).cells.humidity.join(),
  ],
  [
    "a swarm",
    (seed) => {
      const swarm = createSwarm(shipped("assets/swarms/tree.json"), { seed });
      swarm.step(3);
      return swarm.actors()[0].x;
    },
  ],
])("the seed of %s may be a number or in any script, however its accents were typed", async (_, outcomeOf) => {
  const seeds = [7, 0, -1.5, "Åland", "остров", "島", "جزيرة", "🏝", "섬"];
  const outcomes = await Promise.all(seeds.map(outcomeOf));
  expect(new Set(outcomes).size).toBe(seeds.length);
  expect(await Promise.all(seeds.map((seed) => outcomeOf(String(seed).normalize("NFD"))))).toEqual(outcomes);
});
