import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { refusal, scatter, smallIsland } from "../support/islands.js";

const FLAT = {
  terrain: { boulders: 0, minHeight: 5, maxHeight: 5, streams: { enabled: false } },
  forest: { founders: 0 },
};
const [DOWN, EAST] = [
  { x: 0, y: -1, z: 0 },
  { x: 1, y: 0, z: 0 },
];
const KINDS = ["ground", "water", "tree", "boulder", "animal"];
const ANIMAL_RADII = { goat: 0.525, gull: 0.75, fish: 0.225 };
const CROWN_BASES = { pine: 0.55, spruce: 0.08, birch: 0.25, juniper: 0, oak: 0.2 };
const MARCH = 0.01;

let island;
beforeAll(async () => {
  island = await smallIsland({ terrain: { size: 384 } });
  island.advance(5);
});

/** Everything on the island, each with a test of whether a point is inside it. */
function solidsOf(crowns) {
  const level = (a, b) => Math.hypot(a.x - b.x, a.z - b.z);
  const inSphere = (centre, radius) => (point) => Math.hypot(level(point, centre), point.y - centre.y) < radius;
  const inCylinder = (foot, radius, from, to) => (point) =>
    level(point, foot) < radius && point.y > foot.y + from && point.y < foot.y + to;
  const inCrown = (tree) => (point) => {
    const share = ((point.y - tree.y) / tree.height - CROWN_BASES[tree.species]) / (1 - CROWN_BASES[tree.species]);
    const width = tree.species === "spruce" ? 1 - share : Math.sqrt(1 - (2 * share - 1) ** 2);
    return share > 0 && level(point, tree) < width * tree.crownRadius;
  };
  return [
    ...island
      .trunks()
      .map((trunk) => ({ ...trunk, kind: "tree", holds: inCylinder(trunk, trunk.radius, -1, trunk.height) })),
    ...(crowns ? island.trees() : []).map((tree) => ({ ...tree, kind: "tree", holds: inCrown(tree) })),
    ...island.boulders().map((boulder) => ({ ...boulder, kind: "boulder", holds: inSphere(boulder, boulder.radius) })),
    ...island.animals().map((animal) => {
      const radius = ANIMAL_RADII[animal.species];
      return {
        ...animal,
        kind: "animal",
        holds: animal.species === "goat" ? inCylinder(animal, radius, 0, 2 * radius) : inSphere(animal, radius),
      };
    }),
  ];
}

/** Walks a ray a centimetre at a time, and gives the first step that enters each thing of the wanted kinds. */
function march(origin, direction, length, solids, kinds) {
  const at = (t) => ({ x: origin.x + t * direction.x, y: origin.y + t * direction.y, z: origin.z + t * direction.z });
  const level = Math.hypot(direction.x, direction.z);
  const aside = ({ x, z }) => Math.abs((x - origin.x) * direction.z - (z - origin.z) * direction.x);
  const near = solids.filter(
    (solid) => kinds.includes(solid.kind) && aside(solid) <= level * (solid.crownRadius ?? 2.5) && !solid.holds(origin),
  );
  const isBelowSurface = ({ x, y, z }) => y < island.heightAt(x, z) + island.waterAt(x, z);
  for (let t = 0; t < length; t += MARCH) {
    const point = at(t);
    const entered = near.filter(({ holds }) => holds(point));
    if (kinds.includes("ground") && point.y <= island.heightAt(point.x, point.z)) entered.push({ kind: "ground" });
    if (
      kinds.includes("water") &&
      t > 0 &&
      island.waterAt(point.x, point.z) > 0 &&
      isBelowSurface(point) !== isBelowSurface(at(t - MARCH))
    )
      entered.push({ kind: "water" });
    if (entered.length > 0) return { distance: t, entered };
  }
  return null;
}

test("pick finds what a walk along the ray does, among everything on the island", () => {
  const solids = [false, true].map(solidsOf);
  const wet = scatter(island.bounds, 4000).filter(({ x, z }) => ["lake", "stream"].includes(island.biomeAt(x, z)));
  const targets = [
    ...["tree", "boulder", "animal"].map((kind) => solids[0].filter((solid) => solid.kind === kind)),
    ...[wet, scatter({ minX: -150, maxX: 150, minZ: -150, maxZ: 150 }, 99)].map((points) =>
      points.map(({ x, z }) => ({ x, y: island.heightAt(x, z), z })),
    ),
  ];
  const spread = (size) => fc.integer({ min: -9999, max: 9999 }).map((step) => (size * (step + 0.37)) / 10_000);
  const vector = (size) => fc.record({ x: spread(size), y: spread(size), z: spread(size) });
  const found = new Set();
  const rays = fc.tuple(
    fc.oneof(...targets.map((list) => fc.constantFrom(...list))),
    vector(25),
    vector(0.3),
    fc.boolean(),
    fc.subarray(KINDS),
  );
  fc.assert(
    fc.property(rays, ([target, from, miss, crowns, leftOut]) => {
      const origin = { x: target.x + from.x, y: target.y + 0.4 * from.y + 6, z: target.z + from.z };
      const aim = {
        x: target.x + miss.x - origin.x,
        y: target.y + 0.3 + miss.y - origin.y,
        z: target.z + miss.z - origin.z,
      };
      const length = Math.hypot(aim.x, aim.y, aim.z);
      const direction = { x: aim.x / length, y: aim.y / length, z: aim.z / length };
      const kinds = KINDS.filter((kind) => !leftOut.slice(1).includes(kind));
      const hit = island.pick(origin, aim, { kinds, crowns, maxDistance: length + 3 });
      const expected = march(origin, direction, length + 3, solids[Number(crowns)], kinds);
      expect(hit?.distance ?? -1).toBeCloseTo(expected?.distance ?? -1, 1.6);
      if (!hit) return;
      found.add(hit.kind);
      const names = expected.entered.map(({ kind, id, species }) => [kind, id, species]);
      expect(names).toContainEqual([hit.kind, hit.id, hit.species]);
      expect(Math.hypot(hit.normal.x, hit.normal.y, hit.normal.z)).toBeCloseTo(1, 9);
      if (hit.distance > 0) expect(hit.normal.x * aim.x + hit.normal.y * aim.y + hit.normal.z * aim.z).toBeLessThan(0);
    }),
    { numRuns: 400 },
  );
  expect([...found].sort()).toEqual(KINDS.toSorted());
});

test("a shot at a trunk gives its side, its id and its species, and can pass through it", async () => {
  const lawn = await smallIsland({ ...FLAT, fauna: { counts: { gull: 0, fish: 0, goat: 0 } } });
  const [first, second] = [0, 10].map((x) => lawn.plant("pine", { x, z: 0 }));
  const { radius, height } = lawn.trunks().find(({ id }) => id === first);
  const from = { x: -20, y: 7, z: 0 };
  expect(lawn.pick(from, EAST)).toMatchObject({
    kind: "tree",
    id: first,
    species: "pine",
    x: expect.closeTo(-radius),
    y: 7,
    distance: expect.closeTo(20 - radius),
    normal: { x: -1 },
  });
  expect(lawn.pick(from, EAST, { ignore: [first] }).id).toBe(second);
  expect([lawn.pick(from, EAST, { maxDistance: 19 }), lawn.pick(from, EAST, { kinds: ["animal"] })]).toEqual([
    null,
    null,
  ]);
  expect(lawn.pick({ x: 0, y: 99, z: 0 }, DOWN)).toMatchObject({
    id: first,
    y: expect.closeTo(5 + height),
    normal: { y: 1 },
  });
  expect([false, true].map((crowns) => lawn.pick({ x: 2, y: 99, z: 0 }, DOWN, { crowns }).kind)).toEqual([
    "ground",
    "tree",
  ]);
});

test("the sea is hit at 0 from above and from below, and without it the bed is", () => {
  const [x, z] = [900, 0];
  expect(island.pick({ x, y: 9, z }, DOWN)).toMatchObject({ kind: "water", y: 0, normal: { y: 1 } });
  expect(island.pick({ x, y: -3, z }, { x: 0, y: 1, z: 0 })).toMatchObject({
    kind: "water",
    distance: 3,
    normal: { y: -1 },
  });
  expect(island.pick({ x, y: 9, z }, DOWN, { kinds: ["ground"] })).toEqual({
    kind: "ground",
    ...island.raycast({ x, y: 9, z }, DOWN),
  });
});

test("an animal that has just been spawned can be picked, and listed by area", async () => {
  const lawn = await smallIsland({ ...FLAT, fauna: { counts: { gull: 0, fish: 0, goat: 0 } } });
  const [id] = lawn.spawn("goat", { x: 30, z: 30, count: 1 });
  lawn.spawn("goat", { x: -60, z: 0, count: 2 });
  const near = lawn.animals({ x: 30, z: 30, radius: 26 });
  expect(near.map((animal) => animal.id)).toEqual([id]);
  expect(lawn.pick({ ...near[0], y: 30 }, DOWN)).toMatchObject({ kind: "animal", id, species: "goat" });
});

test.each([
  [{ kinds: ["trees"] }, 'there is no kind "trees". Did you mean "tree"?'],
  [{ kinds: "tree" }, "kinds must be a list"],
  [{ kind: ["tree"] }, 'Did you mean "kinds"?'],
  [{ ignore: 4 }, "ignore must be a list"],
  [{ maxDistance: -1 }, "maxDistance must be"],
])("pick refuses %j", async (options, message) => {
  expect((await refusal(() => island.pick(island.start, DOWN, options))).message).toContain(message);
});
