import { createRandom } from "../../src/core/random.js";

/** Scenarios for 8 × 8 cells and 50 ticks, in turn of fire, of water and of both. Each path has 2 to 6 waypoints. */
export function randomScenarios(count: number, seed: string): string[] {
  const random = createRandom(seed, "scenarios");
  const upTo = (least: number, most: number) => least + Math.floor(random() * (most - least + 1));
  const path = (letter: string) => {
    const ticks = new Set<number>();
    for (const wanted = upTo(2, 6); ticks.size < wanted; ) ticks.add(upTo(1, 50));
    const waypoints = [...ticks]
      .sort((a, b) => a - b)
      .map((tick) => `(${upTo(0, 7)},${upTo(0, 7)},${upTo(1, 2)},${tick})`);
    return letter + waypoints.join("-");
  };
  return Array.from({ length: count }, (_, index) =>
    [`W${upTo(0, 4)}`, ...[..."B F BF".split(" ")[index % 3]].map(path)].join(" "),
  );
}
