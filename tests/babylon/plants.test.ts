import { readFileSync } from "node:fs";
import { ShaderMaterial } from "@babylonjs/core/Materials/shaderMaterial.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { expect, test } from "vitest";
import { attachIsland } from "../../src/babylon/index.js";
import { STALKS_PER_PLANT } from "../../src/babylon/plants/fields.js";
import { createIsland, parseLevel } from "../../src/index.js";
import { maxWindSpeed } from "../../src/wind/sample.js";
import { refusal, smallIsland } from "../support/islands.js";
import { hostScene } from "../support/scenes.js";

const drawn = (scene, kind) => scene.meshes.filter((mesh) => mesh.metadata?.skerry === kind && mesh.isEnabled());
const placesOf = (mesh) =>
  mesh
    .thinInstanceGetWorldMatrices()
    .slice(0, mesh.thinInstanceCount)
    .map(({ m }) => ({ x: m[12] + mesh.position.x, y: m[13], z: m[14] + mesh.position.z, height: m[5] }));

test("undergrowth stands on the ground round the camera, only where plants can grow", async () => {
  const island = await smallIsland();
  const site = island.findSite({ biomes: ["meadow"], radius: 1, maxSlope: 30 });
  const { scene, camera } = hostScene(site);
  const view = attachIsland(scene, island, { quality: "low" });
  await view.ready();
  const plants = placesOf(drawn(scene, "far-herb")[0]);
  expect(plants.length).toBeGreaterThan(100);
  for (const { x, y, z } of plants) {
    expect(island.world.ground.soilAt(x, z)).toBeGreaterThan(0);
    expect(Math.abs(y - island.heightAt(x, z))).toBeLessThan(0.05);
    expect(Math.hypot(x - site.x, z - site.z)).toBeLessThan(30);
  }
  camera.position.y = 300;
  await view.ready();
  expect([...drawn(scene, "far-herb"), ...drawn(scene, "herb")]).toEqual([]);
});

test("the wheat level draws all of its 100,000 stalks, which grow from nothing to full height", async () => {
  const island = await createIsland(parseLevel(readFileSync("levels/wheat.json")));
  const { scene } = hostScene({ x: 0, y: 60, z: -60 });
  const view = attachIsland(scene, island, { undergrowth: false, paused: true });
  const heightsAt = async (seconds) => {
    island.advance(seconds - island.time);
    await view.ready();
    return drawn(scene, "far-crop").flatMap((mesh) =>
      Array.from({ length: mesh.thinInstanceCount }, (_, at) => mesh._thinInstanceDataStorage.matrixData[16 * at + 5]),
    );
  };
  const mean = (heights) => heights.reduce((a, b) => a + b) / heights.length;
  expect(await heightsAt(4)).toEqual([]);
  const [sprouting, growing, ripe] = [await heightsAt(10), await heightsAt(20), await heightsAt(40)];
  expect(mean(sprouting)).toBeLessThan(0.2);
  expect(mean(growing)).toBeGreaterThan(0.4);
  expect(mean(growing)).toBeLessThan(0.9);
  expect(mean(ripe)).toBeCloseTo(1.08, 1);
  expect(ripe.length * STALKS_PER_PLANT).toBeGreaterThanOrEqual(100_000);
});

test("the wind that bends plants is the island's own field", async () => {
  const island = await smallIsland();
  island.advance(7);
  const { scene } = hostScene({ x: 30, y: 40, z: -20 });
  await attachIsland(scene, island, { undergrowth: false }).ready();
  const pixels = scene.getTextureByName("skerry:wind").getInternalTexture()._bufferView;
  const { gustOffset, settings } = island.world.wind;
  const fastest = 0.1 + maxWindSpeed(settings);
  const centre = (eye, drift) => 2.5 * Math.round((eye - drift) / 2.5) + drift;
  for (const [column, row] of [
    [0, 0],
    [31, 40],
    [63, 7],
  ]) {
    const wind = island.windAt(
      centre(30, gustOffset.x) + 2.5 * (column - 31.5),
      centre(-20, gustOffset.z) + 2.5 * (row - 31.5),
    );
    const stored = [0, 1].map((channel) => (pixels[4 * (64 * row + column) + channel] / 127.5 - 1) * fastest);
    expect(Math.hypot(stored[0] - wind.x, stored[1] - wind.z)).toBeLessThan(0.01 * fastest);
  }
});

test("a host's own model stands in for a species, at each tree's height, and is left as it was", async () => {
  const island = await smallIsland();
  const { scene } = hostScene(island.start);
  const model = new TransformNode("model", scene);
  model.position.set(500, 7, 0);
  for (const [name, y] of [
    ["trunk", 1],
    ["crown", 3],
  ]) {
    const part = CreateBox(name, { size: 2 }, scene);
    Object.assign(part, { parent: model, material: new StandardMaterial(name, scene) }).position.y = y;
  }
  model.setEnabled(false);
  const counts = () => [scene.meshes.length, scene.materials.length, scene.geometries.length];
  const before = counts();
  const view = attachIsland(scene, island, { plants: { birch: model }, undergrowth: false });
  await view.ready();

  const parts = drawn(scene, "own-birch");
  const tops = parts.map((part) => Math.max(...part.getVerticesData("position").filter((_, at) => at % 3 === 1)));
  expect([...new Set(tops)]).toEqual([0.5, 1]);
  const heights = island.trees().flatMap(({ species, height }) => (species === "birch" ? height : []));
  expect(placesOf(parts[1]).length).toBeGreaterThan(0);
  expect(heights).toEqual(expect.arrayContaining(placesOf(parts[1]).map(({ height }) => height)));
  expect(parts[0].material).not.toBe(scene.getMaterialByName("trunk"));
  view.dispose();
  expect(counts()).toEqual(before);
  expect((await refusal(() => attachIsland(scene, island, { plants: { brich: model } }))).message).toContain(
    'Did you mean "birch"?',
  );
});

test("a level's own grammar changes how a plant is drawn, and a faulty one is refused with its place", async () => {
  const levelWith = (grammar) =>
    smallIsland({ plants: { grass: "reed.lsys" }, forest: { founders: 0 } }, { readFile: () => Buffer.from(grammar) });
  const triangles = async (island) => {
    const { scene } = hostScene(island.findSite({ biomes: ["meadow"], radius: 2, maxSlope: 30 }));
    scene.activeCamera.rotation.x = 1;
    await attachIsland(scene, island, { quality: "low" }).ready();
    scene.render();
    return drawn(scene, "herb").map((mesh) => mesh.getTotalIndices());
  };
  const [own, usual] = [
    await triangles(await levelWith("axiom: F\nsteps: 1\nF -> F[+F]")),
    await triangles(await smallIsland({ forest: { founders: 0 } })),
  ];
  expect(own.length).toBeGreaterThan(0);
  expect(own[0]).not.toBe(usual[0]);
  expect((await refusal(() => levelWith("axiom: F\nF -> F[+F"))).message).toMatch(
    /^plants.grass: reed.lsys: .*line 2, column 7/i,
  );
});

test("a level's own species is drawn like its built-in one, unless it is given a mesh by name", async () => {
  const species = [
    { name: "larch", like: "spruce" },
    { name: "rowan", like: "birch" },
  ];
  const island = await smallIsland({ forest: { species } });
  const { scene } = hostScene(island.start);
  // A material that cannot be baked keeps its mesh at every distance.
  const rowan = Object.assign(CreateBox("box", {}, scene), { material: new ShaderMaterial("own", scene, "none") });
  await attachIsland(scene, island, { plants: { rowan }, undergrowth: false }).ready();
  const count = (name) => island.trees().filter((tree) => tree.species === name).length;
  const larchesAndSnags = island.world.forest.trees.filter((tree) => island.components.Tree.species[tree] === 5).length;
  expect(count("larch")).toBeGreaterThan(5);
  expect(count("rowan")).toBeGreaterThan(5);
  expect(["far-tree", "own-rowan"].map((kind) => drawn(scene, kind)[0].thinInstanceCount)).toEqual([
    larchesAndSnags,
    count("rowan"),
  ]);
});
