import "@babylonjs/core/Materials/standardMaterial.js";
import "@babylonjs/loaders/glTF/2.0/Extensions/EXT_mesh_gpu_instancing.js";
import "@babylonjs/loaders/glTF/2.0/glTFLoader.js";
import { Ray } from "@babylonjs/core/Culling/ray.js";
import { AppendSceneAsync } from "@babylonjs/core/Loading/sceneLoader.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { WebIO } from "@gltf-transform/core";
import { ALL_EXTENSIONS } from "@gltf-transform/extensions";
import { validateBytes } from "gltf-validator";
import { beforeAll, describe, expect, test } from "vitest";
import { addScaled, cross, dot } from "../../src/core/triple.js";
import { exportIsland } from "../../src/export/index.js";
import { createIsland } from "../../src/index.js";
import { scatter, smallIsland } from "../support/islands.js";
import { hostScene } from "../support/scenes.js";

async function nodesOf(glb) {
  const document = await new WebIO().registerExtensions(ALL_EXTENSIONS).readBinary(glb);
  return new Map(
    document
      .getRoot()
      .listNodes()
      .map((node) => [node.getName(), node]),
  );
}

/** Each triangle's corners, and how far the side from which they run anticlockwise agrees with its normals. */
function trianglesOf(node) {
  const [primitive] = node.getMesh().listPrimitives();
  const indices = primitive.getIndices().getArray();
  const read = (name, at) =>
    [0, 1, 2].map((corner) => primitive.getAttribute(name).getElement(indices[at + corner], []));
  return Array.from({ length: indices.length / 3 }, (_, triangle) => {
    const [a, b, c] = read("POSITION", 3 * triangle);
    const front = cross(addScaled(b, a, -1), addScaled(c, a, -1));
    return { corners: [a, b, c], front, agreement: dot(front, read("NORMAL", 3 * triangle)[0]) };
  });
}

describe.each([
  ["+z", -1, "coarse"],
  ["-z", 1, "fine"],
])("with north at %s", (north, zSign, treeDetail) => {
  const fractions = [];
  let island;
  let glb;
  beforeAll(async () => {
    const terrain = { size: [256, 192], spacing: 2, lakes: { minArea: 20 } };
    island = await smallIsland({ north, terrain, forest: { species: ["pine"] } });
    const onProgress = ({ fraction }) => fractions.push(fraction);
    glb = (await exportIsland(island, { formats: ["glb"], tolerance: 0.2, treeDetail, onProgress })).get("island.glb");
  });

  test("the model is valid glTF, and its progress runs up to 1", async () => {
    const { issues } = await validateBytes(glb);
    expect([issues.numErrors, issues.numWarnings]).toEqual([0, 0]);
    expect([fractions, fractions.at(-1)]).toEqual([fractions.toSorted((a, b) => a - b), 1]);
  });

  test("ground and water face up, boulders are closed and face out, and fresh water lies at its level", async () => {
    const nodes = await nodesOf(glb);
    for (const name of ["ground", "sea", "fresh-water"])
      expect(trianglesOf(nodes.get(name)).filter(({ front }) => front[1] <= 0)).toEqual([]);
    const stone = trianglesOf(nodes.get("boulders"));
    expect(stone).toHaveLength(20);
    for (const { front, corners, agreement } of stone) {
      expect(dot(front, corners[0])).toBeGreaterThan(0);
      expect(agreement).toBeGreaterThan(0);
    }
    const corners = trianglesOf(nodes.get("fresh-water")).flatMap(({ corners }) => corners);
    const wet = corners.filter(([x, y, z]) => y > 0 && island.waterAt(x, zSign * z) > 0);
    expect(wet.length).toBeGreaterThan(0);
    for (const [x, y, z] of wet) expect(y).toBeCloseTo(island.heightAt(x, zSign * z) + island.waterAt(x, zSign * z), 3);
  });

  test("in Babylon, north is −z, the ground is within the tolerance, and each tree stands at its height", async () => {
    const { scene } = hostScene({ x: 0, y: 0, z: 0 }, true);
    await AppendSceneAsync(glb, scene, { pluginExtension: ".glb", pluginOptions: { gltf: { skipMaterials: true } } });
    const ground = scene.getMeshByName("ground");
    for (const point of scatter({ minX: -50, maxX: 50, minZ: -40, maxZ: 40 }, 40)) {
      const [x, z] = [2 * Math.round(point.x), 2 * Math.round(point.z)];
      const ray = new Ray(new Vector3(x + 1e-4, 500, zSign * z + 2e-4), Vector3.Down());
      expect(Math.abs(ray.intersectsMesh(ground).pickedPoint.y - island.heightAt(x, z))).toBeLessThan(0.201);
    }
    const living = scene.meshes.filter(({ name }) => /^pine-(young|mature)/.test(name));
    const placed = living
      .flatMap((mesh) => mesh.thinInstanceGetWorldMatrices())
      .map(({ m }) => [m[12], m[13], zSign * m[14], m[5]]);
    const wanted = island.trees().map(({ x, y, z, height }) => [x, y, z, height]);
    const westFirst = (a, b) => Math.fround(a[0]) - Math.fround(b[0]);
    expect(wanted.length).toBeGreaterThan(20);
    expect(placed.sort(westFirst)).toEqual(
      wanted.sort(westFirst).map((tree) => tree.map((metres) => expect.closeTo(metres, 3))),
    );
    const maxTriangles = Math.max(...living.map((mesh) => mesh.getTotalIndices() / 3));
    if (treeDetail === "fine") expect(maxTriangles).toBeGreaterThan(900);
    else expect(maxTriangles).toBeLessThanOrEqual(900);
    expect(scene.getMeshByName("boulders").thinInstanceCount).toBe(island.boulders().length);
    scene.getEngine().dispose();
  });

  test("an export can be given up on", async () => {
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: () => controller.abort() };
    await expect(exportIsland(island, options)).rejects.toMatchObject({ name: "AbortError" });
  });
});

test("flat ground with no sea, tree or boulder is two triangles of valid glTF", async () => {
  const terrain = { size: 32, minHeight: 5, maxHeight: 5, boulders: 0, streams: { enabled: false } };
  const island = await createIsland({
    terrain: { ...terrain, biomes: { bands: [{ name: "salt", from: 0, colour: "#ffffff", soil: 0 }] } },
  });
  const glb = (await exportIsland(island, { formats: ["glb"] })).get("island.glb");
  const nodes = await nodesOf(glb);
  expect([[...nodes.keys()], trianglesOf(nodes.get("ground")).length]).toEqual([["ground"], 2]);
  expect((await validateBytes(glb)).issues.numErrors).toBe(0);
});
