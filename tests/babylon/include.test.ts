import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { expect, test } from "vitest";
import { attachIsland } from "../../src/babylon/index.js";
import { shaderUseOf } from "../../src/babylon/shading/shader-plugin.js";
import { smallIsland } from "../support/islands.js";
import { hostScene } from "../support/scenes.js";

async function setUp() {
  const island = await smallIsland({ forest: { founders: 0 } });
  const { scene } = hostScene(island.start);
  const view = attachIsland(scene, island, { quality: "medium", undergrowth: false });
  await view.ready();
  const stateOf = (mesh) => {
    scene.render();
    return {
      casts: view.shadows?.getShadowMap()?.renderList.includes(mesh) ?? false,
      takes: mesh.receiveShadows,
      isShaded: shaderUseOf(scene.defaultMaterial)?.appliesTo(mesh) ?? false,
    };
  };
  return { scene, view, stateOf };
}

const [INCLUDED, PLAIN] = [true, false].map((is) => ({ casts: is, takes: is, isShaded: is }));

test("including a node covers later children and a change of quality, and removing it gives all back", async () => {
  const { scene, view, stateOf } = await setUp();
  const house = new TransformNode("house", scene);
  const inclusion = view.include(house);
  const [wall, stranger] = ["wall", "stranger"].map((name) => CreateBox(name, {}, scene));
  wall.parent = house;
  expect([wall, stranger].map(stateOf)).toEqual([INCLUDED, PLAIN]);
  view.quality = "high";
  await view.ready();
  expect(stateOf(wall)).toEqual(INCLUDED);
  inclusion.remove();
  expect(stateOf(wall)).toEqual(PLAIN);
});

test("a node that is included twice stays so until both are removed", async () => {
  const { scene, view, stateOf } = await setUp();
  const box = CreateBox("box", {}, scene);
  const [first, second] = [view.include(box), view.include(box)];
  first.remove();
  first.remove();
  expect(stateOf(box)).toEqual(INCLUDED);
  second.remove();
  expect(stateOf(box)).toEqual(PLAIN);
});

test("disposing the view gives an included mesh back as it was", async () => {
  const { scene, view, stateOf } = await setUp();
  const box = CreateBox("box", {}, scene);
  view.include(box);
  expect(stateOf(box)).toEqual(INCLUDED);
  view.dispose();
  expect(stateOf(box)).toMatchObject({ takes: false, isShaded: false });
  expect(() => view.include(box)).toThrow(expect.objectContaining({ code: "disposed" }));
});

test("only a node of the view's own scene can be included", async () => {
  const { view } = await setUp();
  const elsewhere = CreateBox("box", {}, hostScene({ x: 0, y: 0, z: 0 }).scene);
  for (const node of [undefined, {}, [elsewhere], elsewhere])
    expect(() => view.include(node)).toThrow("include: give a mesh or a node of the view's own scene.");
});
