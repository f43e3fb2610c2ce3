import { expect } from "vitest";
import { gameSuite } from "../support/game-suite.js";

// To run all the other tests of games' scenes on it too, set SKERRY_BABYLON=babylon-8.
const test = gameSuite("game-babylon-8", { babylon: "babylon-8" });

test(
  "Babylon 8 draws the island with shadows, a host's models, and an HDR pipeline with depth of field",
  async () => {
    const game = await Game.open("wild");
    const { scene, camera, island } = game;
    const birch = game.addBox([0, 0.5, 0], 1, "#2040ff").bakeCurrentTransformIntoVertices();
    birch.scaling.set(0.2, 1, 0.2);
    birch.setEnabled(false);
    const view = game.attach({ quality: "medium", timeOfDay: 16, plants: { birch } });
    const place = [island.start.x, island.start.y + 3, island.start.z];
    view.include(game.addBall(place, 5, { metallic: 1, roughness: 0.2 }));
    game.lookAtShore();
    const plain = await game.picture("babylon-8");
    const pipeline = new BABYLON.DefaultRenderingPipeline("hdr", true, scene, [camera]);
    Object.assign(pipeline.imageProcessing, { toneMappingEnabled: true, toneMappingType: 1 });
    Object.assign(pipeline, { depthOfFieldEnabled: true }).depthOfField.focusDistance = 50_000;
    return {
      version: BABYLON.Engine.Version,
      woods: plain.share(({ r, g, b }) => g > r && g > b),
      ownTrees: plain.share(({ r, g, b }) => b > 150 && b > 2 * r && b > 1.8 * g),
      metal: plain.at(place, 2).light,
      unlike: (await game.picture("babylon-8-hdr")).shareUnlike(plain, { by: 40 }),
    };
  },
  ({ version, woods, ownTrees, metal, unlike }) => {
    expect(version).toMatch(/^8\.56/);
    expect(woods).toBeGreaterThan(0.15);
    expect(ownTrees).toBeGreaterThan(0.002);
    expect(metal).toBeGreaterThan(70);
    expect(unlike).toBeLessThan(0.05);
  },
);
