import { between, createRandom } from "../../src/core/random.js";
import { createIsland } from "../../src/index.js";
import type { Row } from "./report.js";

const STEPS = 300;

/** How far from the island's start each walker is put, and whether all then keep walking toward it. */
const CROWDS = {
  "on one spot": { radius: 0, converges: false },
  "heaped within 1 m": { radius: 0.5, converges: false },
  "pressing toward one spot": { radius: 12, converges: true },
  "spread over 300 m": { radius: 150, converges: true },
};

/** The mean milliseconds of CPU in a step of the whole default island. */
async function timeCrowd(count: number, name: string): Promise<number> {
  const { radius, converges } = CROWDS[name];
  const island = await createIsland({ seed: "crowd" });
  const random = createRandom("crowd", "bench");
  const { x, z } = island.start;
  const walkers = Array.from({ length: count }, () =>
    island.addWalker({ x: x + between(random, -radius, radius), z: z + between(random, -radius, radius) }),
  );
  const began = process.cpuUsage();
  for (let step = 0; step < STEPS; step++) {
    if (converges)
      for (const { input, position } of walkers) Object.assign(input, { x: x - position.x, z: z - position.z });
    island.advance(1 / 60);
  }
  const { user, system } = process.cpuUsage(began);
  island.dispose();
  return (user + system) / 1000 / STEPS;
}

export async function benchPhysics(): Promise<Row[]> {
  const rows: Row[] = [];
  // The first run only warms up the compiler.
  await timeCrowd(200, "pressing toward one spot");
  for (const count of [200, 1000]) {
    for (const name of Object.keys(CROWDS))
      rows.push({ name: `step with ${count} walkers ${name}`, value: await timeCrowd(count, name), unit: "ms" });
  }
  return rows;
}
