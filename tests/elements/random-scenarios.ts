import { createRandom } from "../../src/core/random.js";

/**
 * Scenarios for 8 × 8 cells and 50 ticks, in turn of fire, of water and of both. Each has 2 to 6 waypoints, as the
 * published ones do. With `isCrowded`, one of both has that many on each of its two paths.
 */
export function randomScenarios(count: number, seed: string, isCrowded = false): string[] {
  const random = createRandom(seed, "scenarios");
  const upTo = (least: number, most: number) => least + Math.floor(random() * (most - least + 1));
  const path = (letter: string, length = upTo(2, 6)) => {
    const ticks = new Set<number>();
    while (ticks.size < length) ticks.add(upTo(1, 50));
    const waypoints = [...ticks]
      .sort((a, b) => a - b)
      .map((tick) => `(${upTo(0, 7)},${upTo(0, 7)},${upTo(1, 2)},${tick})`);
    return letter + waypoints.join("-");
  };
  const both = () => {
    if (isCrowded) return `${path("B")} ${path("F")}`;
    const total = upTo(4, 6);
    const ofFire = upTo(2, total - 2);
    return `${path("B", ofFire)} ${path("F", total - ofFire)}`;
  };
  return Array.from(
    { length: count },
    (_, index) => `W${upTo(0, 4)} ${index % 3 === 2 ? both() : path("BF"[index % 3])}`,
  );
}
