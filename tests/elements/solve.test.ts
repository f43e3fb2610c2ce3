import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { finishTask } from "../../src/core/task.js";
import {
  createAutomaton,
  createMap,
  parseMap,
  parseScenario,
  playScenario,
  solveScenario,
} from "../../src/elements/index.js";
import { gridFromMap } from "../../src/elements/map.js";
import { designOf } from "../../src/elements/scenario/design.js";
import { parseScenarios } from "../../src/elements/scenario/parse.js";
import { createFitness } from "../../src/elements/solvers/genetic/fitness.js";
import { solveGenetic } from "../../src/elements/solvers/genetic/genetic.js";
import { crossover, GENES } from "../../src/elements/solvers/genetic/genome.js";
import { startJob } from "../../src/elements/solvers/jobs.js";
import type { Problem } from "../../src/elements/solvers/problem.js";
import { refusal } from "../support/islands.js";
import { mean, scoreByDefinition, sourcesOnly } from "./oracle.js";
import { randomScenarios } from "./random-scenarios.js";

const SIZE = { width: 8, height: 8 };
const BOTH = parseScenario("W0 B(1,1,1,1)-(3,3,1,10) F(7,5,1,17)-(3,7,1,32)");
const folder = process.env.SKERRY_REFERENCE_DATA;

/** Scores a replay from the saved map and the sources alone, and holds the solver's own score to it. */
async function replayed(scenario, options = SIZE, ticks = 50) {
  const { map, score } = await solveScenario(scenario, options);
  const found = scoreByDefinition(
    scenario,
    playScenario(parseMap(JSON.stringify(map)), sourcesOnly(scenario), ticks),
    map,
  );
  expect(score).toEqual({ ...found, preserved: expect.closeTo(found.preserved, 12) });
  return { ...found, map };
}

async function meanScores(scenarios) {
  const scores = [];
  for (const scenario of scenarios) scores.push(await replayed(scenario));
  return Object.fromEntries(
    ["preserved", "onTime", "spill"].map((name) => [name, mean(scores.map((score) => score[name]))]),
  );
}

describe("guided", () => {
  test.skipIf(!folder)(
    "keeps the published scenarios 97% preserved and 90% on time, with at most 1% spill",
    async () => {
      const { preserved, onTime, spill } = await meanScores(
        parseScenarios(readFileSync(join(folder, "scenarios.txt"))),
      );
      expect(preserved).toBeGreaterThanOrEqual(0.97);
      expect(onTime).toBeGreaterThanOrEqual(0.9);
      expect(spill).toBeLessThanOrEqual(0.01);
    },
  );

  test("keeps 100 random scenarios 90% preserved, impossible ones included", async () => {
    expect((await meanScores(randomScenarios(100, "test").map(parseScenario))).preserved).toBeGreaterThanOrEqual(0.9);
  });

  test("keeps a fire one cell wide from getting out", async () => {
    const narrow = randomScenarios(60, "narrow").filter((_, index) => index % 3 === 0);
    for (const text of ["W0 B(1,1,0,1)-(6,5,0,20)", ...narrow.map((each) => each.replace(/,[12],(\d+\))/g, ",0,$1"))])
      expect((await solveScenario(parseScenario(text), SIZE)).score.spill, text).toBeLessThan(1);
  });

  test("changes only a blank map's heights for water, and keeps them from 100 to 1,000", async () => {
    const { cells } = (await replayed(parseScenario("W0 F(1,1,2,1)-(6,2,1,20)-(1,6,1,45)"))).map;
    expect(Math.min(...cells.height)).toBeGreaterThanOrEqual(100);
    expect(Math.max(...cells.height)).toBeLessThanOrEqual(1000);
    for (const name of ["material", "temperature", "mass", "damage", "wetness", "water"])
      expect(new Set(cells[name]).size).toBe(1);
  });

  test("solves 64 × 64 cells, past tick 50", async () => {
    const scenario = parseScenario("W1 B(4,4,2,2)-(30,12,3,40)-(20,30,2,80)-(50,36,2,120) F(8,56,2,10)-(40,54,2,70)");
    const { preserved, onTime, spill } = await replayed(scenario, { width: 64, height: 64 }, 120);
    expect(preserved).toBeGreaterThanOrEqual(0.97);
    expect(onTime).toBeGreaterThanOrEqual(0.9);
    expect(spill).toBe(0);
  });

  test("changes a designer's own map only on and near the path", async () => {
    const own = createMap({
      width: 24,
      height: 16,
      cell: (x, y) => ({ material: "wood", mass: 150 + ((7 * x + 3 * y) % 90), height: 20 * x }),
    });
    const { map, preserved, spill } = await replayed(parseScenario("W2 B(3,3,1,1)-(20,3,1,45)"), { map: own });
    expect([preserved, spill]).toEqual([1, 0]);
    for (const [name, values] of Object.entries(map.cells))
      expect(values.slice(24 * 8), name).toEqual(own.cells[name].slice(24 * 8));
  });

  test("water poured across a solved path stops the fire there", async () => {
    const scenario = parseScenario("W0 B(2,4,1,1)-(21,4,1,45)");
    const { map } = await solveScenario(scenario, { width: 24, height: 9 });
    const furthest = (isPoured) => {
      const automaton = createAutomaton(map, { scenario });
      let reached = 0;
      for (; automaton.tick <= 80; automaton.step()) {
        if (isPoured && automaton.tick === 12) for (const y of [2, 3, 4, 5, 6]) automaton.pour(13, y);
        for (const [cell, isBurning] of automaton.frame().burning.entries())
          if (isBurning) reached = Math.max(reached, cell % 24);
      }
      return reached;
    };
    expect(furthest(false)).toBe(22);
    const doused = furthest(true);
    expect(doused).toBeGreaterThanOrEqual(8);
    expect(doused).toBeLessThan(13);
  });

  test("with no source, nothing on a solved map ever burns or floods", async () => {
    const automaton = createAutomaton((await solveScenario(BOTH, SIZE)).map);
    for (; automaton.tick < 50; automaton.step())
      expect(Math.max(...automaton.frame().burning, ...automaton.frame().flooded)).toBe(0);
  });
});

describe("genetic", () => {
  const small = { ...SIZE, method: "genetic", population: 30, generations: 2 };
  const problemOf = (scenario, size, cell): Problem => ({
    design: designOf(scenario.paths, size),
    grid: gridFromMap(createMap({ ...size, cell }), { x: 0, y: 0 }),
  });

  test("a fire that burns at full strength for just its one designed tick has that tick's weight", () => {
    const problem = problemOf(parseScenario("W0 B(0,0,0,25)"), { width: 1, height: 1 }, { mass: 1 });
    expect(createFitness(problem, ["fire"])(problem.grid.start)).toBeCloseTo(1.9 / 52, 12);
  });

  test("crossover blends all of a cell's genes by one share, and the children mirror each other", () => {
    const parents = [Float32Array.of(0, 0, 0, 0, 0, 8, 8, 8, 8, 0), Float32Array.of(4, 8, 12, 16, 1, 0, 0, 0, 0, 2)];
    const children = [new Float32Array(10), new Float32Array(10)];
    const draws = [0.9, 0.25, 0.5];
    crossover(GENES.fire, parents, children, () => draws.shift());
    expect(children.map((child) => [...child])).toEqual([
      [3, 6, 9, 12, 1, 8, 8, 8, 8, 0],
      [1, 2, 3, 4, 0, 0, 0, 0, 0, 2],
    ]);
  });

  test("finds the same map however many workers share the population", async () => {
    const problem = problemOf(parseScenario("W0 F(0,0,0,30)-(3,2,0,45)"), { width: 4, height: 3 });
    const evolve = (size, seed) =>
      solveGenetic(
        problem,
        { seed, population: 21, generations: 4, winners: [] },
        { size, run: async (name, input) => finishTask(startJob(name, input)) },
      );
    expect(await evolve(3, "a")).toEqual(await evolve(1, "a"));
    expect(await evolve(1, "b")).not.toEqual(await evolve(1, "a"));
  });

  test("steers water, and does at least as well as an earlier winner", async () => {
    const scenario = parseScenario("W0 F(1,1,1,30)-(4,3,1,45)");
    const size = { ...small, width: 6, height: 5 };
    const winner = await replayed(scenario, { width: 6, height: 5 });
    const [alone, helped] = [
      await replayed(scenario, size),
      await replayed(scenario, { ...size, winners: [winner.map] }),
    ];
    expect(alone.preserved).toBeGreaterThan(0.6);
    expect(helped.preserved).toBe(1);
  });
});

test.each(["guided", "genetic", "network"])("%s reports progress and can be cancelled", async (method) => {
  const controller = new AbortController();
  const seen = [];
  const onProgress = ({ fraction }) => seen.push(fraction) > 1 && controller.abort(new Error("enough"));
  const options = {
    ...SIZE,
    method,
    onProgress,
    signal: controller.signal,
    ...(method === "genetic" && { population: 10 }),
  };
  await expect(solveScenario(BOTH, options)).rejects.toThrow("enough");
  expect(seen).toHaveLength(2);
  expect(seen[0]).toBeLessThanOrEqual(seen[1]);
});

test.each([
  [{ ...SIZE, method: "magic" }, /method must be one of guided, genetic, network/],
  [{ width: 8 }, /height must be a whole number/],
  [{ width: 300, height: 300 }, /limit is 65536/],
  [{ width: 64, height: 64, method: "genetic" }, /limit is 1024/],
  [{ ...SIZE, population: 10 }, /population is for the method "genetic"/],
  [{ ...SIZE, map: createMap({ width: 9, height: 9 }) }, /map must be 8 × 8, but it is 9 × 9/],
])("bad options are refused by name (%#)", async (options, message) => {
  expect((await refusal(() => solveScenario(BOTH, options))).message).toMatch(message);
});
