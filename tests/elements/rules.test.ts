import { expect, test } from "vitest";
import {
  createRuleMap,
  parseMap,
  parseRules,
  parseScenario,
  playRules,
  playScenario,
  solveScenario,
  trainNetwork,
} from "../../src/elements/index.js";
import { refusal } from "../support/islands.js";
import { burningError, mean } from "./oracle.js";

const grass = parseRules("grass");
const rowOf = (rules, cells, types) => {
  const width = Object.values(cells)[0].length;
  return { ...createRuleMap(rules, { width, height: 1 }), cells, ...(types && { types }) };
};
const picture = (frames) => frames.map(({ burning }) => burning.join(""));

test("grass dries by its burning neighbours, and burns faster among them", () => {
  const frames = playRules(rowOf(grass, { humidity: [0, 2, 1, 9], fuel: [9, 9, 9, 9] }), 8);
  expect(picture(frames)).toEqual(["1000", "1000", "1100", "1110", "1110", "1110", "0010", "0010", "0010"]);
});

test("a random grass map has whole humidities from 0 to 9, a tenth of them alight, and is the same after saving", () => {
  const map = createRuleMap(grass, { width: 100, height: 100, seed: 1 });
  expect([[...new Set(map.cells.humidity)].sort().join(""), new Set(map.cells.fuel)]).toEqual([
    "0123456789",
    new Set([9]),
  ]);
  expect(mean(playRules(map, 0)[0].burning)).toBeCloseTo(0.1, 1);
  expect(parseMap(JSON.stringify(map))).toEqual(map);
});

test("a designer's rules can read one neighbour, and apply to one type", () => {
  const fuse = parseRules(`{ // Sparks go east only.
    "properties": ["spark"], "types": { "cord": {}, "stone": {} }, "burning": "spark > 0",
    "rules": [{ "types": ["cord"], "set": "spark", "to": "west.burning" }], }`);
  const map = rowOf(fuse, { spark: [0, 1, 0, 0, 0] }, ["cord", "cord", "cord", "stone", "cord"]);
  expect(picture(playRules(map, 3))).toEqual(["01000", "00100", "00000", "00000"]);
});

test.each([
  [{ burning: "humdity <= 0" }, /burning \(line 1, column \d+\): "humdity" is not known here. Did you mean "humidity"/],
  [{ rules: [{ set: "fuel", to: "arund.burning" }] }, /rules\[0\].to .*Did you mean "around.burning"/],
  [{ rules: [{ set: "fool", to: "1" }] }, /rules\[0\].set .*Did you mean "fuel"/],
  [{ types: { grass: { humidity: [9, 0] } } }, /lower number first/],
  [{ properties: ["humidity", "fuel", "burning"] }, /"burning" is taken/],
  [{ version: 2 }, /version 2/],
])("a faulty rule set is refused by name (%#)", async (change, message) => {
  expect((await refusal(() => parseRules(JSON.stringify({ ...grass, ...change })))).message).toMatch(message);
});

test("the network recovers 100 × 100 maps with less than the paper's 7.81% error, where a guess has over 20%", async () => {
  const network = await trainNetwork(grass, { seed: "test" });
  const errors = [1, 2, 3, 4, 5].map((seed) => {
    const map = createRuleMap(grass, { width: 100, height: 100, seed });
    const frames = playRules(map, 10);
    const guess = { ...map, cells: { ...map.cells, humidity: map.cells.humidity.map((value) => value && 5) } };
    return [network.recover(frames, map), guess].map((other) => burningError(frames, playRules(other, 10)));
  });
  expect(mean(errors.map(([error]) => error))).toBeLessThanOrEqual(0.0781);
  expect(mean(errors.map(([, error]) => error))).toBeGreaterThan(0.2);
});

test("the network also sets a property that the rules read only in a cell's neighbours", async () => {
  const rules = {
    ...grass,
    types: { grass: { humidity: [0, 9], fuel: [2, 9] } },
    burning: "humidity <= 0",
    rules: [{ set: "humidity", to: "humidity - around.burning * around.fuel / 40" }],
  };
  const map = createRuleMap(rules, { width: 20, height: 20 });
  expect(mean((await trainNetwork(rules)).recover(playRules(map, 10), map).cells.fuel)).toBeCloseTo(5.5, -0.3);
});

test("the network follows a drawn path on a rule-defined map, from its source's tick on", async () => {
  const scenario = parseScenario("W0 B(1,1,1,5)-(6,5,1,16) F(7,0,0,3)");
  const { map, score, warnings } = await solveScenario(scenario, { width: 8, height: 8, method: "network" });
  const frames = playScenario(map, scenario);
  expect(frames.findIndex(({ burning }) => burning.includes(1))).toBe(5);
  expect(score.onTime).toBeGreaterThan(0.8);
  expect(warnings).toEqual([expect.stringContaining("no water")]);
});
