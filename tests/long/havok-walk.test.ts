import { expect, test } from "vitest";
import { attachColliders } from "../../src/havok/index.js";
import { createIsland } from "../../src/index.js";
import { gapUnder, havokScene } from "../support/havok.js";

test("a Havok character walks 2 km of an endless world, over ground that is dug beneath it", {
  timeout: 300_000,
}, async () => {
  const terrain = { endless: true, size: 256, reach: 200, height: 14, boulders: 0, coast: { shape: "none" } };
  const [island, game] = await Promise.all([createIsland({ seed: "walk", terrain }), havokScene()]);
  const colliders = attachColliders(game.scene, island);
  const character = game.addCharacter({ x: 0, y: island.heightAt(0, 0), z: 0 });
  colliders.follow(character);
  const seen = { deepest: 0, highestStanding: 0, longestInAir: 0, mostBodies: 0, trees: new Set() };
  for (let step = 0, inAir = 0; character.getPosition().x < 2000; step++) {
    if (step > 40_000) throw new Error(`It is stuck at ${character.getPosition()}.`);
    const { x, z } = character.getPosition();
    if (step % 600 === 300) island.lower({ x, z, radius: 8, amount: 1 });
    // It weaves, so that no trunk holds it up for long.
    const isStanding = character.walk(6, 2 * Math.sin(step / 50));
    island.advance(1 / 60);
    const gap = gapUnder(island, character);
    inAir = gap > 0.2 ? inAir + 1 : 0;
    seen.deepest = Math.min(seen.deepest, gap);
    seen.longestInAir = Math.max(seen.longestInAir, inAir);
    if (isStanding && step % 600 !== 300) seen.highestStanding = Math.max(seen.highestStanding, gap);
    seen.mostBodies = Math.max(seen.mostBodies, game.physics.getBodies().length);
    if (step % 60 === 0) for (const body of game.physics.getBodies()) seen.trees.add(colliders.identify(body)?.id);
  }
  if (process.env.SHOW)
    console.log(seen.deepest, seen.highestStanding, seen.longestInAir, seen.mostBodies, seen.trees.size);
  expect(seen.deepest).toBeGreaterThan(-0.05);
  expect(seen.highestStanding).toBeLessThan(0.3);
  // As long as a fall of about 3 m takes.
  expect(seen.longestInAir).toBeLessThan(50);
  expect(seen.trees.size).toBeGreaterThan(200);
  expect(seen.mostBodies).toBeLessThan(200);
});
