import { between, createRandom } from "../../src/core/random.js";
import { createSwarm } from "../../src/swarm/index.js";
import { formulaHeight } from "../swarm/formula.js";
import { shipped } from "../swarm/sweeps.js";
import { type Row, race } from "./report.js";

function scatter(type: string, count: number, side: number, height: number) {
  const random = createRandom("swarm", "bench");
  const within = (span: number) => between(random, -span / 2, span / 2);
  return Array.from({ length: count }, () => ({ type, x: within(side), y: within(height), z: within(side) }));
}

/** The terrain grammar among 10,000 marks. Each of its four agents leaves another in every iteration, 36 times as many as usual. */
function benchTerrainStep(): Row[] {
  const grammar = shipped("terrain");
  grammar.agents.A.rules.shift();
  const swarm = createSwarm({
    ...grammar,
    rewriteEvery: 1,
    start: [...grammar.start, ...scatter("Mark", 10_000, 300, 80)],
  });
  const places = Array.from({ length: 151 * 151 }, (_, at) => [2 * (at % 151) - 150, 2 * Math.floor(at / 151) - 150]);
  let heights = [];
  const recompute = () => {
    const heightAt = formulaHeight(grammar, swarm.actors());
    heights = places.map(([x, z]) => heightAt(x, z));
  };
  const [ours, peer] = race(3, [() => swarm.step(), recompute]);
  const worst = Math.max(...places.map(([x, z], at) => Math.abs(swarm.heightAt(x, z) - heights[at])));
  return [
    {
      name: "iteration with 10,000 marks, beside the formula",
      value: ours,
      unit: "ms",
      peer,
      ratio: peer / ours,
      target: "≥ 50×",
    },
    { name: "  largest difference from it", value: 100 * worst, unit: "cm", target: "≤ 1 cm" },
  ];
}

/** The water grammar's droplets on level ground, one to 200 m², with no births. */
function droplets(count: number) {
  const grammar = shipped("water");
  Object.assign(grammar.agents.A, { rules: [{ near: { types: "A A", within: 7 }, becomes: "ψ" }] });
  const swarm = createSwarm({ ...grammar, start: scatter("A", count, Math.sqrt(200 * count), 0) });
  return () => swarm.step(4);
}

export function benchSwarm(): Row[] {
  const [few, many] = race(9, [droplets(2000), droplets(20_000)]).map((time) => time / 4);
  return [
    ...benchTerrainStep(),
    {
      name: "iteration with 20,000 agents",
      value: many,
      unit: "ms",
      growth: many / few,
      target: "≤ 12×",
    },
  ];
}
