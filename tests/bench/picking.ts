import { between, createRandom } from "../../src/core/random.js";
import { createIsland } from "../../src/index.js";
import { median, type Row } from "./report.js";

const [RAYS, ROUNDS, LENGTH] = [500, 15, 200];

/** Rays of 200 m that start in the forest and stay clear of the ground and of water, so that `raycast` follows each to its end. */
function forestRays(island) {
  const random = createRandom("picking", "bench");
  const trees = island.trees();
  const rays = [];
  while (rays.length < RAYS) {
    const tree = trees[Math.floor(random() * trees.length)];
    const [heading, origin] = [
      between(random, 0, 6.28),
      { x: tree.x + 2, y: tree.y + between(random, 2, 12), z: tree.z },
    ];
    const direction = { x: Math.sin(heading), y: between(random, -0.05, 0.1), z: Math.cos(heading) };
    const path = [0, LENGTH].map((along) => [origin.x + along * direction.x, origin.z + along * direction.z]);
    const isClear = !island.pick(origin, direction, { maxDistance: LENGTH, kinds: ["ground", "water"] });
    if (isClear && island.trees({ path, width: 10 }).length >= 40) rays.push([origin, direction]);
  }
  return rays;
}

/** Microseconds a call for each subject. They take turns, so that all meet the same machine. */
function measure(inputs, subjects): number[] {
  const times = subjects.map(() => []);
  for (let round = 0; round < ROUNDS; round++)
    for (const [index, subject] of subjects.entries()) {
      const began = performance.now();
      for (const input of inputs) subject(...input);
      times[index].push((1000 * (performance.now() - began)) / inputs.length);
    }
  return times.map(median);
}

export async function benchPicking(): Promise<Row[]> {
  const island = await createIsland({ seed: "skagen" });
  const rays = forestRays(island);
  const pick = (options) => (origin, direction) => island.pick(origin, direction, { maxDistance: LENGTH, ...options });
  const raycast = (origin, direction) => island.raycast(origin, direction, LENGTH);
  const misses = rays.filter((ray) => !pick()(...ray));
  const row = (name: string, inputs, subject): Row => {
    const [value, peer] = measure(inputs, [subject, raycast]);
    return { name, value, unit: "µs", peer, ratio: value / peer, target: "≤ 3" };
  };
  const [site] = measure(rays.slice(0, 50), [(near) => island.findSite({ near })]);
  return [
    row("a pick of 200 m through forest, beside raycast", rays, pick()),
    row(`  the ${misses.length} of ${RAYS} that hit nothing`, misses, pick()),
    row("  with crowns", rays, pick({ crowns: true })),
    { name: "findSite near a point in the forest", value: site / 1000, unit: "ms" },
  ];
}
