import { expect, test } from "vitest";
import { cellsInDisc } from "../../src/elements/automaton/grid.js";
import {
  createMap,
  drawScenario,
  parseScenario,
  playScenario,
  scoreScenario,
  solveScenario,
} from "../../src/elements/index.js";
import { formatScenario, parseScenarios } from "../../src/elements/scenario/parse.js";
import { refusal } from "../support/islands.js";
import { scoreByDefinition, sourcesOnly } from "./oracle.js";
import { randomScenarios } from "./random-scenarios.js";

const TEXT = "W0 B(1,1,1,1)-(3,3,1,10) F(7,5,1,17)-(3,7,1,32)";
const SIZE = { width: 8, height: 8 };
const count = (cells) => cells.reduce((a, b) => a + b);

test("a scenario is read as its wind and its paths", () => {
  expect(parseScenario("W3 B(1,2,1,4)-(3,5,2,10) F(7,5,0,17)")).toEqual({
    version: 1,
    wind: 3,
    paths: [
      {
        element: "fire",
        waypoints: [
          { x: 1, y: 2, radius: 1, tick: 4 },
          { x: 3, y: 5, radius: 2, tick: 10 },
        ],
      },
      { element: "water", waypoints: [{ x: 7, y: 5, radius: 0, tick: 17 }] },
    ],
  });
});

test.each([
  TEXT.toLowerCase(),
  `My scenarios\n"${TEXT}",,\n,,\n`,
  TEXT.replaceAll(",", "\t"),
  `\uFEFF# A title\r\n\r\nV1 ${TEXT.replaceAll(" ", "\r\n\t")} | 63.65\r\n`,
  TEXT.replaceAll("-", " – ").replaceAll(",", "; "),
  new Uint8Array(Buffer.from(`\uFEFF${TEXT}`, "utf16le")),
])("it reads the same however it was typed or saved (%#)", (text) => {
  expect(formatScenario(parseScenario(text))).toBe(TEXT);
});

test("a file may hold several", () => {
  const texts = randomScenarios(9, "file");
  expect(parseScenarios(texts.join("\n")).map(formatScenario)).toEqual(texts);
});

test.each([
  ["", /line 1, column 1\): Found the end, but expected the wind/],
  ["W7 B(1,1,1,1)", /Found "W7", but expected the wind, from W0/],
  ["W0", /expected a path/],
  ["W0 X(1,1,1,1)", /column 4\): Found "X\(1,1,1,1\)", but expected a path, which starts with B/],
  ["W0 B(1,1,1)", /expected a comma and the tick/],
  ["W0 B(1,1,1,1)(2,2,1,5)", /column 14.*a "-" to go on/],
  ["W0\nB(1,1.5,1,1)", /line 2, column 5\): The y must be a whole number/],
  ["W0 B(-1,1,1,1)", /x is -1, which is off the map/],
  ["W0 B(1,1,1,9)-(2,2,1,5)", /column 22\): Time runs backward, from tick 9 to 5/],
  ["W0 B(1,1,1,1) W1 B(1,1,1,1)", /second scenario/],
  ["V2 W0 B(1,1,1,1)", /version 2/],
])("%j is refused, with the place and the cause", async (text, message) => {
  expect(await refusal(() => parseScenario(text))).toMatchObject({
    code: "invalid-scenario",
    message: expect.stringMatching(message),
  });
});

test("solving and playing refuse a waypoint off the map, and times that run backward", async () => {
  const off = parseScenario("W0 B(1,1,1,1)-(8,3,1,10)");
  const backward = {
    wind: 0,
    paths: [{ element: "fire", waypoints: off.paths[0].waypoints.map((at) => ({ ...at, x: 1 })).reverse() }],
  };
  for (const use of [
    (scenario) => solveScenario(scenario, SIZE),
    (scenario) => playScenario(createMap(SIZE), scenario, 5),
  ]) {
    expect((await refusal(() => use(off))).message).toMatch("Path 1, waypoint 2: (8, 3) is off the map of 8 × 8");
    expect((await refusal(() => use(backward))).message).toMatch("waypoint 2: time runs backward, from tick 10 to 1");
    expect((await refusal(() => use(TEXT))).message).toMatch("parseScenario");
  }
});

test("a disc has 9 cells at radius 1 and 21 at radius 2, and is cut by the edge", () => {
  expect(
    [
      [4, 1],
      [4, 2],
      [0, 1],
      [4, 0],
    ].map(([at, radius]) => cellsInDisc(SIZE, { x: at, y: at, radius }).length),
  ).toEqual([9, 21, 4, 1]);
});

test("sources show in their own tick's frame, and later waypoints change nothing", () => {
  const [map, scenario] = [createMap(SIZE), parseScenario(TEXT)];
  const frames = playScenario(map, scenario, 20);
  expect([
    frames.length,
    ...[0, 1].map((tick) => count(frames[tick].burning)),
    ...[16, 17].map((tick) => count(frames[tick].flooded)),
  ]).toEqual([21, 0, 9, 0, 6]);
  expect(playScenario(map, sourcesOnly(scenario), 20)).toEqual(frames);
  expect(map).toEqual(createMap(SIZE));
});

test("the scores are those of their definitions", () => {
  for (const scenario of randomScenarios(30, "scores").map(parseScenario)) {
    const frames = playScenario(createMap(SIZE), scenario);
    const { preserved, ...rest } = scoreByDefinition(scenario, frames, SIZE);
    expect(scoreScenario(scenario, frames, SIZE)).toEqual({ preserved: expect.closeTo(preserved, 12), ...rest });
  }
});

test.each([
  ["W0 B(0,0,1,5)-(7,0,1,8)", /from waypoint 1 to 2: the fire must cross 7 cells in 3 ticks/],
  ["W0 B(1,1,1,1)-(1,1,1,200)", /a cell must burn for about 199 ticks/],
  ["W3 B(0,3,1,5)-(7,3,1,14)", /against a strong wind, and needs about 14 ticks in place of 9/],
  ["W0 F(4,0,1,1)-(4,7,1,12) B(0,4,1,20)-(7,4,1,40)", /Path 2, .* crosses a water path at tick 25/],
])("%s is flagged as impossible, and the rest is still solved", async (text, message) => {
  const { warnings, score } = await solveScenario(parseScenario(text), SIZE);
  expect(warnings).toEqual([expect.stringMatching(message)]);
  expect(score.preserved).toBeGreaterThanOrEqual(0.5);
});

test("a path over a lake is flagged, and one with the wind behind it is not", async () => {
  const scenario = parseScenario("W1 B(0,3,1,5)-(7,3,1,14)");
  const map = createMap({ ...SIZE, cell: (x) => (x === 3 || x === 4 ? { material: "water" } : {}) });
  expect((await solveScenario(scenario, { map })).warnings).toEqual([expect.stringContaining("open water")]);
  expect((await solveScenario(scenario, SIZE)).warnings).toEqual([]);
});

test("the picture has a design and a playback for each element, and frames the cells that went wrong", async () => {
  const scenario = parseScenario(TEXT);
  const { map } = await solveScenario(scenario, SIZE);
  const [solved, unsolved] = [map, createMap(SIZE)].map((each) =>
    drawScenario(scenario, playScenario(each, scenario), SIZE),
  );
  expect(solved.match(/(Fire|Water): \w+/g)).toEqual([
    "Fire: design",
    "Fire: playback",
    "Water: design",
    "Water: playback",
  ]);
  expect(solved).not.toContain('stroke="#111"');
  expect(unsolved).toContain('stroke="#111"');
});
