import { readFileSync } from "node:fs";
import { createIsland, parseLevel } from "../../src/index.js";
import { inFreshProcess, liveMegabytes } from "./fresh-process.js";
import type { Row } from "./report.js";

/** The aeroplane's, in metres a second. */
export const TOP_SPEED = 46;
export const archipelago = () => parseLevel(readFileSync("levels/archipelago.json"));

/** 20 km over the archipelago with no view, sampled every kilometre. */
export async function probeVoyage() {
  const island = await createIsland(archipelago());
  const { terrain, streaming, forest, fauna } = island.world;
  const focus = island.addFocus({ x: 0, z: 0 });
  const samples = [];
  for (let x = 0; x < 20_000; x += 50) {
    focus.moveTo(x, 60, 0);
    island.advance(50 / TOP_SPEED);
    if (x % 1000 > 0) continue;
    const entities = forest.trees.length + forest.seeds.length + fauna.animals.length + streaming.chunks.size;
    samples.push({
      regions: terrain.regions.inMemory,
      chunks: streaming.chunks.size,
      entities,
      megabytes: liveMegabytes(),
    });
  }
  return samples;
}

export function benchVoyage(): Row[] {
  const samples = inFreshProcess("voyage", {});
  return [
    ["regions", ""],
    ["chunks", ""],
    ["entities", ""],
    ["megabytes", "MB"],
  ].map(([key, unit]) => {
    const [peer, value] = [samples.slice(0, 10), samples.slice(10)].map((half) =>
      Math.max(...half.map((sample) => sample[key])),
    );
    return { name: `most ${key} in km 10–20, beside km 0–10`, value, unit, peer, ratio: value / peer, target: "flat" };
  });
}
