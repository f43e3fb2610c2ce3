import { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { expect, test } from "vitest";
import { attachIsland } from "../../src/babylon/index.js";
import { shaderUseOf } from "../../src/babylon/shading/shader-plugin.js";
import { smallIsland } from "../support/islands.js";
import { census, hostScene } from "../support/scenes.js";

const OPTIONS = { quality: "low", undergrowth: false };

/** A scene with a mesh of the host's, and a way to attach new islands to it. */
function setUp() {
  const { scene } = hostScene({ x: 0, y: 60, z: 0 });
  const attach = async (options = {}, position = Vector3.Zero()) => {
    const island = await smallIsland({ forest: { founders: 0 } });
    const parent = Object.assign(new TransformNode("parent", scene), { position });
    const view = attachIsland(scene, island, { ...OPTIONS, parent, ...options });
    await view.ready();
    return { island, view, parent };
  };
  return { scene, box: CreateBox("box", {}, scene), attach };
}

const lightsOf = ({ view }) => view.root.getScene().lights.filter(({ parent }) => parent === view.root);
const idsOf = (lights) => lights.map(({ name, uniqueId }) => `${name} ${uniqueId}`).sort();

/** Each mesh has one sun and one skylight, which are those of the level's view. */
function expectLitBy(level, meshes) {
  expect(lightsOf(level).map(({ name }) => name)).toEqual(["skerry:sun", "skerry:skylight"]);
  expect(meshes.length).toBeGreaterThan(0);
  for (const mesh of meshes) expect(idsOf(mesh.lightSources), mesh.name).toEqual(idsOf(lightsOf(level)));
}

const meshesOf = ({ view }) => view.root.getChildMeshes();
const drawn = (scene, tag) =>
  scene.meshes.filter((mesh) => mesh.metadata?.skerry === tag && mesh.isVisible && mesh.isEnabled());

test("disposing an island takes all its views away at once, without a frame", async () => {
  const island = await smallIsland({ forest: { founders: 0 } });
  const scenes = [0, 1].map(() => hostScene(island.start).scene);
  const before = scenes.map(census);
  for (const scene of scenes) await attachIsland(scene, island, { ...OPTIONS, adaptResolution: true }).ready();
  island.dispose();
  expect(scenes.map(census)).toEqual(before);
});

test.each(["island", "view", "parent"])("after the last level's %s is disposed, the next is lit", async (part) => {
  const { scene, box, attach } = setUp();
  (await attach())[part].dispose();
  expect(scene.lights).toHaveLength(0);
  const next = await attach();
  expectLitBy(next, [box, ...meshesOf(next)]);
});

test.each([
  ["island", "view"],
  ["view", "island"],
])("a level that is attached early stays lit once, as the last one's %s and then its %s go", async (...order) => {
  const { scene, box, attach } = setUp();
  const [last, next] = [await attach(), await attach({ quality: "medium" })];
  const { shadows } = next.view;
  expectLitBy(last, [box, ...meshesOf(last)]);
  expectLitBy(next, meshesOf(next));
  for (const part of order) {
    last[part].dispose();
    expectLitBy(next, [box, ...meshesOf(next)]);
    expect(scene.lights).toHaveLength(2);
  }
  expect(shadows.getShadowMap().getSize().width).toBe(1024);
  expect(next.view.shadows).toBe(shadows);
});

test("side by side, each island has its own light, through changes of quality and while one is hidden", async () => {
  const { box, attach } = setUp();
  const [first, second] = [await attach(), await attach({}, new Vector3(300, 0, 0))];
  first.view.quality = "medium";
  await first.view.ready();
  expectLitBy(first, [box, ...meshesOf(first)]);
  expectLitBy(second, meshesOf(second));
  first.parent.setEnabled(false);
  box.getScene().render();
  expectLitBy(second, [box, ...meshesOf(second)]);
  first.parent.setEnabled(true);
  box.getScene().render();
  expectLitBy(first, [box, ...meshesOf(first)]);
  expectLitBy(second, meshesOf(second));
});

test("a scene has one sky, and one sea at each level, which pass to the next view", async () => {
  const { scene, attach } = setUp();
  const levels = [await attach(), await attach({}, new Vector3(300, 0, 0)), await attach({}, new Vector3(0, 500, 0))];
  const drawers = (tag) => drawn(scene, tag).map(({ parent }) => levels.findIndex(({ view }) => view.root === parent));
  scene.render();
  expect([drawers("sky"), drawers("sea")]).toEqual([[0], [0, 2]]);
  levels[0].island.dispose();
  scene.render();
  expect([drawers("sky"), drawers("sea")]).toEqual([[1], [1, 2]]);
});

test("a view with no sun borrows another's light and hour, but follows the host's light first", async () => {
  const { scene, attach } = setUp();
  const lit = await attach({ timeOfDay: 0 });
  const borrower = await attach({ sun: false, timeOfDay: 12 });
  const skyOf = (level) => {
    const sky = meshesOf(level).find(({ name }) => name === "skerry:sky");
    const [{ skZenith, skNight }] = shaderUseOf(sky.material).uniformsFor(sky);
    return { skZenith, skNight };
  };
  expectLitBy(lit, meshesOf(borrower));
  // The other view's light comes from the moon, and must not pass for a sun.
  expect(skyOf(borrower)).toEqual(skyOf(lit));
  new DirectionalLight("host", Vector3.Down(), scene);
  scene.render();
  const [night, day] = [lit, borrower].map((level) => skyOf(level).skNight);
  expect([night, day]).toEqual([1, 0]);
});

test("views share the engine's dynamic resolution, and the last gives the host's back", async () => {
  const { scene, attach } = setUp();
  const engine = scene.getEngine();
  let level = 1;
  Object.assign(engine, { getHardwareScalingLevel: () => level, setHardwareScalingLevel: (next) => (level = next) });
  const runFrames = (count, millisecondsAt) => {
    engine.getDeltaTime = () => millisecondsAt(level);
    for (let frame = 0; frame < count; frame++) engine.onBeginFrameObservable.notifyObservers(engine);
  };
  const last = await attach({ adaptResolution: true });
  runFrames(40, (level) => 27 / level ** 2);
  expect(level).toBe(1.15);
  const next = await attach({ adaptResolution: true });
  last.island.dispose();
  expect(level).toBe(1.15);
  runFrames(100, (level) => 100 / level ** 2);
  expect(level).toBe(1.5);
  next.island.dispose();
  expect(level).toBe(1);
});

test.each(["onBeforeRenderObservable", "onBeforeCameraRenderObservable", "onAfterRenderObservable"])(
  "an island can be disposed from %s, and the host's other observers still run",
  async (name) => {
    const { scene, box, attach } = setUp();
    const { island } = await attach();
    let calls = 0;
    scene[name].add(() => island.dispose());
    scene[name].add(() => calls++);
    scene.render();
    expect(calls).toBe(1);
    expect(scene.meshes.map(({ name }) => name)).toEqual([box.name]);
  },
);

test("an island can be disposed by its own listener while the view steps it", async () => {
  const island = await smallIsland();
  const { scene } = hostScene(island.start);
  await attachIsland(scene, island, OPTIONS).ready();
  island.yearsPerMinute = 60;
  island.on("treeRemoved", () => island.dispose());
  for (let frame = 0; frame < 600 && scene.meshes.length > 0; frame++) scene.render();
  expect([scene.meshes.length, scene.lights.length]).toEqual([0, 0]);
});

test("an island can be disposed while its view is loading", async () => {
  const island = await smallIsland();
  const { scene } = hostScene(island.start);
  const before = census(scene);
  const loading = attachIsland(scene, island, OPTIONS).ready();
  await new Promise((resume) => setTimeout(resume));
  island.dispose();
  await loading;
  expect(census(scene)).toEqual(before);
});
