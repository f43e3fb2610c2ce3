import { finishTask } from "../../src/core/task.js";
import { createIsland } from "../../src/index.js";
import { checkLevel } from "../../src/island/parse-level.js";
import { planIsland } from "../../src/island/plan.js";
import { generateRegion } from "../../src/terrain/generate-region.js";
import { inFreshProcess, liveMegabytes } from "./fresh-process.js";
import { median, type Row } from "./report.js";

/** Both sizes are timed warm, since compiling would otherwise flatter the ratio. */
export async function probeGrowth({ size, whole }) {
  const make = async (side) => {
    const level = { seed: "growth", terrain: { size: side } };
    return whole
      ? createIsland(level)
      : finishTask(generateRegion((await planIsland(checkLevel(level))).terrain, 0, 0));
  };
  globalThis.kept = [await make(512), await make(512), await make(512)];
  const before = liveMegabytes();
  const began = performance.now();
  kept.push(await make(size));
  return { milliseconds: performance.now() - began, megabytes: liveMegabytes() - before };
}

export function benchGrowth(): Row[] {
  return [false, true].flatMap((whole) => {
    const runs = [1, 2, 3].map(() => [1024, 3238].map((size) => inFreshProcess("growth", { size, whole })));
    return [
      ["milliseconds", "time", "ms"],
      ["megabytes", "memory", "MB"],
    ].map(([key, what, unit]) => {
      const [tenth, value] = [0, 1].map((which) => median(runs.map((pair) => pair[which][key])));
      return {
        name: `${whole ? "whole island" : "terrain"} of 3,238 m: ${what}`,
        value,
        unit,
        growth: value / tenth,
        target: "≤ 12×",
      };
    });
  });
}
