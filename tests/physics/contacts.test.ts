import { Body, Box, Cylinder, Material, Particle, Shape, Sphere, Trimesh, Vec3 } from "cannon-es";
import fc from "fast-check";
import { expect, test } from "vitest";
import { run, slope, worldOn } from "./worlds.js";

const EVENTS = ["beginContact", "endContact", "beginShapeContact", "endShapeContact"];

function cubeMesh(half) {
  const corners = [0, 1, 2, 3, 4, 5, 6, 7].flatMap((bits) => [1, 2, 4].map((bit) => (bits & bit ? half : -half)));
  const faces = [
    [0, 2, 3, 1],
    [4, 5, 7, 6],
    [0, 1, 5, 4],
    [2, 6, 7, 3],
    [0, 4, 6, 2],
    [1, 3, 7, 5],
  ];
  return new Trimesh(
    corners,
    faces.flatMap(([a, b, c, d]) => [a, b, c, a, c, d]),
  );
}

/** Each shape, with the height of its centre when it rests. */
const SHAPES = {
  sphere: [() => new Sphere(0.5), 0.5],
  box: [() => new Box(new Vec3(0.5, 0.5, 0.5)), 0.5],
  cylinder: [() => new Cylinder(0.5, 0.5, 1), 0.5],
  particle: [() => new Particle(), 0],
  trimesh: [() => cubeMesh(0.5), 0.5],
};

function addBody(world, name, [x, y, z], options = {}) {
  const body = new Body({ mass: 1, shape: SHAPES[name][0](), position: new Vec3(x, y, z), ...options });
  world.physics.addBody(body);
  return body;
}

/** Records each contact event as the types of its two bodies' shapes. An event that lacks a part fails at once. */
function listen(world, body) {
  const heard = Object.fromEntries([...EVENTS, "collide"].map((type) => [type, []]));
  for (const type of EVENTS) {
    world.physics.addEventListener(type, ({ bodyA, bodyB, shapeA, shapeB }) => {
      expect([bodyA.id, bodyB.id]).toContain(body.id);
      if (type.includes("Shape")) expect([shapeA.body.id, shapeB.body.id]).toEqual([bodyA.id, bodyB.id]);
      heard[type].push((bodyA === body ? bodyB : bodyA).shapes[0].type);
    });
  }
  body.addEventListener("collide", ({ body: other, contact: { si, sj } }) => {
    expect(new Set([si.id, sj.id])).toEqual(new Set([body.shapes[0].id, other.shapes[0].id]));
    heard.collide.push(other.shapes[0].type);
  });
  return heard;
}

function expectOnly(heard, shapeType) {
  for (const [event, types] of Object.entries(heard)) expect([...new Set(types)], event).toEqual([shapeType]);
  expect(heard.endContact).toHaveLength(heard.beginContact.length);
  expect(heard.endShapeContact).toHaveLength(heard.beginShapeContact.length);
}

test.each(Object.keys(SHAPES))("a %s rests on the ground, and every event names both bodies and shapes", (name) => {
  const world = worldOn(() => 10);
  const body = addBody(world, name, [3.3, 11.5, 4.4]);
  const heard = listen(world, body);
  run(world, 3);
  expect(body.position.y).toBeCloseTo(10 + SHAPES[name][1], 1);
  expect(body.velocity.length()).toBeLessThan(0.05);
  body.position.y = 50;
  run(world, 0.1);
  expectOnly(heard, Shape.types.HEIGHTFIELD);
});

test.each(["particle", "trimesh"])("a %s bounces, grips a slope with friction, and slides without", (name) => {
  const world = worldOn(() => 10);
  const bouncer = addBody(world, name, [0, 15, 0], { material: new Material({ friction: 0, restitution: 0.7 }) });
  let fastestRise = 0;
  run(world, 1.5, () => {
    fastestRise = Math.max(fastestRise, bouncer.velocity.y);
  });
  expect(fastestRise).toBeGreaterThan(4);
  expect(fastestRise).toBeLessThan(9);

  const hill = worldOn(slope(10));
  const [rough, smooth] = [0.8, 0].map((friction, index) =>
    addBody(hill, name, [0, 100.1 + SHAPES[name][1], 8 * index], { material: new Material({ friction }) }),
  );
  run(hill, 3);
  expect(Math.abs(rough.position.x)).toBeLessThan(0.3);
  expect(smooth.position.x).toBeLessThan(-6);
});

test.each(Object.keys(SHAPES).flatMap((name) => ["trunk", "boulder"].map((obstacle) => [name, obstacle])))(
  "a %s is stopped by a %s, and every event names both bodies and shapes",
  (name, obstacle) => {
    const trunks = [{ x: 0, y: 10, z: 0, radius: 0.4, height: 12 }];
    const world = worldOn(
      () => 10,
      obstacle === "trunk" ? { trunks } : { boulders: [{ x: 0, y: 13, z: 0, radius: 1 }] },
    );
    world.physics.gravity.setZero();
    const body = addBody(world, name, [-3, 13, 0], { velocity: new Vec3(4, 0, 0) });
    const heard = listen(world, body);
    run(world, 1.2);
    expect(body.position.x).toBeLessThan(-0.3);
    body.position.x = -30;
    run(world, 0.1);
    expectOnly(heard, obstacle === "trunk" ? Shape.types.CONVEXPOLYHEDRON : Shape.types.SPHERE);
  },
);

test("a fast mesh does not pass through a thin trunk", () => {
  fc.assert(
    fc.property(fc.double({ min: 3, max: 4, noNaN: true }), fc.integer({ min: 3, max: 20 }), (distance, speed) => {
      const world = worldOn(() => 10, { trunks: [{ x: 0, y: 10, z: 0, radius: 0.05, height: 12 }] });
      world.physics.gravity.setZero();
      const body = addBody(world, "trimesh", [-distance, 13, 0], { velocity: new Vec3(speed, 0, 0) });
      // It may pivot round the trunk, but the trunk is never inside it.
      run(world, 1.5, () => expect(Math.hypot(body.position.x, body.position.z)).toBeGreaterThan(0.5));
    }),
    { numRuns: 30 },
  );
});

test("events name the ground that an edit has replaced, even when it is edited from a listener", () => {
  const world = worldOn(() => 10);
  const body = addBody(world, "sphere", [3.3, 10.6, 4.4]);
  const heard = listen(world, body);
  const edit = () => world.staticColliders.invalidateGround({ minX: 0, maxX: 8, minZ: 0, maxZ: 8 });
  body.addEventListener("collide", () => heard.collide.length === 1 && edit());
  run(world, 1);
  edit();
  body.position.y = 5000;
  run(world, 0.1);
  expectOnly(heard, Shape.types.HEIGHTFIELD);
  world.physics.removeBody(body);
  run(world, 3);
  expect(world.staticColliders.size).toBe(0);
});

test("events are right once ids have outgrown 16 bits", () => {
  Body.idCounter += 70_000;
  Shape.idCounter += 70_000;
  const world = worldOn(() => 10);
  const body = addBody(world, "box", [3.3, 11, 4.4]);
  const heard = listen(world, body);
  run(world, 1);
  body.position.y = 50;
  run(world, 0.1);
  expectOnly(heard, Shape.types.HEIGHTFIELD);
});
