import { setTimeout } from "node:timers/promises";
import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { RaycastResult, Vec3 } from "cannon-es";
import { beforeAll, expect, test } from "vitest";
import { attachIsland } from "../../src/babylon/index.js";
import { squareAround } from "../../src/core/geometry.js";
import { refusal, scatter, smallIsland } from "../support/islands.js";
import { census, hostScene, isGround, pickHeight } from "../support/scenes.js";

let island;
beforeAll(async () => {
  island = await smallIsland();
});

test.each([
  ["left", false],
  ["right", true],
])(
  "in a %s-handed scene, heightAt, a pick and the collider agree within 1 cm near the camera",
  async (_, rightHanded) => {
    const bare = await smallIsland({ north: rightHanded ? "-z" : "+z", forest: { founders: 0 } });
    const { scene } = hostScene({ x: 31, y: bare.heightAt(31, -17), z: -17 }, rightHanded);
    await attachIsland(scene, bare, { quality: "low" }).ready();
    for (const { x, z } of scatter(squareAround(31, -17, 22), 150)) {
      const collider = new RaycastResult();
      bare.physics.raycastClosest(new Vec3(x, 200, z), new Vec3(x, -50, z), {}, collider);
      expect(Math.abs(pickHeight(scene, x, z) - bare.heightAt(x, z))).toBeLessThan(0.001);
      expect(Math.abs(collider.hitPointWorld.y - bare.heightAt(x, z))).toBeLessThan(0.001);
    }
  },
);

test("under a parent transform, the ground is exact round the camera", async () => {
  const { scene } = hostScene({ x: 1000 + 2 * 40, y: 5 + 2 * island.heightAt(40, 10), z: 2 * 10 });
  const parent = new TransformNode("parent", scene);
  parent.position.set(1000, 5, 0);
  parent.scaling.setAll(2);
  await attachIsland(scene, island, { parent }).ready();
  for (const { x, z } of scatter(squareAround(40, 10, 15), 30)) {
    expect(pickHeight(scene, 1000 + 2 * x, 2 * z)).toBeCloseTo(5 + 2 * island.heightAt(x, z), 2);
  }
});

test("attaching and disposing 20 times leaves the scene's counts unchanged", async () => {
  const { scene } = hostScene(island.start);
  scene.render();
  const before = census(scene);
  const focuses = island.world.streaming.viewpoints.length;
  for (let round = 0; round < 20; round++) {
    const view = attachIsland(scene, island, { quality: round % 2 ? "low" : "high" });
    // Some views go before their trees have loaded, and some after drawing.
    if (round % 4 < 2) await view.ready();
    scene.render();
    expect(scene.meshes.length).toBeGreaterThan(0);
    view.dispose();
  }
  // Babylon frees shaders at the end of the next frame.
  await setTimeout(20);
  scene.getEngine().endFrame();
  await setTimeout(20);
  expect(census(scene)).toEqual(before);
  expect(island.world.streaming.viewpoints).toHaveLength(focuses);
});

test("the host's camera, lights, fog and physics are left alone, and sky and sea can be left out", async () => {
  const { scene, camera } = hostScene(island.start);
  const light = new HemisphericLight("host", Vector3.Up(), scene);
  const hostsOwn = () => [
    [...scene.cameras],
    [...scene.lights],
    light.intensity,
    camera.maxZ,
    scene.fogMode,
    scene.clearColor.asArray(),
  ];
  const before = hostsOwn();
  await attachIsland(scene, island, { sky: false, sea: false }).ready();
  scene.render();
  expect(hostsOwn()).toEqual(before);
  const kinds = new Set(scene.meshes.map((mesh) => mesh.metadata.skerry));
  const present = ["terrain", "far-tree", "sky", "sea", "sea-floor"].filter((kind) => kinds.has(kind));
  expect(present).toEqual(["terrain", "far-tree"]);
});

test("ready streams without stepping, frames step, and a paused view does not", async () => {
  const fresh = await smallIsland();
  const { scene } = hostScene(fresh.start);
  const checksum = fresh.checksum();
  const view = attachIsland(scene, fresh);
  await view.ready();
  expect(fresh.checksum()).toBe(checksum);
  expect(scene.meshes.filter(isGround).length).toBeGreaterThan(0);
  for (let frame = 0; frame < 25; frame++) scene.render();
  view.paused = true;
  scene.render();
  expect(fresh.time).toBeCloseTo(0.4, 6);
  fresh.dispose();
  expect(scene.meshes).toEqual([]);
});

test("every standing tree is drawn", async () => {
  const { scene } = hostScene(island.start);
  await attachIsland(scene, island).ready();
  expect(scene.getMeshByName("skerry:far-tree").thinInstanceCount).toBe(island.world.forest.trees.length);
});

test("wrong options and a forgotten await are explained, and add nothing", async () => {
  const { scene } = hostScene(island.start);
  expect((await refusal(() => attachIsland(scene, island, { skye: false }))).message).toContain('Did you mean "sky"?');
  expect((await refusal(() => attachIsland(scene, island, { quality: "ultra" }))).message).toContain(
    '"low", "medium" or "high"',
  );
  expect((await refusal(() => attachIsland(scene, Promise.resolve(island)))).message).toContain("await createIsland()");
  expect(scene.transformNodes).toEqual([]);
});

test("a view whose parent is disposed takes the rest of itself away", async () => {
  const { scene } = hostScene(island.start);
  const parent = new TransformNode("parent", scene);
  await attachIsland(scene, island, { parent, quality: "low" }).ready();
  parent.dispose();
  expect([scene.meshes, scene.materials, scene.textures]).toEqual([[], [], []]);
});
