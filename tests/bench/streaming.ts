import { readFileSync } from "node:fs";
import { createIsland, parseLevel } from "../../src/index.js";
import { findChrome, launchChrome, NO_CHROME, openPage, serveSite } from "../support/browser.js";
import { inFreshProcess, liveMegabytes } from "./fresh-process.js";
import { median, percentile, type Row } from "./report.js";

const TOP_SPEED = 46;
const archipelago = () => parseLevel(readFileSync("levels/archipelago.json"));

export async function benchStreaming(): Promise<Row[]> {
  if (!findChrome()) return [{ name: `Skipped. ${NO_CHROME}`, value: Number.NaN, unit: "" }];
  const [site, browser] = await Promise.all([serveSite("flight", ["tests/bench/flight/index.html"]), launchChrome()]);
  const flights = [
    ["across the default island", {}, { from: -500, metres: 1000 }],
    ["2 km over the archipelago", archipelago(), { from: 0, metres: 2000 }],
  ];
  const rows = [];
  for (const [name, level, route] of flights) {
    const { page } = await openPage(browser, `${site.url}tests/bench/flight/`, { width: 64, height: 36 });
    const { frames, controls, mostMeshes } = await page.evaluate(
      ([level, route]) => fly(level, route),
      [level, { ...route, metresPerSecond: TOP_SPEED }],
    );
    await page.close();
    rows.push(
      { name: `${name}: 99th percentile`, value: percentile(frames, 0.99), unit: "ms", target: "≤ 2" },
      { name: "  median frame", value: median(frames), unit: "ms" },
      { name: "  worst frame", value: Math.max(...frames), unit: "ms" },
      { name: "  fixed work: 99th percentile, beside its median", value: percentile(controls, 0.99), unit: "ms", peer: median(controls) },
      { name: "  most meshes", value: mostMeshes, unit: "" },
    );
  }
  await Promise.all([browser.close(), site.close()]);
  return rows;
}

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
