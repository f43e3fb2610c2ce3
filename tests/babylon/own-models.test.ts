import "@babylonjs/loaders/glTF/2.0/glTFLoader.js";
import { ImportMeshAsync } from "@babylonjs/core/Loading/sceneLoader.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { CreateLines } from "@babylonjs/core/Meshes/Builders/linesBuilder.js";
import { CreateSphere } from "@babylonjs/core/Meshes/Builders/sphereBuilder.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { expect, test } from "vitest";
import { attachIsland } from "../../src/babylon/index.js";
import { bakeClips } from "../../src/babylon/models/bake-clips.js";
import { castClips } from "../../src/babylon/models/choose-clip.js";
import { readModel } from "../../src/babylon/models/model-parts.js";
import { killTree } from "../../src/forest/trees.js";
import { refusal, smallIsland } from "../support/islands.js";
import { deerGlb } from "../support/models.js";
import { hostScene, isGround } from "../support/scenes.js";

const LAWN = {
  terrain: { boulders: 0, minHeight: 5, maxHeight: 5, streams: { enabled: false } },
  forest: { founders: 0 },
  fauna: { counts: { gull: 0, fish: 0, goat: 0 } },
};

async function setUp(rightHanded) {
  return { island: await smallIsland(LAWN), ...hostScene({ x: 0, y: 5, z: -20 }, rightHanded) };
}

async function loadDeer(scene, clips) {
  return (await ImportMeshAsync(await deerGlb(clips), scene, { pluginExtension: ".glb" })).meshes[0];
}

/** A brown box under a green ball of 5,000 triangles. */
function lollipop(scene) {
  const model = new TransformNode("lollipop", scene);
  const parts = [
    CreateBox("trunk", { height: 4, size: 0.3 }, scene),
    CreateSphere("crown", { diameter: 4, segments: 33 }, scene),
  ];
  for (const [index, part] of parts.entries()) {
    const material = Object.assign(new StandardMaterial(part.name, scene), {
      diffuseColor: new Color3(0.4, 0.3 + 0.4 * index, 0.1),
    });
    Object.assign(part, { parent: model, material }).position.y = 2 + 3 * index;
  }
  return model;
}

/** The triangles of each mesh with a tag that has instances. */
const trianglesOf = (scene, tag) =>
  scene.meshes
    .filter((mesh) => mesh.metadata?.skerry === tag && mesh.isEnabled())
    .map((mesh) => mesh.getTotalIndices() / 3);

test("a tree is drawn whole when near, simplified further off, as an impostor beyond, and without its crown when dead", async () => {
  const { island, scene, camera } = await setUp();
  const id = island.plant("oak", { x: 0, z: 0 });
  const view = attachIsland(scene, island, { quality: "high", undergrowth: false, plants: { oak: lollipop(scene) } });
  const from = async (distance) => {
    camera.position.z = -distance;
    await view.ready();
    return trianglesOf(scene, "own-oak").reduce((sum, count) => sum + count, 0);
  };
  expect(await from(15)).toBe(4912);
  expect(await from(90)).toBeLessThanOrEqual(720);
  expect([await from(120), trianglesOf(scene, "far-tree")]).toEqual([0, [2]]);
  killTree(island.world, island.entityOf(id), "age");
  expect(await from(15)).toBe(12);
});

test("levels and a snag that the host gives are used as they are", async () => {
  const { island, scene, camera } = await setUp();
  const [oak] = ["oak", "pine"].map((name, index) => island.plant(name, { x: 3 * index, z: 0 }));
  const ball = (segments) => CreateSphere("ball", { segments }, scene);
  const pine = ball(20).addLODLevel(30, ball(3));
  const plants = { oak: { model: lollipop(scene), coarse: ball(1), snag: ball(2) }, pine };
  const view = attachIsland(scene, island, { quality: "high", undergrowth: false, plants });
  camera.position.z = -92;
  await view.ready();
  expect(["own-oak", "own-pine"].map((tag) => trianglesOf(scene, tag))).toEqual([[36], [100]]);
  killTree(island.world, island.entityOf(oak), "age");
  await view.ready();
  expect(trianglesOf(scene, "own-oak")).toEqual([64]);
});

test("a model's instances are copied, and its lines and invisible meshes are not", async () => {
  const { scene } = await setUp();
  const model = CreateBox("leaves", {}, scene);
  model.thinInstanceAdd([0, 1, 2].map((y) => Matrix.Translation(0, y, 0)));
  const twig = Object.assign(CreateBox("twig", {}, scene), { parent: model });
  twig.createInstance("second twig").parent = model;
  Object.assign(CreateBox("collider", { size: 20 }, scene), { parent: model, isVisible: false });
  CreateLines("guide", { points: [Vector3.Zero(), Vector3.Up()] }, scene).parent = model;
  expect(readModel(model).map(({ indices }) => indices.length / 3)).toEqual([5 * 12]);
});

test("clips are matched to what an animal does by their names, or as the host says", async () => {
  const { island, scene } = await setUp();
  const model = await loadDeer(scene);
  const cast = (name, clips) => {
    const species = island.world.fauna.species.find((each) => each.name === name);
    return [...castClips({ model, clips }, species)].map(([role, { group }]) => `${role}:${group.name}`).join(" ");
  };
  expect(cast("goat")).toBe("idle:Idle walk:Walk run:Gallop graze:Eating rest:Idle");
  expect(cast("goat", { idle: "Idle_Startled", run: scene.getAnimationGroupByName("Walk") })).toBe(
    "idle:Idle_Startled walk:Walk run:Walk graze:Eating rest:Idle_Startled",
  );
  expect(cast("fish")).toBe("swim:Walk");
});

test.each([false, true])(
  "a baked walk stays on the spot, facing +z, and the model is left as it was (right-handed: %s)",
  async (rightHanded) => {
    const { scene } = await setUp(rightHanded);
    const model = await loadDeer(scene);
    model.position.set(40, 3, -9);
    const pose = () => model.getDescendants().flatMap((node) => [...node.computeWorldMatrix(true).m]);
    const before = pose();
    const { matrices, columns } = bakeClips(model, [scene.getAnimationGroupByName("Walk")]);
    expect(pose()).toEqual(before);
    // The skinned mesh's six bones come last, with the body's first.
    for (let start = 16 * (columns - 6); start < matrices.length; start += 16 * columns) {
      const chest = Vector3.TransformCoordinates(new Vector3(0, 0.8, 0.5), Matrix.FromArray(matrices, start));
      expect(chest.asArray()).toEqual([0, 0.8, 0.5].map((value) => expect.closeTo(value, 4)));
    }
  },
);

test("a skinned animal is one instanced mesh for each material, and leaves nothing behind", async () => {
  const { island, scene } = await setUp();
  const goat = await loadDeer(scene);
  island.spawn("goat", { x: 0, z: -15, count: 3 });
  scene.render();
  const counts = () => [scene.meshes, scene.materials, scene.textures, scene.geometries].map(({ length }) => length);
  const before = counts();
  const view = attachIsland(scene, island, { quality: "high", undergrowth: false, animals: { goat } });
  await view.ready();
  scene.render();
  expect(trianglesOf(scene, "own-goat").toSorted()).toEqual([2848, 40]);
  view.dispose();
  expect(counts()).toEqual(before);
});

test("a model that cannot be used is refused by name", async () => {
  const { island, scene } = await setUp();
  const [deer, still, empty] = [await loadDeer(scene), await loadDeer(scene, []), new TransformNode("Armature", scene)];
  for (const [options, message] of [
    [{ animals: { goat: still } }, "animals.goat is skinned, but has no clips"],
    [
      { animals: { goat: empty } },
      'animals.goat must be a mesh, or a node with meshes below it, but "Armature" has none',
    ],
    [{ plants: { pine: empty } }, "plants.pine must be a mesh"],
    [{ plants: { pine: { model: deer, snag: empty } } }, "plants.pine.snag must be a mesh"],
    [{ plants: { pine: { model: deer, course: deer } } }, 'Did you mean "coarse"?'],
    [
      { animals: { goat: { model: deer, clips: { run: "Galop" } } } },
      'no clip "Galop" moves this model. Did you mean "Gallop"?',
    ],
    [{ animals: { goat: { model: deer, clips: { gallop: "Gallop" } } } }, "The keys are idle, walk, run"],
  ])
    expect((await refusal(() => attachIsland(scene, island, options))).message).toContain(message);
});

test("the ground has UVs across the island for a host's material", async () => {
  const { island, scene } = await setUp();
  await attachIsland(scene, island, {
    quality: "low",
    undergrowth: false,
    groundMaterial: new StandardMaterial("own", scene),
  }).ready();
  const chunks = scene.meshes.filter(isGround);
  expect(chunks.length).toBeGreaterThan(0);
  for (const chunk of chunks) {
    const [x, , z] = chunk.getVerticesData("position").slice(21);
    const expected = [chunk.position.x + x, chunk.position.z + z].map((metres) =>
      expect.closeTo(0.5 + metres / 256, 6),
    );
    expect([...chunk.getVerticesData("uv").slice(14, 16)]).toEqual(expected);
  }
});

test.each([false, true])(
  "view.pick finds the tree under a pixel, under a parent (right-handed: %s)",
  async (rightHanded) => {
    const { island, scene, camera } = await setUp(rightHanded);
    const id = island.plant("spruce", { x: 0, z: 0 });
    const parent = Object.assign(new TransformNode("parent", scene), { position: new Vector3(100, 0, 0) });
    parent.scaling.setAll(2);
    const view = attachIsland(scene, island, { quality: "low", undergrowth: false, parent });
    camera.position.set(102, 24, -60);
    camera.setTarget(new Vector3(102, 24, 0));
    scene.render();
    const [x, y] = [scene.getEngine().getRenderWidth() / 2, scene.getEngine().getRenderHeight() / 2];
    expect(view.pick(x, y)).toMatchObject({ kind: "tree", id, x: expect.closeTo(1, 1), y: expect.closeTo(12, 1) });
    expect([view.pick(x, y, { crowns: false }), view.pick(x, 2 * y - 1).kind]).toEqual([null, "ground"]);
  },
);
