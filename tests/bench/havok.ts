import { attachColliders } from "../../src/havok/index.js";
import { createIsland } from "../../src/index.js";
import { havokScene } from "../support/havok.js";
import { inFreshProcess, liveMegabytes } from "./fresh-process.js";
import { median, type Row } from "./report.js";

const SEEDS = ["skagen", "a", "b"];

/** Colliders for a character and some balls, each at a tree of its own, from the call to the end of the first physics step. */
export async function probeHavok({ seed, balls }) {
  const began = performance.now();
  const island = await createIsland({ seed });
  const creation = performance.now() - began;
  const game = await havokScene();
  const character = game.addCharacter(island.start);
  const trees = island.trees();
  for (let ball = 0; ball < balls; ball++) {
    const { x, y, z } = trees[Math.floor((ball * trees.length) / balls)];
    game.addBall({ x: x + 1.5, y: y + 2, z });
  }
  game.run(1 / 60);
  // Havok's heap grows in large steps and never shrinks, so the most that it has used is found from its last written byte.
  const megabytes = () => liveMegabytes() + game.havok.HEAPU8.findLastIndex((byte) => byte !== 0) / 1e6;
  const before = megabytes();
  const attached = performance.now();
  attachColliders(game.scene, island).follow(character);
  game.run(1 / 60);
  const ready = performance.now() - attached;
  const stepped = performance.now();
  game.run(5);
  return {
    creation,
    ready,
    step: (performance.now() - stepped) / 300,
    memory: megabytes() - before,
    trees: island.trees().length,
  };
}

export function benchHavok(): Row[] {
  return [10, 100].flatMap((balls) => {
    const runs = SEEDS.map((seed) => inFreshProcess("havok", { seed, balls }));
    const [creation, ready, step, memory] = ["creation", "ready", "step", "memory"].map((key) =>
      median(runs.map((run) => run[key])),
    );
    return [
      {
        name: `ready for a character and ${balls} balls, beside createIsland`,
        value: ready,
        unit: "ms",
        peer: creation,
        ratio: ready / creation,
        target: "≤ 0.1",
      },
      { name: "  memory added", value: memory, unit: "MB", target: "≤ 30" },
      { name: "  a physics step, with Havok's own work", value: step, unit: "ms" },
    ];
  });
}
