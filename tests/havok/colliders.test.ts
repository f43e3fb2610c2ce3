import "@babylonjs/core/Meshes/thinInstanceMesh.js";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { PhysicsShapeType } from "@babylonjs/core/Physics/v2/IPhysicsEnginePlugin.js";
import { PhysicsAggregate } from "@babylonjs/core/Physics/v2/physicsAggregate.js";
import { expect, test } from "vitest";
import { attachColliders } from "../../src/havok/index.js";
import { gapUnder, havokScene } from "../support/havok.js";
import { refusal, scatter, smallIsland } from "../support/islands.js";
import { hostScene } from "../support/scenes.js";

const BARE = { terrain: { boulders: 0 }, forest: { founders: 0 } };
const FLAT = { ...BARE, terrain: { boulders: 0, minHeight: 5, maxHeight: 5, streams: { enabled: false } } };

async function setUp(level, options, sceneOptions) {
  const [island, game] = await Promise.all([smallIsland(level), havokScene(sceneOptions)]);
  return { island, ...game, colliders: attachColliders(game.scene, island, options) };
}

const down = ({ ray }, x, z) => ray({ x, y: 200, z }, { x, y: -100, z });

test.each([
  [1, false],
  [2.5, true],
])(
  "at a spacing of %d m, rays meet the ground within 1 cm of heightAt (right-handed: %s)",
  async (spacing, rightHanded) => {
    const game = await setUp({ ...BARE, terrain: { boulders: 0, spacing } }, {}, { rightHanded });
    game.colliders.follow({ x: 0, y: 0, z: 0 }, { radius: 128 });
    const errors = scatter(game.island.bounds, 2000).map(
      ({ x, z }) => down(game, x, z).hitPointWorld.y - game.island.heightAt(x, z),
    );
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(0.01);
    expect(game.colliders.identify(down(game, 1, 1).body)).toEqual({ kind: "ground" });
  },
);

test("colliders exist only round bodies, and go when those do", async () => {
  const { physics, island, addBall, run, colliders, scene } = await setUp();
  expect(physics.getBodies()).toEqual([]);
  const ball = addBall({ ...island.start, y: island.start.y + 1 });
  run(0.1);
  expect(physics.getBodies().length).toBeGreaterThan(1);
  expect(physics.getBodies().length).toBeLessThan(60);
  ball.transformNode.dispose();
  run(1.1);
  expect(physics.getBodies()).toEqual([]);
  colliders.follow(island.start);
  island.dispose();
  run(0.1);
  expect([physics.getBodies(), scene.transformNodes]).toEqual([[], []]);
});

test("a node is followed as it moves, with no frame drawn, until it is disposed", async () => {
  const game = await setUp(FLAT);
  const node = new TransformNode("marker", game.scene);
  game.colliders.follow(node);
  node.position.x = 100;
  game.run(1.1);
  expect([down(game, 0, 0).hasHit, down(game, 100, 0).hasHit]).toEqual([false, true]);
  node.dispose();
  game.run(1.1);
  expect(game.physics.getBodies()).toEqual([]);
});

test("no ball at 60 m/s falls through, from any direction", async () => {
  const { island, addBall, run } = await setUp();
  const balls = scatter({ minX: -90, maxX: 90, minZ: -90, maxZ: 90 }, 300).map(({ x, z }, index) => {
    const [heading, dip] = [2.4 * index, 0.3 + (1.27 * (index % 5)) / 4];
    const velocity = new Vector3(Math.sin(heading) * Math.cos(dip), -Math.sin(dip), Math.cos(heading) * Math.cos(dip));
    return addBall({ x, y: island.heightAt(x, z) + 3 + (index % 7), z }, index % 2 ? 0.1 : 0.5, velocity.scale(60));
  });
  let lowest = Infinity;
  for (let step = 0; step < 120; step++) {
    run(1 / 60);
    for (const { x, y, z } of balls.map((ball) => ball.transformNode.position))
      if (Math.max(Math.abs(x), Math.abs(z)) < 126) lowest = Math.min(lowest, y - island.heightAt(x, z));
  }
  expect(lowest).toBeGreaterThanOrEqual(0);
});

test("a body in a cellar stays there, and one that is masked from the ground falls through", async () => {
  const { island, addBall, run } = await setUp(FLAT, { filterMembershipMask: 2 });
  const [inCellar, ...ghosts] = [0, 6, 6].map((y, index) => addBall({ x: 9 * index, y, z: 0 }));
  inCellar.setGravityFactor(0);
  ghosts[0].shape.filterCollideMask = 1;
  ghosts[1].shape.filterMembershipMask = 0;
  run(2);
  island.lower({ x: 0, z: 0, radius: 4, amount: 0.1 });
  expect([inCellar, ...ghosts].map(({ transformNode }) => Math.sign(transformNode.position.y))).toEqual([0, -1, -1]);
});

test("thin instances, and a body whose node is not kept in step, are followed and lifted", async () => {
  const { island, scene, addBall, run } = await setUp(FLAT);
  const boxes = CreateBox("boxes", {}, scene);
  boxes.thinInstanceSetBuffer(
    "matrix",
    Float32Array.from([0, 3].flatMap((x) => [...Matrix.Translation(x, 6, 0).m])),
    16,
    false,
  );
  const { body } = new PhysicsAggregate(
    boxes,
    PhysicsShapeType.BOX,
    { mass: 1, extents: Vector3.One(), center: Vector3.Zero() },
    scene,
  );
  const thrown = Object.assign(addBall({ x: -60, y: 45, z: 40 }, 0.5, { x: 15, y: 0, z: 0 }), { disableSync: true });
  run(4);
  island.flatten({ x: 0, z: 0, radius: 9, height: 8 });
  run(2);
  expect([0, 1].map((index) => body.getObjectCenterWorld(index).y)).toEqual(Array(2).fill(expect.closeTo(8.5, 1)));
  thrown.disableSync = false;
  run(1 / 60);
  expect(thrown.transformNode.position.y).toBeCloseTo(5.5, 1);
});

test.each(["character", "parent", "physics"])(
  "the island can still be edited once the %s is disposed",
  async (gone) => {
    const [island, game] = await Promise.all([smallIsland(FLAT), havokScene()]);
    const parent = new TransformNode("parent", game.scene);
    const character = game.addCharacter({ x: 0, y: 5, z: 0 });
    attachColliders(game.scene, island, { parent }).follow(character);
    game.addBall({ x: 2, y: 6, z: 0 });
    game.run(0.1);
    ({ character, parent, physics: { dispose: () => game.scene.disablePhysicsEngine() } })[gone].dispose();
    island.raise({ x: 0, z: 0, radius: 9, amount: 3 });
    island.remove(island.plant("pine", { x: 1, z: 1 }));
    expect(island.heightAt(0, 0)).toBe(8);
  },
);

test("a contact and a ray name the tree, and a felled, planted or grown tree is followed", async () => {
  const { island, addBall, run, ray, colliders } = await setUp(FLAT);
  const across = (y) => colliders.identify(ray({ x: -4, y, z: 0 }, { x: 4, y, z: 0 }).body);
  colliders.follow({ x: 0, y: 0, z: 0 });
  const id = island.plant("pine", { x: 0, z: 0 });
  expect(across(8)).toEqual({ kind: "tree", id, species: "pine" });

  const bounced = addBall({ x: -3, y: 14, z: 0 }, 0.3, { x: 15, y: 0, z: 0 }).transformNode;
  run(0.4);
  expect(bounced.position.x).toBeLessThan(-0.3);
  bounced.dispose();

  const ball = addBall({ x: -3, y: 9, z: 0 }, 0.3, { x: 15, y: 0, z: 0 });
  ball.setCollisionCallbackEnabled(true);
  ball
    .getCollisionObservable()
    .add(({ collidedAgainst }) => island.remove(colliders.identify(collidedAgainst).id ?? 0));
  run(0.4);
  expect([island.trees(), across(12)]).toEqual([[], undefined]);
  ball.transformNode.dispose();

  const sapling = island.plant("birch", { x: 0, z: 0, age: 0 });
  expect(across(7)).toBeUndefined();
  island.yearsPerMinute = 600;
  island.advance(2);
  run(0.5);
  expect(across(7).id).toBe(sapling);
});

test("a ray meets each boulder where boulders() has it", async () => {
  const game = await setUp({ forest: { founders: 0 } });
  game.colliders.follow({ x: 0, y: 0, z: 0 }, { radius: 128 });
  const boulders = game.island.boulders().filter(({ radius }) => radius > 1.5);
  expect(boulders.length).toBeGreaterThan(5);
  for (const { x, y, z, radius } of boulders) {
    const hit = down(game, x, z);
    expect([game.colliders.identify(hit.body).kind, hit.hitPointWorld.y]).toEqual([
      "boulder",
      expect.closeTo(y + radius, 2),
    ]);
  }
});

test("a sleeping ball falls into a pit that is dug under it, and is lifted by a mound", async () => {
  const { island, addBall, run } = await setUp(FLAT);
  const { position } = addBall({ x: 10, y: 5.5, z: 10 }).transformNode;
  run(10);
  island.flatten({ x: 10, z: 10, radius: 6, height: 2 });
  run(3);
  expect(position.y).toBeCloseTo(2.5, 1);
  run(10);
  island.flatten({ x: 10, z: 10, radius: 6, height: 9 });
  run(3);
  expect(position.y).toBeCloseTo(9.5, 1);
});

test("wind carries a body at the air's speed, until its drag is 0", async () => {
  const { island, addBall, run, colliders } = await setUp({ ...FLAT, wind: { speed: 8, gusts: 0 } });
  const [blown, still] = [0, 20].map((z) => addBall({ x: 0, y: 60, z }));
  for (const ball of [blown, still]) ball.setGravityFactor(0);
  colliders.setWindDrag(blown, 5);
  run(2);
  const { x, y, z } = blown.transformNode.position;
  const wind = island.windAt(x, z, y - 5);
  expect(blown.getLinearVelocity().asArray()).toEqual([wind.x, wind.y, wind.z].map((part) => expect.closeTo(part, 0)));
  expect([Math.hypot(wind.x, wind.z) > 5, still.getLinearVelocity().length()]).toEqual([true, 0]);
});

test("a character keeps its speed over seams, and its footing as the ground is dug and raised", async () => {
  const { island, addCharacter, colliders } = await setUp(FLAT);
  const character = addCharacter({ x: -70, y: 5, z: -70 });
  colliders.follow(character);
  const walk = (steps, speed) =>
    Array.from({ length: steps }, () => {
      const before = character.getPosition().x;
      character.walk(speed, speed);
      return { speed: 60 * (character.getPosition().x - before), gap: gapUnder(island, character) };
    });
  const strides = walk(1500, 4).slice(30);
  expect(Math.min(...strides.map(({ speed }) => speed))).toBeGreaterThan(3.9);
  expect(Math.max(...strides.map(({ gap }) => Math.abs(gap)))).toBeLessThan(0.15);
  for (const height of [2, 8]) {
    const { x, z } = character.getPosition();
    island.flatten({ x, z, radius: 5, height });
    const gaps = walk(90, 0).map(({ gap }) => gap);
    expect(Math.min(...gaps)).toBeGreaterThan(-0.02);
    expect(gaps.at(-1)).toBeLessThan(0.15);
  }
});

test("a character that leans on a tree walks on when it is felled", async () => {
  const { island, addCharacter, colliders } = await setUp(FLAT);
  const id = island.plant("oak", { x: 0, z: 0 });
  const character = addCharacter({ x: -2, y: 5, z: 0 });
  colliders.follow(character);
  for (let step = 0; step < 40; step++) character.walk(3, 0);
  expect(character.getPosition().x).toBeLessThan(-0.5);
  island.remove(id);
  for (let step = 0; step < 60; step++) character.walk(3, 0);
  expect(character.getPosition().x).toBeGreaterThan(1.5);
});

test("under a parent that is moved and turned, a ball rests on the island's ground", async () => {
  const [island, game] = await Promise.all([smallIsland(BARE), havokScene()]);
  const parent = Object.assign(new TransformNode("parent", game.scene), { position: new Vector3(500, 20, -300) });
  parent.rotation.y = 1;
  const { x, z } = island.start;
  const y = island.buildPad({ x, z, width: 6, depth: 6 });
  attachColliders(game.scene, island, { parent });
  const ball = game.addBall(Vector3.TransformCoordinates(new Vector3(x, y + 2, z), parent.computeWorldMatrix(true)));
  game.run(3);
  expect(ball.transformNode.position.y).toBeCloseTo(20 + y + 0.5, 1);
});

test("disposing the scene frees the colliders, and the island lives on", async () => {
  const { island, scene, colliders } = await setUp(FLAT);
  colliders.follow({ x: 0, y: 0, z: 0 });
  scene.dispose();
  island.lower({ x: 0, z: 0, radius: 5, amount: 1 });
  expect((await refusal(() => colliders.follow(island.start))).code).toBe("disposed");
});

test("a scene with no physics, and a target with no position, are refused by name", async () => {
  const { island, colliders } = await setUp(FLAT);
  expect((await refusal(() => attachColliders(hostScene(island.start).scene, island))).message).toMatch(
    /no Havok physics/,
  );
  for (const target of [undefined, 5, {}, { x: Number.NaN, z: 0 }])
    expect((await refusal(() => colliders.follow(target))).message).toMatch(/^follow: give a character controller/);
});
