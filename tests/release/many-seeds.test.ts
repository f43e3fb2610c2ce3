import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { builtPackage } from "../support/package.js";

const { root } = builtPackage("many-seeds");

/** Runs against the built package, where fifty islands take a fraction of the time. */
async function measureIsland(createIsland, seed) {
  const island = await createIsland({ seed });
  const found = { seed, beach: 0, cliff: 0, fresh: 0, trees: island.trees().length, warnings: island.warnings };
  for (let x = -510; x < 510; x += 3) {
    for (let z = -510; z < 510; z += 3) {
      const biome = island.biomeAt(x, z);
      if (biome === "beach") found.beach += 9;
      if (biome === "lake" || biome === "stream") found.fresh += 9;
      const isCliff = biome === "rock" && island.normalAt(x, z).y < Math.SQRT1_2 && island.heightAt(x, z) > 3;
      if (
        isCliff &&
        [
          [9, 0],
          [-9, 0],
          [0, 9],
          [0, -9],
        ].some(([dx, dz]) => island.heightAt(x + dx, z + dz) < 0)
      )
        found.cliff += 9;
    }
  }
  const walker = island.addWalker();
  island.advance(0.5);
  const { x, y, z } = island.start;
  const isSteady = walker.state === "standing" && walker.position.distanceTo({ x, y, z }) === 0;
  return { ...found, isSafe: isSteady && island.waterAt(x, z) === 0 && island.normalAt(x, z).y > 0.95 };
}

test("over 50 seeds, every default island has beaches, cliffs, fresh water, 8,000 trees and a safe start", {
  timeout: 240_000,
}, () => {
  const script = `import { createIsland } from "skerry";
    for (let seed = 1; seed <= 50; seed++) console.log(JSON.stringify(await (${measureIsland})(createIsland, seed)));`;
  const { stdout } = spawnSync(process.execPath, ["--input-type=module", "-e", script], {
    cwd: root,
    encoding: "utf8",
  });
  const islands = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const isLacking = ({ beach, cliff, fresh, trees, isSafe, warnings }) =>
    beach < 5000 || cliff < 1000 || fresh < 1000 || trees < 8000 || !isSafe || warnings.length > 0;
  expect(islands).toHaveLength(50);
  expect(islands.filter(isLacking)).toEqual([]);
});
