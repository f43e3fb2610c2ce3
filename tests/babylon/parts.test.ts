import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { beforeAll, expect, test } from "vitest";
import { attachIsland } from "../../src/babylon/index.js";
import { smallIsland } from "../support/islands.js";
import { hostScene, isGround } from "../support/scenes.js";

let island;
beforeAll(async () => {
  island = await smallIsland();
});

const kindsIn = (scene) => new Set(scene.meshes.map((mesh) => mesh.metadata?.skerry));

test("each part of the view can be turned off", async () => {
  const kinds = ["sky", "sea", "seaweed", "fresh-water", "stone", "shadow", "far-herb"];
  const off = { sky: false, sea: false, freshWater: false, boulders: false, shadows: false, undergrowth: false };
  const found = [];
  for (const options of [{}, off]) {
    const { scene } = hostScene(island.trees()[50]);
    const view = attachIsland(scene, island, { quality: "high", ...options });
    await view.ready();
    found.push([kinds.filter((kind) => kindsIn(scene).has(kind)), view.shadows?.getClassName()]);
    view.dispose();
  }
  expect(found).toEqual([
    [kinds, "ShadowGenerator"],
    [[], undefined],
  ]);
});

test("a host's own ground material and boulder are used, and outlive the view", async () => {
  const { scene } = hostScene(island.start);
  const [groundMaterial, boulders] = [new StandardMaterial("own", scene), CreateBox("rock", {}, scene)];
  const view = attachIsland(scene, island, { quality: "low", groundMaterial, boulders });
  await view.ready();
  expect(new Set(scene.meshes.filter(isGround).map(({ material }) => material))).toEqual(new Set([groundMaterial]));
  expect(scene.getMeshByName("skerry:own-boulder").thinInstanceCount).toBeGreaterThan(5);
  view.dispose();
  expect(scene.meshes).toEqual([boulders]);
  expect(scene.materials).toContain(groundMaterial);
});

test("the quality can be changed, which keeps the root and the host's nodes on it, and leaks nothing", async () => {
  const { scene } = hostScene(island.start);
  const view = attachIsland(scene, island, { quality: "low" });
  const own = Object.assign(new TransformNode("own", scene), { parent: view.root });
  const counts = () => [scene.meshes, scene.materials, scene.textures, scene.lights].map(({ length }) => length);
  await view.ready();
  const before = counts();
  view.quality = "medium";
  await view.ready();
  expect([view.shadows.getShadowMap().getSize().width, own.parent]).toEqual([1024, view.root]);
  view.quality = "low";
  await view.ready();
  expect([counts(), view.shadows]).toEqual([before, undefined]);
  view.dispose();
});

test("the day passes by the island's clock, and the sun goes from east to west", () => {
  const { scene } = hostScene(island.start);
  const view = attachIsland(scene, island, { quality: "low", timeOfDay: 6, hoursPerMinute: 360, paused: true });
  const morning = view.sunDirection;
  island.advance(2);
  scene.render();
  expect(view.timeOfDay).toBeCloseTo(18, 6);
  expect(morning.x).toBeGreaterThan(0.9);
  expect(morning.y).toBeGreaterThan(0);
  expect(view.sunDirection.x).toBeLessThan(-0.9);
  view.dispose();
});
