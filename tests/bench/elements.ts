import {
  createRuleMap,
  parseRules,
  parseScenario,
  playRules,
  solveScenario,
  trainNetwork,
} from "../../src/elements/index.js";
import { createIsland } from "../../src/index.js";
import { SCHEDULE } from "../../src/island/schedule.js";
import { burningError, mean } from "../elements/oracle.js";
import { randomScenarios } from "../elements/random-scenarios.js";
import { median, type Row } from "./report.js";

const STUDY = { width: 8, height: 8 };

async function timed(work) {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

async function medianTime(work) {
  const times = [];
  for (let round = 0; round < 6; round++) times.push(await timed(work));
  return median(times.slice(1));
}

/** One scenario each of fire and of water. The genetic solver has its published size and all the cores. */
async function benchSolvers(): Promise<Row[]> {
  let [guided, genetic] = [0, 0];
  for (const scenario of randomScenarios(2, "bench").map(parseScenario)) {
    guided += await medianTime(() => solveScenario(scenario, STUDY));
    genetic += await timed(() => solveScenario(scenario, { ...STUDY, method: "genetic" }));
  }
  return [
    {
      name: "guided on 8 × 8, beside genetic",
      value: guided / 2,
      unit: "ms",
      peer: genetic / 2,
      ratio: genetic / guided,
      target: "≥ 100×",
    },
  ];
}

/** A fire and a flood in each square of 20 cells, so that the work grows with the map. */
async function benchGrowth(): Promise<Row[]> {
  const solve = (across, width) => {
    const paths = Array.from({ length: across * across }, (_, square) => {
      const [x, y] = [20 * (square % across), 20 * Math.floor(square / across)];
      return `B(${x + 3},${y + 3},1,2)-(${x + 16},${y + 6},2,45) F(${x + 3},${y + 15},1,5)-(${x + 16},${y + 14},1,40)`;
    });
    return medianTime(() => solveScenario(parseScenario(`W1 ${paths.join(" ")}`), { width, height: width }));
  };
  const [few, many] = [await solve(1, 20), await solve(3, 64)];
  return [
    {
      name: "guided on 64 × 64",
      value: many,
      unit: "ms",
      growth: many / few,
      target: "seconds, ≤ 12×",
    },
  ];
}

async function benchScores(): Promise<Row[]> {
  const scoresOf = async (texts) => {
    const found = [];
    for (const text of texts) found.push((await solveScenario(parseScenario(text), STUDY)).score);
    return found;
  };
  const scores = await scoresOf(randomScenarios(100, "test"));
  const rows = [
    ["all", -1],
    ["fire", 0],
    ["water", 1],
    ["both", 2],
  ].flatMap(([kind, third]) =>
    ["preserved", "onTime", "spill"].map((name) => {
      const value =
        100 * mean(scores.filter((_, index) => third < 0 || index % 3 === third).map((score) => score[name]));
      return { name: `random scenarios, ${kind}: ${name}`, value, unit: "%" };
    }),
  );
  for (const isCrowded of [false, true]) {
    const value =
      100 * mean((await scoresOf(randomScenarios(1000, "many", isCrowded))).map(({ preserved }) => preserved));
    rows.push({ name: `1,000 ${isCrowded ? "crowded" : "more"} scenarios: preserved`, value, unit: "%" });
  }
  const grass = parseRules("grass");
  const network = await trainNetwork(grass);
  for (const [width, published] of [
    [10, 12.43],
    [100, 7.81],
    [200, 7.56],
  ]) {
    const errors = Array.from({ length: 100 }, (_, seed) => {
      const frames = playRules(createRuleMap(grass, { width, height: width, seed }), 10);
      return burningError(frames, playRules(network.recover(frames, { width, height: width }), 10));
    });
    rows.push({
      name: `network's error on ${width} × ${width}, beside the paper's`,
      value: 100 * mean(errors),
      unit: "%",
      peer: published,
    });
  }
  return rows;
}

/** The three systems of fire and water, alone, over a minute. */
async function benchIsland(): Promise<Row[]> {
  const first = SCHEDULE.findIndex(({ name }) => name === "spreadElements") - 1;
  const rows = [];
  const states = {
    quiet: () => {},
    burning: (island) => island.ignite(island.trees()[5000].x, island.trees()[5000].z, { radius: 80 }),
    raining: (island) => Object.assign(island, { rain: 1 }),
  };
  for (const [state, begin] of Object.entries(states)) {
    const island = await createIsland();
    begin(island);
    const { world } = island;
    const ticks = Array.from({ length: 120 }, () => {
      const began = performance.now();
      for (let step = 0; step < 60; step++, world.clock.step++, world.clock.seconds += 1 / 60)
        for (let at = first; at < first + 3; at++) SCHEDULE[at](world);
      return performance.now() - began;
    });
    rows.push({
      name: `the island's fire and water in a second, ${state}`,
      value: median(ticks.slice(60)),
      unit: "ms",
    });
  }
  return rows;
}

export async function benchElements(): Promise<Row[]> {
  return [...(await benchSolvers()), ...(await benchGrowth()), ...(await benchIsland()), ...(await benchScores())];
}
