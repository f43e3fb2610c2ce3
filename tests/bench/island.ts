import { GCProfiler } from "node:v8";
import { tick } from "../../src/core/world.js";
import { createIsland } from "../../src/index.js";
import { LivingIsland } from "../../src/island/living-island.js";
import { SCHEDULE } from "../../src/island/schedule.js";
import { inFreshProcess, liveMegabytes } from "./fresh-process.js";
import { median, percentile, type Row } from "./report.js";

const SEEDS = ["one", "two", "three", "four", "five"];
const STEPS = 3600;

export async function probeCreation(level) {
  const stages = {};
  const before = liveMegabytes();
  let peak = 0;
  const began = performance.now();
  let [stage, since] = ["heights", began];
  const island = await createIsland(level, {
    onProgress(progress) {
      const now = performance.now();
      stages[stage] = (stages[stage] ?? 0) + now - since;
      [stage, since] = [progress.stage, now];
      // The system's own high-water mark would count the parent process, from before this one began.
      peak = Math.max(peak, process.memoryUsage.rss() / 1e6);
    },
  });
  const total = performance.now() - began;
  const kept = liveMegabytes() - before;
  return { total, stages, kept, peak, trees: island.trees().length };
}

export function benchCreation(): Row[] {
  const runs = SEEDS.map((seed) => inFreshProcess("creation", { seed }));
  const typical = (read) => median(runs.map(read));
  return [
    { name: "time to island, from cold", value: typical((run) => run.total), unit: "ms", target: "≤ 2000" },
    ...Object.keys(runs[0].stages).map((stage) => ({
      name: `  ${stage}`,
      value: typical((run) => run.stages[stage]),
      unit: "ms",
    })),
    { name: "peak memory of the whole process", value: typical((run) => run.peak), unit: "MB", target: "≤ 200" },
    { name: "memory that the island keeps", value: typical((run) => run.kept), unit: "MB" },
    { name: "trees", value: typical((run) => run.trees), unit: "", target: "≥ 8000" },
  ];
}

/** A minute of play, with a walker sprinting in a wide circle and the ground streaming round it. */
export async function benchStep(): Promise<Row[]> {
  const island = await createIsland({ seed: SEEDS[0] });
  const world = LivingIsland.worldOf(island);
  const walker = island.addWalker();
  const focus = island.addFocus(walker.position);
  island.advance(10);
  const bySystem = SCHEDULE.map(() => 0);
  const totals = [];
  const steer = () => {
    const heading = island.start.heading + island.time / 10;
    Object.assign(walker.input, { x: Math.sin(heading), z: Math.cos(heading), sprint: true });
    focus.moveTo(walker.position.x, walker.position.y, walker.position.z);
  };
  for (let step = 0; step < STEPS; step++) {
    steer();
    const began = performance.now();
    let since = began;
    for (const [index, system] of SCHEDULE.entries()) {
      system(world);
      const now = performance.now();
      bySystem[index] += now - since;
      since = now;
    }
    tick(world.clock);
    totals.push(since - began);
  }
  return [
    { name: "mean step", value: bySystem.reduce((a, b) => a + b) / STEPS, unit: "ms", target: "≤ 1" },
    ...SCHEDULE.map(({ name }, index) => ({ name: `  ${name}`, value: (1000 * bySystem[index]) / STEPS, unit: "µs" })),
    { name: "99th percentile", value: percentile(totals, 0.99), unit: "ms" },
    ...garbageOf(() => {
      steer();
      island.advance(1 / 60);
    }),
  ];
}

/** What the heap grew by, and what each collection took away, over a further minute. */
function garbageOf(step: () => void): Row[] {
  const profiler = new GCProfiler();
  const before = process.memoryUsage().heapUsed;
  profiler.start();
  for (let count = 0; count < STEPS; count++) step();
  const grown = process.memoryUsage().heapUsed - before;
  const { statistics } = profiler.stop();
  const sum = (read) => statistics.reduce((total, collection) => total + read(collection), 0);
  const freed = sum(
    ({ beforeGC, afterGC }) => beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
  );
  return [
    { name: "allocated in a step", value: (grown + freed) / STEPS / 1000, unit: "kB", target: "next to nothing" },
    { name: "  collecting it, per step", value: sum(({ cost }) => cost) / STEPS, unit: "µs" },
  ];
}
